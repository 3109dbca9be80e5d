package law

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mathext"
)

func TestMiddlingGammaTailsAreGonums(t *testing.T) {
	for _, shape := range []float64{2.01, 3, 7.5, 64, 400, 999} {
		g := NewGamma(Moments{Mu: shape, Sigma: math.Sqrt(shape)})
		for z := -8.0; z <= 12; z += 0.25 {
			u := shape * math.Exp(z/g.Sigma)
			at, below, above := g.At(u), mathext.GammaIncReg(shape, u), mathext.GammaIncRegComp(shape, u)
			if math.Abs(at.Below-below) > 1e-11*below || math.Abs(at.Above-above) > 1e-11*above+1e-300 {
				t.Errorf("shape %v at %v: the tails are %v and %v, want %v and %v", shape, u, at.Below, at.Above, below, above)
			}
		}
	}
}

func TestATableGivesTheLawsOwnQuantiles(t *testing.T) {
	for _, l := range []Law{
		Normal{Moments{2000, 250}}, LogNormal{Moments{100, 80}}, NewGamma(Moments{1900, 240}), NewGamma(Moments{10, 30}),
		Uniform{0, 5}, Triangular{1, 2, 6}, Mirror{NewGamma(Moments{50, 20})},
	} {
		table := Tabulate(l)
		for odds := -140.0; odds < 140; odds += 0.37 {
			below, above := 1/(1+math.Exp(-odds)), 1/(1+math.Exp(odds))
			got, gotSlope := table.Quantile(below, above)
			want, slope := l.Quantile(below, above)
			if math.Abs(got-want) > 10*tableError*slope*below*above || math.Abs(gotSlope-slope) > 1e-5*slope {
				t.Errorf("%v at log-odds %v: %v with slope %v, want %v and %v", l, odds, got, gotSlope, want, slope)
			}
		}
	}
}
