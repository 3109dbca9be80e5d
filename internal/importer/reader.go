package importer

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/sheet"
	"github.com/tanim-planner/tanim/internal/suggest"
)

// reader merges one table into a draft.
type reader struct {
	*draft
	*Reading
	judge       *judge
	layout      *layout
	records     []record
	cropsBefore int // how many the draft had before this table
	faults      []error
}

// record is a row of the table, and the positions of the names in it.
type record struct {
	row int
	at  place
}

// newReader tells what a table is.
func (d *draft) newReader(t *Table) *reader {
	r := &reader{draft: d, Reading: &Reading{Table: t, Kind: t.Kind}, judge: newJudge(t.grid, d.known)}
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
		r.Columns = append(r.Columns, Column{Heading: r.layout.at(0, c).Text, Field: col.field, Name: col.name.name})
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
	r.Rows = len(r.records)
	if r.Rows == 0 && !r.Table.optional && len(r.faults) == 0 {
		r.faults = append(r.faults, fmt.Errorf("%s has headings but no rows, so there is nothing to import", r.Table.Name))
	}
	r.readColumns()
	if rows := r.layout.footnotes; len(rows) > 0 {
		r.notef("Taken for notes and left out: row %s.", format.List(namesOf(rows, func(row int) string { return strconv.Itoa(row + 1) }), 6))
	}
}

// namedLists returns the lists that the table has a column of names for.
func (r *reader) namedLists() (named []list) {
	for l := range objectives {
		if r.layout.nameColumn(l) >= 0 {
			named = append(named, l)
		}
	}
	return named
}

// findRecords finds the rows that hold data, and adds their names to the farm.
func (r *reader) findRecords() {
	named := r.namedLists()
	height, _ := r.layout.size()
	above := make([]sheet.Cell, len(r.layout.columns))
	firstRow := map[string]int{}
	for row := 1; row < height; row++ {
		names, ok := r.rowNames(row, named, above)
		if !ok {
			continue
		}
		rec := record{row: row}
		for _, l := range named {
			if l != years || r.Kind != recordsKind { // the years of a water record are not the farm's
				rec.at[l] = r.resolveRow(l, names[l], row)
			}
		}
		if len(named) == 1 && (r.Kind != recordsKind || named[0] == years) {
			l, c := named[0], r.layout.nameColumn(named[0])
			key := names[l].name
			if r.Kind != recordsKind {
				key = r.names[l].names[rec.at[l]]
			}
			if first, repeated := firstRow[key]; repeated {
				r.failf(row, c, "%s is also in %s. Give each %s its own name, or remove one", quote(key), r.layout.address(first, c), listings[l].one)
				continue
			}
			firstRow[key] = row
		}
		r.records = append(r.records, rec)
	}
	if len(named) == 1 && r.Kind != recordsKind {
		r.calendars[named[0]] = nil
		for _, rec := range r.records {
			r.calendars[named[0]] = append(r.calendars[named[0]], rec.at[named[0]])
		}
	}
}

func (r *reader) resolveRow(l list, name label, row int) int {
	height, _ := r.layout.size()
	if l != supplies || height > 2 || !name.is(anyWater) || r.names[l].exactly(name) {
		return r.resolve(l, name)
	}
	positions, err := r.defaults(l)
	if err != nil {
		r.failf(row, r.layout.nameColumn(l), "%w", err)
		return 0
	}
	return positions[0]
}

// rowNames returns the names in a row, unless it is a total or a remark. Where
// a row has several columns of names, a blank one repeats the cell above it.
func (r *reader) rowNames(row int, named []list, above []sheet.Cell) (names [listCount]label, ok bool) {
	var parts [listCount][]string
	filled := false
	for c, col := range r.layout.columns {
		if col.field.reads != asName {
			continue
		}
		l, cell := col.field.by[0], r.layout.at(row, c)
		if filled = filled || !cell.IsEmpty(); cell.IsEmpty() && !filled {
			cell = above[c]
		}
		if cell.Kind == sheet.Date && l == years {
			cell = sheet.Cell{Text: strconv.Itoa(cell.Time().Year())}
		}
		if cell.Kind == sheet.Error || cell.Kind == sheet.Uncomputed {
			r.failf(row, c, "%w", unusable(cell))
			return names, false
		}
		name := r.judge.label(cell)
		if name.isTotal() || name.is(remarks) && r.layout.turned {
			return names, false
		}
		if above[c] = cell; name.name != "" {
			names[l], parts[l] = name, append(parts[l], name.name)
		}
	}
	for _, l := range named {
		if len(parts[l]) > 1 {
			names[l] = r.judge.label(sheet.Cell{Text: strings.Join(parts[l], " ")})
		}
		if !filled || len(parts[l]) == 0 {
			r.checkNameless(row, l)
			return names, false
		}
	}
	return names, true
}

// checkNameless passes over a row that has no name, if it holds no figures or only the totals.
func (r *reader) checkNameless(row int, l list) {
	for c, col := range r.layout.columns {
		if col.field == LeaveOut || !isFigure(r.layout.at(row, c)) {
			continue
		}
		if !r.isSum(row, c, func(i int) (int, int) { return i, c }, row) {
			r.failf(row, r.layout.nameColumn(l), "there are figures here but no name. Enter the %s's name, or delete them", listings[l].one)
			return
		}
		r.notef("The figures from %s on have no name and add up the others, so they are left out.", r.layout.address(row, r.layout.nameColumn(l)))
	}
}

// isSum reports whether a cell is the sum of several among those from 1 to before end.
func (r *reader) isSum(row, column int, cell func(i int) (row, column int), end int) bool {
	const slack = 0.005 // the figures may have been rounded
	total, _ := r.figure(r.layout.at(row, column))
	sum := 0.0
	for i := 1; i < end; i++ {
		v, _ := r.figure(r.layout.at(cell(i)))
		sum += v
	}
	return end > 2 && (total-sum)*(total-sum) <= slack*slack*total*total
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
		for _, position := range positions {
			key := address{col.field, [2]int32{int32(position)}}
			if first, repeated := taken[key]; repeated {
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
	if col.heading.name != "" || r.Table.Fields[c] != nil || c < r.layout.nameColumn(r.Kind.rows) {
		return
	}
	for _, rec := range r.records {
		if cell := r.layout.at(rec.row, c); isFigure(cell) && !r.isRowTotal(rec.row, c) {
			r.failf(rec.row, c, "%s has no heading. Give it one, or delete it; in a CSV file, a number with a comma in it needs quotes", quote(cell.Text))
			return
		}
	}
}

func (r *reader) isRowTotal(row, c int) bool {
	return r.isSum(row, c, func(i int) (int, int) {
		if r.layout.columns[i].field != r.Kind.rest {
			return 0, c // the blank heading
		}
		return row, i
	}, c)
}
