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

// Gamma is the gamma law with the given moments, both > 0.
type Gamma struct{ Moments }

func (g Gamma) shapeScale() (shape, scale float64) {
	return g.Mu / g.Sigma * g.Mu / g.Sigma, g.Sigma * g.Sigma / g.Mu
}

// Quantile implements Law. It is Newton's method on the logarithm of the
// smaller tail, which is concave in log u.
func (g Gamma) Quantile(below, above float64) (u, slope float64) {
	shape, _ := g.shapeScale()
	// Wilson and Hilferty's cube starts it, or else the lower tail's power law.
	c := 1 / (9 * shape)
	logGamma, _ := math.Lgamma(shape + 1)
	t := (math.Log(below)+logGamma)/shape - math.Log(shape)
	if root := 1 - c + score(below, above)*math.Sqrt(c); root > 0 {
		t = max(t, 3*math.Log(root))
	}
	const tiniest = -600 // in log(u / mean); any smaller u underflows
	for range 50 {
		if t < tiniest {
			return 0, 0
		}
		u = g.Mu * math.Exp(t)
		at := g.At(u)
		step := math.Log(below/at.Below) * at.Below / (u * at.Density)
		if above < below {
			step = math.Log(at.Above/above) * at.Above / (u * at.Density)
		}
		slope = 1 / at.Density
		if !(math.Abs(step) > 1e-14*(1+math.Abs(t))) {
			break
		}
		t += min(step, 1)
	}
	return u, slope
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
		t, k := u-d.Min, (d.Max-d.Min)*(d.Mode-d.Min)
		excess, below := t*t*t/(3*k), t*t/k
		return Point{Excess: excess, Deficit: max(0, excess-u+d.Mean()), Below: below, Above: 1 - below, Density: 2 * t / k}
	}
	t, k := d.Max-u, (d.Max-d.Min)*(d.Max-d.Mode)
	deficit, above := t*t*t/(3*k), t*t/k
	return Point{Excess: max(0, deficit+u-d.Mean()), Deficit: deficit, Below: 1 - above, Above: above, Density: 2 * t / k}
}
