package ipm

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// presolved is a program without the parts that would leave it no interior or
// no bounded optimum. Indices stay as they were: a settled column is fixed, and
// a settled side of a row is infinite.
type presolved struct {
	*convex.Program
	original *convex.Program
	idle     []bool // by hinge: its value is fixed, or costs nothing
	forced   []forcing
	relieved []relief
}

// forcing is a side of a row that holds only with its columns at their bounds.
type forcing struct {
	row   int
	sign  float64
	terms []int // the terms whose columns it fixed
}

// relief is a row that one of its columns can satisfy at no cost.
type relief struct{ row, term int }

func presolve(p *convex.Program) *presolved {
	r := &presolved{Program: p.Clone(), original: p, idle: make([]bool, len(p.Hinges))}
	for changed := true; changed; {
		changed = r.settleHinges()
		for i := range r.Rows {
			changed = r.settleRow(i) || changed
		}
	}
	r.relieve()
	return r
}

func live(row convex.Row) bool { return !math.IsInf(row.Min, -1) || !math.IsInf(row.Max, 1) }

func drop(row *convex.Row) { row.Min, row.Max = math.Inf(-1), math.Inf(1) }

func (r *presolved) fix(j int, value float64) { r.Columns[j].Min, r.Columns[j].Max = value, value }

func (r *presolved) settleHinges() (changed bool) {
	for i, h := range r.Hinges {
		if r.idle[i] || slices.ContainsFunc(h.Index, func(j int) bool { return !r.Columns[j].Fixed() }) {
			continue
		}
		use, _ := convex.Least(h.Linear, 1, r.Columns)
		r.fix(h.Column, h.Law.At(use+h.Shift).Excess)
		r.idle[i], changed = true, true
	}
	return changed
}

// settleRow drops the sides that cannot be broken, and fixes the columns of one
// that leaves no room. A row that cannot hold at all is left to the check.
func (r *presolved) settleRow(i int) (fixed bool) {
	row := &r.Rows[i]
	for _, sign := range convex.Signs {
		side := sign * row.Side(sign)
		if math.IsInf(side, 1) {
			continue
		}
		if least, gross := convex.Least(row.Linear, sign, r.Columns); least+convex.Rounding*gross >= side && !r.Hinged(*row) {
			return r.force(i, sign)
		}
		if least, _ := convex.Least(row.Linear, -sign, r.Columns); -least <= side {
			if sign > 0 {
				row.Max = math.Inf(1)
			} else {
				row.Min = math.Inf(-1)
			}
		}
	}
	return false
}

func (r *presolved) force(i int, sign float64) (fixed bool) {
	row, f := &r.Rows[i], forcing{row: i, sign: sign}
	for k, j := range row.Index {
		if c := r.Columns[j]; !c.Fixed() && row.Coef[k] != 0 {
			f.terms = append(f.terms, k)
			if sign*row.Coef[k] > 0 {
				r.fix(j, c.Min)
			} else {
				r.fix(j, c.Max)
			}
		}
	}
	drop(row)
	r.forced = append(r.forced, f)
	return len(f.terms) > 0
}

// relieve drops the rows and hinges that a costless column can satisfy by
// growing, and then fixes each costless column that appears in no row.
func (r *presolved) relieve() {
	const resisted, present = 1, 2
	state := make([]uint8, len(r.Columns))
	mark := func(row convex.Row) {
		for k, j := range row.Index {
			state[j] |= present
			if !math.IsInf(row.Side(row.Coef[k]), 0) {
				state[j] |= resisted
			}
		}
	}
	survey := func() {
		clear(state)
		for _, row := range r.Rows {
			if live(row) {
				mark(row)
			}
		}
		for i, h := range r.Hinges {
			if !r.idle[i] {
				mark(convex.Row{Linear: h.Linear})
				state[h.Column] |= present
			}
		}
	}
	free := func(j int) bool {
		return state[j]&resisted == 0 && r.Columns[j].Cost == 0 && math.IsInf(r.Columns[j].Max, 1)
	}

	if !slices.ContainsFunc(r.Columns, func(c convex.Column) bool { return c.Cost == 0 && !c.Fixed() }) {
		return
	}
	survey()
	for i := range r.Rows {
		if row := &r.Rows[i]; live(*row) {
			if k := slices.IndexFunc(row.Index, free); k >= 0 && row.Coef[k] != 0 {
				r.relieved = append(r.relieved, relief{i, k})
				drop(row)
			}
		}
	}
	for i, h := range r.Hinges {
		r.idle[i] = r.idle[i] || free(h.Column)
	}
	survey()
	for j, c := range r.Columns {
		if state[j] == 0 && c.Cost == 0 {
			r.fix(j, c.Rest())
		}
	}
}

// restore completes a solution for the original program.
func (r *presolved) restore(sol *convex.Solution) {
	r.Tighten(sol.X)
	for _, relief := range r.relieved {
		row := r.original.Rows[relief.row]
		a := row.Coef[relief.term]
		value, _ := row.At(sol.X)
		sol.X[row.Index[relief.term]] += max(0, (row.Side(-a)-value)/a)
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
	for i, row := range r.Rows {
		charge(row.Linear, sol.RowPrice[i])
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
