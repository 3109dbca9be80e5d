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
	// firstLeeway keeps the first objective well within maxGap. tieLeeway lets
	// one that only breaks ties be up to 1e-5 short of its best.
	firstLeeway = 2
	tieLeeway   = 500
)

// attempts are tried in turn. The first serves nearly always. The others are
// for the years that do not count, for a level at the very edge of what can be
// met, and for figures whose magnitudes mislead the scaling.
var attempts = []struct {
	spread   float64 // for convex.Measure
	margin   float64 // for easeTo
	tangents bool    // see byTangents
	ipm.Settings
}{
	{convex.UsualSpread, 0, false, ipm.Settings{Proximal: 1e-8}},
	{convex.UsualSpread, 1e-11, true, ipm.Settings{Proximal: 1e-8}},
	{convex.UsualSpread, 1e-11, false, ipm.Settings{Proximal: 1e-8, Precise: true}},
	{convex.UsualSpread, 5e-10, false, ipm.Settings{Proximal: 1e-7, Precise: true, Cautious: true}},
	{1e6, 5e-10, false, ipm.Settings{Proximal: 1e-10, Precise: true, Cautious: true}},
	{1, 5e-10, false, ipm.Settings{Proximal: 1e-8, Precise: true, Cautious: true}},
	{convex.UsualSpread, 8e-9, false, ipm.Settings{Proximal: 1e-6, Precise: true, Cautious: true}},
}

// suits reports whether attempt n is worth making. Tangents are for curved hinges
// that several rows share out among them, as years do.
func suits(p *convex.Program, n int) bool {
	const several = 3
	if !attempts[n].tangents || len(p.Hinges) < several {
		return !attempts[n].tangents
	}
	return slices.ContainsFunc(p.Hinges, func(h convex.Hinge) bool { return h.Law.Kinks() == nil && p.Columns[h.Column].Cost == 0 })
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
	check := func(sol *convex.Solution) *optimum {
		p.Tighten(sol.X)
		o := &optimum{Solution: sol, program: p, scale: scale, dual: convex.Price(p, scale, sol)}
		var cost float64
		cost, o.magnitude = convex.Cost(p, scale, sol.X)
		// Many prices that all but vanish, as the good years' do, may add up to more than the gap allows.
		if cost-o.dual.Bound > goodEnough*o.magnitude {
			if bound := convex.Price(p, scale, sol.Unrounded()).Bound; bound > o.dual.Bound {
				o.dual.Bound = bound
			}
		}
		sol.Unrounded = nil // which holds on to all of the iteration's memory
		o.gap, o.violation = (cost-o.dual.Bound)/o.magnitude, convex.Violation(p, scale, sol.X)
		return o
	}
	if attempts[n].tangents {
		return byTangents(ctx, eased, own, attempts[n].Settings, check)
	}
	sol, err := ipm.Solve(ctx, eased, own, attempts[n].Settings)
	if err != nil {
		return nil, err
	}
	return check(sol), nil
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
		if !suits(p, n) {
			continue
		}
		eased := p
		if feasible != nil {
			eased = easeTo(p, scale, feasible, attempts[n].margin)
		}
		if best, err = better(ctx, best, eased, n, leeway); err != nil {
			return nil, err
		}
		if attempts[n].tangents && best.err(tangentLeeway) <= goodEnough {
			break
		}
		if n == 2 && best.err(leeway) > maxViolation {
			if err := findRay(ctx, p, scale); err != nil {
				return nil, err
			}
		}
	}
	steep := slices.ContainsFunc(p.Hinges, func(h convex.Hinge) bool { return p.Columns[h.Column].Cost > 0 })
	for _, steepest := range steepnesses {
		for n := len(attempts) - 1; n >= 0 && best.err(leeway) > maxViolation && steep; n-- {
			if !suits(p, n) {
				continue
			}
			if best, err = better(ctx, best, blunt(p, steepest), n, leeway); err != nil {
				return nil, err
			}
		}
	}
	if best.err(leeway) > maxViolation {
		return nil, ErrUncertified
	}
	return best, nil
}

// better makes attempt n on a variant of the program, and keeps the better answer.
func better(ctx context.Context, best *optimum, variant *convex.Program, n int, leeway float64) (*optimum, error) {
	next, err := attempt(ctx, best.program, variant, best.scale, n)
	if err == nil && !(next.err(leeway) < best.err(leeway)) {
		next = best
	}
	return next, err
}

// steepnesses are tried in turn by blunt.
var steepnesses = []float64{30, 1e3, 1e5, 1e7, 1e9}

// blunt returns a program for a kink whose cost dwarfs all others, where the
// last digit of a use costs more than the gap allows. Each hinge comes a hair
// early, and costs at most steepest times what the rest does: any cost that
// stops the use at the kink gives the same point. No column may stray far past
// what would fill a hinge, or the iteration starts out there and stalls.
func blunt(p *convex.Program, steepest float64) *convex.Program {
	const hair, stray = 1e-9, 4 // of a use, and of a column's size
	blunted, rest, tight := p.Clone(), slices.Clone(p.Columns), convex.Measure(p, 1)
	for _, h := range p.Hinges {
		rest[h.Column].Cost = 0
	}
	most := steepest * convex.TypicalCost(rest, tight)
	for i, h := range p.Hinges {
		lowest, _ := h.Law.Quantile(1e-16, 1)
		if use := h.Largest(tight.Size); use > 0 {
			blunted.Hinges[i].Shift += hair * min(use, math.Abs(h.Law.Mean()), math.Abs(lowest))
			blunted.Columns[h.Column].Cost = min(p.Columns[h.Column].Cost, most/use)
		}
		for _, j := range h.Index {
			c := &blunted.Columns[j]
			c.Max = min(c.Max, c.Rest()+stray*tight.Size[j])
		}
	}
	return blunted
}
