package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
)

// assumptions sets the figures that the plan rests on, for the farmer to check.
func (h *officer) assumptions() {
	f := h.farm
	h.section("What the plan assumes")
	var facts []string
	named := func(name, amount string) string {
		return h.Say("{name} {amount}", words.With{"name": name, "amount": amount})
	}
	list := func(m words.Message, entries []string) {
		if len(entries) > 0 {
			facts = append(facts, h.Say(m, words.With{"list": h.list(entries), "unit": h.PerArea(f.Units.Area)}))
		}
	}
	var land, profits, limits []string
	for i, area := range account.OwnLand(f) {
		land = append(land, named(f.Land[i].Name, h.Area(area, f.Units.Area)))
	}
	for j, crop := range f.Crops {
		if h.plan.Areas[j] > 0 && !h.book.Items[j].HasProducts() {
			profits = append(profits, named(crop.Name, h.Amount(h.book.Items[j].Profit, f.Units.Money)))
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
	for _, i := range explain.Riskiest(f, h.plan) {
		facts = append(facts, h.supplyFacts(i))
	}
	h.bullets(slices.Insert(facts, len(facts)-len(f.Supplies), h.wholeFacts()...))
	h.paragraph(body, h.Say("Profit is an average over many years, and any one year may be better or worse. "+
		"Each crop gives and needs the same on every unit of its area. If a figure here is wrong, correct it and plan again."))
	h.paragraph(small, f.Notes)
}

func (h *officer) bounds(limit domain.Limit) string {
	if limit.Each && len(h.farm.Members) > 0 {
		m := words.Message("{limit} for each member")
		if slices.ContainsFunc(h.farm.Members, func(member domain.Member) bool { return member.Limits[limit.Name] != domain.Bounds{} }) {
			m = "{limit} for each member who has no limit of their own"
		}
		limit.Each = false
		return h.Say(m, words.With{"limit": h.bounds(limit)})
	}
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

func (h *officer) laborAtHand() string {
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

func (h *officer) supplyFacts(i int) string {
	var facts, costs []string
	var means []float64
	for _, year := range h.plan.Years {
		means = append(means, year.Supplies[i].Mean)
	}
	s := h.farm.Supplies[i]
	if len(s.ByYear) > 0 {
		facts = append(facts, h.Say("{mean} on average, and from {least} to {most} in the past years.",
			words.With{"mean": h.Amount(h.plan.Supplies[i].Mean, s.Unit), "least": h.Amount(slices.Min(means), s.Unit), "most": h.Amount(slices.Max(means), s.Unit)}))
	} else if law, err := s.Amount.Distribution(); err == nil && law.SD() > 0 {
		facts = append(facts, h.Say("{mean} on average, give or take {spread} from year to year.",
			words.With{"mean": h.Amount(law.Mean(), s.Unit), "spread": h.About(law.SD(), s.Unit)}))
	} else if err == nil {
		facts = append(facts, h.Say("{mean} on average.", words.With{"mean": h.Amount(law.Mean(), s.Unit)}))
	}
	if more := s.Above.Reach(h.plan.Request.Gamma.Value); more > 0 {
		facts = append(facts, h.Say("The plan hopes for {amount} more than that.", words.With{"amount": h.About(more, s.Unit)}))
	}
	own := account.ShortCosts(h.farm, s.Name)
	for _, o := range h.farm.Objectives() {
		if o.Name == domain.Profit && len(own) > 0 {
			costs = append(costs, h.shortCosts(s, own))
		} else if cost := s.Overuse[o.Name]; cost > 0 {
			costs = append(costs, h.Say("{amount} in {objective}", words.With{"amount": h.Amount(cost, o.Unit), "objective": inputs.ObjectiveNoun(h.Language, o.Name)}))
		}
	}
	if len(costs) > 0 {
		facts = append(facts, h.Say("Each {unit} short costs {costs}.", words.With{"unit": h.Per(s.Unit), "costs": h.list(costs)}))
	}
	return h.about(s.Name, facts...)
}

// shortCosts gives the range of what a unit short costs, given the crops' own costs, which the supply's caps.
func (h *officer) shortCosts(s domain.Supply, own []float64) string {
	least, most := slices.Min(own), slices.Max(own)
	if usual, capped := s.Overuse[domain.Profit]; capped {
		least, most = min(least, usual), usual
	}
	if least == most {
		return h.Say("{amount} in {objective}", words.With{"amount": h.money(most), "objective": inputs.ObjectiveNoun(h.Language, domain.Profit)})
	}
	return h.Say("from {least} to {most} in profit, by the crop that goes without", words.With{"least": h.money(least), "most": h.money(most)})
}
