package words

import (
	"strings"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// marks is how a language writes figures.
type marks struct {
	group, decimal string
	// upper is the size of the groups before the last three digits: 2 in 12,34,567.
	upper int
}

var englishMarks = marks{",", ".", 3}

func marksOf(tag language.Tag) marks {
	tag, _ = tag.SetTypeForKey("nu", "latn") // the key and the type are sound
	sample := message.NewPrinter(tag).Sprintf("%.1f", 11111111.1)
	found, groups := strings.FieldsFunc(sample, unicode.IsDigit), strings.FieldsFunc(sample, func(r rune) bool { return r != '1' })
	if len(found) < 3 {
		return englishMarks
	}
	// Not every font has the narrow no-break space.
	return marks{strings.ReplaceAll(found[0], "\u202f", "\u00a0"), found[len(found)-1], len(groups[1])}
}

// put gives its marks to a figure that has only digits, a sign and a point.
func (m marks) put(plain string) string {
	whole, fraction, pointed := strings.Cut(plain, ".")
	first := len(whole) - len(strings.TrimPrefix(whole, "-"))
	for at := len(whole) - 3; at > first; at -= m.upper {
		whole = whole[:at] + m.group + whole[at:]
	}
	if pointed {
		return whole + m.decimal + fraction
	}
	return whole
}

// Marks returns what sets off thousands and decimals in the language's figures.
func (l Language) Marks() (group, decimal string) {
	m := l.translation().marks
	return m.group, m.decimal
}

// Pointed gives the language's decimal mark to a figure that has a point.
func (l Language) Pointed(figure string) string {
	return strings.Replace(figure, ".", l.translation().marks.decimal, 1)
}
