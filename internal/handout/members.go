package handout

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/chart"
	"github.com/tanim-planner/tanim/internal/explain"
	"github.com/tanim-planner/tanim/internal/fonts"
	"github.com/tanim-planner/tanim/internal/format"
)

// A slip is one page, so its charts give way to a long table of crops.
const (
	mostChartedCrops = 4
	calendarRoom     = 325 // for the calendar and all that follows it
)

func (h *handout) members() {
	if words := explain.Spread(h.Language, h.farm, h.plan); words != "" {
		h.section("How the members fare")
		h.charts(120, chart.Spread{Farm: h.farm, Plan: h.plan})
		h.paragraph(body, words+" "+explain.SharedCost(h.Language, h.farm, h.plan))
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
	h.paragraph(body, fonts.Fit(body, "Your part in the plan of "+cmp.Or(f.Name, "the cooperative"), width))
	h.figures(explain.MemberHeadline(h.Language, f, h.plan, m))
	if hope := explain.Hope(h.Language, f, h.plan); hope != "" {
		h.warning("For the whole cooperative: " + hope)
	}
	h.section("Your crops")
	if planted := slices.DeleteFunc(slices.Clone(own.Areas), func(area float64) bool { return area == 0 }); len(planted) <= mostChartedCrops {
		h.charts(110, chart.Allocation{Farm: f, Areas: own.Areas, Land: chart.LandOf(f, member)})
	}
	h.crops(own, func(j int) float64 { return own.Areas[j] * h.memberProfit(m, j) })
	h.paragraph(small, "Earnings are before wages and your share of the expected cost of shortages and leftovers, "+
		format.Amount(format.Round(own.Margin, 10)-format.Round(own.Net, 10), f.Units.Money)+". The profit above allows for both.")
	if words := explain.Workload(h.Language, f, own); words != "" {
		h.section("Your work")
		if h.y-bottom >= calendarRoom {
			h.charts(150, chart.Calendar{Farm: f, Usage: own})
		}
		h.paragraph(body, words)
	}
	h.section("Your share of the supplies")
	h.bullets(h.shares(own), 3)
}

func (h *handout) shares(own domain.Usage) []string {
	var sentences []string
	for _, i := range explain.Riskiest(h.plan) {
		if supply := h.farm.Supplies[i]; own.Draw[i] > 0 && h.plan.Draw[i] > 0 {
			sentences = append(sentences, supply.Name+": "+format.Amount(own.Draw[i], supply.Unit)+", or "+
				format.Percent(own.Draw[i]/h.plan.Draw[i])+" of the cooperative's use. It runs short "+
				format.Chance(h.plan.Supplies[i].ShortProbability)+".")
		}
	}
	return sentences
}
