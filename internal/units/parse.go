package units

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/currency"
	"golang.org/x/text/unicode/norm"
)

var (
	divider     = regexp.MustCompile(`(?i)/|\bper\b`)
	thousandsOf = regexp.MustCompile(`^1((?:[,. ]?000)+)\s*([^\d\s.,].*)$`)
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
	scale, text := Split(text)
	if match := countOf.FindStringSubmatch(text); match != nil {
		if count, err := strconv.ParseFloat(match[1], 64); err == nil {
			scale, text = scale*count, match[2]
		}
	}
	var rest []string
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-._'’·", r) }) {
		word = strings.ToLower(cmp.Or(cased[word], strings.ReplaceAll(word, "^", "")))
		if multiple, ok := multiples[strings.TrimSuffix(word, "s")]; ok {
			scale *= multiple
		} else if word != "of" {
			rest = append(rest, word)
		}
	}
	t := lookUp(strings.Join(rest, " "))
	switch {
	case !ofWork || t.kind != Time:
	case t.size <= hour:
		t = term{kind: Labor, size: t.size / hour}
	case t.size == 24*hour:
		t = term{kind: Labor, size: HoursPerDay}
	}
	t.size *= scale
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
			return term{Money, 1, code}
		}
	}
	if _, err := currency.ParseISO(name); err == nil || strings.ContainsFunc(name, func(r rune) bool { return unicode.Is(unicode.Sc, r) }) {
		return term{Money, 1, name}
	}
	return term{Other, 1, strings.TrimSuffix(name, "s")}
}
