package domain

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver"
)

// tariff is what members pay toward the expected recourse costs: for each
// supply a rate on their use of it, and last a sum that is shared by land. That
// covers leftovers, and the supplies that nobody uses, whose rate is +Inf.
//
// The rates depend on everyone's use, so a floor on what members keep is not
// convex. Under a fixed tariff, which must cover the costs, it is.
type tariff []float64

// tariffAt returns the tariff that just covers the costs of a total use.
func (t *table) tariffAt(draws []float64, gamma float64) tariff {
	rates := make(tariff, len(draws)+1)
	overCosts, underCosts := t.costs(Profit)
	for i, use := range draws {
		overuse, underuse := t.supplies[i].Expected(use, gamma)
		rates[len(draws)] += underCosts[i] * underuse
		if cost := overCosts[i] * overuse; use > 0 {
			rates[i] = cost / use
		} else if cost > 0 {
			rates[i], rates[len(draws)] = unlimited, rates[len(draws)]+cost
		}
	}
	return rates
}

func (t *table) guaranteed() bool { return t.cooperative() && t.Guarantee.Set }

// net returns what member m keeps under a tariff, and reports a breach of the guarantee.
func (t *table) net(m int, u *Usage, rates tariff, report func(breach)) float64 {
	h := &t.holders[m]
	owed := h.landShare * rates[len(u.Draw)]
	for i, use := range u.Draw {
		owed += costed(use, rates[i])
	}
	if t.guaranteed() {
		compare(input{InFarm, 0, m, -1}, t.Guarantee.Value*h.holding, u.Margin-owed, math.Abs(u.Margin)+owed, report)
	}
	return tidy(u.Margin - owed)
}

// holding returns the land that a group's members have between them.
func (m *model) holding(g int) float64 {
	return m.holders[m.groups[g][0]].holding * float64(len(m.groups[g]))
}

func (m *model) landShare(g int) float64 {
	return m.holders[m.groups[g][0]].landShare * float64(len(m.groups[g]))
}

// roomy returns a tariff that covers its costs with a little to spare, and has
// no charge too small for the solver to tell from none.
func (m *model) roomy(rates tariff) tariff {
	const spare, least = 1e-6, 1e-6
	rates = slices.Clone(rates)
	overCosts, underCosts := m.costs(Profit)
	last, profit := len(m.supplies), slices.Max(m.largestProfit)
	for i, row := range m.supplies {
		if len(row.Use.Coef) > 0 && overCosts[i] > 0 {
			smallest := least * profit / slices.Max(row.Use.Coef)
			// A supply that nobody uses stays open if a trifle pays for its first drop.
			if idle, _ := row.Expected(0, 1); math.IsInf(rates[i], 1) && overCosts[i]*idle < least*least*profit {
				rates[i] = 0
			}
			rates[i] = max(rates[i], smallest)
		}
		rates[last] = max(rates[last], least*underCosts[i]*row.Amount.Mean())
	}
	floats.Scale(1+spare, rates)
	return rates
}

// under returns the problem in which each group keeps at least floor per unit
// of area after paying a tariff, which covers the costs. The groups' rows follow
// the model's own, and an objective with a level follows for each charge.
func (m *model) under(rates tariff, floor float64, request solver.Request) (*solver.Problem, solver.Request) {
	p, levels := m.editable(), map[int]float64{}
	maps.Copy(levels, request.Levels)
	request.Levels = levels
	charges, byLand := make([]float64, len(m.Crops)), 0.0
	if rates != nil {
		overCosts, underCosts := m.costs(Profit)
		idle := make([]float64, len(m.supplies))
		for i, row := range m.supplies {
			var covered solver.Objective
			switch {
			case math.IsInf(rates[i], 1):
				covered.Cost, idle[i] = m.Recourse[i].Use, overCosts[i]
			case rates[i] > 0:
				covered.Cost, covered.Overuse = m.everyone(row.Use, -rates[i]), make([]float64, len(m.supplies))
				covered.Overuse[i] = overCosts[i]
				for k, j := range row.Use.Index {
					charges[j] += rates[i] * row.Use.Coef[k]
				}
			}
			if len(covered.Cost.Index) > 0 {
				levels[len(p.Objectives)] = 0
			}
			p.Objectives = append(p.Objectives, covered)
		}
		if byLand = rates[len(m.supplies)]; byLand > 0 && slices.ContainsFunc(underCosts, func(cost float64) bool { return cost > 0 }) {
			levels[len(p.Objectives)] = byLand
		}
		p.Objectives = append(p.Objectives, solver.Objective{Overuse: idle, Underuse: underCosts})
	}
	for g, margin := range m.margins {
		kept := solver.Linear{Index: margin.Index, Coef: slices.Clone(margin.Coef)}
		floats.Sub(kept.Coef[:len(charges)], charges)
		p.Constraints = append(p.Constraints, solver.Constraint{Sum: kept, Min: floor*m.holding(g) + byLand*m.landShare(g), Max: unlimited})
	}
	return p, request
}

// tariffSlopes returns factor × the gain, at a solution under a tariff, per
// unit of the logarithm of each charge. A higher one allows more cost, and
// leaves the members less.
func (m *model) tariffSlopes(rates tariff, s *solver.Solution, factor float64) []float64 {
	slopes := make([]float64, len(rates))
	for i, rate := range rates {
		if covered := s.LevelPrices[len(m.Objectives)+i]; rate > 0 && rate < unlimited {
			for g := range m.groups {
				base := m.landShare(g)
				if i < len(m.supplies) {
					base, _ = total(m.of(g, m.supplies[i].Use), s.X)
				}
				slopes[i] += factor * rate * base * (covered + s.ConstraintPrices[len(m.Constraints)+g])
			}
		}
	}
	return slopes
}

// foothold is a tariff that has a plan, with a value to be raised and its slopes.
type foothold struct {
	at     tariff
	value  float64
	slopes []float64
}

// climb returns the best tariff that it finds, or the first whose value is
// enough. Each charge moves uphill by a factor of its own, which grows until the
// slope turns and then shrinks, as in bisection. Only a failure at the start is an error.
func climb(ctx context.Context, start tariff, enough float64, try func(tariff) (foothold, error)) (foothold, error) {
	const (
		maxTries = 60
		settled  = 1e-7 // of the value: what the slopes say is left to gain
		longest  = 4    // step in a logarithm
	)
	best, err := try(start)
	if err != nil {
		return best, cmp.Or(ctx.Err(), ErrUncertified)
	}
	here, steps, turned := best, slices.Repeat([]float64{1}, len(start)), make([]bool, len(start))
	for range maxTries {
		next, left := slices.Clone(here.at), 0.0
		for i, slope := range here.slopes {
			// A charge that is near nothing shows little of what a large one would gain.
			if slope > 0 && !turned[i] {
				left = unlimited
			}
			if gain := math.Abs(slope) * steps[i]; slope > 0 || gain > settled*math.Abs(best.value) {
				next[i], left = next[i]*math.Exp(math.Copysign(steps[i], slope)), left+gain
			}
		}
		if best.value >= enough || left <= settled*math.Abs(best.value) {
			break
		}
		there, err := try(next)
		if ctx.Err() != nil {
			return best, ctx.Err()
		}
		for i := range steps {
			switch {
			case err != nil:
				steps[i], turned[i] = steps[i]/3, true
			case here.slopes[i]*there.slopes[i] < 0 || there.slopes[i] == 0:
				steps[i], turned[i] = steps[i]/2, true
			case !turned[i]:
				steps[i] = min(2*steps[i], longest)
			}
		}
		if err == nil {
			here = there
		}
		if here.value > best.value {
			best = here
		}
	}
	return best, nil
}
