package domain

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver"
)

// This file works out what follows from a set of areas, straight from the
// definitions. The solver adds only an optimal plan's gap and slopes.

func totals(sums []solver.Linear, areas []float64) []float64 {
	values := make([]float64, len(sums))
	for i, sum := range sums {
		values[i], _ = total(sum, areas)
		values[i] = tidy(values[i])
	}
	return values
}

func (t *table) draws(areas []float64) []float64 {
	draws := make([]float64, len(t.supplies))
	for i := range t.supplies {
		draws[i], _ = total(t.supplies[i].Use, areas)
	}
	return draws
}

func (t *table) usage(h *holder, areas []float64) Usage {
	const rounding = 1e-9 // of the labor at hand: less than this is nobody hired
	u := Usage{
		Areas: areas, Margin: floats.Dot(h.profit, areas), Land: totals(t.land, areas), Draw: t.draws(areas),
		Work: totals(t.labor, areas), Available: slices.Clone(h.available), Hired: make([]float64, len(t.labor)),
	}
	for i := range t.Labor {
		if p, lack := &t.Labor[i], u.Work[i]-h.available[i]; p.HireWage.Set && lack > rounding*h.available[i] {
			u.Hired[i] = tidy(lack)
			u.Margin -= p.HireWage.Value * lack
		}
	}
	return u
}

func (u *Usage) series() [][]float64 {
	return [][]float64{u.Areas, u.Land, u.Work, u.Available, u.Hired, u.Draw}
}

// whole returns the sum of the holders' usage.
func (t *table) whole(parts []Usage) Usage {
	sum := t.usage(&t.holders[0], make([]float64, len(t.Crops)))
	clear(sum.Available)
	into := sum.series()
	for m := range parts {
		sum.Margin += parts[m].Margin
		for k, values := range parts[m].series() {
			floats.Add(into[k], values)
		}
	}
	for _, values := range into {
		for i, v := range values {
			values[i] = tidy(v)
		}
	}
	return sum
}

// values returns the objectives, given the total areas and their margin.
func (t *table) values(areas []float64, margin, gamma float64) []float64 {
	values := make([]float64, len(t.objectives))
	values[profitIndex] = margin
	values[laborIndex], _ = total(t.work, areas)
	copy(values[firstGoal:], totals(t.goals, areas))
	for i, use := range t.draws(areas) {
		overuse, underuse := t.supplies[i].Expected(use, gamma)
		for l, goal := range t.objectives {
			values[l] += goal.Sense.sign() * (t.Supplies[i].Overuse[goal.Name]*overuse + t.Supplies[i].Underuse[goal.Name]*underuse)
		}
	}
	if len(t.deviations) > 0 {
		years, worst := totals(t.deviations, areas), 0.0
		slices.Sort(years)
		for k, deviation := range years {
			worst += deviation * min(max(t.badYears()-float64(k), 0), 1)
		}
		values[len(values)-1] = values[profitIndex] + worst/t.badYears()
	}
	return values
}

func (t *table) named(values []float64) map[string]float64 {
	byName := make(map[string]float64, len(values))
	for l, v := range values {
		byName[t.objectives[l].Name] = tidy(v)
	}
	return byName
}

// plan returns the plan that gives each holder its areas. It is Infeasible if
// it breaks a limit or a level by more than the relative tolerance.
func (t *table) plan(r Request, areas [][]float64, tolerance float64) *Plan {
	p := &Plan{Status: Feasible, Request: r}
	note := func(b breach) {
		if !(b.excess <= tolerance) {
			p.Status, p.Broken = Infeasible, append(p.Broken, t.describeBreach(b))
		}
	}
	parts := make([]Usage, len(areas))
	for m := range parts {
		parts[m] = t.usage(&t.holders[m], areas[m])
		t.ownBreaches(m, &parts[m], note)
	}
	if p.Usage = parts[0]; t.cooperative() {
		p.Usage, p.Members = t.whole(parts), parts
	}
	gamma := r.Gamma.Value
	values, owed := t.values(p.Areas, p.Margin, gamma), t.tariffAt(p.Draw, gamma)
	p.Net = tidy(values[profitIndex])
	for m := range p.Members {
		p.Members[m].Net = t.net(m, &p.Members[m], owed, note)
	}
	t.sharedBreaches(p.Areas, values, r.Levels, note)
	p.Objectives, p.AtGamma1 = t.named(values), t.named(t.values(p.Areas, p.Margin, 1))
	p.Limits, p.YearProfits = totals(t.limits, p.Areas), totals(t.deviations, p.Areas)
	floats.AddConst(values[profitIndex], p.YearProfits)

	overCosts, underCosts := t.costs(r.Optimize)
	for i, row := range t.supplies {
		use := p.Draw[i]
		// A use that meets a value of a discrete amount to within rounding is not short.
		risk := SupplyRisk{ShortProbability: row.Amount.Below(use - 1e-11*math.Abs(use)), ExpectedShortage: row.Amount.Excess(use)}
		risk.ExpectedOveruse, risk.ExpectedUnderuse = row.Expected(use, gamma)
		p.Supplies = append(p.Supplies, risk)
		p.AnyShortProbability += (1 - p.AnyShortProbability) * risk.ShortProbability
		overuse, underuse := row.GammaSlopes(use, gamma)
		p.GammaSlope += costed(overCosts[i], overuse) + costed(underCosts[i], underuse)
	}
	p.GammaSlope = t.inOwnSense(r.Optimize, p.GammaSlope)
	return p
}

// costed is cost × amount, and 0 without a cost even if the amount is infinite.
func costed(cost, amount float64) float64 {
	if cost == 0 {
		return 0
	}
	return cost * amount
}

// inOwnSense turns a worsening of an objective into a change in its value.
func (t *table) inOwnSense(objective string, worsening float64) float64 {
	if worsening == 0 {
		return 0
	}
	return t.objectives[t.objectiveIndex(objective)].Sense.sign() * worsening
}
