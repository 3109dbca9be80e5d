// Package explain says in sentences, with units, what a plan risks and why it
// is as it is. The window, the command line and the reports share them.
package explain

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// noise is the relative difference below which two results count as equal. It
// is ten times the accuracy to which plans are checked.
const noise = 1e-6

func differ(a, b float64) bool { return math.Abs(a-b) > noise*max(math.Abs(a), math.Abs(b)) }

// Risks returns [AnyShort], [Risk] for each supply and [Years], where they apply. With growing
// crops, [Drought] stands for all that is said of the supplies with dates.
func Risks(l words.Language, f *domain.Farm, p *domain.Plan) []string {
	var sentences []string
	if lead := AnyShort(l, f, p); lead != "" {
		sentences = append(sentences, lead)
	}
	for i, supply := range f.Supplies {
		if len(p.Sowings) == 0 || supply.Dates == (domain.Dates{}) {
			sentences = append(sentences, Risk(l, f, p, i))
		}
	}
	if years := Years(l, f, p); years != "" {
		sentences = append(sentences, years)
	}
	return sentences
}

// AnyShort says how often at least one of several supplies runs short, and what
// that costs. It is empty unless there are several. With growing crops it is [Drought].
func AnyShort(l words.Language, f *domain.Farm, p *domain.Plan) string {
	chance, cost := p.AnyShortProbability, shortageLoss(p)
	switch {
	case len(p.Sowings) > 0:
		return Drought(l, f, p)
	case len(f.Supplies) < 2, !slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return IsDrawnOn(f, s) }):
		return ""
	case chance <= 0:
		return l.Say("No supply ever runs short.")
	case chance < words.Rarest || cost == 0:
		return l.Say("At least one supply runs short {often}.", words.With{"often": l.Chance(chance)})
	case CostsByCrop(f):
		return l.Say("Shortages cost about {average} a year over all years. At least one supply runs short {often}, and then goes first to what would lose most.",
			words.With{"often": l.Chance(chance), "average": l.About(cost, f.Units.Money)})
	}
	return l.Say("At least one supply runs short {often}. Such a year loses about {loss} to it, which comes to {average} a year over all years.",
		words.With{"often": l.Chance(chance), "loss": l.About(cost/chance, f.Units.Money), "average": l.About(cost, f.Units.Money)})
}

// shortageLoss is the profit that shortages cost in an average year, with no benefit of the doubt.
func shortageLoss(p *domain.Plan) (loss float64) {
	for _, risk := range p.Supplies {
		loss += risk.ExpectedLoss
	}
	return loss
}

// CostsByCrop reports whether any crop or activity has a shortage cost of its own. How
// often such a farm runs short says little, so what is said of it leads with the money.
func CostsByCrop(f *domain.Farm) bool {
	return account.Grows(f) || slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return len(account.ShortCosts(f, s.Name)) > 0 })
}

// StepShort returns the chance that at least one supply runs short under a step of the log. It
// is not known if the supplies move together from year to year, as a step has only their own chances.
func StepShort(f *domain.Farm, s domain.Step) (chance float64, known bool) {
	for _, own := range slices.Sorted(maps.Values(s.ShortProbability)) {
		chance += (1 - chance) * own
	}
	differs := func(byYear map[string]domain.YearData) bool {
		return slices.ContainsFunc(slices.Collect(maps.Values(byYear)), func(y domain.YearData) bool { return len(y.Supplies) > 0 })
	}
	together := account.Grows(f) || slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return len(s.ByYear) > 0 }) ||
		slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return differs(c.ByYear) }) ||
		slices.ContainsFunc(f.Activities, func(a domain.Activity) bool { return differs(a.ByYear) })
	return chance, len(s.ShortProbability) == 1 || len(s.ShortProbability) > 1 && !together
}

// Risk says how often supply i runs short, and by how much.
func Risk(l words.Language, f *domain.Farm, p *domain.Plan, i int) string {
	supply, risk, balance := f.Supplies[i], p.Supplies[i], account.Of(f, p).Supplies(account.Whole)
	with := words.With{"supply": supply.Name, "amount": l.Amount(balance.Needed[i], supply.Unit), "mean": l.Amount(risk.Mean, supply.Unit)}
	use := l.Say("{supply}: the plan uses {amount}, and an average year has {mean}.", with)
	if CostsByCrop(f) && risk.ShortProbability >= words.Rarest && risk.ExpectedLoss > 0 {
		use = l.Say("{supply}: shortages cost about {loss} a year. The plan uses {amount}, and an average year has {mean}.",
			with, words.With{"loss": l.About(risk.ExpectedLoss, f.Units.Money)})
	}
	if more := balance.Provided[i]; more > 0 {
		use = l.Join(use, l.Say("Activities add {amount}.", words.With{"amount": l.Amount(more, supply.Unit)}))
	}
	switch stored := risk.Use - p.Draw[i]; {
	case math.Abs(stored) <= noise*max(balance.Needed[i], risk.Mean):
	case stored > 0 && balance.Needed[i] == 0 && balance.Provided[i] == 0:
		use = l.Say("{supply}: the plan counts on storing about {stored} of it, and an average year has {mean}.", with, words.With{"stored": l.About(stored, supply.Unit)})
	case stored > 0:
		use = l.Join(use, l.Say("About {amount} more goes into storage.", words.With{"amount": l.About(stored, supply.Unit)}))
	default:
		use = l.Join(use, l.Say("Stored water adds about {amount}.", words.With{"amount": l.About(-stored, supply.Unit)}))
	}
	switch {
	case IsIdle(f, supply, risk.ShortProbability):
		return l.Say("{supply}: no crop draws on it, so it plays no part in the plan.", words.With{"supply": supply.Name})
	case risk.ShortProbability <= 0:
		return l.Join(use, l.Say("It never runs short."))
	case risk.ShortProbability < words.Rarest:
		return l.Join(use, l.Say("It runs short {often}.", words.With{"often": l.Chance(risk.ShortProbability)}))
	}
	return l.Join(use, l.Say("It runs short {often}, and then by about {shortage}. Over all years, the expected shortage is {average} a year.", words.With{
		"often":    l.Chance(risk.ShortProbability),
		"shortage": l.About(risk.ExpectedShortage/risk.ShortProbability, supply.Unit),
		"average":  l.About(risk.ExpectedShortage, supply.Unit),
	}))
}

// Years says how the plan would have done in past years. It is empty without a history.
func Years(l words.Language, f *domain.Farm, p *domain.Plan) string {
	if len(p.YearProfits) == 0 {
		return ""
	}
	years, losses := f.HistoryYears(), 0
	least, most := floats.MinIdx(p.YearProfits), floats.MaxIdx(p.YearProfits)
	earned := l.Say("In past years this plan would have earned from {least} ({worst}) to {most} ({best}), and {bad} in a bad year.", words.With{
		"least": l.Amount(p.YearProfits[least], f.Units.Money),
		"worst": years[least],
		"most":  l.Amount(p.YearProfits[most], f.Units.Money),
		"best":  years[most],
		"bad":   l.Amount(p.Objectives[domain.BadYearProfit], f.Units.Money),
	})
	for _, profit := range p.YearProfits {
		if profit < 0 {
			losses++
		}
	}
	if losses > 0 {
		return l.Join(earned, l.Count(len(years), "It would have lost money in {losses} of {n} year.|It would have lost money in {losses} of {n} years.",
			words.With{"losses": l.Whole(losses)}))
	}
	return earned
}

// Riskiest returns the indexes of the supplies, the likeliest to run short first or,
// with [CostsByCrop], the costliest.
func Riskiest(f *domain.Farm, p *domain.Plan) []int {
	order := make([]int, len(p.Supplies))
	for i := range order {
		order[i] = i
	}
	byCrop := CostsByCrop(f)
	slices.SortStableFunc(order, func(i, j int) int {
		if a, b := p.Supplies[i].ExpectedLoss, p.Supplies[j].ExpectedLoss; byCrop && a != b {
			return cmp.Compare(b, a)
		}
		return cmp.Compare(p.Supplies[j].ShortProbability, p.Supplies[i].ShortProbability)
	})
	return order
}

// ShortageCost says what running short of supply i costs the plan in an
// average year, with no benefit of the doubt. It is empty if it never runs short.
func ShortageCost(l words.Language, f *domain.Farm, p *domain.Plan, i int) string {
	supply, risk := f.Supplies[i], p.Supplies[i]
	if risk.ShortProbability < words.Rarest {
		return ""
	}
	var costs []string
	for _, o := range f.Objectives() {
		cost := supply.Overuse[o.Name] * risk.ExpectedShortage
		if o.Name == domain.Profit {
			cost = risk.ExpectedLoss
		}
		if cost > 0 {
			costs = append(costs, l.Say("about {amount} in {objective}",
				words.With{"amount": l.About(cost/risk.ShortProbability, o.Unit), "objective": inputs.ObjectiveNoun(l, o.Name)}))
		}
	}
	if len(costs) == 0 {
		return Unheeded(l, f, p, i)
	}
	return l.Say("A year that runs short costs {costs}.", words.With{"costs": l.List(costs, len(costs))})
}

// Unheeded warns that the plan takes no notice of running short of supply i. It
// is empty if that has a cost, or never happens.
func Unheeded(l words.Language, f *domain.Farm, p *domain.Plan, i int) string {
	costly := func(o domain.Goal) bool { return f.Supplies[i].Overuse[o.Name] > 0 }
	if p.Supplies[i].ShortProbability < words.Rarest || p.Supplies[i].ExpectedLoss > 0 || slices.ContainsFunc(f.Objectives(), costly) || len(account.ShortCosts(f, f.Supplies[i].Name)) > 0 {
		return ""
	}
	return l.Say("No cost has been entered for running short, so the plan does not try to avoid it.")
}

// IsDrawnOn reports whether any crop, activity or store needs a supply. One that none needs, such as a record of rain, cannot run short.
func IsDrawnOn(f *domain.Farm, s domain.Supply) bool {
	needs := func(usual map[string]float64, years map[string]domain.YearData) bool {
		for _, year := range years {
			if year.Supplies[s.Name] != 0 {
				return true
			}
		}
		return usual[s.Name] != 0
	}
	irrigates := func(g domain.Growing) bool {
		return !g.IsZero() && g.Watering != domain.Rainfed && s.Dates != domain.Dates{}
	}
	return slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return needs(c.Supplies, c.ByYear) || irrigates(c.Growing) }) ||
		slices.ContainsFunc(f.Activities, func(a domain.Activity) bool { return needs(a.Supplies, a.ByYear) }) ||
		slices.ContainsFunc(f.Stores, func(store domain.Store) bool { return slices.Contains(store.Supplies, s.Name) })
}

// IsIdle reports whether a supply has no chance of running short only because nothing draws on it.
func IsIdle(f *domain.Farm, s domain.Supply, chance float64) bool {
	return chance <= 0 && !IsDrawnOn(f, s)
}
