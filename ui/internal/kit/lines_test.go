package kit

import (
	"math"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/ui/internal/look"
)

func TestWrappedLinesFitAndLoseNothing(t *testing.T) {
	test.NewTempApp(t)
	const text = `The farm in C:\Users\Peña\Documents\Cooperative\Barangay\santos.tanim was not saved, so try again.`
	font, letters := Font{Size: 13}, strings.NewReplacer(" ", "")
	for width := float32(20); width < 700; width += 17 {
		lines := font.wrap(text, width)
		for _, line := range lines {
			if font.Width(line) > width+0.01 {
				t.Errorf("%q is wider than %v", line, width)
			}
		}
		if got := strings.Join(lines, ""); letters.Replace(got) != letters.Replace(text) {
			t.Errorf("at %v: %q", width, lines)
		}
		if clipped := font.Clip(text, width); font.Width(clipped) > width {
			t.Errorf("%q is wider than %v", clipped, width)
		}
	}
}

func TestWidthsAreThoseThatFyneDraws(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(look.Theme{Mode: look.Light, TextSize: look.NormalText})
	const text = "Dry-season water runs short at γ = 0.5: ₱33,310 for piña"
	for _, font := range []Font{{11.5, plain}, {13, plain}, {13, bold}, {23, bold}} {
		if got, want := font.Width(text), fyne.MeasureText(text, font.Size, font.Style).Width; math.Abs(float64(got/want-1)) > 0.01 {
			t.Errorf("in %v the width is %v, but Fyne draws %v", font, got, want)
		}
	}
}
