package datagrid

import (
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Products is the table of what is harvested, and how much of it the household keeps.
func Products(f *domain.Farm) Table { return sectionTable(f, inputs.Products, nil, nil) }

func positions(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = strconv.Itoa(i + 1)
	}
	return names
}

// Prices is the table of a product's prices, with room for more.
func Prices(f *domain.Farm, product int) Table {
	const spare = 2
	p := &f.Products[product]
	tiers := positions(min(max(len(p.Sell), len(p.Buy))+spare, inputs.MostTiers))
	t := Table{Rows: len(tiers), Columns: []Column{labels(words.Say("No.##number"), tiers)}}
	for _, in := range inputs.Products.Inputs() {
		if len(in.By) > 0 && in.By[0] == inputs.Positions {
			c := column(f, in, inputs.At{Row: product}, inRow(product, tiers))
			c.dashIsZero = false
			t.Columns = append(t.Columns, c)
		}
	}
	return t
}

// Yields is the table of how much of a product each crop and activity yields or uses.
func Yields(f *domain.Farm, product int) Table {
	t, all := itemTable(f), items(f)
	c := itemColumn(f, "products", f.Products[product].Name)
	c.Unit = f.Products[product].Unit
	t.Columns = append(t.Columns,
		side(f, c, 1, "Yields", "How much it gives in a usual year. Its worth is added to the profit, so leave that out of the profit on its own page."),
		side(f, c, -1, "Uses", "How much it takes in a year, as feed or seed."),
		unitColumn("For each", func(row int) string { return all[row].unit }))
	return t
}

// followHarvest makes a crop's profit, yield or price that of the product which its harvest has become.
func followHarvest(c *Column, key string) {
	get, set := c.number, c.setNumber
	linked := func(f *domain.Farm, row int) (v value, ok bool) {
		i, ok := edit.Harvest(f, row)
		switch {
		case !ok:
			return v, false
		case key == "price":
			return value{inputs.Find("products", "sell.price"), inputs.At{Row: i, Keys: [2]string{"1"}}}, true
		}
		return item{section: inputs.Crops, row: row}.value("products", f.Products[i].Name), true
	}
	if key != "profit" {
		c.number = func(f *domain.Farm, row int) domain.Optional {
			if v, ok := linked(f, row); ok {
				return domain.Optional(v.get(f).Figure)
			}
			return get(f, row)
		}
		c.setNumber = func(f *domain.Farm, row int, to domain.Optional) {
			if v, ok := linked(f, row); ok {
				edit.Set(f, v.in, v.at, inputs.Value{Figure: inputs.Figure(to)})
			} else {
				set(f, row, to)
			}
		}
		c.refuse = func(f *domain.Farm, row int, to domain.Optional) error {
			switch v, ok := linked(f, row); {
			case !ok || to.Value == v.get(f).Value:
			case to.Value <= 0:
				return words.Error("The harvest of {crop} is a product. Enter a number above 0, or change it on the Products page.", words.With{"crop": f.Crops[row].Name})
			case key == "price" && len(f.Products[v.at.Row].Sell) > 1:
				return words.Error("{crop} has several prices, and this is the first. Change them on the Products page.", words.With{"crop": f.Crops[row].Name})
			}
			return nil
		}
		return
	}
	c.number = func(f *domain.Farm, row int) domain.Optional {
		if !f.Crops[row].Growing.IsZero() {
			return f.Crops[row].Profit
		}
		if _, ok := linked(f, row); ok {
			return domain.Optional{}
		}
		return f.Crops[row].UnitProfit()
	}
	c.inherited = func(f *domain.Farm, row int) domain.Optional {
		_, ok := linked(f, row)
		return domain.Optional{Value: f.Crops[row].UnitProfit().Value + edit.Worth(f, f.Crops[row].Products), Set: ok}
	}
	c.refuse = func(f *domain.Farm, row int, to domain.Optional) error {
		if _, ok := linked(f, row); ok && to.Set {
			return words.Error("The harvest of {crop} is a product, so its profit is worked out. Change its yield, price or cost.", words.With{"crop": f.Crops[row].Name})
		}
		return nil
	}
}

// followHarvestUnit makes the unit of a crop's yield that of the product which its harvest has become.
func followHarvestUnit(c *Column) {
	unit := func(f *domain.Farm, row int) *string {
		if i, linked := edit.Harvest(f, row); linked {
			return &f.Products[i].Unit
		}
		return &f.Crops[row].YieldUnit
	}
	c.text = func(f *domain.Farm, row int) string { return *unit(f, row) }
	c.setText = func(f *domain.Farm, row int, text string) { *unit(f, row) = text }
}

// Stores is the table of ponds and tanks, each with room for one more supply.
func Stores(f *domain.Farm) Table {
	t, longest := sectionTable(f, inputs.Stores, nil, nil), 1
	capacity, chain := inputs.Find("stores", "capacity"), inputs.Find("stores", "supplies")
	for _, s := range f.Stores {
		longest = max(longest, len(s.Supplies))
	}
	t.Columns[2].Unit = words.Say("0 to 1")
	t.Columns = append(t.Columns[:2:2], unitColumn("Unit", func(row int) string {
		unit, _ := capacity.Units(f, inputs.At{Row: row})
		return unit
	}), t.Columns[2])
	for i, position := range positions(longest + 1) {
		c := column(f, chain, everyRow, keyed(position))
		if c.Title = words.Say("Then"); i == 0 {
			c.Title = words.Say("First")
		}
		t.Columns = append(t.Columns, c)
	}
	return t
}
