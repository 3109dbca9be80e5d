package datagrid

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

// typeAt types in the cell that holds an input, or some columns to its right.
func typeAt(t *testing.T, f *domain.Farm, table Table, place domain.Place, right int, text string) error {
	t.Helper()
	row, column, ok := table.Find(place)
	if !ok {
		t.Fatalf("no cell has %+v", place)
	}
	return table.Write(f, Block{Cells: [][]string{{text}}, Rows: []int{row}, Column: column + right, Origin: Typed})
}

func TestUsesAndProvidesStandInForSigns(t *testing.T) {
	f := testfarm.EveryKey(t)
	place := func(field, key string) domain.Place {
		return domain.Place{Section: domain.InActivities, Field: field, Key: key}
	}
	for _, err := range []error{
		typeAt(t, f, ActivityNeeds(f, 0), place("land", "Field"), 1, "2"),
		typeAt(t, f, ActivityNeeds(f, 0), place("products", "Fodder"), 0, "700"),
		typeAt(t, f, ActivityNeeds(f, 0), place("products", "Rice"), 1, "5"),
		typeAt(t, f, ActivityNeeds(f, 0), place("labor", "Jun"), 1, ""),
		typeAt(t, f, itemsByYear(f, "products", "products"), place("by_year.products", "Fodder"), 0, "950"),
		typeAt(t, f, Activities(f), place("cost", ""), 0, "400"),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	a := f.Activities[0]
	if a.Land["Field"] != -2 || a.Products["Fodder"] != -700 || a.Products["Rice"] != 5 || a.Labor["Jun"] != 6 || a.ByYear["2023"].Products["Fodder"] != -950 || a.Profit.Value != 1800 {
		t.Errorf("got %+v", a)
	}
	if err := typeAt(t, f, ActivityNeeds(f, 0), place("labor", "Jun"), 0, "-1"); !errors.Is(err, errSign) {
		t.Errorf("a negative amount gives %v", err)
	}
}

func TestACropsYieldAndPriceAreThoseOfItsProduct(t *testing.T) {
	f := testfarm.EveryKey(t)
	place := func(field string) domain.Place { return domain.Place{Section: domain.InCrops, Field: field} }
	if typeAt(t, f, Crops(f), place("price"), 0, "21") == nil {
		t.Error("one of several prices was changed")
	}
	f.Products[0].Sell = f.Products[0].Sell[:1]
	if typeAt(t, f, Crops(f), place("yield"), 0, "4000") != nil || typeAt(t, f, Crops(f), place("price"), 0, "21") != nil {
		t.Fatal("they were refused")
	}
	if c := f.Crops[0]; c.Products["Rice"] != 4000 || f.Products[0].Sell[0].Price.Value != 21 || c.Yield.Set || c.Price.Set || c.Profit.Set {
		t.Errorf("got %+v", c)
	}
	if profit := Crops(f).Columns[1].Inherited(f, 0); profit != domain.Some(4000*21+2000*2-48000) {
		t.Errorf("the profit shows as %v", profit)
	}
	own := domain.Place{Section: domain.InMembers, Field: "crops.profit", Key: "Paddy"}
	if err := typeAt(t, f, MemberCrops(f, 0), own, 0, "41000"); err != nil || f.Members[0].Crops["Paddy"].Profit.Value != -47000 {
		t.Errorf("a member who earns 1,000 more has %+v, %v", f.Members[0].Crops, err)
	}
	if err := typeAt(t, f, Crops(f), place("profit"), 0, "5"); err == nil {
		t.Error("a profit was taken beside the harvest")
	}
}

func TestClearingSeveralPricesClearsThemAll(t *testing.T) {
	f := testfarm.EveryKey(t)
	buy := f.Products[0].Buy
	err := Prices(f, 0).Write(f, Block{Cells: [][]string{{"", ""}, {"", ""}}, Rows: []int{0, 1}, Column: 1, Origin: Filled})
	if p := f.Products[0]; err != nil || p.Sell != nil || !reflect.DeepEqual(p.Buy, buy) {
		t.Errorf("got %+v, %v", p, err)
	}
}

func TestEachOversightInTheWholeFarmHasOneCaution(t *testing.T) {
	for want, spoil := range map[string]func(*domain.Farm){
		"no period in which it is paid": func(f *domain.Farm) { f.Crops[0].Paid = "" },
		"no period in which it is sold": func(f *domain.Farm) { f.Activities[0].Sold = "" },
		"Paddy has no cost":             func(f *domain.Farm) { f.Crops[0].Cost = domain.Optional{} },
		"loan costs nothing":            func(f *domain.Farm) { f.Cash.Interest = domain.Optional{} },
		"Nothing yields “Eggs”":         func(f *domain.Farm) { f.Products = append(f.Products, domain.Product{Name: "Eggs"}) },
		"worth nothing":                 func(f *domain.Farm) { f.Products[0].Need, f.Products[0].Sell = domain.Optional{}, nil },
		"count twice":                   func(f *domain.Farm) { f.Crops[0].Yield, f.Crops[0].Price = domain.Some(5000), domain.Some(20) },
		"differ in unit":                func(f *domain.Farm) { f.Supplies[1].Unit = "L" },
		"Nothing limits “Hens”":         func(f *domain.Farm) { f.Activities = append(f.Activities, domain.Activity{Name: "Hens"}) },
	} {
		f := testfarm.EveryKey(t)
		if spoil(f); len(Cautions(f)) != 1 || !strings.Contains(Cautions(f)[0].Message, want) {
			t.Errorf("want %q, got %v", want, Cautions(f))
		}
	}
}

func TestASoundWholeFarmHasNoCaution(t *testing.T) {
	f := testfarm.EveryKey(t)
	f.Supplies[1].Overuse, f.Limits[0].Max, f.Land[0].Area, f.Activities[0].Land["Field"] = nil, domain.Optional{}, domain.Some(0), -1
	f.Members, f.Limits[0].Min = nil, domain.Some(0)
	if found := Cautions(f); len(found) > 0 {
		t.Error(found)
	}
}
