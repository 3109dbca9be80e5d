package backtest

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func run(t *testing.T, f *domain.Farm) *Result {
	t.Helper()
	result, err := Run(t.Context(), f, f.Request, nil)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func want(t *testing.T, what string, got []float64, expected ...float64) {
	t.Helper()
	if !floats.EqualApprox(got, expected, 1e-6) {
		t.Errorf("%s: %v, want %v", what, got, expected)
	}
}

func profits(r *Result) (all []float64) {
	for _, year := range r.Years {
		all = append(all, year.Profit.Or(math.NaN()))
	}
	return all
}

// The plan for the average year is Birge and Louveaux's. By the margin of each
// further acre, those without Good, Average and Bad are 100, 100, 300; 150, 100, 250; and 170, 80, 250.
func TestTheFarmersProblem(t *testing.T) {
	f := testfarm.Example(t, "farmer")
	result := run(t, f)
	want(t, "the areas for the average year", result.Average.Areas, 120, 80, 300)
	want(t, "all years against the average one",
		[]float64{testfarm.Solve(t, f).Objectives[domain.Profit], result.Average.Objectives[domain.Profit]}, 108390, 107240)
	want(t, "the years", profits(result), 147000, 108250, 48820)
}

// Risky averages 6 only by its one good year, and 3 without it, when Steady's 5 is chosen.
func TestAProfitMovesWithItsHistory(t *testing.T) {
	field := map[string]float64{"Field": 1}
	f := &domain.Farm{Land: []domain.Land{{Name: "Field", Area: domain.Some(1)}}, Crops: []domain.Crop{
		{Name: "Steady", Profit: domain.Some(5), Land: field},
		{Name: "Risky", Yield: domain.Some(2), Price: domain.Some(3), Land: field, History: map[string]float64{"a": 12, "b": 3, "c": 3}},
	}}
	result := run(t, f)
	want(t, "a farm", append(profits(result), result.Mean().Value), 5, 3, 3, 11./3)
	// The second member's own 7 falls to 4 without the good year, and earns 4 in the others.
	f.Members = []domain.Member{{Name: "One"}, {Name: "Two", Crops: map[string]domain.MemberCrop{"Risky": {Profit: domain.Some(7)}}}}
	want(t, "a cooperative", profits(run(t, f)), 10, 7, 7)
}

func TestYearsWithNoPlanOrABrokenLimit(t *testing.T) {
	harvest := func(v float64) domain.YearData { return domain.YearData{Products: map[string]float64{"Rice": v}} }
	f := &domain.Farm{
		Years: []string{"wet", "dry"}, Land: []domain.Land{{Name: "Field", Area: domain.Some(10)}}, Products: []domain.Product{{Name: "Rice", Need: domain.Some(4)}},
		Crops: []domain.Crop{
			{Name: "Rice", Land: map[string]float64{"Field": 1}, ByYear: map[string]domain.YearData{"wet": harvest(2), "dry": harvest(1)}},
			{Name: "Onion", Profit: domain.Some(1), Land: map[string]float64{"Field": 1}, History: map[string]float64{"wet": 1.5, "dry": 0.5}},
		},
	}
	// Made from the wet year alone, the plan grows half the rice that the dry one needs.
	result := run(t, f)
	if want(t, "profits", profits(result), 6*1.5, 8*0.5); len(result.Years[0].Broken) != 0 || len(result.Years[1].Broken) != 1 || len(result.Average.Broken) != 1 {
		t.Errorf("broken: %+v", result)
	}
	f.Request.Levels = map[string]float64{domain.Profit: 5} // the dry year alone gives 3
	if result = run(t, f); !errors.As(result.Years[0].Failure, new(*domain.NoPlanError)) || result.Mean().Set || !result.Years[1].Profit.Set {
		t.Errorf("with a level: %+v", result)
	}
}

func TestTooFewYearsAndCanceling(t *testing.T) {
	if _, err := Run(t.Context(), testfarm.Example(t, "philippines"), domain.Request{}, nil); !errors.Is(err, ErrTooFew) {
		t.Errorf("with no years: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := Run(ctx, testfarm.Example(t, "farmer"), domain.Request{}, func(string) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("when canceled: %v", err)
	}
}

func TestNothingLeaksAndTheOtherYearsStay(t *testing.T) {
	tried := 0
	for seed := range uint64(40) {
		f := synthetic.Whole(seed)
		plan, err := domain.Solve(t.Context(), f, domain.Request{})
		if err != nil || len(plan.YearProfits) < 2 {
			continue
		}
		tried++
		years, before := f.HistoryYears(), f.Clone()
		rest := without(f, years[0])
		if problems := slices.Concat(rest.Problems(), averaged(f).Problems()); len(problems) > 0 || !reflect.DeepEqual(f, before) {
			t.Fatalf("seed %d: the farm was changed, or: %v", seed, problems)
		}
		// The year turns out otherwise, and the profits follow their histories.
		other, records := editable(f)
		complete := true
		for _, r := range records {
			if _, listed := (*r.history)[years[0]]; listed && len(*r.history) > 1 {
				(*r.history)[years[0]] += 60
				r.shift(other, 60/float64(len(*r.history)))
			}
			complete = complete && (len(*r.history) == 0 || len(*r.history) == len(years))
			delete(*r.byYear, years[0])
		}
		for _, s := range other.Supplies {
			delete(s.ByYear, years[0])
		}
		for _, p := range other.Products {
			delete(p.ByYear, years[0])
		}
		judge := func(f *domain.Farm) []float64 {
			p, err := domain.Evaluate(t.Context(), f, domain.Request{}, plan.Planting(f))
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			return p.YearProfits
		}
		want(t, "whatever the year was", judge(without(other, years[0])), judge(rest)...)
		if complete && !f.Cash.Start.Set { // interest follows the mean year
			want(t, "the other years", judge(rest), judge(f)[1:]...)
		}
	}
	if tried < 10 {
		t.Errorf("only %d farms had years", tried)
	}
}
