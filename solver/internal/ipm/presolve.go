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
	r.dropImplied()
	r.relieve()
	return r
}

func live(row *convex.Row) bool { return !math.IsInf(row.Min, -1) || !math.IsInf(row.Max, 1) }

func drop(row *convex.Row) { row.Min, row.Max = math.Inf(-1), math.Inf(1) }

func (r *presolved) fix(j int, value float64) { r.Columns[j].Min, r.Columns[j].Max = value, value }

func (r *presolved) settleHinges() (changed bool) {
	for i, h := range r.Hinges {
		if r.idle[i] || r.Moves(h.Linear) {
			continue
		}
		use, _ := h.Span(r.Columns).Least(1)
		r.fix(h.Column, h.Law.At(use+h.Shift).Excess)
		r.idle[i], changed = true, true
	}
	return changed
}

// settleRow drops the sides that cannot be broken, and fixes the columns of one
// that leaves no room. A row that cannot hold at all is left to the check.
func (r *presolved) settleRow(i int) (fixed bool) {
	row := &r.Rows[i]
	if !live(row) {
		return false
	}
	span := row.Span(r.Columns)
	for _, sign := range convex.Signs {
		side := sign * row.Side(sign)
		if math.IsInf(side, 1) {
			continue
		}
		if least, gross := span.Least(sign); least+convex.Rounding*gross >= side && !r.Hinged(*row) {
			return r.force(i, sign)
		}
		if least, _ := span.Least(-sign); -least <= side {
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

// dropImplied drops each maximum that cannot be reached while one earlier row
// holds, as a period's labor cannot be when the land runs out first. That is
// about half of a cooperative's rows.
func (r *presolved) dropImplied() {
	type cover struct {
		row   int
		reach float64 // how far the column can rise if it has the row to itself
	}
	covers := make([]cover, len(r.Columns))
	for i := range r.Rows {
		row := &r.Rows[i]
		if math.IsInf(row.Max, 1) {
			continue
		}
		least := math.NaN()             // until it is needed
		by, start, rise := -1, 0.0, 0.0 // the row is start with its columns at their minimums
		for k, j := range row.Index {
			a, c, own := row.Coef[k], &r.Columns[j], &covers[j]
			if start += a * c.Min; a <= 0 || c.Fixed() {
				continue
			}
			if own.reach == 0 && math.IsNaN(least) {
				least, _ = row.Span(r.Columns).Least(1)
			}
			if own.reach == 0 && !math.IsInf(least, 0) {
				*own = cover{i, (row.Max - least) / a}
			}
			if own.reach <= 0 || by >= 0 && by != own.row {
				rise = math.Inf(1)
			} else if a*own.reach > rise {
				rise = a * own.reach
			}
			by = own.row
		}
		const clearly = 1 - 1e-6 // a row that can only just be reached may still have a price
		if by != i && rise < clearly*(row.Max-start) {
			row.Max = math.Inf(1)
		}
	}
}

// role is what raising a column does to the live rows and hinges.
type role uint8

const (
	strains role = 1 << iota
	eases
)

func (r *presolved) roles() []role {
	roles := make([]role, len(r.Columns))
	mark := func(row *convex.Row) {
		var up, down role
		if !math.IsInf(row.Max, 0) {
			up, down = strains, eases
		}
		if !math.IsInf(row.Min, 0) {
			up, down = up|eases, down|strains
		}
		for k, j := range row.Index {
			if row.Coef[k] > 0 {
				roles[j] |= up
			} else if row.Coef[k] < 0 {
				roles[j] |= down
			}
		}
	}
	for i := range r.Rows {
		if live(&r.Rows[i]) {
			mark(&r.Rows[i])
		}
	}
	for i, h := range r.Hinges {
		if !r.idle[i] {
			mark(&convex.Row{Linear: h.Linear, Min: math.Inf(-1)})
			roles[h.Column] |= eases
		}
	}
	return roles
}

// relieve drops the rows and hinges that a costless column can satisfy by
// growing, and then fixes each column that there is no reason to raise.
func (r *presolved) relieve() {
	roles := r.roles()
	free := func(j int) bool {
		return roles[j]&strains == 0 && r.Columns[j].Cost == 0 && math.IsInf(r.Columns[j].Max, 1)
	}
	anyFree := false
	for j := range roles {
		anyFree = anyFree || free(j)
	}
	for i := 0; i < len(r.Rows) && anyFree; i++ {
		if row := &r.Rows[i]; live(row) {
			if k := slices.IndexFunc(row.Index, free); k >= 0 && row.Coef[k] != 0 {
				r.relieved = append(r.relieved, relief{i, k})
				drop(row)
			}
		}
	}
	for i, h := range r.Hinges {
		r.idle[i] = r.idle[i] || free(h.Column)
	}
	if len(r.relieved) > 0 || slices.Contains(r.idle, true) {
		roles = r.roles()
	}
	for j, c := range r.Columns {
		if c.Cost >= 0 && roles[j]&eases == 0 && !math.IsInf(c.Min, 0) {
			r.fix(j, c.Min)
		} else if c.Cost == 0 && roles[j] == 0 {
			r.fix(j, c.Rest())
		}
	}
}
