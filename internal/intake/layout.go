package intake

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/number"
)

// layout is one way to read a table: its kind, which way round, and each column's field.
type layout struct {
	grid
	kind    *Kind
	columns []column
	named   [listCount]bool // the lists that have a column of names
	score   float64
}

type column struct {
	heading        label
	figures, texts int  // among the sampled cells
	aboveOne       bool // one of those figures is
	field          *Field
	naming         naming
	name           label  // for byHeading
	note           string // why it is left out, if that is worth saying
	misplaced      bool   // its heading belongs in another kind of table
}

// naming says where a column's values get the names that locate them.
type naming int

const (
	byRow     naming = iota // the row gives them all
	byHeading               // the heading gives one
	byDefault               // one goes without saying: "Water" is the farm's only supply
)

// lay gives a field to each of a grid's first columns, keeping those that the user chose.
func (j *judge) lay(g grid, kind *Kind, chosen map[int]*Field, most int) *layout {
	height, width := g.size()
	l := &layout{grid: g, kind: kind, columns: make([]column, min(width, most))}
	for c := range l.columns {
		col := &l.columns[c]
		col.heading, col.field = j.label(g.at(0, c)), chosen[c]
		for r := 1; r < height && col.figures+col.texts < sampled && r < most; r++ {
			if cell := g.at(r, c); isFigure(cell) {
				v, _ := number.Parse(cell.Text, number.Point) // a fault is reported where the cell is read
				col.figures, col.aboveOne = col.figures+1, col.aboveOne || v > 1
			} else if cell.Kind != cells.Text || !number.IsBlank(cell.Text) {
				col.texts++
			}
		}
	}
	j.findNames(l)
	for of := range objectives {
		l.named[of] = l.nameColumn(of) >= 0
	}
	for c := range l.columns {
		switch col := &l.columns[c]; {
		case col.field == nil:
			j.findField(l, col)
		case col.field != LeaveOut && col.field.reads != asName:
			j.useField(l, col, col.field)
		}
	}
	if kind == cropsKind && j.own == nil {
		l.findBudget(chosen)
	}
	return l
}

func (c *column) leaveOut(why string) { c.field, c.naming, c.note = LeaveOut, byRow, why }

func (l *layout) nameColumn(of list) int {
	return slices.IndexFunc(l.columns, func(c column) bool { return c.field == nameFields[of] })
}

// missing returns the lists that locate a field's values and that no column names.
func (l *layout) missing(f *Field) []list {
	return slices.DeleteFunc(slices.Clone(f.by), func(of list) bool { return l.named[of] })
}

func (l *layout) has(f *Field) bool {
	return slices.ContainsFunc(l.columns, func(c column) bool { return c.field == f })
}

// mainField returns the field of the last column that has values.
func (l *layout) mainField() *Field {
	for _, c := range slices.Backward(l.columns) {
		if c.field != LeaveOut && c.field.reads != asName {
			return c.field
		}
	}
	return nil
}

// headless reports whether the header is really the first row of figures.
func (l *layout) headless() bool {
	return slices.ContainsFunc(l.columns, func(c column) bool { return c.note == numberedNote })
}

// findNames finds the columns of names: by their headings, and else the first that could be.
func (j *judge) findNames(l *layout) {
	height, _ := l.size()
	for c := range l.columns {
		col := &l.columns[c]
		for _, of := range append([]list{l.kind.rows}, l.kind.beside...) {
			if of == j.calendar && col.heading.is(nameFields[periods].headings) || col.heading.is(nameFields[of].headings) {
				// The corner of a table that was turned may still name what now runs across.
				corner := c == 0 && of != l.kind.rows && l.turned
				if col.field == nil && !corner && (height == 1 || col.couldName(of, c == 0 && of == l.kind.rows && len(l.columns) > 1)) {
					col.field = nameFields[of]
				}
			}
		}
	}
	if l.nameColumn(l.kind.rows) >= 0 {
		return
	}
	c := slices.IndexFunc(l.columns, func(c column) bool { return c.field == nil && c.heading.is(anyName) })
	if c < 0 {
		c = slices.IndexFunc(l.columns, func(c column) bool {
			serial := c.heading.is(remarks) || c.heading.name == "" && c.texts == 0 && l.kind.rows != years
			return c.field == nil && !serial
		})
	}
	if c < 0 || isKeyword(l.columns[c].heading) && c > 0 {
		return
	}
	col := &l.columns[c]
	inYears := height > 1 && yearPattern.MatchString(l.at(1, c).Text) && len(l.columns) > 1
	inWeeks := height > 2 && l.at(1, c).Text == "1" && l.at(2, c).Text == "2" && isNameHeading(col.heading)
	if col.texts >= col.figures && (col.texts > 0 || height == 1) || l.kind.rows == years && inYears || l.kind.rows == periods && inWeeks {
		col.field = nameFields[l.kind.rows]
	}
}

// couldName reports whether the column's cells could be names from a list.
func (c *column) couldName(of list, first bool) bool {
	numbered := of == years || of == periods || of == members
	return first || c.texts > 0 && c.texts >= c.figures || numbered && c.figures > 0
}
