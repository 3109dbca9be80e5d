package fonts

import (
	"image/color"
	"sort"
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// A line's height, and its baseline's height within that, in ems.
const (
	leading  = 1.35
	baseline = 0.32
)

// Style returns a gonum/plot text style that is measured by this package. It
// must be drawn on a canvas from package surface.
func Style(size vg.Length, ink color.Color) text.Style {
	return text.Style{Color: ink, Font: font.Font{Size: size}, Handler: handler{}}
}

// Bold returns the style in bold.
func Bold(style text.Style) text.Style {
	style.Font.Weight = xfont.WeightBold
	return style
}

// IsBold reports whether the font is from a [Bold] style.
func IsBold(f font.Font) bool { return f.Weight == xfont.WeightBold }

// Fit shortens a line to a width, ending it with an ellipsis.
func Fit(style text.Style, line string, width vg.Length) string {
	line = clean(line)
	if style.Width(line) <= width {
		return line
	}
	head, _ := cut(style, line, width-style.Width("…"))
	return strings.TrimSpace(head) + "…"
}

// cut splits off the longest start of line that fits, and at least a character.
func cut(style text.Style, line string, width vg.Length) (head, rest string) {
	runes := []rune(line)
	// No visible character is narrower than a tenth of an em, which bounds the search.
	most := min(len(runes), max(int(10*width/style.Font.Size), 1))
	n := sort.Search(most, func(n int) bool { return style.Width(string(runes[:n+1])) > width })
	n = min(max(n, 1), len(runes))
	return string(runes[:n]), string(runes[n:])
}

// Wrap breaks text into lines of a width: at spaces, and inside a word that is
// too long, as text in a script without spaces is.
func Wrap(style text.Style, paragraph string, width vg.Length) []string {
	var lines []string
	for rest := strings.TrimSpace(clean(paragraph)); rest != ""; rest = strings.TrimLeft(rest, " ") {
		var line string
		line, rest = cut(style, rest, width)
		if space := lastBreak(line + rest[:min(len(rest), 1)]); rest != "" && space > 0 {
			line, rest = line[:space], line[space:]+rest
		}
		lines = append(lines, line)
	}
	return lines
}

// lastBreak returns the last space in a line that does not part a figure from
// its unit, or failing that the last space, or −1.
func lastBreak(line string) int {
	for i := len(line) - 1; i > len(line)/2; i-- {
		if line[i] == ' ' && (line[i-1] < '0' || line[i-1] > '9') {
			return i
		}
	}
	return strings.LastIndexByte(line, ' ')
}

// handler implements [text.Handler]. Its boxes have no descent, so alignment
// is by the whole height of a line.
type handler struct{}

func (handler) Cache() *font.Cache { return font.DefaultCache }

func (handler) Extents(f font.Font) font.Extents {
	return font.Extents{Ascent: leading * f.Size, Height: leading * f.Size}
}

func (handler) Lines(s string) []string { return strings.Split(s, "\n") }

func (handler) Box(line string, f font.Font) (width, height, depth vg.Length) {
	return Shape(line, IsBold(f)).Width(f.Size), leading * f.Size, 0
}

func (h handler) Draw(c vg.Canvas, s string, style text.Style, at vg.Point) {
	c.SetColor(style.Color)
	if style.Rotation != 0 {
		c.Push()
		defer c.Pop()
		c.Translate(at)
		c.Rotate(style.Rotation)
		at = vg.Point{}
	}
	top := at.Y + style.Height(s)*vg.Length(1+style.YAlign)
	for i, line := range h.Lines(s) {
		c.FillString(font.Face{Font: style.Font}, vg.Point{
			X: at.X + vg.Length(style.XAlign)*style.Width(line),
			Y: top - (leading*vg.Length(i+1)-baseline)*style.Font.Size,
		}, line)
	}
}
