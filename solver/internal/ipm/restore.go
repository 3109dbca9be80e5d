package ipm

import (
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// restore completes a solution for the original program.
func (r *presolved) restore(sol *convex.Solution) {
	r.Tighten(sol.X)
	for _, relief := range r.relieved {
		row := r.original.Rows[relief.row]
		a := row.Coef[relief.term]
		value, _ := row.At(sol.X)
		sol.X[row.Index[relief.term]] += max(0, (row.Side(-a)-value)/a)
	}
	if len(r.relieved) > 0 {
		r.Tighten(sol.X)
	}
	if slices.Contains(r.idle, true) || slices.ContainsFunc(r.forced, func(f forcing) bool { return len(f.terms) > 0 }) {
		r.restorePrices(sol)
	}
}

// restorePrices gives each settled hinge its slope, and each forcing row the
// least price that keeps its columns where they are.
func (r *presolved) restorePrices(sol *convex.Solution) {
	reduced := make([]float64, len(r.Columns))
	charge := func(l convex.Linear, price float64) {
		for k, j := range l.Index {
			reduced[j] += price * l.Coef[k]
		}
	}
	for j, c := range r.Columns {
		reduced[j] = c.Cost
	}
	for i, price := range sol.RowPrice {
		if price != 0 {
			charge(r.Rows[i].Linear, price)
		}
	}
	for i, h := range r.Hinges {
		if r.idle[i] {
			sol.HingePrice[i] = max(0, reduced[h.Column]) * h.Law.At(h.Argument(sol.X)).Below
		}
		charge(h.Linear, sol.HingePrice[i])
	}
	for _, f := range slices.Backward(r.forced) {
		row, price := r.Rows[f.row], 0.0
		for _, k := range f.terms {
			price = max(price, -reduced[row.Index[k]]/(f.sign*row.Coef[k]))
			sol.Degenerate = true
		}
		sol.RowPrice[f.row] = f.sign * price
		charge(row.Linear, f.sign*price)
	}
}
