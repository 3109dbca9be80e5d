package datagrid

import (
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

// Cautions returns the inputs that are allowed, but are most often left so by
// oversight and would make a plan mislead. The gravest come first.
func Cautions(f *domain.Farm) domain.Problems {
	return slices.Concat(supplyCautions(f), cropCautions(f), growingCautions(f), cashCautions(f), productCautions(f), storeCautions(f), activityCautions(f), rowCautions(f))
}

func caution(place domain.Place, message words.Message, name string) domain.Problem {
	return domain.Problem{Place: place, Message: words.Say(message, words.With{"name": name})}
}

func supplyCautions(f *domain.Farm) (found domain.Problems) {
	for i, s := range f.Supplies {
		onlyFills := edit.Stored(f, s.Name) && !some(f, "supplies", s.Name, positive)
		if allZero(s.Overuse) && allZero(s.Underuse) && !onlyFills && !forGrowing(f, s.Name) && !some(f, "short_cost", s.Name, nonzero) {
			found = append(found, caution(domain.Place{Section: domain.InSupplies, Row: i, Field: "overuse", Key: domain.Profit},
				"Running short of “{name}” costs nothing, so plans ignore it. Enter the cost of each unit short.", s.Name))
		}
	}
	return found
}

func cropCautions(f *domain.Farm) (found domain.Problems) {
	for j, c := range f.Crops {
		if len(f.Land) > 0 && allZero(c.Land) {
			place := placeOf(edit.Need(domain.InLand), keyed(f.Land[0].Name)(f, j))
			found = append(found, caution(place, "{name} takes no land. Type 1 under each season in which it is grown.", c.Name))
		}
		if len(f.Labor) > 0 && allZero(c.Labor) && c.Growing.IsZero() {
			place := placeOf(edit.Need(domain.InLabor), keyed(f.Labor[0].Name)(f, j))
			found = append(found, caution(place, "{name} needs no work. Enter its labor in each period.", c.Name))
		}
	}
	mayPay := func(c domain.Crop) bool { return c.UnitProfit().Or(1) > 0 || len(c.Products)+len(c.ByYear) > 0 }
	if len(f.Crops) > 0 && len(f.Members) == 0 && !slices.ContainsFunc(f.Crops, mayPay) {
		found = append(found, caution(domain.Place{Section: domain.InCrops, Row: 0, Field: "profit"}, "No crop makes a profit. Check the figures, beginning with {name}.", f.Crops[0].Name))
	}
	return found
}

func rowCautions(f *domain.Farm) (found domain.Problems) {
	for i, l := range f.Land {
		if l.Area == domain.Some(0) && len(f.Members) == 0 && edit.Used(f, domain.InLand, l.Name) && !some(f, "land", l.Name, negative) {
			found = append(found, caution(domain.Place{Section: domain.InLand, Row: i, Field: "area"}, "{name} has no land, so its crops cannot be planted. Enter its area.", l.Name))
		}
	}
	for i, p := range f.Labor {
		if p.HireMax.Value > 0 && !p.HireWage.Set {
			found = append(found, caution(domain.Place{Section: domain.InLabor, Row: i, Field: "hire_wage"}, "Nobody is hired in {name}, since it has no wage. Enter one.", p.Name))
		}
	}
	for i, l := range f.Limits {
		ownBounds := func(m domain.Member) bool { return m.Limits[l.Name] != domain.Bounds{} }
		if !l.Min.Set && !l.Max.Set && !slices.ContainsFunc(f.Members, ownBounds) {
			found = append(found, caution(domain.Place{Section: domain.InLimits, Row: i, Field: "max"}, "“{name}” limits nothing. Enter the least or the most that it may be.", l.Name))
		}
	}
	for _, section := range []domain.Section{domain.InSupplies, domain.InLimits, domain.InGoals} {
		for row, name := range edit.Names(f, section) {
			if len(f.Crops) > 0 && !some(f, string(section), name, nonzero) && (section != domain.InSupplies || !edit.Stored(f, name) && !forGrowing(f, name)) {
				place := placeOf(edit.Need(section), keyed(name)(f, 0))
				message := words.Message("No crop has a figure for “{name}”. Enter one for each crop that it concerns.")
				if section == domain.InSupplies && len(GrowingCrops(f)) == len(f.Crops) {
					place, message = domain.Place{Section: section, Row: row, Field: "dates", Key: "1"}, "No crop draws on “{name}”, since it has no dates. Give it some, or remove it."
				}
				found = append(found, caution(place, message, name))
			}
		}
	}
	return found
}

func allZero(numbers map[string]float64) bool {
	return !slices.ContainsFunc(slices.Collect(maps.Values(numbers)), func(v float64) bool { return v != 0 })
}
