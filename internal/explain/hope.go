package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
)

// Hope warns what a plan for γ < 1 gives if its hope fails. It is empty at γ = 1.
func Hope(l words.Language, f *domain.Farm, p *domain.Plan) string {
	short := map[string]float64{}
	for i, s := range f.Supplies {
		short[s.Name] = p.Supplies[i].ShortProbability
	}
	return StepHope(l, f, domain.Step{Request: p.Request, Objectives: p.Objectives, AtGamma1: p.AtGamma1, ShortProbability: short})
}

// StepHope is [Hope] for a step of the log.
func StepHope(l words.Language, f *domain.Farm, s domain.Step) string {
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
	switch chance := StepShort(s); {
	case chance > 0 && len(f.Supplies) == 1:
		words += ". " + f.Supplies[0].Name + " then runs short " + format.Chance(chance)
	case chance > 0:
		words += ". Some supply then runs short " + format.Chance(chance)
	}
	return words + "."
}

// AtStake returns the objectives whose hoped-for values differ visibly from those at γ = 1.
func AtStake(f *domain.Farm, hoped, atGamma1 map[string]float64) []domain.Goal {
	return slices.DeleteFunc(f.Objectives(), func(o domain.Goal) bool {
		return format.Amount(hoped[o.Name], o.Unit) == format.Amount(atGamma1[o.Name], o.Unit) || !differ(hoped[o.Name], atGamma1[o.Name])
	})
}

// Vague reports whether γ can make any difference to the farm's plans.
func Vague(f *domain.Farm) bool {
	return slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return s.Below.Spread > 0 || s.Above.Spread > 0 })
}

// Outlook says what planning at this γ takes for granted.
func Outlook(l words.Language, f *domain.Farm, gamma float64) string {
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
