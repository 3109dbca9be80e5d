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
	"context"
	"math"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// Settings vary the method, for another attempt at a hard program.
type Settings struct {
	// Proximal is the weight of the proximal term. More of it resolves nearly
	// dependent rows, and less of it nearly equal costs.
	Proximal float64
	// Cautious takes shorter steps, of one length in primal and dual.
	Cautious bool
	// Precise factors and solves to more digits, for a program whose feasible
	// points form a sliver.
	Precise bool
}

const (
	maxIterations = 200
	// patience is how many iterations may pass without progress.
	patience = 12
	// accuracy is the scaled residual and complementarity to stop at.
	accuracy = 2e-12
	// settled is an error that is not worth more than two idle iterations.
	settled = 1e-10
	// runaway is a multiple of the usual prices that only a program without a
	// feasible point reaches.
	runaway = 1e13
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
	it := newIterate(newForm(written, costScale, !settings.Precise || len(written.rows) > fewRows), settings)
	defer it.a.Close()

	best, idle := it.copyTo(nil), 0
	bestError, residual, merit := math.Inf(1), math.Inf(1), math.Inf(1)
	for range maxIterations {
		e := it.measure()
		if e.worst() < bestError {
			best, bestError = it.copyTo(best), e.worst()
		}
		if idle++; e.primal+e.dual < 0.8*residual {
			residual, idle = e.primal+e.dual, 0
		}
		if e.merit() < 0.8*merit {
			merit, idle = e.merit(), 0
		}
		if !(e.worst() > accuracy) || idle > patience || idle > 1 && bestError < settled || it.prices > runaway {
			break
		}
		if err := it.factor(ctx); err != nil {
			return nil, err
		}
		it.advance(e)
	}

	restored := func(rounded bool) *convex.Solution {
		sol := it.solution(best, len(p.Columns), len(p.Rows), rounded)
		reduced.restore(sol)
		return sol
	}
	sol := restored(true)
	sol.Unrounded = func() *convex.Solution { return restored(false) }
	return sol, ctx.Err()
}

// solution puts a point on the bounds that hold, zeroes the prices of the rows
// that do not if it is rounded, and undoes the scaling.
func (it *iterate) solution(at *point, columns, rows int, rounded bool) *convex.Solution {
	sol := &convex.Solution{
		X: make([]float64, columns), RowPrice: make([]float64, rows), HingePrice: make([]float64, len(it.useRow)),
		Degenerate: it.a.Dependent(it.blocks <= 1),
	}
	for j := range sol.X {
		c := it.columns[j]
		sol.X[j] = origin(c)
		if k := it.place[j]; k >= 0 {
			sol.X[j] = min(sol.X[j]+at.x[k]*it.size[j], c.Max)
		}
	}
	atLow, atHigh := make([]bool, len(at.x)), make([]bool, len(at.x))
	for k, bound := range it.bounds {
		t, z := at.t[k], at.z[k]
		if bound.sign > 0 {
			atLow[bound.column] = t < z || !rounded
		} else {
			atHigh[bound.column] = t < z || !rounded
		}
		j := it.source[bound.column]
		if j < 0 || j >= columns || t > snapRange || t > z && t > dust {
			continue
		}
		if sol.X[j] = it.columns[j].Min; bound.sign < 0 {
			sol.X[j] = it.columns[j].Max
		}
	}
	price := func(i int) float64 {
		if i < 0 || it.rowPlace[i] < 0 {
			return 0
		}
		r := it.rowPlace[i]
		y := at.y[r]
		if s := it.slack[r]; s >= 0 && !(y > 0 && atLow[s] || y < 0 && atHigh[s]) {
			return 0
		}
		return y * it.costScale / it.rowScale[r]
	}
	for i := range sol.RowPrice {
		sol.RowPrice[i] = price(i)
	}
	for i, row := range it.useRow {
		sol.HingePrice[i] = price(row)
	}
	return sol
}
