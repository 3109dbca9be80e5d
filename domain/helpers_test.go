package domain_test

import (
	"errors"
	"math"
	"path/filepath"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

type byName = map[string]float64

var some = domain.Some

func read(t testing.TB, path ...string) *domain.Farm {
	t.Helper()
	f, err := farmfile.Read(filepath.Join(path...) + farmfile.Extension)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func example(t testing.TB, name string) *domain.Farm {
	t.Helper()
	return read(t, "..", "assets", "examples", name)
}

// twoCrops is small enough to solve on paper. Its best plan is 0.5 ha of each,
// where land and labor both run out: a profit of 40 for 100 h.
func twoCrops() *domain.Farm {
	return &domain.Farm{
		Units: domain.Units{Area: "ha", Money: "USD", Labor: "h"},
		Land:  []domain.Land{{Name: "Field", Area: some(1)}},
		Labor: []domain.Period{{Name: "May", Available: some(100)}},
		Crops: []domain.Crop{
			{Name: "Rice", Profit: some(30), Land: byName{"Field": 1}, Labor: byName{"May": 50}},
			{Name: "Onion", Profit: some(50), Land: byName{"Field": 1}, Labor: byName{"May": 150}},
		},
	}
}

// addWater gives twoCrops a supply of which rice takes 100 a hectare and onion 200.
func addWater(f *domain.Farm, amount domain.Amount, overuse byName) {
	f.Supplies = []domain.Supply{{Name: "Water", Amount: amount, Overuse: overuse}}
	f.Crops[0].Supplies, f.Crops[1].Supplies = byName{"Water": 100}, byName{"Water": 200}
}

func normal(mean, sd float64) domain.Amount {
	return domain.Amount{Family: domain.Normal, Mean: some(mean), SD: some(sd)}
}

func solve(t testing.TB, f *domain.Farm, r domain.Request) *domain.Plan {
	t.Helper()
	p, err := domain.Solve(t.Context(), f, r)
	if err != nil {
		t.Fatalf("%s, %+v: %v", f.Name, r, err)
	}
	if p.Status != domain.Optimal || !(p.Gap <= 1e-7) {
		t.Fatalf("%s, %+v: status %s with a gap of %g", f.Name, r, p.Status, p.Gap)
	}
	return p
}

func noPlan(t testing.TB, f *domain.Farm, r domain.Request) *domain.NoPlanError {
	t.Helper()
	_, err := domain.Solve(t.Context(), f, r)
	var none *domain.NoPlanError
	if !errors.As(err, &none) {
		t.Fatalf("got the error %v, want a NoPlanError", err)
	}
	return none
}

func near(t testing.TB, what string, got, want, within float64) {
	t.Helper()
	if got != want && !(math.Abs(got-want) <= within) {
		t.Errorf("%s = %.12g, want %.12g ± %.2g", what, got, want, within)
	}
}

// wantAreas checks areas to nine digits, and zeros exactly.
func wantAreas(t *testing.T, got []float64, want ...float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("areas %v, want %v", got, want)
	}
	for j := range want {
		near(t, "an area", got[j], want[j], 1e-9*want[j])
	}
}

// sign is +1 for an objective of which more is better.
func sign(g domain.Goal) float64 {
	if g.Sense == domain.Maximize {
		return 1
	}
	return -1
}
