package explain

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Workload says when the work is heaviest, and how much of it is hired.
func Workload(l words.Language, f *domain.Farm, u domain.Usage) string {
	if len(u.Work) == 0 || slices.Max(u.Work) <= 0 {
		return ""
	}
	unit, peak := f.Units.Labor, floats.MaxIdx(u.Work)
	need := l.Say("The crops need {total} in all. The busiest period is {period}, with {work} of work and {available} available.", words.With{
		"total":     l.Amount(floats.Sum(u.Work), unit),
		"period":    f.Labor[peak].Name,
		"work":      l.Amount(u.Work[peak], unit),
		"available": l.Amount(u.Available[peak], unit),
	})
	var periods []string
	wages := 0.0
	for i, hired := range u.Hired {
		if hired > 0 {
			periods, wages = append(periods, f.Labor[i].Name), wages+hired*f.Labor[i].HireWage.Value
		}
	}
	if len(periods) == 0 {
		return l.Join(need, l.Say("Nobody is hired."))
	}
	return l.Join(need, l.Say("Hire {work} in {periods}, for {wages}.", words.With{
		"work":    l.Amount(floats.Sum(u.Hired), unit),
		"periods": l.List(periods, 4),
		"wages":   l.Amount(wages, f.Units.Money),
	}))
}

// FullPeriods names the periods that leave no labor to spare. It is empty if there are none.
func FullPeriods(l words.Language, f *domain.Farm, u domain.Usage) string {
	var full []string
	for i, work := range u.Work {
		if work > 0 && (work > u.Available[i] || !differ(work, u.Available[i])) {
			full = append(full, f.Labor[i].Name)
		}
	}
	if len(full) == 0 {
		return ""
	}
	return l.Say("There is no time to spare in {periods}.", words.With{"periods": l.List(full, 6)})
}
