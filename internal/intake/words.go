package intake

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/currency"
	"golang.org/x/text/unicode/norm"
)

// longestPhrase is the most words that a keyword and its unit can have.
const longestPhrase = 12

// spellings maps a word to the one spelling that the vocabulary uses.
var spellings = map[string]string{
	"labour": "labor", "minimum": "min", "maximum": "max", "avail": "available", "availability": "available",
	"hr": "hour", "h": "hour", "hectare": "ha", "has": "ha", "ac": "acre", "gallon": "gal", "litre": "l", "liter": "l",
	"metre": "m", "meter": "m", "tonne": "t", "ton": "t", "₱": "php", "peso": "php", "$": "usd", "€": "eur", "£": "gbp",
	"thousand": "1000", "000": "1000", "needed": "need", "required": "need", "requirement": "need", "req": "need",
	"hired": "hire", "hiring": "hire", "avg": "mean", "average": "mean", "supplie": "supply", "γ": "gamma",
}

// words splits text into plain words: lower case, singular, and without accents.
func words(text string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range norm.NFKD.String(text) {
		switch {
		case unicode.Is(unicode.Sc, r), r == '%', r == '#':
			spaced.WriteString(" " + string(r) + " ")
		case r == '/':
			spaced.WriteString(" per ")
		case unicode.IsUpper(r) && unicode.IsLower(previous):
			spaced.WriteString(" " + string(unicode.ToLower(r))) // MinArea
		case unicode.IsLetter(r), unicode.IsDigit(r):
			spaced.WriteRune(unicode.ToLower(r))
		case !unicode.Is(unicode.Mn, r) && !unicode.Is(unicode.Cf, r):
			spaced.WriteByte(' ')
		}
		previous = r
	}
	all := strings.Fields(spaced.String())
	for i, word := range all {
		if len(word) > 3 || word == "hrs" {
			word = strings.TrimSuffix(word, "s")
		}
		if usual, ok := spellings[word]; ok {
			word = usual
		}
		all[i] = word
	}
	return all
}

// phrases is a set of headings. Neither the order of their words nor their spelling matters.
type phrases map[string]bool

// phrasesOf reads a list that has commas between its phrases.
func phrasesOf(list string) phrases {
	set := phrases{}
	for phrase := range strings.SplitSeq(list, ",") {
		if key := phraseKey(words(phrase)); key != "" {
			set[key] = true
		}
	}
	return set
}

func phraseKey(all []string) string {
	all = slices.DeleteFunc(slices.Clone(all), func(word string) bool { return fillers[word] })
	slices.Sort(all)
	return strings.Join(all, " ")
}

// anyOf reports whether one of the words is, alone, in the set.
func (p phrases) anyOf(all []string) bool {
	return slices.ContainsFunc(all, func(word string) bool { return p[word] })
}

// isUnitWord reports whether a plain word can be part of a unit.
func isUnitWord(word string) bool {
	return unitWords[word] || strings.HasPrefix(word, "1000") || strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Sc, r) })
}

func isCurrencyCode(word string) bool {
	_, err := currency.ParseISO(word)
	return err == nil
}

// isUnit reports whether text, such as the end of a heading, is a unit.
func isUnit(text string) bool {
	if isCurrencyCode(text) && text == strings.ToUpper(text) {
		return true
	}
	all := words(text)
	if i := slices.Index(all, "per"); i >= 0 && slices.ContainsFunc(all[i+1:], isUnitWord) {
		return true
	}
	others := slices.DeleteFunc(slices.Clone(all), func(word string) bool { return isUnitWord(word) || fillers[word] })
	return len(others) < len(all) && (len(others) == 0 || slices.Contains(all, "1000"))
}

// label is a heading or a row's name, taken apart.
type label struct {
	raw   string
	whole string // without stray spaces
	name  string // without its unit too
	unit  string
	// exact is set for text in straight quotes, which is a name just as it stands.
	exact bool
	// keys are the phrases that it could be, from the longest to the shortest.
	keys []string
}

var (
	bracketed = regexp.MustCompile(`^(.+?)\s*[(\[（]([^(\[（]*)[)\]）]$`)
	trailing  = regexp.MustCompile(`^(.+?)(?:, *([^,]+)| (\S+/\S+)| (per \S+))$`)
)

// unquote returns the text within straight quotes.
func unquote(text string) (string, bool) {
	if len(text) < 2 || text[0] != '"' || text[len(text)-1] != '"' {
		return text, false
	}
	return text[1 : len(text)-1], true
}

func parseLabel(text string) label {
	if name, ok := unquote(text); ok && strings.TrimSpace(name) != "" {
		return label{raw: text, whole: name, name: name, exact: true}
	}
	raw := text
	text = strings.Join(strings.Fields(norm.NFC.String(text)), " ")
	if len(text) > 1 && text[0] == '\'' && strings.ContainsRune("=+-@", rune(text[1])) {
		text = text[1:] // the guard that keeps a name from being a formula
	}
	l := label{raw: raw, whole: text, name: text}
	for _, pattern := range []*regexp.Regexp{bracketed, trailing} {
		if parts := pattern.FindStringSubmatch(l.name); parts != nil && l.unit == "" && isUnit(strings.Join(parts[2:], "")) {
			l.name, l.unit = parts[1], strings.Join(parts[2:], "")
		}
	}
	if strings.Contains(strings.TrimSuffix(l.name, ":"), ":") {
		return l // a keyword and a name; see split
	}
	// A keyword may be followed by anything in brackets, or by a bare unit: "Profit PHP per ha".
	if i := strings.IndexAny(text, "([（"); i > 0 {
		text = text[:i]
	}
	all := words(text)
	for n := len(all); n > 0 && len(all) <= longestPhrase; n-- {
		l.keys = append(l.keys, phraseKey(all[:n]))
		beforePer := n < len(all) && all[n] == "per"
		if last := all[n-1]; !isUnitWord(last) && last != "per" && !fillers[last] && (!beforePer || !isCurrencyCode(last)) {
			break
		}
	}
	return l
}

// is reports whether the label is one of the phrases.
func (l label) is(set phrases) bool { return set.anyOf(l.keys) }

// isTotal reports whether the label heads figures that were worked out from the others.
func (l label) isTotal() bool {
	if len(l.keys) == 0 {
		return false
	}
	all := words(l.name)
	return l.is(summaries) || len(all) > 0 && (totals[all[0]] || totals[all[len(all)-1]])
}

// fold returns what is left of a name when letter case, spaces and hyphens do not count.
func fold(name string) string {
	var out []rune
	gap := false
	for _, r := range norm.NFKC.String(name) {
		if unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) || unicode.Is(unicode.Cf, r) || r == '_' || r == '.' {
			gap = true
			continue
		}
		if gap && unicode.IsDigit(r) && len(out) > 0 && unicode.IsDigit(out[len(out)-1]) {
			out = append(out, ' ') // 1-12 is not 11-2
		}
		out, gap = append(out, unicode.ToLower(unicode.ToUpper(r))), false
	}
	return string(out)
}
