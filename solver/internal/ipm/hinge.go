package ipm

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/law"
)

// expanded is a presolved program with each hinge written as two more rows.
type expanded struct {
	columns []convex.Column
	size    []float64
	rows    []convex.Row
	useRow  []int // by hinge: the row that holds its argument, or −1
	curves  []curve
}

// curve stands for a hinge e ≥ G(u) with a continuous law.
//
// Newton's method on G jumps across a narrow law and back. But G lies below the
// wedge with slopes 0 and 1 that has its corner at any (ξ, G(ξ)), and touches it
// there, so the hinge holds exactly when for some ξ
//
//	G(ξ) ≤ e   (the floor)   and   G(ξ) + u − ξ ≤ e   (the ramp).
//
// At the optimum the ramp's share of the two prices is F(ξ). So ξ is taken from
// the prices, as a quantile. The barrier keeps that share inside (0, 1), and a
// narrow law becomes the easy case: ξ hardly moves, and the rows are linear.
type curve struct {
	law         law.Law
	floor, ramp int // rows
	corner      int // the column for the step in ξ
}

// segmentsPerBlock splits a long record of values over several cores.
const segmentsPerBlock = 2000

func expand(r *presolved, s convex.Scale) *expanded {
	e := &expanded{columns: r.Columns, rows: r.Rows, useRow: make([]int, len(r.Hinges))}
	e.size = append(e.size, s.Size...)
	for i, h := range r.Hinges {
		e.useRow[i] = -1
		if r.idle[i] {
			continue
		}
		e.columns[h.Column].Min = math.Inf(-1) // the rows imply 0, and saying it twice would blur the prices
		if kinks := h.Law.Kinks(); kinks != nil {
			e.addSegments(h, kinks)
		} else {
			e.addCurve(h)
		}
		e.useRow[i] = len(e.rows) - 1
	}
	return e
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

func (e *expanded) addRow(l convex.Linear, limit float64) int {
	e.rows = append(e.rows, convex.Row{Linear: l, Min: math.Inf(-1), Max: limit})
	return len(e.rows) - 1
}

// addCurve adds the rows for ξ at the mean, as if G were 0 there. The
// iteration moves them.
func (e *expanded) addCurve(h convex.Hinge) {
	corner := e.addColumn(h, math.Inf(-1), math.Inf(1), e.size[h.Column])
	own := convex.Linear{Index: []int{h.Column, corner}, Coef: []float64{-1, 1}}
	floor := e.addRow(own, 0)
	ramp := e.addRow(h.With(h.Column, -1).With(corner, -1), h.Law.Mean()-h.Shift)
	e.curves = append(e.curves, curve{h.Law, floor, ramp, corner})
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
