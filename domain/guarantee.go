package domain

import (
	"context"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver"
)

// WithGuarantee returns a copy of a cooperative in which each member's
// MinProfit is perArea × its [Farm.Holding].
func (f *Farm) WithGuarantee(perArea float64) *Farm {
	c := f.Clone()
	for m := range c.Members {
		c.Members[m].MinProfit = Some(tidy(perArea * c.Holding(c.Members[m])))
	}
	return c
}

// BestGuarantee returns the largest profit per unit of area that every member
// can be guaranteed under the request's levels, whatever their MinProfit is
// now. Its errors are those of [Solve].
func BestGuarantee(ctx context.Context, f *Farm, r Request) (float64, error) {
	t, err := compile(f, r, Planting{})
	if err != nil {
		return 0, err
	}
	if !slices.ContainsFunc(f.Members, func(m Member) bool { return f.Holding(m) > 0 }) {
		return 0, Problems{{Place: Place{Section: InMembers}, Message: "A guarantee needs members who have land. Add them first."}}
	}
	for m := range t.holders {
		t.holders[m].minProfit = Some(0)
	}
	m, r := newModel(t), r.Filled()
	p, rates := m.withRates()
	request := m.request(r)
	request.Order = []int{len(p.Objectives) - 1}

	// The total of the rates, each capped at the guarantee, is concave in that
	// cap and has the slope len(rates) until the first member falls short. So
	// Newton's method from above ends exactly there.
	const closeEnough, maxSteps = 1e-9, 60
	guarantee := math.Inf(1)
	for range maxSteps {
		s, err := solver.Solve(ctx, p, request)
		if err != nil {
			for h := range t.holders {
				t.holders[h].minProfit = Optional{}
			}
			return 0, newModel(t).diagnose(ctx, r, err)
		}
		least, most, slope := math.Inf(1), math.Inf(-1), 0.0
		for _, j := range rates {
			least, most, slope = min(least, s.X[j]), max(most, s.X[j]), slope-s.ReducedCosts[j]
		}
		if most-least <= closeEnough*math.Abs(most) {
			return tidy(least), nil
		}
		count, sum := float64(len(rates)), -s.Values[request.Order[0]]
		guarantee = min(guarantee, most-(count*most-sum)/(count-slope))
		for _, j := range rates {
			p.Variables[j].Max = guarantee
		}
	}
	return 0, ErrUncertified
}

// withRates returns the problem with each group's least profit replaced by a
// variable rate per unit of area, and a last objective that raises their total.
func (m *model) withRates() (p *solver.Problem, rates []int) {
	p = m.editable()
	for _, row := range m.rows {
		if row.section != InMembers {
			continue
		}
		c, area := &p.Constraints[row.index], m.Holding(m.Members[row.row])*float64(len(m.groups[row.group]))
		if area > 0 {
			rates = append(rates, len(p.Variables))
			c.Sum = with(c.Sum, len(p.Variables), -area)
			p.Variables = append(p.Variables, solver.Variable{Min: -unlimited, Max: unlimited, Block: row.group})
		}
	}
	p.Objectives = append(p.Objectives, solver.Objective{Cost: solver.Linear{Index: rates, Coef: slices.Repeat([]float64{-1}, len(rates))}})
	return p, rates
}
