// Package law holds the distributions of a random amount b, each with
// G(u) = E[max(u − b, 0)] and its two derivatives in closed form.
package law

import "slices"

// Law is a distribution.
type Law interface {
	Mean() float64
	SD() float64
	// Quantile returns the u with the given chances below and above it, which
	// sum to 1, and its derivative in the first.
	Quantile(below, above float64) (u, slope float64)
	// Kinks returns the values of a discrete law in rising order, and nil for
	// a continuous one.
	Kinks() []float64
	At(u float64) Point
}

// Point is a law seen from a value u. Both tails are computed directly, since
// either is lost to rounding when it is taken as the other's complement.
type Point struct {
	Excess  float64 // E[max(u − b, 0)]
	Deficit float64 // E[max(b − u, 0)]
	Below   float64 // P(b < u)
	Above   float64 // P(b > u)
	Density float64
}

// Mirror is the law of −b. It turns a deficit into an excess.
type Mirror struct{ Law }

// Mean implements Law.
func (m Mirror) Mean() float64 { return -m.Law.Mean() }

// Quantile implements Law.
func (m Mirror) Quantile(below, above float64) (u, slope float64) {
	u, slope = m.Law.Quantile(above, below)
	return -u, slope
}

// Kinks implements Law.
func (m Mirror) Kinks() []float64 {
	kinks := slices.Clone(m.Law.Kinks())
	slices.Reverse(kinks)
	for i := range kinks {
		kinks[i] = -kinks[i]
	}
	return kinks
}

// At implements Law.
func (m Mirror) At(u float64) Point { return m.Law.At(-u).mirrored() }

func (p Point) mirrored() Point {
	return Point{Excess: p.Deficit, Deficit: p.Excess, Below: p.Above, Above: p.Below, Density: p.Density}
}

// Conjugate returns the largest value of p·u − G(u), for p in [0, 1]. So
// G(u) ≥ p·u − Conjugate(p) for every u.
func Conjugate(l Law, p float64) float64 {
	switch {
	case p <= 0:
		return 0
	case p >= 1:
		return l.Mean()
	}
	u, _ := l.Quantile(p, 1-p)
	if p < 0.5 {
		return p*u - l.At(u).Excess
	}
	return l.Mean() - (1-p)*u - l.At(u).Deficit
}
