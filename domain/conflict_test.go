package domain_test

import (
	"regexp"
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

func TestConflictsAreNamed(t *testing.T) {
	type farm = domain.Farm
	for want, change := range map[string]func(*farm){
		"No plan fits. Rice needs at least 1.5 ha, but Field has only 1 ha. Lower the first or raise the second.": func(f *farm) {
			f.Crops[0].MinArea = some(1.5)
		},
		// Both minimums also overfill the field, but that takes three inputs.
		"No plan fits. Onion needs at least 0.7 ha, but May has only 100 h of labor. Lower the first or raise the second.": func(f *farm) {
			f.Crops[0].MinArea, f.Crops[1].MinArea = some(0.4), some(0.7)
		},
		"No plan fits. Profit must be at least 45 USD, but Field has only 1 ha and May has only 100 h of labor. " +
			"The nearest level for profit that can be met is 40 USD.": func(f *farm) {
			f.Request = domain.Request{Optimize: "labor", Levels: byName{"profit": 45}}
		},
		"No plan fits. Rice needs at least 0.5 ha, but labor must be at most 10 h. The nearest level for labor that can be met is 25 h.": func(f *farm) {
			f.Crops[0].MinArea, f.Request.Levels = some(0.5), byName{"labor": 10}
		},
		"No plan fits. Food must be at least 2 t, which no mix of these crops gives. Lower it, or check the crops' figures.": func(f *farm) {
			f.Limits = []domain.Limit{{Name: "Food", Unit: "t", Min: some(2)}}
		},
		"No plan fits. Profit must be at least 37 USD, but a shortage or leftover of Water has its cost. " +
			"The nearest level for profit that can be met is 34 USD.": func(f *farm) {
			addWater(f, normal(120, 0), byName{"profit": 1})
			f.Request = domain.Request{Optimize: "labor", Levels: byName{"profit": 37}}
		},
		"No plan fits. Each of North and South must earn at least 30 USD, but pH must be at most 1. Lower the first or raise the second.": func(f *farm) {
			f.Members = []domain.Member{{Name: "North", MinProfit: some(30)}, {Name: "South", MinProfit: some(30)}}
			f.Limits = []domain.Limit{{Name: "pH", Max: some(1)}}
			f.Crops[0].Limits, f.Crops[1].Limits = byName{"pH": 1}, byName{"pH": 1}
		},
		"No plan fits. South must earn at least 30 USD, but South has only 0.5 ha in Field. Lower the first or raise the second.": func(f *farm) {
			f.Members = []domain.Member{
				{Name: "North", MinProfit: some(30)}, {Name: "South", Land: byName{"Field": 0.5}, MinProfit: some(30)}, {Name: "West", MinProfit: some(5)},
			}
		},
	} {
		f := twoCrops()
		change(f)
		if got := noPlan(t, f, f.Request); got.Message != want || got.Unbounded {
			t.Errorf("got  %s\nwant %s", got.Message, want)
		}
	}
}

func TestTheNearestLevelCanBeMet(t *testing.T) {
	f := example(t, "philippines")
	r := domain.Request{Optimize: domain.Labor, Levels: byName{domain.Profit: 50}}
	none := noPlan(t, f, r)
	level := domain.Place{Section: domain.InRequest, Field: "levels", Key: domain.Profit}
	if !slices.ContainsFunc(none.Causes, func(p domain.Problem) bool { return p.Place == level }) {
		t.Errorf("the level is not among %v", none.Causes)
	}
	near(t, "the nearest profit", none.Nearest[domain.Profit], solve(t, f, domain.Request{}).Objectives[domain.Profit], 1e-9)
	r.Levels = none.Nearest
	solve(t, f, r)
}

func TestOneMemberAmongManyIsNamed(t *testing.T) {
	f := read(t, "testdata", "cooperative-50")
	f.Members[36].MinProfit = some(1e4)
	for _, cause := range noPlan(t, f, f.Request).Causes {
		if cause.Place.Section == domain.InMembers && cause.Place.Row != 36 {
			t.Errorf("another member is blamed: %s", cause.Message)
		}
	}
}

func TestUnboundedProfitNamesTheCrop(t *testing.T) {
	f := twoCrops()
	addWater(f, normal(120, 5), byName{"profit": 0.1})
	f.Crops = append(f.Crops, domain.Crop{Name: "Mushroom", Profit: some(3), Supplies: byName{"Water": 10}})
	const want = "No plan is best. Nothing limits the area of Mushroom, so profit can be improved without end. " +
		"Give it the land that it takes, or a maximum area."
	// With labor first, every plan that ties can still earn more.
	for _, r := range []domain.Request{{}, {Optimize: domain.Labor}} {
		if none := noPlan(t, f, r); !none.Unbounded || none.Message != want {
			t.Errorf("got %+v", none)
		}
	}
	f.Supplies[0].Overuse["profit"] = 1 // now the water limits it
	solve(t, f, f.Request)
}

func TestOneMemberAmong500IsNamedAlone(t *testing.T) {
	f := read(t, "testdata", "cooperative-500")
	f.Members[317].MinProfit = some(1e4)
	message := noPlan(t, f, f.Request).Message
	if named := regexp.MustCompile(`Member \d+|members`).FindAllString(message, -1); len(slices.Compact(named)) != 1 || named[0] != f.Members[317].Name {
		t.Errorf("got %s", message)
	}
}

// BenchmarkConflict names what conflicts among 500 members.
func BenchmarkConflict(b *testing.B) {
	for name, change := range map[string]func(*domain.Farm){
		"one-member":  func(f *domain.Farm) { f.Members[317].MinProfit = some(1e4) },
		"crop-area":   func(f *domain.Farm) { f.Crops[3].MinArea = some(5000) },
		"labor-level": func(f *domain.Farm) { f.Request.Levels = byName{domain.Labor: 1000} },
		"profit-level": func(f *domain.Farm) {
			f.Request = domain.Request{Optimize: domain.Labor, Levels: byName{domain.Profit: 1e5}}
		},
	} {
		b.Run(name, func(b *testing.B) {
			f := read(b, "testdata", "cooperative-500")
			change(f)
			for b.Loop() {
				_ = noPlan(b, f, f.Request)
			}
		})
	}
}
