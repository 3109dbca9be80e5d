package label

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tanim-planner/tanim/internal/units"
)

var (
	// localUnits measure a harvest, but their size depends on the place or the crop.
	localUnits = PhrasesOf("cwt, hundredweight, cavan, kaban, sack, sako, saca, sc, bag, bushel, bu, crate, box, bale, bunch, piece, head, dozen")
	localAreas = PhrasesOf("bigha, kanal, marla, guntha, ropani, manzana, tarea, cuerda, fanega, alqueire, timad")
	// everydayWords are names of units that are more often something else.
	everydayWords = PhrasesOf("a, are, s, sec, second, d, m, g, l, t, q, p, min, minute, gram, pound, week, wk, foot, feet, cum, ku, af, pd, md, mu, jam, 日, 天")
	// spans are the stretches of time that a figure is for anyway.
	spans = PhrasesOf("season, year, yr, annum, period, month, mo, crop, cropping, cycle, member, farm, household").With("years.", "month", "land.name")

	inBrackets    = regexp.MustCompile(`[(\[（]([^(\[（)\]）]*)[)\]）]`)
	looksLikeRate = regexp.MustCompile(`^[\pL\p{Sc}]{2,}(?: \pL+)?(?: ?/ ?| per )\pL{2,}$`) // Birr/gasha
	camelCase     = regexp.MustCompile(`(\p{Ll}{2})(\p{Lu}\p{Ll})`)
	asianBasis    = regexp.MustCompile(`(\d*\s?(?:a|ha))(?:当たり|あたり|当り)|每?(亩|公顷)`)
)

// IsSpan reports whether a divisor is like the year of PHP/ha/year.
func IsSpan(u units.Unit) bool { return u.Kind() == units.Other && spans.AnyOf(Words(u.String())) }

// IsMonth reports whether a divisor is a month.
func IsMonth(u units.Unit) bool { return u.Kind() == units.Other && oneMonth.AnyOf(Words(u.String())) }

var oneMonth = PhrasesOf("month, mo").With("month")

// IsHarvest reports whether a plain unit can measure a harvest.
func IsHarvest(u units.Unit) bool {
	return u.Kind() == units.Weight || u.Kind() == units.Other && localUnits.AnyOf(Words(u.String()))
}

// isKnown reports whether a plain unit is surely one. Many small words are also the codes of currencies.
func isKnown(u units.Unit) bool {
	name := u.Times(1).String()
	if u.Kind() == units.Money && isCurrencyCode(name) {
		return name == strings.ToUpper(name) || unitWords[strings.ToLower(name)]
	}
	if all := strings.Fields(name); u.Kind() == units.Money && len(all) > 1 { // "US $", but not "Cost in $"
		return len(all) == 2 && !slices.ContainsFunc(all, func(word string) bool { return word != strings.ToUpper(word) || utf8.RuneCountInString(word) > 3 })
	}
	return u.Kind() != units.None && u.Kind() != units.Other || IsHarvest(u) || u.Kind() == units.Other && localAreas[strings.ToLower(name)]
}

// isMeasure reports whether all of a text is a unit that could be nothing else.
func isMeasure(text string) bool {
	u := units.Parse(text)
	per := u.Divisors()
	if len(per) == 0 {
		plain := strings.ToLower(strings.TrimSpace(text))
		return isKnown(u) && plain != "in" && !everydayWords[strings.TrimSuffix(plain, "s")] && plain != "s"
	}
	return (isKnown(u.Top()) || u.Kind() == units.None) && !slices.ContainsFunc(per, func(d units.Unit) bool { return !isKnown(d) && !IsSpan(d) })
}

// UnitIn returns the unit that a heading or a title has anywhere in it, or "": that of
// "Cost (Rs/ha) C2", "yield_kg_ha", "Cost per acre ($)" or "Hours available".
func UnitIn(text string) string {
	var bracketed string
	for _, match := range inBrackets.FindAllStringSubmatch(text, -1) {
		if inner := strings.TrimSpace(match[1]); IsUnit(inner) || looksLikeRate.MatchString(inner) || inner == "in" || inner == "t" || units.Parse(inner).Multiple() >= 1000 && units.Parse(inner).Kind() == units.None {
			bracketed = joinUnits(bracketed, inner)
		} else if strings.HasPrefix(inner, "%") { // of whatever
			return "%"
		}
	}
	text = strings.ReplaceAll(inBrackets.ReplaceAllString(text, " "), "/", " /") // so that the Cost of Cost/acre is a word apart
	if basis := asianBasis.FindStringSubmatch(text); basis != nil {
		return joinUnits(bracketed, "/"+basis[1]+basis[2])
	}
	bare := bareUnit(text)
	if rest, _, _ := strings.Cut(text, strings.ReplaceAll(bare, "/", " /")); bare != "" && units.Parse(bare).Kind() == units.None { // "Hours available per week"
		bare = joinUnits(bare, bareUnit(rest))
	}
	return joinUnits(bracketed, bare)
}

// joinUnits completes one unit with another, if one has the top and the other the divisor.
func joinUnits(first, second string) string {
	a, b := units.Parse(first), units.Parse(second)
	switch {
	case first == "":
		return second
	case len(a.Per()) == 0 && len(b.Per()) > 0 && (b.Kind() == units.None || b.Kind() == a.Kind()):
		return a.Over(b.Divisors()[0]).String()
	case a.Kind() == units.None && len(b.Per()) == 0 && b.Kind() != units.None && len(a.Per()) > 0:
		return b.Over(a.Divisors()[0]).String()
	}
	return first
}

// bareUnit returns the longest run of words that is a unit.
func bareUnit(text string) string {
	const longest, mostWords = 7, 30
	all := strings.FieldsFunc(camelCase.ReplaceAllString(camelCase.ReplaceAllString(text, "$1 $2"), "$1 $2"), func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune("_:;：", r)
	})
	all = all[:min(len(all), mostWords)]
	for n := min(len(all), longest); n > 0; n-- {
		for i := len(all) - n; i >= 0; i-- {
			run := strings.Trim(strings.Join(all[i:i+n], " "), ",.")
			if YearPattern.MatchString(strings.Trim(all[i], ",")) {
				continue
			}
			if isMeasure(run) {
				return strings.ReplaceAll(run, " /", "/")
			}
			if quotient := all[i] + "/" + all[i+n-1]; n == 2 && isMeasure(quotient) && (units.Parse(all[i+1]).Kind() == units.Area || units.Parse(all[i]).Kind() == units.Money) {
				return quotient
			}
		}
	}
	return ""
}

// IsMoney reports whether a unit is a currency, or a currency per something.
func IsMoney(unit string) bool { return units.Parse(unit).Kind() == units.Money }

var unitLeadIn = regexp.MustCompile(`(?i)(?:\b(?:in|en|em|dalam)|\bunits?:|単位[:：]|单位[:：]|,) *$`)

// TitleUnit is [UnitIn] for a title, where "A farm of 2 ha" and "Work by day" give no unit.
func TitleUnit(title string) string {
	unit := UnitIn(title)
	u := units.Parse(unit)
	before, _, _ := strings.Cut(title, unit)
	if len(u.Per()) > 0 || strings.HasSuffix(before, "(") || strings.HasSuffix(before, "[") || unitLeadIn.MatchString(before) || unitLeadIn.MatchString(strings.SplitN(unit, " ", 2)[0]) {
		return unit
	}
	if thousands.MatchString(title) && unit == "" {
		return "000"
	}
	return ""
}

var thousands = regexp.MustCompile(`(?i)\bin thousands\b`)

// Aside returns what a heading has in brackets, or "".
func Aside(heading string) string {
	if match := inBrackets.FindStringSubmatch(heading); match != nil {
		return match[1]
	}
	return ""
}

var (
	unitAfter  = regexp.MustCompile(`^(.*\d) ?([\pL\p{Sc}].*)$`)
	unitAround = regexp.MustCompile(`^([\pL\p{Sc}]{1,4})\.? ?(\d(?:[\d., ]*\d)?) ?((?:/|per ).+)$`)
)

// SplitFigure takes apart a figure that is written with its unit, as "160 h" and "$20/kg" are.
func SplitFigure(text string) (figure, unit string, ok bool) {
	if parts := unitAround.FindStringSubmatch(text); parts != nil && IsMoney(parts[1]) {
		return parts[2], parts[1] + " " + parts[3], true
	}
	if parts := unitAfter.FindStringSubmatch(text); parts != nil {
		return parts[1], parts[2], true
	}
	return "", "", false
}
