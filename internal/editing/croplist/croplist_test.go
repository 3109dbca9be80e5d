package croplist

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/weather/library"
)

func answered(name string) Choice {
	c := Search(Offers(nil), name)[0]
	c.Texts[Yield], c.Texts[Price], c.Texts[Cost], c.Texts[Work], c.Ticked[10] = "10000", "24", "130000", "100", true
	return c
}

func TestMyCropsFollowTheNextFarmsUnits(t *testing.T) {
	store, f := Store(filepath.Join(t.TempDir(), "mine")), &domain.Farm{Units: domain.Units{Area: "ha", Money: "PHP", Labor: "h"}}
	list, fault := Add(f, []Choice{answered("onion"), answered("corn")})
	if fault != nil || store.Keep(list) != nil {
		t.Fatal(fault)
	}
	if g := f.Crops[0].Growing; library.TotalWork(g) != 800 || !slices.Equal(g.Sown, []string{"11-01"}) || f.Crops[1].Name != "Maize" {
		t.Errorf("the farm has %+v", f.Crops)
	}
	const acre = 0.40468564224
	mine, _, err := store.List(domain.Units{Area: "acre", Money: "1000 PHP"})
	if err != nil || len(mine.Crops) != 2 {
		t.Fatal(mine, err)
	}
	c := mine.Crops[0]
	for _, pair := range [][2]float64{{c.Yield.Value, 10000 * acre}, {c.Price.Value, 0.024}, {c.Cost.Value, 130 * acre}, {library.TotalWork(c.Growing), 100 * acre}} {
		if math.Abs(pair[0]/pair[1]-1) > 1e-9 {
			t.Errorf("got %v, want %v", pair[0], pair[1])
		}
	}

	dollars, note, _ := store.List(domain.Units{Money: "USD"})
	if len(dollars.Crops) > 0 || note == "" {
		t.Errorf("pesos are offered as dollars: %+v, %q", dollars.Crops, note)
	}
	dollars.Crops = mine.Crops[:1]
	if store.Keep(dollars) != nil || store.Forget(f.Units, "maize") != nil {
		t.Fatal("not saved")
	}
	if pesos, _, _ := store.List(f.Units); len(pesos.Crops) != 1 || pesos.Crops[0].Price.Value != 24 {
		t.Errorf("the pesos are %+v", pesos.Crops)
	}
}

func TestADamagedListIsNotOverwritten(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "crops-1.tanim")
	if err := os.WriteFile(path, []byte("{"), 0o600); err != nil {
		t.Fatal(err)
	}
	err := Store(dir).Keep(newList(domain.Units{}))
	if data, _ := os.ReadFile(path); err == nil || string(data) != "{" {
		t.Errorf("it holds %q: %v", data, err)
	}
}

func TestAFaultNamesItsField(t *testing.T) {
	for field, texts := range map[Field][]string{Name: {" ", "maize"}, Yield: {"", "0", "lots"}, Price: {"-1"}, Cost: {"1e20"}, Work: {""}, Days: {"5", "90.5", "5000"}} {
		for _, text := range texts {
			c := answered("onion")
			c.Texts[field] = text
			if _, fault := Add(&domain.Farm{}, []Choice{answered("maize"), c}); fault == nil || fault.Choice != 1 || fault.Field != field {
				t.Errorf("%q in field %d gives %+v", text, field, fault)
			}
		}
	}
}

func TestAHarvestThatIsKeptStaysSo(t *testing.T) {
	f := synthetic.Growing(2, 3, 1, 0)
	if _, fault := Add(f, []Choice{answered("rice")}); fault != nil || len(f.Problems()) > 0 || f.Crops[0].Yield.Set || f.Crops[0].Products["Grain"] != 10000 {
		t.Fatal(fault, f.Problems(), f.Crops[0])
	}
	if list, _ := ListOf(f); list.Crops[0].Yield.Value != 10000 || list.Crops[0].Price.Value != 24 {
		t.Errorf("it is kept as %+v", list.Crops[0])
	}
}
