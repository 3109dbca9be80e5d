package intake

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// unknownFigure is how the data workbook writes a figure that has yet to be
// entered, where a blank would be read as 0.
const unknownFigure = "?"

// target is a cell, and where its value goes.
type target struct {
	row, column int
	field       *Field
	at          place
}

// readColumn reads a column's values. It returns the blank cells of a field
// that needs a value, since what they mean depends on the rest of the table.
func (r *reader) readColumn(c int, from list, position int) (blanks []target) {
	field := r.layout.columns[c].field
	for i, rec := range r.records {
		t := target{rec.row, c, field, rec.at}
		t.at[from] = position
		if i == 0 {
			r.checkUnit(t)
		}
		switch cell := r.layout.at(t.row, c); {
		case field.reads == asSeasons:
			r.readSeasons(t, r.seasonIn(t.row, c))
		case field.reads == asRequired && cell.IsEmpty():
			blanks = append(blanks, t)
		default:
			if v, err := r.value(t, cell); err != nil {
				r.failf(t.row, c, "%w", err)
			} else {
				r.take(t, v)
			}
		}
	}
	if len(blanks) == len(r.records) && field != profit { // a column that nobody filled in
		return nil
	}
	return blanks
}

// take sends a cell's value to where its field is kept.
func (r *reader) take(t target, v value) {
	switch {
	case t.field.reads == asSeries:
		r.extend(t, v)
	case t.field.reads == asPart:
		r.addPart(t, v)
	case t.field == yield && v.number.Set:
		r.put(t, v.times(r.yieldFactor(t)))
	default:
		r.put(t, v)
	}
}

// put stores a value, unless the table gave another for the same thing.
func (r *reader) put(t target, v value) {
	key := addressOf(t.field, t.at)
	earlier, given := r.sources[key]
	old := t.field.get(r.farm, t.at)
	switch {
	case given && (v == value{} || v == old && !r.addsUp(t.field)):
		return
	case given && earlier.reader != r:
		r.notef("It replaces figures that %s also gives.", earlier.reader.Table.Name)
	case given && r.addsUp(t.field):
		v.number.Value += old.number.Value
		r.notef("Rows for the same crop and %s are added together.", listings[t.field.by[1]].one)
	case given:
		r.failf(t.row, t.column, "%s has another figure in %s. Keep one of the two", r.describe(t.field, t.at),
			r.layout.address(int(earlier.row), int(earlier.column)))
		return
	}
	if v != (value{}) {
		r.sources[key] = source{r, int32(t.row), int32(t.column)}
	}
	r.set(t.field, t.at, v)
}

var tasks = phrasesOf("activity, task, operation")

// addsUp reports whether the table lists needs task by task.
func (r *reader) addsUp(f *Field) bool {
	return (f == laborNeed || f == waterNeed) && slices.ContainsFunc(r.layout.columns, func(c column) bool { return c.heading.is(tasks) })
}

// fillBlanks reads as 0 the blank cells that need a figure. A crop's profit may
// come from its yield and price instead, and a crop may have no history at all.
func (r *reader) fillBlanks(blanks []target) {
	var zeros []string
	for _, t := range blanks {
		switch {
		case r.given(t.field, t.at):
		case t.field == profit && r.given(yield, t.at) && r.given(price, t.at):
			r.set(profit, t.at, value{})
		case t.field == profit && r.layout.columns[t.column].figures == 0:
		case t.field == profit && len(r.layout.columns) > 2 && r.isBare(t.row): // not yet filled in, so not a crop that earns 0
		case t.field == pastProfit && len(r.farm.Crops[t.at[crops]].History) == 0:
		default:
			r.set(t.field, t.at, value{number: domain.Some(0)})
			zeros = append(zeros, r.layout.address(t.row, t.column))
		}
	}
	if len(zeros) > 0 {
		r.notef("%s read as 0, starting at %s. Write %s for a figure that is not known.", format.Count(len(zeros), "blank cell"), zeros[0], unknownFigure)
	}
}

// isBare reports whether a row has a name and nothing else.
func (r *reader) isBare(row int) bool {
	for c, col := range r.layout.columns {
		if col.field.reads != asName && !r.layout.at(row, c).IsEmpty() {
			return false
		}
	}
	return true
}

// settle makes what the table left alone agree with what it gave.
func (r *reader) settle() {
	switch r.Kind {
	case cropsKind:
		for _, rec := range r.records {
			r.settleBudget(rec)
			r.settleProfit(rec.at)
		}
	case waterKind:
		for _, rec := range r.records {
			r.settleAmount(rec.at)
		}
	case recordsKind:
		r.last = append(r.last, r.settleSeries)
	}
}
