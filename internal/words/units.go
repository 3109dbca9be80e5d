package words

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/units"
)

// unitWords are the units that are written out, and so have a plural and a translation.
var unitWords = []Plural{
	"hour|hours##a unit", "day|days##a unit", "person-day|person-days##a unit", "man-day|man-days##a unit", "week|weeks##a unit",
	"hectare|hectares##a unit", "acre|acres##a unit", "ton|tons##a unit", "tonne|tonnes##a unit", "quintal|quintals##a unit", "liter|liters##a unit",
	"sack|sacks##a unit", "bag|bags##a unit", "box|boxes##a unit", "crate|crates##a unit", "head|heads##a unit, of livestock",
}

// unitFor returns a unit's label as it is said of n. A common word, in English or in the
// language, follows the language. Any other label is the user's own, and loses at most an English plural.
func (l Language) unitFor(label string, n int) string {
	texts := l.translation().texts
	for _, word := range unitWords {
		if own, ok := texts[string(word)]; ok {
			english, _, _ := strings.Cut(string(word), "##")
			if slices.Contains(own, label) || slices.Contains(strings.Split(english, "|"), label) {
				return l.translate(string(word), true, n)
			}
		}
	}
	if n == 1 {
		return units.Singular(label)
	}
	return label
}

// countOf returns a whole number that takes the same form of a noun as a written figure.
func (l Language) countOf(figure string) int {
	const several = 2
	t := l.translation()
	whole, fraction, _ := strings.Cut(strings.ReplaceAll(strings.TrimLeft(figure, "-"), t.marks.group, ""), t.marks.decimal)
	n, err := strconv.Atoi(whole)
	if err != nil || fraction != "" && !t.plurals.isSingular(n, fraction) {
		return several
	}
	return n
}
