package report

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
)

// ExpectedNote says how to read [ExpectedColumns] and [NeedColumns].
const ExpectedNote words.Message = "Shortages are counted. An ordinary year is each crop's middle one, and a dry year the average of those in which the farm loses most. " +
	"A harvest without a unit is in that of the crop's yield."

func hasSowings(r Results) bool { return hasPlan(r) && len(r.Plan.Sowings) > 0 }

// naming returns the columns that tell plantings apart.
func naming(l words.Language, f *domain.Farm, all []account.Planting) []Column {
	return []Column{
		{Name: l.Say("Crop"), Texts: each(all, func(p account.Planting) string { return f.Crops[p.Crop].Name })},
		{Name: l.Say("Sow on"), Texts: each(all, func(p account.Planting) string { return account.DayName(l, p.Day) })},
		{Name: l.Say("Watering"), Texts: each(all, func(p account.Planting) string { return p.Way(l) })},
	}
}

// CalendarColumns has a row for each planting of member m, or of the whole.
func CalendarColumns(l words.Language, b account.Book, m int) []Column {
	all := b.Calendar(m)
	return append(naming(l, b.Farm, all),
		Column{Name: l.Say("Harvest by"), Texts: each(all, func(p account.Planting) string { return account.DayName(l, p.Harvest()) })},
		Column{Name: l.Say("Area"), Unit: b.Farm.Units.Area, Figures: each(all, func(p account.Planting) float64 { return p.Area })})
}

// ExpectedColumns has a row for each growing crop that is planted, with the harvest to expect.
func ExpectedColumns(l words.Language, b account.Book) []Column {
	crops := b.Drought().Crops
	units := each(crops, func(r account.Reaping) string { return r.Unit })
	amount := func(name words.Message, share func(account.Expected) float64) Column {
		return Column{Name: l.Say(name), Units: units, Figures: each(crops, func(r account.Reaping) float64 { return words.Round(r.Full*share(r.Share), 4) })}
	}
	return []Column{
		{Name: l.Say("Crop"), Texts: each(crops, func(r account.Reaping) string { return b.Farm.Crops[r.Crop].Name })},
		amount("Full harvest", func(account.Expected) float64 { return 1 }),
		amount("On average", func(e account.Expected) float64 { return e.Mean }),
		amount("Ordinary year", func(e account.Expected) float64 { return e.Ordinary }),
		amount("Dry year", func(e account.Expected) float64 { return e.Dry }),
	}
}

// NeedColumns has a row for each supply with dates: what is needed, and what is at hand.
func NeedColumns(l words.Language, b account.Book) []Column {
	all := b.Water()
	units := each(all, func(w account.Watering) string { return b.Farm.Supplies[w.Supply].Unit })
	amount := func(name words.Message, of func(account.Watering) float64) Column {
		return Column{Name: l.Say(name), Units: units, Figures: each(all, func(w account.Watering) float64 {
			const nothing = 1e-4 // of the need: a normal amount always lacks a little
			if v := of(w); v > nothing*max(w.Needed.Dry, w.AtHand.Mean) {
				return words.Round(v, 4)
			}
			return 0
		})}
	}
	return []Column{
		{Name: l.Say("Supply"), Texts: each(all, func(w account.Watering) string { return b.Farm.Supplies[w.Supply].Name })},
		amount("Needed", func(w account.Watering) float64 { return w.Needed.Mean }),
		amount("At hand", func(w account.Watering) float64 { return w.AtHand.Mean }),
		amount("Dry year: needed", func(w account.Watering) float64 { return w.Needed.Dry }),
		amount("Dry year: at hand", func(w account.Watering) float64 { return w.AtHand.Dry }),
		amount("Dry year: short", func(w account.Watering) float64 { return w.Short.Dry }),
	}
}

// SowingColumns has a row for each sowing, planted or not, with what one unit of its area earns, and needs in each period.
func SowingColumns(l words.Language, b account.Book) []Column {
	f, all := b.Farm, b.Sowings(account.Whole)
	figure := func(name, unit string, of func(account.Planting) float64) Column {
		return Column{Name: name, Unit: unit, Figures: each(all, of)}
	}
	columns := []Column{figure(l.Say("Profit"), f.Units.Money, func(p account.Planting) float64 { return p.Unit.Worth(f) })}
	for _, period := range f.Labor {
		columns = append(columns, figure(l.Say("Labor in {period}", words.With{"period": period.Name}), f.Units.Labor, func(p account.Planting) float64 { return p.Unit.Labor[period.Name] }))
	}
	for _, period := range f.Labor {
		columns = append(columns, figure(l.Say("Cash in {period}", words.With{"period": period.Name}), f.Units.Money, func(p account.Planting) float64 {
			return p.Figures.Cash[period.Name] + f.Crops[p.Crop].Cash[period.Name]
		}))
	}
	return append(naming(l, f, all), withoutZeros(columns...)...)
}

// SowingYearColumns has a row for each sowing in each year, with its yield and, for one unit of area, its need and its loss by each unit short.
func SowingYearColumns(l words.Language, b account.Book) []Column {
	f, years := b.Farm, b.Farm.HistoryYears()
	var rows []account.Planting
	year, share := Column{Name: l.Say("Year")}, Column{Name: l.Say("Part of the full yield"), Unit: "%"}
	needs, losses := make([]Column, len(f.Supplies)), make([]Column, len(f.Supplies))
	for i, s := range f.Supplies {
		needs[i] = Column{Name: s.Name, Unit: s.Unit}
		losses[i] = Column{Name: l.Say("Loss per unit short of {supply}", words.With{"supply": s.Name}), Unit: f.Units.Money}
	}
	for _, p := range b.Sowings(account.Whole) {
		for y, name := range years {
			rows, year.Texts, share.Figures = append(rows, p), append(year.Texts, name), append(share.Figures, 100*p.Shares[y])
			for i, s := range f.Supplies {
				data := p.Figures.ByYear[name]
				needs[i].Figures, losses[i].Figures = append(needs[i].Figures, data.Supplies[s.Name]), append(losses[i].Figures, data.ShortCost[s.Name])
			}
		}
	}
	return slices.Concat(naming(l, f, rows), []Column{year, share}, withoutZeros(needs...), withoutZeros(losses...))
}

// PerAreaNote says how to read [SowingColumns] and [SowingYearColumns].
func PerAreaNote(l words.Language, f *domain.Farm) string {
	return l.Say("For one {unit} of each sowing, planted or not, if its water does not run short. Profit counts products at their price.", words.With{"unit": l.PerArea(f.Units.Area)})
}

func (r Results) calendar() Table {
	return r.tableOf(CalendarColumns(r.Language, r.book(), account.Whole), explain.Unseen(r.Language, r.Farm))
}

func (r Results) memberCalendar() Table {
	return r.ofEachMember(CalendarColumns, explain.Unseen(r.Language, r.Farm))
}

func (r Results) expected() Table {
	return r.tableOf(ExpectedColumns(r.Language, r.book()), r.Say(ExpectedNote))
}

func (r Results) needs() Table { return r.tableOf(NeedColumns(r.Language, r.book())) }

func (r Results) sowings() Table {
	return r.tableOf(SowingColumns(r.Language, r.book()), PerAreaNote(r.Language, r.Farm))
}

func (r Results) sowingYears() Table {
	return r.tableOf(SowingYearColumns(r.Language, r.book()), PerAreaNote(r.Language, r.Farm))
}

// Earnings returns the short table that leads from each crop's earnings to the profit.
func (r Results) Earnings() Table {
	return r.tableOf(ProfitColumns(r.Language, r.book(), account.Whole))
}
