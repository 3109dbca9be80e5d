package chart

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

const (
	curveSamples = 160
	// tail is the chance left off each end of a distribution's picture.
	tail = 0.001
	// exactly is the rounding error of a use that equals one of a discrete amount's
	// values, and so does not run short of it.
	exactly = 1e-11
	// mostStems is how many values of a discrete amount are drawn one by one.
	mostStems = 40
	// Heights, as shares of the tallest point of the distribution.
	headroom, bandDepth = 1.22, 0.26
)

// Supply shows how likely each amount of a supply is, over any record that it
// was fitted to, and beneath it the fuzzy band around its mean. Amounts are in
// the unit as the user types it.
type Supply struct {
	Supply domain.Supply
	Gamma  float64         // the band is cut at this level; 0 stands for 1
	Use    domain.Optional // a plan's use, if there is one to show
}

// Title implements [Chart].
func (s Supply) Title(l words.Language) string { return cmp.Or(s.Supply.Name, l.Say("Supply")) }

// supplyPicture draws a Supply, with heights scaled so that the tallest is 1.
type supplyPicture struct {
	supply domain.Supply
	gamma  float64
	use    domain.Optional
	hope   float64
	law    solver.Distribution
	span   span
}

func (s Supply) build(f *figure) {
	law, err := s.Supply.Amount.Distribution()
	if err != nil {
		f.notice = f.Say("Complete the amount to see its picture here.")
		return
	}
	if !sane(law) {
		f.notice = f.Say(outlandish)
		return
	}
	if !(s.Gamma > 0 && s.Gamma <= 1) {
		s.Gamma = 1
	}
	s.Use.Value -= exactly * math.Abs(s.Use.Value)
	p := supplyPicture{s.Supply, s.Gamma, s.Use, s.hope(), law, s.reach(law).padded(0.05)}
	if w := p.span.width(); math.IsNaN(w) || math.IsInf(w, 0) {
		f.notice = f.Say(outlandish)
		return
	}
	f.xValues(f.Say("Amount in a year"), words.Unit{Scale: 1, Name: s.Supply.Unit}, p.span)
	f.plot.Y.Max = headroom
	if law.SD() == 0 || s.Supply.Amount.Family == domain.Discrete {
		p.addValues(f)
	} else {
		p.addDensity(f)
	}
	p.addBand(f)
	p.addUse(f)
	f.add(func(a area) { a.probes = append(a.probes, p.probe(a)) })
}

const outlandish words.Message = "These amounts are too large or too far apart to draw."

// sane reports whether a distribution's mean and spread are of sizes that a picture can show together.
func sane(law solver.Distribution) bool {
	const vast = 1e9
	mean, sd := math.Abs(law.Mean()), law.SD()
	return max(mean, sd) < vast*vast && (sd == 0 || sd > 1/vast && mean < vast*sd && (mean == 0 || sd < vast*mean))
}

// reach returns the amounts that the picture must cover.
func (s Supply) reach(law solver.Distribution) span {
	mean := law.Mean()
	return spanOf(slices.Concat(s.Supply.Record, s.Supply.Amount.Values, []float64{
		law.Quantile(tail), law.Quantile(1-tail) + s.hope(), s.Use.Or(mean),
		mean - s.Supply.Below.Spread, mean + s.Supply.Above.Spread,
	})...)
}

// hope is how much more than the amount a plan at this γ counts on.
func (s Supply) hope() float64 {
	if !s.Use.Set {
		return 0
	}
	return s.Supply.Above.Reach(s.Gamma)
}

// density samples the density over a span, times scale.
func (p supplyPicture) density(over span, shift, scale float64) plotter.XYs {
	points := make(plotter.XYs, curveSamples+1)
	for i := range points {
		x := over.low + over.width()*float64(i)/curveSamples
		points[i] = plotter.XY{X: x + shift, Y: min(p.law.Density(x)*scale, 1)}
	}
	return points
}

func (p supplyPicture) addDensity(f *figure) {
	margin := p.law.SD() / 2
	body := span{max(p.law.Quantile(tail)-margin, p.span.low), min(p.law.Quantile(1-tail)+margin, p.span.high)}
	past := histogram(p.supply.Record, nil)
	// A skewed density may have no top, so the tallest point is sought inside the tails.
	tallest := past.tallest()
	for i := 1; i < 50; i++ {
		tallest = max(tallest, p.law.Density(p.law.Quantile(float64(i)/50)))
	}
	shade := func(over span, m fill) {
		f.add(func(a area) {
			outline := []vg.Point{a.at(over.high, 0), a.at(over.low, 0)}
			for _, point := range p.density(over, 0, 1/tallest) {
				outline = append(outline, a.at(point.X, point.Y))
			}
			a.c.FillPolygon(m.color, outline)
		})
	}
	line := f.solid(water, 2)
	f.key(f.Say("How likely"), stroke(line))
	if len(past.heights) > 0 {
		m := fill{color: f.tint(water, 0.35)}
		f.key(f.Count(len(p.supply.Record), "{n} past year|{n} past years"), m)
		f.add(func(a area) { past.paint(a, 1/tallest, func(float64) fill { return m }) })
	} else {
		shade(body, fill{color: f.tint(water, 0.2)})
	}
	if p.use.Set && p.use.Value > body.low {
		shade(span{body.low, min(p.use.Value, body.high)}, p.short(f, 0.6))
	}
	f.plot.Add(curve{&plotter.Line{XYs: p.density(body, 0, 1/tallest), LineStyle: line}})
	if p.hope > 0 {
		hoped := f.dashed(water, 1.5)
		f.key(f.Say("Hoped for"), stroke(hoped))
		f.plot.Add(curve{&plotter.Line{XYs: p.density(body, p.hope, 1/tallest), LineStyle: hoped}})
	}
}

// short returns the fill of the years that run short, and gives it a key.
func (p supplyPicture) short(f *figure, strength float64) fill {
	m := fill{color: f.tint(f.Danger, strength)}
	f.key(f.Say("Runs short: {often}", words.With{"often": f.Often(p.law.Below(p.use.Value))}), m)
	return m
}

// addValues draws a discrete or certain amount.
func (p supplyPicture) addValues(f *figure) {
	amount := p.supply.Amount
	if amount.Family != domain.Discrete {
		amount.Values = []float64{p.law.Mean()}
	}
	enough := fill{color: f.tint(water, 0.7)}
	f.key(f.Say("How likely"), enough)
	short := enough
	if p.use.Set && p.law.Below(p.use.Value) > 0 {
		short = p.short(f, 1)
	}
	fillAt := func(amount float64) fill {
		if amount < p.use.Value {
			return short
		}
		return enough
	}
	chances := map[float64]float64{}
	for i, v := range amount.Values {
		chances[v] += weight(amount.Probabilities, i, len(amount.Values))
	}
	if len(chances) > mostStems {
		bars := histogram(amount.Values, amount.Probabilities)
		f.add(func(a area) { bars.paint(a, 1/bars.tallest(), fillAt) })
		return
	}
	tallest := slices.Max(slices.Collect(maps.Values(chances)))
	f.add(func(a area) {
		for _, v := range slices.Sorted(maps.Keys(chances)) {
			ink, top := fillAt(v).color, a.at(v, 0.9*chances[v]/tallest)
			a.c.StrokeLine2(a.solid(ink, 2.5), top.X, a.y(0), top.X, top.Y)
			dot{ink, ink, a.em(0.33)}.at(a.c, top)
		}
	})
}

// addBand draws the fuzzy number around the mean in a strip under the
// distribution: as wide as the spreads at its foot, and cut at γ.
func (p supplyPicture) addBand(f *figure) {
	supply, mean := p.supply, p.law.Mean()
	if supply.Below.Spread <= 0 && supply.Above.Spread <= 0 {
		return
	}
	f.plot.Y.Min = -bandDepth
	amber := palette[4]
	whole, cut := fill{color: f.tint(amber, 0.4)}, f.solid(Blend(amber, f.Ink, 0.35), 3)
	f.key(f.Say("How far off the figures may be"), whole)
	if p.gamma < 1 {
		f.key(f.Say("Allowed at γ = {gamma}", words.With{"gamma": f.Number(p.gamma)}), stroke(cut))
	}
	f.add(func(a area) {
		edges := func(gamma float64) (left, right vg.Point) {
			y := bandDepth * (0.85*gamma - 1)
			return a.at(mean-supply.Below.Reach(gamma), y), a.at(mean+supply.Above.Reach(gamma), y)
		}
		const steps = 24
		outline := make([]vg.Point, 2*(steps+1))
		for i := range steps + 1 {
			outline[i], outline[len(outline)-1-i] = edges(float64(i) / steps)
		}
		a.c.FillPolygon(whole.color, a.c.ClipPolygonXY(outline))
		a.across(a.solid(a.faint(), 1), 0)
		if p.gamma < 1 {
			left, right := edges(p.gamma)
			a.c.StrokeLines(cut, a.c.ClipLinesXY([]vg.Point{left, right})...)
		}
	})
}

func (p supplyPicture) addUse(f *figure) {
	if !p.use.Set {
		return
	}
	f.add(func(a area) {
		a.upright(a.solid(a.Ink, 1.5), p.use.Value)
		a.tag(a.strong(), a.at(p.use.Value, headroom), f.Say("This plan takes {amount}", words.With{"amount": f.Amount(p.use.Value, p.supply.Unit)}))
	})
}

func (p supplyPicture) probe(a area) Probe {
	return func(at vg.Point) (Reading, bool) {
		amount := words.Round(p.span.low+p.span.width()*float64((at.X-a.c.Min.X)/a.c.Size().X), 3)
		said := a.Say("Less than {amount}\n{often}",
			words.With{"amount": a.Amount(amount, p.supply.Unit), "often": a.Chance(p.law.Below(amount))})
		return Reading{At: at, Text: said}, inside(a.c.Rectangle, at)
	}
}
