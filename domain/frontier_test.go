package domain_test

import (
	"errors"
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

func frontier(t testing.TB, f *domain.Farm, r domain.Request, c domain.Curve) []*domain.Plan {
	t.Helper()
	points, err := domain.Frontier(t.Context(), f, r, c)
	if err != nil {
		t.Fatalf("%s: %v", f.Name, err)
	}
	return points
}

func TestEvenlySpacedCurve(t *testing.T) {
	calls := 0
	points := frontier(t, twoCrops(), domain.Request{}, domain.Curve{Vary: domain.Labor, Points: 5, Progress: func([]*domain.Plan) { calls++ }})
	if len(points) != 5 || calls != 5 {
		t.Fatalf("%d points and %d reports, want 5 of each", len(points), calls)
	}
	for i, profit := range []float64{0, 15, 30, 35, 40} {
		near(t, "labor", points[i].Objectives[domain.Labor], 25*float64(i), 1e-9)
		near(t, "profit", points[i].Objectives[domain.Profit], profit, 1e-9)
	}
}

func TestRefinedCurveIsWithinItsAccuracy(t *testing.T) {
	for _, f := range []*domain.Farm{example(t, "philippines"), synthetic.Small(1), synthetic.Small(2), synthetic.Small(3)} {
		for _, axes := range [][2]string{{domain.Labor, domain.Profit}, {domain.Profit, domain.Labor}} {
			x, y := axes[0], axes[1]
			points := frontier(t, f, domain.Request{Optimize: y}, domain.Curve{Vary: x})
			height := math.Abs(points[len(points)-1].Objectives[y] - points[0].Objectives[y])
			for i, right := range points[1:] {
				left := points[i]
				if left.Objectives[x] >= right.Objectives[x] {
					t.Fatalf("%s: %s does not rise at point %d", f.Name, x, i)
				}
				for _, share := range []float64{0.2, 0.5, 0.8} {
					between := func(name string) float64 { return left.Objectives[name]*(1-share) + right.Objectives[name]*share }
					exact := solve(t, f, domain.Request{Optimize: y, Levels: byName{x: between(x)}})
					near(t, f.Name+": the straight line", between(y), exact.Objectives[y], 1e-3*height)
				}
			}
		}
	}
}

func TestCurveOfOnePoint(t *testing.T) {
	f := twoCrops()
	f.Land[0].Area = some(0)
	if points := frontier(t, f, f.Request, domain.Curve{Vary: domain.Labor}); len(points) != 1 {
		t.Errorf("%d points, want 1", len(points))
	}
}

func TestBadCurves(t *testing.T) {
	for _, c := range []domain.Curve{{Vary: "profit"}, {Vary: "joy"}, {Vary: "labor", Points: 1}, {Vary: "labor", Points: 1e6}} {
		if _, err := domain.Frontier(t.Context(), twoCrops(), domain.Request{}, c); !errors.As(err, &domain.Problems{}) {
			t.Errorf("%+v: got %v, want Problems", c, err)
		}
	}
}

func TestPayoff(t *testing.T) {
	ranges, err := domain.Payoff(t.Context(), twoCrops(), 1)
	if err != nil || ranges["profit"] != (domain.Range{Best: 40, Worst: 0}) || ranges["labor"] != (domain.Range{Best: 0, Worst: 100}) {
		t.Errorf("got %v, %v", ranges, err)
	}
}
