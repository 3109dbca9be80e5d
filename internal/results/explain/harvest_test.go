package explain

import (
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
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
