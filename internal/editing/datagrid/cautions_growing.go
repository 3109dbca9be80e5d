package datagrid

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/library"
)

func growingCautions(f *domain.Farm) (found domain.Problems) {
	dated := slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return s.Dates != domain.Dates{} })
	for _, j := range GrowingCrops(f) {
		c := &f.Crops[j]
		at := func(field string) domain.Place { return domain.Place{Section: domain.InCrops, Row: j, Field: field} }
		if _, yields := edit.MainProduct(f, j); !yields && !c.Yield.Set {
			found = append(found, caution(at("yield"), "{name} has no yield, so it earns nothing. Enter its yield and price.", c.Name))
		} else if c.Yield.Set && !c.Price.Set {
			found = append(found, caution(at("price"), "{name} has no price, so it earns nothing. Enter one.", c.Name))
		}
		if c.Growing.Watering == domain.Irrigated && !dated {
			found = append(found, caution(at("growing.watering"), "{name} is irrigated, but no water has dates, so it gets only rain. Add a source of water.", c.Name))
		}
		switch works := library.TotalWork(c.Growing) > 0; {
		case !works && len(f.Labor) > 0 && allZero(c.Labor):
			found = append(found, caution(at("growing.work"), "{name} needs no work. Enter its work from preparing to harvest.", c.Name))
		case works && len(f.Labor) == 0:
			found = append(found, caution(domain.Place{Section: domain.InLabor}, "The work on {name} is not counted. Set up a calendar.", c.Name))
		case works && !inPeriods(f, c.Growing):
			found = append(found, caution(domain.Place{Section: domain.InLabor, Field: "dates", Key: "1"},
				"{name} has work and money on days that no period has, and those are not counted. Give the periods dates that cover its seasons.", c.Name))
		}
	}
	return found
}

// inPeriods reports whether each day of a crop's work, which begins ten days before sowing, is in a period.
func inPeriods(f *domain.Farm, g domain.Growing) bool {
	const preparing = 10
	var covered [calendar.Days]bool
	for _, p := range f.Labor {
		first, hasFirst := calendar.Parse(p.Dates[0])
		last, hasLast := calendar.Parse(p.Dates[1])
		for n := 0; hasFirst && hasLast && n <= last.Since(first); n++ {
			covered[first.Plus(n)] = true
		}
	}
	length := g.Length()
	for _, text := range g.Sown {
		sown, known := calendar.Parse(text)
		for n := -preparing; known && n < length; n++ {
			if !covered[sown.Plus(n)] {
				return false
			}
		}
	}
	return true
}

// forGrowing reports whether a supply is there for growing crops, whose needs and losses nobody enters.
func forGrowing(f *domain.Farm, supply string) bool {
	return edit.Grows(f) && slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return s.Name == supply && s.Dates != domain.Dates{} })
}
