package intake

import (
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/internal/farmfile"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/intake/cells"
)

// record is a row of the table, and the positions of the names in it.
type record struct {
	row int
	at  place
}

// namedLists returns the lists that the table has a column of names for.
func (r *reader) namedLists() (named []list) {
	for l := range objectives {
		if r.layout.named[l] {
			named = append(named, l)
		}
	}
	return named
}

// findRecords finds the rows that hold data, and adds their names to the farm.
func (r *reader) findRecords() {
	named := r.namedLists()
	height, _ := r.layout.size()
	above := make([]cells.Cell, len(r.layout.columns))
	// A table with one column of names gives each name one row. A supply's amounts are the exception.
	wide := len(named) == 1 && named[0] == r.Kind.rows
	firstRow := map[string]int{}
	seasonal := r.seasonalCrops()
	var order []int
	for row := 1; row < height && len(r.faults) <= mostFaults; row++ {
		names, ok := r.rowNames(row, named, above)
		if !ok || wide && r.isAside(row, names[r.Kind.rows]) {
			continue
		}
		if seasonal[fold(names[crops].name)] {
			names[crops] = r.withSeason(names[crops], row)
		}
		rec, key := record{row: row}, names[years].name
		for _, l := range named {
			if l != years || r.Kind != recordsKind { // the years of a water record are not the farm's
				rec.at[l] = r.resolveRow(l, names[l], row)
				key, order = r.names[l].names[rec.at[l]], append(order, rec.at[l])
			}
		}
		if r.pastLimit(row, 0) {
			return
		}
		if first, repeated := firstRow[key]; repeated && wide {
			c := r.layout.nameColumn(r.Kind.rows)
			r.failf(row, c, "%s is also in %s. Give each %s its own name, or remove one", quote(key), r.layout.address(first, c), r.Kind.RowNoun())
			continue
		}
		firstRow[key], r.records = row, append(r.records, rec)
	}
	if wide && len(order) > 0 {
		r.calendars[r.Kind.rows] = order
	}
}

// pastLimit reports whether the farm has grown past a stated limit, and blames a cell if so.
func (r *reader) pastLimit(row, column int) bool {
	for l := range objectives {
		if most := farmfile.MostRows(listings[l].section); len(r.names[l].names) > most {
			r.failf(row, column, "this makes more than the limit of %s %s", format.Number(float64(most)), listings[l].many)
			r.full = true
		}
	}
	return r.full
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
func (r *reader) rowNames(row int, named []list, above []cells.Cell) (names [listCount]label, ok bool) {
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
		if l == years {
			cell = yearOf(cell)
		}
		if cell.Kind == cells.Error || cell.Kind == cells.Uncomputed {
			r.failf(row, c, "%w", unusable(cell))
			return names, false
		}
		name := r.judge.label(cell)
		if name.isTotal() && !r.isPerson(l, name, row, c) || name.is(remarks) && r.layout.turned {
			return names, false
		}
		if above[c] = cell; name.name != "" {
			names[l], parts[l] = name, append(parts[l], name.name)
		}
	}
	for _, l := range named {
		if len(parts[l]) > 1 {
			names[l] = r.judge.label(cells.Cell{Text: strings.Join(parts[l], " ")})
		}
		if !filled || len(parts[l]) == 0 {
			r.checkNameless(row, l)
			return names, false
		}
	}
	return names, true
}

// yearOf returns the year of a date, and any other cell as it is.
func yearOf(cell cells.Cell) cells.Cell {
	date, err := time.Parse(time.DateOnly, cell.Text)
	if cell.Kind == cells.Date {
		date = cell.Time()
	} else if err != nil {
		return cell
	}
	return cells.Cell{Text: strconv.Itoa(date.Year())}
}

// checkNameless passes over a row that has no name, if it holds nothing but zeros, or the totals.
func (r *reader) checkNameless(row int, l list) {
	name := r.layout.nameColumn(l)
	for c, col := range r.layout.columns {
		if col.field == LeaveOut || !isFigure(r.layout.at(row, c)) || r.isZero(row, c) {
			continue
		}
		if r.sumsRows(row) == 0 {
			r.failf(row, name, "there are figures here but no name. Enter the %s's name, or delete them", listings[l].one)
		} else {
			r.notef("The figures from %s on have no name and add up the others, so they are left out.", r.layout.address(row, name))
		}
		return
	}
}
