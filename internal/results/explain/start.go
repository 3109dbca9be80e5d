package explain

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/start"
	"github.com/tanim-planner/tanim/internal/words"
)

// Safest says in what sense a plan is the safest, and what that costs.
func Safest(l words.Language, f *domain.Farm, s start.Safe) string {
	with := words.With{"often": l.Chance(s.Plan.AnyShortProbability)}
	switch {
	case s.Highest == nil && s.Plan.AnyShortProbability >= worthNaming:
		return l.Say("Safest in money, not in water: it earns the most in a bad year, after shortages. It still runs short {often}.", with)
	case s.Highest == nil:
		return l.Say("The safest plan earns the most in a bad year.")
	case len(f.Supplies) == 0:
		return l.Say("No water or past years have been entered, so no plan is safer than the most profitable one.")
	case s.Plan == s.Highest && s.Plan.AnyShortProbability == 0:
		return l.Say("The most profitable plan never runs short, so it is also the safest.")
	case s.Plan == s.Highest:
		return l.Say("The most profitable plan that counts on no hope is taken as the safest. It runs short {often}.", with)
	}
	short := l.Say("This safest plan runs short {often}.", with)
	if s.Plan.AnyShortProbability == 0 {
		short = l.Say("This safest plan never runs short.")
	}
	with = words.With{"often": l.Chance(s.Highest.AnyShortProbability), "differences": difference(l, f, s.Plan.Objectives, s.Highest.Objectives)}
	if with["differences"] == "" {
		return short
	} else if s.Highest.AnyShortProbability == 0 {
		return l.Join(short, l.Say("The most profitable plan gives {differences}, and never runs short.", with))
	}
	return l.Join(short, l.Say("The most profitable plan gives {differences}, but runs short {often}.", with))
}

// Balanced says what makes a plan balanced.
const Balanced words.Message = "The balanced plan comes as near as it can to the best of every objective at once."

// Nearest offers a plan in place of a request that cannot be met.
func Nearest(l words.Language, f *domain.Farm, p *domain.Plan) string {
	var figures []string
	for _, o := range f.Objectives() {
		if o.Name == domain.Labor && len(f.Labor) == 0 {
			continue
		}
		figures = append(figures, l.Say("{objective} of {amount}", words.With{"objective": inputs.ObjectiveNoun(l, o.Name), "amount": l.Amount(p.Objectives[o.Name], o.Unit)}))
	}
	return l.Say("The nearest balanced plan gives way on your limits evenly, and no more than it must. It has {figures}.", words.With{"figures": l.List(figures, len(figures))})
}
