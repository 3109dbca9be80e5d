package domain

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

// breach is an input that a plan does not keep to.
type breach struct {
	input
	bound, value float64
	excess       float64 // relative, and > 0
}

// compare reports a breach if value, a sum whose terms' magnitudes come to gross,
// is on the wrong side of bound.
func compare(in input, bound, value, gross float64, report func(breach)) {
	if over := in.sign * (value - bound); !(over <= 0) {
		report(breach{in, bound, value, over / max(gross, math.Abs(bound), math.Abs(value))})
	}
}

// little is the share of the largest amount that each item counts for in the magnitude of a sum.
const little = 1e-2

// counted is [total] for a limit. That may be 0 and hold only crops that are all but
// unplanted, so each counts for a little in its magnitude.
func counted(sum solver.Linear, amounts []float64) (value, gross float64) {
	value, gross = total(sum, amounts)
	return value, gross + little*floats.Norm(sum.Coef, 1)*slices.Max(amounts)
}

// ownBreaches reports the breaches of one holder's own inputs.
func (t *table) ownBreaches(m int, u *Usage, report func(breach)) {
	h := &t.holders[m]
	amounts := u.amounts()
	for i, used := range u.Land {
		_, gross := total(t.land[i], amounts)
		compare(input{InLand, i, m, 1}, h.land[i], used, gross, report)
	}
	for i, work := range u.Work {
		_, gross := total(t.labor[i], amounts)
		compare(input{InLabor, i, m, 1}, t.laborBound(h, i), work, gross, report)
	}
	for i, sum := range t.limits {
		value, gross := counted(sum, amounts)
		compare(input{InLimits, i, m, -1}, h.least[i], value, gross, report)
		compare(input{InLimits, i, m, 1}, h.most[i], value, gross, report)
	}
	gross := 0.0
	for j, amount := range amounts {
		if j < t.firstSowing() {
			compare(input{InCrops, j, m, -1}, h.minArea[j], amount, 0, report)
			compare(input{InCrops, j, m, 1}, h.maxArea[j], amount, 0, report)
		}
		if nearest := math.Round(amount); t.items[j].whole && !t.cooperative() && nearest != amount {
			report(breach{input{InActivities, j - len(t.Crops), m, 1}, nearest, amount, math.Abs(amount - nearest)})
		}
		gross += (math.Abs(h.profit[j]) + math.Abs(t.credit[j])) * amount
	}
	compare(input{InMembers, m, m, -1}, h.minProfit.Or(-unlimited), u.Margin, gross, report)
	// A debt that is too large lasts for several periods, and only the largest is named.
	if len(u.Cash) > 0 {
		lowest, turnover := floats.MinIdx(u.Cash), math.Abs(h.cash.Start.Value)+u.Wages
		for _, income := range t.income[:lowest+1] {
			_, gross := total(income, amounts)
			turnover += gross
		}
		compare(input{InCash, lowest, m, 1}, h.cash.BorrowMax.Value, -u.Cash[lowest], turnover, report)
	}
}

// sharedBreaches reports the breaches of the inputs that bind the total areas.
func (t *table) sharedBreaches(areas, values []float64, levels map[string]float64, report func(breach)) {
	for j := range t.Crops {
		if c := &t.Crops[j]; t.cooperative() {
			compare(input{InCrops, j, shared, -1}, c.MinArea.Or(0), areas[j], 0, report)
			compare(input{InCrops, j, shared, 1}, c.MaxArea.Or(unlimited), areas[j], 0, report)
		}
	}
	for i, l := range t.Limits {
		if value, gross := counted(t.limits[i], areas); !t.forEach(l) {
			compare(input{InLimits, i, shared, -1}, l.Min.Or(-unlimited), value, gross, report)
			compare(input{InLimits, i, shared, 1}, l.Max.Or(unlimited), value, gross, report)
		}
	}
	for i, p := range t.Products {
		worst := Trade{Unsold: unlimited}
		for _, year := range t.years {
			if trade := t.trade(i, year.markets[i], areas); trade.Unsold < worst.Unsold {
				worst = trade
			}
		}
		if needed := p.Need.Value + worst.Used; worst.Unsold < 0 {
			compare(input{InProducts, i, shared, -1}, needed, needed+worst.Unsold, worst.Made, report)
		}
	}
	for l, goal := range t.objectives {
		if level, ok := levels[goal.Name]; ok && !(goal.Sense.sign()*(values[l]-level) <= 0) {
			compare(input{InRequest, l, shared, goal.Sense.sign()}, level, values[l], t.gross(l, areas), report)
		}
	}
}

// gross is the magnitude of an objective's terms, which its errors are measured
// against. An expectation is never exactly 0, so every crop and every amount
// counts for a little even where none is planted or short.
func (t *table) gross(l int, areas []float64) (gross float64) {
	areas = slices.Clone(areas)
	floats.AddConst(little*slices.Max(areas), areas)
	switch name := t.objectives[l].Name; name {
	case Profit, BadYearProfit:
		gross = math.Abs(t.FixedCost.Value) + t.keptWorth()
		for j, area := range areas {
			gross += t.largestProfit[j] * area
		}
	case Labor:
		_, gross = total(t.work, areas)
	default:
		_, gross = total(t.goals[l-firstGoal], areas)
	}
	for i, d := range t.years[0].draws {
		short, left := t.cost(i, d, t.objectives[l].Name, make([]float64, len(t.items)+len(t.flows)), func(row solver.Recourse, _ float64) (float64, float64) {
			return row.Amount.Mean(), row.Amount.Mean()
		})
		gross += little * (short + left)
	}
	return gross
}

func (t *table) describeBreach(b breach) Problem {
	bound, value := t.language.Apart(b.bound, b.value, t.unit(b.input))
	message := t.language.Say("{demand}, but this plan comes to {value}.", words.With{"demand": t.clause(b.input, t.owner(b.input), bound), "value": value})
	return Problem{Place: t.place(b.input), Message: t.statement(b.input, message)}
}
