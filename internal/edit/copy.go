package edit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// CopyCrops copies some of another farm's crops into f, replacing any of the
// same name. What a crop needs is never dropped: a row that f lacks is added,
// with its amount left for the user to enter. The notes say what to check.
func CopyCrops(f, from *domain.Farm, crops []int) (notes []string, err error) {
	from = from.Clone()
	rescaleMoney(from, f.Units.Money)
	notes = unitNotes(f.Units, from.Units)
	copies := make([]domain.Crop, len(crops))
	for i, j := range crops {
		copies[i] = from.Crops[j]
	}
	for _, section := range []domain.Section{domain.InLand, domain.InLabor, domain.InSupplies, domain.InLimits, domain.InGoals} {
		if added := adoptRows(f, from, section, copies); len(added) > 0 {
			notes = append(notes, fmt.Sprintf("Adds the %s %s, to be filled in.", plural(section, len(added)), format.List(added, 3)))
		}
	}
	if !adoptYears(f, from, copies) {
		notes = append(notes, "Leaves out the past profits, which are for other years.")
	}
	for _, c := range copies {
		if j := indexOf(Names(f, domain.InCrops), c.Name); j >= 0 {
			c.Name = f.Crops[j].Name
			f.Crops[j] = c
			notes = append(notes, fmt.Sprintf("Replaces your figures for %s.", c.Name))
		} else {
			f.Crops = append(f.Crops, c)
		}
	}
	DropLostObjectives(f)
	return notes, checkSize(f)
}

func plural(section domain.Section, n int) string {
	switch {
	case n == 1:
		return Noun(section)
	case section == domain.InSupplies:
		return "supplies"
	}
	return Noun(section) + "s"
}

func indexOf(names []string, name string) int {
	return slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// rescaleMoney restates a farm's crops in another multiple of the same currency,
// such as PHP for 1000 PHP.
func rescaleMoney(f *domain.Farm, money string) {
	from, to := format.ParseUnit(f.Units.Money), format.ParseUnit(money)
	if from == to || Key(from.Name) != Key(to.Name) {
		return
	}
	restate := func(v float64) float64 { return format.Round(v*from.Scale/to.Scale, shownDigits) }
	for i := range f.Crops {
		c := &f.Crops[i]
		for _, v := range []*domain.Optional{&c.Profit, &c.Price, &c.Cost} {
			v.Value = restate(v.Value)
		}
		for year, v := range c.History {
			c.History[year] = restate(v)
		}
	}
	f.Units.Money = money
}

func unitNotes(own, theirs domain.Units) (notes []string) {
	for _, pair := range [][2]string{{own.Area, theirs.Area}, {own.Money, theirs.Money}, {own.Labor, theirs.Labor}} {
		if pair[0] != "" && pair[1] != "" && Key(pair[0]) != Key(pair[1]) {
			notes = append(notes, fmt.Sprintf("Those figures are in %s and yours are in %s. They are not converted.", pair[1], pair[0]))
		}
	}
	return notes
}

// adoptRows points the crops' numbers for one section at f's rows, and returns
// the names of those that it had to add.
func adoptRows(f, from *domain.Farm, section domain.Section, crops []domain.Crop) (added []string) {
	adopted := make([]map[string]float64, len(crops))
	for row, name := range Names(from, section) {
		for i := range crops {
			v := (*Coefficients(&crops[i], section))[name]
			if v == 0 {
				continue
			}
			own, ok := counterpart(f, section, name)
			if !ok {
				own, added = name, append(added, name)
				addLike(f, from, section, row)
			}
			put(&adopted[i], own, adopted[i][own]+v)
		}
	}
	for i := range crops {
		*Coefficients(&crops[i], section) = adopted[i]
	}
	return added
}

// counterpart finds f's row for another farm's. Work in "Mid May" counts
// toward a period named "May".
func counterpart(f *domain.Farm, section domain.Section, name string) (string, bool) {
	names := Names(f, section)
	i := indexOf(names, name)
	if third, month, _ := strings.Cut(name, " "); i < 0 && section == domain.InLabor && slices.Contains(thirds, third) {
		i = indexOf(names, month)
	}
	if i < 0 {
		return "", false
	}
	return names[i], true
}

// addLike adds a row that has the labels of another farm's, and none of its amounts.
func addLike(f, from *domain.Farm, section domain.Section, row int) {
	switch section {
	case domain.InSupplies:
		s := from.Supplies[row]
		f.Supplies = append(f.Supplies, domain.Supply{Name: s.Name, Unit: s.Unit, Amount: domain.Amount{Family: domain.Normal}})
	case domain.InLimits:
		f.Limits = append(f.Limits, domain.Limit{Name: from.Limits[row].Name, Unit: from.Limits[row].Unit})
	case domain.InGoals:
		f.Goals = append(f.Goals, from.Goals[row])
	default:
		rowsOf(f, section).insert(len(Names(f, section)), Names(from, section)[row])
	}
}

// adoptYears keeps the crops' past profits if f has the same years or none, and
// reports whether nothing had to be left out.
func adoptYears(f, from *domain.Farm, crops []domain.Crop) bool {
	if !slices.ContainsFunc(crops, func(c domain.Crop) bool { return len(c.History) > 0 }) {
		return true
	}
	if len(f.HistoryYears()) == 0 {
		f.Years = from.HistoryYears()
	}
	if slices.Equal(slices.Sorted(slices.Values(f.HistoryYears())), slices.Sorted(slices.Values(from.HistoryYears()))) {
		return true
	}
	for i := range crops {
		crops[i].History = nil
	}
	return false
}
