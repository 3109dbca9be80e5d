package domain_test

import (
	"errors"
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

// In plots of 0.2 ha, 0.6 of rice and 0.4 of onion is the best that fits.
func TestRoundTwoCrops(t *testing.T) {
	f := twoCrops()
	p, err := domain.Round(t.Context(), f, solve(t, f, f.Request), 0.2)
	if err != nil {
		t.Fatal(err)
	}
	wantAreas(t, p.Areas, 0.6, 0.4)
}

func TestRoundedPlansKeepToEveryLimit(t *testing.T) {
	for _, name := range []string{"philippines", "vegetables", "monthly", "cooperative"} {
		const plot = 0.05
		f := example(t, name)
		best := solve(t, f, f.Request)
		p, err := domain.Round(t.Context(), f, best, plot)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		for _, own := range append(p.Members, p.Usage) {
			for _, area := range own.Areas {
				near(t, name+": a count of plots", area/plot, math.Round(area/plot), 1e-9)
			}
		}
		judged, err := domain.Evaluate(t.Context(), f, f.Request, p.Planting(f))
		if lost := -gain(f, best, p) / best.Objectives[domain.Profit]; err != nil || judged.Status != domain.Feasible || lost < 0 || lost > 0.05 {
			t.Errorf("%s: loses %.1f%%, breaks %v, error %v", name, 100*lost, judged.Broken, err)
		}
	}
}

func TestPlotsThatCannotFit(t *testing.T) {
	f := twoCrops()
	f.Crops[0].MinArea, f.Crops[0].MaxArea = some(0.3), some(0.4)
	p := solve(t, f, f.Request)
	var none *domain.NoPlanError
	if _, err := domain.Round(t.Context(), f, p, 0.25); !errors.As(err, &none) {
		t.Errorf("got %v, want a NoPlanError", err)
	}
	if _, err := domain.Round(t.Context(), f, p, 0); !errors.As(err, &domain.Problems{}) {
		t.Errorf("a plot of 0 gives %v, want Problems", err)
	}
}
