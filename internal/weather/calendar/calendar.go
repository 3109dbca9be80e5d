// Package calendar counts days round a year of 365, in which 29 February is the 28th.
package calendar

import "time"

// Days is the length of the year.
const Days = 365

// Day is a day of the year, from 0 for 1 January.
type Day int

const (
	layout     = "01-02"
	commonYear = 2001
)

// Parse reads a month and a day, as in "11-01".
func Parse(text string) (Day, bool) {
	date, err := time.Parse(layout, text)
	return Of(date), err == nil
}

// Of returns the day that a date falls on.
func Of(date time.Time) Day {
	_, month, day := date.Date()
	if month == time.February {
		day = min(day, 28)
	}
	return Day(time.Date(commonYear, month, day, 0, 0, 0, 0, time.UTC).YearDay() - 1)
}

// In returns the day's date in a year.
func (d Day) In(year int) time.Time {
	_, month, day := time.Date(commonYear, time.January, 1+int(d), 0, 0, 0, 0, time.UTC).Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// String is the text that [Parse] reads.
func (d Day) String() string { return d.In(commonYear).Format(layout) }

// Plus returns the day that is n later, or earlier if n is negative.
func (d Day) Plus(n int) Day { return Day(((int(d)+n)%Days + Days) % Days) }

// Since returns how many days have passed since the last time that it was start.
func (d Day) Since(start Day) int { return int(d.Plus(-int(start))) }

// Within reports whether the day lies from first to last, both included.
func (d Day) Within(first, last Day) bool { return d.Since(first) <= last.Since(first) }
