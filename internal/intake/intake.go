// Package intake merges tables from CSV files and workbooks into a farm, and
// writes the data workbook that reads back into the same farm.
//
// It expects tables made by people who never saw that workbook. It finds each
// table on its sheet (header.go), scores every kind that the table could be,
// either way round (score.go), gives each column a field (heading.go), and
// merges the values by name (reader.go). It asks where two readings are about as
// good, and notes whatever it leaves out.
package intake

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/infile"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/number"
)

// Extensions are those of the files that can be imported.
var Extensions = []string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt"}

// mostTables keeps a file of scraps from taking minutes.
const mostTables = 200

// Table is one table of a file.
type Table struct {
	Name  string // as messages call it
	File  string
	Sheet string // empty for a text file
	Choices

	grid grid
	// shownMark is the decimal mark that the numbers of the table, or else of its file, show.
	shownMark number.Mark
	// optional is set for one table of several in a file, which may be about something else.
	optional bool
}

// Choices are what the user has said of a table. The zero value leaves all to be worked out.
type Choices struct {
	Kind   *Kind
	Turned *bool // whether the kind's rows run across the top
	Mark   number.Mark
	Fields map[int]*Field // by position in Reading.Columns
}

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
		for i, g := range findGrids(s) {
			if height, width := g.size(); height*width > cells.MaxCells {
				return nil, cells.TooManyCells(s.String())
			}
			t := &Table{Name: s.String(), File: name, Sheet: s.Name, grid: g, shownMark: markOf(g)}
			if i > 0 {
				t.Name += fmt.Sprintf(", table at %s%d", cells.ColumnName(g.columns[0]), g.rows[0]+1)
			}
			tables = append(tables, t)
		}
	}
	switch {
	case len(tables) == 0:
		return nil, fmt.Errorf("%s is empty, so there is nothing to import", name)
	case len(tables) > mostTables:
		return nil, fmt.Errorf("%s has more than the limit of %d tables. Copy those that you need to a new file", name, mostTables)
	}
	shareMark(tables)
	for _, t := range tables {
		t.optional = len(tables) > 1
	}
	return tables, nil
}

func markOf(g grid) number.Mark {
	var texts []string
	for _, r := range g.rows[1:] {
		for _, cell := range g.sheet.Rows[r] {
			if cell.Kind == cells.Text && cell.Text != "" {
				texts = append(texts, cell.Text)
			}
		}
	}
	return number.Detect(texts)
}

// shareMark gives every table of a file the decimal mark of those that show one, if they agree.
func shareMark(tables []*Table) {
	shows := func(mark number.Mark) bool {
		return slices.ContainsFunc(tables, func(t *Table) bool { return t.shownMark == mark })
	}
	point, comma := shows(number.Point), shows(number.Comma)
	for _, t := range tables {
		switch {
		case point && !comma:
			t.shownMark = number.Point
		case comma && !point:
			t.shownMark = number.Comma
		}
	}
}

// Outcome is what an import would do.
type Outcome struct {
	// Farm is the farm after the import, or nil if Err is set.
	Farm     *domain.Farm
	Err      error
	Readings []*Reading // one for each table
	Changes
}

// Reading is what was understood of one table.
type Reading struct {
	Table   *Table
	Kind    *Kind // nil if it cannot be told
	Turned  bool
	Columns []Column
	Rows    int      // how many were read
	Notes   []string // what was left out or assumed
	// Err is what stops the import. It may wrap a [*KindError] or a
	// [*number.AmbiguousError], which the table's Choices settle.
	Err error
}

// Column is what was understood of one column.
type Column struct {
	Heading string
	Field   *Field
}

// Sample returns the text of the table's first rows, in the order of Columns.
func (r *Reading) Sample(rows int) [][]string {
	g := r.Table.grid
	g.turned = r.Turned
	height, width := g.size()
	sample := make([][]string, min(rows, height-1))
	for i := range sample {
		for c := range width {
			sample[i] = append(sample[i], g.at(i+1, c).Text)
		}
	}
	return sample
}

// Merge works out what the tables would make of a farm, which it leaves as it
// is. Rows and columns are matched to the farm's by name, and the rest are
// added. Either every table is merged or none is.
func Merge(into *domain.Farm, tables []*Table) *Outcome {
	known := newDirectory(into)
	if len(tables) > 1 { // the names in one table help to tell what another is
		scout := newDraft(into, known)
		scout.namesOnly = true
		scout.mergeAll(tables)
		known = scout.names
	}
	d := newDraft(into, known)
	out := &Outcome{Readings: d.mergeAll(tables)}
	var faults []error
	for _, reading := range out.Readings {
		faults = append(faults, reading.Err)
	}
	if out.Err = errors.Join(faults...); out.Err != nil {
		return out
	}
	if !slices.ContainsFunc(out.Readings, func(r *Reading) bool { return r.Rows > 0 }) {
		out.Err = fmt.Errorf("%s has no rows of crops, labor, water, past profits or members to import", tables[0].File)
		return out
	}
	d.finish()
	if broken := slices.DeleteFunc(d.farm.Problems(), func(p domain.Problem) bool { return !p.Structural }); len(broken) > 0 {
		out.Err = broken[:min(len(broken), mostFaults)]
		return out
	}
	out.Farm, out.Changes = d.farm, d.changes
	return out
}

// Encoding returns the encoding that a text file was read in. It is empty for a workbook.
func (t *Table) Encoding() string { return t.grid.sheet.Encoding }
