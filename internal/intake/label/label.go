// Package label takes apart the headings and names that people write: into plain
// words, a name and a unit. It holds the vocabulary that is no input's own, and
// knows nothing of farms.
package label

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/currency"
	"golang.org/x/text/unicode/norm"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// LongestPhrase is the most words that a keyword and its unit can have.
const LongestPhrase = 12

// firstAsian is where the scripts begin whose marks are vowels, and not accents.
const firstAsian = 0x900

// spellings maps a word to the one spelling that the vocabulary uses.
var spellings = map[string]string{
	"labour": "labor", "minimum": "min", "maximum": "max", "avail": "available", "availability": "available",
	"hr": "hour", "h": "hour", "hectare": "ha", "has": "ha", "ac": "acre", "gallon": "gal", "litre": "l", "liter": "l",
	"metre": "m", "meter": "m", "tonne": "t", "ton": "t", "₱": "php", "peso": "php", "$": "usd", "€": "eur", "£": "gbp",
	"thousand": "1000", "000": "1000", "needed": "need", "required": "need", "requirement": "need", "req": "need",
	"hired": "hire", "hiring": "hire", "avg": "mean", "average": "mean", "supplie": "supply", "γ": "gamma",
	"por": "per", "par": "per", "bawat": "per", "kada": "per", "प्रति": "per",
}

// Words splits text into plain words: lower case, singular, and without accents.
func Words(text string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range norm.NFKD.String(numeral.Western(text)) {
		switch {
		case unicode.Is(unicode.Sc, r), r == '%', r == '#':
			spaced.WriteString(" " + string(r) + " ")
		case r == '/':
			spaced.WriteString(" per ") //words:data
		case unicode.IsUpper(r) && unicode.IsLower(previous):
			spaced.WriteString(" " + string(unicode.ToLower(r))) // MinArea
		case unicode.IsLetter(r), unicode.IsDigit(r), unicode.IsMark(r) && r >= firstAsian:
			spaced.WriteRune(unicode.ToLower(r))
		case !unicode.Is(unicode.Mn, r) && !unicode.Is(unicode.Cf, r):
			spaced.WriteByte(' ')
		}
		previous = r
	}
	all := strings.Fields(spaced.String())
	for i, word := range all {
		if len(word) > 3 && word != "mais" || word == "hrs" { // maize is no plural of May
			word = strings.TrimSuffix(word, "s")
		}
		if usual, ok := spellings[word]; ok {
			word = usual
		}
		all[i] = word
	}
	return all
}

// Phrases is a set of headings. Neither the order of their words nor their spelling matters.
type Phrases map[string]bool

// PhrasesOf reads a list that has commas between its phrases.
func PhrasesOf(list words.Vocabulary) Phrases {
	set := Phrases{}
	for phrase := range strings.SplitSeq(string(list), ",") {
		set.Add(phrase)
	}
	return set
}

// PhraseKey returns what a set of [Phrases] holds for some plain words.
func PhraseKey(all []string) string {
	all = slices.DeleteFunc(slices.Clone(all), func(word string) bool { return fillers[word] })
	slices.Sort(all)
	return strings.Join(all, " ")
}

// AnyOf reports whether one of the words is, alone, in the set.
func (p Phrases) AnyOf(all []string) bool {
	return slices.ContainsFunc(all, func(word string) bool { return p[word] || p.within(word) })
}

// within looks for a phrase inside a word of Chinese or Japanese, which have no spaces.
func (p Phrases) within(word string) bool {
	if !strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Han, r) }) {
		return false
	}
	const longest = 4
	letters := []rune(word)
	for i := range letters {
		for end := i + 2; end <= min(i+longest, len(letters)); end++ {
			if p[string(letters[i:end])] {
				return true
			}
		}
	}
	last := string(letters[len(letters)-1])
	return (last == "費" || last == "费") && p[last] // the ending of any cost
}

// With returns the set with the translations that package inputs has for some keys.
func (p Phrases) With(keys ...string) Phrases {
	for _, key := range keys {
		maps.Copy(p, PhrasesOf(inputs.Translations(key)))
	}
	return p
}

// isUnitWord reports whether a plain word can be part of a unit.
func isUnitWord(word string) bool {
	return unitWords[word] || strings.HasPrefix(word, "1000") || strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Sc, r) })
}

func isCurrencyCode(word string) bool {
	_, err := currency.ParseISO(word)
	return err == nil
}

// IsUnit reports whether text, such as the end of a heading, is a unit.
func IsUnit(text string) bool {
	if isCurrencyCode(text) && text == strings.ToUpper(text) || isMeasure(text) {
		return true
	}
	all := Words(text)
	if i := slices.Index(all, "per"); i >= 0 && slices.ContainsFunc(all[i+1:], isUnitWord) {
		return true
	}
	others := slices.DeleteFunc(slices.Clone(all), func(word string) bool { return isUnitWord(word) || fillers[word] })
	return len(others) < len(all) && (len(others) == 0 || slices.Contains(all, "1000"))
}

// Label is a heading or a row's name, taken apart.
type Label struct {
	Raw   string
	Whole string // without stray spaces
	Name  string // without its unit too
	Unit  string
	// Exact is set for text in straight quotes, which is a name just as it stands.
	Exact bool
	// Keys are the phrases that it could be, from the longest to the shortest.
	Keys []string
}

var (
	bracketed = regexp.MustCompile(`^(.+?)\s*[(\[（]([^(\[（]*)[)\]）]$`)
	trailing  = regexp.MustCompile(`^(.+?)(?:, *([^,]+)| (\S+/\S+)| (per \S+))$`)
)

// Unquote returns the text within straight quotes.
func Unquote(text string) (string, bool) {
	if len(text) < 2 || text[0] != '"' || text[len(text)-1] != '"' {
		return text, false
	}
	return text[1 : len(text)-1], true
}

// Parse takes a heading or a name apart.
func Parse(text string) Label {
	if name, ok := Unquote(text); ok && strings.TrimSpace(name) != "" {
		return Label{Raw: text, Whole: name, Name: name, Exact: true}
	}
	raw := text
	text = strings.Join(strings.Fields(norm.NFC.String(text)), " ")
	if len(text) > 1 && text[0] == '\'' && strings.ContainsRune("=+-@", rune(text[1])) {
		text = text[1:] // the guard that keeps a name from being a formula
	}
	l := Label{Raw: raw, Whole: text, Name: text}
	for _, pattern := range []*regexp.Regexp{bracketed, trailing} {
		if parts := pattern.FindStringSubmatch(l.Name); parts != nil && l.Unit == "" && IsUnit(strings.Join(parts[2:], "")) {
			l.Name, l.Unit = parts[1], strings.Join(parts[2:], "")
		}
	}
	if strings.Contains(strings.TrimSuffix(l.Name, ":"), ":") {
		return l // a keyword and a name
	}
	// A keyword may be followed by anything in brackets, or by a bare unit: "Profit PHP per ha".
	all := Words(beforeBrackets(text))
	for n := len(all); n > 0 && len(all) <= LongestPhrase; n-- {
		l.Keys = append(l.Keys, PhraseKey(all[:n]))
		beforePer := n < len(all) && all[n] == "per"
		if last := all[n-1]; !isUnitWord(last) && last != "per" && !fillers[last] && (!beforePer || !isCurrencyCode(last)) {
			break
		}
	}
	if i := slices.Index(all, "per"); i > 0 && len(l.Keys) > 0 && len(units.Parse(bareUnit(beforeBrackets(text))).Per()) > 0 { // "Price per 50 kg sack"
		l.Keys = append(l.Keys, PhraseKey(all[:i]))
		if i > 1 && isMeasure(all[i-1]) {
			l.Keys = append(l.Keys, PhraseKey(all[:i-1]))
		}
	}
	return l
}

// Is reports whether the label is one of the phrases.
func (l Label) Is(set Phrases) bool {
	return slices.ContainsFunc(l.Keys, func(key string) bool { return set[key] })
}

// IsJust is [Label.Is] with no bare unit after the phrase, so that "Rain days" is not "Rain".
func (l Label) IsJust(set Phrases) bool { return len(l.Keys) > 0 && set[l.Keys[0]] }

// IsTotal reports whether the label heads figures that were worked out from the others.
func (l Label) IsTotal() bool {
	if len(l.Keys) == 0 {
		return false
	}
	all := Words(l.Name)
	marks := func(word string) bool { return Totals[word] && (len(all) == 1 || !alsoNames[word]) }
	return l.Is(Summaries) || len(all) > 0 && (marks(all[0]) || marks(all[len(all)-1]))
}

// Fold returns what is left of a name when letter case, spaces and hyphens do not count.
func Fold(name string) string {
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

// Quote puts a user's text, cut short, in a message.
func Quote(text string) string {
	const longest = 50
	text, _ = Unquote(strings.Join(strings.Fields(text), " "))
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return `"` + text + `"`
}

// Add puts one phrase in the set, with and without what it has in brackets.
func (p Phrases) Add(phrase string) {
	for _, text := range []string{phrase, beforeBrackets(phrase)} {
		if key := PhraseKey(Words(text)); key != "" {
			p[key] = true
		}
	}
}

func beforeBrackets(text string) string {
	if i := strings.IndexAny(text, "([（"); i > 0 {
		return text[:i]
	}
	return text
}
