package chart

import (
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Spread shows each member's profit per unit of area, from the least to the most.
type Spread struct {
	Farm *domain.Farm
	Plan *domain.Plan
	// Without, if set, is the plan that has no guarantee, to compare with.
	Without *domain.Plan
}

// Title implements [Chart].
func (c Spread) Title(l words.Language) string {
	return l.Say("Profit per {unit}, member by member", words.With{"unit": l.PerArea(c.Farm.Units.Area)})
}

func (c Spread) build(f *figure) {
	shares, money := explain.Earnings(c.Farm, c.Plan), c.Farm.Units.Money
	if len(shares) == 0 {
		f.notice = f.Say("No member has any land.")
		return
	}
	all := spanOf(0, shares[0].PerArea, shares[len(shares)-1].PerArea)
	var before []explain.Earning
	if c.Without != nil {
		before = explain.Earnings(c.Farm, c.Without)
		all = all.with(before[0].PerArea).with(before[len(before)-1].PerArea)
	}
	f.xValues(f.Count(len(shares), "{n} member, from the least earning to the most|{n} members, from the least earning to the most"),
		words.Unit{Scale: 1}, span{0, float64(len(shares))})
	f.plot.X.Tick.Marker, f.plot.X.Label.Padding = noTicks, f.em(0.3)
	f.yValues(f.Say("Profit per {unit}", words.With{"unit": f.PerArea(c.Farm.Units.Area)}), words.UnitOf(money), all.padded(0.06))
	bars := fill{color: f.tint(f.Accent, 0.65)}
	f.add(func(a area) {
		gap := 0.1
		if a.x(1)-a.x(0) < a.em(0.4) {
			gap = -0.3 // thin bars overlap, so that no seams show
		}
		for i, share := range shares {
			bars.paint(a.c, a.box(max(float64(i)+gap, 0), 0, float64(i+1)-max(gap, 0), share.PerArea))
			a.explain(a.box(float64(i), a.plot.Y.Min, float64(i+1), a.plot.Y.Max), func() string {
				return c.Farm.Members[share.Member].Name + "\n" +
					f.Say("{amount} per {unit}", words.With{"amount": f.Amount(share.PerArea, money), "unit": f.PerArea(c.Farm.Units.Area)})
			})
		}
	})
	if before != nil {
		line := f.solid(f.Ink, 1.4)
		f.key(f.Say("With the guarantee"), bars)
		f.key(f.Say("Without it"), stroke(line))
		f.add(func(a area) {
			var steps []vg.Point
			for i, share := range before {
				steps = append(steps, a.at(float64(i), share.PerArea), a.at(float64(i+1), share.PerArea))
			}
			a.c.StrokeLines(line, steps)
		})
	}
}
