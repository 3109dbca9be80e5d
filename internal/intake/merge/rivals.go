package merge

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here keep a budget from counting anything twice, and check what comes of it.

// wholeCost are the words of a heading that names all of a crop's cost, by one definition or another.
var wholeCost = label.PhrasesOf(`total, full, cash, economic, paid, out, operating, operational, direct, cultivation, production, overall, all, gross, listed,
	comprehensive, actual, budgeted, planned, low, high, mean, a, b, c, a1, a2, b1, b2, c1, c2, c3, fl, of, the`).With("total")

func (r *reader) columnsOf(f *schema.Field) (found []int) {
	for c, col := range r.layout.Columns {
		if col.Field == f {
			found = append(found, c)
		}
	}
	return found
}

func (r *reader) drop(c int, why words.Message) {
	r.layout.Columns[c].LeaveOut(why)
	r.Columns[c].Field = schema.LeaveOut
}

const (
	rivalNote    words.Message = "{heading} is left out: another column gives that figure."
	subtotalNote words.Message = "{heading} is left out: it adds up the others, so it is taken for a total."
)

// settleRivals leaves one column for each figure of a budget, and asks which where the figures do not tell.
func (r *reader) settleRivals() error {
	if r.Kind != schema.CropsKind || r.judge.Own != nil {
		return nil
	}
	r.dropSubtotals()
	parts := r.columnsOf(schema.CostPart)
	wholes := slices.DeleteFunc(slices.Clone(parts), func(c int) bool { return r.Table.Fields[c] != nil || !r.isWholeCost(c) })
	subtotal := slices.ContainsFunc(parts, func(c int) bool { return r.Table.Fields[c] == nil && r.namesTotal(c) })
	if len(parts) > 1 && (len(wholes) > 0 || subtotal) {
		if err := r.chooseRival(schema.Cost, parts, ask.Option{Value: "sum", Label: words.Say("The sum of them all")}); err != nil {
			return err
		}
	}
	for _, f := range []*schema.Field{schema.Profit, schema.Cost, schema.Yield, schema.Price} {
		switch rivals := r.columnsOf(f); {
		case len(rivals) < 2:
		case f != schema.Profit && r.layout.Has(schema.Profit): // the profit needs none of them
			for _, c := range rivals {
				r.drop(c, "{heading} is left out: the table gives the profit itself.")
			}
		default:
			if err := r.chooseRival(f, rivals); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *reader) namesTotal(c int) bool {
	return label.Totals.AnyOf(label.Words(r.layout.Columns[c].Heading.Name))
}

func (r *reader) isWholeCost(c int) bool {
	return !slices.ContainsFunc(label.Words(r.layout.Columns[c].Heading.Name), func(word string) bool {
		return !wholeCost[word] && !costItself[word] && !label.YearPattern.MatchString(word)
	})
}

var costItself = label.PhrasesOf("cost, expense, costo, cout, custo, biaya")

func (r *reader) chooseRival(f *schema.Field, columns []int, more ...ask.Option) error {
	var headings []string
	for _, c := range columns {
		heading := r.layout.Columns[c].Heading.Whole
		if slices.Contains(headings, heading) {
			return nil // which is a fault of its own
		}
		headings = append(headings, heading)
	}
	answer, err := r.inquiry.Ask(ask.Question{Key: f.Input.Key, Options: append(ask.Among(headings), more...),
		Text: words.Say("More than one column could be the {field}: {headings}. Which is to be used?", words.With{"field": f.Label.Lower().String(), "headings": r.quoted(columns)})})
	for i, c := range columns {
		if headings[i] != answer && slices.Contains(headings, answer) {
			r.drop(c, rivalNote)
		}
	}
	return err
}

// dropSubtotals leaves out each cost that is, in every row, the sum of those just before it or of all after it.
func (r *reader) dropSubtotals() {
	sums := func(total int, parts []int) bool {
		return len(parts) > 1 && len(r.records) > 0 && !slices.ContainsFunc(r.records, func(rec record) bool {
			figures := make([]float64, len(parts))
			for i, c := range parts {
				figures[i] = r.figureAt(rec.row, c)
			}
			return !addsUpTo(r.figureAt(rec.row, total), figures)
		})
	}
	all := r.columnsOf(schema.CostPart)
	for _, c := range all[:min(len(all), 100)] {
		parts := r.columnsOf(schema.CostPart)
		i := slices.Index(parts, c)
		named := r.namesTotal(c) || r.isWholeCost(c)
		isSum := sums(c, parts[i+1:])
		for from := range i {
			isSum = isSum || sums(c, parts[from:i])
		}
		if isSum && r.Table.Fields[c] == nil && (named || len(r.records) >= coincidence && !label.InputWords.AnyOf(label.Words(r.layout.Columns[c].Heading.Name))) {
			r.drop(c, subtotalNote)
		}
	}
}

// How far a cost may be from the revenue before the two seem to be in different units.
const dearest, cheapest = 20, 200

// checkBudget sees that yield × price − cost makes sense, and asks if it makes none for any crop.
func (r *reader) checkBudget() error {
	var dear, cheap, off []string
	budgets := 0
	for _, rec := range r.records {
		crop := r.farm.Crops[rec.at[schema.Crops]]
		revenue := crop.Yield.Value * crop.Price.Value
		if !r.given(schema.Yield, rec.at) && !r.given(schema.Price, rec.at) && !r.given(schema.Cost, rec.at) || revenue == 0 || crop.Cost.Value <= 0 {
			continue
		}
		switch budgets++; {
		case crop.Profit.Set:
			if math.Abs(revenue-crop.Cost.Value-crop.Profit.Value) > revenue/50 {
				off = append(off, crop.Name)
			}
		case crop.Cost.Value > dearest*revenue:
			dear = append(dear, crop.Name)
		case crop.Cost.Value*cheapest < revenue:
			cheap = append(cheap, crop.Name)
		}
	}
	if len(off) > 0 {
		r.note(words.Say("The table's profit is used, though it is not yield × price − cost for {crops}. Check the units.", words.With{"crops": words.List(off, 4)}))
	}
	if odd := append(dear, cheap...); len(odd) > 0 {
		r.note(words.Say("The cost is out of all proportion to yield × price for {crops}. Check the units.", words.With{"crops": words.List(odd, 4)}))
	}
	if len(dear) == 0 || len(dear) < budgets {
		return nil
	}
	_, err := r.inquiry.Ask(ask.Question{Key: "loss", Options: []ask.Option{{Value: "yes", Label: words.Say("The figures are right")}},
		Text: words.Say("Every crop costs over {times} times what it sells for. Correct the unit of the yield, the price or the cost, or say that the figures are right.",
			words.With{"times": words.Whole(dearest)})})
	return err
}

// checkBasis asks whether money that may be for a crop's whole area is.
func (r *reader) checkBasis() error {
	area := slices.IndexFunc(r.layout.Columns, func(c meaning.Column) bool { return c.Field == currentArea })
	if r.Kind != schema.CropsKind || area < 0 || r.judge.Own != nil || len(r.records) == 0 {
		return nil
	}
	produced := slices.ContainsFunc(r.layout.Columns, func(c meaning.Column) bool { return c.Field == schema.LeaveOut && c.Heading.Is(production) })
	for c, col := range r.layout.Columns {
		if col.Field != schema.Revenue && (!produced || col.Field != schema.Profit && col.Field != schema.Cost) {
			continue
		}
		if d := r.stated(r.statementAt(r.records[0].row, c)); d.basis.String() != "" || len(d.others) > 0 || !produced && !col.Heading.IsTotal() {
			continue
		}
		answer, err := r.inquiry.Ask(ask.Question{Key: "basis", Text: words.Say("What area is {heading} for, and the money beside it?", words.With{"heading": label.Quote(col.Heading.Whole)}),
			Options: []ask.Option{{Value: "unit", Label: words.Say("One unit of area")}, {Value: "whole", Label: words.Say("The crop's whole area")}}})
		if answer == "whole" {
			r.wholeArea = area
			r.note(words.Say("Money that is not for a unit of area is divided by {heading}.", words.With{"heading": label.Quote(r.layout.Columns[area].Heading.Whole)}))
		}
		return err
	}
	return nil
}

// perWholeArea returns what turns a cell's money for a crop's whole area into that for one unit of it.
func (r *reader) perWholeArea(t target) (float64, error) {
	_, d := r.beside(t, t.column)
	if in := inputOf(t.field); in.Unit != inputs.Money || in.Per != inputs.Area || d.basis.String() != "" || len(d.others) > 0 {
		return 1, nil
	}
	area := r.figureAt(t.row, r.wholeArea)
	if area <= 0 {
		return 0, words.Error("it is for the crop's whole area, so that area needs a figure above 0")
	}
	return 1 / area, nil // the money has been converted as for one unit of the table's area
}

var (
	currentArea = schema.FieldOf(inputs.Current, "areas")
	production  = label.PhrasesOf("production, total production, harvest, output")
)
