package handout

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/advice"
	"github.com/tanim-planner/tanim/internal/words"
)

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
