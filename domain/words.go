package domain

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// shownDigits is how many significant digits a message gives.
const shownDigits = 6

func number(v float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', shownDigits, 64), 64)
	if size := math.Abs(rounded); size >= 1e15 || size < 1e-6 {
		return strconv.FormatFloat(rounded+0, 'g', -1, 64)
	}
	if math.Abs(v) >= math.Pow10(shownDigits) {
		rounded = math.Round(v)
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// quantity is a number as it is typed, with its unit: "1.5 ha", "33 × 1000 PHP".
func quantity(v float64, unit string) string {
	if first, _ := utf8.DecodeRuneInString(unit); unicode.IsDigit(first) {
		unit = "× " + unit
	}
	return strings.TrimSpace(number(v) + " " + unit)
}

// roundToward rounds to the digits shown, up if sign is +1 and down if it is −1.
func roundToward(v, sign float64) float64 {
	if v == 0 {
		return 0
	}
	const noise = 1e-5 // of the last digit
	step := min(1, math.Pow10(int(math.Floor(math.Log10(math.Abs(v))))+1-shownDigits))
	return sign * math.Ceil(sign*v/step-noise) * step
}

// list joins phrases as in a sentence, and counts those past the first few.
func list(phrases []string) string {
	const most = 8
	if n := len(phrases); n > most {
		phrases = append(phrases[:most-1:most-1], fmt.Sprintf("%d more", n-most+1))
	}
	if n := len(phrases); n > 1 {
		return strings.Join(phrases[:n-1], ", ") + " and " + phrases[n-1]
	}
	return strings.Join(phrases, "")
}

func sentence(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	return string(unicode.ToUpper(first)) + s[size:] + "."
}

// statement is sentence for clauses, which may begin with a name that must keep
// its letters as they are.
func statement(clauses string) string {
	first, _, _ := strings.Cut(clauses, " ")
	if slices.Contains([]string{"a", "each", "the", Profit, Labor, "bad-year"}, first) {
		return sentence(clauses)
	}
	return clauses + "."
}

// spoken is an objective's name in a sentence.
func spoken(objective string) string {
	if objective == BadYearProfit {
		return "bad-year profit"
	}
	return objective
}

// bounded says "at most" for a maximum and "at least" for a minimum.
func bounded(sign, v float64, unit string) string {
	if sign > 0 {
		return "at most " + quantity(v, unit)
	}
	return "at least " + quantity(v, unit)
}

func names[T any](rows []T, name func(T) string) []string {
	out := make([]string, len(rows))
	for i, row := range rows {
		out[i] = name(row)
	}
	return out
}

// rowNames returns the names in a section.
func (f *Farm) rowNames(s Section) []string {
	switch s {
	case InLand:
		return names(f.Land, func(r Land) string { return r.Name })
	case InLabor:
		return names(f.Labor, func(r Period) string { return r.Name })
	case InSupplies:
		return names(f.Supplies, func(r Supply) string { return r.Name })
	case InLimits:
		return names(f.Limits, func(r Limit) string { return r.Name })
	case InGoals:
		return names(f.Goals, func(r Goal) string { return r.Name })
	case InYears:
		return f.HistoryYears()
	case InCrops:
		return names(f.Crops, func(r Crop) string { return r.Name })
	case InMembers:
		return names(f.Members, func(r Member) string { return r.Name })
	}
	return nil
}
