package domain

import "strings"

// item is a crop, an activity or a sowing, as the model sees each.
type item struct {
	Crop      // with an activity's bounds as MinArea and MaxArea
	unit      string
	activity  bool
	whole     bool
	broughtIn string // for a sowing, the period of its harvest
}

// items returns the crops and then the activities.
func (f *Farm) items() []item {
	items := make([]item, 0, len(f.Crops)+len(f.Activities))
	for _, c := range f.Crops {
		c.Profit = c.UnitProfit()
		items = append(items, item{Crop: c, unit: f.Units.Area})
	}
	for _, a := range f.Activities {
		items = append(items, item{Crop: Crop{
			Name: a.Name, Profit: Some(a.UnitProfit()), Cost: a.Cost, MinArea: a.Min, MaxArea: a.Max,
			Land: a.Land, Labor: a.Labor, Supplies: a.Supplies, Limits: a.Limits, Goals: a.Goals, History: a.History,
			Products: a.Products, ShortCost: a.ShortCost, Paid: a.Paid, Sold: a.Sold, Cash: a.Cash, ByYear: a.ByYear,
		}, unit: a.Unit, activity: true, whole: a.Whole})
	}
	return items
}

// itemPlace returns the place of a field that crops and activities both have.
func (f *Farm) itemPlace(j int, field, key string) Place {
	if j >= len(f.Crops) {
		return Place{InActivities, j - len(f.Crops), strings.TrimSuffix(field, "_area"), key}
	}
	return Place{InCrops, j, field, key}
}

// yearly picks one of the maps that may differ by year.
type yearly func(YearData) map[string]float64

func suppliesOf(d YearData) map[string]float64   { return d.Supplies }
func shortCostsOf(d YearData) map[string]float64 { return d.ShortCost }
func productsOf(d YearData) map[string]float64   { return d.Products }

// in returns an entry among its own for a year, or else the usual one, and whether there is either.
func (it *item) in(year YearData, of yearly, name string) (float64, bool) {
	if v, ok := of(year)[name]; ok {
		return v, true
	}
	v, ok := of(YearData{it.Supplies, it.ShortCost, it.Products})[name]
	return v, ok
}
