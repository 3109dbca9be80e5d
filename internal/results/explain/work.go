package explain

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// Workload says when the work is heaviest, and how much of it is hired.
func Workload(l words.Language, f *domain.Farm, u domain.Usage) string {
	labor := account.Labor(f, u)
	if len(labor.Needed) == 0 || slices.Max(labor.Needed) <= 0 {
		return ""
	}
	unit, peak := f.Units.Labor, floats.MaxIdx(labor.Needed)
	m := words.Message("The crops need {total} in all. The busiest period is {period}, with {work} of work and {available} available.")
	if slices.ContainsFunc(u.Activities, func(amount float64) bool { return amount > 0 }) {
		m = "The crops and activities need {total} in all. The busiest period is {period}, with {work} of work and {available} available."
	}
	need := l.Say(m, words.With{
		"total":     l.Amount(floats.Sum(labor.Needed), unit),
		"period":    f.Labor[peak].Name,
		"work":      l.Amount(labor.Needed[peak], unit),
		"available": l.Amount(labor.Available[peak], unit),
	})
	var periods, helping []string
	for k, amount := range u.Activities {
		gives := func(p domain.Period) bool { return f.Activities[k].Labor[p.Name] < 0 }
		if amount > 0 && slices.ContainsFunc(f.Labor, gives) {
			helping = append(helping, f.Activities[k].Name)
		}
	}
	if len(helping) > 0 {
		need = l.Join(need, l.Say("Of the year's available labor, {work} comes from {activities}.",
			words.With{"work": l.Amount(floats.Sum(labor.Provided), unit), "activities": l.List(helping, len(helping))}))
	}
	wages := 0.0
	for i, hired := range u.Hired {
		if hired > 0 {
			periods, wages = append(periods, f.Labor[i].Name), wages+hired*f.Labor[i].HireWage.Value
		}
	}
	if len(periods) == 0 && len(helping) > 0 {
		return l.Join(need, l.Say("Nobody else is hired."))
	} else if len(periods) == 0 {
		return l.Join(need, l.Say("Nobody is hired."))
	}
	return l.Join(need, l.Say("Hire {work} in {periods}, for {wages}.", words.With{
		"work":    l.Amount(floats.Sum(u.Hired), unit),
		"periods": l.List(periods, len(periods)),
		"wages":   l.Amount(wages, f.Units.Money),
	}))
}

// FullPeriods names the periods that leave no labor to spare. It is empty if there are none.
func FullPeriods(l words.Language, f *domain.Farm, u domain.Usage) string {
	var full []string
	labor := account.Labor(f, u)
	for i, work := range labor.Needed {
		if work > 0 && (work > labor.Available[i] || !differ(work, labor.Available[i])) {
			full = append(full, f.Labor[i].Name)
		}
	}
	if len(full) == 0 {
		return ""
	}
	return l.Say("There is no time to spare in {periods}.", words.With{"periods": l.List(full, 6)})
}
