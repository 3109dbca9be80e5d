package addition

import (
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestAdditionsLeaveGrowingCropsSound(t *testing.T) {
	answers := map[words.Message]Answers{
		"Keep food for the household":       {"Crop": "Maize", "A household eats": "20"},
		"Animals":                           {"Animals": "Goats", "Most that could be kept": "4", "One brings in a year": "3000", "Feed": "Mung bean", "One eats": "0.1"},
		"A loan, and cash through the year": {},
		"Harvests and prices by year":       {"Crop": "Onion"},
	}
	f := synthetic.Growing(2, 3, 1, 0)
	for _, a := range All {
		if given, tried := answers[a.Title]; tried {
			if q := a.Fill(f, given); !q.Done() || len(f.Problems())+len(datagrid.Cautions(f)) > 0 {
				t.Fatalf("%s: %+v\n%v\n%v", a.Title, q, f.Problems(), datagrid.Cautions(f))
			}
		}
	}
	if maize := f.Crops[1]; maize.Products["Maize"] != 4500 || maize.UnitProfit().Value != -30000 || f.Crops[3].Products["Mung bean"] != 900 {
		t.Errorf("the crops are %+v", f.Crops)
	}
}

func TestOtherUnitsLeaveAGrowingFarmsProfitAsItIs(t *testing.T) {
	f := synthetic.Growing(2, 3, 2, 0)
	want := testfarm.Solve(t, f).Objectives[domain.Profit]
	for _, relabel := range []func(*domain.Farm){
		func(f *domain.Farm) { f.Units.Area = "acre" }, func(f *domain.Farm) { f.Units.Labor = "days" }, func(f *domain.Farm) { f.Supplies[7].Unit = "L" },
	} {
		before := f.Clone()
		relabel(f)
		r, ok := edit.Relabeled(before, f)
		if !ok {
			t.Fatalf("%+v is not offered", r)
		}
		r.Convert(f)
		if got := testfarm.Solve(t, f).Objectives[domain.Profit]; math.Abs(got-want) > 1e-6*math.Abs(want) {
			t.Errorf("in %s the profit is %v, want %v", r.To, got, want)
		}
	}
}
