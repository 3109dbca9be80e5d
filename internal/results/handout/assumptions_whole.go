package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// wholeFacts returns what is assumed of yields, activities, products, cash and stores.
func (h *officer) wholeFacts() (facts []string) {
	f, amounts := h.farm, account.Amounts(h.plan.Usage)
	var items, products []string
	for _, line := range account.Lines(h.book.Items) {
		first := &h.book.Items[line.Items[0]]
		alike := !slices.ContainsFunc(line.Items, func(j int) bool { return h.itemFacts("", &h.book.Items[j]) != h.itemFacts("", first) })
		for _, j := range line.Items {
			switch it := &h.book.Items[j]; {
			case amounts[j] == 0 || !it.Activity && !it.HasProducts():
			case alike:
				items = append(items, h.itemFacts(line.Name, it))
			default:
				items = append(items, h.itemFacts(it.Name, it))
			}
		}
	}
	items = slices.Compact(items)
	for _, product := range f.Products {
		products = append(products, h.productFacts(product))
	}
	facts = slices.Concat(items, products)
	if f.FixedCost.Value != 0 {
		facts = append(facts, h.Say("Fixed cost: {amount} a year.", words.With{"amount": h.money(f.FixedCost.Value)}))
	}
	if len(h.plan.Cash) > 0 {
		facts = append(facts, h.cashFacts())
	}
	for s := range f.Stores {
		store := account.StoreOf(f, h.plan, s)
		facts = append(facts, h.Say("{store}: holds {capacity}, starts each year empty, and loses {loss} between one supply and the next.",
			words.With{"store": store.Name, "capacity": h.Amount(store.Capacity.Value, store.Unit), "loss": h.Percent(store.Loss.Value)}))
	}
	return facts
}

func (h *officer) money(v float64) string { return h.Amount(v, h.farm.Units.Money) }

func (h *officer) about(subject string, facts ...string) string {
	return h.Say("{subject}: {detail}", words.With{"subject": subject, "detail": h.Join(facts...)})
}

func (h *officer) itemFacts(name string, it *account.Item) string {
	m, with := words.Message("each {unit} earns {amount}."), words.With{"unit": h.Per(it.Unit), "amount": h.money(max(it.Profit, -it.Profit))}
	if it.Profit <= 0 {
		m = "each {unit} costs {amount}."
	}
	facts := []string{h.Say(m, with)}
	list := func(m words.Message, amounts []float64) {
		var entries []string
		for i, product := range h.farm.Products {
			if amounts[i] > 0 {
				entries = append(entries, h.Say("{amount} of {product}", words.With{"amount": h.Amount(amounts[i], product.Unit), "product": product.Name}))
			}
		}
		if len(entries) > 0 {
			facts = append(facts, h.Say(m, words.With{"list": h.list(entries)}))
		}
	}
	list("In an average year it also gives {list}.", it.Makes)
	list("It needs {list}.", it.Uses)
	return h.about(name, facts...)
}

func (h *officer) productFacts(p domain.Product) string {
	prices := func(m, none words.Message, tiers []domain.Tier) string {
		if len(tiers) == 0 {
			return h.Say(none)
		}
		var entries []string
		for _, tier := range tiers {
			entry := words.Message("{price} per {unit}")
			if tier.UpTo.Set {
				entry = "{price} per {unit} for {amount}"
			} else if len(tiers) > 1 {
				entry = "{price} per {unit} for the rest"
			}
			entries = append(entries, h.Say(entry, words.With{"price": h.money(tier.Price.Value), "unit": h.Per(p.Unit), "amount": h.Amount(tier.UpTo.Value, p.Unit)}))
		}
		return h.Say(m, words.With{"prices": h.list(entries)})
	}
	facts := []string{prices("it sells at {prices}.", "it is not sold.", p.Sell), prices("It is bought at {prices}.", "It cannot be bought.", p.Buy)}
	if len(p.ByYear) > 0 {
		facts = append(facts, h.Say("Its prices differ from year to year."))
	}
	if p.Need.Value > 0 {
		facts = append(facts, h.Say("{amount} is kept for home use.", words.With{"amount": h.Amount(p.Need.Value, p.Unit)}))
	}
	return h.about(p.Name, facts...)
}

func (h *officer) cashFacts() string {
	cash := h.farm.Cash
	with := words.With{"start": h.money(cash.Start.Value), "spending": h.money(cash.Spending.Value), "most": h.money(cash.BorrowMax.Value), "interest": h.Percent(cash.Interest.Value)}
	facts := []string{h.Say("Cash: {start} at the start, and the household spends {spending} in each period.", with), h.Say("Nothing can be borrowed.")}
	if cash.BorrowMax.Value > 0 {
		facts[1] = h.Say("Up to {most} can be borrowed, at {interest} a period.", with)
	}
	if len(h.farm.Members) > 0 {
		facts = append(facts, h.Say("That is for each member who has no figures of their own."))
	}
	return h.Join(facts...)
}
