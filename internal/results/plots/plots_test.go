package plots

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func TestWhatIsDropped(t *testing.T) {
	// Rice earns 100 on whatever Herb leaves of 10 ha, in plots of 1 ha.
	for name, c := range map[string]struct {
		profit, least, most float64
		want                []float64
	}{
		"smaller than a plot":  {300, 0, 0.4, []float64{10, 0}},
		"adds next to nothing": {101, 0, 2, []float64{10, 0}},
		"adds much":            {150, 0, 2.5, []float64{8, 2}},
		"is called for":        {50, 0.3, 5, []float64{9, 1}},
	} {
		field := map[string]float64{"Field": 1}
		f := &domain.Farm{Land: []domain.Land{{Name: "Field", Area: domain.Some(10)}}, Crops: []domain.Crop{
			{Name: "Rice", Profit: domain.Some(100), Land: field},
			{Name: "Herb", Profit: domain.Some(c.profit), MinArea: domain.Some(c.least), MaxArea: domain.Some(c.most), Land: field},
		}}
		if plan, err := Few(t.Context(), f, testfarm.Solve(t, f), 1); err != nil || !slices.Equal(plan.Areas, c.want) {
			t.Errorf("Herb %s: %+v, %v", name, plan, err)
		}
	}
}

func TestLevelsThatLeaveNoRoomGiveWay(t *testing.T) {
	// Only 10.04 to 10.05 ha meets both levels. In whole hectares, 10 is nearest.
	f := &domain.Farm{
		Labor:   []domain.Period{{Name: "May", Available: domain.Some(20)}},
		Crops:   []domain.Crop{{Name: "Rice", Profit: domain.Some(100), Labor: map[string]float64{"May": 1}}},
		Request: domain.Request{Levels: map[string]float64{domain.Labor: 10.05, domain.Profit: 1004}},
	}
	plan, err := Few(t.Context(), f, testfarm.Solve(t, f), 1)
	if err != nil || plan.Status != domain.Feasible || plan.Areas[0] != 10 || plan.Request.Levels[domain.Profit] != 1000 || plan.Request.Levels[domain.Labor] != 10.05 {
		t.Errorf("%+v, %v", plan, err)
	}
}

func TestNoPlanInSuchPlots(t *testing.T) {
	f := testfarm.Example(t, "philippines")
	f.Crops[0].MinArea = domain.Some(0.1)
	if _, err := Few(t.Context(), f, testfarm.Solve(t, f), 5); !errors.As(err, new(*domain.NoPlanError)) {
		t.Errorf("plots larger than the farm: %v", err)
	}
}

func TestItKeepsToTheLimitsAndStaysNearPlainRounding(t *testing.T) {
	const plot = 0.1
	fewer := 0
	for seed := range uint64(25) {
		f := synthetic.Whole(seed)
		best, err := domain.Solve(t.Context(), f, domain.Request{})
		if err != nil {
			continue
		}
		plain, err := domain.Round(t.Context(), f, best, plot)
		if err != nil {
			continue
		}
		plan, err := Few(t.Context(), f, best, plot)
		if err != nil || plan.Status != domain.Feasible {
			t.Fatalf("seed %d: %+v, %v", seed, plan, err)
		}
		for _, own := range append(plan.Members, plan.Usage) {
			if slices.ContainsFunc(own.Areas, func(area float64) bool { return math.Abs(math.Remainder(area, plot)) > 1e-9 }) {
				t.Errorf("seed %d: areas %v", seed, own.Areas)
			}
		}
		if was := plain.Objectives[domain.Profit]; plan.Objectives[domain.Profit] < was-(trifle+allowance)*math.Abs(was) {
			t.Errorf("seed %d: %v, and %v by rounding alone", seed, plan.Objectives, was)
		}
		if Count(plan) < Count(plain) {
			fewer++
		}
	}
	if fewer == 0 {
		t.Error("no farm got fewer plantings")
	}
}
