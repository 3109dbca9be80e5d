package merge

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

// takeWhole stores the value of an input of format 2.
func (r *reader) takeWhole(t target, v inputs.Value) {
	in, cell := t.field.Input, r.layout.At(t.row, t.column)
	if in.Unit == inputs.Pure && t.field.Reads != schema.AsFlag && v.Set && r.isPercent(t) {
		v = times(v, 0.01)
	}
	if err := r.checkRange(t, v); err != nil {
		r.fail(t.row, t.column, err)
		return
	}
	switch blank := v == (inputs.Value{}); {
	case blank && t.field.IsListed():
		r.endList(t)
	case !blank && t.field.Negative:
		t.field, v.Value = t.field.Opposite, 0-v.Value
		r.put(t, v)
	case blank && t.field.Opposite != nil:
		r.clearBothSigns(t)
	case in.Refers != nil && (!numeral.IsBlank(cell.Text) || r.judge.Own != nil && !blank):
		if r.Kind.IsWhole() {
			r.refer(t, v.Text)
		} else { // once the calendar is in
			r.last = append(r.last, func() { r.refer(t, v.Text) })
		}
	case in.Refers != nil && t.field.IsListed():
		r.endList(t)
	case in.Refers != nil:
		r.put(t, inputs.Value{})
	default:
		r.put(t, v)
	}
}

// isPercent reports whether a bare figure stands under a heading that says %.
func (r *reader) isPercent(t target) bool {
	return strings.Contains(r.layout.Columns[t.column].Heading.Whole, "%") && !strings.Contains(r.layout.At(t.row, t.column).Text, "%")
}

// checkRange returns the fault in a figure that its input cannot have, unless the farm has it already.
func (r *reader) checkRange(t target, v inputs.Value) error {
	text := words.With{"text": label.Quote(r.layout.At(t.row, t.column).Text)}
	switch limit := t.field.Input.Range; {
	case !v.Set || !t.field.Negative && v == r.get(t.field, t.at):
	case v.Value < 0 && (limit != inputs.AnySign || t.field.Negative):
		return r.belowZero(t.row, t.column)
	case v.Value > 1 && limit == inputs.Share:
		return words.Error("{text} is more than all of it. Enter a share, such as 0.08 or 8%", text)
	}
	return nil
}

func (r *reader) belowZero(row, column int) error {
	return words.Error("{text} is below 0. Enter 0 or more", words.With{"text": label.Quote(r.layout.At(row, column).Text)})
}

// positionOf returns the position of the name in a column's heading, or −1.
func (r *reader) positionOf(col meaning.Column) int {
	if col.Naming != meaning.ByHeading {
		return -1
	}
	i, _ := r.names[r.layout.Missing(col.Field)[0]].Find(col.Name)
	return i
}

// clearBothSigns blanks a value, unless the row gives it in the column for the other sign.
func (r *reader) clearBothSigns(t target) {
	own, other := r.positionOf(r.layout.Columns[t.column]), false
	for _, c := range r.columnsOf(t.field.Opposite) {
		if r.positionOf(r.layout.Columns[c]) == own {
			if other = true; !r.layout.At(t.row, c).IsEmpty() && (!r.isZero(t.row, c) || r.judge.Own != nil) {
				return
			}
		}
	}
	if old := r.get(t.field, t.at); !other && t.field.Negative != (old.Value < 0) {
		return // the table says nothing of that sign
	}
	if t.field.Negative {
		t.field = t.field.Opposite
	}
	r.put(t, inputs.Value{})
}

// endList blanks an entry of a list, such as a second price. Taking one out moves
// those after it, so it waits for the rest, and goes from the last to the first.
func (r *reader) endList(t target) {
	own, later := false, false
	for c, col := range r.layout.Columns {
		if col.Field.SameList(t.field) && !numeral.IsBlank(r.layout.At(t.row, c).Text) {
			own, later = own || r.positionOf(col) == t.at[schema.Positions], later || r.positionOf(col) > t.at[schema.Positions]
		}
	}
	if later && !own {
		r.fail(t.row, t.column, words.Error("it is blank, but a later one is not. Fill it in, or move the later ones up"))
		return
	}
	if r.ended = append(r.ended, t); len(r.ended) > 1 {
		return
	}
	r.last = append(r.last, func() {
		slices.SortStableFunc(r.ended, func(a, b target) int { return b.at[schema.Positions] - a.at[schema.Positions] })
		for _, t := range r.ended {
			r.put(t, inputs.Value{})
		}
	})
}

var monthWords = label.PhrasesOf("month").With("month")

// refer stores the name of a period or a supply, as the farm spells it.
func (r *reader) refer(t target, text string) {
	section := t.field.Input.Refers
	list := r.names[schema.ListOf(section)]
	i, ok := list.Exact[text]
	if !ok {
		i, ok = list.Find(r.judge.Label(r.layout.At(t.row, t.column)))
	}
	if month, err := strconv.Atoi(text); !ok && err == nil && month > 0 && monthWords.AnyOf(label.Words(r.layout.Columns[t.column].Heading.Name)) {
		isMonth := func(name string) bool { return int(label.MonthNamed(name)) == month }
		i = slices.IndexFunc(list.Names, isMonth)
		ok = i >= 0 && !slices.ContainsFunc(list.Names[i+1:], isMonth)
	}
	switch {
	case ok:
		r.put(t, inputs.Value{Text: list.Names[i]})
	case len(list.Names) == 0 && section == inputs.Periods:
		r.note(words.Say("{heading} is left out: the farm has no periods yet. Import it again once it has a labor calendar.",
			words.With{"heading": label.Quote(r.layout.Columns[t.column].Heading.Whole)}))
	default:
		//words:nouns +objective
		r.fail(t.row, t.column, errors.New(section.Noun.Say("the farm has no {thing} called {name}. {hint}",
			words.With{"name": label.Quote(text), "hint": suggest.Hint(text, list.Names)})))
	}
}

func flag(cell cells.Cell) (inputs.Value, error) {
	switch {
	case layout.IsTick(cell), cell.Text == "1", schema.IsOwnHeading(cell.Text, schema.Yes):
		return some(1), nil
	case numeral.IsBlank(cell.Text), cell.Text == "0", crosses[label.PhraseKey(label.Words(cell.Text))]:
		return inputs.Value{}, nil
	}
	return inputs.Value{}, words.Error("{text} is not a choice here. Enter {yes}, or leave it blank", words.With{"text": label.Quote(cell.Text), "yes": schema.Yes.String()})
}

// isAsWritten reports whether a unit is the one that the data workbook gives a value.
func (r *reader) isAsWritten(t target, unit string) bool {
	at := r.names.At(t.field, t.at)
	return unit == t.field.Unit(r.farm, at) || t.field.IsWhole() && unit == t.field.Measure(r.farm, at)
}

// hasProducts reports whether a crop has any, in which case it needs no profit.
func (r *reader) hasProducts(at schema.Place) bool {
	crop := r.farm.Crops[at[schema.Crops]]
	return domain.Crop{Products: crop.Products, ByYear: crop.ByYear}.UnitProfit().Set
}

// noteProducts points out the crops whose harvest a budget may count a second time.
func (r *reader) noteProducts() {
	var names []string
	for _, rec := range r.records {
		if r.judge.Own == nil && r.hasProducts(rec.at) && (r.given(schema.Profit, rec.at) || r.given(schema.Price, rec.at)) {
			names = append(names, r.farm.Crops[rec.at[schema.Crops]].Name)
		}
	}
	if len(names) > 0 {
		r.note(words.Say("The products of {crops} earn money on top of this table's profit or price. If that is for the same harvest, leave the column out, or it counts twice.",
			words.With{"crops": words.List(names, 4)}))
	}
}
