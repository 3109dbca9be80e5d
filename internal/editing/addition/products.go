package addition

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// harvest is a crop's harvest as a product, which the farm may not have yet.
type harvest struct {
	domain.Product
	crop  int
	yield float64 // 0 if no crop is to change
}

func productNamed(f *domain.Farm, name string) int {
	return slices.IndexFunc(f.Products, func(p domain.Product) bool { return edit.Key(p.Name) == edit.Key(name) })
}

// usualUnit returns the unit of the first harvest that is a product already, or else kg.
func usualUnit(f *domain.Farm) string {
	for j := range f.Crops {
		if i, ok := edit.Harvest(f, j); ok && f.Products[i].Unit != "" {
			return f.Products[i].Unit
		}
	}
	return words.Say("kg")
}

// harvest asks for a crop, and for whatever the farm does not say yet of its harvest.
func (q *Form) harvest(f *domain.Farm) harvest {
	return q.harvestOf(f, q.choice(ask{label: "Crop"}, edit.Names(f, domain.InCrops)))
}

func (q *Form) harvestOf(f *domain.Farm, crop int) (h harvest) {
	h.crop = crop
	c := f.Crops[h.crop]
	if i, ok := edit.Harvest(f, h.crop); ok {
		h.Product = f.Products[i]
		return h
	}
	// One that has a profit beside it is the harvest too, unless it is a by-product that is not sold.
	if i, ok := edit.MainProduct(f, h.crop); ok && !c.Yield.Set && len(f.Products[i].Sell) > 0 {
		h.Product = f.Products[i]
		return h
	}
	h.Name = q.name(ask{label: "Its harvest is called", help: "Crops with the same harvest share one name.", proposed: c.Name})
	q.insist(!slices.ContainsFunc(f.Products, func(p domain.Product) bool { return edit.Key(p.Name) == edit.Key(h.Name) && c.Products[p.Name] != 0 }),
		"This crop has a product of that name. Choose another.")
	known := productNamed(f, h.Name)
	if known >= 0 {
		h.Product = f.Products[known]
	} else {
		h.Unit = q.text(ask{label: "Measured in", help: "The unit of the crop's yield, such as kg or sacks.", proposed: cmp.Or(c.YieldUnit, usualUnit(f))})
	}
	if size, converts := units.Parse(c.YieldUnit).To(units.Parse(h.Unit)); converts && c.YieldUnit != "" {
		c.Yield.Value, c.Price.Value = c.Yield.Value*size, c.Price.Value/size
	}
	if h.yield = c.Yield.Value; h.yield <= 0 {
		h.yield = q.positive(ask{label: "Yield", help: "In a usual year.", unit: words.Rate(h.Unit, f.Units.Area)})
	}
	if known < 0 {
		price := c.Price.Value
		if !c.Price.Set {
			price = q.number(ask{label: "Selling price", help: "The crop's profit stays as you entered it.", unit: words.Rate(f.Units.Money, h.Unit)})
		}
		h.Sell = []domain.Tier{{Price: domain.Some(price)}}
	}
	return h
}

// add gives the farm the product if the form is done, and returns its row.
func (h harvest) add(q *Form, f *domain.Farm) (row int, ok bool) {
	if row = productNamed(f, h.Name); row < 0 {
		if row, ok = q.insert(f, domain.InProducts, h.Name); ok {
			f.Products[row] = h.Product
		}
	}
	if !q.Done() {
		return row, false
	}
	if h.yield > 0 {
		edit.YieldProduct(f, h.crop, row, h.yield)
		q.say("{crop} yields {yield} on each {area}.", words.With{"crop": f.Crops[h.crop].Name, "yield": words.Amount(h.yield, h.Unit), "area": words.PerArea(f.Units.Area)})
	}
	return row, true
}

// buying returns a product's buying prices, and asks for one if it has none.
func (q *Form) buying(f *domain.Farm, p domain.Product) []domain.Tier {
	if len(p.Buy) > 0 {
		return p.Buy
	}
	price := q.optional(ask{label: "Price if it is bought instead", help: "Leave it blank if it must be grown.", unit: words.Rate(f.Units.Money, p.Unit)})
	if !price.Set {
		return nil
	}
	q.insist(price.Value >= p.Worth(), "It sells for {price}. Enter that or more.", words.With{"price": words.Number(p.Worth())})
	return []domain.Tier{{Price: price}}
}

func keepFood(q *Form, f *domain.Farm) {
	if !q.needs(len(f.Crops) > 0, noCrops) {
		return
	}
	h := q.harvest(f)
	proposed := aMonth
	if h.Need.Set {
		proposed = aYear
	}
	households := float64(max(len(f.Members), 1))
	need := q.positive(ask{label: "A household eats", unit: h.Unit, proposed: plain(domain.Optional{Value: h.Need.Value / households, Set: h.Need.Set})})
	q.keep(f, h, need*q.timesAYear("It eats that in", proposed))
}

// keep sets aside what each household needs of a harvest in a year.
func (q *Form) keep(f *domain.Farm, h harvest, need float64) {
	need *= float64(max(len(f.Members), 1))
	buy := q.buying(f, h.Product)
	row, ok := h.add(q, f)
	if !ok {
		return
	}
	p := &f.Products[row]
	p.Need, p.Buy = domain.Some(neat(need)), buy
	q.Place = domain.Place{Section: domain.InProducts, Row: row, Field: "need"}
	q.say("{amount} a year is kept, and is not counted as earnings. The rest is sold.", words.With{"amount": words.Amount(need, p.Unit)})
}

func contract(q *Form, f *domain.Farm) {
	if !q.needs(len(f.Crops) > 0, noCrops) {
		return
	}
	quota := q.either("Kind", "A contract: a better price for some", "A quota: only so much at the usual price")
	h := q.harvest(f)
	amount, priceUnit := domain.Some(q.positive(ask{label: "Amount in a year", unit: h.Unit})), words.Rate(f.Units.Money, h.Unit)
	tiers := slices.Clone(h.Sell)
	open := slices.IndexFunc(tiers, func(t domain.Tier) bool { return !t.UpTo.Set })
	usual := words.With{}
	if open >= 0 {
		usual["price"] = words.Number(tiers[open].Price.Value)
	}
	if !quota {
		price := q.positive(ask{label: "Contract price", unit: priceUnit})
		q.insist(open < 0 || price > tiers[open].Price.Value, "Any amount sells for {price} already. Enter a higher price.", usual)
		q.insist(len(h.Buy) == 0 || price <= h.Buy[0].Price.Value, "It can be bought for less, so buying to sell would pay. Raise its buying price on the Products page.")
		tiers = append(tiers, domain.Tier{Price: domain.Some(price), UpTo: amount})
	} else if q.needs(open >= 0, "All its prices have a limit already. Change them on the Products page.") {
		beyond := q.optional(ask{label: "Price beyond the quota", help: "Leave it blank if no more can be sold.", unit: priceUnit})
		q.insist(!beyond.Set || beyond.Value < tiers[open].Price.Value, "The usual price is {price}. Enter a lower one.", usual)
		if tiers[open].UpTo = amount; beyond.Set {
			tiers = append(tiers, domain.Tier{Price: beyond})
		}
	}
	row, ok := h.add(q, f)
	if !ok || !q.needs(len(tiers) <= inputs.MostTiers, "It has as many prices as it may. Merge some on the Products page.") {
		return
	}
	slices.SortStableFunc(tiers, func(a, b domain.Tier) int { return cmp.Compare(b.Price.Value, a.Price.Value) })
	f.Products[row].Sell, q.Place = tiers, domain.Place{Section: domain.InProducts, Row: row, Field: "sell.price", Key: "1"}
	for _, t := range tiers {
		with := words.With{"amount": words.Amount(t.UpTo.Value, h.Unit), "price": words.Amount(t.Price.Value, f.Units.Money), "unit": words.Per(h.Unit)}
		if t.UpTo.Set {
			q.say("{amount} sells at {price} for each {unit}.", with)
		} else {
			q.say("The rest sells at {price}.", with)
		}
	}
	q.say("Plans allow for that, but the crop's gray profit and the cash count it all at {price}.", words.With{"price": words.Amount(tiers[0].Price.Value, f.Units.Money)})
}

func harvestByYear(q *Form, f *domain.Farm) {
	if !q.needs(len(f.Crops) > 0, noCrops) {
		return
	}
	crop := q.choice(ask{label: "Crop"}, edit.Names(f, domain.InCrops))
	if !f.Crops[crop].Growing.IsZero() {
		if h := q.harvestOf(f, crop); q.needs(len(f.HistoryYears()) > 0, noWeather) {
			row, _ := h.add(q, f)
			q.Place = domain.Place{Section: domain.InProducts, Row: row, Field: "by_year", Key: f.HistoryYears()[0]}
			q.say("The weather gives this crop's harvest in each year. Next, enter its price level in each year that differed.")
		}
		return
	}
	h := q.harvestOf(f, crop)
	if len(f.HistoryYears()) == 0 {
		q.years(f)
	}
	if _, ok := h.add(q, f); ok {
		q.Place = domain.Place{Section: domain.InCrops, Row: h.crop, Field: "by_year.products", Key: h.Name}
		q.say("Next, enter the harvest of each year that differed. Its prices are under “Price levels” on the same page.")
		if len(f.Crops[h.crop].History) > 0 {
			q.say("This crop has past profits too. Clear those, or the same ups and downs count twice.")
		}
	}
}
