package edit

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/inputs"
)

func TestAConvertedWholeFarmIsTheSameFarm(t *testing.T) {
	f := testfarm.EveryKey(t)
	f.Members, f.Current, f.Activities[0].Whole, f.Activities[0].Unit = nil, domain.Planting{}, false, "t"
	f.Products[0].Need, f.Cash.Start = domain.Some(1200), domain.Some(45000)
	before := testfarm.Solve(t, f)
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Units.Area }, "acres")
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Units.Money }, "1000 PHP")
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Units.Labor }, "person-days")
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Supplies[1].Unit }, "1000 gal")
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Products[0].Unit }, "t")
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Products[1].Unit }, "lb")
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Activities[0].Unit }, "kg")
	f = convert(t, f, func(f *domain.Farm) *string { return &f.Limits[0].Unit }, "L")
	after := testfarm.Solve(t, f)
	for name, scale := range map[string]float64{domain.Profit: 1e-3, domain.BadYearProfit: 1e-3, domain.Labor: 0.125, "Manure": 1} {
		if got, want := after.Objectives[name], before.Objectives[name]*scale; math.Abs(got-want) > 1e-6*math.Abs(want) {
			t.Errorf("%s is %v, want %v", name, got, want)
		}
	}
	if capacity := f.Stores[0].Capacity.Value; f.Supplies[0].Unit != "1000 gal" || math.Abs(capacity-600/3.785411784) > 1e-9 {
		t.Errorf("the pond holds %v %s", capacity, f.Supplies[0].Unit)
	}
}

func TestEveryRowOfTheWholeFarmIsRenamedAndRemoved(t *testing.T) {
	farm := testfarm.EveryKey(t)
	for _, s := range inputs.Named {
		for row, name := range s.Names(farm) {
			f, section := farm.Clone(), domain.Section(s.Key)
			if err := Rename(f, section, map[int]string{row: "Other"}); err != nil || len(f.Problems()) > 0 {
				t.Errorf("renaming %s: %v %v", name, err, f.Problems())
			}
			if err := Rename(f, section, map[int]string{row: name}); err != nil || !reflect.DeepEqual(f, farm) {
				t.Errorf("renaming %s back: %v\n%+v", name, err, f)
			}
			if Remove(f, section, row); checkSize(f) != nil {
				t.Errorf("removing %s: %v", name, checkSize(f))
			}
		}
	}
}

func TestANameIsNotBothACropsAndAnActivitys(t *testing.T) {
	f := testfarm.EveryKey(t)
	_, copying := CopyCrops(f.Clone(), &domain.Farm{Crops: []domain.Crop{{Name: "GOATS"}}}, []int{0})
	for _, err := range []error{Insert(f.Clone(), domain.InCrops, 0, "goats"), Rename(f.Clone(), domain.InActivities, map[int]string{0: "paddy"}), copying} {
		if err == nil || !strings.Contains(err.Error(), "There is already") {
			t.Errorf("got %v", err)
		}
	}
}

func TestACopiedCropBringsItsProductsPeriodsAndYears(t *testing.T) {
	from, f := testfarm.EveryKey(t), &domain.Farm{}
	if _, err := CopyCrops(f, from, []int{0}); err != nil {
		t.Fatal(err)
	}
	from.Products[0].Need = domain.Optional{}
	if !reflect.DeepEqual(f.Crops, from.Crops) || !reflect.DeepEqual(f.Products, from.Products) || !reflect.DeepEqual(f.Years, from.Years) {
		t.Errorf("got %+v", f)
	}

	f = &domain.Farm{Years: []string{"1999"}, Labor: []domain.Period{{Name: "JUN"}}, Products: []domain.Product{{Name: "rice", Unit: "t"}}}
	notes, err := CopyCrops(f, from, []int{0})
	if c, said := f.Crops[0], strings.Join(notes, " "); err != nil || c.Paid != "JUN" || c.Cash["JUN"] != -500 || c.Products["rice"] != 5000 || c.ByYear != nil ||
		!strings.Contains(said, "other years") || !strings.Contains(said, "in kg and yours are in t") {
		t.Errorf("got %+v, %v, %v", c, notes, err)
	}
}

func TestRemovingAProductGivesACropItsYieldAndPriceBack(t *testing.T) {
	farm := &domain.Farm{
		Crops:   []domain.Crop{{Name: "Rice", Profit: domain.Some(60), Yield: domain.Some(5), Price: domain.Some(20), Cost: domain.Some(40)}},
		Members: []domain.Member{{Name: "Ana", Crops: map[string]domain.MemberCrop{"Rice": {Profit: domain.Some(70)}}}},
	}
	f := farm.Clone()
	f.Products = []domain.Product{{Name: "Grain", Sell: []domain.Tier{{Price: domain.Some(20)}}}}
	YieldProduct(f, 0, 0, 5)
	if Remove(f, domain.InProducts, 0); !reflect.DeepEqual(f.Crops, farm.Crops) || !reflect.DeepEqual(f.Members, farm.Members) {
		t.Errorf("got %+v", f)
	}
}

func TestTheTimesOfCashFollowTheWorkUntilOthersAreChosen(t *testing.T) {
	f := &domain.Farm{Labor: Calendar{Span: Months, Start: 1}.Periods(), Cash: domain.Cash{Start: domain.Some(0)}, Crops: []domain.Crop{{Name: "Onion"}}}
	work := func(period, want string) {
		t.Helper()
		Set(f, Need(domain.InLabor), inputs.At{Keys: [2]string{period}}, inputs.Value{Figure: inputs.Figure{Value: 8, Set: true}})
		if got := f.Crops[0].Paid + " to " + f.Crops[0].Sold; got != want {
			t.Errorf("with work in %s, got %s, want %s", period, got, want)
		}
	}
	work("Jan", "Jan to Jan")
	work("Feb", "Jan to Feb")
	work("Nov", "Nov to Feb")
	f.Crops[0].Sold = "Jun"
	work("Oct", "Oct to Jun")
}
