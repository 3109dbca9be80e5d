// Package inputs describes each input of a farm once: its key in the file, its
// labels and help, its dimension and range, what a blank means, and the headings
// that stand for it. The tables on screen, the checks, import, the data workbook,
// copying, renaming, converting and the fingerprint all work from [All].
//
// It lies beneath package domain, so it reaches a farm's fields by their JSON
// keys. Wherever it takes a farm, that is a *domain.Farm.
package inputs

import (
	"cmp"
	"slices"
	"sync/atomic"

	"github.com/tanim-planner/tanim/internal/words"
)

// Input is one field of a farm.
type Input struct {
	// Section holds it. Key leads to it from one of that section's rows, with dots between nested keys.
	Section *Section
	Key     string
	// By lists the sections whose names key the maps on the way, outermost first.
	By   []*Section
	Kind Kind

	// Label heads it where it stands alone, as in the data workbook.
	Label words.Message
	// Title heads it on screen, beneath Group; it is Label if empty. Order puts groups from left to right.
	Title, Group words.Message
	Order        int
	// Help may use {area} and {supply}, which are one unit of each. Shared follows it in a cooperative.
	Help, Shared words.Message
	// Phrase names it in the middle of a sentence, with {key} for the name that it is looked up by.
	Phrase words.Message
	// Synonyms are further headings that import takes for it.
	Synonyms words.Vocabulary
	// Apart is set if a page has a control of its own for it, so that it is not offered with the rest.
	Apart bool

	// Unit and Per are its dimension: Money per Area.
	Unit, Per Measure
	Range     Range
	// AtMost is the key of an input beside it that it may not exceed.
	AtMost string
	// Choices are the values of a Choice. Refers is the section that a Text names a row of.
	Choices []Option
	Refers  *Section

	Blank Blank
	// Default is the figure that a blank stands for, where there is one.
	Default Figure
	// Inert is set if no plan depends on it, or it counts through another, so that the fingerprint leaves it out.
	Inert bool
	// Stamp is what stands for Key in the fingerprint, for inputs of format 1. Leave it out of a new one.
	Stamp string

	// Format is the version of the farm file that first had it, if that is after 1.
	Format int
	// Neutral is set if a farm that uses it is saved in that format, but is not put under that format's rules.
	Neutral bool

	steps atomic.Pointer[[]step]
}

// Kind is the type of an input.
type Kind int

// The kinds.
const (
	Number Kind = iota
	Name        // of the row
	Text
	Choice
	Series // a list of numbers
	Flag   // yes is the figure 1, and no is blank
)

// Option is one value of a Choice.
type Option struct {
	Value    string
	Label    words.Message
	Synonyms words.Vocabulary
}

// Blank is what it means to leave an input out.
type Blank int

// The meanings.
const (
	Unstated  Blank = iota // it is not known, or does not apply; a dash is 0
	Zero                   // it is 0, which is not stored
	Required               // no plan can be made; a dash is 0
	Inherited              // another figure stands in; a dash is 0
	Off                    // there is no such limit or choice, which is not 0; a dash is a blank
)

// Range is what a number must be.
type Range int

// The ranges.
const (
	AnySign Range = iota
	NotNegative
	Positive
	Fraction // in (0, 1]
	Share    // in [0, 1]
)

// Measure is one of the units that a farm chooses.
type Measure int

// The measures. Those from OfSupply on are the unit of the row or
// objective that the value is located by.
const (
	Pure Measure = iota
	Area
	Money
	Work
	OfSupply
	OfLimit
	OfGoal
	OfProduct
	OfActivity
	OfObjective
)

// Caption returns the input's heading on screen.
func (in *Input) Caption() words.Message { return cmp.Or(in.Title, in.Label) }

// Lists returns the sections whose names locate a value: its own, if that has rows, and then By.
func (in *Input) Lists() []*Section {
	if in.Section.HasRows() {
		return append([]*Section{in.Section}, in.By...)
	}
	return in.By
}

// All returns every input, section by section. Do not change them.
func All() []*Input { return all }

var all = slices.Concat(farmInputs, rowInputs, supplyInputs, cropInputs, memberInputs, logInputs, wholeInputs, weatherInputs, sourceInputs)

// Find returns the input with a key in a section, or nil.
func Find(section, key string) *Input {
	if i := slices.IndexFunc(all, func(in *Input) bool { return in.Section.Key == section && in.Key == key }); i >= 0 {
		return all[i]
	}
	return nil
}
