package chart

import (
	"image/color"
	"maps"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
)

// gutterEms lines a Pareto curve up with the Mix beneath it.
const gutterEms = 6

// Pareto shows the best that objective Y can be at each value of objective X.
type Pareto struct {
	Farm *domain.Farm
	X, Y string
	// Curves come from [domain.Frontier], one for each γ. The first is the main one.
	Curves [][]*domain.Plan
	Plan   *domain.Plan // marked as this plan, if set
	// Steps is the log. Those made on other data than Data are left out.
	Steps []domain.Step
	Data  string
	// OverMix leaves the margins that a [Mix] has.
	OverMix bool
	// Zoom shows only the stretch of the curves around the plan.
	Zoom bool
}

// Title implements [Chart].
func (c Pareto) Title(l words.Language) string {
	return l.Say("{objective} against {other}",
		words.With{"objective": inputs.ObjectiveLabel(l, c.Y), "other": inputs.ObjectiveNoun(l, c.X)})
}

func (c Pareto) point(objectives map[string]float64) plotter.XY {
	return plotter.XY{X: objectives[c.X], Y: objectives[c.Y]}
}

// spans returns the stretch of each axis that holds all there is to draw.
func (c Pareto) spans() (x, y span) {
	var points plotter.XYs
	for _, p := range slices.Concat(c.Curves...) {
		points = append(points, c.point(p.Objectives))
	}
	if c.Plan != nil {
		points = append(points, c.point(c.Plan.Objectives))
	}
	for _, step := range c.Steps {
		if step.Data == c.Data {
			points = append(points, c.point(step.Objectives))
		}
	}
	x.low, x.high, y.low, y.high = plotter.XYRange(points)
	if !c.Zoom || c.Plan == nil {
		return x.padded(0.03), y.padded(0.07)
	}
	const reach = 0.18 // of the whole curve, to each side
	at := c.point(c.Plan.Objectives)
	x, y = x.padded(0.01).within(span{at.X - reach*x.width(), at.X + reach*x.width()}), spanOf(at.Y)
	for _, p := range append(points, c.crossings(x)...) {
		if x.holds(p.X) {
			y = y.with(p.Y)
		}
	}
	return x.padded(0), y.padded(0.07)
}

// crossings returns the points at which the curves cross the ends of a span.
func (c Pareto) crossings(x span) plotter.XYs {
	var points plotter.XYs
	for _, plans := range c.Curves {
		for k := 1; k < len(plans); k++ {
			p, q := c.point(plans[k-1].Objectives), c.point(plans[k].Objectives)
			for _, end := range []float64{x.low, x.high} {
				if p.X < end && end < q.X {
					points = append(points, plotter.XY{X: end, Y: p.Y + (q.Y-p.Y)*(end-p.X)/(q.X-p.X)})
				}
			}
		}
	}
	return points
}

func (c Pareto) unit(name string) words.Unit {
	return words.UnitOf(objective.Of(c.Farm, name).Unit)
}

// Trades reports whether a curve's plans differ, so that there is a curve to draw.
func Trades(curve []*domain.Plan) bool {
	return slices.ContainsFunc(curve, func(p *domain.Plan) bool { return !maps.Equal(p.Objectives, curve[0].Objectives) })
}

// notice says why there is no main curve to draw. It is empty if there is one.
func (c Pareto) notice(l words.Language) string {
	switch {
	case len(c.Curves) == 0 || len(c.Curves[0]) == 0:
		return l.Say("Tracing the curve…")
	case !Trades(c.Curves[0]):
		return l.Say("One plan is best in both {objective} and {other}, so there is nothing to trade.",
			words.With{"objective": inputs.ObjectiveNoun(l, c.Y), "other": inputs.ObjectiveNoun(l, c.X)})
	}
	return ""
}

func (c Pareto) build(f *figure) {
	if f.notice = c.notice(f.Language); f.notice != "" {
		return
	}
	x, y := c.spans()
	f.xValues(inputs.ObjectiveLabel(f.Language, c.X), c.unit(c.X), x)
	f.yValues(inputs.ObjectiveLabel(f.Language, c.Y), c.unit(c.Y), y)
	if c.OverMix {
		f.gutter = f.em(gutterEms)
	}
	for i, plans := range c.Curves {
		if len(plans) > 0 {
			c.addCurve(f, i, plans)
		}
	}
	c.addSteps(f)
	if c.Plan != nil {
		marker := dot{f.Accent, f.Paper, f.em(0.62)}
		f.key(f.Say("This plan"), marker)
		f.add(func(a area) {
			p := c.point(c.Plan.Objectives)
			at, guide := a.at(p.X, p.Y), a.dashed(a.tint(a.Ink, 0.45), 1)
			a.c.StrokeLines(guide, []vg.Point{{X: a.c.Min.X, Y: at.Y}, at, {X: at.X, Y: a.c.Min.Y}})
			marker.at(a.c, at)
		})
	}
}

func (c Pareto) addCurve(f *figure, i int, plans []*domain.Plan) {
	line := f.solid(f.Accent, 2.2)
	if i > 0 {
		overlays := []color.Color{water, palette[4], palette[1], palette[7]}
		line = f.dashed(overlays[(i-1)%len(overlays)], 1.8)
	}
	label := f.Say("Best plans")
	if gamma := plans[0].Request.Gamma.Or(1); gamma < 1 {
		label = f.Say("Hoped for at γ = {gamma}", words.With{"gamma": f.Number(gamma)})
	} else if len(c.Curves) > 1 {
		label = f.Say("Cautious, γ = 1")
	}
	f.key(label, stroke(line))
	points := make(plotter.XYs, len(plans))
	for k, p := range plans {
		points[k] = c.point(p.Objectives)
	}
	f.plot.Add(curve{&plotter.Line{XYs: points, LineStyle: line}})
	f.add(func(a area) {
		for _, end := range []plotter.XY{points[0], points[len(points)-1]} {
			if at := a.at(end.X, end.Y); a.c.Contains(at) {
				dot{line.Color, line.Color, a.em(0.22)}.at(a.c, at)
			}
		}
		if i == 0 {
			a.probes = append(a.probes, func(at vg.Point) (Reading, bool) { return c.readCurves(a, at) })
		}
	})
}

// readCurves reads the point of any curve that is nearest to the pointer.
func (c Pareto) readCurves(a area, pointer vg.Point) (Reading, bool) {
	var from, to *domain.Plan
	var nearest vg.Point
	share, reach := 0.0, a.em(3)
	place := func(p *domain.Plan) vg.Point { return a.at(p.Objectives[c.X], p.Objectives[c.Y]) }
	for _, plans := range c.Curves {
		for k, p := range plans {
			next := plans[min(k+1, len(plans)-1)]
			start, along, t := place(p), place(next).Sub(place(p)), vg.Length(0)
			if length := along.Dot(along); length > 0 {
				t = max(min(pointer.Sub(start).Dot(along)/length, 1), 0)
			}
			if at := start.Add(along.Scale(t)); distance(at, pointer) < reach && a.c.Contains(at) {
				from, to, share, nearest, reach = p, next, float64(t), at, distance(at, pointer)
			}
		}
	}
	if from == nil {
		return Reading{}, false
	}
	return c.between(a.Language, from, to, share, nearest), true
}

// between reads the curve a share of the way from one of its plans to the
// next. The level is made a round number where one lies between them.
func (c Pareto) between(l words.Language, from, to *domain.Plan, share float64, at vg.Point) Reading {
	low, high := from.Objectives[c.X], to.Objectives[c.X]
	level := low + share*(high-low)
	if round := words.Round(level, 3); round >= low && round <= high && low < high {
		level, share = round, (round-low)/(high-low)
	}
	request := from.Request.Filled()
	request.Levels[c.X] = level
	mix := func(a, b map[string]float64) float64 { return a[c.Y] + share*(b[c.Y]-a[c.Y]) }
	objectives := map[string]float64{c.X: level, c.Y: mix(from.Objectives, to.Objectives)}
	return Reading{at, c.reading(l, objectives, request, mix(from.AtGamma1, to.AtGamma1)), &request}
}

func (c Pareto) reading(l words.Language, objectives map[string]float64, r domain.Request, ifHopeFails float64) string {
	amount := func(name string, v float64) string { return l.Amount(v, objective.Of(c.Farm, name).Unit) }
	line := func(name string) string {
		return labeled(l, inputs.ObjectiveLabel(l, name), amount(name, objectives[name]))
	}
	lines := []string{line(c.Y), line(c.X)}
	if gamma := r.Gamma.Or(1); gamma < 1 {
		lines = append(lines, l.Say("If the hope of γ = {gamma} fails: {amount}", words.With{"gamma": l.Number(gamma), "amount": amount(c.Y, ifHopeFails)}))
	}
	return strings.Join(lines, "\n")
}

func (c Pareto) addSteps(f *figure) {
	if !slices.ContainsFunc(c.Steps, func(s domain.Step) bool { return s.Data == c.Data }) {
		return
	}
	marker := dot{f.Paper, f.Ink, f.em(0.36)}
	f.key(f.Say("Kept steps"), marker)
	f.add(func(a area) {
		var labeled []vg.Point
		for i, step := range slices.Backward(c.Steps) {
			p, number := c.point(step.Objectives), strconv.Itoa(i+1)
			at := a.at(p.X, p.Y)
			if step.Data != c.Data || !a.c.Contains(at) {
				continue
			}
			marker.at(a.c, at)
			if !slices.ContainsFunc(labeled, func(q vg.Point) bool { return distance(at, q) < a.em(1) }) {
				a.c.FillText(aligned(fonts.Bold(a.small()), text.XRight, text.YCenter), at.Add(vg.Point{X: -a.em(0.65), Y: a.em(0.6)}), number)
				labeled = append(labeled, at)
			}
			reading := Reading{At: at, Text: f.Say("Step {number}", words.With{"number": number}) + "\n" +
				c.reading(f.Language, step.Objectives, step.Request, step.AtGamma1[c.Y])}
			if step.Status == domain.Optimal {
				reading.Request = &step.Request
			}
			a.probes = append(a.probes, func(pointer vg.Point) (Reading, bool) { return reading, distance(pointer, at) < a.em(0.5) })
		}
	})
}

// Against returns the objective to trace a request's curve along, unless the
// user asks for another: the first that has a level, or else the first that is
// not optimized.
func Against(f *domain.Farm, r domain.Request) string {
	r = r.Filled()
	others := slices.DeleteFunc(f.Objectives(), func(o domain.Goal) bool { return o.Name == r.Optimize })
	leveled := slices.IndexFunc(others, func(o domain.Goal) bool {
		_, ok := r.Levels[o.Name]
		return ok
	})
	return others[max(leveled, 0)].Name
}
