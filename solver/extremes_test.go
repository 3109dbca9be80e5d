package solver

import (
	"math"
	"testing"
)

// The figures are mpmath's, by quadrature of the density at 60 digits: the
// smaller tail at u, and the expected distance into it.
func TestNarrowGammaTails(t *testing.T) {
	for _, c := range []struct{ sd, u, tail, distance float64 }{
		{2.5, 230.0, 1.013092884402e-16, 2.831086263019e-17},
		{2.5, 238.5, 1.512298435017e-6, 7.242701564304e-7},
		{2.5, 250.75, 0.3809323439758, 0.667847957897},
		{2.5, 265.0, 1.962192482133e-9, 8.230047580354e-10},
		{0.8, 243.6, 3.566064275835e-16, 3.374983211336e-17},
		{0.8, 246.32, 1.903054539798e-6, 3.009091420112e-7},
		{0.8, 250.24, 0.3817184432674, 0.2135063465958},
		{0.8, 254.8, 1.237564613777e-9, 1.598516678657e-10},
		{0.75, 244.0, 3.69463216926e-16, 3.28343223165e-17},
		{0.75, 246.55, 1.915643108262e-6, 2.842251060337e-7},
		{0.75, 250.225, 0.3817415728179, 0.2001565111731},
		{0.75, 254.5, 1.220387793402e-9, 1.476107989025e-10},
		{0.003, 249.976, 6.208240954948e-16, 2.260233388706e-19},
		{0.003, 249.9862, 2.111637068392e-6, 1.270121627753e-9},
		{0.003, 250.0009, 0.3820871895601, 0.0008002850993323},
		{0.003, 250.018, 9.874385893644e-10, 4.695085832902e-13},
		{2.5e-6, 249.99998, 6.220949836218e-16, 1.887562195316e-22},
		{2.5e-6, 249.9999885, 2.112454023524e-6, 1.058900697496e-12},
		{2.5e-6, 250.00000075, 0.382088576943, 6.6690310697e-7},
		{2.5e-6, 250.000015, 9.865883768569e-10, 3.908927621099e-16},
		{2.5e-9, 249.99999998, 6.221214314978e-16, 1.887643711887e-25},
		{2.5e-9, 249.9999999885, 2.112486869934e-6, 1.058917837009e-15},
		{2.5e-9, 250.00000000075, 0.3820897878092, 6.669061358536e-10},
		{2.5e-9, 250.000000015, 9.865587267881e-10, 3.908807098189e-19},
	} {
		at := must(Gamma(250, c.sd)).law.At(c.u)
		near(t, "the tail", min(at.Below, at.Above), c.tail, 1e-9*c.tail)
		near(t, "the distance", min(at.Excess, at.Deficit), c.distance, 1e-7*c.distance)
	}
}

// One unit of use earns 1 and a unit short costs q, so the best use has
// F(u) = 1/q. The test finds it by bisection on the closed form, and holds a
// narrow law to its normal limit.
func TestEveryDistributionAtItsExtremes(t *testing.T) {
	const mean = 250
	for _, width := range []float64{1e-15, 1e-13, 1e-11, 1e-9, 1e-7, 1.2e-5, 1e-3, 0.3, 3, 30, 1000} {
		sd := width * mean
		for name, d := range map[string]Distribution{
			"normal": must(Normal(mean, sd)), "lognormal": must(LogNormal(mean, sd)), "gamma": must(Gamma(mean, sd)),
			"uniform": must(Uniform(mean, mean+sd)), "falling": must(Triangular(mean, mean, mean+sd)),
			"rising": must(Triangular(mean, mean+sd, mean+sd)), "discrete": must(Discrete([]float64{mean, mean + sd}, []float64{1e-4, 1 - 1e-4})),
		} {
			for _, q := range []float64{1.001, 2, 1e3, 1e6, 1e9} {
				const most = 1e3 * mean
				s, err := Solve(t.Context(), &Problem{
					Variables:  []Variable{{Max: most}},
					Recourse:   []Recourse{{Use: Linear{[]int{0}, []float64{1}}, Amount: d}},
					Objectives: []Objective{{Cost: Linear{[]int{0}, []float64{-1}}, Overuse: []float64{q}}},
				}, Request{Gamma: 1, Order: []int{0}})
				if err != nil {
					t.Errorf("%s, width %g, cost %g: %v", name, width, q, err)
					continue
				}
				limit := d
				if (name == "gamma" || name == "lognormal") && width < 2e-5 {
					limit = must(Normal(mean, sd))
				}
				low, high := 0.0, most
				for range 100 {
					if middle := (low + high) / 2; limit.Below(middle) < 1/q {
						low = middle
					} else {
						high = middle
					}
				}
				if want := q*limit.Excess(low) - low; math.Abs(s.Values[0]-want) > 1e-7*max(math.Abs(want), mean) {
					t.Errorf("%s, width %g, cost %g: the optimum is %.12g, want %.12g", name, width, q, s.Values[0], want)
				}
			}
		}
	}
}
