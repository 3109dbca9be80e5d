package merge

import (
	"errors"

	"github.com/tanim-planner/tanim/domain"

	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostFaults is how many faults are reported for one table.
const mostFaults = 8

// draft is a farm that tables are being merged into.
type draft struct {
	before, farm *domain.Farm
	names        *schema.Directory // of farm
	known        *schema.Directory // of before, and of all the tables
	had          schema.Place      // the length of each list in before
	// namesOnly is set for a first pass, which reads no values.
	namesOnly bool
	full      bool // a list is past its limit, so nothing more is read
	sources   map[address]source
	series    map[int]*series         // by supply
	last      []func()                // what must wait until every table is in
	calendars [schema.ListCount][]int // the order in which a table listed periods, or years
	changes   Changes
	counts    []string
}

// address identifies one value of a farm.
type address struct {
	field *schema.Field
	at    [schema.MostLists]int32
}

func addressOf(f *schema.Field, p schema.Place) address {
	a := address{field: f}
	for i, l := range f.By {
		a.at[i] = int32(p[l])
	}
	return a
}

// source is the cell that a value came from.
type source struct {
	reader      *reader
	row, column int32
}

func newDraft(into *domain.Farm, known *schema.Directory) *draft {
	d := &draft{before: into, farm: into.Clone(), known: known, sources: map[address]source{}, series: map[int]*series{}}
	d.farm.Years = into.HistoryYears()
	d.names = schema.NewDirectory(d.farm)
	for l, x := range d.names {
		d.had[l] = len(x.Names)
	}
	return d
}

func (d *draft) given(f *schema.Field, p schema.Place) bool {
	_, ok := d.sources[addressOf(f, p)]
	return ok
}

// mergeAll tells what each table is, and merges them in the order of their kinds.
func (d *draft) mergeAll(tables []*meaning.Table) []*Reading {
	readers := make([]*reader, len(tables))
	readings := make([]*Reading, len(tables))
	for i, t := range tables {
		readers[i] = d.newReader(t)
		readings[i] = readers[i].Reading
	}
	for _, kind := range schema.MergeOrder {
		for _, r := range readers {
			if r.Kind == kind && !d.full && len(r.faults) == 0 {
				r.read()
			}
		}
	}
	for _, finish := range d.last {
		finish()
	}
	for _, r := range readers {
		r.Err, r.Questions = errors.Join(r.faults...), r.inquiry.Asked
	}
	return readings
}

// finish notes the changes that no one cell made.
func (d *draft) finish() {
	for l := range schema.Objectives {
		if added := d.names[l].Names[d.had[l]:]; len(added) > 0 {
			count := l.Section().Noun.Count(len(added), "{n} {thing}|{n} {things}")
			d.noteAdded(count, words.Say("{count}: {names}", words.With{"count": count, "names": words.List(added, 8)}))
		}
	}
	d.restoreCalendar()
	if len(d.calendars[schema.Years])+len(d.before.Years) == 0 && len(d.farm.Weather.Rain) > 0 {
		d.farm.Years = nil // so that they go on following the weather
	}
}

// restoreCalendar puts periods and years in the order of a table that lists them all.
func (d *draft) restoreCalendar() {
	if order := d.calendars[schema.Periods]; len(order) > 0 && len(order) == len(d.farm.Labor) {
		d.farm.Labor = arrange(d.farm.Labor, order)
	}
	if order := d.calendars[schema.Years]; len(order) > 0 && len(order) == len(d.farm.Years) {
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
