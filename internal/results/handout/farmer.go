package handout

import (
	"math"
	"slices"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/advice"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/library"
	"github.com/tanim-planner/tanim/internal/words"
)

// farmer words the page of a farm, or of one member.
type farmer struct {
	words.Language
	*advice.Advice
	member int
}

// poster returns the page. The plan is the one that was asked for, with any hope that it has.
func (p farmer) poster(name string, plan *domain.Plan, options Options) poster {
	return poster{notes: p.Say("Your notes"), bands: [][]topic{
		{p.opening(name, plan, options)},
		{p.planting()},
		{p.harvest()},
		{p.cash(), p.hiring(), p.watering(), p.others()},
		{p.year()},
	}}
}

func (p farmer) money(v float64) string { return p.About(v, p.Farm.Units.Money) }

func (p farmer) list(names []string) string { return p.List(names, len(names)) }

// totals reports whether the page is that of a whole cooperative.
func (p farmer) totals() bool { return p.member == account.Whole && len(p.Farm.Members) > 0 }

// work writes labor in whole days, and at least one.
func (p farmer) work(amount float64) string {
	days, known := advice.Days(amount, p.Farm.Units.Labor)
	if !known {
		return p.About(amount, p.Farm.Units.Labor)
	}
	return p.Count(max(int(math.Round(days)), 1), "{n} day of work|{n} days of work")
}

// dated names a period or a supply by its month, if it has just that, so that it is in the page's language.
func (p farmer) dated(name string, dates domain.Dates) string {
	first, known := calendar.Parse(dates[0])
	last, _ := calendar.Parse(dates[1])
	if from := first.In(1); known && from.Day() == 1 && last == calendar.Of(from.AddDate(0, 1, -1)) {
		return p.Month(from.Month())
	}
	return name
}

// crop names a crop in the page's language, if the library knows it.
func (p farmer) crop(name string) string { return library.NameIn(p.Language, name) }

// cropAndOwn adds the farm's own name to that, for an officer who does not read the language.
func (p farmer) cropAndOwn(name string) string {
	if said := p.crop(name); said != name {
		return p.Heading(said, name)
	}
	return name
}

func (p farmer) period(i int) string {
	return p.dated(p.partOfYear(p.Farm.Labor[i].Name), p.Farm.Labor[i].Dates)
}

// partOfYear puts a month or a third of one in the page's language, if it is named as a new farm's calendar names it.
func (p farmer) partOfYear(name string) string {
	parts := func(l words.Language, m time.Month) []string {
		return append(l.Thirds(l.ShortMonth(m)), l.ShortMonth(m), l.Month(m))
	}
	for m := time.January; m <= time.December; m++ {
		for _, from := range []words.Language{words.Own, words.English} {
			if k := slices.Index(parts(from, m), name); k >= 0 {
				return parts(p.Language, m)[k]
			}
		}
	}
	return name
}

func (p farmer) opening(name string, plan *domain.Plan, options Options) topic {
	f, about := p.Farm, p.Say("Your crop plan.")
	switch {
	case p.totals():
		about = p.Count(len(f.Members), "The crop plan of {n} member.|The crop plan of all {n} members together.")
	case p.member != account.Whole:
		name, about = f.Members[p.member].Name, p.Say("Your part in the plan of {farm}.", words.With{"farm": name})
		if f.Name == "" {
			about = p.Say("Your part in the plan of the cooperative.")
		}
	}
	if !options.Date.IsZero() {
		about = p.Join(about, p.Say("Made on {date}.", words.With{"date": p.Date(options.Date)}))
	}
	var warnings []string
	if len(plan.Broken) > 0 {
		warnings = append(warnings, p.Say("This plan cannot be carried out as it stands. Ask your adviser to change it."))
	}
	if len(f.Members) == 0 {
		warnings = append(warnings, explain.Broken(plan)...)
	}
	if hoped := p.money(account.Book{Plan: plan}.Usage(p.member).Net); hoped != p.money(p.Usage(p.member).Net) && plan.Request.Gamma.Value < 1 {
		warnings = append(warnings, p.Say("This plan takes a chance. If all goes as hoped, it brings {amount} a year. The figures below do not count on that.", words.With{"amount": hoped}))
	}
	return topic{pieces: []piece{paragraph(name, 1.9, true), sentence(about), headline(options.Note), func(f format) []strip {
		return warning(f.style(1), p.Join(warnings...), f.span)
	}}}
}

func (p farmer) harvest() topic {
	t, outlook := topic{heading: p.Say("The harvest to keep and to sell")}, p.Outlook(p.member)
	header := []string{"", p.Say("Harvest##the amount harvested"), p.Say("In a bad year"), p.Say("Keep##of the harvest, for the household"),
		p.Say("Use on the farm"), p.Say("Buy"), p.Say("Sell"), p.Say("Sells for")}
	if outlook.Dry {
		header[2] = p.Say("In a dry year")
	}
	var rows [][]string
	var varies, divided bool
	for _, h := range p.Harvests(p.member) {
		amount := func(v float64) string {
			if v <= 0 {
				return ""
			}
			return p.About(v, h.Unit)
		}
		row := []string{p.crop(h.Name), p.About(h.Amount, h.Unit), p.About(h.Poor, h.Unit), amount(h.Keep), amount(h.Use), amount(h.Buy), amount(h.Sell), ""}
		if h.Price > 0 && h.Unit == "" {
			row[0] = p.Say("{crop}, at {price} a unit", words.With{"crop": row[0], "price": p.Amount(h.Price, p.Farm.Units.Money)})
		}
		if h.Money > 0 {
			row[7] = p.money(h.Money)
		}
		if h.Amount <= 0 {
			row[1], row[2] = "", ""
		}
		for _, c := range []int{3, 4, 6} {
			if row[c] == row[1] && row[c] != "" {
				row[c] = p.Say("all##of the harvest")
			}
		}
		rows, varies, divided = append(rows, row), varies || row[1] != row[2], divided || h.Keep > 0
	}
	for i := 0; !varies && i < len(rows); i++ {
		rows[i][2] = ""
	}
	if !divided {
		t.heading = p.Say("The harvest")
	}
	if len(rows) > 0 {
		t.pieces = []piece{tabulated(header, rows), footnote(p.Say("The amounts are for an average year."))}
	}
	return t
}
