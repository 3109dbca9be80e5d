package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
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
	money := func(e Earning) string { return format.Amount(e.PerArea, f.Units.Money) }
	if !differ(least.PerArea, most.PerArea) {
		return "Every member earns " + money(least) + " per " + format.PerArea(f) + "."
	}
	return fmt.Sprintf("Profit per %s runs from %s (%s) to %s (%s). The middle member earns %s.", format.PerArea(f),
		money(least), f.Members[least.Member].Name, money(most), f.Members[most.Member].Name, money(middle))
}

// SharedCost says what has been taken off the members' profits. It is empty if nothing has.
func SharedCost(l words.Language, f *domain.Farm, p *domain.Plan) string {
	if !differ(p.Margin, p.Net) {
		return ""
	}
	return "Members' profits are after their share of the expected cost of shortages and leftovers, which is " +
		format.Amount(p.Margin-p.Net, f.Units.Money) + " for the whole cooperative."
}

// GuaranteeCost says what the members' guarantees cost the whole cooperative.
func GuaranteeCost(l words.Language, f *domain.Farm, without, with *domain.Plan) string {
	o := format.Objective(f, with.Request.Optimize)
	before, after := without.Objectives[o.Name], with.Objectives[o.Name]
	if !differ(before, after) {
		return "The guarantee costs the cooperative nothing."
	}
	words := "The guarantee costs the cooperative " + format.Amount(math.Abs(before-after), o.Unit) + " in " + format.Noun(o.Name)
	if before != 0 {
		words += ", or " + format.Percent(math.Abs((before-after)/before))
	}
	return words + "."
}
