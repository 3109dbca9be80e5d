package ipm

import "gonum.org/v1/gonum/floats"

const (
	maxRefinements = 6
	// refineBelow is the mean t·z from which the factor may need it.
	refineBelow = 1e-6
	// refined is the length of a residual that is all rounding.
	refined = 1e-15
	// leastEffect is the share of a residual that a correction must act on. Less is that of rows which contradict each other.
	leastEffect = 1e-7
)

// correction is a change in a direction, and what it does to the primal residual.
type correction struct{ x, y, effect []float64 }

func (c *correction) add(factor float64, other *correction) {
	floats.AddScaled(c.x, factor, other.x)
	floats.AddScaled(c.y, factor, other.y)
	floats.AddScaled(c.effect, factor, other.effect)
}

// refine corrects a direction for what it leaves of the primal residual. The factor's raised
// pivots all but hide the few rows that nearly depend on others, so to repeat a solve would
// take thousands of rounds. The generalized conjugate residual method takes one for each.
func (it *iterate) refine(d *direction) {
	unused := make([]float64, len(d.x))
	whole := correction{d.x, d.y, make([]float64, len(d.y))}
	it.a.Products(whole.effect, d.x, unused, d.y, nil, nil)
	floats.Add(whole.effect, it.primal)
	var known []correction
	for left := floats.Norm(whole.effect, 2); left > refined && len(known) < maxRefinements; left = floats.Norm(whole.effect, 2) {
		c := correction{make([]float64, len(d.x)), append([]float64(nil), whole.effect...), make([]float64, len(d.y))}
		it.a.Solve(it.d, c.x, c.y, nil, nil)
		it.a.Products(c.effect, c.x, unused, c.y, nil, nil)
		for _, other := range known {
			c.add(-floats.Dot(c.effect, other.effect)/floats.Dot(other.effect, other.effect), &other)
		}
		size := floats.Norm(c.effect, 2)
		if !(size > leastEffect*left) {
			return
		}
		whole.add(-floats.Dot(whole.effect, c.effect)/(size*size), &c)
		known = append(known, c)
	}
}
