// Package meaning tells what a table holds. A [Judge] scores every kind that it
// could be, either way round, and gives the best as a [Mapping]: each column's
// field, and the name and unit in its heading. It changes no farm.
package meaning

import (
	"cmp"
	"path/filepath"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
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
	// Written has what such a sheet said, for each heading that was put into English.
	Written map[string]string
	Shape   Shape
}

// Shape is what is known of a table from the layout that it was made from.
type Shape struct {
	Kind   *schema.Kind
	Fields map[int]*schema.Field
	// Series is the heading of the dated series that its months were gathered from, and Unit is that of the series.
	Series, Unit string
	Gathered     bool
}

// Topics returns the words around the table: those of its titles, and of its sheet's or its file's name.
func (t *Table) Topics() []string {
	file := filepath.Base(t.File)
	return label.Words(cmp.Or(t.Sheet, strings.TrimSuffix(file, filepath.Ext(file))) + " " + strings.Join(t.Grid.Titles, " "))
}

// Figure returns the number in a cell.
func (t *Table) Figure(cell cells.Cell) (float64, error) {
	switch cell.Kind {
	case cells.Number:
		return cell.Value, nil
	case cells.Text:
		return numeral.Parse(cell.Text, t.mark(cell.Text))
	}
	return 0, Unusable(cell)
}

// mark returns the decimal mark for a number that could be read both ways.
func (t *Table) mark(text string) numeral.Mark {
	switch {
	case t.Mark != numeral.Unknown:
		return t.Mark
	case t.ShownMark != numeral.Unknown:
		return t.ShownMark
	// Commas between cells go with decimal points. But a spreadsheet drops a
	// decimal's last zero, so 12.500 may well be thousands.
	case t.Grid.Sheet.Delimiter == ',' && !strings.Contains(text, ",") && !strings.HasSuffix(text, "0"):
		return numeral.Point
	}
	return numeral.Unknown
}

// Unusable returns the fault in a cell that is neither text nor a number.
func Unusable(cell cells.Cell) error {
	switch cell.Kind {
	case cells.Date:
		return words.Error("{text} is a date, which Excel may have made of a number. Format the cell as a number and enter it again",
			words.With{"text": label.Quote(cell.Text)})
	case cells.Uncomputed:
		return words.Error("the formula {formula} has no stored result. Open the workbook in Excel or LibreOffice and save it again",
			words.With{"formula": label.Quote(cell.Text)})
	case cells.Merged:
		return words.Error("the cell is merged with one that holds {figure}. Unmerge them, and give each its own figure",
			words.With{"figure": cell.Text})
	}
	return words.Error("the formula gives {result}. Mend it in the workbook", words.With{"result": cell.Text})
}

// Choices are what the user has said of a table. The zero value leaves all to be worked out.
type Choices struct {
	Kind    *schema.Kind
	Turned  *bool // whether the kind's rows run across the top
	Mark    numeral.Mark
	Fields  map[int]*schema.Field // by position in Reading.Columns
	Answers ask.Answers
}

// Encoding returns the encoding that a text file was read in. It is empty for a workbook.
func (t *Table) Encoding() string { return t.Grid.Sheet.Encoding }

// OwnKind returns the kind of the data workbook's settings, log or sheets of weather, which can
// be no other, and nil for any other table.
func (t *Table) OwnKind() *schema.Kind {
	switch g := t.Grid; {
	case schema.FixedSheetOf(t.SheetKind) != nil:
		return t.SheetKind
	case g.ColumnOf(schema.SettingHeading) >= 0 && g.ColumnOf(schema.ValueHeading) >= 0:
		return schema.SettingsKind
	case g.ColumnOf(schema.LogHeading) == 0:
		return schema.LogKind
	}
	return nil
}
