package explain

import (
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

// 2 L/s is 7.2 m³ an hour, so 324 m³ takes 45 hours.
func TestMoreWaterIsSaidInHoursOfPumping(t *testing.T) {
	for want, change := range map[string]func(*domain.Source){
		"about 1.5 h more of pumping a day (Well)": func(*domain.Source) {},
		"about 4.5 h more":                         func(s *domain.Source) { s.Dates = domain.Dates{"11-21", "03-31"} },
		"about 0.5 h more of pumping a day for":    func(s *domain.Source) { s.Each = true },
		"":                                         func(s *domain.Source) { s.Hours = domain.Some(23) },
	} {
		f := &domain.Farm{
			Supplies: []domain.Supply{{Unit: "m³", Dates: domain.Dates{"11-01", "11-30"}}}, Members: make([]domain.Member, 3),
			Sources: []domain.Source{{Name: "Well", Kind: "pump", Flow: domain.Some(2), Hours: domain.Some(6)}},
		}
		change(&f.Sources[0])
		got := pumping(words.English, f, whatif.Change{Places: []domain.Place{{Section: domain.InSupplies}}, By: 324})
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
