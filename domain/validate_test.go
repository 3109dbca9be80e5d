package domain_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

func TestProblemsSayWhereAndWhat(t *testing.T) {
	type farm = domain.Farm
	for _, c := range []struct {
		change      func(*farm)
		place, says string
		structural  bool
	}{
		{func(f *farm) { f.Land[0].Area = some(-1) }, "{land 0 area }", `Land "Field", area: -1 is negative. Enter 0 or more.`, false},
		{func(f *farm) { f.Crops[1].Profit = domain.Optional{} }, "{crops 1 profit }", `Crop "Onion", profit: it is missing.`, false},
		{func(f *farm) { f.Crops[0].Profit = some(math.NaN()) }, "{crops 0 profit }", "too large", false},
		{func(f *farm) { f.Crops[0].Yield, f.Crops[0].Price = some(4), some(9) }, "{crops 0 profit }", "yield × price − cost is 36", false},
		{func(f *farm) { f.Crops[0].Labor["Mai"] = 1 }, "{crops 0 labor Mai}", `no period of that name. Add it, or use one of "May".`, true},
		{func(f *farm) { f.Crops[1].Name = "Rice" }, "{crops 1 name }", "repeated", true},
		{func(f *farm) { f.Crops[1].Name = " " }, "{crops 1 name }", "Crop 2 has no name.", true},
		{func(f *farm) { f.Crops[0].MinArea, f.Crops[0].MaxArea = some(2), some(1) }, "{crops 0 min_area }", "above the maximum of 1", false},
		{func(f *farm) { f.Crops = nil }, "{crops 0  }", "no crops", false},
		{func(f *farm) { f.Crops[0].History, f.Crops[1].History = byName{"A": 1, "B": 2}, byName{"A": 1} }, "{crops 1 history B}", "missing", false},
		{func(f *farm) { f.Goals = []domain.Goal{{Name: "labor", Sense: domain.Minimize}} }, "{goals 0 name }", "Choose another", true},
		{func(f *farm) { f.Goals = []domain.Goal{{Name: "Food"}} }, "{goals 0 sense }", "Choose min", false},
		{func(f *farm) { f.Request.Gamma = some(0) }, "{request 0 gamma }", "above 0 and at most 1", false},
		{func(f *farm) { f.Request.Levels = byName{"work": 1} }, "{request 0 levels work}", `"profit" and "labor"`, true},
		{func(f *farm) { f.Request.Optimize = domain.BadYearProfit }, "{request 0 optimize }", "history", false},
		{func(f *farm) { addWater(f, normal(9, -1), nil) }, "{supplies 0 amount.sd }", "negative", false},
		{func(f *farm) { addWater(f, normal(9, 1), byName{"profit": -1}) }, "{supplies 0 overuse profit}", "negative", false},
		{func(f *farm) { addWater(f, domain.Amount{Family: "beta"}, nil) }, "{supplies 0 amount.distribution }", "Choose normal", false},
		{func(f *farm) {
			addWater(f, domain.Amount{Family: domain.Triangular, Min: some(1), Mode: some(5), Max: some(3)}, nil)
		}, "{supplies 0 amount.mode }", "not between 1 and 3", false},
		{func(f *farm) {
			addWater(f, domain.Amount{Family: domain.Discrete, Values: []float64{1, 2}, Probabilities: []float64{0.5, 0.4}}, nil)
		}, "{supplies 0 amount.probabilities }", "sum to 0.9", false},
		{func(f *farm) {
			addWater(f, domain.Amount{Family: domain.Discrete, Values: make([]float64, 10_001)}, nil)
		}, "{supplies 0 amount.values }", "limit is 10000", true},
		{func(f *farm) { f.Crops = make([]domain.Crop, 501) }, "{crops 0  }", "501 crops, and the limit is 500", true},
		{func(f *farm) { f.Crops, f.Members = make([]domain.Crop, 51), make([]domain.Member, 10_000) }, "{members 0  }", "members × crops", true},
		{func(f *farm) {
			f.Members = []domain.Member{{Name: "A", Crops: map[string]domain.MemberCrop{"Corn": {}}}}
		}, "{members 0 crops Corn}", "no crop of that name", true},
		{func(f *farm) { f.Current.Areas = byName{"Rice": -1} }, "{current 0 areas Rice}", "negative", false},
	} {
		f := twoCrops()
		c.change(f)
		got := f.Problems()
		if len(got) != 1 || fmt.Sprint(got[0].Place) != c.place || !strings.Contains(got[0].Message, c.says) || got[0].Structural != c.structural {
			t.Errorf("got %+v, want one at %s that says %q, structural: %v", []domain.Problem(got), c.place, c.says, c.structural)
		}
	}
}

func TestProfitFromYieldPriceAndCost(t *testing.T) {
	crop := domain.Crop{Yield: some(4), Price: some(9), Cost: some(6)}
	near(t, "profit", crop.UnitProfit().Value, 30, 0)
}

func TestFingerprint(t *testing.T) {
	f := example(t, "philippines")
	// Saved logs hold it, so a change would mark their steps as made on older data.
	const saved = "0227f434e21b8d3e"
	slices.Reverse(f.Crops)
	f.Name, f.Request, f.Crops[0].Labor["Mid May"] = "Other", domain.Request{}, 0
	if got := f.Fingerprint(); got != saved {
		t.Errorf("got %s, want %s", got, saved)
	}
	if f.Supplies[0].Above.Spread++; f.Fingerprint() == saved {
		t.Error("a change of data leaves it as it was")
	}
}

func TestCloneSharesNothing(t *testing.T) {
	build := func() *domain.Farm {
		f := example(t, "monthly")
		f.Members = example(t, "cooperative").Members
		f.Current = domain.Planting{Areas: byName{"a": 1}, Members: map[string]byName{"m": {"a": 1}}}
		f.Log = []domain.Step{{Objectives: byName{"a": 1}, Planting: domain.Planting{Areas: byName{"a": 1}}}}
		return f
	}
	var wipe func(reflect.Value)
	wipe = func(v reflect.Value) {
		switch v.Kind() {
		case reflect.Struct:
			for _, field := range v.Fields() {
				wipe(field)
			}
		case reflect.Slice, reflect.Map:
			for _, element := range v.Seq2() {
				wipe(element)
			}
			v.Clear()
		}
	}
	f := build()
	wipe(reflect.ValueOf(*f.Clone()))
	if !reflect.DeepEqual(f, build()) {
		t.Error("wiping the clone changed the farm")
	}
}
