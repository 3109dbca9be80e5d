package explain

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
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
		outcomes = append(outcomes, l.Say("{objective} is {amount}, not {hoped}", words.With{
			"objective": inputs.ObjectiveNoun(l, o.Name),
			"amount":    l.Amount(s.AtGamma1[o.Name], o.Unit),
			"hoped":     l.Amount(s.Objectives[o.Name], o.Unit),
		}))
	}
	if len(outcomes) == 0 {
		return l.Say("A hopeful plan (γ = {gamma}) that risks nothing by it: if the hope fails, profit is still {amount}.",
			words.With{"gamma": l.Number(gamma), "amount": l.Amount(s.AtGamma1[domain.Profit], f.Units.Money)})
	}
	var short string
	switch chance, known := StepShort(f, s); {
	case chance > 0 && !known:
		likeliest := slices.MaxFunc(slices.Sorted(maps.Keys(s.ShortProbability)), func(a, b string) int { return cmp.Compare(s.ShortProbability[a], s.ShortProbability[b]) })
		short = l.Say("{supply} then runs short {often}.", words.With{"supply": likeliest, "often": l.Chance(s.ShortProbability[likeliest])})
	case chance > 0 && len(f.Supplies) == 1:
		short = l.Say("{supply} then runs short {often}.", words.With{"supply": f.Supplies[0].Name, "often": l.Chance(chance)})
	case chance > 0:
		short = l.Say("Some supply then runs short {often}.", words.With{"often": l.Chance(chance)})
	}
	all := strings.Join(outcomes, l.Say("; ##between the clauses of a list"))
	return l.Join(l.Say("A hopeful plan (γ = {gamma}). If the hope fails, {outcomes}.", words.With{"gamma": l.Number(gamma), "outcomes": all}), short)
}

// AtStake returns the objectives whose hoped-for values differ visibly from those at γ = 1.
func AtStake(f *domain.Farm, hoped, atGamma1 map[string]float64) []domain.Goal {
	return slices.DeleteFunc(f.Objectives(), func(o domain.Goal) bool {
		return words.English.Amount(hoped[o.Name], o.Unit) == words.English.Amount(atGamma1[o.Name], o.Unit) || !differ(hoped[o.Name], atGamma1[o.Name])
	})
}

// Vague reports whether γ can make any difference to the farm's plans.
func Vague(f *domain.Farm) bool {
	return slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return s.Below.Spread > 0 || s.Above.Spread > 0 })
}

// Outlook says what planning at this γ takes for granted.
func Outlook(l words.Language, f *domain.Farm, gamma float64) string {
	if gamma >= 1 {
		return l.Say("At 1, the plan takes your figures as they are. Lower, it hopes that they err in your favor.")
	}
	var hopes []words.With
	for _, s := range f.Supplies {
		if more := s.Above.Reach(gamma); more > 0 {
			hope := words.With{"amount": l.About(more, s.Unit), "supply": s.Name}
			hopes = append(hopes, hope)
		}
	}
	if len(hopes) == 0 {
		return l.Say("The plan hopes that less will be left over than your figures say.")
	}
	if len(hopes) > 1 {
		return l.Say("The plan counts on more of each supply than your figures say, such as {amount} more {supply}.", hopes[0])
	}
	return l.Say("The plan counts on {amount} more {supply} than your figures say.", hopes[0])
}
