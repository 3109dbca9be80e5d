package schema

import (
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"

	"github.com/tanim-planner/tanim/internal/inputs"
)

// List is one of a farm's lists of named things. Each figure in a table is
// located by a name from one list, or from each of two or three.
type List int

// The lists.
const (
	Crops List = iota
	Lands
	Periods
	Supplies
	Limits
	Goals
	Years
	Members
	Activities
	Products
	Stores
	Objectives // never added to
	Positions  // nor are these: "1", "2" and so on
	ListCount
)

// Place holds a position in each of the lists that locate a figure.
type Place [ListCount]int

var sections = [ListCount]*inputs.Section{
	Crops: inputs.Crops, Lands: inputs.Land, Periods: inputs.Periods, Supplies: inputs.Supplies, Limits: inputs.Limits,
	Goals: inputs.Goals, Years: inputs.Years, Members: inputs.Members, Activities: inputs.Activities, Products: inputs.Products,
	Stores: inputs.Stores, Objectives: inputs.Objectives, Positions: inputs.Positions,
}

// ListOf returns the list of a section's names.
func ListOf(section *inputs.Section) List {
	l := slices.Index(sections[:], section)
	if l < 0 {
		panic("schema: there is no list for the section " + section.Key)
	}
	return List(l)
}

// Section returns the part of a farm that holds the list.
func (l List) Section() *inputs.Section { return sections[l] }

func (l List) namesIn(f *domain.Farm) []string {
	if l == Objectives {
		return append([]string{domain.Profit, domain.Labor, domain.BadYearProfit}, inputs.Goals.Names(f)...)
	}
	if l == Positions {
		names := make([]string, max(inputs.MostTiers, inputs.Supplies.Most))
		for i := range names {
			names[i] = strconv.Itoa(i + 1)
		}
		return names
	}
	return l.Section().Names(f)
}
