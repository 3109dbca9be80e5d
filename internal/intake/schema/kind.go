package schema

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/words"
)

// Kind is a kind of table.
type Kind struct {
	ID    string // as typed on the command line
	Title words.Message
	// Rows is the list that each row names one of. A table that has it across
	// the top is turned before it is read.
	Rows List
	// Beside are the lists whose names a long table may have in a second column.
	Beside []List
	Holds  []*Field
	// Rest is the field of a column that is headed by nothing but a name.
	Rest *Field
	// Topics are words in a title or a file's name that point to this kind.
	Topics label.Phrases
}

// The kinds of table.
var (
	CropsKind   = &Kind{ID: "crops", Title: "Crops", Rows: Crops, Topics: label.PhrasesOf("crop, budget"), Holds: cropFields()}
	LandKind    = byCrop("land", "Land", Lands, label.PhrasesOf("land, season"), LandUse)
	LaborKind   = byCrop("labor", "Labor", Periods, label.LaborWords, LaborNeed)
	WaterKind   = byCrop("water", "Water needs and supplies", Supplies, label.PhrasesOf("water, irrigation, supply").With("crops.supplies"), WaterNeed)
	RecordsKind = &Kind{ID: "records", Title: "Water records", Rows: Years, Beside: []List{Supplies}, Topics: label.WaterWords,
		Holds: []*Field{PastAmount, Probability}, Rest: PastAmount}
	HistoryKind = byCrop("history", "Profit history", Years, label.PhrasesOf("history, profit, margin, return, income").With("crops.history"), PastProfit)
	LimitsKind  = byCrop("limits", "Limits", Limits, label.PhrasesOf("limit, constraint"), FieldOf(inputs.Crops, "limits"))
	GoalsKind   = byCrop("goals", "Goals", Goals, label.PhrasesOf("goal, objective"), FieldOf(inputs.Crops, "goals"))
	MembersKind = &Kind{ID: "members", Title: "Members", Rows: Members, Beside: []List{Crops, Lands, Periods}, Topics: label.MemberWords,
		Holds: distinct(FieldsBy(Members), FieldsUnder(Members))}

	// Only the data workbook has these two, and they have no fields.
	SettingsKind = &Kind{ID: "settings", Title: "Farm settings"}
	LogKind      = &Kind{ID: "log", Title: "Log of plans"}

	// Skip is the kind of a table that is not imported.
	Skip = &Kind{ID: "skip", Title: "Do not import"}
)

// byCrop returns a kind that has the inputs of its rows, and then a figure for each crop.
func byCrop(id string, title words.Message, rows List, topics label.Phrases, rest *Field) *Kind {
	return &Kind{ID: id, Title: title, Rows: rows, Beside: []List{Crops}, Topics: topics, Holds: append(FieldsUnder(rows), rest), Rest: rest}
}

// cropFields puts the needs before the rest, since a heading that could be of either goes to the first.
func cropFields() []*Field {
	budget := []*Field{Profit, Yield, Price, Cost, Revenue, CostPart}
	return distinct(budget, FieldsBy(Crops), []*Field{Season, LaborNeed, WaterNeed, PastProfit}, FieldsUnder(Crops))
}

// distinct joins lists of fields, with each field where it first comes.
func distinct(groups ...[]*Field) (all []*Field) {
	for _, f := range slices.Concat(groups...) {
		if !slices.Contains(all, f) {
			all = append(all, f)
		}
	}
	return all
}

var (
	// DataKinds are the kinds that anybody's table can be.
	DataKinds = []*Kind{CropsKind, LandKind, LaborKind, GoalsKind, WaterKind, RecordsKind, HistoryKind, LimitsKind, MembersKind}
	// MergeOrder puts each kind after those that it relies on.
	MergeOrder = slices.Concat([]*Kind{SettingsKind}, DataKinds, WholeKinds, fixedKinds(), []*Kind{LogKind})
)

// Fields lists what a column of this kind of table can hold. There is nothing
// to choose for a table that is skipped, or whose kind is nil.
func (k *Kind) Fields() []*Field {
	if k == nil || k.Holds == nil {
		return nil
	}
	all := []*Field{NameFields[k.Rows]}
	for _, l := range k.Beside {
		all = append(all, NameFields[l])
	}
	return append(append(all, k.Holds...), LeaveOut)
}

// RowNoun returns what each row of this kind of table is, such as a period.
func (k *Kind) RowNoun() words.Noun { return k.Rows.Section().Noun }

// IsCalendar reports whether the kind's rows may be seasons or months.
func (k *Kind) IsCalendar() bool { return k.Rows == Lands || k.Rows == Periods || k.Rows == Supplies }

// isAttribute reports whether a label is the heading of a figure or a text
// that belongs to a row alone, such as "Available".
func (k *Kind) isAttribute(l label.Label) bool {
	return slices.ContainsFunc(k.Holds, func(f *Field) bool { return len(f.By) == 1 && f != k.Rest && l.Is(f.Headings()) })
}

// IsKeyword reports whether a label is an attribute in any kind of table.
func IsKeyword(l label.Label) bool {
	return slices.ContainsFunc(DataKinds, func(k *Kind) bool { return k.isAttribute(l) })
}

// IsNameHeading reports whether a label heads a column of names.
func IsNameHeading(l label.Label) bool {
	heads := func(f *Field) bool { return l.Is(f.Headings()) }
	return l.Is(label.AnyName) || slices.ContainsFunc(NameFields[:Activities], heads) || slices.ContainsFunc(ownNames, heads)
}

// NeedNamed returns the field, of those that a crop has one of for each name in a list, that a keyword stands for.
func NeedNamed(keyword string) *Field {
	heading := label.Parse(keyword)
	for _, f := range []*Field{LaborNeed, WaterNeed, PastProfit} {
		if heading.Is(f.Headings()) {
			return f
		}
	}
	return nil
}

// StartsWithNeed reports whether a label is like "Water: June", which is more than a name.
func StartsWithNeed(l label.Label) bool {
	keyword, _, marked := strings.Cut(l.Whole, ":")
	return marked && !l.Exact && NeedNamed(keyword) != nil
}
