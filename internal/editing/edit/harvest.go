package edit

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Harvest returns the product that stands in for a crop's yield and price: the one
// that it yields most worth of, if it has no profit, yield or price of its own.
func Harvest(f *domain.Farm, crop int) (product int, ok bool) {
	c := &f.Crops[crop]
	if c.Profit.Set || c.Yield.Set || c.Price.Set {
		return 0, false
	}
	return MainProduct(f, crop)
}

// MainProduct returns the product that a crop yields most worth of.
func MainProduct(f *domain.Farm, crop int) (product int, ok bool) {
	most := 0.0
	for i, p := range f.Products {
		if amount := f.Crops[crop].Products[p.Name]; amount > 0 && (!ok || amount*p.Worth() > most) {
			product, most, ok = i, amount*p.Worth(), true
		}
	}
	return product, ok
}

// Worth returns what amounts of products are worth, less those that are consumed.
func Worth(f *domain.Farm, products map[string]float64) (worth float64) {
	for _, p := range f.Products {
		worth += products[p.Name] * p.Worth()
	}
	return worth
}

// YieldProduct makes a crop's harvest a product's, and takes its worth out of the
// crop's profit, so that selling all of it earns what the crop did.
func YieldProduct(f *domain.Farm, crop, product int, yield float64) {
	c, p := &f.Crops[crop], f.Products[product]
	worth, before := yield*p.Worth(), c.UnitProfit()
	if c.Products == nil {
		c.Products = map[string]float64{}
	}
	c.Products[p.Name], c.Profit, c.Yield, c.Price, c.YieldUnit = yield, domain.Optional{}, domain.Optional{}, domain.Optional{}, ""
	switch cost := worth - before.Value; {
	case !before.Set, !c.Growing.IsZero(), words.Round(worth, shownDigits) == words.Round(before.Value+c.Cost.Value, shownDigits):
	case !c.Cost.Set && cost > 0:
		c.Cost = domain.Some(words.Round(cost, shownDigits))
	default:
		c.Profit = domain.Some(words.Round(-cost, shownDigits))
	}
	shiftMembers(f, c.Name, -worth)
}

// returnHarvests gives the crops their yield and price back from a product that is about to go.
func returnHarvests(f *domain.Farm, product int) {
	p := f.Products[product]
	for j := range f.Crops {
		if own, ok := Harvest(f, j); ok && own == product {
			c := &f.Crops[j]
			c.Yield, c.Price, c.YieldUnit = domain.Some(c.Products[p.Name]), domain.Some(p.Worth()), p.Unit
			WorkOutProfit(c)
			shiftMembers(f, c.Name, c.Yield.Value*c.Price.Value)
		}
	}
}

// shiftMembers adds to the profit that members have of their own for a crop.
func shiftMembers(f *domain.Farm, crop string, by float64) {
	for _, m := range f.Members {
		if own := m.Crops[crop]; own.Profit.Set {
			own.Profit.Value = words.Round(own.Profit.Value+by, shownDigits)
			m.Crops[crop] = own
		}
	}
}
