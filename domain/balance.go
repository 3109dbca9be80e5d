package domain

import (
	"cmp"
	"context"
	"maps"
	"math"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

// Balance returns a request that has a plan, and that gives up the same share of
// each objective's [Range] and as little as it can. With no levels, that is from
// the best of every objective: the plan is the Pareto-optimal one nearest to the
// ideal. With levels it is from those, and a request that can be met comes back
// as it is. The new levels are rounded to the easy side. Its errors are those of [Solve].
func Balance(ctx context.Context, f *Farm, r Request) (Request, error) {
	t, err := compile(f, r, Planting{})
	if err != nil {
		return r, err
	}
	m, r := newModel(t), r.Filled()
	ranges, plans, err := m.payoff(ctx, r.Gamma.Value)
	if err != nil {
		return r, err
	}
	wanted := r.Filled()
	for name, span := range ranges {
		if len(r.Levels) == 0 {
			wanted.Levels[name] = span.Best
		}
	}
	p, request := m.editable(), m.request(wanted)
	if top := plans[profitIndex]; m.guaranteed() {
		p, request = m.under(m.roomyFor(top), m.Guarantee.Value, request)
	}
	// One more variable is the share that each objective gives up.
	share, widths := len(p.Variables), map[string]float64{}
	p.Variables = append(p.Variables, solver.Variable{Max: unlimited, Block: m.commonBlock()})
	p.Objectives = append(append([]solver.Objective(nil), p.Objectives...), solver.Objective{Cost: with(solver.Linear{}, share, 1)})
	for name, level := range wanted.Levels {
		l := m.objectiveIndex(name)
		widths[name] = cmp.Or(math.Abs(ranges[name].Worst-ranges[name].Best), math.Abs(level), 1)
		p.Objectives[l].Cost = with(p.Objectives[l].Cost, share, -widths[name])
	}
	request.Order = []int{len(p.Objectives) - 1}
	s, err := solver.Solve(ctx, p, request)
	if err != nil {
		return r, cmp.Or(ctx.Err(), ErrUncertified)
	}
	if s.X[share] == 0 && len(r.Levels) > 0 {
		return r, nil
	}
	const room, digits = 1e-5, 4 // a level at the very edge is hard to certify
	for name, level := range maps.Clone(wanted.Levels) {
		sign := m.objectives[m.objectiveIndex(name)].Sense.sign()
		wanted.Levels[name] = sign * words.RoundUp(sign*level+(s.X[share]+room)*widths[name], digits)
	}
	delete(wanted.Levels, r.Optimize)
	return wanted, nil
}

// roomyFor returns a tariff under which a plan keeps to the guarantee.
func (m *model) roomyFor(p *Plan) tariff {
	if p.tariff != nil {
		return p.tariff
	}
	return m.roomy(p.owed)
}
