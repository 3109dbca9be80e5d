package units

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/currency"
	"golang.org/x/text/unicode/norm"
)

var (
	divider     = regexp.MustCompile(`(?i)/|\b(?:per|por|par|bawat|kada)\b|प्रति|每`)
	inverse     = regexp.MustCompile(`[ .·]+(\pL+[23]?)\^?[-−]1\b`) // kg ha-1
	gluedCount  = regexp.MustCompile(`['’]000|百万|[千万萬]`)
	remark      = regexp.MustCompile(`(?i)\b(?:planted|harvested|sown|sold|of|de|en)\b|当たり|あたり|^\s*in\s+\b`)
	thousandsOf = regexp.MustCompile(`^1((?:[,. ]?000)+)\s*([^\d\s.,].*)$`)
	shortAcre   = regexp.MustCompile(`(\S\s*/\s*)A\b|(?i)((?:\$|\b(?:lbs?|bu|cwt|gal))\s*/\s*)a\b`)                   // as in the US, and no are
	bigM        = regexp.MustCompile(`^\s*(?:M ?(\p{Sc})|M ([A-Z]{3})|(?:(\p{Sc}) ?|([A-Z]{3}) )[Mm](\s*/|$| per ))`) // a million of a currency
	cents       = regexp.MustCompile(`(?i)^\s*(?:(?:us )?cents?\b|¢)`)
	commaCount  = regexp.MustCompile(`^(0,\d+|\d+,\d\d?)\b`)
	countOf     = regexp.MustCompile(`^([1-9]\d*(?:\.\d{1,2})?|0\.\d+)\s*([^\d\s.,].*)$`)
)

// Split takes a leading power of a thousand off a label: "1000 PHP" is 1000 and
// "PHP". Any other label, such as "50 kg sack", comes back whole, with 1.
func Split(label string) (scale float64, name string) {
	label = strings.TrimSpace(label)
	if match := thousandsOf.FindStringSubmatch(label); match != nil {
		if scale, err := strconv.ParseFloat("1e"+strconv.Itoa(strings.Count(match[1], "0")), 64); err == nil {
			return scale, match[2]
		}
	}
	return 1, label
}

// Parse reads a unit such as "ha", "1000 PHP", "L/s" or "kg per acre". A ton is
// the metric one, and a gallon that of the US.
func Parse(text string) Unit { return parse(text, false) }

// ParseLabor is [Parse] where hours and days are those of work.
func ParseLabor(text string) Unit { return parse(text, true) }

func parse(text string, ofWork bool) Unit {
	text = norm.NFKC.String(text) // m³ is m3
	text = inverse.ReplaceAllString(spelledOut.Replace(text), "/$1")
	text = cents.ReplaceAllLiteralString(shortAcre.ReplaceAllString(text, "${1}${2}acre"), "0.01 $")
	text = bigM.ReplaceAllString(text, "million $1$2$3$4$5")
	if flow, ok := quotients[strings.ToLower(strings.TrimSpace(text))]; ok {
		text = flow
	}
	parts := divider.Split(text, -1)
	u := Unit{top: parseTerm(parts[0], ofWork)}
	for _, part := range parts[1:] {
		u.per = append(u.per, parseTerm(part, ofWork))
	}
	return u
}

func parseTerm(text string, ofWork bool) term {
	text = gluedCount.ReplaceAllString(remark.ReplaceAllString(text, " "), " $0 ")
	scale, text := Split(text)
	text = commaCount.ReplaceAllStringFunc(text, func(count string) string { return strings.Replace(count, ",", ".", 1) })
	if match := countOf.FindStringSubmatch(text); match != nil {
		if count, err := strconv.ParseFloat(match[1], 64); err == nil {
			scale, text = scale*count, match[2]
		}
	}
	var written, rest []string
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-._'’·,()", r) }) {
		plain := strings.ToLower(cmp.Or(cased[word], strings.ReplaceAll(word, "^", "")))
		if multiple, ok := multiples[strings.TrimSuffix(plain, "s")]; ok {
			scale *= multiple
		} else {
			written, rest = append(written, word), append(rest, plain)
		}
	}
	if last := len(rest) - 1; last > 0 && scale != 1 && rest[last] == "in" { // Rs in lakh
		written, rest = written[:last], rest[:last]
	}
	t := lookUp(strings.Join(rest, " "))
	if t.kind == Other && len(rest) == 2 && scale != 1 && lookUp(rest[0]).kind == Weight { // a 50 kg sack
		t.holds = lookUp(rest[0]).size
	}
	if t.kind != Area {
		t.name = strings.Join(written, " ")
	}
	if math.IsInf(t.size*scale, 0) || scale == 0 {
		t, scale = term{kind: Other, size: 1, label: text, name: text}, 1
	}
	if t.size, t.multiple = t.size*scale, scale; ofWork {
		return t.asWork()
	}
	return t
}

func lookUp(name string) term {
	if name == "" {
		return term{size: 1}
	}
	spellings := []string{name}
	if len(name) > len("ms") { // which is no plural of m
		spellings = append(spellings, strings.TrimSuffix(name, "s"), strings.TrimSuffix(name, "es"))
	}
	for _, spelling := range spellings {
		if t, ok := known[spelling]; ok {
			return t
		}
		if code, ok := currencies[spelling]; ok {
			return term{kind: Money, size: 1, label: code}
		}
	}
	if _, err := currency.ParseISO(name); err == nil || sharedSigns[name] != nil || strings.ContainsFunc(name, func(r rune) bool { return unicode.Is(unicode.Sc, r) }) {
		return term{kind: Money, size: 1, label: name}
	}
	name = strings.TrimSuffix(name, "s")
	return term{kind: Other, size: 1, label: cmp.Or(sameLabels[name], name)}
}
