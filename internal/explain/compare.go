package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// difference says how one plan's objectives differ from another's, to follow
// "gives": "1,084 PHP more profit and 100 h more labor". It is empty if they
// do not.
func difference(f *domain.Farm, from, to map[string]float64) string {
	var parts []string
	for _, o := range f.Objectives() {
		if !differ(from[o.Name], to[o.Name]) {
			continue
		}
		change, direction := to[o.Name]-from[o.Name], " more "
		if change < 0 {
			direction = " less "
		}
		parts = append(parts, format.Amount(math.Abs(change), o.Unit)+direction+format.Noun(o.Name))
	}
	return format.List(parts, len(parts))
}

// Gain says what the best plan gains over another, which is named: "today's planting".
func Gain(f *domain.Farm, best, other *domain.Plan, name string) string {
	hoped, failed := difference(f, other.Objectives, best.Objectives), difference(f, other.AtGamma1, best.AtGamma1)
	if hoped+failed == "" {
		return "The best plan does no better than " + name + "."
	}
	return "Against " + name + ", the best plan gives " + cmp.Or(hoped, "the same") + "." + unlessHopeFails(hoped, failed)
}

func unlessHopeFails(hoped, failed string) string {
	if failed == hoped {
		return ""
	}
	return " If the hope fails, it gives " + cmp.Or(failed, "the same") + "."
}

// Rounding says what it costs to round a plan's areas to plots of a size.
func Rounding(f *domain.Farm, exact, rounded *domain.Plan, plot float64) string {
	opening := "Rounding to plots of " + format.Amount(plot, f.Units.Area)
	if change := difference(f, exact.Objectives, rounded.Objectives); change != "" {
		return opening + " gives " + change + " than the exact areas."
	}
	return opening + " costs nothing."
}

// Workload says when the work is heaviest, and how much of it is hired.
func Workload(f *domain.Farm, u domain.Usage) string {
	if len(u.Work) == 0 || slices.Max(u.Work) <= 0 {
		return ""
	}
	unit, peak := f.Units.Labor, floats.MaxIdx(u.Work)
	words := fmt.Sprintf("The crops need %s in all. The busiest period is %s, with %s of work and %s available.",
		format.Amount(floats.Sum(u.Work), unit), f.Labor[peak].Name, format.Amount(u.Work[peak], unit), format.Amount(u.Available[peak], unit))
	var periods []string
	wages := 0.0
	for i, hired := range u.Hired {
		if hired > 0 {
			periods, wages = append(periods, f.Labor[i].Name), wages+hired*f.Labor[i].HireWage.Value
		}
	}
	if len(periods) == 0 {
		return words + " Nobody is hired."
	}
	return fmt.Sprintf("%s Hire %s in %s, for %s.", words,
		format.Amount(floats.Sum(u.Hired), unit), format.List(periods, 4), format.Amount(wages, f.Units.Money))
}

// Earning is what one member earns for each unit of area that they hold.
type Earning struct {
	Member  int
	PerArea float64
}

// Earnings returns those of the members who hold land, from the least to the most.
func Earnings(f *domain.Farm, p *domain.Plan) []Earning {
	var earnings []Earning
	for m, own := range p.Members {
		if holding := f.Holding(f.Members[m]); holding > 0 {
			earnings = append(earnings, Earning{m, own.Margin / holding})
		}
	}
	slices.SortStableFunc(earnings, func(a, b Earning) int { return cmp.Compare(a.PerArea, b.PerArea) })
	return earnings
}

// Spread says how profit per unit of area is spread over the members.
func Spread(f *domain.Farm, p *domain.Plan) string {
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

// SharedCost says what the members' profits leave out. It is empty if they add
// up to the cooperative's.
func SharedCost(f *domain.Farm, p *domain.Plan) string {
	if !differ(p.Margin, p.Objectives[domain.Profit]) {
		return ""
	}
	return "Members' profits are before the expected cost of shortages and leftovers, which is " +
		format.Amount(p.Margin-p.Objectives[domain.Profit], f.Units.Money) + " for the whole cooperative."
}

// GuaranteeCost says what the members' guarantees cost the whole cooperative.
func GuaranteeCost(f *domain.Farm, without, with *domain.Plan) string {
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

// Request says what was asked for: "Highest profit, with labor at most 600 h, at γ = 1".
func Request(f *domain.Farm, r domain.Request) string {
	r = r.Filled()
	words := format.Aim(format.Objective(f, r.Optimize))
	var levels []string
	for _, o := range f.Objectives() {
		if level, ok := r.Levels[o.Name]; ok {
			levels = append(levels, format.Noun(o.Name)+" "+format.Bound(o)+" "+format.Amount(level, o.Unit))
		}
	}
	if len(levels) > 0 {
		words += ", with " + format.List(levels, len(levels))
	}
	if Vague(f) {
		words += ", at γ = " + format.Number(r.Gamma.Value)
	}
	return words
}

// FullPeriods names the periods that leave no labor to spare. It is empty if there are none.
func FullPeriods(f *domain.Farm, u domain.Usage) string {
	var full []string
	for i, work := range u.Work {
		if work > 0 && (work > u.Available[i] || !differ(work, u.Available[i])) {
			full = append(full, f.Labor[i].Name)
		}
	}
	if len(full) == 0 {
		return ""
	}
	return "There is no time to spare in " + format.List(full, 6) + "."
}

// Contrast says how step b differs from step a, both as hoped for and if the
// hope fails.
func Contrast(f *domain.Farm, a, b domain.Step, nameA, nameB string) string {
	hoped, failed := difference(f, a.Objectives, b.Objectives), difference(f, a.AtGamma1, b.AtGamma1)
	return nameB + " gives " + cmp.Or(hoped, "no more or less") + " than " + nameA + "." + unlessHopeFails(hoped, failed)
}
