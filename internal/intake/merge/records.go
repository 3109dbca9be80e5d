package merge

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/internal/intake/cells"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// record is a row of the table, and the positions of the names in it.
type record struct {
	row int
	at  schema.Place
}

// namedLists returns the lists that the table has a column of names for.
func (r *reader) namedLists() (named []schema.List) {
	for l := range schema.Objectives {
		if r.layout.Named[l] {
			named = append(named, l)
		}
	}
	return named
}

// findRecords finds the rows that hold data, and adds their names to the farm.
func (r *reader) findRecords() {
	named := r.namedLists()
	height, _ := r.layout.Size()
	above := make([]cells.Cell, len(r.layout.Columns))
	// A table with one column of names gives each name one row. A supply's amounts are the exception.
	wide := len(named) == 1 && named[0] == r.Kind.Rows
	firstRow := map[string]int{}
	seasonal := r.seasonalCrops()
	var order []int
	for row := 1; row < height && len(r.faults) <= mostFaults; row++ {
		names, ok := r.rowNames(row, named, above)
		if !ok || wide && r.isAside(row, names[r.Kind.Rows]) {
			continue
		}
		if seasonal[label.Fold(names[schema.Crops].Name)] {
			names[schema.Crops] = r.withSeason(names[schema.Crops], row)
		}
		rec, key := record{row: row}, names[schema.Years].Name
		for _, l := range named {
			if l != schema.Years || r.Kind != schema.RecordsKind { // the years of a water record are not the farm's
				rec.at[l] = r.resolveRow(l, names[l], row)
				key, order = r.names[l].Names[rec.at[l]], append(order, rec.at[l])
			}
		}
		if r.pastLimit(row, 0) {
			return
		}
		if first, repeated := firstRow[key]; repeated && wide {
			c := r.layout.NameColumn(r.Kind.Rows)
			//words:nouns -source
			r.fail(row, c, errors.New(r.Kind.RowNoun().Say("{name} is also in {cell}. Give each {thing} its own name, or remove one",
				words.With{"name": label.Quote(key), "cell": r.layout.Address(first, c)})))
			continue
		}
		firstRow[key], r.records = row, append(r.records, rec)
	}
	if wide && len(order) > 0 {
		r.calendars[r.Kind.Rows] = order
	}
}

// pastLimit reports whether the farm has grown past a stated limit, and blames a cell if so.
func (r *reader) pastLimit(row, column int) bool {
	for l := range schema.Objectives {
		if section := l.Section(); len(r.names[l].Names) > section.Most {
			r.fail(row, column, errors.New(section.Noun.Count(section.Most, "this makes more than the limit of {n} {thing}|this makes more than the limit of {n} {things}")))
			r.full = true
		}
	}
	return r.full
}

func (r *reader) resolveRow(l schema.List, name label.Label, row int) int {
	height, _ := r.layout.Size()
	if l != schema.Supplies || height > 2 || !name.Is(label.AnyWater) || r.names[l].Exactly(name) {
		return r.resolve(l, name)
	}
	positions, err := r.defaults(l)
	if err != nil {
		r.fail(row, r.layout.NameColumn(l), err)
		return 0
	}
	return positions[0]
}

// rowNames returns the names in a row, unless it is a total or a remark. Where
// a row has several columns of names, a blank one repeats the cell above it.
func (r *reader) rowNames(row int, named []schema.List, above []cells.Cell) (names [schema.ListCount]label.Label, ok bool) {
	var parts [schema.ListCount][]string
	filled := false
	for c, col := range r.layout.Columns {
		if col.Field.Reads != schema.AsName {
			continue
		}
		l, cell := col.Field.By[0], r.layout.At(row, c)
		if filled = filled || !cell.IsEmpty(); cell.IsEmpty() && !filled {
			cell = above[c]
		}
		if l == schema.Years {
			cell = yearOf(cell)
		}
		if cell.Kind == cells.Error || cell.Kind == cells.Uncomputed {
			r.fail(row, c, meaning.Unusable(cell))
			return names, false
		}
		name := r.judge.Label(cell)
		if name.IsTotal() && !r.isPerson(l, name, row, c) && !r.isNameAfterAll(l, name, row) {
			if r.judge.Own == nil {
				r.note(words.Say("{name} is taken for a total or a summary, and left out. If it is a name, write it in straight quotes.", words.With{"name": label.Quote(name.Whole)}))
			}
			return names, false
		}
		if name.Is(label.Remarks) && r.layout.Turned {
			return names, false
		}
		if above[c] = cell; name.Name != "" {
			names[l], parts[l] = name, append(parts[l], name.Name)
		}
	}
	for _, l := range named {
		if len(parts[l]) > 1 {
			names[l] = r.judge.Label(cells.Cell{Text: strings.Join(parts[l], " ")})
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
func (r *reader) checkNameless(row int, l schema.List) {
	name := r.layout.NameColumn(l)
	for c, col := range r.layout.Columns {
		if col.Field == schema.LeaveOut || !layout.IsFigure(r.layout.At(row, c)) || r.isZero(row, c) {
			continue
		}
		if r.sumsRows(row) == 0 {
			r.fail(row, name, errors.New(l.Section().Noun.Say("there are figures here but no name. Enter the {thing}'s name, or delete them")))
		} else {
			r.note(words.Say("The figures from {cell} on have no name and add up the others, so they are left out.",
				words.With{"cell": r.layout.Address(row, name)}))
		}
		return
	}
}
