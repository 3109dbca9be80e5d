package format

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Rarest is the smallest chance worth a figure: nobody knows a river's tail
// better than that.
const Rarest = 1e-3

// The chances at which the wording changes.
const sometimes, usually, nearlyAlways = 0.275, 0.85, 0.995

// Chance writes how often something with yearly probability p happens, to
// follow a verb: "about 1 year in 118", "about 4 years in 10", "in 98% of years".
func Chance(p float64) string {
	switch {
	case p > 0 && p < Rarest:
		return "less often than 1 year in 1,000"
	case p > 0 && p < usually:
		return "about " + Often(p)
	case p >= usually && p < nearlyAlways:
		return "in " + Often(p)
	}
	return Often(p)
}

// Often is [Chance] cut short for a headline or a table: "1 year in 118".
func Often(p float64) string {
	switch {
	case p <= 0:
		return "never"
	case p < Rarest:
		return "under 1 year in 1,000"
	case p <= sometimes:
		return "1 year in " + Fixed(math.Round(1/p), 0)
	case p < usually:
		return Fixed(math.Round(10*p), 0) + " years in 10"
	case p < nearlyAlways:
		return Fixed(100*p, 0) + "% of years"
	case p < 1:
		return "almost every year"
	}
	return "every year"
}

// List joins names for a sentence: "Rice, Tomato and Garlic". Past limit
// names, it counts the rest.
func List(names []string, limit int) string {
	if len(names) > limit {
		return strings.Join(names[:limit], ", ") + " and " + strconv.Itoa(len(names)-limit) + " more"
	}
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}

// Within names a row of land or labor: "Land in Dry season", but "Upland" for a
// name that says what it is.
func Within(kind, name string) string {
	if strings.Contains(strings.ToLower(name), strings.ToLower(kind)) {
		return name
	}
	return kind + " in " + name
}

// Count writes a number of things whose plural ends in s: "1 member", "30 members".
func Count(n int, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return Fixed(float64(n), 0) + " " + thing
}

// Sentence makes a sentence of a Go error's text: a capital, and a full stop.
func Sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(text[size:], ".") + "."
}
