package ipm

import "gonum.org/v1/gonum/floats"

const (
	maxRefinements = 10
	// refineBelow is the mean t·z from which the factor may need it.
	refineBelow = 1e-6
	// refined is the length of a residual that is all rounding.
	refined = 1e-14
	// leastEffect is the share of a residual that a correction must act on. Less is that of rows which contradict each other.
	leastEffect = 1e-7
)

// correction is a change in a direction, and what it does to the equations of the rows
// and then to those of the shared columns. The other columns' equations always hold.
type correction struct{ x, y, effect []float64 }

func (c *correction) add(factor float64, other *correction) {
	floats.AddScaled(c.x, factor, other.x)
	floats.AddScaled(c.y, factor, other.y)
	floats.AddScaled(c.effect, factor, other.effect)
}

// refiner is the memory for refining a direction.
type refiner struct {
	shared      []int     // columns
	posed, sums []float64 // by column: the right-hand side, and scratch
	left        []float64 // the direction's residual
	corrections []correction
}

func (it *iterate) newRefiner() *refiner {
	r := &refiner{posed: make([]float64, len(it.c)), sums: make([]float64, len(it.c))}
	for i := range it.parts {
		for j := it.parts[i].Shared; j < it.parts[i].ColEnd; j++ {
			r.shared = append(r.shared, j)
		}
	}
	r.left = make([]float64, len(it.b)+len(r.shared))
	return r
}

func (it *iterate) findEffect(c *correction) {
	r, rows := it.refiner, len(c.y)
	clear(r.sums)
	it.a.Products(c.effect[:rows], c.x, r.sums, c.y, nil, nil)
	for k, j := range r.shared {
		c.effect[rows+k] = c.x[j]/it.d[j] + r.sums[j]
	}
}

// refine corrects a direction for what it leaves of the residuals. The factor's raised pivots all
// but hide the few rows that nearly depend on others, and the few ways in which the shared columns
// can move at next to no cost. To repeat a solve would take thousands of rounds to find them.
// The generalized conjugate residual method takes one for each.
func (it *iterate) refine(d *direction) {
	r, rows := it.refiner, len(d.y)
	whole := correction{d.x, d.y, r.left}
	it.findEffect(&whole)
	floats.Add(r.left[:rows], it.primal)
	for k, j := range r.shared {
		r.left[rows+k] -= r.posed[j]
	}
	for n := range maxRefinements {
		left := floats.Norm(r.left, 2)
		if left <= refined {
			return
		}
		if n == len(r.corrections) {
			r.corrections = append(r.corrections, correction{make([]float64, len(d.x)), make([]float64, rows), make([]float64, len(r.left))})
		}
		c := &r.corrections[n]
		clear(c.x)
		copy(c.y, r.left)
		for k, j := range r.shared {
			c.x[j] = -r.left[rows+k]
		}
		it.a.Solve(it.d, c.x, c.y, nil, nil)
		it.findEffect(c)
		for _, other := range r.corrections[:n] {
			c.add(-floats.Dot(c.effect, other.effect)/floats.Dot(other.effect, other.effect), &other)
		}
		size := floats.Norm(c.effect, 2)
		if !(size > leastEffect*left) {
			return
		}
		whole.add(-floats.Dot(r.left, c.effect)/(size*size), c)
	}
}
