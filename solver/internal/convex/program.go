// Package convex states the one kind of problem that the solver reduces all its
// work to, and checks answers to it. It knows nothing of how they are found.
package convex

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

// Program is: minimize Σ Cost·x within the columns' bounds, subject to the rows
// and the hinges.
type Program struct {
	Columns []Column
	Rows    []Row
	Hinges  []Hinge
}

// Border is the Block of a column that the rows of many blocks hold.
const Border = math.MinInt

// Column is one variable. Either bound may be infinite.
type Column struct {
	Min, Max, Cost float64
	Block          int // columns of different blocks share few rows
}

// Fixed reports whether the column has just one value.
func (c Column) Fixed() bool { return c.Min == c.Max }

// Rest returns the column's value that is nearest to 0.
func (c Column) Rest() float64 { return min(max(0, c.Min), c.Max) }

// Linear is Σ Coef[k]·x[Index[k]]. No index is repeated.
type Linear struct {
	Index []int
	Coef  []float64
}

// At returns the value at x, and the sum of its terms' magnitudes.
func (l Linear) At(x []float64) (value, gross float64) {
	for k, j := range l.Index {
		term := l.Coef[k] * x[j]
		value += term
		gross += math.Abs(term)
	}
	return value, gross
}

// Largest returns the magnitude of the largest term at x.
func (l Linear) Largest(x []float64) float64 {
	largest := 0.0
	for k, j := range l.Index {
		if term := math.Abs(l.Coef[k] * x[j]); term > largest {
			largest = term
		}
	}
	return largest
}

// With returns a copy with one more term.
func (l Linear) With(index int, coef float64) Linear {
	return Linear{append(slices.Clip(l.Index), index), append(slices.Clip(l.Coef), coef)}
}

// Scaled returns the sum times a factor.
func (l Linear) Scaled(factor float64) Linear {
	coef := make([]float64, len(l.Coef))
	for k, c := range l.Coef {
		coef[k] = factor * c
	}
	return Linear{l.Index, coef}
}

// Row is Min ≤ Linear ≤ Max. Either side may be infinite.
type Row struct {
	Linear
	Min, Max float64
}

// Side returns Max for a positive sign and Min for a negative one.
func (r Row) Side(sign float64) float64 {
	if sign > 0 {
		return r.Max
	}
	return r.Min
}

// Hinge is x[Column] ≥ E[max(Linear + Shift − b, 0)], with b drawn from Law.
// Raising that column must never lower the cost or help a row to hold.
type Hinge struct {
	Linear
	Shift  float64
	Law    law.Law
	Column int
}

// Argument returns Linear + Shift at x.
func (h Hinge) Argument(x []float64) float64 {
	value, _ := h.At(x)
	return value + h.Shift
}

// Solution is a point and its multipliers.
type Solution struct {
	X []float64
	// RowPrice is the fall in cost per unit that a row's bound is raised: ≥ 0
	// at Max and ≤ 0 at Min.
	RowPrice []float64
	// HingePrice is the rise in cost per unit of a hinge's Shift.
	HingePrice []float64
	// Degenerate is set when other prices may serve as well as these.
	Degenerate bool
	// Unrounded, if set, returns the same with the tiny prices of the rows that do not bind left in.
	Unrounded func() *Solution
}

// Clone returns a program whose columns, rows and hinges can be replaced
// without touching p. The Linear values are shared.
func (p *Program) Clone() *Program {
	spare := 2 * len(p.Hinges) // for writing them out as rows
	return &Program{
		append(make([]Column, 0, len(p.Columns)+spare), p.Columns...),
		append(make([]Row, 0, len(p.Rows)+spare), p.Rows...), slices.Clone(p.Hinges),
	}
}

// Rest returns the point with each column at rest and each hinge tight.
func (p *Program) Rest() []float64 {
	x := make([]float64, len(p.Columns))
	for j, c := range p.Columns {
		x[j] = c.Rest()
	}
	p.Tighten(x)
	return x
}

// Tighten gives each hinge's column its exact value.
func (p *Program) Tighten(x []float64) {
	for _, h := range p.Hinges {
		x[h.Column] = h.Law.At(h.Argument(x)).Excess
	}
}

// Moves reports whether a sum has a column that is not fixed.
func (p *Program) Moves(l Linear) bool {
	return slices.ContainsFunc(l.Index, func(j int) bool { return !p.Columns[j].Fixed() })
}

// Hinged reports whether a row holds the column of a hinge that can move. That
// column's bound of 0 is not a value that it can take.
func (p *Program) Hinged(row Row) bool {
	return slices.ContainsFunc(p.Hinges, func(h Hinge) bool {
		return !p.Columns[h.Column].Fixed() && slices.Contains(row.Index, h.Column)
	})
}

// Least returns the least value of sign × the sum within the columns' bounds,
// which may be −Inf, and the sum of its terms' magnitudes.
func Least(l Linear, sign float64, columns []Column) (least, gross float64) {
	for k, j := range l.Index {
		var term float64
		if a := sign * l.Coef[k]; a > 0 {
			term = a * columns[j].Min
		} else if a < 0 {
			term = a * columns[j].Max
		}
		least += term
		gross += math.Abs(term)
	}
	return least, gross
}

// Signs are the two sides of a row: +1 for Max and −1 for Min.
var Signs = [2]float64{1, -1}
