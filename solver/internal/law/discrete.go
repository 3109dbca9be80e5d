package law

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Discrete is a law with finitely many values. Its G is piecewise linear.
type Discrete struct {
	Moments
	values []float64 // distinct and rising
	points []Point   // the view from each value
}

// NewDiscrete returns the law with these values and weights. The weights need
// not sum to 1, and nil makes them equal. At least one must be positive.
func NewDiscrete(values, weights []float64) *Discrete {
	type atom struct{ value, weight float64 }
	var atoms []atom
	total := 0.0
	for i, v := range values {
		w := 1.0
		if len(weights) > 0 {
			w = weights[i]
		}
		if w > 0 {
			atoms, total = append(atoms, atom{v, w}), total+w
		}
	}
	slices.SortFunc(atoms, func(a, b atom) int { return cmp.Compare(a.value, b.value) })

	d := &Discrete{}
	var mass []float64
	for _, a := range atoms {
		if n := len(d.values); n == 0 || d.values[n-1] != a.value {
			d.values, mass = append(d.values, a.value), append(mass, 0)
		}
		mass[len(mass)-1] += a.weight / total
	}
	n := len(d.values)
	d.points = make([]Point, n)
	for i, k := 1, n-2; i < n; i, k = i+1, k-1 {
		up, down := &d.points[i], &d.points[k]
		up.Below = d.points[i-1].Below + mass[i-1]
		up.Excess = d.points[i-1].Excess + up.Below*(d.values[i]-d.values[i-1])
		down.Above = d.points[k+1].Above + mass[k+1]
		down.Deficit = d.points[k+1].Deficit + down.Above*(d.values[k+1]-d.values[k])
	}
	d.Mu = d.values[0] + d.points[0].Deficit
	for i, v := range d.values {
		d.Sigma += mass[i] * (v - d.Mu) * (v - d.Mu)
	}
	d.Sigma = math.Sqrt(d.Sigma)
	return d
}

// Kinks implements Law.
func (d *Discrete) Kinks() []float64 { return d.values }

// Quantile implements Law.
func (d *Discrete) Quantile(below, _ float64) (u, slope float64) {
	return d.values[sort.Search(len(d.values)-1, func(i int) bool { return d.points[i+1].Below >= below })], 0
}

// At implements Law.
func (d *Discrete) At(u float64) Point {
	i, exact := slices.BinarySearch(d.values, u)
	if exact {
		return d.points[i]
	}
	if i == 0 || i == len(d.values) {
		return outside(u, d.Mu)
	}
	left, right := d.points[i-1], d.points[i]
	return Point{
		Excess:  left.Excess + right.Below*(u-d.values[i-1]),
		Deficit: right.Deficit + left.Above*(d.values[i]-u),
		Below:   right.Below, Above: left.Above,
	}
}

// Lowest returns the law of the lowest share of a discrete law's draws. Its G is the
// other's over share, until that has the slope 1, and goes on straight from there.
func Lowest(l Law, share float64) *Discrete {
	values := l.Kinks()
	weights := make([]float64, len(values))
	for k, v := range values {
		at := l.At(v)
		weights[k] = min(1-at.Above, share) - at.Below
	}
	return NewDiscrete(values, weights)
}
