package library

import (
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/words"
)

func crop(t *testing.T, name string) domain.Crop {
	t.Helper()
	c, ok := Find(name)
	if !ok {
		t.Fatalf("the library has no %s", name)
	}
	return domain.Crop{Name: name, Growing: c.Growing()}
}

func TestEveryCropIsSoundAndStretchesToAnyLength(t *testing.T) {
	f := synthetic.Growing(2, 3, 1, 0)
	for _, entry := range All {
		c := crop(t, string(entry.Name))
		if c.Growing.Sown = []string{"07-01"}; math.Abs(TotalWork(c.Growing)-1) > 1e-9 || c.Growing.Paddy != (c.Name == "Rice") {
			t.Errorf("%s has %+v", c.Name, c.Growing)
		}
		if f.Crops = []domain.Crop{c}; len(f.Problems()) > 0 {
			t.Error(f.Problems())
		}
		for days := fewestDays; days < 200; days += 7 {
			if err := Stretch(&c, float64(days)); err != nil || c.Growing.Length() != days {
				t.Errorf("%s has %v for %d days: %v", c.Name, c.Growing.Stages, days, err)
			}
		}
	}
	if len(All) < 40 {
		t.Errorf("there are %d crops", len(All))
	}
	for _, name := range []string{"Rice", "Tobacco", "Tomato", "Garlic", "Mung bean", "Corn", "Sweet pepper"} {
		crop(t, name)
	}
}

func TestEachFigureNamesItsSource(t *testing.T) {
	want := func(c domain.Crop, figure Figure, source words.Message) {
		t.Helper()
		if got := Source(c, figure, 1); got != source {
			t.Errorf("figure %d of %s is from %q, want %q", figure, c.Name, got, source)
		}
	}
	onion, some := crop(t, "Onion"), domain.Some
	want(onion, Stages, "FAO-56 table 11")
	want(onion, Ky, "FAO-56 table 24")
	want(crop(t, "Garlic"), Stages, "Estimate")
	want(crop(t, "Garlic"), Kc, "FAO-56 table 12")
	want(crop(t, "Rice"), Ky, "Estimate")
	want(crop(t, "Tobacco"), Roots, "Estimate")

	// Table 11 has 15, 25, 70 and 40 days.
	if err := Stretch(&onion, 120); err != nil || onion.Growing.Stages != [4]domain.Optional{some(12), some(20), some(56), some(32)} {
		t.Errorf("the stages are %v: %v", onion.Growing.Stages, err)
	}
	SpreadWork(&onion, 1150)
	onion.Name, onion.Growing.Kc[1] = "Red Creole", some(1.2)
	want(onion, Stages, "FAO-56 table 11, stretched")
	want(onion, Work, "Estimated share")
	want(onion, Roots, "FAO-56 table 22")
	want(onion, Kc, "Your own figure")
}
