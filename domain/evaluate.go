package domain

import (
	"context"
	"errors"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

// typedTolerance lets areas that were typed to five digits keep to a limit that
// the exact ones just meet.
const typedTolerance = 2e-5

// Evaluate returns the plan with the given areas, Feasible or Infeasible, with
// the request's levels counted among its limits.
//
// A cooperative that is given only totals has them shared among its members in
// the most profitable way that their own limits allow or, if there is none, in
// proportion to their land.
//
// The stores carry what is best for profit. The error is [Problems], the context's
// or, only for a farm with stores, [ErrUncertified].
func Evaluate(ctx context.Context, f *Farm, r Request, p Planting) (*Plan, error) {
	start := time.Now()
	t, err := compile(f, r, p)
	if err != nil {
		return nil, err
	}
	r, t.language = r.Filled(), words.Asked(ctx)
	sown := map[string][]SownArea{}
	for _, area := range p.Sown {
		sown[area.Member] = append(sown[area.Member], area)
	}
	amounts, apart := [][]float64{t.spread(t.byItem(p.Areas, p.Activities), sown[""])}, len(p.Members)+len(p.MemberActivities) > 0
	if apart {
		amounts = make([][]float64, len(f.Members))
		for m, member := range f.Members {
			amounts[m] = t.spread(t.byItem(p.Members[member.Name], p.MemberActivities[member.Name]), sown[member.Name])
		}
	}
	if err := t.chooseSowings(ctx, amounts, r.Gamma.Value); err != nil {
		return nil, err
	}
	if t.cooperative() && !apart {
		if amounts, err = t.share(ctx, amounts[0], r.Gamma.Value); err != nil {
			return nil, err
		}
	}
	plan, err := t.plan(ctx, r, amounts, nil, typedTolerance)
	if err != nil {
		return nil, err
	}
	plan.Seconds = time.Since(start).Seconds()
	return plan, nil
}

func (t *table) byItem(areas, activities map[string]float64) []float64 {
	out := make([]float64, len(t.items))
	for j, it := range t.items[:t.firstSowing()] {
		if out[j] = areas[it.Name]; it.activity {
			out[j] = activities[it.Name]
		}
	}
	return out
}

// share divides total amounts among the members, within the guarantee if it can.
func (t *table) share(ctx context.Context, amounts []float64, gamma float64) ([][]float64, error) {
	m, request := newModel(t), solver.Request{Gamma: 1, Order: []int{profitIndex}}
	problems := []*solver.Problem{&m.Problem}
	if t.guaranteed() {
		flows, err := t.bestFlows(ctx, amounts, gamma)
		if err != nil {
			return nil, err
		}
		guaranteed, _ := m.under(t.tariffAt(amounts, t.outcome(amounts, 0, flows, gamma)), t.Guarantee.Value, request)
		problems = slices.Insert(problems, 0, guaranteed)
	}
	for _, problem := range problems {
		// Totals that were typed may be a hair too large, so a second try shares a
		// hair less and scales it back.
		for _, part := range []float64{1, 1 - typedTolerance/2} {
			s, err := solver.Solve(ctx, m.withTotals(*problem, amounts, part), request)
			if err == nil {
				floats.Scale(1/part, s.X)
				return m.amounts(s.X), nil
			}
			if !errors.Is(err, solver.ErrInfeasible) && !errors.Is(err, solver.ErrUncertified) {
				return nil, err
			}
		}
	}
	shares := make([][]float64, len(t.holders))
	for m, h := range t.holders {
		shares[m] = floats.ScaleTo(make([]float64, len(amounts)), h.landShare, amounts)
	}
	return shares, nil
}

// withTotals returns the problem with all that is shared replaced by a part of
// these total amounts, and the members' margins as its one objective.
func (m *model) withTotals(p solver.Problem, areas []float64, part float64) *solver.Problem {
	p.Constraints = slices.Clone(p.Constraints)
	for _, row := range m.rows {
		if row.group == shared {
			p.Constraints[row.index].Min, p.Constraints[row.index].Max = -unlimited, unlimited
		}
	}
	p.Recourse, p.Objectives = nil, make([]solver.Objective, 1)
	for _, margin := range m.margins {
		cost, loss := &p.Objectives[0].Cost, negated(margin)
		cost.Index, cost.Coef = append(cost.Index, loss.Index...), append(cost.Coef, loss.Coef...)
	}
	for j, area := range areas {
		if !m.items[j].grows() { // or its sowings hold it
			p.Constraints = append(p.Constraints, solver.Constraint{Sum: m.cropTotal(j), Min: part * area, Max: part * area})
		}
	}
	return &p
}
