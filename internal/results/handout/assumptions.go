package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostNames is how many rows of a kind the assumptions list.
const mostNames = 8

// assumptions sets the figures that the plan rests on, for the farmer to check.
func (h *handout) assumptions() {
	f := h.farm
	h.section("What the plan assumes")
	h.need(150) // most of the section, so that no stray lines get a page to themselves
	var facts []string
	named := func(name, amount string) string {
		return h.Say("{name} {amount}", words.With{"name": name, "amount": amount})
	}
	list := func(m words.Message, entries []string) {
		if len(entries) > 0 {
			facts = append(facts, h.Say(m, words.With{"list": h.List(entries, mostNames), "unit": h.PerArea(f.Units.Area)}))
		}
	}
	var land, profits, limits []string
	for i, area := range chart.LandOf(f) {
		land = append(land, named(f.Land[i].Name, h.Area(area, f.Units.Area)))
	}
	for j, crop := range f.Crops {
		if h.plan.Areas[j] > 0 {
			profits = append(profits, named(crop.Name, h.Amount(crop.UnitProfit().Value, f.Units.Money)))
		}
	}
	for _, limit := range f.Limits {
		limits = append(limits, h.bounds(limit))
	}
	list("Land: {list}.", land)
	list("Profit per {unit}: {list}.", profits)
	list("Firm limits: {list}.", limits)
	if labor := h.laborAtHand(); labor != "" {
		facts = append(facts, labor)
	}
	for _, i := range explain.Riskiest(h.plan) {
		facts = append(facts, h.supplyFacts(f.Supplies[i]))
	}
	h.bullets(facts, mostReasons)
	h.paragraph(body, h.Say("Profit is an average over many years, and any one year may be better or worse. "+
		"Each crop earns and needs the same on every unit of its area. If a figure here is wrong, correct it and plan again."))
	h.paragraph(small, fonts.Fit(small, f.Notes, 3*width))
}

func (h *handout) bounds(limit domain.Limit) string {
	with := words.With{"limit": limit.Name, "least": h.Amount(limit.Min.Value, limit.Unit), "most": h.Amount(limit.Max.Value, limit.Unit)}
	switch {
	case limit.Min.Set && limit.Max.Set:
		return h.Say("{limit} at least {least} but at most {most}", with)
	case limit.Min.Set:
		return h.Say("{limit} at least {least}", with)
	case limit.Max.Set:
		return h.Say("{limit} at most {most}", with)
	}
	return limit.Name
}

func (h *handout) laborAtHand() string {
	available, unit := h.plan.Available, h.farm.Units.Labor
	if len(available) == 0 {
		return ""
	}
	amount := h.Amount(slices.Min(available), unit)
	if most := h.Amount(slices.Max(available), unit); most != amount {
		amount = h.Say("{least} to {most}", words.With{"least": amount, "most": most})
	}
	if len(available) == 1 {
		return h.Say("Labor without hiring: {amount}.", words.With{"amount": amount})
	}
	return h.Count(len(available), "Labor without hiring: {amount} in each of {n} period.|Labor without hiring: {amount} in each of {n} periods.",
		words.With{"amount": amount})
}

func (h *handout) supplyFacts(s domain.Supply) string {
	var facts []string
	if law, err := s.Amount.Distribution(); err == nil && law.SD() > 0 {
		facts = append(facts, h.Say("{mean} on average, give or take {spread} from year to year.",
			words.With{"mean": h.Amount(law.Mean(), s.Unit), "spread": h.About(law.SD(), s.Unit)}))
	} else if err == nil {
		facts = append(facts, h.Say("{mean} on average.", words.With{"mean": h.Amount(law.Mean(), s.Unit)}))
	}
	if more := s.Above.Reach(h.plan.Request.Gamma.Value); more > 0 {
		facts = append(facts, h.Say("The plan hopes for {amount} more than that.", words.With{"amount": h.About(more, s.Unit)}))
	}
	var costs []string
	for _, o := range h.farm.Objectives() {
		if cost := s.Overuse[o.Name]; cost > 0 {
			costs = append(costs, h.Say("{amount} in {objective}", words.With{"amount": h.Amount(cost, o.Unit), "objective": inputs.ObjectiveNoun(h.Language, o.Name)}))
		}
	}
	if len(costs) > 0 {
		facts = append(facts, h.Say("Each {unit} short costs {costs}.", words.With{"unit": h.Per(s.Unit), "costs": h.List(costs, len(costs))}))
	}
	return h.Say("{subject}: {detail}", words.With{"subject": s.Name, "detail": h.Join(facts...)})
}
