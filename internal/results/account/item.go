// Package account works out the figures that tables, charts and sentences share:
// what each crop and activity earns and needs, and how cash and stored water go
// through the year. Unless a year is named, they are for the mean year.
package account

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
)

// Item is a crop or an activity, with its figures for one unit.
type Item struct {
	Name, Unit string
	Activity   bool
	// Profit is apart from its products.
	Profit             float64
	Land, Labor, Goals map[string]float64
	// Draw is by supply, and Makes and Uses are by product.
	Draw, Makes, Uses []float64

	cost float64
	paid string
	cash map[string]float64
}

// Items returns the crops and then the activities. A growing crop has the figures of its best sowing.
func Items(f *domain.Farm) []Item { return ItemsIn(f, domain.Usage{}) }

// ItemsIn is [Items] with each growing crop as it is sown in u.
func ItemsIn(f *domain.Farm, u domain.Usage) []Item {
	sowings := sowingsOf(f)
	return blend(f, entered(f), sowings, perSowing(f, sowings), u.Sown)
}

// entered returns the items with the figures that the farm states.
func entered(f *domain.Farm) []Item {
	years := f.HistoryYears()
	items := make([]Item, 0, len(f.Crops)+len(f.Activities))
	add := func(it Item, usual domain.YearData, byYear map[string]domain.YearData) {
		own := years
		if len(byYear) == 0 || len(years) == 0 {
			own = []string{""}
		}
		it.Draw, it.Makes, it.Uses = make([]float64, len(f.Supplies)), make([]float64, len(f.Products)), make([]float64, len(f.Products))
		for _, year := range own {
			for i := range f.Supplies {
				it.Draw[i] += entry(byYear[year].Supplies, usual.Supplies, f.Supplies[i].Name) / float64(len(own))
			}
			for i := range f.Products {
				made := entry(byYear[year].Products, usual.Products, f.Products[i].Name) / float64(len(own))
				it.Makes[i], it.Uses[i] = it.Makes[i]+max(made, 0), it.Uses[i]+max(-made, 0)
			}
		}
		items = append(items, it)
	}
	for _, c := range f.Crops {
		add(Item{
			Name: c.Name, Unit: f.Units.Area, Profit: c.UnitProfit().Value, Land: c.Land, Labor: c.Labor, Goals: c.Goals,
			cost: c.Cost.Value, paid: c.Paid, cash: c.Cash,
		}, domain.YearData{Supplies: c.Supplies, Products: c.Products}, c.ByYear)
	}
	for _, a := range f.Activities {
		add(Item{
			Name: a.Name, Unit: a.Unit, Activity: true, Profit: a.UnitProfit(), Land: a.Land, Labor: a.Labor, Goals: a.Goals,
			cost: a.Cost.Value, paid: a.Paid, cash: a.Cash,
		}, domain.YearData{Supplies: a.Supplies, Products: a.Products}, a.ByYear)
	}
	return items
}

func entry(own, usual map[string]float64, name string) float64 {
	if v, ok := own[name]; ok {
		return v
	}
	return usual[name]
}

// Amounts returns the amount of each of [Items].
func Amounts(u domain.Usage) []float64 { return slices.Concat(u.Areas, u.Activities) }

// Needs returns an entry of the item's, or 0 if by it an activity provides.
func (it *Item) Needs(entry float64) float64 {
	if it.Activity {
		return max(entry, 0)
	}
	return entry
}

// Work returns all the labor that one unit needs.
func (it *Item) Work(f *domain.Farm) (work float64) {
	for _, period := range f.Labor {
		work += it.Needs(it.Labor[period.Name])
	}
	return work
}

// Worth returns the profit of one unit, with its products at their worth.
func (it *Item) Worth(f *domain.Farm) float64 {
	worth := it.Profit
	for i, product := range f.Products {
		worth += product.Worth() * (it.Makes[i] - it.Uses[i])
	}
	return worth
}

// HasProducts reports whether it makes or uses any.
func (it *Item) HasProducts() bool {
	return slices.ContainsFunc(slices.Concat(it.Makes, it.Uses), func(v float64) bool { return v > 0 })
}
