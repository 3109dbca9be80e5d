package importer

import (
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/sheet"
)

// record is a row of the table, and the positions of the names in it.
type record struct {
	row int
	at  place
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
