package intake

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
)

// list is one of a farm's lists of named things. Each figure in a table is
// located by a name from one list, or from each of two.
type list int

const (
	crops list = iota
	lands
	periods
	supplies
	limits
	goals
	years
	members
	objectives // never added to
	listCount
)

// place holds a position in each of the lists that locate a figure.
type place [listCount]int

// listing is how a list is spoken of, read and added to.
type listing struct {
	one, many string
	section   domain.Section
	names     func(*domain.Farm) []string
	add       func(f *domain.Farm, name string)
}

func namesOf[Row any](rows []Row, name func(Row) string) []string {
	names := make([]string, len(rows))
	for i, row := range rows {
		names[i] = name(row)
	}
	return names
}

func goalName(g domain.Goal) string { return g.Name }

var listings = [listCount]listing{
	crops: {"crop", "crops", domain.InCrops,
		func(f *domain.Farm) []string { return namesOf(f.Crops, func(c domain.Crop) string { return c.Name }) },
		func(f *domain.Farm, name string) { f.Crops = append(f.Crops, domain.Crop{Name: name}) }},
	lands: {"season", "seasons", domain.InLand,
		func(f *domain.Farm) []string { return namesOf(f.Land, func(l domain.Land) string { return l.Name }) },
		func(f *domain.Farm, name string) { f.Land = append(f.Land, domain.Land{Name: name}) }},
	periods: {"period", "periods", domain.InLabor,
		func(f *domain.Farm) []string { return namesOf(f.Labor, func(p domain.Period) string { return p.Name }) },
		func(f *domain.Farm, name string) { f.Labor = append(f.Labor, domain.Period{Name: name}) }},
	supplies: {"supply", "supplies", domain.InSupplies,
		func(f *domain.Farm) []string {
			return namesOf(f.Supplies, func(s domain.Supply) string { return s.Name })
		},
		func(f *domain.Farm, name string) {
			f.Supplies = append(f.Supplies, domain.Supply{Name: name, Amount: domain.Amount{Family: domain.Normal}})
		}},
	limits: {"limit", "limits", domain.InLimits,
		func(f *domain.Farm) []string { return namesOf(f.Limits, func(l domain.Limit) string { return l.Name }) },
		func(f *domain.Farm, name string) { f.Limits = append(f.Limits, domain.Limit{Name: name}) }},
	goals: {"goal", "goals", domain.InGoals,
		func(f *domain.Farm) []string { return namesOf(f.Goals, goalName) },
		func(f *domain.Farm, name string) { f.Goals = append(f.Goals, domain.Goal{Name: name}) }},
	years: {"year", "years", domain.InYears,
		(*domain.Farm).HistoryYears,
		func(f *domain.Farm, name string) { f.Years = append(f.Years, name) }},
	members: {"member", "members", domain.InMembers,
		func(f *domain.Farm) []string {
			return namesOf(f.Members, func(m domain.Member) string { return m.Name })
		},
		func(f *domain.Farm, name string) { f.Members = append(f.Members, domain.Member{Name: name}) }},
	objectives: {"objective", "objectives", domain.InRequest,
		func(f *domain.Farm) []string {
			return slices.Concat([]string{domain.Profit, domain.Labor, domain.BadYearProfit}, namesOf(f.Goals, goalName))
		}, nil},
}

// index finds the names of one list, however they are spelled.
type index struct {
	list   list
	names  []string
	exact  map[string]int
	folded map[string]int
}

func newIndex(f *domain.Farm, l list) *index {
	x := &index{list: l, exact: map[string]int{}, folded: map[string]int{}}
	for _, name := range listings[l].names(f) {
		x.add(name)
	}
	return x
}

func (x *index) add(name string) int {
	i := len(x.names)
	x.names, x.exact[name] = append(x.names, name), i
	spellings := []string{x.fold(name)}
	if written, alone := day(name); alone {
		spellings = append(spellings, written)
	}
	for _, spelling := range spellings {
		if _, taken := x.folded[spelling]; !taken {
			x.folded[spelling] = i
		}
	}
	return i
}

func (x *index) fold(name string) string {
	if x.list == periods || x.list == supplies || x.list == lands {
		name = shortenMonths(name)
	}
	if x.list == lands { // "Wet" is "Wet season"
		return strings.TrimSuffix(fold(name), "season")
	}
	return fold(name)
}

func (x *index) find(l label) (int, bool) {
	if i, ok := x.exact[l.whole]; ok {
		return i, true
	}
	if i, ok := x.exact[l.name]; ok || l.exact {
		return i, ok
	}
	written, _ := day(l.name) // Excel may have made 2-May into a whole date
	for _, spelling := range []string{x.fold(l.whole), x.fold(l.name), written} {
		if i, ok := x.folded[spelling]; ok && spelling != "" {
			return i, true
		}
	}
	return 0, false
}

// directory holds an index for each of a farm's lists.
type directory [listCount]*index

func newDirectory(f *domain.Farm) *directory {
	var d directory
	for l := range listCount {
		d[l] = newIndex(f, l)
	}
	return &d
}

func (d *directory) has(l list, name label) bool {
	_, ok := d[l].find(name)
	return ok
}

func (x *index) exactly(name label) bool {
	_, ok := x.exact[name.name]
	return ok
}
