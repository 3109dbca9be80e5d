package chart

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/words"
)

// span is the stretch of values that an axis covers.
type span struct{ low, high float64 }

func spanOf(values ...float64) span { return span{slices.Min(values), slices.Max(values)} }

func (s span) with(v float64) span { return span{min(s.low, v), max(s.high, v)} }

func (s span) within(t span) span { return span{max(s.low, t.low), min(s.high, t.high)} }

func (s span) holds(v float64) bool { return s.low <= v && v <= s.high }

func (s span) width() float64 { return s.high - s.low }

// padded widens the span by a share at each end, but not across zero. A span
// with no width to speak of gets some.
func (s span) padded(share float64) span {
	pad := share * s.width()
	if size := max(math.Abs(s.low), math.Abs(s.high)); s.width() <= 1e-7*size {
		if size == 0 {
			return span{0, 1}
		}
		pad = size / 10
	}
	wide := span{s.low - pad, s.high + pad}
	if s.low >= 0 {
		wide.low = max(wide.low, 0)
	}
	return wide
}

// ticks returns at most about n round values in the span, labeled at scale.
func (s span) ticks(l words.Language, n int, scale float64) plot.ConstantTicks {
	step := words.Step(2.2 * s.width() / float64(max(n, 3)))
	decimals := words.Decimals(step*scale*(1+1e-9), 1)
	var ticks plot.ConstantTicks
	first := math.Ceil(s.low/step - 1e-9)
	for i := range n + 4 {
		if v := (first + float64(i)) * step; v <= s.high+1e-9*step {
			ticks = append(ticks, plot.Tick{Value: v, Label: l.Fixed(v*scale, decimals)})
		}
	}
	return ticks
}

// xValues makes the horizontal axis one of amounts in a unit.
func (f *figure) xValues(name string, unit words.Unit, s span) {
	axis := &f.plot.X
	widest := f.small().Width(f.Number(max(-s.low, s.high) * unit.Scale))
	axis.Min, axis.Max = s.low, s.high
	axis.Tick.Marker = s.ticks(f.Language, min(int(f.size.X/(widest+f.em(2.5))), 12), unit.Scale)
	axis.Label.Text = fonts.Fit(f.small(), f.Heading(name, unit.Name), 0.8*f.size.X)
	axis.LineStyle, axis.Tick.Length = axis.Tick.LineStyle, f.em(0.3)
}

// yValues makes the vertical axis one of amounts in a unit, with grid lines.
func (f *figure) yValues(name string, unit words.Unit, s span) {
	axis := &f.plot.Y
	axis.Min, axis.Max = s.low, s.high
	axis.Tick.Marker = s.ticks(f.Language, min(int((f.size.Y-f.em(6))/f.em(2.2)), 9), unit.Scale)
	axis.Padding = f.em(0.25)
	f.caption = f.Heading(name, unit.Name)
	f.plot.Add(&plotter.Grid{Horizontal: f.solid(f.faint(), 1)})
}

// xNames makes the horizontal axis a row of slots, with name i centered at i.
// Names that do not fit on two lines are slanted, and if need be thinned out.
func (f *figure) xNames(names []string) {
	axis := &f.plot.X
	style, slot := f.small(), (f.size.X-f.em(4))/vg.Length(len(names))
	room, every := slot-f.em(0.3), 1
	label := func(name string) string { return strings.Join(fonts.Wrap(style, name, room), "\n") }
	cramped := func(name string) bool {
		tooWide := func(word string) bool { return style.Width(word) > room }
		return slices.ContainsFunc(strings.Fields(name), tooWide) || strings.Count(label(name), "\n") > 1
	}
	if slices.ContainsFunc(names, cramped) {
		axis.Tick.Label = aligned(style, text.XRight, text.YTop)
		axis.Tick.Label.Rotation = math.Pi / 4
		label = func(name string) string { return fonts.Fit(style, name, f.em(6)) }
		every = max(int(math.Ceil(float64(f.em(1.3)/slot))), 1)
	}
	var ticks plot.ConstantTicks
	for i := 0; i < len(names); i += every {
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: label(names[i])})
	}
	axis.Min, axis.Max, axis.Tick.Marker = -0.5, float64(len(names))-0.5, ticks
	axis.LineStyle, axis.Tick.Length = axis.Tick.LineStyle, f.em(0.2)
}

// barHalf returns half the width of a bar in a slot of width 1, so that a few
// bars do not turn into slabs.
func (a area) barHalf() float64 { return min(0.38, float64(a.em(3.5)/(a.x(1)-a.x(0)))) }
