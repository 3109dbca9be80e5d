package intake

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/suggest"
)

// reader merges one table into a draft.
type reader struct {
	*draft
	*Reading
	judge       *judge
	layout      *layout
	records     []record
	cropsBefore int              // how many the draft had before this table
	parts       map[part]float64 // their sums
	faults      []error
}

// newReader tells what a table is.
func (d *draft) newReader(t *Table) *reader {
	r := &reader{draft: d, Reading: &Reading{Table: t, Kind: t.Kind}, judge: newJudge(t.grid, d.known), parts: map[part]float64{}}
	if t.Kind == nil {
		r.Kind = t.OwnKind()
	}
	if t.Kind == nil && r.Kind == nil && t.grid.sheet.Hidden {
		r.Kind, r.Notes = Skip, []string{"The sheet is hidden, so it is not imported."}
	}
	r.layout = &layout{grid: t.grid}
	if r.Kind == nil || r.Kind.fields != nil {
		r.detect()
	}
	if len(r.layout.columns) == 0 {
		for _, heading := range t.grid.header {
			r.Columns = append(r.Columns, Column{Heading: heading.Text, Field: LeaveOut})
		}
	}
	for c, col := range r.layout.columns {
		r.Columns = append(r.Columns, Column{Heading: r.layout.at(0, c).Text, Field: col.field})
	}
	return r
}

func (r *reader) detect() {
	l, err := r.judge.detect(r.Table)
	unknown, _ := errors.AsType[*KindError](err)
	switch {
	case err == nil:
		r.layout, r.Kind, r.Turned = l, l.kind, l.turned
	case r.Table.optional && len(unknown.Likely) == 0:
		r.Kind, r.Notes = Skip, []string{"Its headings are not those of any table that Tanim reads, so it is not imported."}
	default:
		r.faults = append(r.faults, err)
	}
}

func (r *reader) notef(message string, args ...any) {
	if note := fmt.Sprintf(message, args...); len(r.Notes) < 3*mostFaults && !slices.Contains(r.Notes, note) {
		r.Notes = append(r.Notes, note)
	}
}

// failf records a fault in a cell.
func (r *reader) failf(row, column int, message string, args ...any) {
	switch {
	case len(r.faults) < mostFaults:
		r.faults = append(r.faults, fmt.Errorf("%s, %s: %w", r.layout.sheet, r.layout.address(row, column), fmt.Errorf(message, args...)))
	case len(r.faults) == mostFaults:
		r.faults = append(r.faults, fmt.Errorf("%s: there are more faults after these", r.Table.Name))
	}
}

func (r *reader) read() {
	switch r.Kind {
	case settingsKind:
		r.readSettings()
		return
	case logKind:
		r.readLog()
		return
	}
	if r.layout.nameColumn(r.Kind.rows) < 0 && r.Kind != recordsKind {
		r.faults = append(r.faults, fmt.Errorf("%s: no column names each %s. Add one that is headed %q",
			r.Table.Name, r.Kind.RowNoun(), nameFields[r.Kind.rows].Label))
		return
	}
	r.cropsBefore = len(r.farm.Crops)
	r.findRecords()
	if r.Rows = len(r.records); r.full {
		return
	}
	r.dropTotalColumn()
	r.readColumns()
	if rows := r.layout.footnotes; len(rows) > 0 {
		r.notef("Taken for notes and left out: row %s.", format.List(namesOf(rows, func(row int) string { return strconv.Itoa(row + 1) }), 6))
	}
}

// targets returns the list that a column's heading supplies a name from, and
// the positions in it that the column's values go to.
func (r *reader) targets(c int) (from list, positions []int, err error) {
	col := r.layout.columns[c]
	missing := r.layout.missing(col.field)
	switch {
	case len(missing) == 0:
		return objectives, []int{0}, nil
	case col.naming == byDefault && r.namesOnly:
		return 0, nil, nil
	case col.naming == byDefault:
		positions, err = r.defaults(missing[0])
		return missing[0], positions, err
	case len(missing) > 1 || col.name.name == "":
		return 0, nil, fmt.Errorf("the heading must name the %s", listings[missing[0]].one)
	case missing[0] == objectives && !r.names.has(objectives, col.name):
		return 0, nil, fmt.Errorf("%s is not an objective. %s", quote(col.name.name), suggest.Hint(col.name.name, r.names[objectives].names))
	}
	return missing[0], []int{r.resolve(missing[0], col.name)}, nil
}

func (r *reader) readColumns() {
	taken := map[address]int{}
	var blanks []target
	for c, col := range r.layout.columns {
		if col.field == LeaveOut {
			r.leaveOut(c)
		}
		if col.field == LeaveOut || col.field.reads == asName {
			continue
		}
		from, positions, err := r.targets(c)
		if err != nil {
			r.failf(0, c, "%w", err)
		}
		if r.pastLimit(0, c) {
			return
		}
		for _, position := range positions {
			key := address{col.field, [2]int32{int32(position)}}
			if first, repeated := taken[key]; repeated && col.field != costPart {
				r.failf(0, c, "%s holds the same thing as %s. Rename or remove one", quote(col.heading.whole), r.layout.address(0, first))
				break
			}
			if taken[key] = c; !r.namesOnly {
				blanks = append(blanks, r.readColumn(c, from, position)...)
			}
		}
	}
	if !r.namesOnly {
		r.fillBlanks(blanks)
		r.settle()
	}
}

// leaveOut says that a column is not read, unless it plainly holds no data.
func (r *reader) leaveOut(c int) {
	col := r.layout.columns[c]
	if col.note != "" && col.figures+col.texts > 0 {
		r.notef("%s is left out: %s.", quote(col.heading.whole), col.note)
	}
	if col.heading.name != "" || r.Table.Fields[c] != nil || c < r.layout.nameColumn(r.Kind.rows) || r.sumsColumns(c) > 0 {
		return
	}
	for _, rec := range r.records {
		if cell := r.layout.at(rec.row, c); isFigure(cell) {
			r.failf(rec.row, c, "%s has no heading. Give it one, or delete it; in a CSV file, a number with a comma in it needs quotes", quote(cell.Text))
			return
		}
	}
}
