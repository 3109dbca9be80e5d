package explain

import (
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/start"
	"github.com/tanim-planner/tanim/internal/words"
)

// 100 m³ meet a use of 140 or 120. The beans go without, at 2 a m³: 40 or 20 m³, and 60 a year.
func TestAShortageCostsWhatTheCropThatGoesWithoutLoses(t *testing.T) {
	some, well := domain.Some, func(v float64) map[string]float64 { return map[string]float64{"Well": v} }
	f := &domain.Farm{
		Units: domain.Units{Money: "PHP"}, Years: []string{"Dry", "Wet"},
		Supplies: []domain.Supply{{Name: "Well", Unit: "m³", Amount: domain.Amount{Family: domain.Normal, Mean: some(999), SD: some(0)}, ByYear: map[string]float64{"Dry": 100, "Wet": 100}}},
		Crops: []domain.Crop{
			{Name: "Onion", Profit: some(900), MaxArea: some(1), Supplies: well(70), ShortCost: well(9)},
			{Name: "Beans", Profit: some(500), MaxArea: some(1), Supplies: well(50), ShortCost: well(2), ByYear: map[string]domain.YearData{"Dry": {Supplies: well(70)}}},
		},
	}
	p := testfarm.Solve(t, f)
	if got, want := Risk(words.Own, f, p, 0), "Well: shortages cost about 60 PHP a year. The plan uses 130 m³, and an average year has 100 m³."; !strings.HasPrefix(got, want) {
		t.Errorf("got %q", got)
	}
	if got := ShortageCost(words.Own, f, p, 0); got != "A year that runs short costs about 60 PHP in profit." || Unheeded(words.Own, f, p, 0) != "" {
		t.Errorf("got %q", got)
	}
}

func TestOnlyACooperativeLeavesWholeUnitsToRounding(t *testing.T) {
	for members, want := range map[int]bool{0: false, 3: true} {
		f := testfarm.Homestead(t, members)
		if got := WholeUnits(words.Own, f, testfarm.Solve(t, f)); strings.Contains(got, "Goats") != want {
			t.Errorf("%d members: %q", members, got)
		}
	}
}

// Of 8,000 kg, 6,000 fetch 7 less than the contract's price.
func TestCashSaysWhatItCountsTooHigh(t *testing.T) {
	some := domain.Some
	f := &domain.Farm{
		Units: domain.Units{Money: "PHP"}, Cash: domain.Cash{Start: some(0)}, FixedCost: some(500), Labor: []domain.Period{{Name: "May", Available: some(1)}},
		Crops:    []domain.Crop{{Name: "Onion", MaxArea: some(1), Sold: "May", Products: map[string]float64{"Onion": 8000}}},
		Products: []domain.Product{{Name: "Onion", Sell: []domain.Tier{{Price: some(32), UpTo: some(2000)}, {Price: some(25)}}}},
	}
	said := func() string {
		return words.Join(Cash(words.Own, account.Of(f, testfarm.Solve(t, f)), account.Whole)...)
	}
	if got := said(); !strings.Contains(got, "ends with 256,000 PHP") || !strings.Contains(got, "about 42,000 PHP less") || !strings.Contains(got, "fixed cost of 500 PHP") {
		t.Errorf("got %q", got)
	}
	if f.Products[0].Sell[0].UpTo = some(9000); strings.Contains(said(), "first price") {
		t.Errorf("within the contract, got %q", said())
	}
}

func TestWaterThatOnlyFillsAPondPlaysItsPart(t *testing.T) {
	some, well := domain.Some, map[string]float64{"Well": 1000}
	f := &domain.Farm{
		Supplies: []domain.Supply{
			{Name: "Runoff", Amount: domain.Amount{Family: domain.Uniform, Min: some(300), Max: some(600)}},
			{Name: "Well", Amount: domain.Amount{Family: domain.Normal, Mean: some(100), SD: some(0)}, Overuse: map[string]float64{domain.Profit: 10}},
		},
		Crops:  []domain.Crop{{Name: "Onion", Profit: some(5000), MaxArea: some(1), Supplies: well}},
		Stores: []domain.Store{{Name: "Pond", Capacity: some(600), Supplies: []string{"Runoff", "Well"}}},
	}
	// A unit of water earns 5 and costs 10 if it fails, so the plan counts on the median.
	p := testfarm.Solve(t, f)
	if got := Risk(words.Own, f, p, 0); !strings.HasPrefix(got, "Runoff: the plan counts on storing about 450 of it") || Unheeded(words.Own, f, p, 0) != "" {
		t.Errorf("got %q and %q", got, Unheeded(words.Own, f, p, 0))
	}
	f.Supplies[0].Amount = domain.Amount{Family: domain.Normal, Mean: some(900), SD: some(0)}
	if got := Risk(words.Own, f, testfarm.Solve(t, f), 0); !strings.Contains(got, "storing about 600") {
		t.Errorf("got %q", got)
	}
}

func TestTheSafestPlanSaysThatItRunsShort(t *testing.T) {
	got := Safest(words.Own, &domain.Farm{}, start.Safe{Plan: &domain.Plan{AnyShortProbability: 0.98}})
	if !strings.Contains(got, "not in water") || !strings.Contains(got, "runs short in 98% of years") {
		t.Errorf("got %q", got)
	}
}
