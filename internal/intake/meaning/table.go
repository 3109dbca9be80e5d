// Package meaning tells what a table holds. A [Judge] scores every kind that it
// could be, either way round, and gives the best as a [Mapping]: each column's
// field, and the name and unit in its heading. It changes no farm.
package meaning

import (
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

// Table is one table of a file.
type Table struct {
	Name  string // as messages call it
	File  string
	Sheet string // empty for a text file
	Choices

	Grid layout.Grid
	// ShownMark is the decimal mark that the numbers of the table, or else of its file, show.
	ShownMark numeral.Mark
	// Optional is set for one table of several in a file, which may be about something else.
	Optional bool
	// SheetKind is the kind of the data workbook's sheet that it is, if it is one.
	SheetKind *schema.Kind
}

// Choices are what the user has said of a table. The zero value leaves all to be worked out.
type Choices struct {
	Kind   *schema.Kind
	Turned *bool // whether the kind's rows run across the top
	Mark   numeral.Mark
	Fields map[int]*schema.Field // by position in Reading.Columns
}

// Encoding returns the encoding that a text file was read in. It is empty for a workbook.
func (t *Table) Encoding() string { return t.Grid.Sheet.Encoding }

// OwnKind returns the kind of the data workbook's settings or log, which can
// be no other, and nil for any other table.
func (t *Table) OwnKind() *schema.Kind {
	switch g := t.Grid; {
	case g.ColumnOf(schema.SettingHeading) >= 0 && g.ColumnOf(schema.ValueHeading) >= 0:
		return schema.SettingsKind
	case g.ColumnOf(schema.LogHeading) == 0:
		return schema.LogKind
	}
	return nil
}
