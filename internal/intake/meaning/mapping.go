package meaning

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/numeral"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// Mapping is one way to read a table: its kind, which way round, and each column's field.
type Mapping struct {
	layout.Grid
	Kind     *schema.Kind
	Columns  []Column
	Named    [schema.ListCount]bool // the lists that have a column of names
	score    float64
	measures int // the column that gives the unit of each row's figures, if there is one
}

// Column is how one column is read.
type Column struct {
	Heading        label.Label
	Figures, Texts int  // among the sampled cells
	aboveOne       bool // one of those figures is
	Field          *schema.Field
	Naming         Naming
	Name           label.Label   // for byHeading
	Note           words.Message // why {heading} is left out, if that is worth saying
	misplaced      bool          // its heading belongs in another kind of table

	holdsUnits bool // of another column
	// Once it is measured, unit is what its heading gives and unitsAt any column that gives more.
	measured, unitSure bool
	unit               string
	unitsAt            int
}

// Naming says where a column's values get the names that locate them.
type Naming int

// The sources of names.
const (
	ByRow     Naming = iota // the row gives them all
	ByHeading               // the heading gives one
	ByDefault               // one goes without saying: "Water" is the farm's only supply
)

// Unread returns the layout of a table as it stands, with every column left out.
func Unread(g layout.Grid) *Mapping {
	l := &Mapping{Grid: g, Columns: make([]Column, len(g.Header))}
	for c := range l.Columns {
		l.Columns[c].Field = schema.LeaveOut
	}
	return l
}

// lay gives a field to each of a grid's first columns, keeping those that the user chose.
func (j *Judge) lay(g layout.Grid, kind *schema.Kind, chosen map[int]*schema.Field, most int) *Mapping {
	l := j.sample(g, kind, chosen, most)
	j.findNames(l)
	for of := range schema.Objectives {
		l.Named[of] = l.NameColumn(of) >= 0
	}
	for c := range l.Columns {
		switch col := &l.Columns[c]; {
		case col.Field == nil:
			j.findField(l, col)
			j.doubtPeriod(l, c)
		case col.Field != schema.LeaveOut && col.Field.Reads != schema.AsName:
			j.useField(l, col, col.Field)
		}
	}
	if kind == schema.CropsKind && j.Own == nil {
		j.findBudget(l, chosen)
	}
	return l
}

// sample returns a mapping that has each column's heading and a count of what it holds.
func (j *Judge) sample(g layout.Grid, kind *schema.Kind, chosen map[int]*schema.Field, most int) *Mapping {
	height, width := g.Size()
	l := &Mapping{Grid: g, Kind: kind, Columns: make([]Column, min(width, most))}
	for c := range l.Columns {
		col := &l.Columns[c]
		col.Heading, col.Field = j.Label(g.At(0, c)), chosen[c]
		for r := 1; r < height && col.Figures+col.Texts < layout.Sampled && r < most; r++ {
			if cell := g.At(r, c); layout.IsFigure(cell) {
				v, _ := numeral.Parse(cell.Text, numeral.Point) // a fault is reported where the cell is read
				col.Figures, col.aboveOne = col.Figures+1, col.aboveOne || v > 1
			} else if cell.Kind != cells.Text || !numeral.IsBlank(cell.Text) {
				col.Texts++
			}
		}
	}
	return l
}

// LeaveOut keeps the column from being read. The message may use {heading}.
func (c *Column) LeaveOut(why words.Message) { c.Field, c.Naming, c.Note = schema.LeaveOut, ByRow, why }

// NameColumn returns the first column of a list's names, or −1.
func (l *Mapping) NameColumn(of schema.List) int {
	return slices.IndexFunc(l.Columns, func(c Column) bool { return c.Field == schema.NameFields[of] })
}

// Missing returns the lists that locate a field's values and that no column names.
func (l *Mapping) Missing(f *schema.Field) []schema.List {
	return slices.DeleteFunc(slices.Clone(f.By), func(of schema.List) bool { return l.Named[of] })
}

// Has reports whether any column holds a field.
func (l *Mapping) Has(f *schema.Field) bool {
	return slices.ContainsFunc(l.Columns, func(c Column) bool { return c.Field == f })
}

// mainField returns the field of the last column that has values.
func (l *Mapping) mainField() *schema.Field {
	for _, c := range slices.Backward(l.Columns) {
		if c.Field != schema.LeaveOut && c.Field.Reads != schema.AsName {
			return c.Field
		}
	}
	return nil
}

// headless reports whether the header is really the first row of figures.
func (l *Mapping) headless() bool {
	return slices.ContainsFunc(l.Columns, func(c Column) bool { return c.Note == numberedNote })
}

// findNames finds the columns of names: by their headings, and else the first that could be.
func (j *Judge) findNames(l *Mapping) {
	height, _ := l.Size()
	for c := range l.Columns {
		col := &l.Columns[c]
		for _, of := range append([]schema.List{l.Kind.Rows}, l.Kind.Beside...) {
			if of == j.calendar && col.Heading.Is(schema.NameFields[schema.Periods].Headings()) || col.Heading.Is(schema.NameFields[of].Headings()) {
				// The corner of a table that was turned may still name what now runs across.
				corner := c == 0 && of != l.Kind.Rows && l.Turned
				if col.Field == nil && !corner && (height == 1 || col.couldName(of, c == 0 && of == l.Kind.Rows && len(l.Columns) > 1)) {
					col.Field = schema.NameFields[of]
				}
			}
		}
	}
	if l.NameColumn(l.Kind.Rows) >= 0 {
		return
	}
	c := slices.IndexFunc(l.Columns, func(c Column) bool { return c.Field == nil && c.Heading.Is(label.AnyName) })
	if c < 0 {
		c = slices.IndexFunc(l.Columns, func(c Column) bool {
			serial := c.Heading.Is(label.Remarks) || c.Heading.Name == "" && c.Texts == 0 && l.Kind.Rows != schema.Years
			return c.Field == nil && !serial
		})
	}
	if c < 0 || schema.IsKeyword(l.Columns[c].Heading) && c > 0 {
		return
	}
	col := &l.Columns[c]
	inYears := height > 1 && label.YearPattern.MatchString(l.At(1, c).Text) && len(l.Columns) > 1
	inWeeks := height > 2 && l.At(1, c).Text == "1" && l.At(2, c).Text == "2" && schema.IsNameHeading(col.Heading)
	if col.Texts >= col.Figures && (col.Texts > 0 || height == 1) || l.Kind.Rows == schema.Years && inYears || l.Kind.Rows == schema.Periods && inWeeks {
		col.Field = schema.NameFields[l.Kind.Rows]
	}
}

// couldName reports whether the column's cells could be names from a list.
func (c *Column) couldName(of schema.List, first bool) bool {
	numbered := of == schema.Years || of == schema.Periods || of == schema.Members
	return first || c.Texts > 0 && c.Texts >= c.Figures || numbered && c.Figures > 0
}
