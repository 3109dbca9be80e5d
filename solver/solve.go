package solver

import (
	"context"
	"errors"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// Solution is a checked answer. Prices and slopes are those of the first
// objective's optimum, with any whole variables held where they are.
type Solution struct {
	X      []float64 // a variable at one of its bounds equals it exactly
	Values []float64 // of the objectives
	// Gap is the relative distance from the first objective's value to a lower
	// bound on it. It is at most 1e-7.
	Gap float64
	// GammaSlope is the rise per unit of γ. It may be +Inf.
	GammaSlope float64
	// LevelPrices is the fall per unit that each objective's level is raised,
	// ConstraintPrices the fall per unit that each constraint's bounds are, and
	// AmountPrices the fall per unit that each recourse row's amount is.
	LevelPrices, ConstraintPrices, AmountPrices []float64
	// ReducedCosts is the rise per unit that each variable's bounds are raised.
	ReducedCosts []float64
	// Degenerate is set when the optimum may have a kink in some of these inputs.
	// A price then lies between the two one-sided slopes, and a solve with that
	// input moved a little tells which is which. With several blocks, a kink
	// within one of them does not set it.
	Degenerate bool
}

// Solve minimizes the first objective of r.Order within the constraints and
// levels, and each further one among the solutions that tie so far, unless those are
// too thin a sliver for its answer to be checked. With an
// empty Order it returns any feasible point, and only X and Values are set.
//
// Its error wraps [ErrInvalid], or is [ErrInfeasible], an [*UnboundedError],
// [ErrUncertified] or the context's.
func Solve(ctx context.Context, p *Problem, r Request) (*Solution, error) {
	if err := p.validate(r); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(p.Variables, func(v Variable) bool { return v.Whole }) {
		return branch(ctx, p, r)
	}
	return relax(ctx, p, r)
}

// relax is [Solve] with no heed of whole numbers.
func relax(ctx context.Context, p *Problem, r Request) (*Solution, error) {
	m := newModel(p, r)
	scale := convex.Measure(m.program, convex.UsualSpread)
	if len(r.Order) == 0 {
		x, err := feasiblePoint(ctx, m.program, scale)
		if err != nil {
			return nil, err
		}
		return m.describe(p, x), nil
	}

	first, err := m.minimize(ctx, p, m.program, scale, r.Order[0], nil)
	if err != nil {
		return nil, err
	}
	turns, err := m.breakTies(ctx, p, first, r.Order[1:])
	if err != nil {
		return nil, err
	}
	for _, x := range slices.Backward(turns) {
		m.program.Tighten(x)
		s := m.describe(p, x)
		s.Gap = convex.Gap(m.program, scale, x, first.dual.Bound)
		if s.Gap <= maxGap && convex.Violation(m.program, scale, x) <= maxViolation {
			m.price(p, r.Gamma, first, s)
			return s, nil
		}
	}
	return nil, ErrUncertified
}

// minimize solves a program for one objective, which breaks a tie if a point of it is given.
func (m *model) minimize(ctx context.Context, p *Problem, program *convex.Program, scale convex.Scale, l int, tied []float64) (*optimum, error) {
	leeway := firstLeeway
	if tied != nil {
		leeway = tieLeeway
	}
	setCost(program, m.objectives[l])
	best, err := optimize(ctx, program, scale, leeway, tied)
	if unbounded := (*UnboundedError)(nil); errors.As(err, &unbounded) {
		unbounded.Objective, unbounded.Ray = l, unbounded.Ray[:len(p.Variables)]
	}
	return best, err
}

// breakTies minimizes each objective in turn over the optima of the last, and returns
// the first point and each turn's. One whose level binds is the same at all of those, and
// needs no turn. It stops at optima that are too thin a sliver to move in.
func (m *model) breakTies(ctx context.Context, p *Problem, last *optimum, order []int) ([][]float64, error) {
	turns := [][]float64{last.X}
	var face *convex.Program
	var along drift
	for _, l := range order {
		if last.binds(m.levels + l) {
			continue
		}
		if face == nil {
			face, along = last.face()
		}
		if !along.moves(m.objectives[l], last.scale.Size) {
			continue
		}
		next, err := m.minimize(ctx, p, face, last.scale, l, last.X)
		if errors.Is(err, ErrInfeasible) || errors.Is(err, ErrUncertified) {
			break
		} else if err != nil {
			return nil, err
		}
		last, face, turns = next, nil, append(turns, next.X)
	}
	return turns, nil
}

func (m *model) describe(p *Problem, x []float64) *Solution {
	s := &Solution{X: x[:len(p.Variables):len(p.Variables)], Values: make([]float64, len(m.objectives))}
	for l, objective := range m.objectives {
		s.Values[l], _ = objective.At(x)
	}
	return s
}

func (m *model) price(p *Problem, gamma float64, o *optimum, s *Solution) {
	s.Degenerate = o.Degenerate
	s.ConstraintPrices, s.ReducedCosts = make([]float64, len(p.Constraints)), make([]float64, len(p.Variables))
	s.LevelPrices, s.AmountPrices = make([]float64, len(p.Objectives)), make([]float64, len(p.Recourse))
	for i := range s.ConstraintPrices {
		if o.binds(i) {
			s.ConstraintPrices[i] = o.RowPrice[i]
		}
	}
	for j := range s.ReducedCosts {
		if o.pinned(j) {
			s.ReducedCosts[j] = o.dual.Reduced[j]
		}
	}
	for l := range s.LevelPrices {
		if o.binds(m.levels + l) {
			s.LevelPrices[l] = o.RowPrice[m.levels+l]
		}
	}
	for i, h := range m.hinges {
		s.AmountPrices[h.recourse] += h.sign * o.HingePrice[i]
		s.GammaSlope += h.side.cost(o.HingePrice[i], gamma)
	}
}
