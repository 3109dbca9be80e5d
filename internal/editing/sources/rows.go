package sources

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

// rows are those of a farm that its sources stand behind.
type rows struct {
	supplies   []domain.Supply
	stores     []domain.Store
	activities []domain.Activity
}

// digits is how many a made figure keeps.
const digits = 6

// derive makes the rows. A month's supply keeps the name, the costs and the shapes that the farm gave it.
func derive(f *domain.Farm, unit string) (made rows) {
	if len(f.Sources) == 0 {
		return made
	}
	s := newSite(f)
	factor, _ := perCubicMeter(unit)
	amount := func(v float64) float64 { return words.Round(v*factor, digits) }
	var names []string
	months, planned := s.months(), f.HistoryYears()
	for _, m := range months {
		supply := supplyFor(f, m.Month)
		supply.Unit, supply.Record, supply.ByYear = unit, nil, nil
		supply.Below.Spread, supply.Above.Spread = amount(m.Spread), amount(m.Spread)
		values := make([]float64, len(m.years))
		for i, v := range m.years {
			values[i] = amount(v)
		}
		supply.Amount = domain.Amount{Family: domain.Normal, Mean: domain.Some(values[0]), SD: domain.Some(0)}
		if slices.Min(values) != slices.Max(values) {
			supply.Amount = domain.Amount{Family: domain.Discrete, Values: values}
			supply.ByYear = s.byYear(values, planned)
		}
		made.supplies, names = append(made.supplies, supply), append(names, supply.Name)
	}
	for _, source := range f.Sources {
		if source.Kind == Pond {
			made.stores = append(made.stores, domain.Store{
				Name: source.Name, Capacity: domain.Some(amount(source.Capacity.Value * s.count(source))), Loss: source.Loss, Supplies: slices.Clone(names),
			})
		}
		for k, m := range months {
			if source.Kind != Bought || len(daysOf(m.Month, source.Dates)) == 0 {
				continue
			}
			period := periodOf(f, m.Month)
			made.activities = append(made.activities, domain.Activity{
				Name: orderFor(f, source.Name, m.Month), Unit: unit, Cost: domain.Some(words.Round(source.Price.Value/factor, digits)),
				Max:      domain.Optional{Value: amount(source.Capacity.Value), Set: source.Capacity.Set},
				Supplies: map[string]float64{names[k]: -1}, Paid: period, Sold: period,
			})
		}
	}
	return made
}

// byYear names the amounts of the years that the farm is planned for.
func (s site) byYear(values []float64, planned []string) (amounts map[string]float64) {
	for i, y := range s.years {
		if name := strconv.Itoa(y.number); y.number != 0 && slices.Contains(planned, name) {
			if amounts == nil {
				amounts = map[string]float64{}
			}
			amounts[name] = values[i]
		}
	}
	return amounts
}

func perCubicMeter(unit string) (factor float64, known bool) {
	return units.Parse(Unit).To(units.Parse(unit))
}

func inMonth(l words.Language, name string, month time.Month) string {
	return l.Say("{water} in {month}", words.With{"water": name, "month": l.ShortMonth(month)})
}

// orderFor names a month's order of bought water. One that was named in another language keeps its name.
func orderFor(f *domain.Farm, source string, month time.Month) string {
	if len(f.Activities) > 0 {
		for _, l := range slices.Insert(words.Languages(), 0, words.OfData()) {
			name := inMonth(l, source, month)
			if slices.ContainsFunc(f.Activities, func(a domain.Activity) bool { return a.Name == name }) {
				return name
			}
		}
	}
	return inMonth(words.OfData(), source, month)
}

// supplyFor returns the farm's supply for just that month, or a new one.
func supplyFor(f *domain.Farm, month time.Month) domain.Supply {
	dates := Span(month, month)
	if i := slices.IndexFunc(f.Supplies, func(s domain.Supply) bool { return s.Dates == dates }); i >= 0 {
		return f.Supplies[i]
	}
	name := inMonth(words.OfData(), words.OfData().Say("Water"), month)
	if i := slices.IndexFunc(f.Supplies, func(s domain.Supply) bool { return s.Name == name }); i >= 0 {
		named := f.Supplies[i]
		named.Dates = dates
		return named
	}
	return domain.Supply{Name: name, Dates: dates}
}

// periodOf names the labor period that has the middle of a month, or else the first.
func periodOf(f *domain.Farm, month time.Month) (name string) {
	middle := calendar.Of(firstOf(month)).Plus(14)
	for _, p := range f.Labor {
		if name = cmp.Or(name, p.Name); p.Dates != (domain.Dates{}) && slices.Contains(daysOf(month, p.Dates), middle) {
			return p.Name
		}
	}
	return name
}

// Suit reports whether more water is best given to a farm as a source: it has some, or has weather and no supplies of its own.
func Suit(f *domain.Farm) bool {
	return len(f.Sources) > 0 || len(f.Supplies) == 0 && len(f.Weather.Rain) > 0
}

// Made reports whether the farm's sources stand behind one of its rows.
func Made(f *domain.Farm, section domain.Section, row int) bool {
	return owns(f.Sources, f, section, row)
}

func owns(all []domain.Source, f *domain.Farm, section domain.Section, row int) bool {
	return slices.ContainsFunc(all, func(s domain.Source) bool {
		switch section {
		case domain.InSupplies:
			return f.Supplies[row].Dates != domain.Dates{}
		case domain.InStores:
			return s.Kind == Pond && f.Stores[row].Name == s.Name
		default:
			a := &f.Activities[row]
			return s.Kind == Bought && strings.Contains(a.Name, s.Name) &&
				slices.ContainsFunc(f.Supplies, func(to domain.Supply) bool { return to.Dates != domain.Dates{} && a.Supplies[to.Name] < 0 })
		}
	})
}

func owned[Row any](all []domain.Source, f *domain.Farm, section domain.Section, list []Row) (own []Row) {
	for i, row := range list {
		if owns(all, f, section, i) {
			own = append(own, row)
		}
	}
	return own
}

// present returns the rows of a farm that some sources stand behind.
func present(all []domain.Source, f *domain.Farm) rows {
	return rows{owned(all, f, domain.InSupplies, f.Supplies), owned(all, f, domain.InStores, f.Stores), owned(all, f, domain.InActivities, f.Activities)}
}

// figures leaves out what the user may change freely, and what depends on the language.
func (r rows) figures() rows {
	r = rows{slices.Clone(r.supplies), slices.Clone(r.stores), slices.Clone(r.activities)}
	for i, s := range r.supplies {
		r.supplies[i] = domain.Supply{Amount: s.Amount, ByYear: s.ByYear, Dates: s.Dates, Below: domain.Side{Spread: s.Below.Spread}, Above: domain.Side{Spread: s.Above.Spread}}
	}
	slices.SortFunc(r.supplies, func(a, b domain.Supply) int { return cmp.Compare(a.Dates[0], b.Dates[0]) })
	for i := range r.activities {
		a := &r.activities[i]
		a.Name, a.Unit, a.Paid, a.Sold = "", "", "", ""
	}
	return r
}

func (r rows) same(other rows) bool { return reflect.DeepEqual(r.figures(), other.figures()) }

// unitOf returns the unit of the made supplies: one that was just chosen for any of them, or else the first's.
func unitOf(before, after *domain.Farm) string {
	unit := ""
	for i, s := range after.Supplies {
		if _, known := perCubicMeter(s.Unit); !known || s.Dates == (domain.Dates{}) {
			continue
		}
		if unit = cmp.Or(unit, s.Unit); len(before.Supplies) == len(after.Supplies) && before.Supplies[i].Unit != s.Unit {
			return s.Unit
		}
	}
	return cmp.Or(unit, Unit)
}

// InStep reports whether the farm's rows are as its sources make them, and so were not changed by hand.
func InStep(f *domain.Farm) bool {
	return len(f.Sources) == 0 || present(f.Sources, f).same(derive(f, unitOf(f, f)))
}

// Follow brings a farm that was just changed into step with its sources. It leaves
// alone rows that were changed by hand, in this edit or an earlier one.
func Follow(before, after *domain.Farm) {
	if len(before.Sources)+len(after.Sources) == 0 || !InStep(before) {
		return
	}
	if len(before.Sources)+len(before.Supplies) == 0 && len(after.Supplies) > 0 {
		return // they came with their rows, as from a data workbook
	}
	byHand := reflect.DeepEqual(before.Sources, after.Sources) && reflect.DeepEqual(before.Weather, after.Weather) && before.YearStarts == after.YearStarts &&
		!present(before.Sources, before).same(present(after.Sources, after))
	if !byHand {
		remake(before, after)
	}
}

// Remake makes the rows afresh, whatever was done to them.
func Remake(f *domain.Farm) { remake(f, f) }

func remake(before, f *domain.Farm) {
	all, unit := slices.Concat(before.Sources, f.Sources), unitOf(before, f)
	if factor, _ := units.Parse(unitOf(before, before)).To(units.Parse(unit)); factor != 1 && len(before.Sources) > 0 {
		for i := range f.Supplies {
			if owns(all, f, domain.InSupplies, i) { // for its costs, and the needs of plain crops
				inputs.Source{Input: inputs.Find("supplies", "unit"), Row: i}.Convert(f, factor)
			}
		}
	}
	made := derive(f, unit)
	// The activities go first, since they are known by their supplies.
	replace(all, f, domain.InActivities, &f.Activities, made.activities, func(a domain.Activity) string { return a.Name })
	replace(all, f, domain.InStores, &f.Stores, made.stores, func(s domain.Store) string { return s.Name })
	replace(all, f, domain.InSupplies, &f.Supplies, made.supplies, func(s domain.Supply) string { return s.Name })
}

// replace puts made rows in the places of a section's old ones, and removes those that are left over.
func replace[Row any](all []domain.Source, f *domain.Farm, section domain.Section, list *[]Row, made []Row, name func(Row) string) {
	var places, gone []int
	for i, row := range *list {
		if slices.ContainsFunc(made, func(m Row) bool { return name(m) == name(row) }) {
			places = append(places, i)
		} else if owns(all, f, section, i) {
			gone = append(gone, i)
		}
	}
	for k, row := range made {
		if k < len(places) {
			(*list)[places[k]] = row
		} else {
			*list = append(*list, row)
		}
	}
	if len(gone) > 0 {
		edit.Remove(f, section, gone...)
	}
}
