package domain

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

const (
	// solvedTolerance is the relative amount by which an optimal plan may miss
	// a limit or a level.
	solvedTolerance = 5e-8
	// promisedGap is the most that an optimal plan's gap may be.
	promisedGap = 1e-7
	// nudge is the relative amount by which an input is eased to see the slope
	// on that side of a kink.
	nudge = 1e-6
	// smallProblem and smallRecourse are the most entries and recourse rows at which that is worth
	// a second solve. A larger problem has so many kinks that the slopes beside each hardly differ.
	smallProblem, smallRecourse = 50_000, 1000
)

// Solve returns the plan that is best in the request's objective while the
// others keep to their levels. Among plans that tie, it takes the best in
// profit, then labor, then each goal, then bad-year profit, so the plan is
// Pareto optimal. The farm's own Request is not used.
//
// A [Farm.Guarantee] that binds is not convex. The plan then keeps to it, and is
// the best for the members' shares of the costs that a local search has found.
//
// The error is [Problems], a [*NoPlanError], [ErrUncertified] or the context's.
func Solve(ctx context.Context, f *Farm, r Request) (*Plan, error) {
	start := time.Now()
	t, err := compile(f, r, Planting{})
	if err != nil {
		return nil, err
	}
	p, err := newModel(t).solve(ctx, r.Filled())
	if err != nil {
		return nil, err
	}
	p.Seconds = time.Since(start).Seconds()
	return p, nil
}

// solve is Solve for a filled request. Ties go first to the objectives in then.
func (m *model) solve(ctx context.Context, r Request, then ...string) (*Plan, error) {
	start, request := time.Now(), m.request(r, then...)
	s, err := solver.Solve(ctx, &m.Problem, request)
	if err != nil {
		return nil, m.diagnose(ctx, r, err)
	}
	problem := &m.Problem
	p, err := m.planAt(ctx, r, s)
	if err == nil && m.guaranteed() && p.Status != Feasible {
		var best tariff
		if best, err = m.guaranteeTariff(ctx, r, p); err != nil {
			return nil, err
		}
		problem, request = m.under(best, m.Guarantee.Value, request)
		if s, err = solver.Solve(ctx, problem, request); err != nil {
			return nil, cmp.Or(ctx.Err(), ErrUncertified)
		}
		if p, err = m.planAt(ctx, r, s); err == nil {
			p.tariff = best
		}
	}
	if err != nil || p.Status != Feasible {
		return nil, cmp.Or(err, ErrUncertified)
	}
	p.Status, p.GammaSlope = Optimal, m.inOwnSense(r.Optimize, s.GammaSlope)
	p.Tradeoffs = make(map[string]float64, len(r.Levels))
	for name := range r.Levels {
		l := m.objectiveIndex(name)
		price := s.LevelPrices[l]
		if price > 0 && s.Degenerate && m.entries() <= smallProblem && len(m.Recourse) <= smallRecourse {
			eased := request
			eased.Levels = maps.Clone(request.Levels)
			eased.Levels[l] += nudge * max(math.Abs(request.Levels[l]), m.gross(l, m.usualAreas(p)))
			if beside := m.probe(ctx, problem, eased); beside != nil {
				price = beside.LevelPrices[l]
			}
		}
		p.Tradeoffs[name] = m.inOwnSense(r.Optimize, -price*m.objectives[l].Sense.sign())
	}
	p.prices, p.Seconds = s, time.Since(start).Seconds()
	return p, ctx.Err()
}

// planAt returns the plan of a solution, without its dust if that costs no more than the gap has to spare.
func (m *model) planAt(ctx context.Context, r Request, s *solver.Solution) (*Plan, error) {
	amounts, flows := m.amounts(s.X), m.flowsAt(s.X)
	p, err := m.plan(ctx, r, amounts, flows, solvedTolerance)
	if err != nil {
		return nil, err
	}
	p.Gap = s.Gap
	if swept := m.withoutDust(amounts); swept != nil {
		clean, err := m.plan(ctx, r, swept, flows, solvedTolerance)
		if err != nil {
			return nil, err
		}
		value := p.Objectives[r.Optimize]
		lost := max(0, m.inOwnSense(r.Optimize, clean.Objectives[r.Optimize]-value))
		if clean.Gap = s.Gap + costed(lost, 1/math.Abs(value)); clean.Status == Feasible && clean.Gap <= promisedGap {
			return clean, nil
		}
	}
	return p, nil
}

// withoutDust returns the amounts with 0 for each that is next to nothing, or nil if none is.
// Two sowing dates that all but tie can leave such an amount.
func (t *table) withoutDust(amounts [][]float64) (swept [][]float64) {
	const dust = 3e-7 // of a holder's largest amount
	for h, own := range amounts {
		least := dust * slices.Max(own)
		for j, amount := range own {
			if amount == 0 || amount >= least || t.holders[h].minArea[j] > 0 {
				continue
			}
			if swept == nil {
				swept = names(amounts, slices.Clone)
			}
			swept[h][j] = 0
			t.addUp(swept[h])
		}
	}
	return swept
}

// probe solves for the first objective alone, and returns nil if that fails.
func (m *model) probe(ctx context.Context, p *solver.Problem, r solver.Request) *solver.Solution {
	r.Order = r.Order[:1]
	s, _ := solver.Solve(ctx, p, r)
	return s
}

// usualAreas gives each crop an area of the magnitude that this farm plants.
func (t *table) usualAreas(p *Plan) []float64 {
	usual := slices.Max(append(slices.Clip(p.Areas), 0))
	if land := t.holders[0].land; usual == 0 && len(land) > 0 {
		usual = slices.Max(land)
	}
	if usual == 0 {
		usual = 1
	}
	amounts := slices.Repeat([]float64{usual}, len(t.items))
	for k, amount := range p.Activities {
		amounts[len(t.Crops)+k] = cmp.Or(amount, 1)
	}
	return amounts
}

// diagnose puts the solver's error in the user's words.
func (m *model) diagnose(ctx context.Context, r Request, err error) error {
	var unbounded *solver.UnboundedError
	switch {
	case errors.Is(err, solver.ErrInfeasible):
		return m.conflict(ctx, r)
	case errors.As(err, &unbounded):
		return m.unbounded(unbounded)
	case errors.Is(err, solver.ErrUncertified):
		return ErrUncertified
	}
	return err
}

func (m *model) unbounded(cause *solver.UnboundedError) error {
	const part = 1e-6 // of the ray's longest step, for a crop to be on it
	growth := make([]float64, m.firstSowing())
	for _, first := range m.first {
		for j := range growth {
			growth[j] += cause.Ray[first+j]
		}
	}
	e := &NoPlanError{Unbounded: true}
	var crops, activities []string
	for j, step := range growth {
		it, cause := &m.items[j], words.Message("Nothing limits the area of {name}.")
		switch {
		case step <= part*slices.Max(growth):
			continue
		case it.activity:
			activities, cause = append(activities, it.Name), "Nothing limits the amount of {name}."
		default:
			crops = append(crops, it.Name)
		}
		e.Causes = append(e.Causes, Problem{Place: m.itemPlace(j, "max_area", ""), Message: words.Say(cause, words.With{"name": it.Name})})
	}
	if len(activities) > 0 {
		e.Message = words.Say("No plan is best. Nothing limits {names}, so {objective} can be improved without end. Enter the most that there can be.",
			words.With{"names": list(append(activities, crops...)), "objective": spoken(m.objectives[cause.Objective].Name)})
		return e
	}
	e.Message = words.Count(len(crops),
		"No plan is best. Nothing limits the area of {crops}, so {objective} can be improved without end. Give it the land that it takes, or a maximum area.|"+
			"No plan is best. Nothing limits the area of {crops}, so {objective} can be improved without end. Give each the land that it takes, or a maximum area.",
		words.With{"crops": list(crops), "objective": spoken(m.objectives[cause.Objective].Name)})
	return e
}
