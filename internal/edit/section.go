// Package edit changes the structure of a farm and leaves it whole: whatever
// refers to a row by name follows when that row is renamed or removed.
//
// Its functions change the farm that they are given. After an error that farm
// may be half changed, so give them a copy, as a document's Try does.
package edit

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
)

// rows is one section of a farm, whatever the type of its rows.
type rows interface {
	names() []string
	setName(row int, name string)
	insert(row int, name string)
	remove(row int)
	move(from, to int)
}

type sliceRows[T any] struct {
	slice *[]T
	name  func(*T) *string
	fresh T // what a new row starts as
}

func (s sliceRows[T]) names() []string {
	names := make([]string, len(*s.slice))
	for i := range names {
		names[i] = *s.name(&(*s.slice)[i])
	}
	return names
}

func (s sliceRows[T]) setName(row int, name string) { *s.name(&(*s.slice)[row]) = name }

func (s sliceRows[T]) insert(row int, name string) {
	*s.slice = slices.Insert(*s.slice, row, s.fresh)
	s.setName(row, name)
}

func (s sliceRows[T]) remove(row int) { *s.slice = slices.Delete(*s.slice, row, row+1) }

func (s sliceRows[T]) move(from, to int) {
	moved := (*s.slice)[from]
	s.remove(from)
	*s.slice = slices.Insert(*s.slice, to, moved)
}

func rowsOf(f *domain.Farm, section domain.Section) rows {
	switch section {
	case domain.InLand:
		return sliceRows[domain.Land]{&f.Land, func(l *domain.Land) *string { return &l.Name }, domain.Land{}}
	case domain.InLabor:
		return sliceRows[domain.Period]{&f.Labor, func(p *domain.Period) *string { return &p.Name }, domain.Period{}}
	case domain.InSupplies:
		fresh := domain.Supply{Amount: domain.Amount{Family: domain.Normal}}
		return sliceRows[domain.Supply]{&f.Supplies, func(s *domain.Supply) *string { return &s.Name }, fresh}
	case domain.InLimits:
		return sliceRows[domain.Limit]{&f.Limits, func(l *domain.Limit) *string { return &l.Name }, domain.Limit{}}
	case domain.InGoals:
		fresh := domain.Goal{Sense: domain.Maximize}
		return sliceRows[domain.Goal]{&f.Goals, func(g *domain.Goal) *string { return &g.Name }, fresh}
	case domain.InYears:
		f.Years = f.HistoryYears()
		return sliceRows[string]{&f.Years, func(year *string) *string { return year }, ""}
	case domain.InCrops:
		return sliceRows[domain.Crop]{&f.Crops, func(c *domain.Crop) *string { return &c.Name }, freshCrop(f)}
	case domain.InMembers:
		return sliceRows[domain.Member]{&f.Members, func(m *domain.Member) *string { return &m.Name }, domain.Member{}}
	}
	panic("edit: section " + section + " has no rows")
}

// freshCrop stands on the farm's land, if there is only one kind to stand on.
func freshCrop(f *domain.Farm) domain.Crop {
	if len(f.Land) != 1 {
		return domain.Crop{}
	}
	return domain.Crop{Land: map[string]float64{f.Land[0].Name: 1}}
}

// Names returns the names of a section's rows. It does not change the farm.
func Names(f *domain.Farm, section domain.Section) []string {
	shallow := *f // rowsOf fills in Years
	return rowsOf(&shallow, section).names()
}

// Name returns the name of one row. It does not change the farm.
func Name(f *domain.Farm, section domain.Section, row int) string {
	switch section { // the sections that are looked up for each cell of a table
	case domain.InLabor:
		return f.Labor[row].Name
	case domain.InYears:
		if row < len(f.Years) {
			return f.Years[row]
		}
	}
	return Names(f, section)[row]
}

var nouns = map[domain.Section]string{
	domain.InLand: "season", domain.InLabor: "period", domain.InSupplies: "supply", domain.InLimits: "limit",
	domain.InGoals: "goal", domain.InYears: "year", domain.InCrops: "crop", domain.InMembers: "member",
}

// Noun is what one row of a section is called: "period".
func Noun(section domain.Section) string { return nouns[section] }

// Coefficients returns the crop's map from a section's rows to numbers.
func Coefficients(c *domain.Crop, section domain.Section) *map[string]float64 {
	switch section {
	case domain.InLand:
		return &c.Land
	case domain.InLabor:
		return &c.Labor
	case domain.InSupplies:
		return &c.Supplies
	case domain.InLimits:
		return &c.Limits
	case domain.InGoals:
		return &c.Goals
	case domain.InYears:
		return &c.History
	}
	return nil
}

// Used reports whether any crop has a number other than 0 for a section's row.
func Used(f *domain.Farm, section domain.Section, name string) bool {
	return slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return (*Coefficients(&c, section))[name] != 0 })
}

// Lookup returns a map's number for a name, which is blank if it is absent.
func Lookup(numbers map[string]float64, name string) domain.Optional {
	v, ok := numbers[name]
	return domain.Optional{Value: v, Set: ok}
}

// Store puts a number in a map or, if it is blank, takes the name out.
func Store(numbers *map[string]float64, name string, v domain.Optional) {
	SetEntry(numbers, name, v.Value, v.Set)
}

// SetEntry puts a value in a map or, unless keep is set, takes the name out.
func SetEntry[V any](m *map[string]V, name string, v V, keep bool) {
	if keep {
		put(m, name, v)
	} else {
		drop(m, name)
	}
}

func put[V any](m *map[string]V, name string, v V) {
	if *m == nil {
		*m = map[string]V{}
	}
	(*m)[name] = v
}

// drop leaves an emptied map nil, as it is in a farm read from a file.
func drop[V any](m *map[string]V, name string) {
	delete(*m, name)
	if len(*m) == 0 {
		*m = nil
	}
}
