package account

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// noise is the share of the larger figures below which a remainder is none.
const noise = 1e-9

// Trades returns what becomes of each product. A member keeps an even share of
// the households' need, and trades with the cooperative at the product's worth.
func (b Book) Trades(m int) []domain.Trade {
	if m == Whole {
		return b.Plan.Trades
	}
	trades, amounts := make([]domain.Trade, len(b.Farm.Products)), Amounts(b.Usage(m))
	b.Items = b.ItemsOf(m)
	for i, product := range b.Farm.Products {
		t := &trades[i]
		for j, amount := range amounts {
			t.Made, t.Used = t.Made+amount*b.Items[j].Makes[i], t.Used+amount*b.Items[j].Uses[i]
		}
		t.Kept = product.Need.Value / float64(len(b.Plan.Members))
		if left := t.Made - t.Used - t.Kept; math.Abs(left) > noise*t.Made {
			t.Sold, t.Bought = max(left, 0), max(-left, 0)
		}
		if product.Worth() == 0 {
			t.Sold, t.Unsold = 0, t.Sold
		}
		t.Sales, t.Purchases = t.Sold*product.Worth(), t.Bought*product.Worth()
	}
	return trades
}

// Earnings returns what each item brings in for member m: its own profit, and its
// share of what its products sell for. What is kept or fed earns nothing.
func (b Book) Earnings(m int) []float64 {
	amounts, earnings := Amounts(b.Usage(m)), make([]float64, len(b.Items))
	if m == Whole && len(b.Plan.Members) > 0 {
		for m := range b.Plan.Members {
			b.addProfits(earnings, m)
		}
	} else {
		b.addProfits(earnings, m)
	}
	b.Items = b.ItemsOf(m)
	for i, trade := range b.Trades(m) {
		made := 0.0
		for j, amount := range amounts {
			made += amount * b.Items[j].Makes[i]
		}
		for j := 0; made > 0 && j < len(amounts); j++ {
			earnings[j] += trade.Sales * amounts[j] * b.Items[j].Makes[i] / made
		}
	}
	return earnings
}

func (b Book) addProfits(to []float64, m int) {
	b.Items = b.ItemsOf(m)
	for j, amount := range Amounts(b.Usage(m)) {
		profit := b.Items[j].Profit
		if m != Whole && !b.Items[j].Activity {
			profit = b.Farm.Members[m].Crops[b.Items[j].Name].Profit.Or(profit)
		}
		to[j] += amount * profit
	}
}

// Entry is a line of a ledger. Money that goes out is negative.
type Entry struct {
	Label string
	Money float64
}

// Costs returns what comes off member m's [Book.Earnings] for certain.
func (b Book) Costs(l words.Language, m int) []Entry {
	f, u := b.Farm, b.Usage(m)
	var entries []Entry
	for i, trade := range b.Trades(m) {
		entries = append(entries, Entry{l.Say("{product} bought", words.With{"product": f.Products[i].Name}), -trade.Purchases})
	}
	fixed := Entry{l.Say("Fixed cost"), -f.FixedCost.Value}
	if m != Whole {
		fixed = Entry{l.Say("Share of the fixed cost"), -f.FixedCost.Value * b.LandShare(m)}
	}
	entries = append(entries, Entry{l.Say("Wages"), -u.Wages}, Entry{l.Say("Interest"), -u.Interest}, fixed)
	return slices.DeleteFunc(entries, func(e Entry) bool { return e.Money == 0 })
}

// LandShare returns member m's share of all the members' land.
func (b Book) LandShare(m int) float64 {
	all := b.allLand()
	if all == 0 {
		return 1 / float64(len(b.Farm.Members))
	}
	return b.Farm.Holding(b.Farm.Members[m]) / all
}

// Rest returns what parts member m's profit from its earnings and [Book.Costs]. For
// the whole that is the expected cost of shortages and leftovers, at the plan's γ.
func (b Book) Rest(l words.Language, m int) Entry {
	earnings := b.Earnings(m)
	sum, gross := floats.Sum(earnings), floats.Norm(earnings, 1)
	for _, cost := range b.Costs(l, m) {
		sum, gross = sum+cost.Money, gross+math.Abs(cost.Money)
	}
	rest := Entry{l.Say("Expected shortage cost"), words.Round(b.Usage(m).Net, 12) - words.Round(sum, 12)}
	if math.Abs(rest.Money) < noise*gross {
		rest.Money = 0
	}
	switch {
	case m != Whole && len(b.Farm.Products) > 0:
		rest.Label = l.Say("Share of shortages and trading")
	case m != Whole:
		rest.Label = l.Say("Share of shortages and leftovers")
	case slices.ContainsFunc(b.Farm.Supplies, func(s domain.Supply) bool { return len(s.Underuse) > 0 }):
		rest.Label = l.Say("Expected shortage and surplus cost")
	}
	return rest
}

// Closing returns the lines that lead from member m's earnings to its profit, which is the last.
func (b Book) Closing(l words.Language, m int) []Entry {
	entries := b.Costs(l, m)
	if rest := b.Rest(l, m); rest.Money != 0 {
		entries = append(entries, rest)
	}
	return append(entries, Entry{l.Say("Profit"), b.Usage(m).Net})
}
