package entry

import (
	"fmt"
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
)

// Cautions returns the inputs that are allowed, but are most often left so by
// oversight and would make a plan look better than it is.
func Cautions(f *domain.Farm) (cautions domain.Problems) {
	add := func(place domain.Place, message string, name string) {
		cautions = append(cautions, domain.Problem{Place: place, Message: fmt.Sprintf(message, name)})
	}
	for j, c := range f.Crops {
		if len(f.Land) > 0 && allZero(c.Land) {
			_, place := coefficientOf(f, domain.InLand, j, f.Land[0].Name)
			add(place, "%s takes no land. Type 1 under each season in which it is grown.", c.Name)
		}
		if len(f.Labor) > 0 && allZero(c.Labor) {
			_, place := coefficientOf(f, domain.InLabor, j, f.Labor[0].Name)
			add(place, "%s needs no work. Enter its labor in each period.", c.Name)
		}
	}
	for i, s := range f.Supplies {
		if allZero(s.Overuse) && allZero(s.Underuse) {
			add(domain.Place{Section: domain.InSupplies, Row: i, Field: "overuse", Key: domain.Profit},
				"Running short of “%s” costs nothing, so plans ignore it. Enter the cost of each unit short.", s.Name)
		}
	}
	for i, p := range f.Labor {
		if p.HireMax.Value > 0 && !p.HireWage.Set {
			add(field(domain.InLabor, "hire_wage")(i), "Nobody is hired in %s, since it has no wage. Enter one.", p.Name)
		}
	}
	for i, l := range f.Limits {
		if !l.Min.Set && !l.Max.Set {
			add(field(domain.InLimits, "max")(i), "“%s” limits nothing. Enter the least or the most that it may be.", l.Name)
		}
	}
	return cautions
}

func allZero(numbers map[string]float64) bool {
	return !slices.ContainsFunc(slices.Collect(maps.Values(numbers)), func(v float64) bool { return v != 0 })
}
