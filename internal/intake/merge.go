package intake

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/suggest"
)

// mostFaults is how many faults are reported for one table.
const mostFaults = 8

// draft is a farm that tables are being merged into.
type draft struct {
	before, farm *domain.Farm
	names        *directory // of farm
	known        *directory // of before, and of all the tables
	had          place      // the length of each list in before
	// namesOnly is set for a first pass, which reads no values.
	namesOnly bool
	full      bool // a list is past its limit, so nothing more is read
	sources   map[address]source
	series    map[int]*series  // by supply
	last      []func()         // what must wait until every table is in
	calendars [listCount][]int // the order in which a table listed periods, or years
	changes   Changes
}

// address identifies one value of a farm.
type address struct {
	field *Field
	at    [2]int32
}

func addressOf(f *Field, p place) address {
	a := address{field: f}
	for i, l := range f.by {
		a.at[i] = int32(p[l])
	}
	return a
}

// source is the cell that a value came from.
type source struct {
	reader      *reader
	row, column int32
}

func newDraft(into *domain.Farm, known *directory) *draft {
	d := &draft{before: into, farm: into.Clone(), known: known, sources: map[address]source{}, series: map[int]*series{}}
	d.farm.Years = into.HistoryYears()
	d.names = newDirectory(d.farm)
	for l, x := range d.names {
		d.had[l] = len(x.names)
	}
	return d
}

func (d *draft) given(f *Field, p place) bool {
	_, ok := d.sources[addressOf(f, p)]
	return ok
}

// mergeAll tells what each table is, and merges them in the order of their kinds.
func (d *draft) mergeAll(tables []*Table) []*Reading {
	readers := make([]*reader, len(tables))
	readings := make([]*Reading, len(tables))
	for i, t := range tables {
		readers[i] = d.newReader(t)
		readings[i] = readers[i].Reading
	}
	for _, kind := range mergeOrder {
		for _, r := range readers {
			if r.Kind == kind && !d.full {
				r.read()
			}
		}
	}
	for _, finish := range d.last {
		finish()
	}
	for _, r := range readers {
		r.Err = errors.Join(r.faults...)
	}
	return readings
}

// finish notes the changes that no one cell made.
func (d *draft) finish() {
	for l := range objectives {
		if added := d.names[l].names[d.had[l]:]; len(added) > 0 {
			noun := listings[l].many
			if len(added) == 1 {
				noun = listings[l].one
			}
			d.changes.Added = append(d.changes.Added, fmt.Sprintf("%s %s: %s", format.Number(float64(len(added))), noun, format.List(added, 8)))
		}
	}
	d.restoreCalendar()
}

// resolve returns the position of a name in one of the farm's lists, adding it if it is new.
func (r *reader) resolve(l list, name label) int {
	if i, ok := r.names[l].find(name); ok {
		return i
	}
	spelling := name.name
	if i, ok := r.known[l].find(name); ok {
		spelling = r.known[l].names[i]
	}
	if i, ok := r.names[l].exact[spelling]; ok {
		return i
	}
	r.noteNearMiss(l, spelling)
	listings[l].add(r.farm, spelling)
	if l == goals {
		r.names[objectives].add(spelling)
	}
	return r.names[l].add(spelling)
}

// noteNearMiss points out a new crop whose name is nearly that of one from elsewhere.
func (r *reader) noteNearMiss(l list, name string) {
	if l != crops || r.namesOnly || strings.ContainsAny(name, "0123456789") {
		return
	}
	if near, ok := suggest.Nearest(name, r.names[l].names[:r.cropsBefore]); ok {
		r.notef("%s is added as a new crop. If it is the same as %s, spell the two alike.", quote(name), quote(near))
	}
}

// defaults returns the positions that a heading means when it names nothing from a list.
func (r *reader) defaults(l list) ([]int, error) {
	names := slices.Clone(r.known[l].names)
	for _, name := range r.names[l].names {
		if _, ok := r.known[l].exact[name]; !ok {
			names = append(names, name)
		}
	}
	switch {
	case l == objectives:
		return []int{0}, nil // profit
	case len(names) == 0:
		names = []string{map[list]string{supplies: "Water", periods: "Whole year", lands: "Land"}[l]}
	case l == supplies && len(names) > 1:
		water := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !looksLikeWater(parseLabel(name)) })
		if len(water) != 1 {
			return nil, fmt.Errorf("the farm has several supplies. Write the name of the one that is meant: %s", format.List(names, 6))
		}
		names = water
	}
	positions := make([]int, len(names))
	for i, name := range names {
		positions[i] = r.resolve(l, label{whole: name, name: name, exact: true})
	}
	return positions, nil
}

// restoreCalendar puts periods and years in the order of a table that lists them all.
func (d *draft) restoreCalendar() {
	if order := d.calendars[periods]; len(order) > 0 && len(order) == len(d.farm.Labor) {
		d.farm.Labor = arrange(d.farm.Labor, order)
	}
	if order := d.calendars[years]; len(order) > 0 && len(order) == len(d.farm.Years) {
		d.farm.Years = arrange(d.farm.Years, order)
	}
}

func arrange[Row any](rows []Row, order []int) []Row {
	arranged := make([]Row, len(rows))
	for i, from := range order {
		arranged[i] = rows[from]
	}
	return arranged
}
