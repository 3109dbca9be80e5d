package kit

import (
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/software"
	"fyne.io/fyne/v2/test"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

func useTheme(t *testing.T) fyne.Theme {
	th := look.Theme{Mode: look.Light, TextSize: look.NormalText}
	test.NewTempApp(t).Settings().SetTheme(th)
	return th
}

// Boxes, or letters from another font or left unshaped, would have other widths.
func TestFyneDrawsWithTheShippedFonts(t *testing.T) {
	useTheme(t)
	for _, text := range []string{"क्षेत्र की सिंचाई 12 m³", "灌漑用水 ¥1,200（ｷｬﾍﾞﾂ）", "Riz\u202F: ₹5"} {
		for _, style := range []fyne.TextStyle{plain, bold} {
			if got, want := fyne.MeasureText(text, 20, style).Width, (Font{20, style}).Width(text); math.Abs(float64(got/want-1)) > 0.01 {
				t.Errorf("Fyne draws %q, bold %v, %v wide and not %v", text, style.Bold, got, want)
			}
		}
	}
}

// inkHeight returns how many rows of a picture have something drawn on them.
func inkHeight(picture image.Image) int {
	var ink image.Rectangle
	box := picture.Bounds()
	for y := range box.Dy() {
		for x := range box.Dx() {
			if picture.At(x, y) != picture.At(0, 0) {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return ink.Dy()
}

func TestHindisMarksAreNotClipped(t *testing.T) {
	th := useTheme(t)
	for _, text := range []string{"कद्दू शर्तें", "2 गेहूँ"} {
		for _, size := range []float32{13, 15, 20} {
			var low, high vg.Length
			for _, part := range fonts.Shape(text, true).Outline(vg.Point{}, vg.Length(size)) {
				low, high = min(low, part.Pos.Y), max(high, part.Pos.Y)
			}
			line := &canvas.Text{Text: text, TextSize: size, TextStyle: bold, Color: look.Colors().Text}
			if got := inkHeight(software.Render(line, th)); float64(got) < math.Round(float64(high-low)) {
				t.Errorf("%s at size %v is %d pixels high, of %.1f", text, size, got, high-low)
			}
		}
	}
}

func TestIntricateLinesAreLetteredInTheirPlace(t *testing.T) {
	th := useTheme(t)
	for _, c := range []struct {
		text  string
		style fyne.TextStyle
		own   bool
	}{{"Rice", bold, false}, {"गेहूँ", bold, false}, {"水田", plain, false}, {"水田", bold, true}, {"مزرعة 7 الشمالية", plain, true}} {
		line := &canvas.Text{Text: c.text, TextSize: 13, TextStyle: c.style, Color: look.Colors().Text, Alignment: fyne.TextAlignTrailing}
		line.Move(fyne.NewPos(10, 10))
		line.Resize(fyne.NewSize(200, 40))
		picture, own := Lettered(line).(*canvas.Raster)
		if own != c.own {
			t.Errorf("%q, bold %v: lettered is %v", c.text, c.style.Bold, own)
		}
		if !own {
			continue
		}
		at, size := picture.Position(), picture.Size()
		if right, middle := at.X+size.Width, at.Y+size.Height/2; math.Abs(float64(right-210)) > 1 || math.Abs(float64(middle-30)) > 1 {
			t.Errorf("%q is at %v, of size %v", c.text, at, size)
		}
		picture.SetMinSize(size)
		if got := inkHeight(software.Render(picture, th)); got < 9 {
			t.Errorf("%q is %d pixels high", c.text, got)
		}
	}
}

func TestMarkdownWrapsJapanese(t *testing.T) {
	useTheme(t)
	const paragraph = "Tanim は、水が足りない年にも、利益が残る「作付け」を探します。乾季には、玉葱を植えます。"
	text := NewMarkdown()
	text.SetText(paragraph)
	for width := float32(120); width < 300; width += 7 {
		text.Resize(fyne.NewSize(width, 500))
		var lines []string
		for _, object := range test.WidgetRenderer(text).Objects() {
			if line, ok := object.(*canvas.Text); ok && line.Text != "" {
				lines = append(lines, line.Text)
			}
		}
		if strings.Join(lines, "") != paragraph {
			t.Fatalf("at %v: %q", width, lines)
		}
		for _, line := range lines {
			if strings.IndexAny(line, "、。」") == 0 || strings.HasSuffix(line, "「") {
				t.Errorf("at %v a line is %q", width, line)
			}
		}
	}
}

func TestMarkdownKeepsNoBreakSpaces(t *testing.T) {
	useTheme(t)
	const quoted = "«\u00a0Plan\u00a0»"
	text := NewMarkdown()
	text.SetText("Ouvrez la page " + quoted + " pour le lire.")
	for width := float32(90); width < 250; width += 5 {
		text.Resize(fyne.NewSize(width, 500))
		if !slices.ContainsFunc(test.WidgetRenderer(text).Objects(), func(o fyne.CanvasObject) bool { return strings.Contains(o.(*canvas.Text).Text, quoted) }) {
			t.Errorf("at %v no line has %q", width, quoted)
		}
	}
}

func TestAColumnMakesRoomForTextThatWraps(t *testing.T) {
	useTheme(t)
	long, next := Paragraph("作物に必要な労働は合計2,009 hです。誰も雇いません。"), Paragraph("作業")
	Column(0, long, next).Resize(fyne.NewSize(100, 300))
	if end := long.MinSize().Height; end < 2*next.MinSize().Height || next.Position().Y < end {
		t.Errorf("the first paragraph ends at %v, and the second starts at %v", end, next.Position().Y)
	}
}

func TestMarkdownHasBoldJapanese(t *testing.T) {
	useTheme(t)
	text := NewMarkdown()
	text.SetText("# 計画")
	text.Resize(fyne.NewSize(200, 50))
	if heading, ok := test.WidgetRenderer(text).Objects()[0].(*canvas.Raster); !ok || heading.Size().IsZero() {
		t.Error("the heading is left to Fyne, which has no bold for it")
	}
}

func TestAChoiceTooLongForItsListTakesASecondLine(t *testing.T) {
	useTheme(t)
	list := NewSelect([]string{"Profit", "Maximum en bénéfice en mauvaise année"}, func(int) {})
	list.Resize(fyne.NewSize(220, 50))
	short := list.MinSize().Height
	list.Display(1)
	var lines []string
	for _, object := range test.LaidOutObjects(list) {
		if line, ok := object.(*canvas.Text); ok {
			lines = append(lines, line.Text)
		}
	}
	if strings.Join(lines, " ") != list.Selected || list.MinSize().Height <= short {
		t.Errorf("it shows %q in a height of %v", lines, list.MinSize().Height)
	}
	if list.Display(0); list.MinSize().Height != short {
		t.Errorf("a short choice has a height of %v, not %v", list.MinSize().Height, short)
	}
}

func TestMarkdownAddsNoSpaceAroundEmphasis(t *testing.T) {
	useTheme(t)
	text := NewMarkdown()
	for _, markdown := range []string{"「**計画**」で、「**比較**」を開く", "Ouvrez l’**Aide**, puis **Plan** et **Eau** **Sol**."} {
		text.SetText(markdown)
		if got, want := strings.ReplaceAll(text.String(), "\r", ""), strings.ReplaceAll(markdown, "*", ""); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
