package addition

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

func loan(q *Form, f *domain.Farm) {
	if !q.needs(len(f.Labor) > 0, noCalendar) {
		return
	}
	const months = 12
	periods, money, cash := float64(len(f.Labor)), f.Units.Money, f.Cash
	times := func(v domain.Optional, by float64) string {
		return plain(domain.Optional{Value: words.Round(v.Value*by, 5), Set: v.Set})
	}
	q.Preface = words.Say("Cash is followed from {first} to {last}.", words.With{"first": f.Labor[0].Name, "last": f.Labor[len(f.Labor)-1].Name})
	cash.Start = domain.Some(q.number(ask{label: "Cash at the start", help: "The money at hand when the farm's year begins.", unit: money, proposed: plain(cash.Start)}))
	cash.Spending = q.optional(ask{label: "Household spending in a month", help: "What the farm's cash must cover.", unit: money, proposed: times(cash.Spending, periods/months)})
	cash.Spending.Value = neat(cash.Spending.Value * months / periods)
	cash.BorrowMax, cash.Interest = q.optional(ask{label: "Most that can be borrowed", help: "Leave it blank if there is no loan.", unit: money, proposed: plain(cash.BorrowMax)}), domain.Optional{}
	if cash.BorrowMax.Value > 0 {
		rate := q.percent(ask{label: "Interest##the rate", help: "Such as 18.", proposed: times(f.Cash.Interest, 100*periods)})
		cash.Interest = domain.Some(neat(rate * q.timesAYear("That interest is for", aYear) / periods))
		q.say("Each period costs {rate} of what is owed, and the plan borrows only what it needs.", words.With{"rate": words.Say("{number}%", words.With{"number": words.Number(100 * cash.Interest.Value)})})
	}
	f.Cash, q.Place = cash, domain.Place{Section: domain.InCrops, Field: "paid"}
	edit.ProposeTimes(f)
	if slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return c.Growing.IsZero() }) || len(f.Crops) == 0 {
		q.say("Each crop is paid for in its first period of work, and sold in its last.")
	}
	if edit.Grows(f) {
		q.say("A crop with sowing dates is paid for at sowing, and sold at harvest.")
	}
	q.sayOfCrops(f)
	q.sayIfShared(f)
}

// sayOfCrops names the crops whose cash needs a second look.
func (q *Form) sayOfCrops(f *domain.Farm) {
	var costless, early []string
	periods := edit.Names(f, domain.InLabor)
	for j, c := range f.Crops {
		if !c.Cost.Set {
			if costless = append(costless, c.Name); len(costless) == 1 {
				q.Place = domain.Place{Section: domain.InCrops, Row: j, Field: "paid"}
			}
		}
		if c.Sold != "" && slices.Index(periods, c.Sold) < slices.Index(periods, c.Paid) {
			early = append(early, c.Name)
		}
	}
	if len(costless) > 0 {
		q.say("Next, enter what it costs to plant {crops}.", words.With{"crops": words.List(costless, 3)})
	}
	if len(early) > 0 {
		q.say("The work on {crops} runs past the end of the calendar, so the money from the year before is counted.", words.With{"crops": words.List(early, 3)})
	}
}

func fixedCost(q *Form, f *domain.Farm) {
	cost := q.positive(ask{label: "Fixed cost", help: "Such as tax, or the rent of land that the farm always has.", unit: f.Units.Money, proposed: plain(f.FixedCost)})
	f.FixedCost, q.Place = domain.Some(neat(cost*q.timesAYear("That is for", aYear))), domain.Place{Field: "fixed_cost"}
	q.say("{cost} a year comes off the profit of every plan.", words.With{"cost": words.Amount(f.FixedCost.Value, f.Units.Money)})
	if len(f.Members) > 0 {
		q.say("It is for the whole cooperative.")
	}
}
