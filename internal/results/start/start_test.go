package start

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

// irrigated earns 10 and takes 1 h and 1 of water for each of up to 100 ha.
func irrigated() *domain.Farm {
	return &domain.Farm{
		Labor: []domain.Period{{Name: "May", Available: domain.Some(100)}},
		Supplies: []domain.Supply{{
			Name: "Water", Amount: domain.Amount{Family: domain.Uniform, Min: domain.Some(50), Max: domain.Some(150)}, Overuse: map[string]float64{domain.Profit: 4},
		}},
		Crops: []domain.Crop{{Name: "Rice", Profit: domain.Some(10), Labor: map[string]float64{"May": 1}, Supplies: map[string]float64{"Water": 1}}},
	}
}

func TestTheSafestOfTheFarmersProblem(t *testing.T) {
	safe, err := Safest(t.Context(), testfarm.Example(t, "farmer"))
	if err != nil || !floats.EqualApprox(safe.Plan.Areas, []float64{100, 25, 375}, 1e-6) || math.Abs(safe.Plan.Objectives[domain.BadYearProfit]-59950) > 0.01 {
		t.Errorf("%+v, %v", safe.Plan, err)
	}
}

func TestTheSafestWithoutYearsHardlyEverRunsShort(t *testing.T) {
	// Water is below 51, 55 and 70 in 1 year in 100, 20 and 5.
	for least, area := range map[float64]float64{0: 51, 53: 55, 60: 70, 80: 100} {
		f := irrigated()
		f.Crops[0].MinArea = domain.Some(least)
		safe, err := Safest(t.Context(), f)
		if err != nil || math.Abs(safe.Plan.Areas[0]-area) > 1e-4 || (safe.Plan == safe.Highest) != (area == 100) {
			t.Errorf("with at least %v ha: %+v, %v", least, safe.Plan, err)
		}
	}
	if safe, err := Safest(t.Context(), testfarm.Paper(t, 600, 0.25)); err != nil || safe.Plan != safe.Highest || safe.Plan.Request.Gamma.Value != 1 {
		t.Errorf("the paper's best plan runs short 1 year in 118, but: %+v, %v", safe.Plan, err)
	}
}

func TestBalancingSplitsTheDifference(t *testing.T) {
	f := irrigated()
	f.Supplies, f.Crops[0].Supplies = nil, nil
	if plan, err := Balanced(t.Context(), f, domain.Request{Levels: map[string]float64{domain.Labor: 1}}); err != nil || math.Abs(plan.Areas[0]-50) > 0.02 {
		t.Errorf("balanced: %+v, %v", plan, err)
	}
	// 800 takes 80 h and 40 h give 400, so each gives way by a fifth of its range.
	plan, err := Nearest(t.Context(), f, domain.Request{Levels: map[string]float64{domain.Labor: 40, domain.Profit: 800}})
	if err != nil || math.Abs(plan.Areas[0]-60) > 0.02 {
		t.Errorf("nearest: %+v, %v", plan, err)
	}
	if plan, err = Nearest(t.Context(), f, domain.Request{Levels: map[string]float64{domain.Labor: 40}}); plan != nil || err != nil {
		t.Errorf("for a request that can be met: %+v, %v", plan, err)
	}
}

func TestEveryFarmHasItsStartingPointsAndAWayOut(t *testing.T) {
	for seed := range uint64(27) {
		f := synthetic.Whole(seed)
		if seed%12 == 11 {
			f = synthetic.Growing(seed, 3, 2, 0)
		}
		best, err := domain.Solve(t.Context(), f, domain.Request{})
		if err != nil {
			continue
		}
		if _, err := Safest(t.Context(), f); err != nil {
			t.Errorf("seed %d, safest: %v", seed, err)
		}
		if _, err := Balanced(t.Context(), f, domain.Request{}); err != nil {
			t.Errorf("seed %d, balanced: %v", seed, err)
		}
		profit := best.Objectives[domain.Profit]
		r := domain.Request{Levels: map[string]float64{domain.Profit: profit + 0.1*math.Abs(profit) + 1, domain.Labor: best.Objectives[domain.Labor] / 2}}
		_, refusal := domain.Solve(t.Context(), f, r)
		if plan, err := Nearest(t.Context(), f, r); !Blames(refusal) || plan == nil {
			t.Errorf("seed %d: no way out of %v: %v", seed, refusal, err)
		}
	}
}
