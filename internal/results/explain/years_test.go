package explain

import (
	"slices"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

// Each crop takes 100 m³. The dry year lacks 50, and beans, which lose 2 by each, go without.
func TestAYearSaysWhatRanShortAndWhoWentWithout(t *testing.T) {
	crop := func(name string, loss float64) domain.Crop {
		return domain.Crop{
			Name: name, Profit: domain.Some(1000), MaxArea: domain.Some(1), Supplies: map[string]float64{"Well": 100}, ShortCost: map[string]float64{"Well": loss},
		}
	}
	f := &domain.Farm{
		Units: domain.Units{Money: "PHP"}, Years: []string{"Wet", "Dry"}, Crops: []domain.Crop{crop("Onion", 9), crop("Beans", 2)},
		Supplies: []domain.Supply{{
			Name: "Well", Unit: "m³", Amount: domain.Amount{Family: domain.Discrete, Values: []float64{200}}, ByYear: map[string]float64{"Wet": 250, "Dry": 150},
		}},
	}
	p := testfarm.Solve(t, f)
	columns := YearByYear(words.Own, f, p, nil)
	if len(columns) != 4 || !slices.Equal(columns[2].Texts, []string{"", "Well (by 50 m³)"}) || !slices.Equal(columns[3].Texts, []string{"", "Beans (100 PHP)"}) {
		t.Errorf("%+v", columns)
	}
	if said := Year(words.Own, f, p, 1); !strings.Contains(said, "earns 1,900 PHP. What runs short: Well") {
		t.Error(said)
	}
}
