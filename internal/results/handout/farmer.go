package handout

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/advice"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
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

func (p farmer) period(i int) string { return p.dated(p.Farm.Labor[i].Name, p.Farm.Labor[i].Dates) }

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
		warnings = append(warnings, explain.Broken(p.Language, f, plan)...)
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
		row := []string{h.Name, p.About(h.Amount, h.Unit), p.About(h.Poor, h.Unit), amount(h.Keep), amount(h.Use), amount(h.Buy), amount(h.Sell), ""}
		if h.Price > 0 {
			row[0] = p.Say("{crop}, at {price} a unit", words.With{"crop": h.Name, "price": p.Amount(h.Price, p.Farm.Units.Money)})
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

func (p farmer) cash() topic {
	t, money := topic{heading: p.Say("The money you need")}, p.Money(p.member)
	say := func(m words.Message, with ...words.With) { t.pieces = append(t.pieces, sentence(p.Say(m, with...))) }
	if money.Needed > 0 {
		t.pieces = append(t.pieces, headline(p.Say("You need {amount} by the end of {period}. You start with {start}.", words.With{
			"amount": p.money(money.Needed), "period": p.period(money.Tightest), "start": p.Amount(money.Start, p.Farm.Units.Money),
		})))
	}
	var rows [][]string
	for _, step := range money.Steps {
		row := []string{p.period(step.Period), p.Amount(step.Amount, p.Farm.Units.Money), ""}
		if step.Amount < 0 {
			row[1], row[2] = "", p.Amount(-step.Amount, p.Farm.Units.Money)
		}
		rows = append(rows, row)
	}
	if len(rows) > 0 {
		t.pieces = append(t.pieces, tabulated([]string{"", p.Say("Borrow"), p.Say("Repay")}, rows))
	} else if money.Followed {
		say("You do not need to borrow.")
	}
	if money.Owed > 0 {
		t.pieces = append(t.pieces, headline(p.Say("You still owe {amount} at the end of the year.", words.With{"amount": p.Amount(money.Owed, p.Farm.Units.Money)})))
	}
	if len(rows) > 0 && money.Interest > 0 {
		say("Interest comes to {amount}.", words.With{"amount": p.money(money.Interest)})
	}
	if money.Costs > 0 {
		say("Seed, wages and the like cost {amount} in the year.", words.With{"amount": p.money(money.Costs)})
	}
	if money.Buying > 0 {
		say("Buying what you lack costs {amount}.##food or feed", words.With{"amount": p.money(money.Buying)})
	}
	if money.Fixed > 0 {
		say("Set aside {amount} for fixed costs.", words.With{"amount": p.money(money.Fixed)})
	}
	return t
}

func (p farmer) hiring() topic {
	t, labor := topic{heading: p.Say("When to hire")}, account.Labor(p.Farm, p.Usage(p.member))
	var rows [][]string
	for _, hire := range p.Hires(p.member) {
		rows = append(rows, []string{p.period(hire.Period), p.work(hire.Work), ""})
		if hire.Wages > 0 {
			rows[len(rows)-1][2] = p.money(hire.Wages)
		}
	}
	switch {
	case len(rows) > 0:
		t.pieces = []piece{tabulated(nil, rows)}
	case len(labor.Needed) == 0 || slices.Max(labor.Needed) <= 0 || len(p.Plan.Broken) > 0:
		return t
	default:
		t.pieces = []piece{sentence(p.Say("You do not need to hire."))}
		if peak := slices.Index(labor.Needed, slices.Max(labor.Needed)); len(labor.Needed) > 1 && p.Farm.Units.Labor != "" {
			t.pieces = append(t.pieces, sentence(p.Say("The busiest time is {period}, with {work}.", words.With{"period": p.period(peak), "work": p.work(labor.Needed[peak])})))
		}
		return t
	}
	if _, known := advice.Days(1, p.Farm.Units.Labor); known {
		t.pieces = append(t.pieces, footnote(p.Say("A day of work is one person for one day.")))
	}
	return t
}

// others lists the activities.
func (p farmer) others() topic {
	t, amounts := topic{heading: p.Say("Besides the crops")}, account.Amounts(p.Usage(p.member))
	var rows [][]string
	for j, it := range p.Items {
		switch {
		case !it.Activity || amounts[j] <= 0:
		case it.Unit == p.Farm.Units.Area:
			rows = append(rows, []string{it.Name, p.land(amounts[j])})
		default:
			rows = append(rows, []string{it.Name, p.Area(amounts[j], it.Unit)})
		}
	}
	if len(rows) > 0 {
		t.pieces = []piece{tabulated(nil, rows)}
	}
	for k, a := range p.Farm.Activities {
		if amount := p.Usage(p.member).Activities[k]; a.Whole && math.Abs(amount-math.Round(amount)) > 1e-3 {
			t.pieces = append(t.pieces, footnote(p.Say("Agree on a whole number for {activity} with your adviser.", words.With{"activity": a.Name})))
		}
	}
	return t
}

func (p farmer) watering() topic {
	f, queues := p.Farm, p.Queues(p.member)
	t := topic{heading: p.Say("When water is short")}
	for _, q := range queues {
		var crops, supplies []string
		for _, j := range q.Items {
			crops = append(crops, p.Items[j].Name)
		}
		for _, i := range q.Supplies {
			supplies = append(supplies, p.dated(f.Supplies[i].Name, f.Supplies[i].Dates))
		}
		with := words.With{"supplies": p.Either(supplies), "months": p.list(supplies), "first": supplies[0], "last": supplies[len(supplies)-1]}
		lead := words.Message("If {supplies} runs short, give it in this order:")
		byMonth := !slices.ContainsFunc(q.Supplies, func(i int) bool { return p.dated("", f.Supplies[i].Dates) == "" })
		switch {
		case !advice.IsWater(f.Supplies[q.Supplies[0]]):
			t.heading = p.Say("When there is too little")
		case byMonth && len(supplies) > 2 && inARow(f, q.Supplies):
			lead = "From {first} to {last}, water in this order:"
		case byMonth:
			lead = "In {months}, water in this order:"
		case len(queues) == 1:
			lead = "Water in this order:"
		}
		t.pieces = append(t.pieces, sentence(p.Say(lead, with)), p.inTurn(crops))
	}
	if len(queues) > 0 {
		t.pieces = append(t.pieces, footnote(p.Say("Give each crop all that it needs before the next gets any.")))
	}
	var shares []string
	for i, need := range p.Supplies(p.member).Needed {
		if s := f.Supplies[i]; p.member != account.Whole && need > 0 {
			shares = append(shares, p.Say("{name} ({amount})", words.With{"name": p.dated(s.Name, s.Dates), "amount": p.About(need, s.Unit)}))
		}
	}
	if len(shares) > 0 && len(queues) == 0 {
		t.heading = p.Say("What the members share")
	}
	if len(shares) > 0 {
		t.pieces = append(t.pieces, footnote(p.Say("Your share in an average year: {list}.##of the water or other supplies that members draw on", words.With{"list": p.list(shares)})))
	}
	return t
}

// inARow reports whether each of some dated supplies begins as the one before ends.
func inARow(f *domain.Farm, supplies []int) bool {
	for k := 1; k < len(supplies); k++ {
		end, _ := calendar.Parse(f.Supplies[supplies[k-1]].Dates[1])
		if start, _ := calendar.Parse(f.Supplies[supplies[k]].Dates[0]); start != end.Plus(1) {
			return false
		}
	}
	return true
}

// inTurn numbers names, and runs them on.
func (p farmer) inTurn(names []string) piece {
	numbered := make([]string, len(names))
	for i, name := range names {
		numbered[i] = p.Say("{number}. {name}##in a numbered list", words.With{"number": p.Whole(i + 1), "name": name})
	}
	return flowing(numbered)
}

func (p farmer) year() topic {
	o, t := p.Outlook(p.member), topic{heading: p.Say("What the year brings")}
	result := func(label words.Message, profit float64, remark string) figure {
		if profit < 0 {
			return figure{p.Say(label), p.Say("{amount} lost", words.With{"amount": p.money(-profit)}), remark}
		}
		return figure{p.Say(label), p.money(profit), remark}
	}
	all := []figure{result("An ordinary year", o.Ordinary, "")}
	often := p.Chance(o.Share)
	if n := math.Round(1 / o.Share); n > 1 && math.Abs(n*o.Share-1) < 0.01 && o.Share >= words.Rarest {
		often = p.Say("about 1 year in {years}", words.With{"years": p.Number(n)})
	}
	if o.Share > 0 && o.Dry {
		all = append(all, result("A dry year", o.Poor, often))
	} else if o.Share > 0 {
		all = append(all, result("A bad year", o.Poor, often))
	}
	notes := []string{p.Say("This is what is left after costs.")}
	if slices.ContainsFunc(p.Farm.Products, func(product domain.Product) bool { return product.Need.Value > 0 }) {
		notes = append(notes, p.Say("What you keep for home use comes on top."))
	}
	if average := result("", o.Mean, ""); average.value != all[0].value && o.Mean >= 0 {
		notes = append(notes, p.Say("Over many years, expect {amount} a year.", words.With{"amount": average.value}))
	} else if average.value != all[0].value {
		notes = append(notes, p.Say("Over many years, expect to lose {amount} a year.", words.With{"amount": p.money(-o.Mean)}))
	}
	for i, risk := range p.Plan.Supplies {
		if explain.Unheeded(p.Language, p.Farm, p.Plan, i) != "" {
			notes = append(notes, p.Say("{supply} runs short {often}. The figures do not allow for that.", words.With{"supply": p.Farm.Supplies[i].Name, "often": p.Chance(risk.ShortProbability)}))
		}
	}
	if gain, known := p.gain(); known {
		all = append(all, gain)
	}
	t.pieces = []piece{func(f format) []strip { return figures(f.style(1), f.span, all) }, footnote(p.Join(notes...))}
	return t
}

func (p farmer) gain() (figure, bool) {
	const trifle = 5e-4
	profit, work, known := p.Gain(p.member)
	gain := figure{label: p.Say("Against what you plant today"), value: p.Say("the same##profit"), remark: p.Say("a year, on average")}
	if with := (words.With{"amount": p.money(math.Abs(profit))}); math.Abs(profit) <= trifle*math.Abs(p.Usage(p.member).Net) {
		gain.remark = ""
	} else if profit > 0 {
		gain.value = p.Say("{amount} more##profit", with)
	} else {
		gain.value = p.Say("{amount} less##profit", with)
	}
	if days, inDays := advice.Days(work, p.Farm.Units.Labor); inDays && days >= 0.5 {
		gain.remark = p.Count(int(math.Round(days)), "on average, for {n} more day of work|on average, for {n} more days of work")
	} else if inDays && days <= -0.5 {
		gain.remark = p.Count(int(math.Round(-days)), "on average, with {n} day less work|on average, with {n} days less work")
	}
	return gain, known
}
