package solver

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
)

const (
	// wholeWithin is how far from a whole number a value may be without being branched on.
	wholeWithin = 1e-7
	// sameValue is the relative difference below which two values of an objective tie.
	sameValue = 2e-8
	// maxNodes is where the search gives up, so that it never seems to hang.
	maxNodes = 20_000
)

// node is a problem with narrower bounds, and the solution of its relaxation.
type node struct {
	variables []Variable
	*Solution
	borrowed bool // the solution is its parent's, since its own failed the check
}

// search is branch and bound. A relaxation's solution, ties broken, is at least
// as good in the order of the objectives as any whole one beneath it. So nodes
// are compared in that order, and the answer is Pareto optimal among whole ones.
type search struct {
	problem *Problem
	request Request
	open    []node // the most promising last
	best    *Solution
	bound   float64 // the least first objective of the nodes that were dropped for a tie
	solves  int
}

func branch(ctx context.Context, p *Problem, r Request) (*Solution, error) {
	root := slices.Clone(p.Variables)
	for j, v := range root {
		if v.Whole {
			root[j].Min, root[j].Max = math.Ceil(v.Min), math.Floor(v.Max)
		}
		if root[j].Min > root[j].Max {
			return nil, ErrInfeasible
		}
	}
	s := &search{problem: p, request: r, bound: math.Inf(1)}
	err := s.add(ctx, root, nil)
	for ; err == nil && len(s.open) > 0; err = s.expand(ctx) {
		if s.solves > maxNodes {
			return nil, ErrUncertified
		}
	}
	if err != nil || s.best == nil {
		return nil, cmp.Or(err, ErrInfeasible)
	}
	if len(r.Order) > 0 {
		if value := s.best.Values[r.Order[0]]; s.bound < value {
			s.best.Gap = max(s.best.Gap, (value-s.bound)/max(math.Abs(value), math.Abs(s.bound)))
		}
	}
	return s.best, nil
}

// compare orders two solutions by the objectives in turn.
func (s *search) compare(a, b *Solution) int {
	for _, l := range s.request.Order {
		if x, y := a.Values[l], b.Values[l]; math.Abs(x-y) > sameValue*max(math.Abs(x), math.Abs(y)) {
			return cmp.Compare(x, y)
		}
	}
	return 0
}

// solve returns nil for bounds that leave no feasible point.
func (s *search) solve(ctx context.Context, variables []Variable) (*Solution, error) {
	p := *s.problem
	p.Variables = variables
	s.solves++
	solution, err := relax(ctx, &p, s.request)
	if errors.Is(err, ErrInfeasible) {
		return nil, nil
	}
	return solution, err
}

func (s *search) add(ctx context.Context, variables []Variable, parent *Solution) error {
	solution, err := s.solve(ctx, variables)
	borrowed := errors.Is(err, ErrUncertified) && parent != nil
	if borrowed {
		solution, err = parent, nil
	}
	if solution != nil {
		s.open = append(s.open, node{variables, solution, borrowed})
	}
	return err
}

// expand takes the last node. If all its whole variables are whole, it is a
// candidate once they are fixed. Otherwise it is split.
func (s *search) expand(ctx context.Context) error {
	n := s.open[len(s.open)-1]
	s.open = s.open[:len(s.open)-1]
	if s.best != nil && s.compare(n.Solution, s.best) >= 0 {
		if len(s.request.Order) > 0 {
			s.bound = min(s.bound, n.Values[s.request.Order[0]])
		}
		return nil
	}
	if n.borrowed {
		j := slices.IndexFunc(n.variables, func(v Variable) bool { return v.Whole && v.Min < v.Max })
		if j < 0 {
			return ErrUncertified
		}
		return s.split(ctx, n, j, max(n.variables[j].Min, min(math.Floor(n.X[j]), n.variables[j].Max-1)))
	}
	fixed, broken, farthest := slices.Clone(n.variables), -1, 0.0
	for j, v := range n.variables {
		if nearest := math.Round(n.X[j]); v.Whole {
			fixed[j].Min, fixed[j].Max = nearest, nearest
			if off := math.Abs(n.X[j] - nearest); off > farthest {
				broken, farthest = j, off
			}
		}
	}
	if farthest <= wholeWithin {
		whole, err := s.solve(ctx, fixed)
		if whole != nil && (s.best == nil || s.compare(whole, s.best) < 0) {
			s.best = whole
		}
		if err != nil || whole != nil || broken < 0 {
			return err
		}
	}
	return s.split(ctx, n, broken, math.Floor(n.X[broken]))
}

// split adds the nodes with variable j up to a whole number and above it, the better last.
func (s *search) split(ctx context.Context, n node, j int, upTo float64) error {
	below, above, first := slices.Clone(n.variables), slices.Clone(n.variables), len(s.open)
	below[j].Max, above[j].Min = upTo, upTo+1
	for _, child := range [][]Variable{above, below} {
		if err := s.add(ctx, child, n.Solution); err != nil {
			return err
		}
	}
	slices.SortStableFunc(s.open[first:], func(a, b node) int { return s.compare(b.Solution, a.Solution) })
	return nil
}
