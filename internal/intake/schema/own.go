package schema

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/words"
)

// What only the data workbook has, and both its writer and its reader must know.

// The headings of its settings and of its log.
const (
	SettingHeading words.Message = "Setting"
	ValueHeading   words.Message = "Value"
	LogHeading     words.Message = "Saved log"
)

// MeasureHeading heads a column that gives the unit of each row's figures.
const MeasureHeading words.Message = "Measured in"

// Yes is what a cell says for an input that is switched on.
const Yes words.Message = "yes"

// ownNames head the first column of those two, and of its activities.
var ownNames = []*Field{newField(SettingHeading, "", AsText), newField(LogHeading, "", AsText), newField(NameFields[Activities].Label, "", AsText)}

// UnknownFigure stands for a figure that has yet to be entered, where a blank would be read as 0.
const UnknownFigure = "?"

var (
	// Settings are the inputs that a farm has one of.
	Settings = FieldsBy()
	// ObjectiveSettings are those that it has one of for each objective.
	ObjectiveSettings = FieldsBy(Objectives)
)

var anyLanguage = words.OfAll(func(all []words.Language) []words.Language { return all })

// IsOwnHeading reports whether a text is one of the data workbook's headings or choices, in any language.
func IsOwnHeading(text string, heading words.Message) bool {
	text = label.Fold(text)
	return slices.ContainsFunc(anyLanguage(), func(l words.Language) bool { return label.Fold(l.Say(heading)) == text })
}
