package datagrid

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Crops is the table of what each crop earns, where it grows and what it draws on.
func Crops(f *domain.Farm) Table {
	spread := []*inputs.Section{inputs.Land, inputs.Supplies}
	if n := len(GrowingCrops(f)); n > 0 && n == len(f.Crops) && !slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return len(c.Supplies) > 0 }) {
		spread = spread[:1] // a column for each month's water would push the figures to type out of sight
	}
	return sectionTable(f, inputs.Crops, spread, func(c *Column, in *inputs.Input, _ string) {
		if c.oneIsYes, c.Shaded = in == edit.Need(domain.InLand), in == edit.Need(domain.InLand); in.Key == "profit" || in.Key == "yield" || in.Key == "price" {
			followHarvest(c, in.Key)
		} else if in.Key == "yield_unit" {
			followHarvestUnit(c)
		}
		if in.Key == "profit" && len(f.Products) > 0 {
			c.Help = words.Say("A gray profit is what the crop earns if all is sold at its first price, even beyond a contract or a quota. A black one leaves out the crop's products.")
		}
	})
}

// Land is the table of seasons, with the crops that stand in the field in each.
func Land(f *domain.Farm) Table {
	return sectionTable(f, inputs.Land, nil, func(c *Column, in *inputs.Input, _ string) {
		if in.Section == inputs.Crops {
			c.Group, c.oneIsYes, c.Shaded = words.Say("Crops in the field (1 = yes)"), true, true
		}
	})
}

// Labor is the calendar: the work at hand in each period, and what each crop needs.
func Labor(f *domain.Farm) Table {
	t := sectionTable(f, inputs.Periods, nil, func(c *Column, in *inputs.Input, _ string) {
		c.Summed, c.Shaded = in.Unit == inputs.Work && in.Blank != inputs.Off, in.Section == inputs.Crops
	})
	if edit.Dated(f) || edit.Grows(f) {
		t.Columns = slices.Insert(t.Columns, 1, periodDates(f)...)
	}
	t.Summary = Total
	return t
}

// Limits is the table of firm limits.
func Limits(f *domain.Farm) Table {
	t := sectionTable(f, inputs.Limits, nil, nil)
	spellOutRotations(f, &t)
	if len(f.Members) > 0 || slices.ContainsFunc(f.Limits, func(l domain.Limit) bool { return l.Each }) {
		t.Columns = slices.Insert(t.Columns, len(t.Columns)-len(items(f)), column(f, inputs.Find("limits", "each"), everyRow, ownRow))
	}
	return t
}

// Goals is the table of objectives beside profit and labor.
func Goals(f *domain.Farm) Table { return sectionTable(f, inputs.Goals, nil, nil) }

// History is the table of each crop's profit in past years.
func History(f *domain.Farm) Table {
	t := sectionTable(f, inputs.Years, nil, func(c *Column, _ *inputs.Input, _ string) { c.Summed = true })
	t.Summary = Average
	return t
}
