package explain

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
)

// Earning is what one member keeps, after their share of the shortage costs, for each unit of area that they hold.
type Earning struct {
	Member  int
	PerArea float64
}

// Earnings returns those of the members who hold land, from the least to the most.
func Earnings(f *domain.Farm, p *domain.Plan) []Earning {
	var earnings []Earning
	for m, own := range p.Members {
		if holding := f.Holding(f.Members[m]); holding > 0 {
			earnings = append(earnings, Earning{m, own.Net / holding})
		}
	}
	slices.SortStableFunc(earnings, func(a, b Earning) int { return cmp.Compare(a.PerArea, b.PerArea) })
	return earnings
}

// Spread says how profit per unit of area is spread over the members.
func Spread(l words.Language, f *domain.Farm, p *domain.Plan) string {
	earnings := Earnings(f, p)
	if len(earnings) == 0 {
		return ""
	}
	least, middle, most := earnings[0], earnings[len(earnings)/2], earnings[len(earnings)-1]
	money := func(e Earning) string { return l.Amount(e.PerArea, f.Units.Money) }
	if !differ(least.PerArea, most.PerArea) {
		return l.Say("Every member earns {amount} per {unit}.", words.With{"amount": money(least), "unit": l.PerArea(f.Units.Area)})
	}
	return l.Say("Profit per {unit} runs from {least} ({poorest}) to {most} ({richest}). The middle member earns {middle}.", words.With{
		"unit":    l.PerArea(f.Units.Area),
		"least":   money(least),
		"poorest": f.Members[least.Member].Name,
		"most":    money(most),
		"richest": f.Members[most.Member].Name,
		"middle":  money(middle),
	})
}

// SharedCost says what has been taken off the members' profits. It is empty if nothing has.
func SharedCost(l words.Language, f *domain.Farm, p *domain.Plan) string {
	if !differ(p.Margin, p.Net) {
		return ""
	}
	if len(f.Products) > 0 || f.FixedCost.Value != 0 {
		return l.Say("Members' profits leave out what their households keep, and are after their share of all that falls on the whole cooperative. They add up to its profit, {amount}.",
			words.With{"amount": l.Amount(p.Net, f.Units.Money)})
	}
	return l.Say("Members' profits are after their share of the expected cost of shortages and leftovers, which is {amount} for the whole cooperative.",
		words.With{"amount": l.Amount(p.Margin-p.Net, f.Units.Money)})
}

// OfMember names a limit as it holds for one member.
func OfMember(l words.Language, limit, member string) string {
	return l.Say("{limit} of {member}", words.With{"limit": limit, "member": member})
}

// GuaranteeCost says what the members' guarantees cost the whole cooperative.
func GuaranteeCost(l words.Language, f *domain.Farm, without, with *domain.Plan) string {
	o := objective.Of(f, with.Request.Optimize)
	before, after := without.Objectives[o.Name], with.Objectives[o.Name]
	if !differ(before, after) {
		return l.Say("The guarantee costs the cooperative nothing.")
	}
	cost := words.With{"amount": l.Amount(math.Abs(before-after), o.Unit), "objective": inputs.ObjectiveNoun(l, o.Name)}
	if before == 0 {
		return l.Say("The guarantee costs the cooperative {amount} in {objective}.", cost)
	}
	return l.Say("The guarantee costs the cooperative {amount} in {objective}, or {percent}.", cost,
		words.With{"percent": l.Percent(math.Abs((before - after) / before))})
}
