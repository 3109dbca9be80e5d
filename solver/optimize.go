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
	// usualSpread is the spread of the scale that all checks use.
	usualSpread = 100
)

// attempts are tried in turn. The first serves nearly always. The others are
// for a level at the very edge of what can be met, and for figures whose
// magnitudes mislead the scaling.
var attempts = []struct {
	spread float64
	ipm.Settings
}{
	{usualSpread, ipm.Settings{Proximal: 1e-8}},
	{usualSpread, ipm.Settings{Proximal: 1e-6, Cautious: true}},
	{1, ipm.Settings{Proximal: 1e-3, Cautious: true}},
	{1e6, ipm.Settings{Proximal: 1e-10, Cautious: true}},
	{usualSpread, ipm.Settings{Proximal: 1, Cautious: true}},
}

// optimum is a solution and what its check found.
type optimum struct {
	*convex.Solution
	program   *convex.Program
	scale     convex.Scale
	dual      convex.Dual
	magnitude float64 // of the cost
	err       float64 // the larger of the gap and the violation
}

// attempt solves p, or a slightly eased copy of it, and checks the answer
// against p.
func attempt(ctx context.Context, p, eased *convex.Program, scale convex.Scale, n int) (*optimum, error) {
	own := scale
	if attempts[n].spread != usualSpread || eased != p {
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
	if o.err = max((cost-o.dual.Bound)/o.magnitude, convex.Violation(p, scale, sol.X)); math.IsNaN(o.err) {
		o.err = math.Inf(1)
	}
	return o, nil
}

// optimize returns a checked optimum, or says why there is none.
func optimize(ctx context.Context, p *convex.Program) (*optimum, error) {
	scale := convex.Measure(p, usualSpread)
	best, err := attempt(ctx, p, p, scale, 0)
	if err != nil || best.err <= goodEnough {
		return best, err
	}

	eased := p
	if x, err := feasiblePoint(ctx, p); err == nil {
		eased = easeTo(p, x)
		if err := findRay(ctx, p, scale); err != nil {
			return nil, err
		}
	} else if !errors.Is(err, ErrUncertified) {
		return nil, err
	}
	for n := 1; n < len(attempts) && best.err > goodEnough; n++ {
		next, err := attempt(ctx, p, eased, scale, n)
		if err != nil {
			return nil, err
		}
		if next.err < best.err {
			best = next
		}
	}
	if best.err > maxViolation {
		return nil, ErrUncertified
	}
	return best, nil
}
