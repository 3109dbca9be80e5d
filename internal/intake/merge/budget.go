package merge

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// part identifies the figures that a row has in the columns of one field.
type part struct {
	field *schema.Field
	row   int
}

func (r *reader) addPart(t target, v inputs.Value) {
	if cell := r.layout.At(t.row, t.column); v.Set {
		r.parts[part{t.field, t.row}] += v.Value
	} else if t.field == schema.CostPart && !cell.IsEmpty() {
		r.fail(t.row, t.column, words.Error("the costs cannot be added up with {text} among them. Enter the figure, or 0", words.With{"text": label.Quote(cell.Text)}))
	}
}

// settleBudget works out a crop's cost from its parts, and its profit from its revenue.
func (r *reader) settleBudget(rec record) {
	store := func(f *schema.Field, v float64) {
		r.put(target{rec.row, r.layout.NameColumn(schema.Crops), f, rec.at}, some(words.Round(v, workedDigits)))
	}
	crop := &r.farm.Crops[rec.at[schema.Crops]]
	if sum, ok := r.parts[part{schema.CostPart, rec.row}]; ok {
		store(schema.Cost, sum)
		r.note(words.Say("The cost is the sum of {headings}.", words.With{"headings": r.headingsOf(schema.CostPart)}))
	}
	takings, sold := r.parts[part{schema.Revenue, rec.row}]
	if sold = sold && !r.given(schema.Profit, rec.at); sold {
		var how words.Message = "The profit is {headings} less the cost."
		if r.sideIncome {
			takings, how = takings+crop.Yield.Value*crop.Price.Value, "The profit is yield × price, plus {headings}, less the cost."
		}
		store(schema.Profit, takings-crop.Cost.Value)
		r.note(words.Say(how, words.With{"headings": r.headingsOf(schema.Revenue)}))
		if r.sideIncome || !r.given(schema.Yield, rec.at) && !r.given(schema.Price, rec.at) {
			r.set(schema.Yield, rec.at, inputs.Value{})
			r.set(schema.Price, rec.at, inputs.Value{})
		}
	}
	fromYield := r.given(schema.Yield, rec.at) && r.given(schema.Price, rec.at) && !r.given(schema.Profit, rec.at)
	if (sold || fromYield) && !crop.Cost.Set && r.judge.Own == nil {
		r.note(words.Say("A crop that has no cost counts all of its revenue as profit. Give its whole cost in a column headed {heading}.",
			words.With{"heading": schema.Cost.Label.String()}))
	}
}

func (r *reader) headingsOf(f *schema.Field) string { return r.quoted(r.columnsOf(f)) }

func (r *reader) quoted(columns []int) string {
	var headings []string
	for _, c := range columns {
		headings = append(headings, label.Quote(r.layout.Columns[c].Heading.Whole))
	}
	return words.List(headings, len(headings))
}

// showProfits lists the profit that each of the table's crops ends up with, once the user's own figures are in.
func (r *reader) showProfits() {
	if !slices.ContainsFunc([]*schema.Field{schema.Profit, schema.Yield, schema.Price, schema.Cost, schema.Revenue}, r.layout.Has) {
		return
	}
	r.ProfitUnit = words.Rate(r.farm.Units.Money, r.farm.Units.Area)
	for _, rec := range r.records {
		crop := &r.farm.Crops[rec.at[schema.Crops]]
		if said := r.Table.Answers.Of(ask.Profit + crop.Name); said != "" {
			if v, err := numeral.Entered(said); err != nil {
				r.stop(words.Wrap(err, "{table}: the profit of {crop}: {cause}", words.With{"table": r.Table.Name, "crop": label.Quote(crop.Name)}))
			} else {
				for _, part := range []*schema.Field{schema.Yield, schema.YieldUnit, schema.Price, schema.Cost} {
					r.set(part, rec.at, inputs.Value{})
				}
				r.set(schema.Profit, rec.at, some(v))
				r.note(words.Say("{crop} has the profit that was typed for it, in place of the table's.", words.With{"crop": label.Quote(crop.Name)}))
			}
		}
		r.Profits = append(r.Profits, CropProfit{crop.Name, crop.UnitProfit()})
	}
}
