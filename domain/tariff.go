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
// covers [outcome.rest], and the supplies that nobody uses, whose rate is +Inf.
//
// The rates depend on everyone's use, so a floor on what members keep is not
// convex. Under a fixed tariff, which must cover the costs, it is.
type tariff []float64

// tariffAt returns the tariff that just covers the costs of the total amounts.
func (t *table) tariffAt(amounts []float64, o outcome) tariff {
	rates, last := make(tariff, len(t.takes)+1), len(t.takes)
	rates[last] = o.rest
	for i, cost := range o.shortage {
		if use, _ := total(t.takes[i], amounts); use > 0 {
			rates[i] = cost / use
		} else if cost > 0 {
			rates[i], rates[last] = unlimited, rates[last]+cost
		}
	}
	return rates
}

// dues returns what a holder pays whatever it uses.
func (t *table) dues(h *holder, rates tariff) float64 {
	return h.landShare*(rates[len(t.takes)]+t.FixedCost.Value) + t.keptWorth()/float64(len(t.holders))
}

func (t *table) guaranteed() bool { return t.cooperative() && t.Guarantee.Set }

// net returns what member m keeps under a tariff, and reports a breach of the guarantee.
func (t *table) net(m int, u *Usage, rates tariff, report func(breach)) float64 {
	h := &t.holders[m]
	owed, amounts := t.dues(h, rates), u.amounts()
	for i, takes := range t.takes {
		use, _ := total(takes, amounts)
		owed += costed(use, rates[i])
	}
	if t.guaranteed() {
		compare(input{InFarm, 0, m, -1}, t.Guarantee.Value*h.holding, u.Margin-owed, math.Abs(u.Margin)+math.Abs(owed), report)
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
	last, profit := len(m.takes), slices.Max(m.largestProfit)
	idle := make([]float64, last)
	for k, at := range m.terms {
		overuse, _ := m.Recourse[k].Expected(0, 1)
		idle[at.supply] += at.over * overuse
		rates[last] = max(rates[last], least*at.under*m.Recourse[k].Amount.Mean())
	}
	for _, at := range m.terms {
		if i := at.supply; len(m.takes[i].Coef) > 0 && at.over > 0 {
			// A supply that nobody uses stays open if a trifle pays for its first drop.
			if math.IsInf(rates[i], 1) && idle[i] < least*least*profit {
				rates[i] = 0
			}
			rates[i] = max(rates[i], least*profit/slices.Max(m.takes[i].Coef))
		}
	}
	if len(m.Products) > 0 {
		rates[last] = max(rates[last], least*profit*m.holding(0))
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
	charges := make([]float64, len(m.items))
	if rates != nil {
		for i, takes := range m.takes {
			var covered solver.Objective
			switch {
			case math.IsInf(rates[i], 1):
				covered.Cost = m.everyone(takes, 1)
			case rates[i] > 0:
				covered.Cost = m.everyone(takes, -rates[i])
				covered.Overuse, _ = m.charges(func(at term) (float64, float64) { return m.meanOveruse(at, at.supply == i), 0 })
				for k, j := range takes.Index {
					charges[j] += rates[i] * takes.Coef[k]
				}
			}
			if len(covered.Cost.Index) > 0 {
				levels[len(p.Objectives)] = 0
			}
			p.Objectives = append(p.Objectives, covered)
		}
		rest := solver.Objective{Cost: joined(m.everyone(m.sumOf(m.credit), 1), negated(m.trade))}
		rest.Overuse, rest.Underuse = m.charges(func(at term) (float64, float64) {
			return m.meanOveruse(at, math.IsInf(rates[at.supply], 1)), m.weight(at.year) * at.under
		})
		if len(rest.Cost.Index) > 0 || floats.Sum(rest.Underuse) > 0 {
			levels[len(p.Objectives)] = rates[len(m.takes)] + m.keptWorth()
		}
		p.Objectives = append(p.Objectives, rest)
	}
	for g, margin := range m.margins {
		kept, least := solver.Linear{Index: margin.Index, Coef: slices.Clone(margin.Coef)}, floor*m.holding(g)
		if floats.Sub(kept.Coef[:len(charges)], charges); rates != nil {
			least += float64(len(m.groups[g])) * m.dues(&m.holders[m.groups[g][0]], rates)
		}
		p.Constraints = append(p.Constraints, solver.Constraint{Sum: kept, Min: least, Max: unlimited})
	}
	return p, request
}

// meanOveruse returns what a term's shortage costs the mean year's profit, if it is counted.
func (m *model) meanOveruse(at term, counted bool) float64 {
	if counted {
		return m.weight(at.year) * at.over
	}
	return 0
}

// sumOf returns the sum with these coefficients, by item.
func (t *table) sumOf(coefficients []float64) (sum solver.Linear) {
	for j, v := range coefficients {
		if v != 0 {
			sum.Index, sum.Coef = append(sum.Index, j), append(sum.Coef, v)
		}
	}
	return sum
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
				if i < len(m.takes) {
					base, _ = total(m.of(g, m.takes[i]), s.X)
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
