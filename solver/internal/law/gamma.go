package law

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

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
	distance := divergence(u, g.Mu)
	switch {
	case shape >= narrowShape:
		below, above = narrowTails(shape, math.Copysign(math.Sqrt(2*distance), u-g.Mu))
	case u < g.Mu:
		below = mathext.GammaIncReg(shape, u/scale)
		above = 1 - below
	default:
		above = mathext.GammaIncRegComp(shape, u/scale)
		below = 1 - above
	}
	mass := math.Exp(logPeak(shape) - shape*distance) // u f(u)
	return Point{
		Excess: max(0, (u-g.Mu)*below+scale*mass), Deficit: max(0, (g.Mu-u)*above+scale*mass),
		Below: below, Above: above, Density: mass / u,
	}
}

// divergence returns r − 1 − log r for r = u / mean. Near the mean the terms
// cancel, so it is summed as the series of 2 artanh(t) = log r instead.
func divergence(u, mean float64) float64 {
	t := (u - mean) / (u + mean)
	if math.Abs(t) > 0.1 {
		return (u-mean)/mean - math.Log(u/mean)
	}
	rest := 0.0
	for n := 17.0; n >= 3; n -= 2 {
		rest = (rest + 1/n) * t * t
	}
	return t * ((u-mean)/mean - 2*rest)
}

// logPeak returns log(k^k e^(−k) / Γ(k)). A narrow law has a huge k, for which
// the terms cancel; Stirling's series takes them out beforehand.
func logPeak(k float64) float64 {
	const stirlingFrom = 50 // the first term left out is then below 1e-15
	if k < stirlingFrom {
		logGamma, _ := math.Lgamma(k)
		return k*math.Log(k) - k - logGamma
	}
	k2 := k * k
	return math.Log(k/(2*math.Pi))/2 - (1.0/12-(1.0/360-1/(1260*k2))/k2)/k
}

// narrowShape is where narrowTails takes over. gonum's incomplete gamma
// function stops after 2,000 terms, which are enough only below it.
const narrowShape = 1e5

// narrowTails is Temme's uniform expansion of the incomplete gamma function
// (DLMF 8.12.3 to 8.12.8), with η²/2 the divergence. From narrowShape on, a tail
// underflows before |η| reaches 0.13, so a few terms in η serve.
func narrowTails(k, eta float64) (below, above float64) {
	z, correction := eta*math.Sqrt(k), 0.0
	if height := phi(z); height > 0 {
		c0 := polynomial(eta, -1.0/3, 1.0/12, -2.0/135, 1.0/864, 1.0/2835, -139.0/777600, 1.0/25515, -571.0/261273600)
		c1 := polynomial(eta, -1.0/540, -1.0/288, 1.0/378, -77.0/77760)
		correction = height / math.Sqrt(k) * polynomial(1/k, c0, c1, 25.0/6048)
	}
	return lower(z) - correction, lower(-z) + correction
}

// polynomial takes its coefficients from the constant term up.
func polynomial(x float64, coefficients ...float64) (sum float64) {
	for i := len(coefficients) - 1; i >= 0; i-- {
		sum = sum*x + coefficients[i]
	}
	return sum
}
