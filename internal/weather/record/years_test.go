package record_test

import (
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/weather/eto"
	"github.com/tanim-planner/tanim/internal/weather/record"
)

func TestTheYearStartsWithTheRains(t *testing.T) {
	for want, mm := range map[string][12]float64{
		"06-01": {0, 0, 0, 0, 1, 5, 9, 9, 6, 2, 0, 0}, "11-01": {9, 8, 6, 2, 0, 0, 0, 0, 0, 1, 3, 7}, "01-01": {3, 3, 3, 3, 4, 3, 3, 3, 3, 3, 3, 3},
	} {
		var r record.Readings
		for m, rain := range mm {
			r.Put(record.Rain, record.When{Month: m + 1}, rain)
			r.Put(record.ETo, record.When{Month: m + 1}, 4)
		}
		w, err := record.Make(&r, eto.Site{})
		blank, dated := &domain.Farm{}, synthetic.Growing(2, 1, 1, 0)
		dated.YearStarts = ""
		record.Adopt(blank, w)
		if record.Adopt(dated, w); err != nil || blank.YearStarts != want || dated.YearStarts != "" {
			t.Errorf("%q and %q, want %q and none: %v", blank.YearStarts, dated.YearStarts, want, err)
		}
	}
}

func TestTheDriestFifthAreDry(t *testing.T) {
	years := record.Years(synthetic.Monsoon(1, 10), "06-01")
	slices.SortFunc(years, func(a, b record.Year) int { return int(10 * (a.Rain - b.Rain)) })
	if len(years) != 10 || !years[0].Dry || !years[1].Dry || slices.ContainsFunc(years[2:], func(y record.Year) bool { return y.Dry }) {
		t.Errorf("%+v", years)
	}
}

func TestPeriodsFollowTheStartOfTheYear(t *testing.T) {
	f := synthetic.Growing(2, 3, 1, 0)
	if record.StartYear(f, "11-01"); f.Labor[0].Name != "Nov" || f.Labor[11].Name != "Oct" || len(f.Problems()) > 0 {
		t.Errorf("%v: %v", f.Labor, f.Problems())
	}
}
