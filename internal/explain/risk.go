// Package explain says in sentences, with units, what a plan risks and why it
// is as it is. The window, the command line and the reports share them.
package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// noise is the relative difference below which two results count as equal. It
// is ten times the accuracy to which plans are checked.
const noise = 1e-6

func differ(a, b float64) bool { return math.Abs(a-b) > noise*max(math.Abs(a), math.Abs(b)) }

// Hope warns what a plan for γ < 1 gives if its hope fails. It is empty at γ = 1.
func Hope(f *domain.Farm, p *domain.Plan) string {
	short := map[string]float64{}
	for i, s := range f.Supplies {
		short[s.Name] = p.Supplies[i].ShortProbability
	}
	return StepHope(f, domain.Step{Request: p.Request, Objectives: p.Objectives, AtGamma1: p.AtGamma1, ShortProbability: short})
}

// StepHope is [Hope] for a step of the log.
func StepHope(f *domain.Farm, s domain.Step) string {
	gamma := s.Request.Gamma.Or(1)
	if gamma >= 1 {
		return ""
	}
	var outcomes []string
	for _, o := range AtStake(f, s.Objectives, s.AtGamma1) {
		outcomes = append(outcomes, fmt.Sprintf("%s is %s, not %s", format.Noun(o.Name),
			format.Amount(s.AtGamma1[o.Name], o.Unit), format.Amount(s.Objectives[o.Name], o.Unit)))
	}
	opening := "A hopeful plan (γ = " + format.Number(gamma) + ")"
	if len(outcomes) == 0 {
		profit := format.Amount(s.AtGamma1[domain.Profit], f.Units.Money)
		return opening + " that risks nothing by it: if the hope fails, profit is still " + profit + "."
	}
	words := opening + ". If the hope fails, " + strings.Join(outcomes, "; ")
	riskiest := ""
	for _, supply := range f.Supplies {
		if s.ShortProbability[supply.Name] > s.ShortProbability[riskiest] {
			riskiest = supply.Name
		}
	}
	if riskiest != "" {
		words += ". " + riskiest + " then runs short " + format.Chance(s.ShortProbability[riskiest])
	}
	return words + "."
}

// AtStake returns the objectives whose hoped-for values differ visibly from those at γ = 1.
func AtStake(f *domain.Farm, hoped, atGamma1 map[string]float64) []domain.Goal {
	return slices.DeleteFunc(f.Objectives(), func(o domain.Goal) bool {
		return format.Amount(hoped[o.Name], o.Unit) == format.Amount(atGamma1[o.Name], o.Unit) || !differ(hoped[o.Name], atGamma1[o.Name])
	})
}

// Risks returns [Risk] for each supply, and then [Years] if there is a history.
func Risks(f *domain.Farm, p *domain.Plan) []string {
	var sentences []string
	for i := range f.Supplies {
		sentences = append(sentences, Risk(f, p, i))
	}
	if years := Years(f, p); years != "" {
		sentences = append(sentences, years)
	}
	return sentences
}

// Risk says how often supply i runs short, and by how much.
func Risk(f *domain.Farm, p *domain.Plan, i int) string {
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
func Years(f *domain.Farm, p *domain.Plan) string {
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

// Vague reports whether γ can make any difference to the farm's plans.
func Vague(f *domain.Farm) bool {
	return slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return s.Below.Spread > 0 || s.Above.Spread > 0 })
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

// Outlook says what planning at this γ takes for granted.
func Outlook(f *domain.Farm, gamma float64) string {
	if gamma >= 1 {
		return "At 1, the plan takes your figures as they are. Lower, it hopes that they err in your favor."
	}
	var hopes []string
	for _, s := range f.Supplies {
		if more := s.Above.Reach(gamma); more > 0 {
			hopes = append(hopes, format.About(more, s.Unit)+" more "+s.Name)
		}
	}
	if len(hopes) == 0 {
		return "The plan hopes that less will be left over than your figures say."
	}
	if len(hopes) > 1 {
		return "The plan counts on more of each supply than your figures say, such as " + hopes[0] + "."
	}
	return "The plan counts on " + hopes[0] + " than your figures say."
}

// ShortageCost says what running short of supply i costs the plan in an
// average year, with no benefit of the doubt. It is empty if it never runs short.
func ShortageCost(f *domain.Farm, p *domain.Plan, i int) string {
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
		return "No cost has been entered for running short, so the plan does not try to avoid it."
	}
	return "A year that runs short costs " + format.List(costs, len(costs)) + "."
}
