package meaning

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
)

// entry is a column of a table of crops, with its unit.
type entry struct {
	*Column
	unit units.Unit
}

func (e entry) isCost() bool {
	all := label.Words(e.Heading.Name)
	return label.CostWords.AnyOf(all) || label.InputWords.AnyOf(all) && e.unit.Kind() == units.Money
}

func (e entry) perHarvest() bool { return slices.ContainsFunc(e.unit.Divisors(), label.IsHarvest) }

// perOther reports whether it is for an amount of harvest, water or work, and not for a unit of area.
func (e entry) perOther() bool {
	return e.perHarvest() || slices.ContainsFunc(e.unit.Divisors(), func(d units.Unit) bool { return IsWater(d) || d.AsWork().Kind() == units.Labor })
}

func (e entry) unread() bool { return e.Field == schema.LeaveOut && e.Figures > 0 }

// findBudget revises the money columns of a table of crops by their units, now
// that it is known which others there are. It leaves alone those that the user chose.
func (j *Judge) findBudget(l *Mapping, chosen map[int]*schema.Field) {
	var open []entry
	for c := range l.Columns {
		if chosen[c] != nil || l.Columns[c].Field.Reads == schema.AsName {
			continue
		}
		e := entry{&l.Columns[c], j.dimension(l, c)}
		if open = append(open, e); e.Naming == ByDefault && e.isCost() { // "Labor (PHP/ha)" is no need for labor
			e.LeaveOut(unknownNote)
		}
	}
	for _, e := range open {
		if e.Field == schema.Profit && e.unit.String() == "%" && l.Has(schema.Cost) { // a margin as a share of the revenue
			e.LeaveOut(remarkNote)
		}
	}
	l.findPriceAndYield(open)
	takings := l.findTakings(open)
	l.dropOtherBases(open, schema.Profit, takings != nil || l.Has(schema.Yield) && l.Has(schema.Price))
	if !l.Has(schema.Profit) && takings != nil && (!l.Has(schema.Yield) || !l.Has(schema.Price)) {
		takings.Field, takings.Note = schema.Revenue, ""
	}
	parts := slices.DeleteFunc(slices.Clone(open), func(e entry) bool { return !e.unread() || !e.isCost() })
	hasPlainPart := slices.ContainsFunc(parts, func(e entry) bool { return !e.perOther() })
	l.dropOtherBases(open, schema.Cost, hasPlainPart || l.Has(schema.Profit))
	summed := !l.Has(schema.Profit) && !l.Has(schema.Cost) && (l.Has(schema.Revenue) || l.Has(schema.Yield) && l.Has(schema.Price))
	for _, part := range parts {
		// "Harvest cost ($/t)" is one of the costs, unless it restates another column.
		restated := gains.AnyOf(label.Words(part.Heading.Name)) || !part.perHarvest() || !l.Has(schema.Yield) || wholeWords.AnyOf(label.Words(part.Heading.Name)) ||
			slices.ContainsFunc(parts, func(e entry) bool { return !e.perOther() && e.Heading.Name == part.Heading.Name })
		if part.perOther() && (restated || !summed) {
			part.LeaveOut(basisNote)
		} else if summed {
			part.Field, part.Note = schema.CostPart, ""
		}
	}
}

// findPriceAndYield goes by units: money for an amount of the harvest is a price, whatever it is called.
func (l *Mapping) findPriceAndYield(open []entry) {
	for _, e := range open {
		gross := e.Field == schema.Profit && e.Heading.Is(label.NetOrGross) && l.Has(schema.Cost)
		switch all := label.Words(e.Heading.Name); {
		case e.Field == schema.Price && slices.Equal(e.unit.Per(), []units.Kind{units.Area}):
			e.Field = schema.Revenue
		case !l.Has(schema.Price) && (e.unread() || gross) && e.perHarvest() && !e.isCost() && !gains.AnyOf(all) && (e.unit.Kind() == units.Money || e.Heading.Is(label.Revenues)):
			e.Field, e.Note = schema.Price, ""
		}
	}
	harvests := slices.DeleteFunc(slices.Clone(open), func(e entry) bool {
		ofWholeArea := len(e.unit.Per()) == 0 && e.Heading.Is(label.Production) && l.Has(schema.CurrentArea) && !l.Has(schema.Profit)
		return !e.unread() || !label.IsHarvest(e.unit.Top()) || !slices.Contains(e.unit.Per(), units.Area) && !ofWholeArea || !harvestWords.AnyOf(label.Words(e.Heading.Name))
	})
	if len(harvests) == 1 && !l.Has(schema.Yield) && l.Has(schema.Price) {
		harvests[0].Field, harvests[0].Note = schema.Yield, ""
	}
}

var (
	wholeWords   = label.PhrasesOf("unit, total, mean, production")
	gains        = label.PhrasesOf("profit, margin, net, breakeven, break, subsidy")
	harvestWords = label.PhrasesOf("yield, output, harvest, production, productivity, grain, quantity").With("statistic", "quantity")
)

// dropOtherBases leaves out a field's columns that are not for a unit of area, if the table has the figure in another way.
func (l *Mapping) dropOtherBases(open []entry, f *schema.Field, otherwise bool) {
	otherwise = otherwise || slices.ContainsFunc(open, func(e entry) bool { return e.Field == f && !e.perOther() })
	for _, e := range open {
		if e.Field == f && e.perOther() && otherwise {
			e.LeaveOut(basisNote)
		}
	}
}

// findTakings returns the column of what a crop sells for, which is left out for now.
func (l *Mapping) findTakings(open []entry) (takings *Column) {
	for _, e := range open {
		isGross := e.Field != schema.Price && e.Heading.Is(label.NetOrGross) && slices.ContainsFunc(open, func(other entry) bool {
			return other.Column != e.Column && (other.Field == schema.Profit || other.Field == schema.Cost)
		})
		if isGross || e.unread() && e.Heading.Is(label.Revenues) {
			if e.LeaveOut(unknownNote); !e.perOther() {
				takings = e.Column
			}
		}
	}
	return takings
}
