package domain

import (
	"cmp"
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
)

// The names of the objectives that are not goals.
const (
	Profit        = inputs.Profit
	Labor         = inputs.Labor
	BadYearProfit = inputs.BadYearProfit
)

var defaultBadYearShare = inputs.Find("", "bad_year_share").Default.Value

// Sense says whether less or more of an objective is better.
type Sense string

// The two senses. A level is a ceiling on Minimize and a floor on Maximize.
const (
	Minimize Sense = "min"
	Maximize Sense = "max"
)

// sign turns a value into one that is minimized, and back.
func (s Sense) sign() float64 {
	if s == Maximize {
		return -1
	}
	return 1
}

// Objectives returns profit, labor, the goals and, when anything varies by year,
// bad-year profit.
func (f *Farm) Objectives() []Goal {
	all := append([]Goal{{Profit, f.Units.Money, Maximize}, {Labor, f.Units.Labor, Minimize}}, f.Goals...)
	if f.varies() {
		all = append(all, Goal{BadYearProfit, f.Units.Money, Maximize})
	}
	return all
}

// varies reports whether anything differs from year to year.
func (f *Farm) varies() bool {
	return slices.ContainsFunc(f.Crops, func(c Crop) bool { return len(c.History)+len(c.ByYear) > 0 || c.grows() }) ||
		slices.ContainsFunc(f.Activities, func(a Activity) bool { return len(a.History)+len(a.ByYear) > 0 }) ||
		slices.ContainsFunc(f.Supplies, func(s Supply) bool { return len(s.ByYear) > 0 }) ||
		slices.ContainsFunc(f.Products, func(p Product) bool { return len(p.ByYear) > 0 })
}

// HistoryYears returns Years, or else those that the weather covers, followed by
// any other year that a history lists, sorted so that "Year 9" comes before "Year 10".
func (f *Farm) HistoryYears() []string {
	others := map[string]bool{}
	for _, c := range f.Crops {
		for year := range c.History {
			others[year] = true
		}
	}
	for _, a := range f.Activities {
		for year := range a.History {
			others[year] = true
		}
	}
	years := f.Years
	if len(years) == 0 {
		years = f.coveredYears()
	}
	for _, year := range years {
		delete(others, year)
	}
	return slices.Concat(years, slices.SortedFunc(maps.Keys(others), func(a, b string) int {
		return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
	}))
}

// Request says which plan is wanted: the best in one objective, at possibility
// level Gamma, among those that keep to Levels on other objectives.
type Request struct {
	Gamma    Optional           `json:"gamma,omitzero"`     // in (0, 1]; 1 if blank
	Optimize string             `json:"optimize,omitempty"` // Profit if empty
	Levels   map[string]float64 `json:"levels,omitempty"`
}

// IsZero reports whether the request leaves everything to the defaults.
func (r Request) IsZero() bool { return !r.Gamma.Set && r.Optimize == "" && len(r.Levels) == 0 }

// Filled returns a copy with the defaults filled in and a Levels map of its
// own, which is never nil.
func (r Request) Filled() Request {
	levels := make(map[string]float64, len(r.Levels))
	maps.Copy(levels, r.Levels)
	return Request{Gamma: Some(r.Gamma.Or(1)), Optimize: cmp.Or(r.Optimize, Profit), Levels: levels}
}
