package handout

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/chart"
	"github.com/tanim-planner/tanim/internal/explain"
	"github.com/tanim-planner/tanim/internal/fonts"
	"github.com/tanim-planner/tanim/internal/format"
)

// mostNames is how many rows of a kind the assumptions list.
const mostNames = 8

// assumptions sets the figures that the plan rests on, for the farmer to check.
func (h *handout) assumptions() {
	f := h.farm
	h.section("What the plan assumes")
	h.need(150) // most of the section, so that no stray lines get a page to themselves
	var facts []string
	list := func(subject string, entries []string) {
		if len(entries) > 0 {
			facts = append(facts, subject+": "+format.List(entries, mostNames)+".")
		}
	}
	var land, profits, limits []string
	for i, area := range chart.LandOf(f) {
		land = append(land, f.Land[i].Name+" "+format.Area(area, f.Units.Area))
	}
	for j, crop := range f.Crops {
		if h.plan.Areas[j] > 0 {
			profits = append(profits, crop.Name+" "+format.Amount(crop.UnitProfit().Value, f.Units.Money))
		}
	}
	for _, limit := range f.Limits {
		limits = append(limits, limit.Name+bounds(limit))
	}
	list("Land", land)
	list("Profit per "+format.PerArea(f), profits)
	list("Firm limits", limits)
	if labor := h.laborAtHand(); labor != "" {
		facts = append(facts, labor)
	}
	for _, i := range explain.Riskiest(h.plan) {
		facts = append(facts, h.supplyFacts(f.Supplies[i]))
	}
	h.bullets(facts, mostReasons)
	h.paragraph(body, "Profit is an average over many years, and any one year may be better or worse. "+
		"Each crop earns and needs the same on every unit of its area. If a figure here is wrong, correct it and plan again.")
	h.paragraph(small, fonts.Fit(small, f.Notes, 3*width))
}

func bounds(limit domain.Limit) string {
	var parts []string
	if limit.Min.Set {
		parts = append(parts, " at least "+format.Amount(limit.Min.Value, limit.Unit))
	}
	if limit.Max.Set {
		parts = append(parts, " at most "+format.Amount(limit.Max.Value, limit.Unit))
	}
	return strings.Join(parts, " but")
}

func (h *handout) laborAtHand() string {
	available, unit := h.plan.Available, h.farm.Units.Labor
	if len(available) == 0 {
		return ""
	}
	amount := format.Amount(slices.Min(available), unit)
	if most := format.Amount(slices.Max(available), unit); most != amount {
		amount += " to " + most
	}
	if len(available) == 1 {
		return "Labor without hiring: " + amount + "."
	}
	return "Labor without hiring: " + amount + " in each of " + format.Count(len(available), "period") + "."
}

func (h *handout) supplyFacts(s domain.Supply) string {
	words := s.Name + ":"
	if law, err := s.Amount.Distribution(); err == nil {
		words += " " + format.Amount(law.Mean(), s.Unit) + " on average"
		if law.SD() > 0 {
			words += ", give or take " + format.About(law.SD(), s.Unit) + " from year to year"
		}
		words += "."
	}
	if more := s.Above.Reach(h.plan.Request.Gamma.Value); more > 0 {
		words += " The plan hopes for " + format.About(more, s.Unit) + " more than that."
	}
	var costs []string
	for _, o := range h.farm.Objectives() {
		if cost := s.Overuse[o.Name]; cost > 0 {
			costs = append(costs, format.Amount(cost, o.Unit)+" in "+format.Noun(o.Name))
		}
	}
	if len(costs) > 0 {
		words += " Each " + format.Per(s.Unit) + " short costs " + format.List(costs, len(costs)) + "."
	}
	return words
}
