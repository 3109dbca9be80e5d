package label

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Month returns the month that a plain word names or abbreviates, or 0.
func Month(word string) time.Month {
	for m := time.January; m <= time.December && len(word) >= 3; m++ {
		if strings.HasPrefix(strings.ToLower(m.String()), word) {
			return m
		}
	}
	return foreignMonths[word]
}

var foreignMonths = func() map[string]time.Month {
	months := map[string]time.Month{}
	for m := time.January; m <= time.December; m++ {
		for name := range (Phrases{}).With("month." + strconv.Itoa(int(m))) {
			months[name] = m
		}
	}
	return months
}()

// MonthNamed returns the month that is the whole of a name, or 0.
func MonthNamed(name string) time.Month {
	if all := Words(name); len(all) == 1 {
		return Month(all[0])
	}
	return 0
}

var longWord = regexp.MustCompile(`\pL{4,}`)

// ShortenMonths writes "Mid June" as "Mid Jun".
func ShortenMonths(name string) string {
	return longWord.ReplaceAllStringFunc(name, func(word string) string {
		if m := MonthNamed(word); m != 0 {
			return m.String()[:3]
		}
		return word
	})
}

// LooksLikePeriod reports whether a name is like "Week 3" or "Mid May".
func LooksLikePeriod(name string) bool {
	return periodPattern.MatchString(name) || slices.ContainsFunc(Words(name), func(word string) bool { return Month(word) != 0 })
}

// DayLayout writes a day as the name of a period.
const DayLayout = "2-Jan"

// Day returns the day of the year that a name gives, written as 2-May, and
// whether the name holds nothing else. It is empty for any other name.
func Day(name string) (written string, alone bool) {
	if date, err := time.Parse(time.DateOnly, name[:min(len(name), len(time.DateOnly))]); err == nil {
		return date.Format(DayLayout), false
	}
	parts := Words(name)
	if len(parts) < 2 || len(parts) > 3 {
		return "", false
	}
	if Month(parts[0]) != 0 {
		parts[0], parts[1] = parts[1], parts[0]
	}
	n, err := strconv.Atoi(parts[0])
	if err != nil || n < 1 || n > 31 || Month(parts[1]) == 0 || len(parts) == 3 && !YearPattern.MatchString(parts[2]) && !YearPattern.MatchString("20"+parts[2]) {
		return "", false
	}
	return strconv.Itoa(n) + "-" + Month(parts[1]).String()[:3], len(parts) == 2
}

var (
	// YearPattern matches the name of a year: 2019, 2019/20 or Year 3.
	YearPattern   = regexp.MustCompile(`(?i)^(?:(?:(?:[a-z]{2,3}|year|crop|año) ?)?(?:19|20)\d\d(?: ?[-–/] ?(?:\d\d){1,2})?年?|(?:year|yr|y)[ .]*\d+)$`)
	periodPattern = regexp.MustCompile(`(?i)^(?:(?:p|w|wk|week|period|dekad|decade|month|q|quarter)[ .]*\d+|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?月.*)$`)
)
