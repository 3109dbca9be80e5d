package law

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// Moments is the mean and standard deviation of a law that is given by them.
type Moments struct{ Mu, Sigma float64 }

// Mean implements Law.
func (m Moments) Mean() float64 { return m.Mu }

// SD implements Law.
func (m Moments) SD() float64 { return m.Sigma }

// Kinks implements Law.
func (Moments) Kinks() []float64 { return nil }

// score is the standard normal quantile.
func score(below, above float64) float64 {
	if above < below {
		return -mathext.NormalQuantile(above)
	}
	return mathext.NormalQuantile(below)
}

func phi(z float64) float64   { return math.Exp(-z*z/2) / math.Sqrt(2*math.Pi) }
func lower(z float64) float64 { return math.Erfc(-z/math.Sqrt2) / 2 }

// Normal is the normal law, with Sigma > 0.
type Normal struct{ Moments }

// Quantile implements Law.
func (n Normal) Quantile(below, above float64) (u, slope float64) {
	z := score(below, above)
	return n.Mu + n.Sigma*z, n.Sigma / phi(z)
}

// At implements Law.
func (n Normal) At(u float64) Point {
	z := (u - n.Mu) / n.Sigma
	below, above, height := lower(z), lower(-z), phi(z)
	return Point{
		Excess: n.Sigma * max(0, height+z*below), Deficit: n.Sigma * max(0, height-z*above),
		Below: below, Above: above, Density: height / n.Sigma,
	}
}

// LogNormal is the log-normal law with the given moments, both > 0.
type LogNormal struct{ Moments }

func (l LogNormal) logSD() float64 { return math.Sqrt(math.Log1p(l.Sigma / l.Mu * l.Sigma / l.Mu)) }

// Quantile implements Law.
func (l LogNormal) Quantile(below, above float64) (u, slope float64) {
	s, z := l.logSD(), score(below, above)
	u = l.Mu * math.Exp(s*z-s*s/2)
	return u, u * s / phi(z)
}

// At implements Law.
func (l LogNormal) At(u float64) Point {
	if u <= 0 {
		return Point{Deficit: l.Mu - u, Above: 1}
	}
	s := l.logSD()
	z := math.Log(u/l.Mu)/s + s/2
	below, above := lower(z), lower(-z)
	return Point{
		Excess: max(0, u*below-l.Mu*lower(z-s)), Deficit: max(0, l.Mu*lower(s-z)-u*above),
		Below: below, Above: above, Density: phi(z) / (u * s),
	}
}

// Uniform is the uniform law, with Min < Max.
type Uniform struct{ Min, Max float64 }

// Mean implements Law.
func (d Uniform) Mean() float64 { return (d.Min + d.Max) / 2 }

// SD implements Law.
func (d Uniform) SD() float64 { return (d.Max - d.Min) / math.Sqrt(12) }

// Kinks implements Law.
func (Uniform) Kinks() []float64 { return nil }

// Quantile implements Law.
func (d Uniform) Quantile(below, _ float64) (u, slope float64) {
	return d.Min + below*(d.Max-d.Min), d.Max - d.Min
}

// At implements Law.
func (d Uniform) At(u float64) Point {
	if u <= d.Min || u >= d.Max {
		return outside(u, d.Mean())
	}
	width, left, right := d.Max-d.Min, u-d.Min, d.Max-u
	return Point{
		Excess: left * left / (2 * width), Deficit: right * right / (2 * width),
		Below: left / width, Above: right / width, Density: 1 / width,
	}
}

// outside is the view from a u that has the whole law on one side.
func outside(u, mean float64) Point {
	if u < mean {
		return Point{Deficit: mean - u, Above: 1}
	}
	return Point{Excess: u - mean, Below: 1}
}

// Triangular is the triangular law, with Min ≤ Mode ≤ Max and Min < Max.
type Triangular struct{ Min, Mode, Max float64 }

// Mean implements Law.
func (d Triangular) Mean() float64 { return (d.Min + d.Mode + d.Max) / 3 }

// SD implements Law.
func (d Triangular) SD() float64 {
	left, right := d.Mode-d.Min, d.Max-d.Mode
	return math.Sqrt((left*left + left*right + right*right) / 18)
}

// Kinks implements Law.
func (Triangular) Kinks() []float64 { return nil }

// Quantile implements Law.
func (d Triangular) Quantile(below, above float64) (u, slope float64) {
	width := d.Max - d.Min
	if d.Mode == d.Max || below*width < d.Mode-d.Min {
		t := math.Sqrt(below * width * (d.Mode - d.Min))
		return d.Min + t, t / (2 * below)
	}
	t := math.Sqrt(above * width * (d.Max - d.Mode))
	return d.Max - t, t / (2 * above)
}

// At implements Law.
func (d Triangular) At(u float64) Point {
	if u <= d.Min || u >= d.Max {
		return outside(u, d.Mean())
	}
	if u <= d.Mode {
		return rising(u-d.Min, d.Mode-u, d.Max-d.Mode)
	}
	return rising(d.Max-u, u-d.Mode, d.Mode-d.Min).mirrored()
}

// rising is the view from a point on a triangle's rising side, given its
// distances from the foot and from the mode, and the width of the falling side.
// Neither tail is taken from the other.
func rising(foot, mode, beyond float64) Point {
	side := foot + mode
	width := side + beyond
	k := width * side
	return Point{
		Excess: foot * foot * foot / (3 * k), Deficit: (beyond*beyond/3 + beyond*mode + mode*mode*(1-mode/(3*side))) / width,
		Below: foot * foot / k, Above: (beyond + mode*(2-mode/side)) / width, Density: 2 * foot / k,
	}
}
