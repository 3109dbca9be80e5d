package report_test

import (
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/plots"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestGrowingCropsAddUp(t *testing.T) {
	for seed := range uint64(4) {
		f := synthetic.Growing(seed, 4, 3, int(seed/2*2))
		p, err := domain.Solve(t.Context(), f, domain.Request{})
		if err != nil {
			t.Fatal(err)
		}
		same := func(what string, got, want float64) {
			t.Helper()
			if math.Abs(got-want) > 1e-6*max(math.Abs(want), 1) {
				t.Errorf("seed %d, %s: %v, want %v", seed, what, got, want)
			}
		}
		b := account.Of(f, p)
		for m := account.Whole; m < len(p.Members); m++ {
			u, items := b.Usage(m), b.ItemsOf(m)
			total := func(of func(account.Item) float64) (sum float64) {
				for j, area := range u.Areas {
					sum += area * of(items[j])
				}
				return sum
			}
			for i, period := range f.Labor {
				same("labor", total(func(it account.Item) float64 { return it.Labor[period.Name] }), u.Work[i])
				same("water", total(func(it account.Item) float64 { return it.Draw[i] }), u.Draw[i])
			}
			same("margin", total(func(it account.Item) float64 { return it.Worth(f) })-u.Wages-u.Interest, u.Margin)
			if m != account.Whole || len(p.Members) == 0 {
				standing := 0.0
				for _, area := range account.Standing(f, u)[0] {
					standing += area
				}
				same("land", standing, u.Land[0])
			}
		}
		shortages := 0.0
		for _, w := range b.Water() {
			same("need", w.Needed.Mean, p.Draw[w.Supply])
			shortages += p.Supplies[w.Supply].ExpectedLoss
		}
		same("the ledger's rest", b.Rest(words.English, account.Whole).Money, -shortages)
		if d := b.Drought(); d.Lost.Dry < d.Lost.Mean || d.Lost.Dry < d.Lost.Ordinary {
			t.Errorf("seed %d: a dry year loses less: %+v", seed, d.Lost)
		}
		for _, table := range (report.Results{Farm: f, Plan: p}).Tables() {
			if table.String() == "" {
				t.Errorf("seed %d: %s is empty", seed, table.ID)
			}
		}
	}
}

func TestGrowingCropsArePlannedAgain(t *testing.T) {
	f := synthetic.Growing(2, 4, 4, 0)
	best, err := domain.Solve(t.Context(), f, domain.Request{})
	if err != nil {
		t.Fatal(err)
	}
	few, err := plots.Few(t.Context(), f, best, 0.1)
	if err != nil {
		t.Fatal(err)
	}
	for _, area := range few.Sown {
		if math.Abs(area*10-math.Round(area*10)) > 1e-9 || plots.Count(few) > plots.Count(best) {
			t.Fatalf("%v from %v", few.Sown, best.Sown)
		}
	}
	tested, err := backtest.Run(t.Context(), f, domain.Request{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if !tested.Mean().Set || tested.Average == nil || tested.Average.Status == domain.Feasible && tested.Average.Net > best.Net*(1+1e-6) {
		t.Errorf("%+v", tested)
	}
}
