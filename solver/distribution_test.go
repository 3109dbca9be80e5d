package solver

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

func must[T any](d T, err error) T {
	if err != nil {
		panic(err)
	}
	return d
}

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s = %.14g, want %.14g ± %.2g", what, got, want, within)
	}
}

// forContinuous runs a check on seeded distributions, each with gonum's CDF of
// the same one and a value within its bulk.
func forContinuous(t *testing.T, check func(d Distribution, cdf func(float64) float64, u float64)) {
	t.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	for range 40 {
		mean := math.Pow(10, 6*random.Float64()-2)
		sd := mean * math.Pow(10, -2.3*random.Float64()) * 0.7
		low, mode, high := mean-sd, mean-sd+3*sd*random.Float64(), mean+2*sd
		s := math.Sqrt(math.Log(1 + sd*sd/mean/mean))
		for _, pair := range []struct {
			Distribution
			cdf func(float64) float64
		}{
			{must(Normal(mean, sd)), distuv.Normal{Mu: mean, Sigma: sd}.CDF},
			{must(LogNormal(mean, sd)), distuv.LogNormal{Mu: math.Log(mean) - s*s/2, Sigma: s}.CDF},
			{must(Gamma(mean, sd)), distuv.Gamma{Alpha: mean * mean / sd / sd, Beta: mean / sd / sd}.CDF},
			{must(Uniform(low, high)), distuv.Uniform{Min: low, Max: high}.CDF},
			{must(Triangular(low, mode, high)), distuv.NewTriangle(low, high, mode, nil).CDF},
		} {
			if check(pair.Distribution, pair.cdf, pair.Quantile(0.01+0.98*random.Float64())); t.Failed() {
				t.Fatalf("for %#v", pair.law)
			}
		}
	}
}

// Excess is the integral of the CDF.
func TestClosedFormsAgainstQuadrature(t *testing.T) {
	forContinuous(t, func(d Distribution, cdf func(float64) float64, u float64) {
		const pieces = 200
		from, integral := d.Quantile(1e-16), 0.0
		for k := range pieces {
			width := (u - from) / pieces
			integral += quad.Fixed(cdf, from+float64(k)*width, from+float64(k+1)*width, 6, nil, 0)
		}
		near(t, "Excess", d.Excess(u), integral, 1e-8*d.SD())
		near(t, "Deficit", d.Deficit(u), integral-u+d.Mean(), 1e-8*d.SD())
		near(t, "Below", d.Below(u), cdf(u), 1e-10)
	})
}

func TestDerivativesAgainstDifferences(t *testing.T) {
	forContinuous(t, func(d Distribution, _ func(float64) float64, u float64) {
		h := 1e-5 * d.SD()
		near(t, "Below", d.Below(u), (d.Excess(u+h)-d.Excess(u-h))/(2*h), 1e-6)
		near(t, "Density", d.Density(u), (d.Below(u+h)-d.Below(u-h))/(2*h), 1e-4/d.SD())

		row := Recourse{Amount: d, Below: Side{d.SD(), 2}, Above: Side{d.SD() / 2, 0.5}}
		overUp, underUp := row.Expected(u, 0.6+1e-5)
		overDown, underDown := row.Expected(u, 0.6-1e-5)
		over, under := row.GammaSlopes(u, 0.6)
		near(t, "the slope of overuse", over, (overUp-overDown)/2e-5, 1e-5*d.SD())
		near(t, "the slope of underuse", under, (underUp-underDown)/2e-5, 1e-5*d.SD())
	})
}

func TestQuantilesInvertBothTails(t *testing.T) {
	forContinuous(t, func(d Distribution, _ func(float64) float64, _ float64) {
		for _, l := range []law.Law{d.law, law.Mirror{Law: d.law}} {
			for _, p := range []float64{1e-7, 1e-3, 0.3} {
				u, slope := l.Quantile(p, 1-p)
				near(t, "the chance below a quantile", l.At(u).Below, p, 1e-5*p)
				near(t, "slope × density", slope*l.At(u).Density, 1, 1e-4)
				near(t, "the conjugate", law.Conjugate(l, 1-p), law.Conjugate(law.Mirror{Law: l}, p)+l.Mean(), 1e-9*d.Mean())
			}
		}
	})
}

func TestDiscrete(t *testing.T) {
	d := must(Discrete([]float64{30, 10, 20, 10}, []float64{0.4, 0.1, 0.3, 0.2}))
	near(t, "Mean", d.Mean(), 21, 1e-12)
	for u, want := range map[float64][3]float64{5: {0, 16, 0}, 10: {0, 11, 0}, 20: {3, 4, 0.3}, 25: {6, 2, 0.6}, 40: {19, 0, 1}} {
		near(t, "Excess", d.Excess(u), want[0], 1e-12)
		near(t, "Deficit", d.Deficit(u), want[1], 1e-12)
		near(t, "Below", d.Below(u), want[2], 1e-12)
	}
	near(t, "the median", d.Quantile(0.5), 20, 0)
}

func TestBadDistributions(t *testing.T) {
	refused := func(_ Distribution, err error) {
		t.Helper()
		if !errors.Is(err, ErrInvalid) {
			t.Errorf("got %v, want ErrInvalid", err)
		}
	}
	refused(Normal(1, -1))
	refused(Normal(math.NaN(), 1))
	refused(Gamma(0, 1))
	refused(Triangular(1, 3, 2))
	refused(Discrete(nil, nil))
	refused(Discrete([]float64{1, 2}, []float64{0.5, 0.6}))
}
