// Package schema says what a table can hold: a [Field] for each of the farm's
// inputs, the kinds of table that group them, and the lists of names that locate
// their values. It is worked out from package inputs, so a new input needs nothing here.
package schema

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/words"
)

// Field is something that a column can hold. Nearly all are inputs of the farm.
type Field struct {
	Label words.Message
	Input *inputs.Input // nil if the farm does not keep it as it stands
	// By names the lists that locate one of its values. A row gives one name or
	// both, and the column's heading gives any other.
	By    []List
	Reads Reading
	// Keyword comes before a name in a heading of the data workbook: "Land: Wet season".
	Keyword words.Message
	// Opposite is the field of the same input's other sign, as what is provided is to
	// what is needed, so that nobody types a negative figure. Negative marks the second of the two.
	Opposite *Field
	Negative bool

	headings func() label.Phrases // nil if no heading is its own
}

// Reading says how a field's cells are read.
type Reading int

// The ways to read a cell.
const (
	AsCoefficient Reading = iota // a blank or a dash is 0, which is not stored
	AsRequired                   // a blank or a dash is 0
	AsOptional                   // a blank is no value, and a dash is 0
	AsBound                      // a blank or a dash is no value, since 0 would forbid or be free
	AsSeries                     // the column is one list of numbers
	AsPart                       // added to the crop's other figures of that field
	AsText
	AsChoice // one of the input's choices
	AsFlag   // yes or no
	AsSeasons
	AsName
)

func readingOf(in *inputs.Input) Reading {
	switch {
	case in.Kind == inputs.Name:
		return AsName
	case in.Kind == inputs.Text:
		return AsText
	case in.Kind == inputs.Choice:
		return AsChoice
	case in.Kind == inputs.Flag:
		return AsFlag
	case slices.Contains(in.By, inputs.Positions): // a list ends where its cells do
		return AsBound
	case in.Kind == inputs.Series:
		return AsSeries
	case in.Blank == inputs.Zero:
		return AsCoefficient
	case in.Blank == inputs.Required:
		return AsRequired
	case in.Blank == inputs.Off:
		return AsBound
	}
	return AsOptional
}

// newField returns a field whose label is a heading for it, as are the synonyms.
func newField(title words.Message, synonyms words.Vocabulary, reads Reading, by ...List) *Field {
	f := &Field{Label: title, Keyword: title, By: by, Reads: reads}
	f.headings = words.OfAll(func(all []words.Language) label.Phrases {
		known := label.PhrasesOf(synonyms)
		if reads == AsName {
			known.Add(words.English.Say(title) + " name") //words:data
		}
		for _, l := range all {
			known.Add(l.Say(f.Label))
			known.Add(l.Say(f.Keyword))
		}
		return known
	})
	return f
}

// Headings returns the headings that stand for the field: its synonyms, and its label in every language.
func (f *Field) Headings() label.Phrases {
	if f.headings == nil {
		return nil
	}
	return f.headings()
}

// Unit returns the unit that a table is expected to give a value in, or "" if the farm does not say.
func (f *Field) Unit(farm *domain.Farm, at inputs.At) string {
	in := f.Input
	if f.Reads == AsPart {
		in = Cost.Input
	}
	// A price is for a unit of the harvest, which no farm names. Of the units that a row
	// has for itself, only a supply's is known before its own table is read.
	if in == nil || f == Price || in.Unit >= inputs.OfSupply && f != WaterNeed && f != PastAmount {
		return ""
	}
	if in.Per >= inputs.OfSupply {
		unit, _ := in.Units(farm, at)
		return unit
	}
	return measure(in, farm, at)
}

// IsArea reports whether the field's values are areas.
func (f *Field) IsArea() bool {
	return f.Input != nil && f.Input.Unit == inputs.Area && f.Input.Per == inputs.Pure
}

// Split returns what is left of a heading without the field's keyword, and whether a colon parts the two.
func Split(heading label.Label, f *Field) (name label.Label, marked, ok bool) {
	if heading.Exact || heading.Is(f.Headings()) {
		return label.Label{}, false, false
	}
	if keyword, rest, found := strings.Cut(heading.Raw, ":"); found && label.Parse(keyword).Is(f.Headings()) {
		name = label.Parse(strings.TrimSpace(rest))
		return name, true, name.Name != ""
	}
	parts := strings.FieldsFunc(heading.Name, func(r rune) bool { return r == ' ' || r == '_' })
	for n := min(len(parts)-1, label.LongestPhrase); n > 0; n-- { // the longest keyword first
		for _, pair := range [][2][]string{{parts[:n], parts[n:]}, {parts[len(parts)-n:], parts[:len(parts)-n]}} {
			if f.Headings()[label.PhraseKey(label.Words(strings.Join(pair[0], " ")))] {
				name = label.Parse(strings.Trim(strings.Join(pair[1], " "), " -–,()"))
				name.Unit = heading.Unit
				return name, false, name.Name != ""
			}
		}
	}
	return label.Label{}, false, false
}
