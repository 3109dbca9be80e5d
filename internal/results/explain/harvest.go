package explain

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// WholeUnits says that a cooperative's plan may have parts of what comes whole. It is empty for any other.
func WholeUnits(l words.Language, f *domain.Farm, p *domain.Plan) string {
	var names []string
	for _, a := range f.Activities {
		if a.Whole {
			names = append(names, a.Name)
		}
	}
	if len(names) == 0 || len(p.Members) == 0 || p.Status != domain.Optimal {
		return ""
	}
	return l.Say("A cooperative's plan leaves whole units to rounding. Round each member's amount of {activities} before following it.",
		words.With{"activities": l.List(names, len(names))})
}

// Earned says how to read the earnings of crops with products. It is empty if the farm has none.
func Earned(l words.Language, f *domain.Farm) string {
	if len(f.Products) == 0 {
		return ""
	}
	return l.Say("A crop earns what it sells for, less its costs. What the household keeps, and what is fed, is not counted as earnings.")
}

// Harvest says how to read the harvest of member m, or of the whole.
func Harvest(l words.Language, p *domain.Plan, m int) string {
	if m != account.Whole {
		return l.Say("In an average year. The cooperative pools its products, and each member sells to it and buys from it at one price.")
	}
	if slices.ContainsFunc(p.Trades, func(t domain.Trade) bool { return t.Sold > 0 && t.Bought > 0 }) {
		return l.Say("Averages over the years: a product may be sold in a good year and bought in a poor one.")
	}
	return l.Say("In an average year.")
}

// Cash says when member m, or the whole, borrows and repays. It is empty if cash is not followed.
func Cash(l words.Language, b account.Book, m int) []string {
	const mostLoans = 3
	f, cash := b.Farm, b.Cash(m)
	if len(cash.Periods) == 0 {
		return nil
	}
	money := func(v float64) string { return l.Amount(v, f.Units.Money) }
	loans := cash.Loans()
	all, borrows := cash.Borrowing()
	var said []string
	switch {
	case !borrows:
		lowest := 0
		for i, period := range cash.Periods {
			if period.InHand < cash.Periods[lowest].InHand {
				lowest = i
			}
		}
		said = append(said, l.Say("Nothing is borrowed. Cash is lowest at the end of {period}, with {amount} in hand.",
			words.With{"period": f.Labor[lowest].Name, "amount": money(cash.Periods[lowest].InHand)}))
	case m == account.Whole && len(f.Members) > 0:
		borrowers := 0
		for m := range f.Members {
			if len(b.Cash(m).Loans()) > 0 {
				borrowers++
			}
		}
		said = append(said, l.Count(len(f.Members), "Loans go to {borrowers} of {n} member.|Loans go to {borrowers} of {n} members.", words.With{"borrowers": l.Whole(borrowers)}))
		fallthrough
	case len(loans) > mostLoans:
		loans = []account.Loan{all}
	}
	for _, loan := range loans {
		said = append(said, describeLoan(l, f, loan))
	}
	if borrows && !differ(all.Most, cash.BorrowMax) {
		said = append(said, l.Say("That reaches the most that can be borrowed."))
	}
	if interest := b.Usage(m).Interest; borrows && interest > 0 {
		said = append(said, l.Say("Interest comes to {amount}, which the profit allows for.", words.With{"amount": money(interest)}))
	}
	last := cash.Periods[len(cash.Periods)-1]
	with := words.With{"start": money(cash.Start), "end": money(last.InHand), "debt": money(last.Debt)}
	if all.Repaid == account.Never {
		said = append(said, l.Say("An average year starts with {start}, and ends with {end} in hand and {debt} owed.", with))
	} else {
		said = append(said, l.Say("An average year starts with {start} and ends with {end}.", with))
	}
	return append(said, beyondCash(l, b)...)
}

// beyondCash says what the profit allows for and the cash does not. Cash counts each product at its worth.
func beyondCash(l words.Language, b account.Book) (said []string) {
	const least = 1e-3 // of a product's trade
	f, over := b.Farm, 0.0
	var names []string
	for i, t := range b.Plan.Trades {
		if gap := (t.Made-t.Used-t.Kept)*f.Products[i].Worth() - (t.Sales - t.Purchases); gap > least*(t.Sales+t.Purchases+t.Made*f.Products[i].Worth()) {
			over, names = over+gap, append(names, f.Products[i].Name)
		}
	}
	if len(names) > 0 {
		m := words.Message("Cash counts all {products} at the first price. At the prices that the plan really gets and pays, the year ends with about {amount} less.")
		if len(f.Members) > 0 {
			m = "Cash counts all {products} at the first price. At the prices that the plan really gets and pays, the cooperative has about {amount} less."
		}
		said = append(said, l.Say(m, words.With{"products": l.List(names, len(names)), "amount": l.About(over, f.Units.Money)}))
	}
	if f.FixedCost.Value > 0 {
		said = append(said, l.Say("The fixed cost of {amount} is not taken out of this cash.", words.With{"amount": l.Amount(f.FixedCost.Value, f.Units.Money)}))
	}
	if loss := shortageLoss(b.Plan); loss > least*math.Abs(b.Plan.Objectives[domain.Profit]) {
		said = append(said, l.Say("Shortages, which cost about {amount} a year, are not taken out of this cash.", words.With{"amount": l.About(loss, f.Units.Money)}))
	}
	return said
}

func describeLoan(l words.Language, f *domain.Farm, loan account.Loan) string {
	with := words.With{"from": f.Labor[loan.From].Name, "peak": f.Labor[loan.Peak].Name, "amount": l.Amount(loan.Most, f.Units.Money)}
	if loan.Repaid == account.Never {
		return l.Say("Start borrowing in {from}. The most owed is {amount}, at the end of {peak}. It is not all repaid within the year.", with)
	}
	return l.Say("Start borrowing in {from}. The most owed is {amount}, at the end of {peak}. It is repaid in {repaid}.", with, words.With{"repaid": f.Labor[loan.Repaid].Name})
}

// Storing says how to read a store's levels.
const Storing words.Message = "A pond or a tank starts each year empty, and is filled and emptied as is best for that year. In a year with water to spare, other levels would do as well."

// Store says how full a store gets, in an ordinary year and in the driest.
func Store(l words.Language, s account.Store) []string {
	with := words.With{"store": s.Name, "capacity": l.Amount(s.Capacity.Value, s.Unit)}
	if s.Most() == 0 {
		return []string{l.Say("{store}: this plan stores nothing in it.", with)}
	}
	say := func(levels account.Levels, empty, filled words.Message) string {
		peak := floats.MaxIdx(levels.Held)
		if levels.Held[peak] == 0 {
			filled = empty
		}
		return l.Say(filled, with, words.With{"year": levels.Year, "amount": l.Amount(levels.Held[peak], s.Unit), "supply": s.Supplies[peak]})
	}
	said := []string{say(s.Ordinary, "{store}: in an ordinary year it stays empty.",
		"{store}: in an ordinary year it is fullest after {supply}, with {amount} of the {capacity} that it can hold.")}
	if s.Driest.Held != nil {
		said = append(said, say(s.Driest, "In the driest year, {year}, it stays empty.", "In the driest year, {year}, it is fullest after {supply}, with {amount}."))
	}
	return said
}

// Stores returns a paragraph for each store.
func Stores(l words.Language, f *domain.Farm, p *domain.Plan) []string {
	said := make([]string, len(f.Stores))
	for s := range said {
		said[s] = l.Join(Store(l, account.StoreOf(f, p, s))...)
	}
	return said
}
