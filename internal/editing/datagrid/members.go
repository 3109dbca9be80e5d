package datagrid

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Members is the table of a cooperative's farms. A blank cell inherits the
// figure of the Land or Labor table.
func Members(f *domain.Farm) Table {
	t := sectionTable(f, inputs.Members, []*inputs.Section{inputs.Land, inputs.Periods}, func(c *Column, in *inputs.Input, key string) {
		switch c.Summed = in.Key != "labor_each"; in.Key {
		case "labor_each":
			c.Unit = words.Rate(f.Units.Labor, words.Say("period"))
		case "land":
			typical := f.Land[slices.Index(inputs.Land.Names(f), key)].Area
			c.inherited = func(*domain.Farm, int) domain.Optional { return typical }
		case "labor":
			typical := f.Labor[slices.Index(inputs.Periods.Names(f), key)].Available
			c.inherited = func(f *domain.Farm, row int) domain.Optional {
				if each := f.Members[row].LaborEach; each.Set {
					return each
				}
				return typical
			}
		}
	})
	t.Summary, t.Columns = Total, slices.Concat(t.Columns, memberCash(f), memberLimits(f))
	return t
}

// memberCash returns the columns for each member's own cash, once any is followed.
func memberCash(f *domain.Farm) (columns []Column) {
	if f.Cash == (domain.Cash{}) && !slices.ContainsFunc(f.Members, func(m domain.Member) bool { return m.Cash != domain.Cash{} }) {
		return nil
	}
	for _, usual := range inputs.Cash.Inputs() {
		c := column(f, inputs.Find("members", "cash."+usual.Key), everyRow, ownRow)
		c.Group = words.Say("Cash")
		c.inherited = func(f *domain.Farm, _ int) domain.Optional { return domain.Optional(usual.Get(f, inputs.At{}).Figure) }
		columns = append(columns, c)
	}
	return columns
}

// memberLimits returns the columns for each member's own bounds of the limits that hold for each.
func memberLimits(f *domain.Farm) (columns []Column) {
	for _, l := range f.Limits {
		if !l.Each && !slices.ContainsFunc(f.Members, func(m domain.Member) bool { return m.Limits[l.Name] != domain.Bounds{} }) {
			continue
		}
		for i, key := range []string{"limits.min", "limits.max"} {
			c := column(f, inputs.Find("members", key), keyed(l.Name)(f, 0), keyed(l.Name))
			c.Group = l.Name
			c.inherited = func(*domain.Farm, int) domain.Optional { return []domain.Optional{l.Min, l.Max}[i] }
			columns = append(columns, c)
		}
	}
	return columns
}

// withHarvests makes a member's profit one with that on the Crops page, which counts a harvest that is a product.
func withHarvests(c *Column) {
	add := func(f *domain.Farm, crop int, v domain.Optional, sign float64) domain.Optional {
		if _, linked := edit.Harvest(f, crop); linked && v.Set {
			v.Value = words.Round(v.Value+sign*edit.Worth(f, f.Crops[crop].Products), exactDigits)
		}
		return v
	}
	get, set := c.number, c.setNumber
	c.inherited = func(f *domain.Farm, row int) domain.Optional { return add(f, row, f.Crops[row].UnitProfit(), 1) }
	c.number = func(f *domain.Farm, row int) domain.Optional { return add(f, row, get(f, row), 1) }
	c.setNumber = func(f *domain.Farm, row int, v domain.Optional) { set(f, row, add(f, row, v, -1)) }
}

// MemberCrops is the table of how crops differ on one member's land.
func MemberCrops(f *domain.Farm, member int) Table {
	crops := inputs.Crops.Names(f)
	t := Table{Rows: len(crops), Columns: []Column{labels(words.Say("Crop"), crops)}}
	for _, in := range inputs.Members.Inputs() {
		if !slices.Contains(in.By, inputs.Crops) {
			continue
		}
		c := column(f, in, inputs.At{Row: member}, inRow(member, crops))
		if in.Key == "crops.profit" {
			withHarvests(&c)
		}
		t.Columns = append(t.Columns, c)
	}
	return t
}
