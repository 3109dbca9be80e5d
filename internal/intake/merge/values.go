package merge

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// target is a cell, and where its value goes.
type target struct {
	row, column int
	field       *schema.Field
	at          schema.Place
}

// readColumn reads a column's values. It returns the blank cells of a field
// that needs a value, since what they mean depends on the rest of the table.
func (r *reader) readColumn(c int, from schema.List, position int) (blanks []target) {
	field := r.layout.Columns[c].Field
	for _, rec := range r.records {
		t := target{rec.row, c, field, rec.at}
		t.at[from] = position
		switch cell := r.layout.At(t.row, c); {
		case field.Reads == schema.AsSeasons:
			r.readSeasons(t, r.seasonIn(t.row, c))
		case field.Reads == schema.AsRequired && cell.IsEmpty():
			blanks = append(blanks, t)
		default:
			if v, err := r.value(t, cell); err != nil {
				r.fail(t.row, c, err)
			} else {
				r.take(t, v)
			}
		}
	}
	if len(blanks) == len(r.records) && field != schema.Profit { // a column that nobody filled in
		return nil
	}
	return blanks
}

// take sends a cell's value to where its field is kept.
func (r *reader) take(t target, v inputs.Value) {
	switch {
	case t.field.IsWhole() && (v.Text == "" || !t.field.Input.NamesUnit()):
		r.takeWhole(t, v)
	case t.field.Reads == schema.AsSeries:
		r.extend(t, v)
	case t.field.Reads == schema.AsPart:
		r.addPart(t, v)
	case t.field == schema.Cost && !v.Set && !r.layout.At(t.row, t.column).IsEmpty() && !r.layout.Has(schema.Profit) && r.judge.Own == nil:
		r.fail(t.row, t.column, words.Error("the cost is not known, so no profit can be worked out. Enter the figure, or 0"))
	case v.Text != "" && t.field.Input.NamesUnit():
		r.relabel(t, v.Text)
		r.put(t, v)
	default:
		r.put(t, v)
	}
}

// put stores a value, unless the table gave another for the same thing.
func (r *reader) put(t target, v inputs.Value) {
	key := addressOf(t.field, t.at)
	earlier, given := r.sources[key]
	old := r.get(t.field, t.at)
	switch {
	case given && (v == inputs.Value{} || v == old && !r.addsUp(t.field)):
		return
	case given && earlier.reader != r:
		r.note(words.Say("It replaces figures that {table} also gives.", words.With{"table": earlier.reader.Table.Name}))
	case given && r.addsUp(t.field):
		v.Value += old.Value
		//words:nouns -crop -member -activity -store -source
		r.note(t.field.By[1].Section().Noun.Say("Rows for the same crop and {thing} are added together."))
	case given:
		r.fail(t.row, t.column, words.Error("{what} has another figure in {cell}. Keep one of the two",
			words.With{"what": r.describe(t.field, t.at), "cell": r.layout.Address(int(earlier.row), int(earlier.column))}))
		return
	}
	if v != (inputs.Value{}) {
		r.sources[key] = source{r, int32(t.row), int32(t.column)}
	}
	r.set(t.field, t.at, v)
}

// addsUp reports whether the table lists needs task by task.
func (r *reader) addsUp(f *schema.Field) bool {
	return (f == schema.LaborNeed || f == schema.WaterNeed) && slices.ContainsFunc(r.layout.Columns, func(c meaning.Column) bool { return c.Heading.Is(label.Tasks) })
}

// fillBlanks reads as 0 the blank cells that need a figure. A crop's profit may
// come from its yield and price instead, and a crop may have no history at all.
func (r *reader) fillBlanks(blanks []target) {
	var zeros []string
	for _, t := range blanks {
		switch {
		case r.given(t.field, t.at):
		case t.field == schema.Profit && (r.given(schema.Yield, t.at) && r.given(schema.Price, t.at) || r.hasProducts(t.at)):
			r.set(schema.Profit, t.at, inputs.Value{})
		case t.field == schema.Profit && r.layout.Columns[t.column].Figures == 0:
		case t.field == schema.Profit && len(r.layout.Columns) > 2 && r.isBare(t.row): // not yet filled in, so not a crop that earns 0
		case t.field == schema.PastProfit && len(r.farm.Crops[t.at[schema.Crops]].History) == 0:
		default:
			r.set(t.field, t.at, some(0))
			zeros = append(zeros, r.layout.Address(t.row, t.column))
		}
	}
	if len(zeros) > 0 {
		r.note(words.Count(len(zeros), "{n} blank cell read as 0, starting at {cell}. Write {mark} for a figure that is not known.|"+
			"{n} blank cells read as 0, starting at {cell}. Write {mark} for a figure that is not known.", words.With{"cell": zeros[0], "mark": schema.UnknownFigure}))
	}
}

// isBare reports whether a row has a name and nothing else.
func (r *reader) isBare(row int) bool {
	for c, col := range r.layout.Columns {
		if col.Field.Reads != schema.AsName && !r.layout.At(row, c).IsEmpty() {
			return false
		}
	}
	return true
}

// settle makes what the table left alone agree with what it gave.
func (r *reader) settle() {
	switch r.Kind {
	case schema.CropsKind:
		for _, rec := range r.records {
			r.settleBudget(rec)
			r.settleProfit(rec.at)
			r.settleYieldUnit(rec)
		}
		if len(r.faults) == 0 && r.judge.Own == nil {
			r.stop(r.checkBudget())
		}
		r.last = append(r.last, r.showProfits, r.noteProducts)
	case schema.WaterKind:
		for _, rec := range r.records {
			r.settleAmount(rec.at)
		}
	case schema.RecordsKind:
		r.last = append(r.last, r.settleSeries)
	}
}
