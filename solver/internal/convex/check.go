package convex

import (
	"math"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

const (
	// floorShare of a typical term is the least that an error is measured
	// against, for sums that happen to come to nothing.
	floorShare = 1e-3
	// horizon is how many sizes from the point a column is followed when the
	// rows give it no bound. By convexity, a point k times as far away gains
	// at most k times the gap.
	horizon = 100
	// leastReach is the share of its ceiling to which a column is followed all the
	// same, so that a size that is far too small cannot hide a gain.
	leastReach = 1e-6
)

// Violation returns the largest relative amount by which x breaks a bound or a
// row. The hinges' columns must be tight. It is NaN if x is not a number.
func Violation(p *Program, s Scale, x []float64) float64 {
	worst := 0.0
	for j, c := range p.Columns {
		if !(c.Min <= x[j] && x[j] <= c.Max) {
			worst = max(worst, max(c.Min-x[j], x[j]-c.Max)/(math.Abs(x[j])+floorShare*s.Size[j]))
		}
	}
	for i := range p.Rows {
		r := &p.Rows[i]
		if value, _ := r.At(x); !(r.Min <= value && value <= r.Max) {
			_, magnitude := s.RowAt(*r, x)
			worst = max(worst, max(r.Min-value, value-r.Max)/magnitude)
		}
	}
	return worst
}

// RowAt returns a row's value, and the magnitude that errors in it are measured
// against.
func (s Scale) RowAt(r Row, x []float64) (value, magnitude float64) {
	value, gross := r.At(x)
	return value, gross + floorShare*r.Largest(s.Size)
}

// Dual is what a set of prices proves about a program.
type Dual struct {
	Bound float64 // no feasible point costs less
	// Reduced is each column's cost with the rows and hinges priced in.
	Reduced []float64
	// Slope is, for each hinge, the slope in [0, 1] of the tangent used for it,
	// and Weight what a unit of its column costs.
	Slope, Weight []float64
	gross         float64
}

// Price returns the Lagrangian bound for the prices in sol. It holds whatever
// they are: each hinge is replaced by a tangent that lies below it, the rows
// move into the cost, and what is left is minimized column by column.
func Price(p *Program, s Scale, sol *Solution) Dual {
	d := Dual{Reduced: make([]float64, len(p.Columns)), Slope: make([]float64, len(p.Hinges))}
	d.Weight = make([]float64, len(p.Hinges))
	for j, c := range p.Columns {
		d.Reduced[j] = c.Cost
	}
	for i, y := range sol.RowPrice[:len(p.Rows)] {
		if r := &p.Rows[i]; y != 0 {
			d.charge(r.Linear, y, -y*r.Side(y))
		}
	}
	for i, h := range p.Hinges {
		if weight := d.Reduced[h.Column]; weight > 0 {
			slope := min(max(sol.HingePrice[i]/weight, 0), 1)
			d.charge(h.Linear, weight*slope, weight*(slope*h.Shift-law.Conjugate(h.Law, slope)))
			d.Reduced[h.Column], d.Slope[i], d.Weight[i] = 0, slope, weight
		}
	}
	for j, reduced := range d.Reduced {
		if reduced != 0 {
			d.add(reduced * s.Farthest(p, j, -reduced, sol.X[j]))
		}
	}
	return d
}

// Farthest returns how far column j can go from x in the direction of sign.
func (s Scale) Farthest(p *Program, j int, sign, x float64) float64 {
	if sign > 0 {
		far := horizon * s.Size[j]
		if ceiling := s.Ceiling[j]; !math.IsInf(ceiling, 1) {
			far = max(far, leastReach*ceiling)
		}
		return min(s.Ceiling[j], p.Columns[j].Max, x+math.Abs(x)+far)
	}
	if low := p.Columns[j].Min; !math.IsInf(low, 0) {
		return low
	}
	if j < len(s.Floored) && s.Floored[j] {
		return 0
	}
	return x - math.Abs(x) - horizon*s.Size[j]
}

func (d *Dual) charge(l Linear, price, constant float64) {
	for k, j := range l.Index {
		d.Reduced[j] += price * l.Coef[k]
	}
	d.add(constant)
}

func (d *Dual) add(term float64) {
	d.Bound += term
	d.gross += math.Abs(term)
}

// Positive reports whether the bound is above 0 by more than rounding. For a
// program without costs, that proves that it has no feasible point.
func (d Dual) Positive() bool { return d.Bound > Rounding*d.gross }

// Noise is the last digit of the bound's terms. That counts only where they all but
// cancel, as they do for a level that is a hair above what the least areas come to.
func (d Dual) Noise() float64 { return 4e-16 * min(d.gross, math.MaxFloat64) }

// Clearly is [Dual.Positive] by far more than any violation that is let through.
func (d Dual) Clearly() bool { return d.Bound > 1e-7*d.gross }

// Cost returns the cost of x, and the magnitude that errors in it are measured
// against: its own, unless it is next to nothing.
func Cost(p *Program, s Scale, x []float64) (cost, magnitude float64) {
	gross, typical := 0.0, TypicalCost(p.Columns, s)
	for j, c := range p.Columns {
		cost += c.Cost * x[j]
		gross += math.Abs(c.Cost * x[j])
	}
	return cost, max(math.Abs(cost), floorShare*max(gross, typical))
}

// TypicalCost returns the geometric mean of cost × size over the columns that
// can move and have a cost, or 1 if there are none.
func TypicalCost(columns []Column, s Scale) float64 {
	const wide = 1e100 // a logarithm is slow, and taken only when the product gets past this
	sum, product, count := 0.0, 1.0, 0.0
	for j := range columns {
		if c := &columns[j]; c.Cost != 0 && s.Ceiling[j] > c.Min && c.Max > c.Min {
			if product, count = product*math.Abs(c.Cost)*s.Size[j], count+1; product > wide || product < 1/wide {
				sum, product = sum+math.Log(product), 1
			}
		}
	}
	return math.Exp((sum + math.Log(product)) / max(count, 1))
}

// Gap returns the relative amount by which the cost of x exceeds a bound.
func Gap(p *Program, s Scale, x []float64, bound float64) float64 {
	cost, magnitude := Cost(p, s, x)
	return max(0, cost-bound) / magnitude
}
