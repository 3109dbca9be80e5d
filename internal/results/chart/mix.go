package chart

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
)

// Mix shows how the crops' areas change along the main curve of a Pareto
// chart, on the same horizontal axis.
type Mix struct{ Along Pareto }

// Title implements [Chart].
func (Mix) Title(l words.Language) string { return l.Say("How the crop mix changes along the curve") }

func (m Mix) build(f *figure) {
	c := m.Along
	if f.notice = c.notice(f.Language); f.notice != "" {
		return
	}
	x, _ := c.spans()
	plans := c.Curves[0]
	total := span{}
	for _, p := range plans {
		total = total.with(floats.Sum(p.Areas))
	}
	f.xValues(inputs.ObjectiveLabel(f.Language, c.X), c.unit(c.X), x)
	f.yValues(f.Say("Area"), words.UnitOf(c.Farm.Units.Area), total.padded(0.05))
	f.gutter = f.em(gutterEms)
	for j, crop := range c.Farm.Crops {
		if slices.ContainsFunc(plans, func(p *domain.Plan) bool { return p.Areas[j] > 0 }) {
			f.key(crop.Name, fill{color: CropColor(j)})
			f.add(func(a area) { m.paintCrop(a, j) })
		}
	}
	m.addActivities(f)
	f.add(func(a area) {
		if c.Plan != nil {
			a.upright(a.dashed(a.Ink, 1.3), c.Plan.Objectives[c.X])
		}
		a.probes = append(a.probes, func(at vg.Point) (Reading, bool) { return m.read(a, at) })
	})
}

// band returns the bottom and top of crop j's band at a value of X.
func (m Mix) band(j int, x float64) (bottom, top float64) {
	plans, name := m.Along.Curves[0], m.Along.X
	k := max(slices.IndexFunc(plans, func(p *domain.Plan) bool { return p.Objectives[name] >= x }), 1)
	from, to, share := plans[k-1], plans[k], 0.0
	if width := to.Objectives[name] - from.Objectives[name]; width > 0 {
		share = (x - from.Objectives[name]) / width
	}
	stack := func(n int) float64 { return (1-share)*floats.Sum(from.Areas[:n]) + share*floats.Sum(to.Areas[:n]) }
	return stack(j), stack(j + 1)
}

// ends returns the stretch of the curve that is in view.
func (m Mix) ends(a area) span {
	plans := m.Along.Curves[0]
	return span{plans[0].Objectives[m.Along.X], plans[len(plans)-1].Objectives[m.Along.X]}.within(span{a.plot.X.Min, a.plot.X.Max})
}

func (m Mix) paintCrop(a area, j int) {
	plans := m.Along.Curves[0]
	outline := make([]vg.Point, 2*len(plans))
	for k, p := range plans {
		x := p.Objectives[m.Along.X]
		outline[k], outline[len(outline)-1-k] = a.at(x, floats.Sum(p.Areas[:j])), a.at(x, floats.Sum(p.Areas[:j+1]))
	}
	a.c.FillPolygon(CropColor(j), a.c.ClipPolygonX(outline))
	m.labelCrop(a, j)
}

// labelCrop writes a crop's name where its band has most room, if it has enough.
func (m Mix) labelCrop(a area, j int) {
	const places = 24
	style, name, ends := aligned(a.strong(), text.XCenter, text.YCenter), m.Along.Farm.Crops[j].Name, m.ends(a)
	style.Color = inkOn(CropColor(j))
	half := float64((style.Width(name)/2+a.em(0.5))/(a.x(ends.high)-a.x(ends.low))) * ends.width()
	room, best := a.em(1.15), vg.Point{}
	for i := range places {
		x := ends.low + ends.width()*float64(i)/places
		if !ends.holds(x-half) || !ends.holds(x+half) {
			continue
		}
		bottom, top := m.band(j, x)
		for _, side := range []float64{x - half, x + half} {
			b, t := m.band(j, side)
			bottom, top = max(bottom, b), min(top, t)
		}
		if height := a.y(top) - a.y(bottom); height > room+1 {
			room, best = height, a.at(x, (bottom+top)/2)
		}
	}
	if best != (vg.Point{}) {
		a.c.FillText(style, best, name)
	}
}

func (m Mix) read(a area, at vg.Point) (Reading, bool) {
	c, ends := m.Along, m.ends(a)
	x := ends.low + ends.width()*float64((at.X-a.x(ends.low))/(a.x(ends.high)-a.x(ends.low)))
	if !ends.holds(x) {
		return Reading{}, false
	}
	for j, crop := range c.Farm.Crops {
		if bottom, top := m.band(j, x); at.Y >= a.y(bottom) && at.Y < a.y(top) {
			return Reading{At: at, Text: labeled(a.Language, crop.Name, a.Area(top-bottom, c.Farm.Units.Area)) + "\n" +
				labeled(a.Language, inputs.ObjectiveLabel(a.Language, c.X), a.About(x, objective.Of(c.Farm, c.X).Unit))}, true
		}
	}
	return Reading{}, false
}
