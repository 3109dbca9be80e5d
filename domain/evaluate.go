package domain

import (
	"context"
	"errors"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"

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
// The error is [Problems] or the context's.
func Evaluate(ctx context.Context, f *Farm, r Request, p Planting) (*Plan, error) {
	start := time.Now()
	t, err := compile(f, r, p)
	if err != nil {
		return nil, err
	}
	areas := [][]float64{t.byCrop(p.Areas)}
	if len(p.Members) > 0 {
		areas = make([][]float64, len(f.Members))
		for m, member := range f.Members {
			areas[m] = t.byCrop(p.Members[member.Name])
		}
	} else if t.cooperative() {
		if areas, err = t.share(ctx, areas[0], r.Filled().Gamma.Value); err != nil {
			return nil, err
		}
	}
	plan := t.plan(r.Filled(), areas, typedTolerance)
	plan.Seconds = time.Since(start).Seconds()
	return plan, nil
}

func (t *table) byCrop(areas map[string]float64) []float64 {
	out := make([]float64, len(t.Crops))
	for j := range out {
		out[j] = areas[t.Crops[j].Name]
	}
	return out
}

// share divides total areas among the members, within the guarantee if it can.
func (t *table) share(ctx context.Context, areas []float64, gamma float64) ([][]float64, error) {
	m, request := newModel(t), solver.Request{Gamma: 1, Order: []int{profitIndex}}
	problems := []*solver.Problem{&m.Problem}
	if t.guaranteed() {
		guaranteed, _ := m.under(t.tariffAt(t.draws(areas), gamma), t.Guarantee.Value, request)
		problems = slices.Insert(problems, 0, guaranteed)
	}
	for _, problem := range problems {
		// Totals that were typed may be a hair too large, so a second try shares a
		// hair less and scales it back.
		for _, part := range []float64{1, 1 - typedTolerance/2} {
			s, err := solver.Solve(ctx, m.withTotals(*problem, areas, part), request)
			if err == nil {
				floats.Scale(1/part, s.X)
				return m.areas(s.X), nil
			}
			if !errors.Is(err, solver.ErrInfeasible) && !errors.Is(err, solver.ErrUncertified) {
				return nil, err
			}
		}
	}
	shares := make([][]float64, len(t.holders))
	for m, h := range t.holders {
		shares[m] = floats.ScaleTo(make([]float64, len(areas)), h.landShare, areas)
	}
	return shares, nil
}

// withTotals returns the problem with its shared limits replaced by a part of
// these total areas.
func (m *model) withTotals(p solver.Problem, areas []float64, part float64) *solver.Problem {
	p.Constraints = slices.Clone(p.Constraints)
	for _, row := range m.rows {
		if row.group == shared {
			p.Constraints[row.index].Min, p.Constraints[row.index].Max = -unlimited, unlimited
		}
	}
	for j, area := range areas {
		p.Constraints = append(p.Constraints, solver.Constraint{Sum: m.cropTotal(j), Min: part * area, Max: part * area})
	}
	return &p
}
