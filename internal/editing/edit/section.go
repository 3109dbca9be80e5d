// Package edit changes the structure of a farm and leaves it whole: whatever
// refers to a row by name follows when that row is renamed or removed.
//
// Its functions change the farm that they are given. After an error that farm
// may be half changed, so give them a copy, as a document's Try does.
package edit

import (
	"reflect"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// rows is one section of a farm, whatever the type of its rows.
type rows struct {
	*inputs.Section
	farm *domain.Farm
	list reflect.Value
}

func rowsOf(f *domain.Farm, section domain.Section) rows {
	if section == domain.InYears {
		f.Years = f.HistoryYears()
	}
	s := inputs.SectionOf(section)
	return rows{s, f, s.Rows(f)}
}

func (r rows) setName(row int, name string) {
	r.Inputs()[0].Set(r.farm, inputs.At{Row: row}, inputs.Value{Text: name})
}

// insert adds a row. It starts with the first of each choice, but a crop starts as a plain
// one, on the farm's land if there is only one kind to stand on.
func (r rows) insert(row int, name string) {
	r.list.Set(reflect.Append(r.list, reflect.Zero(r.list.Type().Elem())))
	r.move(r.list.Len()-1, row)
	r.setName(row, name)
	for _, in := range r.Inputs() {
		if in.Kind == inputs.Choice && r.Section != inputs.Crops {
			in.Set(r.farm, inputs.At{Row: row}, inputs.Value{Text: in.Choices[0].Value})
		}
	}
	if f := r.farm; r.Section == inputs.Crops && len(f.Land) == 1 {
		f.Crops[row].Land = map[string]float64{f.Land[0].Name: 1}
	}
}

func (r rows) remove(row int) {
	r.move(row, r.list.Len()-1)
	r.list.SetLen(r.list.Len() - 1)
}

func (r rows) move(from, to int) {
	swap := reflect.Swapper(r.list.Interface())
	for ; from < to; from++ {
		swap(from, from+1)
	}
	for ; from > to; from-- {
		swap(from, from-1)
	}
}

// Names returns the names of a section's rows. It does not change the farm.
func Names(f *domain.Farm, section domain.Section) []string {
	return inputs.SectionOf(section).Names(f)
}

// Name returns the name of one row. It does not change the farm.
func Name(f *domain.Farm, section domain.Section, row int) string {
	return inputs.SectionOf(section).Name(f, row)
}

// Noun is what one row of a section is called.
func Noun(section domain.Section) words.Noun { return inputs.SectionOf(section).Noun }

// Need returns the input that holds each crop's figure for the rows of a section.
func Need(section domain.Section) *inputs.Input {
	for _, in := range inputs.Crops.Inputs() {
		if len(in.By) > 0 && in.By[0].Key == string(section) {
			return in
		}
	}
	return nil
}

// Used reports whether any crop or activity has a number other than 0 for a section's row,
// or the weather may give it one.
func Used(f *domain.Farm, section domain.Section, name string) bool {
	dated := func(p domain.Period) bool { return p.Name == name && p.Dates != domain.Dates{} }
	if section == domain.InSupplies && Irrigates(f, name) || section == domain.InLabor && Grows(f) && slices.ContainsFunc(f.Labor, dated) {
		return true
	}
	for _, need := range []*inputs.Input{Need(section), inputs.Find("activities", Need(section).Key)} {
		for j := range need.Section.Len(f) {
			if need.Get(f, inputs.At{Row: j, Keys: [2]string{name}}).Value != 0 {
				return true
			}
		}
	}
	return false
}

// Gives reports whether any crop or activity has a value for an input with one of these keys.
func Gives(f *domain.Farm, keys ...string) bool {
	for _, key := range keys {
		for _, in := range []*inputs.Input{inputs.Find("crops", key), inputs.Find("activities", key)} {
			for _, v := range in.Values(f) {
				if v != (inputs.Value{}) {
					return true
				}
			}
		}
	}
	return false
}

// Set gives an input a value, and keeps in step what follows from it.
func Set(f *domain.Farm, in *inputs.Input, at inputs.At, v inputs.Value) {
	switch {
	case in.Section == inputs.Crops && in.Key == "profit":
		SetProfit(&f.Crops[at.Row], domain.Optional(v.Figure))
		return
	case in.Section == inputs.Crops && in.Key == "labor":
		retimed(f, &f.Crops[at.Row], func() { in.Set(f, at, v) })
		return
	case in.Section == inputs.Stores && in.Key == "capacity":
		resizeInflow(f, f.Stores[at.Row], v.Value)
	}
	switch in.Set(f, at, v); {
	case in.Section == inputs.Crops && len(in.By) == 0:
		WorkOutProfit(&f.Crops[at.Row])
	case in.Section == inputs.Current && len(in.By) == 1:
		f.Current.Members, f.Current.MemberActivities = nil, nil // their amounts no longer add up to the totals
	}
}
