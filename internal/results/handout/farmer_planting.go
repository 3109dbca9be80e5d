package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/advice"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

// planting is the calendar: by months if anything is sown by date, and else by the farm's periods or seasons.
func (p farmer) planting() topic {
	f, t := p.Farm, topic{heading: p.Say("What to plant")}
	table := timetable{rows: p.sown()}
	dated := len(table.rows) > 0
	switch {
	case dated:
		table.slots, table.dates = p.months(), p.Say("Sowing to harvest")
	case len(f.Labor) > 1:
		for i := range f.Labor {
			table.slots = append(table.slots, slot{p.partOfYear(f.Labor[i].Name), float64(i) / float64(len(f.Labor))})
		}
	case len(f.Land) > 1:
		for i := range f.Land {
			table.slots = append(table.slots, slot{f.Land[i].Name, float64(i) / float64(len(f.Land))})
		}
	}
	var plain []planted
	for j, area := range p.Usage(p.member).Areas {
		if area > 0 && f.Crops[j].Growing.IsZero() {
			plain = append(plain, p.plain(j, dated))
		}
	}
	slices.SortStableFunc(plain, func(a, b planted) int { return slices.Compare(a.starts(), b.starts()) })
	if table.rows = append(table.rows, plain...); len(table.rows) == 0 {
		t.pieces = []piece{sentence(p.Say("Nothing is planted in this plan."))}
		return t
	}
	if t.pieces = []piece{table.set}; dated {
		t.pieces = append(t.pieces, footnote(p.Count(account.Preparing,
			"Get each plot ready {n} day before sowing. The plan allows for drought, but not for floods or pests.|"+
				"Get each plot ready in the {n} days before sowing. The plan allows for drought, but not for floods or pests.")))
	}
	return t
}

func (row planted) starts() []float64 {
	if len(row.bars) == 0 {
		return nil
	}
	return row.bars[0][:]
}

// place returns how far through the farm's year a day begins.
func (p farmer) place(day calendar.Day) float64 {
	return float64(day.Since(account.YearStart(p.Farm))) / calendar.Days
}

func (p farmer) months() (slots []slot) {
	const leastNamed = 20 // days of a month that the year's ends cut
	for d := range calendar.Days {
		day := account.YearStart(p.Farm).Plus(d)
		if date := day.In(1); date.Day() == 1 || d == 0 {
			slots = append(slots, slot{from: p.place(day)})
			if d+leastNamed <= calendar.Days && date.AddDate(0, 0, leastNamed-1).Month() == date.Month() {
				slots[len(slots)-1].name = p.ShortMonth(date.Month())
			}
		}
	}
	return slots
}

func (p farmer) sown() (rows []planted) {
	for _, sowing := range p.Calendar(p.member) {
		with := words.With{"sown": account.DayName(p.Language, sowing.Day), "harvest": account.DayName(p.Language, sowing.Harvest())}
		row := planted{
			crop: p.cropAndOwn(p.Farm.Crops[sowing.Crop].Name), land: p.land(sowing.Area),
			when: p.Say("Sow {sown}, irrigate, harvest by {harvest}", with), briefly: p.Say("{sown} to {harvest}, irrigate", with),
			bars: wrapped(p.place(sowing.Day), p.place(sowing.Day)+float64(sowing.Days)/calendar.Days),
		}
		if row.hatched = sowing.Watering == domain.Rainfed; row.hatched {
			row.when, row.briefly = p.Say("Sow {sown}, rain only, harvest by {harvest}", with), p.Say("{sown} to {harvest}, rain only", with)
		}
		row.when, row.briefly = p.on(sowing.Crop, row.when), p.on(sowing.Crop, row.briefly)
		rows = append(rows, row)
	}
	return rows
}

// plain returns the row of a crop that has no sowing date. Its bar is its work or, without periods, the land that it holds.
func (p farmer) plain(j int, dated bool) planted {
	f := p.Farm
	row := planted{crop: p.cropAndOwn(f.Crops[j].Name), land: p.land(p.Usage(p.member).Areas[j])}
	busy, works := advice.Busy(f, &p.Items[j])
	if works && len(f.Labor) > 1 {
		with := words.With{"first": p.period(busy.First), "last": p.period(busy.Last)}
		row.when, row.briefly = p.Say("Work from {first} to {last}", with), p.Say("{first} to {last}##two times of the year", with)
		if busy.First == busy.Last {
			row.when, row.briefly = p.Say("Work in {first}", with), with["first"]
		}
		n := len(f.Labor)
		first, hasFirst := calendar.Parse(f.Labor[busy.First].Dates[0])
		last, hasLast := calendar.Parse(f.Labor[busy.Last].Dates[1])
		if !dated {
			row.bars = wrapped(float64(busy.First)/float64(n), float64(busy.First+(busy.Last-busy.First+n)%n+1)/float64(n))
		} else if hasFirst && hasLast {
			row.bars = wrapped(p.place(first), p.place(first)+float64(last.Since(first)+1)/calendar.Days)
		}
	}
	for i, land := range f.Land {
		if n := float64(len(f.Land)); !dated && len(f.Labor) < 2 && f.Crops[j].Land[land.Name] > 0 {
			row.bars = append(row.bars, [2]float64{float64(i) / n, float64(i+1) / n})
		}
	}
	row.when, row.briefly = p.on(j, row.when), p.on(j, row.briefly)
	return row
}

// on puts before a text the seasons or fields that crop j takes, unless that is all of them or they are its periods over again.
func (p farmer) on(j int, when string) string {
	var rows []string
	for _, land := range p.Farm.Land {
		if p.Farm.Crops[j].Land[land.Name] > 0 && (when == "" || !slices.ContainsFunc(p.Farm.Labor, func(period domain.Period) bool { return period.Name == land.Name })) {
			rows = append(rows, land.Name)
		}
	}
	switch {
	case len(rows) == 0 || len(rows) == len(p.Farm.Land):
		return when
	case when == "":
		return p.list(rows)
	}
	return p.Say("{subject}: {detail}", words.With{"subject": p.list(rows), "detail": when})
}

// land writes an area, with the sides of a plot unless it is the total of many members' plots.
func (p farmer) land(area float64) string {
	plot, size := advice.PlotOf(area, p.Farm.Units.Area), p.Area(area, p.Farm.Units.Area)
	if plot.SquareMetres > 0 {
		size = p.Say("{figure} m²", words.With{"figure": p.Number(plot.SquareMetres)})
	}
	if plot.Width == 0 || p.totals() {
		return size
	}
	return p.Say("{area}, about {width} × {length} m", words.With{"area": size, "width": p.Number(plot.Width), "length": p.Number(plot.Length)})
}
