package intake

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tanim-planner/tanim/internal/format"
)

var (
	// harvestUnits holds the kilograms in each measure of a harvest, or 0 where that depends on the place.
	harvestUnits = map[string]float64{
		"g": 0.001, "kg": 1, "kilo": 1, "quintal": 100, "qtl": 100, "dt": 100, "t": 1000, "mt": 1000,
		"lb": 0, "cwt": 0, "cavan": 0, "sack": 0, "bag": 0, "bushel": 0, "bu": 0, "crate": 0,
	}
	// rivalUnits are sets of units that measure one thing, and are easily taken for one another.
	rivalUnits  = []phrases{phrasesOf("ha, acre, rai, decare, dunam, feddan, 10a, m2, sqm"), phrasesOf("hour, day, manday, md")}
	unitHeading = phrasesOf("unit, uom")
)

// unitOf returns the unit of a cell: from its column's heading, from a column
// of units beside it, or from a turned table's row of units.
func (r *reader) unitOf(row, c int) string {
	l := r.layout
	switch name := l.nameColumn(r.Kind.rows); {
	case l.columns[c].heading.unit != "":
	case c+1 < len(l.columns) && l.columns[c+1].field == LeaveOut && l.columns[c+1].heading.is(unitHeading):
		return l.at(row, c+1).Text
	case l.turned && name >= 0 && r.judge.label(l.at(1, name)).is(unitHeading):
		return l.at(1, c).Text
	}
	return l.columns[c].heading.unit
}

// unitGiven returns the unit that the table states for a cell: by its column, its row or the title.
func (r *reader) unitGiven(t target) string {
	unit := r.unitOf(t.row, t.column)
	if c := r.layout.nameColumn(r.Kind.rows); c >= 0 && r.layout.turned {
		unit = cmp.Or(unit, r.judge.label(r.layout.at(t.row, c)).unit)
	}
	if t.field == r.Kind.rest && r.judge.own == nil {
		for _, title := range slices.Backward(r.layout.titles) {
			unit = cmp.Or(unit, parseLabel(title).unit)
		}
	}
	return unit
}

func (r *reader) unitExpected(t target) string {
	if t.field.unit == nil {
		return ""
	}
	return t.field.unit(r.farm, t.at)
}

// sameUnit reports whether two units agree as far as the shorter goes: h and hours/ha do.
func sameUnit(a, b string) bool {
	x, y := words(a), words(b)
	if len(x) > len(y) {
		x, y = y, x
	}
	return slices.Equal(x, y[:len(x)]) && (len(x) == len(y) || y[len(x)] == "per")
}

// clash reports whether a text names a rival of one of the units in expected, as "Man-days" does of h/ha.
func clash(text, expected string) bool {
	given, wanted := words(text), words(expected)
	return slices.ContainsFunc(rivalUnits, func(rivals phrases) bool {
		shared := slices.ContainsFunc(given, func(word string) bool { return rivals[word] && slices.Contains(wanted, word) })
		return rivals.anyOf(given) && rivals.anyOf(wanted) && !shared
	})
}

// checkUnit warns of a column whose unit is not the farm's.
func (r *reader) checkUnit(t target) {
	given, expected, col := r.unitGiven(t), r.unitExpected(t), r.layout.columns[t.column]
	differs := given != "" && !strings.HasPrefix(given, "per ") && expected != "" && !sameUnit(given, expected) || clash(given, expected)
	if !differs && col.naming != byHeading && clash(col.heading.whole, expected) {
		given, differs = quote(col.heading.whole), true
	}
	if differs {
		r.notef("The table says %s where the farm counts in %s. Figures are not converted, so check that the two are the same.", given, expected)
	}
}

func isMoney(unit string) bool {
	top, _, _ := strings.Cut(unit, "/")
	return strings.ContainsFunc(top, func(r rune) bool { return unicode.Is(unicode.Sc, r) }) ||
		slices.ContainsFunc(words(top), func(word string) bool { return isCurrencyCode(word) || word == "rs" || word == "p" })
}

// measure is an amount of a harvest, such as 50 kg.
type measure struct {
	count float64
	unit  string // empty if none is named
}

func measureIn(all []string) measure {
	for i, word := range all {
		unit := strings.TrimLeft(word, "0123456789")
		if _, ok := harvestUnits[unit]; !ok {
			continue
		}
		count := strings.TrimSuffix(word, unit)
		if count == "" && i > 0 {
			count = all[i-1]
		}
		if n, err := strconv.Atoi(count); err == nil && n > 0 && n <= 1000 { // a larger number is a year
			return measure{float64(n), unit}
		}
		return measure{1, unit}
	}
	return measure{}
}

// isPerHarvest reports whether a heading is like "Cost per kg".
func isPerHarvest(heading label) bool {
	all := words(heading.whole)
	i := slices.Index(all, "per")
	return i >= 0 && measureIn(all[i:]).unit != ""
}

// yieldFactor returns what a yield is multiplied by, so that it is in the
// measure that the price beside it is for.
func (r *reader) yieldFactor(t target) float64 {
	p := slices.IndexFunc(r.layout.columns, func(col column) bool { return col.field == price })
	if p < 0 {
		return 1
	}
	in := func(c int) measure {
		return measureIn(words(r.layout.columns[c].heading.name + " " + r.unitOf(t.row, c)))
	}
	from, to := in(t.column), in(p)
	if from.unit == "" || to.unit == "" {
		return 1
	}
	factor := from.count / to.count
	if from.unit != to.unit {
		if harvestUnits[from.unit] == 0 || harvestUnits[to.unit] == 0 {
			r.failf(t.row, p, "the yield is in %s but the price is per %s. Give the two in the same unit", from.unit, to.unit)
			return 1
		}
		factor *= harvestUnits[from.unit] / harvestUnits[to.unit]
	}
	if factor != 1 {
		r.notef("Yields are multiplied by %s, to be in the unit that the prices are for.", format.Plain(factor))
	}
	return factor
}

// isShareOfLand reports whether a cell gives as a percentage what must be an area.
func (r *reader) isShareOfLand(t target, text string) bool {
	isArea := slices.Contains([]*Field{minArea, maxArea, current, landArea, memberLand, ownMinArea, ownMaxArea, ownCurrent}, t.field)
	if !isArea || r.judge.own != nil {
		return false
	}
	heading := r.layout.columns[t.column].heading
	return strings.Contains(text+heading.unit, "%") || strings.Contains(heading.whole, "(%")
}
