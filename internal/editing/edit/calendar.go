package edit

import (
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Span is the length of a labor period.
type Span int

// The spans that a calendar can have.
const (
	Months Span = iota
	TenDays
	Weeks
)

// UsualDays returns the working days of a period, with about one day in six off.
func (s Span) UsualDays() float64 { return [...]float64{Months: 25, TenDays: 8, Weeks: 6}[s] }

// MostDays returns the days in the longest period.
func (s Span) MostDays() float64 { return [...]float64{Months: 31, TenDays: 11, Weeks: 7}[s] }

// Calendar describes a year of labor periods.
type Calendar struct {
	Span  Span
	Start time.Month
	// Workers, Hours a day and Days a period give the labor at hand.
	Workers, Hours, Days float64
}

// Available returns the hours at hand in each period.
func (c Calendar) Available() float64 { return c.Workers * c.Hours * c.Days }

// Apply gives the calendar to a farm that has no periods.
func (c Calendar) Apply(f *domain.Farm) {
	source := inputs.Source{Input: inputs.Find("", "units.labor")}
	if factor, known := source.Factor(f.Units.Labor, "h"); known && Grows(f) { // such crops have their work already
		source.Convert(f, factor)
	}
	if f.Labor, f.Units.Labor = c.Periods(), words.Say("h##hours"); Grows(f) {
		DatePeriods(f)
	}
}

// Periods returns the year's periods in order: "Jun", "Early Jun" or "Jun week 1".
func (c Calendar) Periods() []domain.Period {
	var periods []domain.Period
	add := func(name string) {
		periods = append(periods, domain.Period{Name: name, Available: domain.Some(c.Available())})
	}
	first := time.Date(2001, c.Start, 1, 0, 0, 0, 0, time.UTC) // no leap day falls within a year of it
	if c.Span == Weeks {
		for week := range 52 {
			day := first.AddDate(0, 0, 7*week)
			add(words.Say("{month} week {week}", words.With{"month": words.Own.ShortMonth(day.Month()), "week": words.Whole((day.Day()-1)/7 + 1)}))
		}
		return periods
	}
	for m := range 12 {
		month := words.Own.ShortMonth(first.AddDate(0, m, 0).Month())
		if c.Span == Months {
			add(month)
			continue
		}
		for _, third := range words.Own.Thirds(month) {
			add(third)
		}
	}
	return periods
}
