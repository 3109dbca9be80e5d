package meaning

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// IsWater reports whether a unit is a depth, a volume or a flow.
func IsWater(u units.Unit) bool { return u.Kind() == units.Depth || u.Kind() == units.Volume }

// WaterUnitQuestion asks for the unit of a record of rain or water.
func WaterUnitQuestion(heading string) ask.Question {
	return ask.Question{Key: ask.Unit + heading,
		Text: words.Say("The table does not say what unit {heading} is in. Is it mm, m³, m³/s or another?", words.With{"heading": label.Quote(heading)})}
}

// CodesNote says which figures were taken for missing data.
func CodesNote(codes []string) string {
	return words.Say("Taken for a code that means missing data, and not for a figure: {codes}.", words.With{"codes": words.List(codes, 6)})
}

// UnitSubject returns the heading under which the user gives a column's unit. The months of a series share one.
func (j *Judge) UnitSubject(l *Mapping, c int) string {
	return cmp.Or(j.table.Shape.Series, l.Columns[c].Heading.Whole)
}

// UnitOf returns the unit of a cell: as the user gave it, or from its column's heading, a column or
// row of units, or its row's name. It is not sure if it may be meant for other cells, or be no unit.
func (j *Judge) UnitOf(l *Mapping, row, c int) (unit string, sure bool) {
	col := &l.Columns[c]
	if !col.measured {
		j.measure(l, c)
	}
	if l.measures > 0 && !col.unitSure && !l.At(row, l.measures).IsEmpty() {
		return l.At(row, l.measures).Text, true
	}
	if col.unitSure || j.Own != nil {
		return col.unit, true
	}
	if col.unitsAt > 0 && !l.At(row, col.unitsAt).IsEmpty() {
		return l.At(row, col.unitsAt).Text, col.unitsAt == c+1 && l.Kind == schema.CropsKind && !label.IsMoney(l.At(row, c+1).Text)
	}
	if name := l.NameColumn(l.Kind.Rows); name >= 0 {
		if l.Turned && j.Label(l.At(1, name)).Is(label.UnitHeadings) {
			return l.At(1, c).Text, false
		}
		return cmp.Or(col.unit, j.Label(l.At(row, name)).Unit), false
	}
	return col.unit, false
}

// measure finds what the header says of a column's unit.
func (j *Judge) measure(l *Mapping, c int) {
	col := &l.Columns[c]
	col.measured, col.unit = true, cmp.Or(j.table.Answers.Of(ask.Unit+j.UnitSubject(l, c)), j.table.Shape.Unit)
	if col.unitSure = col.unit != ""; col.unitSure {
		return
	}
	// A name may be a unit too, as the crop Gram is.
	if col.unit = col.Heading.Unit; j.Own == nil && !col.Heading.Exact && (col.Naming != ByHeading || col.Name.Name != col.Heading.Name || l.Kind.Rest == nil || l.Kind == schema.RecordsKind) {
		col.unit = cmp.Or(j.unitIn(col.Heading.Whole), col.unit)
	}
	col.unitSure = col.Heading.Unit != ""
	own := label.Words(col.Heading.Name)
	for other, o := range l.Columns {
		if !o.holdsUnits {
			continue
		}
		of := slices.DeleteFunc(label.Words(o.Heading.Name), func(word string) bool { return label.UnitHeadings[word] || word == "of" })
		switch plain := o.Heading.IsJust(label.UnitHeadings); {
		case plain && other == c+1, !plain && !slices.ContainsFunc(of, func(word string) bool { return !slices.Contains(own, word) }):
			col.unitsAt = other
			return
		case plain && !slices.ContainsFunc(l.Columns[other+1:], func(next Column) bool { return next.holdsUnits }) && col.unitsAt == 0:
			col.unitsAt = other
		case plain:
			col.unitsAt = -1 // there are several, each for its own column
		}
	}
}

func (j *Judge) unitIn(heading string) string {
	unit, ok := j.units[heading]
	if !ok {
		unit = label.UnitIn(heading)
		j.units[heading] = unit
	}
	return unit
}

// dimension returns the unit of a column, as its first row has it.
func (j *Judge) dimension(l *Mapping, c int) units.Unit {
	height, _ := l.Size()
	if height < 2 {
		return units.Parse("")
	}
	unit, _ := j.UnitOf(l, 1, c)
	if format := l.At(1, c).Format; unit == "" && format != nil {
		unit = format.Unit
	}
	return units.Parse(unit)
}
