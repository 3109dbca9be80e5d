package domain_test

import (
	"errors"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

// sharedWater has water for one hectare of rice. North's rice earns more than
// that of South and West, who have the same data.
func sharedWater() *domain.Farm {
	f := twoCrops()
	addWater(f, normal(100, 0), byName{"profit": 100})
	f.Crops = f.Crops[:1]
	f.Limits = []domain.Limit{{Name: "Seed", Max: some(1)}}
	f.Crops[0].Limits = byName{"Seed": 1}
	f.Members = []domain.Member{{Name: "North", Crops: map[string]domain.MemberCrop{"Rice": {Profit: some(60)}}}, {Name: "South"}, {Name: "West"}}
	return f
}

func TestMembersOverrideTheTopLevel(t *testing.T) {
	f := twoCrops()
	f.Members = []domain.Member{
		{Name: "As the farm"},
		{Name: "More hands", LaborEach: some(150)},
		{Name: "May wins", LaborEach: some(150), Labor: byName{"May": 25}},
		{Name: "Own limits", Land: byName{"Field": 0.5}, Crops: map[string]domain.MemberCrop{"Onion": {MaxArea: some(0.1)}}},
	}
	p := solve(t, f, f.Request)
	for m, want := range [][]float64{{0.5, 0.5}, {0, 1}, {0.5, 0}, {0.4, 0.1}} {
		wantAreas(t, p.Members[m].Areas, want...)
	}
	wantAreas(t, p.Areas, 1.4, 1.6)
	near(t, "the last member's profit", p.Members[3].Margin, 17, 1e-9)
}

func TestGuarantee(t *testing.T) {
	f := sharedWater()
	near(t, "South's profit with no guarantee", solve(t, f, f.Request).Members[1].Margin, 0, 0)
	// g/60 + 2 g/30 = 1 ha.
	best, err := domain.BestGuarantee(t.Context(), f, f.Request)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "the best guarantee", best, 12, 1e-8)
	p := solve(t, f.WithGuarantee(best), f.Request)
	for m, want := range []float64{0.2, 0.4, 0.4} {
		wantAreas(t, p.Members[m].Areas, want)
	}
	if none := noPlan(t, f.WithGuarantee(best*1.001), f.Request); !strings.Contains(none.Message, "each of South and West") {
		t.Errorf("the members are not named: %s", none.Message)
	}
}

func TestBestGuaranteeIsTheEdge(t *testing.T) {
	for _, f := range []*domain.Farm{example(t, "cooperative"), read(t, "testdata", "cooperative-50")} {
		best, err := domain.BestGuarantee(t.Context(), f, f.Request)
		if err != nil {
			t.Fatal(err)
		}
		solve(t, f.WithGuarantee(best), f.Request)
		if none := noPlan(t, f.WithGuarantee(best*1.0001), f.Request); none.Causes[0].Place.Field == "" {
			t.Errorf("no input is named: %s", none.Message)
		}
	}
	if _, err := domain.BestGuarantee(t.Context(), twoCrops(), domain.Request{}); !errors.As(err, &domain.Problems{}) {
		t.Errorf("a single farm gives %v, want Problems", err)
	}
}

func TestTotalsAreSharedAmongMembers(t *testing.T) {
	f := sharedWater()
	p, err := domain.Evaluate(t.Context(), f, f.Request, domain.Planting{Areas: byName{"Rice": 2}})
	if err != nil {
		t.Fatal(err)
	}
	for m, want := range []float64{1, 0.5, 0.5} {
		wantAreas(t, p.Members[m].Areas, want)
	}
	if len(p.Broken) != 1 || p.Broken[0].Message != "Seed must be at most 1, but this plan comes to 2." {
		t.Errorf("broken: %v", p.Broken)
	}
}

// The optimum was computed with HiGHS.
func TestCooperativeIsTheSameOnAnyNumberOfCores(t *testing.T) {
	f := read(t, "testdata", "cooperative-50")
	p := solve(t, f, f.Request)
	printed(t, "profit", p.Objectives[domain.Profit], "3552.388")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	if alone := solve(t, f, f.Request); !reflect.DeepEqual(alone.Members, p.Members) {
		t.Error("one core gives another plan")
	}
}
