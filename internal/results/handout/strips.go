package handout

import (
	"image/color"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// strip is a piece of a page that has been measured, and is never split.
type strip struct {
	height vg.Length
	// paint draws it with its top left corner at a point. It is nil for a gap.
	paint func(c draw.Canvas, at vg.Point)
	// leads keeps it on the same page as the next.
	leads bool
	// header is set again above it if it starts a page.
	header *strip
}

var (
	ink      = color.Black
	hairline = draw.LineStyle{Color: color.Gray{Y: 0xAA}, Width: 0.5}
)

func stroke(weight vg.Length) draw.LineStyle { return draw.LineStyle{Color: ink, Width: weight} }

func gap(height vg.Length) strip { return strip{height: height} }

func heightOf(strips []strip) (height vg.Length) {
	for _, s := range strips {
		height += s.height
	}
	return height
}

// stack makes one strip of several, one under another.
func stack(strips ...strip) strip {
	return strip{height: heightOf(strips), paint: func(c draw.Canvas, at vg.Point) {
		for _, s := range strips {
			if s.paint != nil {
				s.paint(c, at)
			}
			at.Y -= s.height
		}
	}}
}

// overlay makes one strip of several that start at the same height.
func overlay(strips ...strip) (all strip) {
	for _, s := range strips {
		all.height = max(all.height, s.height)
	}
	all.paint = func(c draw.Canvas, at vg.Point) {
		for _, s := range strips {
			if s.paint != nil {
				s.paint(c, at)
			}
		}
	}
	return all
}

// from moves a strip to the right.
func (s strip) from(x vg.Length) strip {
	if paint := s.paint; paint != nil {
		s.paint = func(c draw.Canvas, at vg.Point) { paint(c, at.Add(vg.Point{X: x})) }
	}
	return s
}

func (s strip) leading() strip {
	s.leads = true
	return s
}

// lines wraps text to a width, within which the style aligns it.
func lines(style text.Style, said string, span vg.Length) (strips []strip) {
	style.YAlign = text.YTop
	wrapped := fonts.Wrap(style, said, span)
	for i, line := range wrapped {
		strips = append(strips, strip{height: style.Height(line), leads: i == 0 && len(wrapped) > 1, paint: func(c draw.Canvas, at vg.Point) {
			c.FillText(style, vg.Point{X: at.X - vg.Length(style.XAlign)*span, Y: at.Y}, line)
		}})
	}
	return strips
}

// block is [lines] as one strip.
func block(style text.Style, said string, span vg.Length) strip {
	return stack(lines(style, said, span)...)
}

// marked is [lines] with a mark, such as a bullet or a number, hung before them.
func marked(style text.Style, mark, said string, span vg.Length) []strip {
	indent := max(style.Width(mark)+style.Font.Size/2, style.Font.Size)
	strips := lines(style, said, span-indent)
	for i := range strips {
		strips[i] = strips[i].from(indent)
	}
	if len(strips) > 0 {
		strips[0].paint = overlay(block(style, mark, span), strips[0]).paint
	}
	return strips
}

// fitted returns a style that is small enough to set a text on one line.
func fitted(style text.Style, said string, span vg.Length) text.Style {
	const margin = 0.99
	style.Font.Size *= min(1, margin*span/max(style.Width(said), 1))
	return style
}

func aligned(style text.Style, to text.XAlignment) text.Style {
	style.XAlign = to
	return style
}

func rule(line draw.LineStyle, span vg.Length) strip {
	return strip{height: line.Width, paint: func(c draw.Canvas, at vg.Point) {
		c.StrokeLine2(line, at.X, at.Y-line.Width/2, at.X+span, at.Y-line.Width/2)
	}}
}

// frame is an empty box.
func frame(weight, span, height vg.Length) strip {
	return strip{height: height, paint: func(c draw.Canvas, at vg.Point) {
		c.SetLineStyle(stroke(weight))
		c.Stroke(vg.Rectangle{Min: vg.Point{X: at.X, Y: at.Y - height}, Max: vg.Point{X: at.X + span, Y: at.Y}}.Path())
	}}
}

// warning sets text in a heavy frame, which stands out without color.
func warning(style text.Style, said string, span vg.Length) []strip {
	if said == "" {
		return nil
	}
	pad := 0.6 * style.Font.Size
	inside := stack(gap(pad), block(fonts.Bold(style), said, span-2*pad).from(pad), gap(pad))
	return []strip{gap(pad / 2), overlay(inside, frame(2, span, inside.height)), gap(pad)}
}
