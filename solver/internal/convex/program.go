// Package convex states the one kind of problem that the solver reduces all its
// work to, and checks answers to it. It knows nothing of how they are found.
package convex

import (
	"math"
	"slices"
	"sort"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

// Program is: minimize Σ Cost·x within the columns' bounds, subject to the rows
// and the hinges.
type Program struct {
	Columns []Column
	Rows    []Row
	Hinges  []Hinge // in the order of their columns
}

// Border is the Block of a column that the rows of many blocks hold.
const Border = math.MinInt

// Column is one variable. Either bound may be infinite.
type Column struct {
	Min, Max, Cost float64
	Block          int // columns of different blocks share few rows
}

// Fixed reports whether the column has just one value.
func (c *Column) Fixed() bool { return c.Min == c.Max }

// Rest returns the column's value that is nearest to 0.
func (c *Column) Rest() float64 { return min(max(0, c.Min), c.Max) }

// Linear is Σ Coef[k]·x[Index[k]]. No index is repeated.
type Linear struct {
	Index []int
	Coef  []float64
}

// At returns the value at x, and the sum of its terms' magnitudes.
func (l Linear) At(x []float64) (value, gross float64) {
	coef := l.Coef[:len(l.Index)]
	for k, j := range l.Index {
		term := coef[k] * x[j]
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
func (r *Row) Side(sign float64) float64 {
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
func (h *Hinge) Argument(x []float64) float64 {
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
	// Unrounded, if set, returns the same with the tiny prices of the rows that do not bind left in,
	// and with no column put on a bound that it is a hair from.
	Unrounded func() *Solution
}

// Clone returns a program whose columns, rows and hinges can be replaced
// without touching p. The Linear values are shared.
func (p *Program) Clone() *Program {
	const spare = 256 // beside a row for each hinge, for those that take more to write out
	return &Program{
		append(make([]Column, 0, len(p.Columns)+min(spare, 16*len(p.Hinges))), p.Columns...),
		append(make([]Row, 0, len(p.Rows)+len(p.Hinges)+min(spare, len(p.Hinges))), p.Rows...), slices.Clone(p.Hinges),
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
	var last *Hinge
	var lastUse float64
	for i := range p.Hinges {
		h := &p.Hinges[i]
		if use := h.Argument(x); last != nil && use == lastUse && h.Law == last.Law { // as when a crop of a rank is not planted
			x[h.Column] = x[last.Column]
		} else {
			x[h.Column], last, lastUse = h.Law.At(use).Excess, h, use
		}
	}
}

// Moves reports whether a sum has a column that is not fixed.
func (p *Program) Moves(l Linear) bool {
	return slices.ContainsFunc(l.Index, func(j int) bool { return !p.Columns[j].Fixed() })
}

// IsHinge reports whether a column is a hinge's.
func (p *Program) IsHinge(column int) bool {
	if len(p.Hinges) == 0 || column < p.Hinges[0].Column {
		return false
	}
	_, found := sort.Find(len(p.Hinges), func(i int) int { return column - p.Hinges[i].Column })
	return found
}

// Hinged reports whether a row holds the column of a hinge that can move. That
// column's bound of 0 is not a value that it can take.
func (p *Program) Hinged(row Row) bool {
	return slices.ContainsFunc(row.Index, func(j int) bool { return !p.Columns[j].Fixed() && p.IsHinge(j) })
}

// Span is the range of a sum within the columns' bounds. Either end may be infinite.
type Span struct {
	least, most, leastGross, mostGross float64
}

// Span returns the sum's range.
func (l Linear) Span(columns []Column) (s Span) {
	coef := l.Coef[:len(l.Index)]
	for k, j := range l.Index {
		low, high := coef[k]*columns[j].Min, coef[k]*columns[j].Max
		if coef[k] < 0 {
			low, high = high, low
		} else if coef[k] == 0 {
			continue
		}
		s = Span{s.least + low, s.most + high, s.leastGross + math.Abs(low), s.mostGross + math.Abs(high)}
	}
	return s
}

// Least returns the least value of sign × the sum, and the total of its terms' magnitudes there.
func (s Span) Least(sign float64) (least, gross float64) {
	if sign > 0 {
		return s.least, s.leastGross
	}
	return -s.most, s.mostGross
}

// Signs are the two sides of a row: +1 for Max and −1 for Min.
var Signs = [2]float64{1, -1}
