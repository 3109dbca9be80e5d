package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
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

// memberProfit returns what a unit of area of crop j earns on member m's land.
func (h *handout) memberProfit(m, j int) float64 {
	crop := h.farm.Crops[j]
	return h.farm.Members[m].Crops[crop.Name].Profit.Or(crop.UnitProfit().Value)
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
	if planted := slices.DeleteFunc(slices.Clone(own.Areas), func(area float64) bool { return area == 0 }); len(planted) <= mostChartedCrops {
		h.charts(110, chart.Allocation{Farm: f, Areas: own.Areas, Land: chart.LandOf(f, member)})
	}
	h.crops(own, func(j int) float64 { return own.Areas[j] * h.memberProfit(m, j) })
	h.paragraph(small, h.Say("Earnings are before wages and your share of the expected cost of shortages and leftovers, {amount}. The profit above allows for both.",
		words.With{"amount": h.Amount(words.Round(own.Margin, 10)-words.Round(own.Net, 10), f.Units.Money)}))
	if said := explain.Workload(h.Language, f, own); said != "" {
		h.section("Your work")
		if h.y-bottom >= calendarRoom {
			h.charts(150, chart.Calendar{Farm: f, Usage: own})
		}
		h.paragraph(body, said)
	}
	h.section("Your share of the supplies")
	h.bullets(h.shares(own), 3)
}

func (h *handout) shares(own domain.Usage) []string {
	var sentences []string
	for _, i := range explain.Riskiest(h.plan) {
		if supply := h.farm.Supplies[i]; own.Draw[i] > 0 && h.plan.Draw[i] > 0 {
			sentences = append(sentences, h.Say("{supply}: {amount}, or {percent} of the cooperative's use. It runs short {often}.", words.With{
				"supply":  supply.Name,
				"amount":  h.Amount(own.Draw[i], supply.Unit),
				"percent": h.Percent(own.Draw[i] / h.plan.Draw[i]),
				"often":   h.Chance(h.plan.Supplies[i].ShortProbability),
			}))
		}
	}
	return sentences
}
