package chart

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// figure is a chart being built: a plot under a title, a caption and a legend.
type figure struct {
	Style
	plot *plot.Plot
	size vg.Point

	caption string // names the vertical axis
	keys    []key
	notice  string // if set, is shown in place of the plot
	// gutter is the least room left of the data, so that charts line up.
	gutter vg.Length
	probes []Probe // the last one added is asked first
}

var noTicks = plot.ConstantTicks{}

func newFigure(s Style, size vg.Point) *figure {
	p := plot.New()
	p.BackgroundColor = nil
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Min, axis.Max, axis.Padding = 0, 1, 0
		axis.LineStyle = s.solid(s.Paper, 0)
		axis.Label.TextStyle = aligned(s.small(), text.XCenter, text.YBottom)
		axis.Tick.LineStyle, axis.Tick.Length = s.solid(s.tint(s.Ink, 0.4), 1), 0
		axis.Tick.Marker = noTicks
	}
	p.X.Tick.Label = aligned(s.small(), text.XCenter, text.YTop)
	p.Y.Tick.Label = aligned(s.small(), text.XRight, text.YCenter)
	return &figure{Style: s, plot: p, size: size}
}

// add adds a layer, which is drawn over those before it.
func (f *figure) add(paint func(a area)) { f.plot.Add(layer{f, paint}) }

type layer struct {
	figure *figure
	paint  func(area)
}

// Plot implements [plot.Plotter].
func (l layer) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	l.paint(area{l.figure, c, x, y})
}

func (f *figure) draw(c draw.Canvas, title string) {
	heading := aligned(fonts.Bold(fonts.Style(f.em(1.12), f.Ink)), text.XLeft, text.YTop)
	c.FillText(heading, vg.Point{X: c.Min.X, Y: c.Max.Y}, fonts.Fit(heading, title, f.size.X-f.em(2.5)))
	c.Max.Y -= heading.Height("") + f.em(0.2)
	if f.notice != "" {
		style := aligned(fonts.Style(f.TextSize, f.muted()), text.XCenter, text.YCenter)
		c.FillText(style, c.Center(), strings.Join(fonts.Wrap(style, f.notice, min(0.9*f.size.X, f.em(30))), "\n"))
		return
	}
	c.Max.Y -= f.drawLegend(c) + f.em(0.4)
	if c.Size().Y < f.em(4) || c.Size().X < f.em(10) {
		return
	}
	if f.gutter > 0 {
		data := f.plot.DataCanvas(c)
		c.Min.X += max(f.gutter-(data.Min.X-c.Min.X), 0)
		c.Max.X -= max(f.gutter/3-(c.Max.X-data.Max.X), 0)
	}
	c.Min.X += f.overhang(c)
	f.plot.Draw(c)
}

// overhang returns how far to move the plot's left edge so that its first label
// stays on the canvas. gonum/plot sees only to the last.
func (f *figure) overhang(c draw.Canvas) vg.Length {
	axis := f.plot.X
	ticks := axis.Tick.Marker.Ticks(axis.Min, axis.Max)
	if len(ticks) == 0 {
		return 0
	}
	data, share := f.plot.DataCanvas(c), min(axis.Norm(ticks[0].Value), 0.5)
	left := data.X(share) + axis.Tick.Label.Rectangle(ticks[0].Label).Min.X
	return max(c.Min.X-left, 0) / vg.Length(1-share)
}

func (f *figure) read(at vg.Point) (Reading, bool) {
	for _, probe := range slices.Backward(f.probes) {
		if reading, ok := probe(at); ok {
			return reading, true
		}
	}
	return Reading{}, false
}

// area is a figure's data area while a layer is drawn on it.
type area struct {
	*figure
	c    draw.Canvas
	x, y func(float64) vg.Length
}

func (a area) at(x, y float64) vg.Point { return vg.Point{X: a.x(x), Y: a.y(y)} }

// box returns the rectangle between two corners in data coordinates.
func (a area) box(x0, y0, x1, y1 float64) vg.Rectangle {
	p, q := a.at(x0, y0), a.at(x1, y1)
	return vg.Rectangle{Min: vg.Point{X: min(p.X, q.X), Y: min(p.Y, q.Y)}, Max: vg.Point{X: max(p.X, q.X), Y: max(p.Y, q.Y)}}
}

func (a area) across(line draw.LineStyle, y float64) {
	a.c.StrokeLine2(line, a.c.Min.X, a.y(y), a.c.Max.X, a.y(y))
}

func (a area) upright(line draw.LineStyle, x float64) {
	a.c.StrokeLine2(line, a.x(x), a.c.Min.Y, a.x(x), a.c.Max.Y)
}

// tag writes a label on a patch of paper, centered at a point as nearly as the
// data area allows.
func (a area) tag(style text.Style, center vg.Point, label string) {
	label = fonts.Fit(style, label, a.c.Size().X)
	half := vg.Point{X: style.Width(label)/2 + a.em(0.2), Y: style.Height(label) / 2}
	center.X = max(min(center.X, a.c.Max.X-half.X), a.c.Min.X+half.X)
	center.Y = max(min(center.Y, a.c.Max.Y-half.Y), a.c.Min.Y+half.Y)
	fill{color: a.Paper}.paint(a.c, vg.Rectangle{Min: center.Sub(half), Max: center.Add(half)})
	a.c.FillText(aligned(style, text.XCenter, text.YCenter), center, label)
}

// explain has a rectangle answer the pointer. The words are made on demand,
// since a chart may have thousands of rectangles.
func (a area) explain(r vg.Rectangle, said func() string) {
	a.probes = append(a.probes, func(at vg.Point) (Reading, bool) {
		if !inside(r, at) {
			return Reading{}, false
		}
		return Reading{At: at, Text: said()}, true
	})
}

func inside(r vg.Rectangle, p vg.Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

func distance(p, q vg.Point) vg.Length {
	return vg.Length(math.Hypot(float64(p.X-q.X), float64(p.Y-q.Y)))
}

// curve hides a plotter's data range, so that it leaves the axes as they were set.
type curve struct{ plot.Plotter }
