package merge

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here check that what comes of a budget makes sense.

// How far a cost may be from the revenue before the two seem to be in different units.
const dearest, cheapest = 20, 200

// checkBudget sees that yield × price − cost makes sense, and asks if it makes none for any crop.
func (r *reader) checkBudget() error {
	var dear, cheap, off []string
	budgets := 0
	for _, rec := range r.records {
		crop := r.farm.Crops[rec.at[schema.Crops]]
		revenue := crop.Yield.Value * crop.Price.Value
		if stated, ok := r.statedRevenue(rec); ok && revenue != 0 && math.Abs(stated-revenue) > revenue/50 {
			r.note(words.Say("The table's revenue is not yield × price for {crop}, and yield × price is used. Check the units, or read that column as the revenue.", words.With{"crop": label.Quote(crop.Name)}))
		}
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
	if odd := slices.Concat(dear, cheap); len(odd) > 0 {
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

// statedRevenue returns a crop's revenue, in the farm's units, from a column that is not otherwise read.
func (r *reader) statedRevenue(rec record) (float64, bool) {
	c := slices.IndexFunc(r.layout.Columns, func(c meaning.Column) bool { return c.Field == schema.LeaveOut && c.Heading.Is(label.Revenues) })
	if c < 0 || r.layout.Has(schema.Profit) || r.Table.Fields[c] != nil {
		return 0, false
	}
	d := r.takeApart(schema.Revenue, r.layout.Columns[c].Heading.Unit)
	money, ok := d.top.Into(units.Parse(r.farm.Units.Money))
	area, known := d.basis.Into(units.Parse(r.farm.Units.Area))
	if d.String() == "" {
		money, area, ok, known = 1, 1, true, true
	}
	v := r.figureAt(rec.row, c)
	return v * money / area, ok && known && v != 0 && len(d.others) == 0
}

// checkBasis asks whether money that may be for a crop's whole area is.
func (r *reader) checkBasis() error {
	area := slices.IndexFunc(r.layout.Columns, func(c meaning.Column) bool { return c.Field == schema.CurrentArea })
	if r.Kind != schema.CropsKind || r.judge.Own != nil || len(r.records) == 0 {
		return nil
	}
	if area < 0 {
		return r.checkStatistic()
	}
	produced := slices.ContainsFunc(r.layout.Columns, func(c meaning.Column) bool { return c.Heading.Is(label.Production) })
	for c, col := range r.layout.Columns {
		if col.Field != schema.Revenue && (!produced || col.Field != schema.Profit && col.Field != schema.Cost) {
			continue
		}
		if d := r.statedAt(r.records[0].row, c); d.basis.String() != "" || len(d.others) > 0 || !produced && !col.Heading.IsTotal() && r.Table.Fields[area] == nil && !label.Production.AnyOf(label.Words(col.Heading.Name)) {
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

// checkStatistic asks for the unit of a revenue that names no area, beside an area that is not read: that of a whole region, perhaps.
func (r *reader) checkStatistic() error {
	area := slices.IndexFunc(r.layout.Columns, func(c meaning.Column) bool {
		unit := units.Parse(c.Heading.Unit)
		return c.Field == schema.LeaveOut && c.Figures > 0 && unit.Kind() == units.Area && len(unit.Per()) == 0
	})
	for _, c := range r.columnsOf(schema.Revenue) {
		if d, heading := r.statedAt(r.records[0].row, c), r.layout.Columns[c].Heading.Whole; area >= 0 && d.basis.Kind() == units.None && len(d.others) == 0 {
			return r.inquiry.Again(ask.Question{Key: ask.Unit + heading, Text: words.Say(
				"{heading} may be for the whole of {area}. If so, read that column as the current area. If not, give the unit with its area, such as $/ha.",
				words.With{"heading": label.Quote(heading), "area": label.Quote(r.layout.Columns[area].Heading.Whole)})})
		}
	}
	return nil
}

// perWholeArea returns what turns a cell's money for a crop's whole area into that for one unit of it.
func (r *reader) perWholeArea(t target) (float64, error) {
	d := r.statedAt(t.row, t.column)
	if in := inputOf(t.field); in.Unit != inputs.Money || in.Per != inputs.Area || d.basis.String() != "" || len(d.others) > 0 {
		return 1, nil
	}
	return r.shareOf(t.row, r.wholeArea) // the money has been converted as for one unit of the table's area
}

// perHarvestedArea returns what turns a crop's whole production into its yield. It is 1 for any other cell.
func (r *reader) perHarvestedArea(t target) (float64, error) {
	areas, heading := r.columnsOf(schema.CurrentArea), r.layout.Columns[t.column].Heading
	if len(areas) == 0 || !heading.Is(label.Production) || r.statedAt(t.row, t.column).basis.Kind() != units.None {
		return 1, nil
	}
	r.note(words.Say("The yield is {heading} divided by {area}.", words.With{"heading": label.Quote(heading.Whole), "area": r.quoted(areas[:1])}))
	return r.shareOf(t.row, areas[0])
}

// shareOf returns one over the area in a cell.
func (r *reader) shareOf(row, column int) (float64, error) {
	area := r.figureAt(row, column)
	if area <= 0 {
		return 0, words.Error("it is for the crop's whole area, so that area needs a figure above 0")
	}
	return 1 / area, nil
}
