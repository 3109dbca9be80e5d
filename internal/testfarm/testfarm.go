// Package testfarm has the farms that the tests of results share. All but the
// examples are synthetic.
//
//words:data
package testfarm

import (
	"fmt"
	"maps"
	"testing"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/farmfile"
)

// Example returns an embedded example.
func Example(tb testing.TB, id string) *domain.Farm {
	tb.Helper()
	for _, example := range assets.Examples() {
		if example.ID == id {
			f, err := farmfile.Decode(id, example.Data)
			if err != nil {
				tb.Fatal(err)
			}
			return f
		}
	}
	tb.Fatalf("no example %q", id)
	return nil
}

// Paper returns the Philippine farm with a request of the paper's.
func Paper(tb testing.TB, labor, gamma float64) *domain.Farm {
	tb.Helper()
	f := Example(tb, "philippines")
	f.Request = domain.Request{Gamma: domain.Some(gamma), Levels: map[string]float64{domain.Labor: labor}}
	return f
}

// Crowded returns a farm of 40 crops, most of them planted, with hiring, a
// history, a firm limit and a goal.
func Crowded(tb testing.TB) *domain.Farm {
	tb.Helper()
	f := Paper(tb, 650, 0.7)
	f.Limits = []domain.Limit{{Name: "Cash", Unit: "1000 PHP", Max: domain.Some(3.6)}}
	f.Goals = []domain.Goal{{Name: "Nitrogen", Unit: "kg", Sense: domain.Minimize}}
	for i := range f.Labor {
		f.Labor[i].Available, f.Labor[i].HireWage = domain.Some(30), domain.Some(0.01)
	}
	f.Supplies[0].Amount.Mean, f.Supplies[0].Overuse[domain.Profit] = domain.Some(240), 0.3
	kinds := f.Crops
	f.Crops = nil
	for j := range 40 {
		crop := kinds[j%len(kinds)]
		crop.Name = fmt.Sprintf("%s, variety %d", crop.Name, j/len(kinds)+1)
		crop.Profit = domain.Some(crop.Profit.Value * (0.8 + 0.011*float64(j)))
		crop.MaxArea = domain.Some(0.03 + 0.001*float64(j))
		crop.Land, crop.Labor, crop.Supplies = maps.Clone(crop.Land), maps.Clone(crop.Labor), maps.Clone(crop.Supplies)
		crop.Limits = map[string]float64{"Cash": 2 + 0.07*float64(j)}
		crop.Goals = map[string]float64{"Nitrogen": float64(20 + j*37%90)}
		crop.History = map[string]float64{}
		for year := range 10 {
			crop.History[fmt.Sprint(2011+year)] = crop.Profit.Value * (0.4 + 0.1*float64((year*7+j%3)%13))
		}
		f.Crops = append(f.Crops, crop)
	}
	return f
}

// Cooperative returns the Philippine farm shared by n members of unequal land
// and skill, with too little water for all.
func Cooperative(tb testing.TB, n int) *domain.Farm {
	tb.Helper()
	f := Example(tb, "philippines")
	f.Request = domain.Request{}
	f.Supplies[0].Amount.Mean = domain.Some(150 * float64(n))
	for m := range n {
		area, skill := 0.6+0.2*float64(m%5), 0.7+0.6*float64(m)/float64(n)
		member := domain.Member{
			Name: fmt.Sprint("Member ", m+1), Land: map[string]float64{"Wet season": area, "Dry season": area},
			Crops: map[string]domain.MemberCrop{},
		}
		for _, crop := range f.Crops {
			member.Crops[crop.Name] = domain.MemberCrop{Profit: domain.Some(crop.Profit.Value * skill)}
		}
		f.Members = append(f.Members, member)
	}
	return f
}

// Solve returns the plan for the farm's own request.
func Solve(tb testing.TB, f *domain.Farm) *domain.Plan {
	tb.Helper()
	p, err := domain.Solve(tb.Context(), f, f.Request)
	if err != nil {
		tb.Fatal(err)
	}
	return p
}
