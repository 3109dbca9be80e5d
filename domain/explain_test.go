package domain_test

import (
	"math"
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

func explain(t *testing.T, f *domain.Farm, p *domain.Plan) *domain.Reasons {
	t.Helper()
	reasons, err := domain.Explain(t.Context(), f, p)
	if err != nil {
		t.Fatal(err)
	}
	return reasons
}

// ease returns the farm and request with one input eased by step.
func ease(f *domain.Farm, r domain.Request, at domain.Place, step float64) (*domain.Farm, domain.Request) {
	f, r = f.Clone(), r.Filled()
	switch i := at.Row; at.Field {
	case "area":
		f.Land[i].Area.Value += step
	case "available":
		f.Labor[i].Available.Value += step
	case "hire_max":
		f.Labor[i].HireMax.Value += step
	case "min":
		f.Limits[i].Min.Value -= step
	case "max":
		f.Limits[i].Max.Value += step
	case "min_area":
		f.Crops[i].MinArea.Value -= step
	case "max_area":
		f.Crops[i].MaxArea.Value += step
	case "levels":
		goals := f.Objectives()
		r.Levels[at.Key] -= step * sign(goals[slices.IndexFunc(goals, func(g domain.Goal) bool { return g.Name == at.Key })])
	case "amount":
		// A crop that gives back water cannot be entered, so the band moves instead.
		s := &f.Supplies[i]
		s.Above.Spread += step / (domain.Side{Spread: 1, Exponent: s.Above.Exponent}).Reach(r.Gamma.Value)
		s.Below.Spread -= step / (domain.Side{Spread: 1, Exponent: s.Below.Exponent}).Reach(r.Gamma.Value)
	}
	return f, r
}

func TestWorthAgreesWithSolvingAgain(t *testing.T) {
	checked := 0
	forFarms(t, 60, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		if len(f.Members) > 0 {
			return
		}
		for _, hold := range explain(t, f, p).Holds {
			const step = 1e-5
			eased, request := ease(f, r, hold.Place, step)
			for _, other := range hold.With {
				if other.Section == hold.Place.Section {
					eased, request = ease(eased, request, other, step)
				} else {
					eased, request = ease(eased, request, other, 1)
				}
			}
			got := gain(f, p, solve(t, eased, request)) / step
			near(t, hold.Place.Field, hold.Worth, got, 0.01*math.Abs(got)+noise(p)/step/20)
			checked++
		}
	})
	if checked < 100 {
		t.Errorf("only %d figures were checked", checked)
	}
}

func TestACropIsPlantedOnceItEarnsItsExtra(t *testing.T) {
	check := func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		for _, left := range explain(t, f, p).LeftOut {
			if left.Extra == 0 || math.IsInf(left.Extra, 1) {
				continue
			}
			for factor, planted := range map[float64]bool{0.99: false, 1.01: true} {
				better := f.Clone()
				crop := &better.Crops[left.Crop]
				crop.Profit.Value += factor * left.Extra
				for _, m := range better.Members {
					if own, ok := m.Crops[crop.Name]; ok {
						m.Crops[crop.Name] = domain.MemberCrop{Profit: some(own.Profit.Value + factor*left.Extra)}
					}
				}
				if area := solve(t, better, r).Areas[left.Crop]; (area > 0) != planted {
					t.Errorf("%s has %g ha with %g of the extra %g", crop.Name, area, factor, left.Extra)
				}
			}
		}
	}
	f := example(t, "philippines")
	check(f, f.Request, solve(t, f, f.Request))
	forFarms(t, 25, check)
}

// Two equal periods both bind, so only more of both is worth anything.
func TestWorthAtAKink(t *testing.T) {
	f := twoCrops()
	f.Labor = append(f.Labor, domain.Period{Name: "June", Available: some(100)})
	f.Crops[0].Labor["June"], f.Crops[1].Labor["June"] = 50, 150
	holds := explain(t, f, solve(t, f, f.Request)).Holds
	if len(holds) != 2 || holds[0].Place.Section != domain.InLand || len(holds[1].With) != 1 {
		t.Fatalf("got %v, want the land, and the periods together", holds)
	}
	near(t, "the worth of an hour in each", holds[1].Worth, 0.2, 1e-7)
	near(t, "the land's worth", holds[0].Worth, 20, 1e-7)
}

func TestNoProfitPlantsACropWithoutLand(t *testing.T) {
	f := twoCrops()
	f.Land = append(f.Land, domain.Land{Name: "Upland", Area: some(0)})
	f.Crops[1].Land = byName{"Upland": 1}
	if left := explain(t, f, solve(t, f, f.Request)).LeftOut; len(left) != 1 || !math.IsInf(left[0].Extra, 1) {
		t.Errorf("got %v, want onion with +Inf", left)
	}
}

// Rice alone uses up the land and the labor at once.
func TestLandAndLaborThatBindTogether(t *testing.T) {
	f := twoCrops()
	f.Crops, f.Labor[0].Available = f.Crops[:1], some(50)
	holds := explain(t, f, solve(t, f, f.Request)).Holds
	if len(holds) != 1 || holds[0].Place.Section != domain.InLand || len(holds[0].With) != 1 || holds[0].With[0].Section != domain.InLabor {
		t.Fatalf("got %v, want the land with the labor", holds)
	}
	near(t, "the land's worth", holds[0].Worth, 30, 1e-7)
}
