package datagrid

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// rotation returns the two crops of a limit that only holds the first to the area of the second. They are empty for any other.
func rotation(f *domain.Farm, row int) (crops [2]string) {
	l, counted := f.Limits[row], map[float64][]string{}
	if l.Min.Set || l.Max != domain.Some(0) {
		return crops
	}
	for _, it := range items(f) {
		if v := it.value("limits", l.Name).get(f).Value; v != 0 {
			counted[v] = append(counted[v], it.name)
		}
	}
	if len(counted) != 2 || len(counted[1]) != 1 || len(counted[-1]) != 1 {
		return crops
	}
	return [2]string{counted[1][0], counted[-1][0]}
}

// spellOutRotations gives the table of limits two columns that say each rotation, in place
// of its 1 and −1. Typing a figure under a crop makes it an ordinary limit.
func spellOutRotations(f *domain.Farm, t *Table) {
	rules := make([][2]string, len(f.Limits))
	for row := range rules {
		rules[row] = rotation(f, row)
	}
	if !slices.ContainsFunc(rules, func(rule [2]string) bool { return rule[0] != "" }) {
		return
	}
	spelled := func(row int) bool { return row < len(rules) && rules[row][0] != "" }
	first := len(t.Columns) - len(items(f))
	for j := first; j < len(t.Columns); j++ {
		c := &t.Columns[j]
		get, set := c.number, c.setNumber
		c.number = func(f *domain.Farm, row int) domain.Optional {
			if spelled(row) {
				return domain.Optional{}
			}
			return get(f, row)
		}
		c.setNumber = func(f *domain.Farm, row int, v domain.Optional) {
			if v.Set || !spelled(row) {
				set(f, row, v)
			}
		}
	}
	for i, title := range []words.Message{"No more of", "Than of"} {
		said := unitColumn(title, func(row int) string { return rules[row][i] })
		said.Group, said.Help = words.Say("Rotation"), words.Say("To change a rotation, remove its row and add another under Add to this farm.")
		t.Columns = slices.Insert(t.Columns, first+i, said)
	}
}
