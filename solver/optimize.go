package solver

import (
	"context"
	"errors"
	"math"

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
	// firstLeeway keeps the first objective well within maxGap. tieLeeway lets
	// one that only breaks ties be up to 1e-5 short of its best.
	firstLeeway = 2
	tieLeeway   = 500
)

// attempts are tried in turn. The first serves nearly always. The others are
// for a level at the very edge of what can be met, and for figures whose
// magnitudes mislead the scaling.
var attempts = []struct {
	spread float64 // for convex.Measure
	margin float64 // for easeTo
	ipm.Settings
}{
	{convex.UsualSpread, 0, ipm.Settings{Proximal: 1e-8}},
	{convex.UsualSpread, 1e-11, ipm.Settings{Proximal: 1e-8, Precise: true}},
	{convex.UsualSpread, 5e-10, ipm.Settings{Proximal: 1e-7, Precise: true, Cautious: true}},
	{1e6, 5e-10, ipm.Settings{Proximal: 1e-10, Precise: true, Cautious: true}},
	{1, 5e-10, ipm.Settings{Proximal: 1e-8, Precise: true, Cautious: true}},
	{convex.UsualSpread, 8e-9, ipm.Settings{Proximal: 1e-6, Precise: true, Cautious: true}},
}

// optimum is a solution and what its check found.
type optimum struct {
	*convex.Solution
	program        *convex.Program
	scale          convex.Scale
	dual           convex.Dual
	magnitude      float64 // of the cost
	gap, violation float64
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
func attempt(ctx context.Context, p, eased *convex.Program, scale convex.Scale, n int) (*optimum, error) {
	own := scale
	if attempts[n].spread != convex.UsualSpread {
		own = convex.Measure(eased, attempts[n].spread)
	}
	sol, err := ipm.Solve(ctx, eased, own, attempts[n].Settings)
	if err != nil {
		return nil, err
	}
	p.Tighten(sol.X)
	o := &optimum{Solution: sol, program: p, scale: scale, dual: convex.Price(p, scale, sol)}
	var cost float64
	cost, o.magnitude = convex.Cost(p, scale, sol.X)
	o.gap, o.violation = (cost-o.dual.Bound)/o.magnitude, convex.Violation(p, scale, sol.X)
	return o, nil
}

// optimize returns a checked optimum, or says why there is none. Its gap may be
// leeway times as large as its violation.
func optimize(ctx context.Context, p *convex.Program, scale convex.Scale, leeway float64) (*optimum, error) {
	best, err := attempt(ctx, p, p, scale, 0)
	if err != nil || best.err(leeway) <= goodEnough {
		return best, err
	}

	feasible := best.X
	if !(best.violation <= convex.Rounding) {
		if feasible, err = feasiblePoint(ctx, p, scale); err != nil && !errors.Is(err, ErrUncertified) {
			return nil, err
		}
	}
	for n := 1; n < len(attempts) && best.err(leeway) > goodEnough; n++ {
		eased := p
		if feasible != nil {
			eased = easeTo(p, scale, feasible, attempts[n].margin)
		}
		next, err := attempt(ctx, p, eased, scale, n)
		if err != nil {
			return nil, err
		}
		if next.err(leeway) < best.err(leeway) {
			best = next
		}
		if n == 1 && best.err(leeway) > maxViolation {
			if err := findRay(ctx, p, scale); err != nil {
				return nil, err
			}
		}
	}
	if best.err(leeway) > maxViolation {
		return nil, ErrUncertified
	}
	return best, nil
}
