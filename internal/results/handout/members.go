package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/results/report"

	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/words"
)

// A slip is one page, so its charts give way to a long table of crops.
const (
	mostChartedCrops = 4
	calendarRoom     = 325 // for the calendar and all that follows it
)

func (h *handout) members() {
	if said := explain.Spread(h.Language, h.farm, h.plan); said != "" {
		h.section("How the members fare")
		h.charts(120, chart.Spread{Farm: h.farm, Plan: h.plan})
		h.paragraph(body, h.Join(said, explain.SharedCost(h.Language, h.farm, h.plan)))
	}
}

// slip sets one member's own page.
func (h *handout) slip(m int) {
	f, member, own := h.farm, h.farm.Members[m], h.plan.Members[m]
	h.section("")
	h.startPage()
	h.paragraph(title, fonts.Fit(title, member.Name, width))
	part := h.Say("Your part in the plan of the cooperative")
	if f.Name != "" {
		part = h.Say("Your part in the plan of {farm}", words.With{"farm": f.Name})
	}
	h.paragraph(body, fonts.Fit(body, part, width))
	h.figures(explain.MemberHeadline(h.Language, f, h.plan, m))
	if hope := explain.Hope(h.Language, f, h.plan); hope != "" {
		h.warning(h.Say("For the whole cooperative: {warning}", words.With{"warning": hope}))
	}
	h.section("Your crops")
	planted := slices.DeleteFunc(account.Amounts(own), func(amount float64) bool { return amount == 0 })
	if len(own.Sown) > 0 {
		h.columns(report.CalendarColumns(h.Language, h.book, m))
	} else if len(planted) <= mostChartedCrops && len(f.Products)+len(own.Cash) == 0 {
		h.charts(110, chart.AllocationOf(f, own, member))
	}
	h.ledger(m)
	h.section("Your harvest")
	h.harvest(m)
	h.section("Your cash")
	h.paragraph(body, h.Join(explain.Cash(h.Language, h.book, m)...))
	if said := explain.Workload(h.Language, f, own); said != "" {
		h.section("Your work")
		if h.y-bottom >= calendarRoom {
			h.charts(150, chart.Calendar{Farm: f, Usage: own})
		}
		h.paragraph(body, said)
	}
	h.section("Your share of the supplies")
	h.bullets(h.shares(m), 3)
}

func (h *handout) shares(m int) []string {
	own, all := h.book.Supplies(m).Needed, h.book.Supplies(account.Whole).Needed
	var sentences []string
	for _, i := range explain.Riskiest(h.farm, h.plan) {
		if supply := h.farm.Supplies[i]; own[i] > 0 && all[i] > 0 {
			sentences = append(sentences, h.Say("{supply}: {amount}, or {percent} of the cooperative's use. It runs short {often}.", words.With{
				"supply":  supply.Name,
				"amount":  h.Amount(own[i], supply.Unit),
				"percent": h.Percent(own[i] / all[i]),
				"often":   h.Chance(h.plan.Supplies[i].ShortProbability),
			}))
		}
	}
	return sentences
}
