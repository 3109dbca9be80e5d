package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// A mark is how something is drawn. It paints a sample of itself in the legend.
type mark interface {
	paint(c draw.Canvas, r vg.Rectangle)
}

// key is one entry of a legend.
type key struct {
	label string
	mark  mark
}

func (f *figure) key(label string, m mark) { f.keys = append(f.keys, key{label, m}) }

// drawLegend writes the caption and the keys along the top, and returns the
// height that they took. Keys that would crowd out the plot are only counted.
func (f *figure) drawLegend(c draw.Canvas) vg.Length {
	if f.caption == "" && len(f.keys) == 0 {
		return 0
	}
	style := aligned(f.small(), text.XLeft, text.YCenter)
	height, sample, gap := style.Height(""), f.em(1.2), f.em(1.1)
	row, rows, x := 0, max(int(c.Size().Y/4/height), 2), c.Min.X
	write := func(label string) {
		c.FillText(style, vg.Point{X: x, Y: c.Max.Y - (vg.Length(row)+0.5)*height}, label)
		x += style.Width(label) + gap
	}
	if f.caption != "" {
		write(fonts.Fit(style, f.caption, c.Size().X))
	}
	for i, k := range f.keys {
		label := fonts.Fit(style, k.label, min(f.em(20), c.Size().X-2*sample))
		end := x + sample + f.em(0.35) + style.Width(label)
		if row == rows-1 && (end > c.Max.X || i < len(f.keys)-1 && end+f.em(6) > c.Max.X) {
			write(f.Count(len(f.keys)-i, "and {n} more|and {n} more"))
			break
		}
		if end > c.Max.X {
			row, x = row+1, c.Min.X
		}
		corner := vg.Point{X: x, Y: c.Max.Y - vg.Length(row)*height - height/2 - f.em(0.4)}
		k.mark.paint(c, vg.Rectangle{Min: corner, Max: corner.Add(vg.Point{X: sample, Y: f.em(0.8)})})
		x += sample + f.em(0.35)
		write(label)
	}
	return vg.Length(row+1) * height
}

// pattern is a set of directions to hatch in.
type pattern uint8

const (
	rising pattern = 1 << iota
	falling
	level
	plumb
)

// patterns is the order in which stacked crops take them.
var patterns = []pattern{0, rising, level, falling, rising | falling, plumb, level | plumb}

// fill marks an area with a color, a pattern, or both.
type fill struct {
	color   color.Color // nil leaves what is beneath
	pattern pattern
	hatch   color.Color
}

func (m fill) paint(c draw.Canvas, r vg.Rectangle) {
	if m.color != nil {
		c.SetColor(m.color)
		c.Fill(r.Path())
	}
	if m.pattern == 0 {
		return
	}
	const spacing = 4.5
	line, size := draw.LineStyle{Color: m.hatch, Width: 0.6}, r.Size()
	c.Rectangle = r
	var lines [][]vg.Point
	for d := vg.Length(spacing / 2); d < size.X+size.Y; d += spacing {
		for direction, ends := range [][2]vg.Point{
			{{X: d - size.Y}, {X: d, Y: size.Y}}, {{X: d}, {X: d - size.Y, Y: size.Y}},
			{{Y: d}, {X: size.X, Y: d}}, {{X: d}, {X: d, Y: size.Y}},
		} {
			if m.pattern&(1<<direction) != 0 {
				lines = append(lines, []vg.Point{r.Min.Add(ends[0]), r.Min.Add(ends[1])})
			}
		}
	}
	c.StrokeLines(line, c.ClipLinesXY(lines...)...)
}

// cropFill returns the fill of crop j, which is the nth in its chart.
func (s Style) cropFill(j, n int) fill {
	if j == others {
		return fill{s.tint(s.Ink, 0.1), falling, s.tint(s.Ink, 0.3)}
	}
	m := fill{color: CropColor(j)}
	if s.Hatch {
		m.pattern, m.hatch = patterns[n%len(patterns)], inkOn(m.color)
	}
	return m
}

// stroke marks a line.
type stroke draw.LineStyle

func (m stroke) paint(c draw.Canvas, r vg.Rectangle) {
	y := (r.Min.Y + r.Max.Y) / 2
	c.StrokeLine2(draw.LineStyle(m), r.Min.X, y, r.Max.X, y)
}

// dot marks a point with a disc inside a rim.
type dot struct {
	color, rim color.Color
	radius     vg.Length
}

func (m dot) paint(c draw.Canvas, r vg.Rectangle) {
	m.radius = min(m.radius, 0.6*r.Size().Y)
	m.at(c, r.Min.Add(r.Max).Scale(0.5))
}

func (m dot) at(c draw.Canvas, center vg.Point) {
	disc := func(ink color.Color, radius vg.Length) {
		var path vg.Path
		path.Move(center.Add(vg.Point{X: radius}))
		path.Arc(center, radius, 0, 2*math.Pi)
		path.Close()
		c.SetColor(ink)
		c.Fill(path)
	}
	disc(m.rim, m.radius)
	disc(m.color, m.radius-min(m.radius/4, 1.5))
}
