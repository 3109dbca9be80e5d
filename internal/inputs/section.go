package inputs

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/words"
)

// Section is a part of a farm.
type Section struct {
	Key string // in the farm file
	// Noun is what a row is called, and Most the stated limit on the rows.
	Noun words.Noun
	Most int
	// Where names a row, {name}, at the start of a message about it.
	Where words.Message
	// TooMany says that there are {count} rows, past the limit of {most}.
	TooMany words.Message
}

// The sections. Objectives are no part of the file, but maps are keyed by them.
var (
	Farm       = &Section{}
	Land       = &Section{"land", words.NewNoun("season", "seasons"), 100, `Land {name}`, "The farm has {count} land rows, and the limit is {most}. Remove or merge some."}
	Periods    = &Section{"labor", words.NewNoun("period", "periods"), 400, `Period {name}`, ""}
	Supplies   = &Section{"supplies", words.NewNoun("supply", "supplies"), 100, `Supply {name}`, ""}
	Limits     = &Section{"limits", words.NewNoun("limit", "limits"), 100, `Limit {name}`, ""}
	Goals      = &Section{"goals", words.NewNoun("goal", "goals"), 100, `Goal {name}`, ""}
	Years      = &Section{"years", words.NewNoun("year", "years"), 100, `Year {name}`, "The farm has {count} years of history, and the limit is {most}. Remove or merge some."}
	Crops      = &Section{"crops", words.NewNoun("crop", "crops"), 500, `Crop {name}`, ""}
	Members    = &Section{"members", words.NewNoun("member", "members"), 10_000, `Member {name}`, ""}
	Activities = &Section{"activities", words.NewNoun("activity", "activities"), 500, `Activity {name}`, ""}
	Products   = &Section{"products", words.NewNoun("product", "products"), 100, `Product {name}`, ""}
	Stores     = &Section{"stores", words.NewNoun("store", "stores"), 10, `Store {name}`, ""}
	Sources    = &Section{"sources", words.NewNoun("source", "sources"), 20, `Source {name}`, ""}
	Cash       = &Section{Key: "cash", Where: "Cash"}
	Weather    = &Section{Key: "weather", Where: "Weather"}
	Soil       = &Section{Key: "soil", Where: "Soil"}
	Request    = &Section{Key: "request", Where: "Request"}
	Current    = &Section{Key: "current", Where: "Planted areas"}
	Log        = &Section{Key: "log", Most: 100_000}

	//words:nouns apart
	Objectives = &Section{Key: "objectives", Noun: words.NewNoun("objective", "objectives")}
	// Positions locate the entries of a list within a row, such as a product's prices. They are named "1", "2" and so on.
	Positions = &Section{Key: "positions"}
)

// Named lists the sections whose rows have names, in the order of the file.
var Named = []*Section{Land, Periods, Supplies, Limits, Goals, Products, Stores, Sources, Years, Crops, Activities, Members}

// The stated limits on the values of a discrete amount, on a product's prices to
// buy or to sell at, and on the activities in whole units.
const (
	MostValues = 10_000
	MostTiers  = 10
	MostWhole  = 50
)

// The stated limits on the days of weather, and on the crops' sowing dates times their ways to water.
const (
	MostDays    = 36_525
	MostSowings = 500
)

// SectionOf returns the section with a key, or nil.
func SectionOf[Key ~string](key Key) *Section {
	if i := slices.IndexFunc(all, func(in *Input) bool { return in.Section.Key == string(key) }); i >= 0 {
		return all[i].Section
	}
	return nil
}

// HasRows reports whether the section is a list.
func (s *Section) HasRows() bool { return s.Most > 0 }

// Inputs returns the section's inputs, which begin with the name of a named row.
func (s *Section) Inputs() []*Input { return bySection[s] }

var bySection = func() map[*Section][]*Input {
	groups := map[*Section][]*Input{}
	for _, in := range all {
		groups[in.Section] = append(groups[in.Section], in)
	}
	return groups
}()

// The names of the objectives that are not goals.
const (
	Profit        = "profit"
	Labor         = "labor"
	BadYearProfit = "bad_year_profit"
)

var builtIn = map[string][2]words.Message{
	Profit: {"Profit", "profit"}, Labor: {"Labor", "labor"}, BadYearProfit: {"Bad-year profit", "bad-year profit"},
}

// ObjectiveLabel returns an objective's name as a heading: "Bad-year profit". A
// goal keeps the name that the user gave it.
func ObjectiveLabel(l words.Language, name string) string { return objectiveName(l, name, 0) }

// ObjectiveNoun is [ObjectiveLabel] for the middle of a sentence: "bad-year profit".
func ObjectiveNoun(l words.Language, name string) string { return objectiveName(l, name, 1) }

func objectiveName(l words.Language, name string, form int) string {
	if forms, ok := builtIn[name]; ok {
		return l.Say(forms[form])
	}
	return name
}
