package ipm

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/law"
)

// expanded is a presolved program with each hinge written as a row or two.
type expanded struct {
	columns []convex.Column
	size    []float64
	rows    []convex.Row
	useRow  []int32 // by hinge: the row that holds its argument
	curves  []curve
}

// segmentsPerBlock splits a long record of values over several cores.
const segmentsPerBlock = 2000

func expand(r *presolved, s convex.Scale) *expanded {
	e := &expanded{columns: r.Columns, rows: r.Rows, size: slices.Clip(s.Size), useRow: make([]int32, len(r.Hinges))}
	e.curves = make([]curve, 0, len(r.Hinges))
	entries := 0
	for _, h := range r.Hinges {
		entries += len(h.Index) + 1
	}
	space, held := convex.Linear{Index: make([]int, 0, entries), Coef: make([]float64, 0, entries)}, r.heldHinges()
	for i, h := range r.Hinges {
		if e.useRow[i] = none; r.idle[i] {
			continue
		}
		kinks := h.Law.Kinks()
		if len(kinks) != 1 {
			e.columns[h.Column].Min = math.Inf(-1) // the rows imply 0, and saying it twice would blur the prices
		}
		if len(kinks) > 1 {
			e.addSegments(h, kinks)
		} else {
			from := len(space.Index)
			space.Index, space.Coef = append(append(space.Index, h.Index...), h.Column), append(append(space.Coef, h.Coef...), -1)
			e.addRow(convex.Linear{Index: space.Index[from:], Coef: space.Coef[from:]}, -h.Shift)
		}
		switch e.useRow[i] = int32(len(e.rows) - 1); len(kinks) {
		case 0:
			e.curves = append(e.curves, curve{h.Law, e.useRow[i], int32(h.Column), held[h.Column]})
		case 1:
			e.rows[e.useRow[i]].Max += kinks[0]
		}
	}
	e.tabulate()
	return e
}

// manyCurves is how many curves must have one law for a table of its quantiles to pay.
const manyCurves = 40

func (e *expanded) tabulate() {
	if len(e.curves) < manyCurves {
		return
	}
	counts, tables := map[law.Law]int{}, map[law.Law]law.Law{}
	for _, c := range e.curves {
		if counts[c.law]++; counts[c.law] == manyCurves {
			tables[c.law] = law.Tabulate(c.law)
		}
	}
	for i, c := range e.curves {
		e.curves[i].law = cmp.Or(tables[c.law], c.law)
	}
}

// heldHinges marks the hinges' columns, among others, that a live row holds.
func (r *presolved) heldHinges() []bool {
	held := make([]bool, len(r.Columns))
	for i := 0; i < len(r.Rows) && len(r.Hinges) > 0; i++ {
		if row := &r.Rows[i]; live(row) {
			for _, j := range row.Index {
				held[j] = true
			}
		}
	}
	return held
}

// addColumn adds a column to the block of a hinge, or to a common one if it has none.
func (e *expanded) addColumn(h convex.Hinge, low, high, size float64) int {
	block := e.columns[h.Column].Block
	if block < 0 {
		block = -1 - len(e.columns)/segmentsPerBlock
	}
	e.columns = append(e.columns, convex.Column{Min: low, Max: high, Block: block})
	e.size = append(e.size, size)
	return len(e.columns) - 1
}

func (e *expanded) addRow(l convex.Linear, limit float64) {
	e.rows = append(e.rows, convex.Row{Linear: l, Min: math.Inf(-1), Max: limit})
}

// addSegments writes a piecewise linear G with a column for each piece. The
// slopes rise, so the pieces fill in order.
func (e *expanded) addSegments(h convex.Hinge, kinks []float64) {
	value := convex.Linear{Index: []int{h.Column}, Coef: []float64{-1}}
	use := convex.Linear{Index: slices.Clip(h.Index), Coef: slices.Clip(h.Coef)}
	reach := max(h.Largest(e.size), e.size[h.Column])
	for k, from := range kinks {
		length, slope := math.Inf(1), 1.0
		if k+1 < len(kinks) {
			length, slope = kinks[k+1]-from, h.Law.At(kinks[k+1]).Below
		}
		j := e.addColumn(h, 0, length, min(length, reach))
		value.Index, value.Coef = append(value.Index, j), append(value.Coef, slope)
		use.Index, use.Coef = append(use.Index, j), append(use.Coef, -1)
	}
	e.addRow(value, 0)
	e.addRow(use, kinks[0]-h.Shift)
}
