package solver

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/ipm"
)

const (
	// maxGap and maxViolation are the relative errors past which no answer is
	// given. The first is the documented promise.
	maxGap       = 1e-7
	maxViolation = 2e-8
	// goodEnough is the error at which no further attempt is made. It leaves
	// room for what breaking ties adds.
	goodEnough = 1e-9
	// tolerable is that error for a large program, whose attempts take long.
	tolerable = 1.5e-8
	// nearlyFeasible is the violation within which a point serves as a feasible one.
	// Past hopeless, no rounding is to blame.
	nearlyFeasible = 6e-9
	hopeless       = 1e-4
	// firstLeeway keeps the first objective within maxGap. tieLeeway lets
	// one that only breaks ties be up to 1e-5 short of its best.
	firstLeeway = 4.0
	tieLeeway   = 500.0
)

// optimum is a solution and what its check found.
type optimum struct {
	*convex.Solution
	program         *convex.Program
	scale           convex.Scale
	dual            convex.Dual
	cost, magnitude float64
	allowances      []float64 // see allowance
	gap, violation  float64
}

// err is the larger of the violation and the gap, the latter discounted.
func (o *optimum) err(leeway float64) float64 {
	if err := max(o.gap/leeway, o.violation); !math.IsNaN(err) {
		return err
	}
	return math.Inf(1)
}

// attempt solves p, or a slightly eased copy of it, and checks the answer
// against p.
func attempt(ctx context.Context, p, eased *convex.Program, scale convex.Scale, how try, leeway float64) (*optimum, error) {
	own := scale
	if how.spread > 0 {
		own = convex.Measure(eased, how.spread)
	} else if len(eased.Columns) > len(p.Columns) {
		own = convex.Scale{Size: append(slices.Clip(scale.Size), 1), Ceiling: append(slices.Clip(scale.Ceiling), 1)}
	}
	sol, err := ipm.Solve(ctx, eased, own, how.Settings)
	if err != nil {
		return nil, err
	}
	unrounded := sol.Unrounded
	sol.Unrounded = nil // which holds on to all of the iteration's memory
	check := func(sol *convex.Solution, bound float64) *optimum {
		if sol.X = sol.X[:len(p.Columns)]; eased != p {
			p.Tighten(sol.X)
		}
		o := &optimum{Solution: sol, program: p, scale: scale, dual: convex.Price(p, scale, sol)}
		o.cost, o.magnitude = convex.Cost(p, scale, sol.X)
		if o.dual.Bound += o.dual.Noise(); bound > o.dual.Bound {
			o.dual.Bound = bound
		}
		o.gap, o.violation = (o.cost-o.dual.Bound)/o.magnitude, convex.Violation(p, scale, sol.X)
		return o
	}
	o := check(sol, math.Inf(-1))
	if o.err(leeway) <= goodEnough || o.violation > hopeless || how.Answers != nil {
		return o, nil
	}
	if mended := *sol; o.violation > goodEnough {
		if mended.X = slices.Clone(sol.X); p.Mend(mended.X) {
			if next := check(&mended, o.dual.Bound); next.err(leeway) < o.err(leeway) {
				o = next
			}
		}
	}
	if o.err(leeway) <= goodEnough {
		return o, nil
	}
	// Many prices that all but vanish, as the good years' do, may add up to more than the gap
	// allows. And a level that is a hair from its best is met by a hair of a column.
	exact := check(unrounded(), o.dual.Bound)
	o.dual.Bound, o.gap = exact.dual.Bound, (o.cost-exact.dual.Bound)/o.magnitude
	if o.err(leeway) > nearlyFeasible && exact.err(leeway) < o.err(leeway)/2 {
		o.X, o.cost, o.gap, o.violation = exact.X, exact.cost, exact.gap, exact.violation
	}
	return o, nil
}

// optimize returns a checked optimum, or says why there is none. Its gap may be
// leeway times as large as its violation. A feasible point may be known.
func optimize(ctx context.Context, p *convex.Program, scale convex.Scale, leeway float64, feasible []float64) (*optimum, error) {
	tries, enough := retries(p)
	best, err := attempt(ctx, p, p, scale, usual, leeway)
	if err != nil || best.err(leeway) <= enough {
		return best, err
	}

	if feasible == nil && best.violation <= goodEnough {
		feasible = best.X
	} else if feasible == nil {
		if refutes(p, scale, best.Solution) {
			return nil, ErrInfeasible
		}
		if feasible, err = feasiblePoint(ctx, p, scale); err != nil && !errors.Is(err, ErrUncertified) {
			return nil, err
		}
	}
	for n := 0; n < len(tries) && best.err(leeway) > enough; n++ {
		if n == 0 && tries[n].fine > 0 && best.violation <= nearlyFeasible {
			tries[0], tries[1] = tries[1], tries[0] // a level that is met needs no fine as yet
		}
		if best, err = better(ctx, best, tries[n].variant(best, feasible), tries[n], leeway); err != nil {
			return nil, err
		}
		if enough = max(enough, 1.5*tries[n].margin); n == 0 && best.err(leeway) > maxViolation {
			if err := findRay(ctx, p, scale); err != nil {
				return nil, err
			}
		}
	}
	steep := slices.ContainsFunc(p.Hinges, func(h convex.Hinge) bool { return p.Columns[h.Column].Cost > 0 })
	for _, steepest := range steepnesses {
		for n := len(precise) - 1; n >= 0 && best.err(leeway) > maxViolation && steep; n-- {
			if best, err = better(ctx, best, blunt(p, steepest), precise[n], leeway); err != nil {
				return nil, err
			}
		}
	}
	if best.err(leeway) > maxViolation {
		return nil, ErrUncertified
	}
	return best, nil
}

// better makes an attempt on a variant of the program, and keeps the better answer.
func better(ctx context.Context, best *optimum, variant *convex.Program, how try, leeway float64) (*optimum, error) {
	next, err := attempt(ctx, best.program, variant, best.scale, how, leeway)
	if err == nil && !(next.err(leeway) < best.err(leeway)) {
		next = best
	}
	return next, err
}
