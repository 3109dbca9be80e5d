package intake

import (
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/format"
)

// Field is something that a column can hold. Importing, exporting and the list
// of changes all go by the one description.
type Field struct {
	Label string
	// by names the lists that locate one of its values. A row gives one name or
	// both, and the column's heading gives any other.
	by       []list
	headings phrases
	reads    reading
	unit     func(*domain.Farm, place) string // nil if it has none
	slot
}

// reading says how a field's cells are read.
type reading int

const (
	asCoefficient reading = iota // a blank or a dash is 0, which is not stored
	asRequired                   // a blank or a dash is 0
	asOptional                   // a blank is no value, and a dash is 0
	asBound                      // a blank or a dash is no value, since 0 would forbid or be free
	asSeries                     // the column is one list of numbers
	asPart                       // added to the crop's other figures of that field
	asText
	asChoice // one of the field's choices
	asSeasons
	asName
)

// value is a number or a text. The zero value is neither.
type value struct {
	number domain.Optional
	text   string
}

// workedDigits is how many digits of a sum or a product are kept, which drops the noise of binary arithmetic.
const workedDigits = 14

func (v value) times(factor float64) value {
	if factor != 1 {
		v.number.Value = format.Round(v.number.Value*factor, workedDigits)
	}
	return v
}

// slot is where in a farm a field's values are kept.
type slot struct {
	get     func(*domain.Farm, place) value
	set     func(*domain.Farm, place, value)
	choices map[string]phrases
}

func numberSlot(find func(*domain.Farm, place) *domain.Optional) slot {
	return slot{
		get: func(f *domain.Farm, p place) value { return value{number: *find(f, p)} },
		set: func(f *domain.Farm, p place, v value) { *find(f, p) = v.number },
	}
}

func textSlot[Text ~string](choices map[string]phrases, find func(*domain.Farm, place) *Text) slot {
	return slot{
		get:     func(f *domain.Farm, p place) value { return value{text: string(*find(f, p))} },
		set:     func(f *domain.Farm, p place, v value) { *find(f, p) = Text(v.text) },
		choices: choices,
	}
}

// entrySlot is for the entry that a map has for a name.
func entrySlot(find func(*domain.Farm, place) (*map[string]float64, string)) slot {
	return slot{
		get: func(f *domain.Farm, p place) value {
			entries, name := find(f, p)
			v, ok := (*entries)[name]
			return value{number: domain.Optional{Value: v, Set: ok}}
		},
		set: func(f *domain.Farm, p place, v value) {
			entries, name := find(f, p)
			edit.SetEntry(entries, name, v.number.Value, v.number.Set)
		},
	}
}

func spreadSlot(find func(*domain.Farm, place) *domain.Side) slot {
	return slot{
		get: func(f *domain.Farm, p place) value {
			spread := find(f, p).Spread
			return value{number: domain.Optional{Value: spread, Set: spread != 0}}
		},
		set: func(f *domain.Farm, p place, v value) { find(f, p).Spread = v.number.Value },
	}
}

func memberCropSlot(find func(*domain.MemberCrop) *domain.Optional) slot {
	return slot{
		get: func(f *domain.Farm, p place) value {
			own := f.Members[p[members]].Crops[f.Crops[p[crops]].Name]
			return value{number: *find(&own)}
		},
		set: func(f *domain.Farm, p place, v value) {
			member, crop := &f.Members[p[members]], f.Crops[p[crops]].Name
			own := member.Crops[crop]
			*find(&own) = v.number
			edit.SetEntry(&member.Crops, crop, own, own != domain.MemberCrop{})
		},
	}
}

func memberAreaSlot() slot {
	return slot{
		get: func(f *domain.Farm, p place) value {
			area, ok := f.Current.Members[f.Members[p[members]].Name][f.Crops[p[crops]].Name]
			return value{number: domain.Optional{Value: area, Set: ok}}
		},
		set: func(f *domain.Farm, p place, v value) {
			member := f.Members[p[members]].Name
			areas := f.Current.Members[member]
			edit.SetEntry(&areas, f.Crops[p[crops]].Name, v.number.Value, v.number.Set)
			edit.SetEntry(&f.Current.Members, member, areas, areas != nil)
		},
	}
}

// The units of fields.

func inArea(f *domain.Farm, _ place) string   { return f.Units.Area }
func inMoney(f *domain.Farm, _ place) string  { return f.Units.Money }
func inLabor(f *domain.Farm, _ place) string  { return f.Units.Labor }
func inSupply(f *domain.Farm, p place) string { return f.Supplies[p[supplies]].Unit }

func per(top, bottom func(*domain.Farm, place) string) func(*domain.Farm, place) string {
	return func(f *domain.Farm, p place) string {
		if top(f, p) == "" {
			return ""
		}
		return strings.TrimSuffix(top(f, p)+"/"+bottom(f, p), "/")
	}
}
