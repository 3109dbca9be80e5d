// Package ipm solves a convex.Program by a primal-dual interior-point method
// with Mehrotra's predictor and corrector.
//
// A small proximal term keeps the linear systems solvable however close the
// iterates come to their bounds. So the method can run on until it is plain
// which bounds hold, and the point can then be put exactly on them.
//
// It promises nothing. Whatever it returns must be checked with package convex,
// which is also how an infeasible or unbounded program shows.
package ipm

import (
	"cmp"
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// Settings vary the method, for another attempt at a hard program.
type Settings struct {
	// Proximal is the weight of the proximal term. More of it resolves nearly
	// dependent rows, and less of it nearly equal costs.
	Proximal float64
	// Lagging lets a few blocks take less of a step than the others, for as long as that brings progress.
	Lagging bool
	// Cautious takes shorter steps, of one length in primal and dual.
	Cautious bool
	// Precise factors and solves to more digits, for a program whose feasible
	// points form a sliver.
	Precise bool
	// Refined only solves to more digits, and only towards the end.
	Refined bool
	// Answers, if set, is for a program with no cost below 0, of which it is asked only whether
	// the least is 0. The iteration shows it each point that may tell, and ends at one that does.
	Answers func(*convex.Solution) bool
}

const (
	maxIterations = 200
	// patience is how many iterations may pass without progress.
	patience = 12
	// lagPatience is how many may before no block lags any more.
	lagPatience = 3
	// accuracy is the scaled residual and complementarity to stop at.
	accuracy = 2e-12
	// settled is an error that is not worth more than two idle iterations.
	settled = 1e-10
	// spent is the mean t·z below which the steps have nothing left to trade for a residual.
	spent = 1e-18
	// promising is the error from which the best point is kept, in case the later ones are worse.
	promising = 1e-2
	// fewRows is how many rows may all be links, for a precise attempt: a border costs digits.
	fewRows = 300
	// snapRange is the scaled distance from which a point is put on a bound
	// whose price exceeds that distance; dust is the one from which it always is.
	snapRange = 1e-8
	dust      = 1e-11
)

// Solve returns the best point that it reaches. Its only error is the context's.
func Solve(ctx context.Context, p *convex.Program, s convex.Scale, settings Settings) (*convex.Solution, error) {
	reduced := presolve(p)
	costScale := convex.TypicalCost(reduced.Columns, s)
	written := expand(reduced, s)
	it := newIterate(newForm(written, costScale, !settings.Precise || len(written.rows) > fewRows, !settings.Precise), settings)
	defer it.a.Close()
	restored := func(at *point, rounded bool) *convex.Solution {
		sol := it.solution(at, len(p.Columns), len(p.Rows), rounded)
		reduced.restore(sol)
		return sol
	}
	best, err := it.run(ctx, func(e errors) bool {
		return settings.Answers != nil && it.mayTell(e) && settings.Answers(restored(&it.point, false))
	})
	if err != nil {
		return nil, err
	}
	sol := restored(best, true)
	sol.Degenerate = it.a.Dependent(it.blocks <= 1) || sol.Degenerate
	sol.Unrounded = func() *convex.Solution { return restored(best, false) }
	return sol, ctx.Err()
}

// run iterates, and returns the best point.
func (it *iterate) run(ctx context.Context, answered func(errors) bool) (*point, error) {
	var best *point
	before, startPrices := errors{dual: math.Inf(1)}, 0.0
	idle, bestError, records := 0, promising, errors{primal: math.Inf(1)}.progress()
	for range maxIterations {
		e := it.measure()
		if e.worst() <= accuracy || it.creeping(e, before) || answered(e) {
			return &it.point, nil
		}
		before, startPrices = e, cmp.Or(startPrices, it.prices)
		if e.worst() < bestError {
			best, bestError = it.copyTo(best), e.worst()
		}
		idle++
		for k, measure := range e.progress() {
			if measure < 0.8*records[k] {
				records[k], idle = measure, 0
			}
		}
		it.Lagging = it.Lagging && idle < lagPatience
		if math.IsNaN(e.worst()) || idle > patience || idle > 1 && (bestError < settled || e.mean < spent) || it.ranAway(e, startPrices) {
			break
		}
		if err := it.factor(ctx); err != nil {
			return nil, err
		}
		it.advance()
	}
	return cmp.Or(best, &it.point), nil
}

// ranAway reports whether the prices have grown as they do only for a program without a feasible point.
func (it *iterate) ranAway(e errors, start float64) bool {
	const surely, likely, farOff = 1e13, 1e6, 1e-4
	return it.prices > surely || it.prices > likely*start && e.primal > farOff
}

// mayTell reports whether the cost looks to be bound for 0, or clear of it.
func (it *iterate) mayTell(e errors) bool {
	const small = 1e-3
	cost := floats.Dot(it.c, it.x[:len(it.c)])
	return e.primal < small && cost < small || e.dual < small && it.mean*it.weights < cost
}

// creeping reports whether all that is left to gain is in the far tails of laws, and comes slowly. That is so
// for a store in a wet year, and for sowing dates that differ only in a chance of one in a billion of running short.
func (it *iterate) creeping(e, before errors) bool {
	const negligible, slowly = 1e-9, 0.1
	if it.Precise || it.Refined || len(it.curves) == 0 || e.dual > negligible || e.dual < slowly*before.dual {
		return false
	}
	return max(e.primal, e.curves, e.undecided) <= accuracy ||
		max(e.primal, e.mean) <= accuracy && e.curves < 10*negligible && e.mean > slowly*before.mean
}

// solution undoes the scaling of a point. If it is rounded, the point is put on
// the bounds that hold, and the rows that do not have no price.
func (it *iterate) solution(at *point, columns, rows int, rounded bool) *convex.Solution {
	sol := &convex.Solution{X: make([]float64, columns), RowPrice: make([]float64, rows), HingePrice: make([]float64, len(it.useRow))}
	for j := range sol.X {
		c := &it.columns[j]
		sol.X[j] = origin(c)
		if k := it.place[j]; k != none {
			sol.X[j] = min(sol.X[j]+at.x[k]*it.size[j], c.Max)
		}
	}
	atLow, atHigh := make([]bool, len(it.c)), make([]bool, len(it.c))
	it.eachRun(func(_ *part, r run) {
		holds, bounds := atLow[r.from:], at.bounds(r)
		if r.sign < 0 {
			holds = atHigh[r.from:]
		}
		for k, t := range bounds.T {
			holds[k] = t < bounds.Z[k] || !rounded
			j := int(it.source[r.from+k])
			if !rounded || j == none || j >= columns || t > snapRange || t > bounds.Z[k] && t > dust {
				continue
			}
			if sol.X[j] = it.columns[j].Min; r.sign < 0 {
				sol.X[j] = it.columns[j].Max
			}
		}
	})
	price := func(i int32) float64 {
		if i == none || it.rowPlace[i] == none {
			return 0
		}
		r := it.rowPlace[i]
		y := at.y[r]
		if s := it.slack[r]; s != none && !(y > 0 && atLow[s] || y < 0 && atHigh[s]) {
			return 0
		}
		return y * it.costScale / it.rowScale[r]
	}
	for i := range sol.RowPrice {
		sol.RowPrice[i] = price(int32(i))
	}
	for i, row := range it.useRow {
		sol.HingePrice[i] = price(row)
	}
	return sol
}
