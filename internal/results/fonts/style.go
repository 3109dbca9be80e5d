package fonts

import (
	"image/color"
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
