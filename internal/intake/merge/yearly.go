package merge

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here read a table of yields or prices by year, which the farm keeps by product.

// farOff is how many times the usual figure, or what share of it, shows that the years are in another unit.
const farOff = 4

// readYearly is given how many years the farm had, and in what order, before the table's were added.
func (r *reader) readYearly(yearsBefore int, order []int) {
	read := map[[2]int]int{}
	for c, col := range r.layout.Columns {
		if col.Field != r.Kind.Rest {
			if col.Field == schema.LeaveOut {
				r.leaveOut(c)
			}
			continue
		}
		if r.namesOnly {
			continue
		}
		at, err := r.harvestNamed(col.Name)
		if err != nil && r.Table.Optional && r.Table.Kind == nil { // one sheet of a workbook, which may be there for reference
			r.note(words.Say("{heading} is left out: {cause}.", words.With{"heading": label.Quote(col.Heading.Whole), "cause": err.Error()}))
			r.Columns[c].Field = schema.LeaveOut
			continue
		}
		key := [2]int{at[schema.Products]}
		if r.Kind == schema.YieldsKind {
			key[1] = at[schema.Crops]
		}
		if first, repeated := read[key]; repeated && err == nil {
			err = r.sameAs(c, first)
		}
		if err != nil {
			r.fail(0, c, err)
			continue
		}
		read[key] = c
		r.readYears(c, at)
	}
	if len(read) == 0 { // a year that nothing tells of would count as an average one
		r.farm.Years = r.farm.Years[:yearsBefore]
		r.names[schema.Years], r.calendars[schema.Years] = schema.NewDirectory(r.farm)[schema.Years], order
	}
	if !r.namesOnly && !r.layout.Has(r.Kind.Rest) {
		r.stop(words.Error("{table}: it names none of the farm's crops or products. Import those first", words.With{"table": r.Table.Name}))
	}
}

// readYears reads the column of one crop's product.
func (r *reader) readYears(c int, at schema.Place) {
	given, kept, usual := schema.HarvestInYear, schema.HarvestInYear, 0.0
	if r.Kind == schema.PricesKind {
		given, kept, usual = schema.SellingPrice, schema.PriceLevel, r.farm.Products[at[schema.Products]].Worth()
	} else {
		usual = r.get(schema.Harvest, at).Value
	}
	if usual <= 0 {
		r.fail(0, c, words.Error("{name} has no usual price to compare the years with. Give it one first", words.With{"name": label.Quote(r.layout.Columns[c].Name.Name)}))
		return
	}
	sum, count := 0.0, 0.0
	for _, rec := range r.records {
		at[schema.Years] = rec.at[schema.Years]
		v, err := r.value(target{rec.row, c, given, at}, r.layout.At(rec.row, c))
		if err != nil {
			r.fail(rec.row, c, err)
			continue
		}
		if v.Value < 0 {
			r.fail(rec.row, c, r.belowZero(rec.row, c))
			continue
		}
		if v.Set {
			if sum, count = sum+v.Value, count+1; kept == schema.PriceLevel {
				v = times(v, 1/usual)
			}
		}
		r.put(target{rec.row, c, kept, at}, v)
	}
	if mean := sum / count; mean > farOff*usual || mean*farOff < usual {
		r.fail(0, c, words.Error("the years average {mean}, but the farm's usual figure is {usual}, so they seem to be in different units. Give the product its unit, and this column its own",
			words.With{"mean": words.Significant(mean, 4), "usual": words.Significant(usual, 4)}))
	}
	if kept == schema.PriceLevel {
		r.note(words.Say("Each year's price is kept as a share of the usual one, and moves all of that product's prices."))
	}
}

// harvestNamed returns the place of the crop and the product that a heading means. A price needs no crop.
func (r *reader) harvestNamed(name label.Label) (at schema.Place, err error) {
	with := words.With{"name": label.Quote(name.Name)}
	crop, isCrop := r.names[schema.Crops].Find(name)
	product, isProduct := r.names[schema.Products].Find(name)
	at[schema.Crops], at[schema.Products] = crop, product
	var found []schema.Place
	for j := range r.farm.Crops {
		for p := range r.farm.Products {
			place := schema.Place{schema.Crops: j, schema.Products: p}
			if (isCrop && j == crop || !isCrop && isProduct && p == product) && r.get(schema.Harvest, place).Value > 0 {
				found = append(found, place)
			}
		}
	}
	switch {
	case isCrop && r.farm.Crops[crop].Yield.Value > 0 && r.farm.Crops[crop].Price.Value > 0 && !r.farm.Crops[crop].Profit.Set:
		return r.makeProduct(crop)
	case isProduct && (r.Kind == schema.PricesKind || isCrop && slices.Contains(found, at)):
		return at, nil
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1 && isCrop: // grain and straw
		worth := func(p schema.Place) float64 {
			return r.get(schema.Harvest, p).Value * r.farm.Products[p[schema.Products]].Worth()
		}
		at = slices.MaxFunc(found, func(a, b schema.Place) int { return cmp.Compare(worth(a), worth(b)) })
		r.note(words.Say("{name} is taken to mean its main product, {product}. For another, head the column with that product's name.",
			with, words.With{"product": label.Quote(r.farm.Products[at[schema.Products]].Name)}))
		return at, nil
	case len(found) > 1:
		return at, words.Error("more than one crop yields {name}. Give each crop a column under its own name", with)
	}
	return at, words.Error("{name} has no usual yield and price, so a year's yield or price cannot change its profit. Give it those in place of its profit, or leave it out", with)
}

// makeProduct restates a crop's yield and price as a product of its own, which earns the same and can differ by year.
func (r *reader) makeProduct(j int) (at schema.Place, err error) {
	crop := r.farm.Crops[j]
	name, with := label.Label{Whole: crop.Name, Name: crop.Name, Exact: true}, words.With{"name": label.Quote(crop.Name)}
	ownProfit := func(m domain.Member) bool { return m.Crops[crop.Name].Profit.Set }
	if r.names.Has(schema.Products, name) || slices.ContainsFunc(r.farm.Members, ownProfit) {
		return at, words.Error("{name} has a yield and a price beside a product or a member's own profit, so the years would count twice. Give its harvest as a product first", with)
	}
	at[schema.Crops], at[schema.Products] = j, r.resolve(schema.Products, name)
	r.set(schema.Harvest, at, some(crop.Yield.Value))
	r.set(schema.SellingPrice, at, some(crop.Price.Value))
	r.set(schema.Yield, at, inputs.Value{})
	r.set(schema.Price, at, inputs.Value{})
	r.set(schema.YieldUnit, at, inputs.Value{})
	if crop.YieldUnit == "" {
		r.note(words.Say("A crop's yield and price become a product of the same name, so that they can differ by year. They are taken to be in this table's unit."))
	} else {
		r.set(schema.FieldOf(inputs.Products, "unit"), at, inputs.Value{Text: crop.YieldUnit})
		r.note(words.Say("A crop's yield and price become a product of the same name, so that they can differ by year."))
	}
	if len(crop.History) > 0 {
		r.note(words.Say("{name} has past profits too. Clear them if they come from these same yields and prices, or the swings count twice.", with))
	}
	return at, nil
}
