package chart

import (
	"image/color"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/words"
)

// Style is the colors, the text size and the language that a chart is drawn in.
type Style struct {
	Paper, Ink     color.Color
	Accent, Danger color.Color
	TextSize       vg.Length
	// Hatch tells stacked crops apart by pattern too, for a printer without color.
	Hatch bool
	// Language is that of its text.
	words.Language
}

// Light is the style of a saved chart, and Print that of a chart on a page.
var (
	Light = Style{Paper: color.White, Ink: rgb(0x1F2421), Accent: rgb(0x1E6B45), Danger: rgb(0xB3261E), TextSize: 12}
	Print = Style{Paper: Light.Paper, Ink: Light.Ink, Accent: Light.Accent, Danger: Light.Danger, TextSize: 8.5, Hatch: true}
)

// palette is Okabe and Ito's, which people with any common color blindness can
// tell apart, with gray for its black.
var palette = []color.Color{
	rgb(0x009E73), rgb(0xCC79A7), rgb(0xD55E00), rgb(0x56B4E9),
	rgb(0xE69F00), rgb(0xF0E442), rgb(0x0072B2), rgb(0x999999),
}

var water = rgb(0x2F8FCB)

// CropColor returns the color of the farm's crop j in every chart. Past the
// palette's end its colors return darker or lighter.
func CropColor(j int) color.Color {
	shades := []float64{0, -0.28, 0.5, -0.45, 0.25}
	base, shade := palette[j%len(palette)], shades[j/len(palette)%len(shades)]
	if shade < 0 {
		return Blend(base, color.Black, -shade)
	}
	return Blend(base, color.White, shade)
}

func rgb(hex uint32) color.Color {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xFF}
}

// Blend returns the opaque color that lies a share of the way from a to b.
func Blend(a, b color.Color, share float64) color.Color {
	ar, ag, ab, _ := a.RGBA()
	br, bg, bb, _ := b.RGBA()
	mix := func(a, b uint32) uint8 { return uint8((float64(a)*(1-share) + float64(b)*share) / 0x101) }
	return color.RGBA{mix(ar, br), mix(ag, bg), mix(ab, bb), 0xFF}
}

// inkOn returns black or white, whichever reads better on a fill.
func inkOn(fill color.Color) color.Color {
	if color.GrayModel.Convert(fill).(color.Gray).Y > 0x80 {
		return color.Black
	}
	return color.White
}

// tint returns a color thinned with the paper's.
func (s Style) tint(c color.Color, strength float64) color.Color { return Blend(s.Paper, c, strength) }

func (s Style) muted() color.Color { return s.tint(s.Ink, 0.72) }
func (s Style) faint() color.Color { return s.tint(s.Ink, 0.11) }

func (s Style) text() text.Style   { return fonts.Style(s.TextSize, s.Ink) }
func (s Style) strong() text.Style { return fonts.Bold(s.text()) }
func (s Style) small() text.Style  { return fonts.Style(s.em(0.92), s.muted()) }

// em returns a length in proportion to the text.
func (s Style) em(n float64) vg.Length { return vg.Length(n) * s.TextSize }

func (s Style) solid(c color.Color, weight float64) draw.LineStyle {
	return draw.LineStyle{Color: c, Width: s.em(weight / 12)}
}

func (s Style) dashed(c color.Color, weight float64) draw.LineStyle {
	line := s.solid(c, weight)
	line.Dashes = []vg.Length{s.em(0.45), s.em(0.35)}
	return line
}

func aligned(style text.Style, x text.XAlignment, y text.YAlignment) text.Style {
	style.XAlign, style.YAlign = x, y
	return style
}
