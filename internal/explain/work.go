package explain

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
)

// Workload says when the work is heaviest, and how much of it is hired.
func Workload(l words.Language, f *domain.Farm, u domain.Usage) string {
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
	return "There is no time to spare in " + format.List(full, 6) + "."
}
