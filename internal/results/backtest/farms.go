package backtest

import (
	"maps"
	"slices"
	"time"

	"github.com/tanim-planner/tanim/internal/weather/calendar"

	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/domain"
)

// record is the figures of a crop or an activity that the years bear on.
type record struct {
	name                          string
	profit                        *domain.Optional
	history                       *map[string]float64
	supplies, shortCost, products *map[string]float64
	byYear                        *map[string]domain.YearData
}

// editable returns a copy of a farm that lists its years and states each profit outright, and its records.
func editable(farm *domain.Farm) (*domain.Farm, []record) {
	f := farm.Clone()
	f.Years = f.HistoryYears()
	var records []record
	for j := range f.Crops {
		c := &f.Crops[j]
		if !c.Growing.IsZero() { // its years follow from the weather
			continue
		}
		c.Profit, c.Yield, c.Price = c.UnitProfit(), domain.Optional{}, domain.Optional{}
		records = append(records, record{c.Name, &c.Profit, &c.History, &c.Supplies, &c.ShortCost, &c.Products, &c.ByYear})
	}
	for k := range f.Activities {
		a := &f.Activities[k]
		a.Profit = domain.Some(a.UnitProfit())
		records = append(records, record{a.Name, &a.Profit, &a.History, &a.Supplies, &a.ShortCost, &a.Products, &a.ByYear})
	}
	return f, records
}

func mean(history map[string]float64) float64 {
	if len(history) == 0 {
		return 0
	}
	return stat.Mean(slices.Sorted(maps.Values(history)), nil)
}

// complete gives a history its mean in each year that it lacks, which changes no
// result. The farm then stays sound and keeps its bad-year profit, whatever else was taken out.
func (r record) complete(years []string) {
	usual, whole := mean(*r.history), map[string]float64{}
	for _, year := range years {
		whole[year] = usual
	}
	maps.Copy(whole, *r.history)
	*r.history = whole
}

// without returns the farm as it would be known if a year had never been. A
// profit rests on its whole history, so it moves as that history's mean does.
func without(farm *domain.Farm, year string) *domain.Farm {
	f, records := editable(farm)
	f.Years = slices.DeleteFunc(f.Years, func(name string) bool { return name == year })
	for _, r := range records {
		delete(*r.byYear, year)
		before := mean(*r.history)
		if delete(*r.history, year); len(*r.history) > 0 {
			r.shift(f, mean(*r.history)-before)
		}
		r.complete(f.Years)
	}
	for _, s := range f.Supplies {
		delete(s.ByYear, year)
	}
	for _, p := range f.Products {
		delete(p.ByYear, year)
	}
	return f
}

// shift moves a profit, and the members' own with it.
func (r record) shift(f *domain.Farm, by float64) {
	r.profit.Value += by
	for _, m := range f.Members {
		if own := m.Crops[r.name]; own.Profit.Set {
			own.Profit.Value += by
			m.Crops[r.name] = own
		}
	}
}

// averaged returns the farm whose one year has the mean weather, and the mean of every harvest, need,
// price and supply, all of them certain.
func averaged(farm *domain.Farm) *domain.Farm {
	f, records := editable(farm)
	years := f.Years
	f.Years = years[:1]
	level(f.Weather.From, f.Weather.Rain)
	level(f.Weather.From, f.Weather.ETo)
	for _, r := range records {
		*r.supplies = r.average(years, *r.supplies, true, func(d domain.YearData) map[string]float64 { return d.Supplies })
		*r.products = r.average(years, *r.products, true, func(d domain.YearData) map[string]float64 { return d.Products })
		*r.shortCost = r.average(years, *r.shortCost, false, func(d domain.YearData) map[string]float64 { return d.ShortCost })
		*r.byYear, *r.history = nil, nil
		r.complete(f.Years)
	}
	for i, s := range f.Supplies {
		if law, err := s.Amount.Distribution(); err == nil {
			f.Supplies[i].ByYear = map[string]float64{years[0]: meanOver(years, s.ByYear, domain.Some(law.Mean()))}
		}
	}
	for i, p := range f.Products {
		f.Products[i].ByYear = map[string]float64{years[0]: meanOver(years, p.ByYear, domain.Some(1))}
	}
	return f
}

// average returns the mean of each entry of one of a record's maps. A year that
// has no entry counts as 0 if absentIsZero, and else does not count.
func (r record) average(years []string, usual map[string]float64, absentIsZero bool, of func(domain.YearData) map[string]float64) map[string]float64 {
	byName := map[string]map[string]float64{}
	for year, data := range *r.byYear {
		for name, v := range of(data) {
			if byName[name] == nil {
				byName[name] = map[string]float64{}
			}
			byName[name][year] = v
		}
	}
	means := map[string]float64{}
	maps.Copy(means, usual)
	for name, byYear := range byName {
		v, has := usual[name]
		means[name] = meanOver(years, byYear, domain.Optional{Value: v, Set: has || absentIsZero})
	}
	return means
}

// meanOver returns the mean of the years' figures. One that has none has the usual, if that is set.
func meanOver(years []string, byYear map[string]float64, usual domain.Optional) float64 {
	var figures []float64
	for _, year := range years {
		if v, own := byYear[year]; own {
			figures = append(figures, v)
		} else if usual.Set {
			figures = append(figures, usual.Value)
		}
	}
	return stat.Mean(figures, nil)
}

// level gives each day of a daily record the mean of that day over all its years.
func level(from string, days []float64) {
	first, err := time.Parse(time.DateOnly, from)
	if err != nil {
		return
	}
	var sums, counts [calendar.Days]float64
	for d, v := range days {
		day := calendar.Of(first.AddDate(0, 0, d))
		sums[day], counts[day] = sums[day]+v, counts[day]+1
	}
	for d := range days {
		day := calendar.Of(first.AddDate(0, 0, d))
		days[d] = sums[day] / counts[day]
	}
}
