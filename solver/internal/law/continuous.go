package law

import (
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"
)

// Moments is the mean and standard deviation of a law that is given by them.
type Moments struct{ Mu, Sigma float64 }

// Mean implements Law.
func (m Moments) Mean() float64 { return m.Mu }

// SD implements Law.
func (m Moments) SD() float64 { return m.Sigma }

func phi(z float64) float64   { return math.Exp(-z*z/2) / math.Sqrt(2*math.Pi) }
func lower(z float64) float64 { return math.Erfc(-z/math.Sqrt2) / 2 }

// Normal is the normal law, with Sigma > 0.
type Normal struct{ Moments }

// Quantile implements Law.
func (n Normal) Quantile(p float64) float64 { return n.Mu + n.Sigma*distuv.UnitNormal.Quantile(p) }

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
func (l LogNormal) Quantile(p float64) float64 {
	s := l.logSD()
	return l.Mu * math.Exp(s*distuv.UnitNormal.Quantile(p)-s*s/2)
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

// Gamma is the gamma law with the given moments, both > 0.
type Gamma struct{ Moments }

func (g Gamma) shapeScale() (shape, scale float64) {
	return g.Mu / g.Sigma * g.Mu / g.Sigma, g.Sigma * g.Sigma / g.Mu
}

// Quantile implements Law.
func (g Gamma) Quantile(p float64) float64 {
	shape, scale := g.shapeScale()
	return scale * mathext.GammaIncRegInv(shape, p)
}

// At implements Law. With f the density, G(u) = (u − μ) F(u) + θ u f(u).
func (g Gamma) At(u float64) Point {
	if u <= 0 {
		return Point{Deficit: g.Mu - u, Above: 1}
	}
	shape, scale := g.shapeScale()
	var below, above float64
	if u < g.Mu {
		below = mathext.GammaIncReg(shape, u/scale)
		above = 1 - below
	} else {
		above = mathext.GammaIncRegComp(shape, u/scale)
		below = 1 - above
	}
	mass := math.Exp(logKernel(shape, u/g.Mu)) // u f(u)
	return Point{
		Excess: max(0, (u-g.Mu)*below+scale*mass), Deficit: max(0, (g.Mu-u)*above+scale*mass),
		Below: below, Above: above, Density: mass / u,
	}
}

// logKernel returns log((k r)^k e^(−k r) / Γ(k)). A narrow law has a huge k, for
// which the terms cancel; Stirling's series takes them out beforehand.
func logKernel(k, r float64) float64 {
	const stirlingFrom = 50 // the first term left out is then below 1e-15
	if k < stirlingFrom {
		logGamma, _ := math.Lgamma(k)
		return k*math.Log(k*r) - k*r - logGamma
	}
	k2 := k * k
	return k*(math.Log(r)-(r-1)) + math.Log(k/(2*math.Pi))/2 - (1.0/12-(1.0/360-1/(1260*k2))/k2)/k
}

// Uniform is the uniform law, with Min < Max.
type Uniform struct{ Min, Max float64 }

// Mean implements Law.
func (d Uniform) Mean() float64 { return (d.Min + d.Max) / 2 }

// SD implements Law.
func (d Uniform) SD() float64 { return (d.Max - d.Min) / math.Sqrt(12) }

// Quantile implements Law.
func (d Uniform) Quantile(p float64) float64 { return d.Min + p*(d.Max-d.Min) }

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

// Quantile implements Law.
func (d Triangular) Quantile(p float64) float64 {
	return distuv.NewTriangle(d.Min, d.Max, d.Mode, nil).Quantile(p)
}

// At implements Law.
func (d Triangular) At(u float64) Point {
	if u <= d.Min || u >= d.Max {
		return outside(u, d.Mean())
	}
	if u <= d.Mode {
		t, k := u-d.Min, (d.Max-d.Min)*(d.Mode-d.Min)
		excess, below := t*t*t/(3*k), t*t/k
		return Point{Excess: excess, Deficit: max(0, excess-u+d.Mean()), Below: below, Above: 1 - below, Density: 2 * t / k}
	}
	t, k := d.Max-u, (d.Max-d.Min)*(d.Max-d.Mode)
	deficit, above := t*t*t/(3*k), t*t/k
	return Point{Excess: max(0, deficit+u-d.Mean()), Deficit: deficit, Below: 1 - above, Above: above, Density: 2 * t / k}
}
