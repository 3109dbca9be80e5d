package convex

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

// small is: minimize −x + 4 E[max(x − b, 0)] with b uniform on [0, 8] and x ≤ 5.
// Its optimum is −1 at x = 2.
func small() *Program {
	x := Linear{[]int{0}, []float64{1}}
	return &Program{
		Columns: []Column{{Max: math.Inf(1), Cost: -1}, {Max: math.Inf(1), Cost: 4}},
		Rows:    []Row{{x, math.Inf(-1), 5}},
		Hinges:  []Hinge{{Linear: x, Law: law.Uniform{Max: 8}, Column: 1}},
	}
}

func TestNoPricesOverstateTheBound(t *testing.T) {
	p, random := small(), rand.New(rand.NewPCG(1, 1))
	s := Measure(p, 100)
	for range 1000 {
		sol := &Solution{X: []float64{5 * random.Float64(), 0}, RowPrice: []float64{random.NormFloat64()}, HingePrice: []float64{3 * random.NormFloat64()}}
		if bound := Price(p, s, sol).Bound; bound > -1+1e-12 {
			t.Fatalf("%+v proves %v", sol, bound)
		}
	}
}

func TestOnlyTheOptimumPasses(t *testing.T) {
	p := small()
	s := Measure(p, 100)
	for x, want := range map[float64][2]bool{2: {true, true}, 2.01: {true, false}, 5.001: {false, false}, math.NaN(): {false, false}} {
		sol := &Solution{X: []float64{x, 0}, RowPrice: []float64{0}, HingePrice: []float64{1}}
		p.Tighten(sol.X)
		if got := [2]bool{Violation(p, s, sol.X) <= 1e-8, Gap(p, s, sol.X, Price(p, s, sol).Bound) <= 1e-7}; got != want {
			t.Errorf("x = %v is feasible and optimal: %v, want %v", x, got, want)
		}
	}
}
