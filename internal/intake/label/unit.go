package label

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tanim-planner/tanim/internal/units"
)

var (
	// harvestUnits measure a harvest, and so do localUnits, whose size may depend on the place.
	harvestUnits = PhrasesOf("g, kg, kilo, quintal, qtl, dt, t, mt")
	localUnits   = PhrasesOf("lb, cwt, cavan, sack, bag, bushel, bu, crate")
	// rivalUnits are sets of units that measure one thing, and are easily taken for one another.
	rivalUnits = []Phrases{PhrasesOf("ha, acre, rai, decare, dunam, feddan, 10a, m2, sqm"), PhrasesOf("hour, day, manday, md")}
)

// SameUnit reports whether two units agree as far as the shorter goes: h and hours/ha do.
func SameUnit(a, b string) bool {
	x, y := Words(a), Words(b)
	if len(x) > len(y) {
		x, y = y, x
	}
	return slices.Equal(x, y[:len(x)]) && (len(x) == len(y) || y[len(x)] == "per")
}

// Clash reports whether a text names a rival of one of the units in expected, as "Man-days" does of h/ha.
func Clash(text, expected string) bool {
	given, wanted := Words(text), Words(expected)
	return slices.ContainsFunc(rivalUnits, func(rivals Phrases) bool {
		shared := slices.ContainsFunc(given, func(word string) bool { return rivals[word] && slices.Contains(wanted, word) })
		return rivals.AnyOf(given) && rivals.AnyOf(wanted) && !shared
	})
}

// IsMoney reports whether a unit is a currency, or a currency per something.
func IsMoney(unit string) bool {
	top, _, _ := strings.Cut(unit, "/")
	return strings.ContainsFunc(top, func(r rune) bool { return unicode.Is(unicode.Sc, r) }) ||
		slices.ContainsFunc(Words(top), func(word string) bool { return isCurrencyCode(word) || word == "rs" || word == "p" })
}

// Measure is an amount of a harvest, such as 50 kg.
type Measure struct {
	count float64
	Unit  string // empty if none is named
}

// MeasureIn returns the first measure among some plain words.
func MeasureIn(all []string) Measure {
	for i, word := range all {
		unit := strings.TrimLeft(word, "0123456789")
		if !harvestUnits[unit] && !localUnits[unit] {
			continue
		}
		count := strings.TrimSuffix(word, unit)
		if count == "" && i > 0 {
			count = all[i-1]
		}
		if n, err := strconv.Atoi(count); err == nil && n > 0 && n <= 1000 { // a larger number is a year
			return Measure{float64(n), unit}
		}
		return Measure{1, unit}
	}
	return Measure{}
}

// IsPerHarvest reports whether a heading is like "Cost per kg".
func IsPerHarvest(heading Label) bool {
	all := Words(heading.Whole)
	i := slices.Index(all, "per")
	return i >= 0 && MeasureIn(all[i:]).Unit != ""
}

// To returns what a figure in one measure is multiplied by to be in another, if that is known.
func (m Measure) To(other Measure) (factor float64, ok bool) {
	if m.Unit == other.Unit {
		return m.count / other.count, true
	}
	factor, ok = units.Parse(m.Unit).To(units.Parse(other.Unit))
	return m.count / other.count * factor, ok && harvestUnits[m.Unit] && harvestUnits[other.Unit]
}
