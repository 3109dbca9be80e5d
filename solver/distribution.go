package solver

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

func finite(values ...float64) bool {
	for _, v := range values {
		if !(math.Abs(v) <= math.MaxFloat64) {
			return false
		}
	}
	return true
}

// Distribution is the distribution of a random amount b. Only the functions
// that return one make a usable value.
type Distribution struct{ law law.Law }

// probabilitySlack is how far from 1 probabilities may sum, so that thirds can
// be typed as 0.333333. They are then scaled to sum to 1.
const probabilitySlack = 1e-5

// Past these ratios of sd to mean, a float cannot tell an amount from a certain
// one, or a skewed law's quantiles from 0.
const (
	narrowest = 1e-14
	widest    = 1000
)

func certain(v float64) Distribution { return Distribution{law.NewDiscrete([]float64{v}, nil)} }

// Normal returns the normal distribution. An sd of 0 is a certain amount.
func Normal(mean, sd float64) (Distribution, error) {
	return byMoments(law.Normal{Moments: law.Moments{Mu: mean, Sigma: sd}}, false)
}

// LogNormal returns the log-normal distribution whose own mean and standard
// deviation are given, with sd ≤ 1000 × mean. An sd of 0 is a certain amount.
func LogNormal(mean, sd float64) (Distribution, error) {
	return byMoments(law.LogNormal{Moments: law.Moments{Mu: mean, Sigma: sd}}, true)
}

// Gamma returns the gamma distribution with this mean and standard deviation,
// with sd ≤ 1000 × mean. An sd of 0 is a certain amount.
func Gamma(mean, sd float64) (Distribution, error) {
	return byMoments(law.NewGamma(law.Moments{Mu: mean, Sigma: sd}), true)
}

func byMoments(l law.Law, positive bool) (Distribution, error) {
	switch mean, sd := l.Mean(), l.SD(); {
	case !finite(mean, sd) || sd < 0:
		return Distribution{}, invalid("mean %v and sd %v must be finite, with sd ≥ 0", mean, sd)
	case sd <= narrowest*math.Abs(mean):
		return certain(mean), nil
	case positive && !(sd <= widest*mean):
		return Distribution{}, invalid("mean %v must be positive, and sd %v at most %v times as large", mean, sd, widest)
	}
	return Distribution{l}, nil
}

// Uniform returns the uniform distribution on [low, high].
func Uniform(low, high float64) (Distribution, error) {
	return bounded(law.Uniform{Min: low, Max: high}, low, low, high)
}

// Triangular returns the triangular distribution on [low, high].
func Triangular(low, mode, high float64) (Distribution, error) {
	return bounded(law.Triangular{Min: low, Mode: mode, Max: high}, low, mode, high)
}

func bounded(l law.Law, low, mode, high float64) (Distribution, error) {
	switch {
	case !finite(low, mode, high) || low > mode || mode > high:
		return Distribution{}, invalid("%v, %v and %v must be finite and in rising order", low, mode, high)
	case low == high:
		return certain(low), nil
	}
	return Distribution{l}, nil
}

// Discrete returns the distribution that takes each value with its
// probability. Without probabilities, the values are equally likely.
func Discrete(values, probabilities []float64) (Distribution, error) {
	if len(values) == 0 || !finite(values...) {
		return Distribution{}, invalid("values must be finite, and at least one")
	}
	if len(probabilities) > 0 && (len(probabilities) != len(values) || !finite(probabilities...) ||
		slices.Min(probabilities) < 0 || math.Abs(floats.Sum(probabilities)-1) > probabilitySlack) {
		return Distribution{}, invalid("probabilities must be one a value, ≥ 0, and sum to 1")
	}
	return Distribution{law.NewDiscrete(values, probabilities)}, nil
}

// Mean returns E[b].
func (d Distribution) Mean() float64 { return d.law.Mean() }

// SD returns the standard deviation of b.
func (d Distribution) SD() float64 { return d.law.SD() }

// Below returns P(b < u).
func (d Distribution) Below(u float64) float64 { return d.law.At(u).Below }

// Density returns the density at u. It is 0 for a discrete or certain amount.
func (d Distribution) Density(u float64) float64 { return d.law.At(u).Density }

// Quantile returns the least u with P(b ≤ u) ≥ p, for p in (0, 1).
func (d Distribution) Quantile(p float64) float64 {
	const edge = 1e-16
	p = min(max(p, edge), 1-edge)
	u, _ := d.law.Quantile(p, 1-p)
	return u
}

// Excess returns E[max(u − b, 0)], the amount by which u is expected to exceed
// a draw b. It is convex in u, and its derivative is the CDF.
func (d Distribution) Excess(u float64) float64 { return d.law.At(u).Excess }

// Deficit returns E[max(b − u, 0)], which is Excess(u) − u + Mean().
func (d Distribution) Deficit(u float64) float64 { return d.law.At(u).Deficit }
