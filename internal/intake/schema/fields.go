package schema

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// inputFields holds a field for each input that has a label and is on no [FixedSheet], in the order of [inputs.All]
// but that a row's own inputs come before those which other sections keep by its name.
var inputFields = func() []*Field {
	var own, others []*Field
	for _, in := range inputs.All() {
		if in.Label == "" || IsFixed(in) {
			continue
		}
		f := newField(in.Label, headingsOf(in), readingOf(in))
		f.Input, f.Keyword = in, cmp.Or(keywords[in], in.Label)
		for _, section := range in.Lists() {
			f.By = append(f.By, ListOf(section))
		}
		if opposite, signed := opposites[in]; signed {
			f.Opposite = newField(opposite.label, opposite.synonyms, f.Reads, f.By...)
			f.Opposite.Input, f.Opposite.Opposite, f.Opposite.Negative = in, f, true
		}
		if in.Section.HasRows() {
			own = append(own, f)
		} else {
			others = append(others, f)
		}
	}
	return append(own, others...)
}()

// keywords are shorter or plainer than the labels of the inputs that they stand for, and are among their synonyms.
var keywords = map[*inputs.Input]words.Message{
	inputs.Find("members", "land"): "Land", inputs.Find("members", "labor"): "Labor",
	inputs.Find("crops", "cash"): "Cash received", inputs.Find("activities", "cash"): "Cash received",
}

// FieldOf returns the field of the input with a key in a section.
func FieldOf(section *inputs.Section, key string) *Field {
	return inputFields[slices.IndexFunc(inputFields, func(f *Field) bool { return f.Input.Section == section && f.Input.Key == key })]
}

// FieldsBy returns the fields of the inputs that are located by just these lists, less names and series.
func FieldsBy(by ...List) []*Field {
	return fieldsWhere(func(f *Field) bool { return slices.Equal(f.By, by) })
}

// FieldsUnder returns the fields of the inputs that are located by a list first, less names, series and details.
func FieldsUnder(l List) []*Field {
	return fieldsWhere(func(f *Field) bool { return len(f.By) > 0 && f.By[0] == l && !f.isDetail() })
}

func fieldsWhere(wanted func(*Field) bool) []*Field {
	return slices.DeleteFunc(slices.Clone(inputFields), func(f *Field) bool { return f.Reads == AsName || f.Reads == AsSeries || !wanted(f) })
}

// NameFields holds the field for a column of each list's names.
var NameFields = func() (fields [ListCount]*Field) {
	for _, f := range inputFields {
		if f.Reads == AsName {
			fields[f.By[0]] = f
		}
	}
	return fields
}()

// The inputs that import has a rule of its own for. No other needs naming.
var (
	Profit      = FieldOf(inputs.Crops, "profit")
	Yield       = FieldOf(inputs.Crops, "yield")
	YieldUnit   = FieldOf(inputs.Crops, "yield_unit")
	Price       = FieldOf(inputs.Crops, "price")
	Cost        = FieldOf(inputs.Crops, "cost")
	LandUse     = FieldOf(inputs.Crops, "land")
	LaborNeed   = FieldOf(inputs.Crops, "labor")
	WaterNeed   = FieldOf(inputs.Crops, "supplies")
	PastProfit  = FieldOf(inputs.Crops, "history")
	PastAmount  = FieldOf(inputs.Supplies, "amount.values")
	Probability = FieldOf(inputs.Supplies, "amount.probabilities")
	CurrentArea = FieldOf(inputs.Current, "areas")
	MemberLand  = FieldOf(inputs.Members, "land")
)

// The fields that are not inputs.
var (
	// A crop budget may give the revenue and each cost, and leave the sums to its reader. The
	// farm keeps only the sums. No heading is theirs outright, since that depends on the others.
	Revenue  = &Field{Label: "Revenue, before costs", By: []List{Crops}, Reads: AsPart}
	CostPart = &Field{Label: "Part of the cost", By: []List{Crops}, Reads: AsPart}

	// Season lists the land that a crop stands on.
	Season = newField("Season", "growing season, cropping season, planting season, land, land type, field, temporada, saison, musim, 作期,"+inputs.Translations("land.name"), AsSeasons, Crops)

	// LeaveOut is the field of a column that is not read.
	LeaveOut = &Field{Label: "Leave out"}
)
