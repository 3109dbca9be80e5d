package meaning

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

var unitHeading = label.PhrasesOf("unit, uom")

// UnitOf returns the unit of a cell: from its column's heading, from a column
// of units beside it, or from a turned table's row of units.
func (j *Judge) UnitOf(l *Mapping, row, c int) string {
	switch name := l.NameColumn(l.Kind.Rows); {
	case l.Columns[c].Heading.Unit != "":
	case c+1 < len(l.Columns) && l.Columns[c+1].Field == schema.LeaveOut && l.Columns[c+1].Heading.Is(unitHeading):
		return l.At(row, c+1).Text
	case l.Turned && name >= 0 && j.Label(l.At(1, name)).Is(unitHeading):
		return l.At(1, c).Text
	}
	return l.Columns[c].Heading.Unit
}

// UnitGiven returns the unit that the table states for a cell: by its column, its row or the title.
func (j *Judge) UnitGiven(l *Mapping, row, c int) string {
	if l.Kind == nil {
		return ""
	}
	unit := j.UnitOf(l, row, c)
	if name := l.NameColumn(l.Kind.Rows); name >= 0 && l.Turned {
		unit = cmp.Or(unit, j.Label(l.At(row, name)).Unit)
	}
	if l.Columns[c].Field == l.Kind.Rest && j.Own == nil {
		for _, title := range slices.Backward(l.Titles) {
			unit = cmp.Or(unit, label.Parse(title).Unit)
		}
	}
	return unit
}
