// Package intake merges tables from CSV files and workbooks into a farm, and
// writes the data workbook that reads back into the same farm.
//
// It expects tables made by people who never saw that workbook. It asks where two
// readings are about as good, and notes whatever it leaves out. Each step has a
// package:
//
//	charset   bytes to text
//	cells     text and workbooks to cells
//	layout    cells to tables, each with its header
//	reshape   budgets, exports, dated series and textbook tables to plain tables
//	meaning   a table to its kind, and each column to its field and unit
//	merge     the values into the farm, and the changes that they make
//
// From layout on they share label, which takes a heading apart, schema, which has the
// fields and kinds that the inputs give, and ask, which has the questions.
// Package databook goes the other way.
package intake

import (
	"io"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/storage/infile"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/databook"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/merge"
	"github.com/tanim-planner/tanim/internal/intake/reshape"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// What the steps give to those who import.
type (
	// Table is one table of a file.
	Table = meaning.Table
	// Choices are what the user has said of a table.
	Choices = meaning.Choices
	// Kind is a kind of table.
	Kind = schema.Kind
	// KindError is the error for a table whose kind cannot be told.
	KindError = meaning.KindError
	// Field is something that a column can hold.
	Field = schema.Field
	// Question is something that only the user can tell.
	Question = ask.Question
	// Outcome is what an import would do.
	Outcome = merge.Outcome
	// Reading is what was understood of one table.
	Reading = merge.Reading
	// Changes says how an import changes a farm.
	Changes = merge.Changes
)

var (
	// Skip is the kind of a table that is not imported.
	Skip = schema.Skip
	// LeaveOut is the field of a column that is not read.
	LeaveOut = schema.LeaveOut
)

// Kinds lists the kinds that a user can say a table is.
func Kinds() []*Kind { return slices.Concat(schema.DataKinds, schema.WholeKinds, []*Kind{Skip}) }

// Extensions are those of the files that can be imported.
var Extensions = []string{".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt"}

// mostTables keeps a file of scraps from taking minutes.
const mostTables = 200

// Open reads the tables in a file. A text file is in the named encoding or, if
// that is empty, in the one that it shows; see [cells.Decode].
func Open(path, encoding string) ([]*Table, error) {
	data, err := infile.Read(path)
	if err != nil {
		return nil, err
	}
	return Decode(path, data, encoding)
}

// Decode is [Open] for a file's content.
func Decode(name string, data []byte, encoding string) ([]*Table, error) {
	sheets, err := cells.Decode(name, data, encoding)
	if err != nil {
		return nil, err
	}
	var tables []*Table
	for _, s := range sheets {
		written := databook.IntoEnglish(s)
		for i, g := range gridsOf(s) {
			if height, width := g.Size(); height*width > cells.MaxCells {
				return nil, cells.TooManyCells(s.String())
			}
			t := &Table{Name: s.String(), File: name, Sheet: s.Name, Grid: g, ShownMark: g.Mark(), SheetKind: databook.KindOf(g.Titles), Written: written}
			if i > 0 {
				t.Name = words.Say("{sheet}, table at {cell}", words.With{"sheet": t.Name, "cell": cells.ColumnName(g.Columns[0]) + strconv.Itoa(g.Rows[0]+1)})
			}
			tables = append(tables, reshape.Split(t)...)
		}
	}
	switch {
	case len(tables) == 0:
		return nil, words.Error("{file} is empty, so there is nothing to import", words.With{"file": name})
	case len(tables) > mostTables:
		return nil, words.Error("{file} has more than the limit of {most} tables. Copy those that you need to a new file",
			words.With{"file": name, "most": words.Whole(mostTables)})
	}
	shareMark(tables)
	for _, t := range tables {
		t.Optional = len(tables) > 1
	}
	return tables, nil
}

func gridsOf(s *cells.Sheet) []layout.Grid {
	if g, ok := databook.FixedGrid(s); ok {
		return []layout.Grid{g}
	}
	return layout.Find(s)
}

// shareMark gives every table of a file the decimal mark of those that show one, if they agree.
func shareMark(tables []*Table) {
	shows := func(mark numeral.Mark) bool {
		return slices.ContainsFunc(tables, func(t *Table) bool { return t.ShownMark == mark })
	}
	point, comma := shows(numeral.Point), shows(numeral.Comma)
	for _, t := range tables {
		switch {
		case point && !comma:
			t.ShownMark = numeral.Point
		case comma && !point:
			t.ShownMark = numeral.Comma
		}
	}
}

// Merge works out what the tables would make of a farm, which it leaves as it is.
func Merge(into *domain.Farm, tables []*Table) *Outcome { return merge.Tables(into, tables) }

// WriteWorkbook writes all of a farm's data as a workbook that [Merge] reads back into the same farm.
func WriteWorkbook(w io.Writer, f *domain.Farm) error { return databook.Write(w, f) }
