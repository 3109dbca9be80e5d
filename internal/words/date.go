package words

import (
	"slices"
	"strconv"
	"time"
)

// dates has a whole date for each month, whose name may change with its place.
var dates = [...]Message{
	"January {day}, {year}", "February {day}, {year}", "March {day}, {year}",
	"April {day}, {year}", "May {day}, {year}", "June {day}, {year}",
	"July {day}, {year}", "August {day}, {year}", "September {day}, {year}",
	"October {day}, {year}", "November {day}, {year}", "December {day}, {year}",
}

// Date writes a day: "January 2, 2006".
func (l Language) Date(t time.Time) string {
	return l.Say(dates[t.Month()-1], With{"day": strconv.Itoa(t.Day()), "year": strconv.Itoa(t.Year())})
}

var (
	monthNames      = [...]Message{"January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"}
	shortMonthNames = [...]Message{"Jan", "Feb", "Mar", "Apr", "May##short", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"}
)

// Month names a month: "January".
func (l Language) Month(m time.Month) string { return l.Say(monthNames[m-time.January]) }

// ShortMonth names a month for a heading: "Jan".
func (l Language) ShortMonth(m time.Month) string { return l.Say(shortMonthNames[m-time.January]) }

// Thirds names the three ten-day periods of a month, given its name: "Early May".
func (l Language) Thirds(month string) []string {
	with := With{"month": month}
	return []string{l.Say("Early {month}", with), l.Say("Mid {month}", with), l.Say("Late {month}", with)}
}

// Day writes a date without its year: "1 Nov".
func (l Language) Day(t time.Time) string {
	return l.Say("{day} {month}", With{"day": strconv.Itoa(t.Day()), "month": l.ShortMonth(t.Month())})
}

// days has each day of a leap year by all its spellings.
var days = OfAll(func(all []Language) map[string]time.Time {
	bySpelling := map[string]time.Time{}
	for _, l := range slices.Backward(all) {
		for day := time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC); day.Year() == 2000; day = day.AddDate(0, 0, 1) {
			long := l.Say("{day} {month}", With{"day": strconv.Itoa(day.Day()), "month": l.Month(day.Month())})
			bySpelling[Fold(l.Day(day))], bySpelling[Fold(long)] = day, day
		}
	}
	return bySpelling
})

// ReadDay reads what [Language.Day] writes, in any language, as a day of the leap year 2000.
func ReadDay(text string) (time.Time, bool) {
	day, ok := days()[Fold(text)]
	return day, ok
}
