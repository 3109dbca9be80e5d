package intake

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// A crop budget may give the revenue and each cost, and leave the sums to its
// reader. The farm keeps only the sums, so these two fields have no slot. No
// heading is theirs outright: see [layout.findBudget].
var (
	revenue  = &Field{Label: "Revenue, before costs", by: []list{crops}, reads: asPart, unit: per(inMoney, inArea)}
	costPart = &Field{Label: "Part of the cost", by: []list{crops}, reads: asPart, unit: per(inMoney, inArea)}
)

var (
	revenueHeadings = phrasesOf(`revenue, gross revenue, total revenue, gross income, total income, gross return, total return,
		sale, gross sale, total sale, gross value, gross output, value of production`)
	// netOrGross heads a profit, unless the table gives a cost or another profit beside it.
	netOrGross = phrasesOf("income, return")
	costWords  = phrasesOf("cost, expense, fee, charge, rent, rental")
	inputWords = phrasesOf(`seed, seedling, fertilizer, fertiliser, manure, pesticide, herbicide, insecticide, fungicide, chemical,
		fuel, machinery, transport, labor, water, irrigation`)
)

func (c *column) isCost() bool {
	all := words(c.heading.name)
	return costWords.anyOf(all) || inputWords.anyOf(all) && isMoney(c.heading.unit)
}

// findBudget revises the money columns of a table of crops, now that it is
// known which others there are. It leaves alone those that the user chose.
func (l *layout) findBudget(chosen map[int]*Field) {
	var open []*column
	for c := range l.columns {
		switch col := &l.columns[c]; {
		case chosen[c] != nil:
		case (col.field == profit || col.field == cost || col.field == LeaveOut && col.isCost()) && isPerHarvest(col.heading):
			col.leaveOut("it is for an amount of the harvest, not for a unit of area")
		case col.naming == byDefault && col.isCost(): // "Labor (PHP/ha)" is no need for labor
			col.leaveOut(unknownNote)
			open = append(open, col)
		default:
			open = append(open, col)
		}
	}
	takings := l.findTakings(open)
	if l.has(profit) {
		return
	}
	if takings != nil && (!l.has(yield) || !l.has(price)) {
		takings.field, takings.note = revenue, ""
	}
	parts := slices.DeleteFunc(open, func(c *column) bool { return c.field != LeaveOut || c.figures == 0 || !c.isCost() })
	// A subtotal may or may not hold the others, so nothing can be added up.
	hasSubtotal := slices.ContainsFunc(parts, func(c *column) bool { return c.heading.isTotal() })
	if !l.has(cost) && !hasSubtotal && (l.has(revenue) || l.has(yield) && l.has(price)) {
		for _, part := range parts {
			part.field, part.note = costPart, ""
		}
	}
}

// findTakings returns the column of what a crop sells for, which is left out for now.
func (l *layout) findTakings(open []*column) (takings *column) {
	for _, col := range open {
		isGross := col.heading.is(netOrGross) && slices.ContainsFunc(open, func(other *column) bool {
			return other != col && (other.field == profit || other.field == cost)
		})
		if isGross || col.field == LeaveOut && col.figures > 0 && col.heading.is(revenueHeadings) {
			col.leaveOut(unknownNote)
			takings = col
		}
	}
	return takings
}

// part identifies the figures that a row has in the columns of one field.
type part struct {
	field *Field
	row   int
}

func (r *reader) addPart(t target, v value) {
	if cell := r.layout.at(t.row, t.column); v.number.Set {
		r.parts[part{t.field, t.row}] += v.number.Value
	} else if t.field == costPart && !cell.IsEmpty() {
		r.failf(t.row, t.column, "the costs cannot be added up with %s among them. Enter the figure, or 0", quote(cell.Text))
	}
}

// settleBudget works out a crop's cost from its parts, and its profit from its revenue.
func (r *reader) settleBudget(rec record) {
	store := func(f *Field, v float64) {
		r.put(target{rec.row, r.layout.nameColumn(crops), f, rec.at}, value{number: domain.Some(format.Round(v, workedDigits))})
	}
	crop := &r.farm.Crops[rec.at[crops]]
	if sum, ok := r.parts[part{costPart, rec.row}]; ok {
		store(cost, sum)
		r.notef("The cost is the sum of %s.", r.layout.headingsOf(costPart))
	}
	takings, sold := r.parts[part{revenue, rec.row}]
	if sold {
		store(profit, takings-crop.Cost.Value)
		r.notef("The profit is %s less the cost.", r.layout.headingsOf(revenue))
		if !r.given(yield, rec.at) && !r.given(price, rec.at) {
			r.set(yield, rec.at, value{})
			r.set(price, rec.at, value{})
		}
	}
	fromYield := r.given(yield, rec.at) && r.given(price, rec.at) && !r.given(profit, rec.at)
	if (sold || fromYield) && !crop.Cost.Set && r.judge.own == nil {
		r.notef("A crop that has no cost counts all of its revenue as profit. Give its whole cost in a column headed %s.", cost.Label)
	}
}

func (l *layout) headingsOf(f *Field) string {
	var headings []string
	for _, c := range l.columns {
		if c.field == f {
			headings = append(headings, quote(c.heading.whole))
		}
	}
	return format.List(headings, len(headings))
}
