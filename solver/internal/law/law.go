// Package law holds the distributions of a random amount b, each with
// G(u) = E[max(u − b, 0)] and its two derivatives in closed form.
package law

// Law is a distribution.
type Law interface {
	Mean() float64
	SD() float64
	Quantile(p float64) float64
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
