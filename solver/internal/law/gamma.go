package law

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// Gamma is the gamma law.
type Gamma struct {
	Moments
	shape, logPeak, logFactorial float64
}

// NewGamma returns the law with the given moments, both > 0.
func NewGamma(m Moments) Gamma {
	shape := m.Mu / m.Sigma * m.Mu / m.Sigma
	logFactorial, _ := math.Lgamma(shape + 1)
	return Gamma{m, shape, logPeak(shape), logFactorial}
}

// Quantile implements Law. It is Newton's method on the logarithm of the
// smaller tail, which is concave in log u.
func (g Gamma) Quantile(below, above float64) (u, slope float64) {
	shape := g.shape
	// Wilson and Hilferty's cube starts it, or else the lower tail's power law.
	c := 1 / (9 * shape)
	t := (math.Log(below)+g.logFactorial)/shape - math.Log(shape)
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
		if math.Abs(step) < 1e-8*min(1, g.Sigma/g.Mu) { // what this step leaves is rounding
			return u * (1 + step), slope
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
	shape, scale := g.shape, g.Sigma*g.Sigma/g.Mu
	var below, above float64
	distance := divergence(u, g.Mu)
	mass := math.Exp(g.logPeak - shape*distance) // u f(u)
	switch middling := shape > 2 && shape < 1000; {
	case shape >= narrowShape:
		below, above = narrowTails(shape, math.Copysign(math.Sqrt(2*distance), u-g.Mu))
	case middling && u < g.Mu+g.Sigma:
		below = mass * lowerSeries(shape, u/scale)
		above = 1 - below
	case middling:
		above = mass * upperFraction(shape, u/scale)
		below = 1 - above
	case u < g.Mu:
		below = mathext.GammaIncReg(shape, u/scale)
		above = 1 - below
	default:
		above = mathext.GammaIncRegComp(shape, u/scale)
		below = 1 - above
	}
	return Point{
		Excess: max(0, (u-g.Mu)*below+scale*mass), Deficit: max(0, (g.Mu-u)*above+scale*mass),
		Below: below, Above: above, Density: mass / u,
	}
}

// lowerSeries and upperFraction are the two tails over u f(u), by DLMF 8.7.1 and 8.9.2. For
// middling shapes gonum takes five times as long, which would be most of a solve with weather.
func lowerSeries(k, x float64) float64 {
	term := 1 / k
	sum := term
	for term > 1e-17*sum {
		k++
		term *= x / k
		sum += term
	}
	return sum
}

func upperFraction(k, x float64) float64 {
	b := x + 1 - k
	ratio := 1 / b
	sum, term := ratio, ratio
	for n := 1.0; math.Abs(term) > 1e-17*sum; n++ { // Steed's method
		b += 2
		ratio = 1 / (b + n*(k-n)*ratio)
		term *= b*ratio - 1
		sum += term
	}
	return sum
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
