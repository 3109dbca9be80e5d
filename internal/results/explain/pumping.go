package explain

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

// pumping says more of a month's water as hours of the first pump that has them to spare. It is empty if there is none.
func pumping(l words.Language, f *domain.Farm, c whatif.Change) string {
	const secondsAnHour, hoursADay = 3600, 24
	if len(c.Places) != 1 || c.Places[0].Section != domain.InSupplies {
		return ""
	}
	supply := f.Supplies[c.Places[0].Row]
	liters, known := units.Parse(supply.Unit).To(units.Parse("L"))
	for _, s := range f.Sources {
		days := daysOfBoth(supply.Dates, s.Dates)
		if !known || s.Kind != "pump" || days == 0 || s.Every.Or(1) != 1 {
			continue
		}
		hours := c.By * liters / (s.Flow.Value * secondsAnHour * float64(days))
		var m words.Message = "In an ordinary year, that is about {hours} h more of pumping a day ({source})."
		if s.Each && len(f.Members) > 0 {
			hours, m = hours/float64(len(f.Members)), "In an ordinary year, that is about {hours} h more of pumping a day for every member ({source})."
		}
		if s.Hours.Value+hours <= hoursADay {
			return l.Say(m, words.With{"hours": l.Number(words.Round(hours, 2)), "source": s.Name})
		}
	}
	return ""
}

// daysOfBoth counts the days of a supply on which a source is there.
func daysOfBoth(supply, source domain.Dates) (days int) {
	first, dated := calendar.Parse(supply[0])
	last, _ := calendar.Parse(supply[1])
	from, seasonal := calendar.Parse(source[0])
	to, _ := calendar.Parse(source[1])
	for n := 0; dated && n <= last.Since(first); n++ {
		if !seasonal || first.Plus(n).Within(from, to) {
			days++
		}
	}
	return days
}
