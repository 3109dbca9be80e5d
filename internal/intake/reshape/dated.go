package reshape

import (
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// Dated is a table with a row for each day or month.
type Dated struct {
	Grid layout.Grid
	// Dates has the year, month and day of each row. The day is 0 for a whole month, and all are for a row with no date.
	Dates [][3]int
	// Columns are those that are no part of the date, and DateColumn is one that is.
	Columns    []int
	DateColumn int
	// Fault is that of the first row which has figures, and something like a date that is none.
	Fault error
}

// ByDate returns a table's rows with their dates, or nil if it is no dated series. The error may be an [*ask.Question].
func ByDate(t *meaning.Table, known *schema.Directory, inquiry *ask.Inquiry) (*Dated, error) {
	s := &shaper{Table: *t, Inquiry: inquiry, known: known}
	s.Kind = schema.RecordsKind
	if len(s.Grid.Rows) < 2 {
		return nil, nil
	}
	if err := s.unfold(); err != nil {
		return nil, err
	}
	if s.dropFormatRow(); len(s.Grid.Rows) < 2 {
		return nil, nil
	}
	c, ok := s.findCalendar()
	if !ok {
		return nil, nil
	}
	dates, err := s.dates(c)
	if err != nil || !isSeries(dates, c) {
		return nil, err
	}
	d := &Dated{Grid: s.Grid, Dates: make([][3]int, len(dates)), DateColumn: max(c.date, c.month, c.yearDay, c.day)}
	for column := range s.Grid.Header {
		if !c.has(column) {
			d.Columns = append(d.Columns, column)
		}
	}
	for r := 1; r < len(dates); r++ {
		text := s.Grid.At(r, d.DateColumn).Text
		if dates[r].valid() {
			d.Dates[r] = [3]int{dates[r].year, dates[r].month, dates[r].day}
			continue
		}
		for _, column := range d.Columns {
			if d.Fault == nil && strings.ContainsAny(text, "0123456789") && !label.Parse(text).IsTotal() && layout.IsFigure(s.Grid.At(r, column)) {
				d.Fault = s.fault(r, d.DateColumn, words.Error("{text} is not a date. Write it as in 2020-01-31", words.With{"text": label.Quote(text)}))
			}
		}
	}
	return d, nil
}
