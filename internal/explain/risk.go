// Package explain says in sentences, with units, what a plan risks and why it
// is as it is. The window, the command line and the reports share them.
package explain

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
)

// noise is the relative difference below which two results count as equal. It
// is ten times the accuracy to which plans are checked.
const noise = 1e-6

func differ(a, b float64) bool { return math.Abs(a-b) > noise*max(math.Abs(a), math.Abs(b)) }

// Risks returns [AnyShort], [Risk] for each supply and [Years], where they apply.
func Risks(l words.Language, f *domain.Farm, p *domain.Plan) []string {
	var sentences []string
	if lead := AnyShort(l, f, p); lead != "" {
		sentences = append(sentences, lead)
	}
	for i := range f.Supplies {
		sentences = append(sentences, Risk(l, f, p, i))
	}
	if years := Years(l, f, p); years != "" {
		sentences = append(sentences, years)
	}
	return sentences
}

// AnyShort says how often at least one of several supplies runs short, and what
// that costs. It is empty unless there are several.
func AnyShort(l words.Language, f *domain.Farm, p *domain.Plan) string {
	chance, cost := p.AnyShortProbability, shortageLoss(f, p)
	switch {
	case len(f.Supplies) < 2:
		return ""
	case chance <= 0:
		return "No supply ever runs short."
	case chance < format.Rarest || cost == 0:
		return "At least one supply runs short " + format.Chance(chance) + "."
	}
	return fmt.Sprintf("At least one supply runs short %s. Such a year loses about %s to it, which comes to %s a year over all years.",
		format.Chance(chance), format.About(cost/chance, f.Units.Money), format.About(cost, f.Units.Money))
}

// shortageLoss is the profit that shortages cost in an average year, with no benefit of the doubt.
func shortageLoss(f *domain.Farm, p *domain.Plan) (loss float64) {
	for i, supply := range f.Supplies {
		loss += supply.Overuse[domain.Profit] * p.Supplies[i].ExpectedShortage
	}
	return loss
}

// StepShort returns the chance that at least one supply runs short under a step of the log.
func StepShort(s domain.Step) (chance float64) {
	for _, own := range slices.Sorted(maps.Values(s.ShortProbability)) {
		chance += (1 - chance) * own
	}
	return chance
}

// Risk says how often supply i runs short, and by how much.
func Risk(l words.Language, f *domain.Farm, p *domain.Plan, i int) string {
	supply, risk := f.Supplies[i], p.Supplies[i]
	words := supply.Name + ": the plan uses " + format.Amount(p.Draw[i], supply.Unit)
	if law, err := supply.Amount.Distribution(); err == nil {
		words += ", and an average year has " + format.Amount(law.Mean(), supply.Unit)
	}
	if risk.ShortProbability <= 0 {
		return words + ". It never runs short."
	}
	words += ". It runs short " + format.Chance(risk.ShortProbability)
	if risk.ShortProbability < format.Rarest {
		return words + "."
	}
	return fmt.Sprintf("%s, and then by about %s. Over all years, the expected shortage is %s a year.", words,
		format.About(risk.ExpectedShortage/risk.ShortProbability, supply.Unit), format.About(risk.ExpectedShortage, supply.Unit))
}

// Years says how the plan would have done in past years. It is empty without a history.
func Years(l words.Language, f *domain.Farm, p *domain.Plan) string {
	if len(p.YearProfits) == 0 {
		return ""
	}
	years, losses := f.HistoryYears(), 0
	in := func(profit float64) string {
		return format.Amount(profit, f.Units.Money) + " (" + years[slices.Index(p.YearProfits, profit)] + ")"
	}
	words := fmt.Sprintf("In past years this plan would have earned from %s to %s, and %s in a bad year.",
		in(slices.Min(p.YearProfits)), in(slices.Max(p.YearProfits)), format.Amount(p.Objectives[domain.BadYearProfit], f.Units.Money))
	for _, profit := range p.YearProfits {
		if profit < 0 {
			losses++
		}
	}
	if losses > 0 {
		words += fmt.Sprintf(" It would have lost money in %d of %s.", losses, format.Count(len(years), "year"))
	}
	return words
}

// Riskiest returns the indexes of the supplies, the likeliest to run short first.
func Riskiest(p *domain.Plan) []int {
	order := make([]int, len(p.Supplies))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return cmp.Compare(p.Supplies[j].ShortProbability, p.Supplies[i].ShortProbability)
	})
	return order
}

// ShortageCost says what running short of supply i costs the plan in an
// average year, with no benefit of the doubt. It is empty if it never runs short.
func ShortageCost(l words.Language, f *domain.Farm, p *domain.Plan, i int) string {
	supply, risk := f.Supplies[i], p.Supplies[i]
	if risk.ShortProbability < format.Rarest {
		return ""
	}
	var costs []string
	for _, o := range f.Objectives() {
		if cost := supply.Overuse[o.Name]; cost > 0 {
			costs = append(costs, "about "+format.About(cost*risk.ExpectedShortage/risk.ShortProbability, o.Unit)+" in "+format.Noun(o.Name))
		}
	}
	if len(costs) == 0 {
		return Unheeded(l, f, p, i)
	}
	return "A year that runs short costs " + format.List(costs, len(costs)) + "."
}

// Unheeded warns that the plan takes no notice of running short of supply i. It
// is empty if that has a cost, or never happens.
func Unheeded(l words.Language, f *domain.Farm, p *domain.Plan, i int) string {
	costly := func(o domain.Goal) bool { return f.Supplies[i].Overuse[o.Name] > 0 }
	if p.Supplies[i].ShortProbability < format.Rarest || slices.ContainsFunc(f.Objectives(), costly) {
		return ""
	}
	return "No cost has been entered for running short, so the plan does not try to avoid it."
}
