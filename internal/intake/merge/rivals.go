package merge

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here keep a budget from counting anything twice.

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

var costItself = label.PhrasesOf("cost, expense, expenditure, outlay, costo, cout, custo, biaya")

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
