package meaning

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

var (
	revenueHeadings = label.PhrasesOf(`revenue, gross revenue, total revenue, gross income, total income, gross return, total return,
		sale, gross sale, total sale, gross value, gross output, value of production`)
	// netOrGross heads a profit, unless the table gives a cost or another profit beside it.
	netOrGross = label.PhrasesOf("income, return")
	inputWords = label.PhrasesOf(`seed, seedling, fertilizer, fertiliser, manure, pesticide, herbicide, insecticide, fungicide, chemical,
		fuel, machinery, transport, labor, water, irrigation`)
)

func (c *Column) isCost() bool {
	all := label.Words(c.Heading.Name)
	return label.CostWords.AnyOf(all) || inputWords.AnyOf(all) && label.IsMoney(c.Heading.Unit)
}

// findBudget revises the money columns of a table of crops, now that it is
// known which others there are. It leaves alone those that the user chose.
func (l *Mapping) findBudget(chosen map[int]*schema.Field) {
	var open []*Column
	for c := range l.Columns {
		switch col := &l.Columns[c]; {
		case chosen[c] != nil:
		case (col.Field == schema.Profit || col.Field == schema.Cost || col.Field == schema.LeaveOut && col.isCost()) && label.IsPerHarvest(col.Heading):
			col.LeaveOut(harvestNote)
		case col.Naming == ByDefault && col.isCost(): // "Labor (PHP/ha)" is no need for labor
			col.LeaveOut(unknownNote)
			open = append(open, col)
		default:
			open = append(open, col)
		}
	}
	takings := l.findTakings(open)
	if l.Has(schema.Profit) {
		return
	}
	if takings != nil && (!l.Has(schema.Yield) || !l.Has(schema.Price)) {
		takings.Field, takings.Note = schema.Revenue, ""
	}
	parts := slices.DeleteFunc(open, func(c *Column) bool { return c.Field != schema.LeaveOut || c.Figures == 0 || !c.isCost() })
	// A subtotal may or may not hold the others, so nothing can be added up.
	hasSubtotal := slices.ContainsFunc(parts, func(c *Column) bool { return c.Heading.IsTotal() })
	if !l.Has(schema.Cost) && !hasSubtotal && (l.Has(schema.Revenue) || l.Has(schema.Yield) && l.Has(schema.Price)) {
		for _, part := range parts {
			part.Field, part.Note = schema.CostPart, ""
		}
	}
}

// findTakings returns the column of what a crop sells for, which is left out for now.
func (l *Mapping) findTakings(open []*Column) (takings *Column) {
	for _, col := range open {
		isGross := col.Heading.Is(netOrGross) && slices.ContainsFunc(open, func(other *Column) bool {
			return other != col && (other.Field == schema.Profit || other.Field == schema.Cost)
		})
		if isGross || col.Field == schema.LeaveOut && col.Figures > 0 && col.Heading.Is(revenueHeadings) {
			col.LeaveOut(unknownNote)
			takings = col
		}
	}
	return takings
}
