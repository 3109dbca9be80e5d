package solver

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"
)

var inf = math.Inf(1)

func dense(coef ...float64) Linear {
	l := Linear{Coef: coef}
	for j := range coef {
		l.Index = append(l.Index, j)
	}
	return l
}

// newsvendor orders x at a cost of 1 for each unit over and 3 for each unit short.
func newsvendor(demand Distribution) *Problem {
	return &Problem{
		Variables:  []Variable{{Min: -inf, Max: inf}},
		Recourse:   []Recourse{{Use: dense(1), Amount: demand}},
		Objectives: []Objective{{Overuse: []float64{1}, Underuse: []float64{3}}},
	}
}

var first = Request{Gamma: 1, Order: []int{0}}

func TestNewsvendorOrdersTheCriticalQuantile(t *testing.T) {
	for _, demand := range []Distribution{
		must(Normal(100, 10)), must(Normal(100, 1e-6)), must(LogNormal(100, 300)), must(Gamma(100, 250)), must(Gamma(100, 0.01)),
		must(Uniform(0, 1e-3)), must(Triangular(5, 5, 9)), must(Triangular(5, 9, 9)), must(Discrete([]float64{1, 2, 3, 4, 5}, nil)),
	} {
		s, err := Solve(t.Context(), newsvendor(demand), first)
		if err != nil {
			t.Fatalf("%#v: %v", demand.law, err)
		}
		near(t, "the order", s.X[0], demand.Quantile(0.75), 1e-9*demand.Mean())
	}
}

// Whole-number data make many of these degenerate, infeasible or unbounded.
func TestLinearProgramsAgainstSimplex(t *testing.T) {
	seen := map[error]int{}
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 3))
		draw := func(n int) []float64 {
			values := make([]float64, n)
			for j := range values {
				values[j] = float64(random.IntN(9)-3) + 0.5*float64(j%2)
			}
			return values
		}
		n, m := 2+random.IntN(5), 1+random.IntN(5)
		cost, limits := append(draw(n), make([]float64, m)...), draw(m)
		p := &Problem{Objectives: []Objective{{Cost: dense(cost[:n]...)}}}
		for j := range n {
			p.Variables = append(p.Variables, Variable{Max: inf, Block: j % 3})
		}
		withSlacks := mat.NewDense(m, n+m, nil)
		for i, limit := range limits {
			row := draw(n)
			p.Constraints = append(p.Constraints, Constraint{dense(row...), -inf, limit})
			withSlacks.SetRow(i, append(row, make([]float64, m)...))
			withSlacks.Set(i, n+i, 1)
		}
		want, _, wantErr := lp.Simplex(cost, withSlacks, limits, 1e-10, nil)
		s, err := Solve(t.Context(), p, first)
		var unbounded *UnboundedError
		switch seen[wantErr]++; {
		case wantErr == nil && err == nil:
			near(t, "the optimum", s.Values[0], want, 1e-8*(1+math.Abs(want)))
		case wantErr == nil, errors.Is(err, ErrUncertified), errors.Is(wantErr, lp.ErrInfeasible) && !errors.Is(err, ErrInfeasible),
			// Simplex calls a program with an idle column unbounded before it looks for a point.
			errors.Is(wantErr, lp.ErrUnbounded) && !errors.As(err, &unbounded) && !errors.Is(err, ErrInfeasible):
			t.Errorf("seed %d: got %v, and simplex %v", seed, err, wantErr)
		}
	}
	if min(seen[nil], seen[lp.ErrInfeasible], seen[lp.ErrUnbounded]) < 20 {
		t.Errorf("too few of some outcome: %v", seen)
	}
}

func TestTiesAreBrokenInOrder(t *testing.T) {
	p := &Problem{
		Variables:   []Variable{{Max: 1}, {Max: 1}, {Max: 1}},
		Constraints: []Constraint{{dense(1, 1, 1), -inf, 1}},
		Objectives:  []Objective{{Cost: dense(-1, -1, -1)}, {Cost: dense(1, 0, 0)}, {Cost: dense(-9, 2, 1)}},
	}
	for winner, order := range map[int][]int{2: {0, 1, 2}, 0: {0, 2, 1}} {
		s, err := Solve(t.Context(), p, Request{Gamma: 1, Order: order})
		if err != nil || s.X[winner] != 1 || s.X[0]+s.X[1]+s.X[2] != 1 {
			t.Errorf("order %v: got %+v, %v", order, s, err)
		}
	}
}

func TestInvalidProblems(t *testing.T) {
	for name, change := range map[string]func(*Problem, *Request){
		"gamma":          func(_ *Problem, r *Request) { r.Gamma = 0 },
		"order":          func(_ *Problem, r *Request) { r.Order = []int{1} },
		"level":          func(_ *Problem, r *Request) { r.Levels = map[int]float64{0: math.NaN()} },
		"bounds":         func(p *Problem, _ *Request) { p.Variables[0] = Variable{Min: 2, Max: 1} },
		"index":          func(p *Problem, _ *Request) { p.Recourse[0].Use = dense(1, 1) },
		"repeated index": func(p *Problem, _ *Request) { p.Recourse[0].Use = Linear{[]int{0, 0}, []float64{1, 1}} },
		"no amount":      func(p *Problem, _ *Request) { p.Recourse[0].Amount = Distribution{} },
		"negative cost":  func(p *Problem, _ *Request) { p.Objectives[0].Overuse[0] = -1 },
	} {
		p, r := newsvendor(must(Normal(1, 1))), first
		change(p, &r)
		if _, err := Solve(t.Context(), p, r); !errors.Is(err, ErrInvalid) {
			t.Errorf("%s: got %v, want ErrInvalid", name, err)
		}
	}
}

// Whatever the magnitudes, the answer is a checked one or a refusal.
func TestExtremeAmounts(t *testing.T) {
	for _, family := range []func(mean, sd float64) (Distribution, error){Normal, LogNormal, Gamma} {
		for _, mean := range []float64{1e-12, 1, 1e15} {
			for _, ratio := range []float64{1e-300, 1e-13, 1e-6, 1, 30, 999, 1e290} {
				demand, err := family(mean, ratio*mean)
				if err != nil {
					continue
				}
				if s, err := Solve(t.Context(), newsvendor(demand), first); err == nil {
					near(t, "the order", s.X[0], demand.Quantile(0.75), 1e-6*(mean+demand.SD()))
				} else if !errors.Is(err, ErrUncertified) {
					t.Errorf("%#v: %v", demand.law, err)
				}
			}
		}
	}
}
