package datagrid

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Yearly is one of the tables that have a row for each past year.
type Yearly struct {
	Title words.Message
	// Lacks says what a farm needs for the table to have figures.
	Lacks words.Message
	Table func(*domain.Farm) Table
}

// Filled reports whether a farm has any figure in the table.
func (y Yearly) Filled(f *domain.Farm) bool {
	t := y.Table(f)
	return slices.ContainsFunc(t.Columns[1:], func(c Column) bool {
		for row := range t.Rows {
			if c.Number(f, row).Set {
				return true
			}
		}
		return false
	})
}

// Years lists them.
var Years = []Yearly{
	{"Profits", "Enter the crops first.", History},
	{"Water that there was", "This farm has no supply of water.", func(f *domain.Farm) Table { return rowsByYear(f, inputs.Supplies) }},
	{"Harvests and feed", needsProduct, func(f *domain.Farm) Table { return itemsByYear(f, "products", "products") }},
	{"Price levels", needsProduct, func(f *domain.Farm) Table { return rowsByYear(f, inputs.Products) }},
	{"Water needs", needsWater, func(f *domain.Farm) Table { return itemsByYear(f, "supplies", "supplies") }},
	{"Losses when short", needsWater, func(f *domain.Farm) Table { return itemsByYear(f, "short_cost", "supplies") }},
}

const (
	needsProduct words.Message = "First choose “Harvests and prices by year” under Add to this farm."
	needsWater   words.Message = "No crop needs water."
)

// rowsByYear has a column for each supply's amount, or each product's price level.
func rowsByYear(f *domain.Farm, s *inputs.Section) Table {
	t, in := namesTable(f, inputs.Years), inputs.Find(s.Key, "by_year")
	for i, name := range s.Names(f) {
		c := column(f, in, inputs.At{Row: i}, func(f *domain.Farm, row int) inputs.At { return keyed(inputs.Years.Name(f, row))(f, i) })
		if c.Title, c.Group, c.Blank = name, c.Title, words.Say("usual"); s == inputs.Products {
			c.inherited = func(*domain.Farm, int) domain.Optional { return domain.Some(1) }
		}
		t.Columns = append(t.Columns, c)
	}
	return t
}

// itemsByYear has a column for each entry of a crop's or an activity's map that may
// differ by year: where it has one in any year, or a usual one under the key basis.
func itemsByYear(f *domain.Farm, key, basis string) Table {
	t := namesTable(f, inputs.Years)
	for _, it := range items(f) {
		in := it.value("by_year." + key).in
		given := map[string][]float64{}
		in.EachInRow(f, it.row, func(at inputs.At, v inputs.Value) { given[at.Keys[1]] = append(given[at.Keys[1]], v.Value) })
		for _, name := range in.By[1].Names(f) {
			usual := it.value(key, name).get(f)
			if base := it.value(basis, name); len(given[name]) == 0 && !usual.Set && base.get(f).Value == 0 && (!base.derived(f) || !base.figure(f).Set) {
				continue
			}
			c := mixedColumn(f, it.value(in.Key, "", name), func(f *domain.Farm, row int) value { return it.value(in.Key, inputs.Years.Name(f, row), name) })
			get := c.number
			c.Title, c.Group = name, it.name
			c.inherited = func(*domain.Farm, int) domain.Optional { return domain.Optional(usual.Figure) }
			// Its place does not say which year, so it is about the faulty ones, or else any that are given.
			faulty := func(v float64) bool { return v < 0 && in.Range != inputs.AnySign || math.Abs(v) > huge }
			sound := !slices.ContainsFunc(given[name], faulty)
			c.concerns = func(row int) bool { return get(f, row).Set && (sound || faulty(get(f, row).Value)) }
			if all := slices.Concat(given[name], []float64{usual.Value}); in.Range == inputs.AnySign && slices.Min(all) < 0 && slices.Max(all) <= 0 {
				c = opposite(c, in.By[1])
			}
			t.Columns = append(t.Columns, c)
		}
	}
	return t
}

// huge is past any figure that a farm has on purpose.
const huge = 1e15

// opposite shows a product that is used, or a supply that is provided, without its sign.
func opposite(c Column, of *inputs.Section) Column {
	title := words.Message("{name} used")
	if of == inputs.Supplies {
		title = "{name} provided"
	}
	c.Title, c.Help = words.Say(title, words.With{"name": c.Title}), words.Say("The amount in that year, if that differs.")
	turn := func(v domain.Optional) domain.Optional { return domain.Optional{Value: 0 - v.Value, Set: v.Set} }
	get, set, usual := c.number, c.setNumber, c.inherited
	c.turned = true
	c.number = func(f *domain.Farm, row int) domain.Optional { return turn(get(f, row)) }
	c.inherited = func(f *domain.Farm, row int) domain.Optional { return turn(usual(f, row)) }
	c.setNumber = func(f *domain.Farm, row int, v domain.Optional) { set(f, row, turn(v)) }
	c.refuse = func(_ *domain.Farm, _ int, v domain.Optional) error {
		if v.Value < 0 {
			return words.Message("Enter the amount without a minus sign.")
		}
		return nil
	}
	return c
}
