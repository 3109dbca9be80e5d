package domain

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver"
)

// This file and harvest.go work out what follows from a set of amounts, straight
// from the definitions. The solver adds only what the stores carry, and an
// optimal plan's gap and slopes.

func totals(sums []solver.Linear, amounts []float64) []float64 {
	values := make([]float64, len(sums))
	for i, sum := range sums {
		values[i], _ = total(sum, amounts)
		values[i] = tidy(values[i])
	}
	return values
}

// amounts returns the areas, followed by the activities and the sowings.
func (u *Usage) amounts() []float64 {
	if len(u.Activities)+len(u.Sown) == 0 {
		return u.Areas
	}
	return slices.Concat(u.Areas, u.Activities, u.Sown)
}

// usage returns what a holder needs and earns, hiring and borrowing no more than it must.
func (t *table) usage(h *holder, amounts []float64) Usage {
	const rounding = 1e-9 // of the labor at hand: less than this is nobody hired
	u := Usage{
		Areas: slices.Clip(amounts[:len(t.Crops)]), Land: t.landUsed(amounts), Draw: make([]float64, len(t.uses)), Counted: totals(t.limits, amounts),
		Work: totals(t.labor, amounts), Available: slices.Clone(h.available), Hired: make([]float64, len(t.labor)),
	}
	if len(t.Activities) > 0 {
		u.Activities = slices.Clip(amounts[len(t.Crops):t.firstSowing()])
	}
	if len(t.sowings) > 0 {
		u.Sown = amounts[t.firstSowing():]
	}
	for i, use := range t.uses {
		u.Draw[i], _ = total(use, amounts)
	}
	balance, interest := h.cash.Start.Value, 0.0
	for i := range t.Labor {
		wages := 0.0
		if p, lack := &t.Labor[i], u.Work[i]-h.available[i]; p.HireWage.Set && lack > rounding*h.available[i] {
			u.Hired[i], wages = tidy(lack), p.HireWage.Value*lack
		}
		if u.Wages += wages; t.income == nil {
			continue
		}
		income, gross := total(t.income[i], amounts)
		gross += math.Abs(balance)
		if balance += income - wages - interest - h.cash.Spending.Value - t.withheld[i]; math.Abs(balance) < rounding*gross {
			balance = 0
		}
		interest = h.cash.Interest.Value * max(0, -balance)
		u.Cash, u.Interest = append(u.Cash, balance), u.Interest+interest
	}
	u.Margin = floats.Dot(h.profit, amounts) + floats.Dot(t.credit, amounts) - u.Wages - u.Interest
	return u
}

func (u *Usage) series() [][]float64 {
	return [][]float64{u.Areas, u.Activities, u.Sown, u.Land, u.Work, u.Available, u.Hired, u.Draw, u.Counted, u.Cash}
}

// whole returns the sum of the holders' usage.
func (t *table) whole(parts []Usage) Usage {
	sum := t.usage(&t.holders[0], make([]float64, len(t.items)))
	sum.Margin, sum.Interest = 0, 0
	into := sum.series()
	for _, values := range into {
		clear(values)
	}
	for m := range parts {
		sum.Margin, sum.Wages, sum.Interest = sum.Margin+parts[m].Margin, sum.Wages+parts[m].Wages, sum.Interest+parts[m].Interest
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

func (t *table) named(values []float64) map[string]float64 {
	byName := make(map[string]float64, len(values))
	for l, v := range values {
		byName[t.objectives[l].Name] = tidy(v)
	}
	return byName
}

// plan returns the plan that gives each holder its amounts, and has the stores
// carry these flows or, given none, as much as is best. It is Infeasible if it
// breaks a limit or a level by more than the relative tolerance.
func (t *table) plan(ctx context.Context, r Request, amounts, flows [][]float64, tolerance float64) (*Plan, error) {
	p := &Plan{Status: Feasible, Request: r, Sowings: t.sowings}
	note := func(b breach) {
		if !(b.excess <= tolerance) {
			p.Status, p.Broken = Infeasible, append(p.Broken, t.describeBreach(b))
		}
	}
	parts := make([]Usage, len(amounts))
	for m := range parts {
		parts[m] = t.usage(&t.holders[m], amounts[m])
		t.ownBreaches(m, &parts[m], note)
	}
	if p.Usage = parts[0]; t.cooperative() {
		p.Usage, p.Members = t.whole(parts), parts
	}
	gamma, all := r.Gamma.Value, p.amounts()
	var err error
	if flows == nil {
		if flows, err = t.bestFlows(ctx, all, gamma); err != nil {
			return nil, err
		}
	}
	hoped := t.outcome(all, p.Margin, flows, gamma)
	failed := hoped
	if gamma < 1 {
		cautious, err := t.bestFlows(ctx, all, 1)
		if err != nil {
			return nil, err
		}
		failed = t.outcome(all, p.Margin, cautious, 1)
	}
	p.Net, p.owed, p.flows = tidy(hoped.values[profitIndex]), t.tariffAt(all, hoped), flows
	for m := range p.Members {
		p.Members[m].Net = t.net(m, &p.Members[m], p.owed, note)
	}
	t.sharedBreaches(all, hoped.values, r.Levels, note)
	p.Objectives, p.AtGamma1, p.Limits = t.named(hoped.values), t.named(failed.values), totals(t.limits, all)
	if t.hasBadYears() {
		p.YearProfits = hoped.profits
	}
	t.describeYears(p, hoped.profits)
	return p, nil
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
