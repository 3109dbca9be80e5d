package intake

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
)

func everyKey2() *domain.Farm {
	return must(farmfile.Read("../storage/farmfile/testdata/every-key-2.tanim"))
}

// The farmer's problem is among the examples, which have their own test.
func TestTheWholeFarmImportsBackFromItsWorkbook(t *testing.T) {
	farms := map[string]*domain.Farm{"every key": everyKey2(), "monthly": testfarm.Example(t, "monthly"), "homestead": testfarm.Homestead(t, 0), "homesteads": testfarm.Homestead(t, 3)}
	for seed := range uint64(8) {
		farms[fmt.Sprint("seed ", seed)] = synthetic.Whole(seed)
	}
	for name, f := range farms {
		t.Run(name, func(t *testing.T) { expectRoundTrip(t, f) })
	}
	defer words.Use(words.Pseudo)()
	expectRoundTrip(t, everyKey2())
}

// With the round trips of these farms, this keeps a new input from being left out of the workbook.
func TestTheEveryKeyFarmsHaveEveryInputOfFormat2(t *testing.T) {
	farms := []*domain.Farm{everyKey2(), weatherFarm(), testfarm.Example(t, "monthly")}
	for _, in := range inputs.All() {
		has := in.Format != 2
		for _, f := range farms {
			for at, v := range in.Values(f) {
				has = has || v != inputs.Value{} || in.Kind == inputs.Series && len(in.Series(f, at.Row)) > 0
			}
		}
		if !has {
			t.Errorf("it has no %s.%s", in.Section.Key, in.Key)
		}
	}
}

func TestAYieldKeepsTheUnitThatItWasReadIn(t *testing.T) {
	for table, want := range map[string]domain.Crop{
		"Crop,Yield (kg/ha),Price,Cost|Onion,9000,24,100":      {Yield: domain.Some(9000), YieldUnit: "kg"},
		"Crop,Yield (t/ha),Price (PHP/kg),Cost|Onion,9,24,100": {Yield: domain.Some(9000), YieldUnit: "kg"},
		"Crop,Yield,Yield unit,Price,Cost|Onion,9,t,24000,100": {Yield: domain.Some(9), YieldUnit: "t"},
		"Crop,Yield,Price,Cost|Onion,9,24000,100":              {Yield: domain.Some(9)},
	} {
		o := Merge(&domain.Farm{}, tablesOf(table))
		if o.Err != nil {
			t.Fatal(o.Err)
		}
		if got := o.Farm.Crops[0]; got.Yield != want.Yield || got.YieldUnit != want.YieldUnit {
			t.Errorf("%s: got %v %q", table, got.Yield, got.YieldUnit)
		}
	}
	inKg := Merge(&domain.Farm{}, tablesOf("Crop,Yield (kg/ha),Price,Cost|Onion,9000,24,100")).Farm
	if got := Merge(inKg, tablesOf("Crop,Yield (t/ha),Cost|Onion,8,100")).Farm.Crops[0]; got.Yield.Value != 8000 || got.YieldUnit != "kg" {
		t.Errorf("a later yield in t is %v %q", got.Yield, got.YieldUnit)
	}
}

func bookOf(f *domain.Farm) *excelize.File {
	return must(excelize.OpenReader(bytes.NewReader(exported(f))))
}

func TestAFormat1WorkbookHasNothingOfTheWholeFarm(t *testing.T) {
	book := bookOf(everyKey())
	if got, want := strings.Join(book.GetSheetList(), ","),
		"Farm,Crops,Land,Labor,Water needs,Supplies,Water records,Water outcomes,Limits,Goals,Profit history,Members,Member crops,Log"; got != want {
		t.Errorf("got the sheets %s", got)
	}
	for _, sheet := range book.GetSheetList() {
		for _, heading := range []string{"Fixed cost", "Paid in", "For each member", "Most to borrow"} {
			if slices.Contains(slices.Concat(must(book.GetRows(sheet))...), heading) {
				t.Errorf("%s has %s", sheet, heading)
			}
		}
	}
}

func TestTheWorkbookHasNoNegativeFigures(t *testing.T) {
	for _, f := range []*domain.Farm{everyKey2(), testfarm.Homestead(t, 0)} {
		book := bookOf(f)
		for _, sheet := range book.GetSheetList() {
			if i := slices.IndexFunc(slices.Concat(must(book.GetRows(sheet))...), func(text string) bool { return strings.HasPrefix(text, "-") }); i >= 0 {
				t.Errorf("%s has a negative figure", sheet)
			}
		}
	}
}

func TestAnEditToTheWorkbookChangesThatAlone(t *testing.T) {
	type edits map[string]any // by sheet and cell
	for _, test := range []struct {
		edits  edits
		change func(*domain.Farm)
		fault  string
	}{
		{edits: edits{"Activities!F5": 20}, change: func(f *domain.Farm) { f.Activities[0].Max = domain.Some(20) }},
		{edits: edits{"Activities!G5": "no"}, change: func(f *domain.Farm) { f.Activities[0].Whole = false }},
		{edits: edits{"Activities!H5": "October"}, change: func(f *domain.Farm) { f.Activities[0].Paid = "Oct" }},
		{edits: edits{"Activity products!D5": 700}, change: func(f *domain.Farm) { f.Activities[0].Products["Fodder"] = -700 }},
		{edits: edits{"Activity products!D5": nil}, change: func(f *domain.Farm) { f.Activities[0].Products = nil }},
		{edits: edits{"Activity labor!C5": nil, "Activity labor!D5": 4}, change: func(f *domain.Farm) { f.Activities[0].Labor["Jun"] = -4 }},
		{edits: edits{"Crop products!C5": 5.5, "Crop products!E5": "t/ha"}, change: func(f *domain.Farm) { f.Crops[0].Products["Rice"] = 5500 }},
		{edits: edits{"Products!F5": 15}, change: func(f *domain.Farm) { f.Products[0].Sell[1].Price = domain.Some(15) }},
		{edits: edits{"Products!F5": nil}, change: func(f *domain.Farm) { f.Products[0].Sell = f.Products[0].Sell[:1] }},
		{edits: edits{"Stores!C5": "10%"}, change: func(f *domain.Farm) { f.Stores[0].Loss = domain.Some(0.1) }},
		{edits: edits{"Supplies by year!C6": 5000}, change: func(f *domain.Farm) { f.Supplies[0].ByYear["2023"] = 5000 }},
		{edits: edits{"Member limits!C5": nil}, change: func(f *domain.Farm) { f.Members[0].Limits["Water right"] = domain.Bounds{Max: domain.Some(4000)} }},
		{edits: edits{"Stores!C5": 8}, fault: `sheet "Stores", row 5, column C ("Loss"): "8" is more than all of it`},
		{edits: edits{"Stores!E5": "Well in Oxt"}, fault: `row 5, column E ("Supply 2"): the farm has no supply called "Well in Oxt"`},
		{edits: edits{"Products!D5": nil, "Products!E5": nil}, fault: `row 5, column D ("Selling price 1 (PHP)"): it is blank, but a later one is not`},
		{edits: edits{"Activities!G5": "maybe"}, fault: `row 5, column G ("Whole units"): "maybe" is not a choice`},
		{edits: edits{"Activity products!C5": 3}, fault: `row 5, column D ("Uses"): Goats, Fodder, yields has another figure`},
		{edits: edits{"Activity products!D5": -3}, fault: `row 5, column D ("Uses"): "-3" is below 0`},
	} {
		t.Run(fmt.Sprint(test.edits), func(t *testing.T) {
			t.Parallel()
			book := bookOf(everyKey2())
			for place, value := range test.edits {
				sheet, cell, _ := strings.Cut(place, "!")
				must(0, book.SetCellValue(sheet, cell, value))
			}
			o := Merge(everyKey2(), must(Decode("data.xlsx", must(book.WriteToBuffer()).Bytes(), "")))
			if test.fault != "" {
				expectFault(t, o, test.fault)
				return
			}
			want := everyKey2()
			test.change(want)
			if expectFarm(t, o, want); len(o.Added) > 0 || o.ChangedCount != 1 {
				t.Errorf("it lists %+v", o.Changes)
			}
		})
	}
}

func expectFault(t *testing.T, o *Outcome, want string) {
	t.Helper()
	if o.Err == nil || !strings.Contains(o.Err.Error(), want) {
		t.Errorf("got %v, want %s\n%s", o.Err, want, notesOf(o))
	}
}

const (
	smallBase = `'units': {'area': 'ha', 'money': 'PHP', 'labor': 'h'}, 'land': [{'name': 'Field'}], 'labor': [{'name': 'Jun'}, {'name': 'Oct'}],
		'supplies': [{'name': 'Early', 'unit': 'm³'}, {'name': 'Late', 'unit': 'm³'}], `
	smallProducts = `'products': [{'name': 'Rice', 'unit': 'kg', 'sell': [{'price': 20}]}], `
	smallCrops    = `'crops': [{'name': 'Paddy', 'cost': 9, 'products': {'Rice': 4000}}, {'name': 'Corn', 'yield': 3, 'price': 15000, 'cost': 5}, {'name': 'Ube', 'profit': 7}]`
)

// smallFarm returns a farm with more keys laid over it, row by row.
func smallFarm(keys ...string) *domain.Farm {
	return farmOf(strings.Join(append([]string{smallBase + smallProducts + smallCrops}, keys...), ", "))
}

func TestAnOfficersOwnTablesOfTheWholeFarm(t *testing.T) {
	const years = `'years': ['2021', '2022'], `
	for want, texts := range map[string][]string{
		`'activities': [{'name': 'Goats', 'unit': 'head', 'profit': 900, 'max': 12, 'labor': {'Jun': 6}}]`: {
			"Activity,Unit,Profit,Max,Labor: June|Goats,head,900,12,6",
			"Animal,Gross margin (PHP/head),Maximum number,Jun (h/head)|Goats,900,12,6",
			"Name,Unit,Net income per head,At most,Labor Jun (days)|Goats,head,900,12,0.75",
			"Animal,Profit (PHP/head),Max,Labor: June (h)|,PHP/head,,h|Goats,900,12,6",
			"Livestock,Goats|Unit,head|Profit,900|Max,12|Labor: Jun,6",
			"Ganado;Unidad;Ganancia;Máximo;Mano de obra: junio|Goats;head;900;12;6",
		},
		`'activities': [{'name': 'Rented field', 'unit': 'ha', 'profit': -50, 'whole': true, 'land': {'Field': -1}, 'paid': 'Jun'}]`: {
			"Activity,Unit,Profit,Whole units,Land provided,Month paid|Rented field,ha,-50,yes,1,June",
		},
		`'products': [{}, {'name': 'Milk', 'unit': 'L'}], 'activities': [{'name': 'Cows', 'products': {'Milk': 900, 'Rice': -2000}}]`: {
			"Animal,Milk produced (L),Rice eaten (t)|Cows,900,2",
			"Animal,Yields: Milk (L),Uses: Rice|Cows,900,2000",
		},
		`'products': [{'need': 1200, 'sell': [{'price': 21}], 'buy': [{'price': 34}]}]`: {
			"Product,Unit,Need,Selling price,Buying price|Rice,kg,1200,21,34",
			"Item,Home consumption (t/year),Sale price (PHP/t),Purchase price (PHP/kg)|Rice,1.2,21000,34",
			"Producto,Autoconsumo,Precio de venta,Precio de compra|Rice,1200,21,34",
		},
		`'products': [{'sell': [{'price': 22, 'up_to': 3000}, {'price': 14}]}]`: {"Product,Price 1,Quota,Price 2|Rice,22,3000,14"},
		`'stores': [{'name': 'Big', 'capacity': 600, 'loss': 0.08, 'supplies': ['Early', 'Late']}]`: {
			"Pond,Capacity (L),Loss (%),Supply 1,Supply 2|Big,600000,8,early,Late", "Tank,Capacity,Loss,Supply 1,Supply 2|Big,600,8%,Early,Late",
		},
		`'crops': [{'paid': 'Jun', 'sold': 'Oct'}, {}, {}]`: {"Crop,Month paid,Month sold|Paddy,June,October", "Crop,Month paid,Month sold|Paddy,6,10"},
		`'crops': [{}, {}, {'profit': 8}]`:                  {"Crop,Profit,Sold|Ube,8,120"},
		`'crops': [{'products': {'Rice': 4500}}, {}, {}]`:   {"Crop,Product,Yield (t/ha)|Paddy,Rice,4.5"},
		years + `'crops': [{'by_year': {'2021': {'products': {'Rice': 4500}}, '2022': {'products': {'Rice': 3000}}}}, {}, {}]`: {
			"yields.csv: Year,Paddy|2021,4500|2022,3000", "Year,Rice (t/ha)|2021,4.5|2022,3", "Year,Paddy yield|2021,4500|2022,3000",
			"Yields in t/ha|Crop,2021,2022,Average|Paddy,4.5,3,3.75", "Crop,Year,Product,Yield|Paddy,2021,Rice,4500|Paddy,2022,Rice,3000",
		},
		years + `'products': [{'by_year': {'2021': 0.9, '2022': 1.25}}]`: {
			"prices.csv: Year,Rice|2021,18|2022,25", "Year,Paddy (PHP/t)|2021,18000|2022,25000", "Farmgate prices|Crop,2021,2022|Rice,18,25",
		},
	} {
		for _, text := range texts {
			t.Run(text, func(t *testing.T) { expectFarm(t, Merge(smallFarm(), tablesOf(text)), smallFarm(want)) })
		}
	}
}

func TestYieldsAndPricesByYearGiveACropAProduct(t *testing.T) {
	want := smallFarm(`'years': ['2021', '2022'], 'products': [{}, {'name': 'Corn', 'unit': 't', 'sell': [{'price': 15000}], 'by_year': {'2021': 0.8, '2022': 1.2}}]`)
	want.Crops[1] = farmOf(`'crops': [{'name': 'Corn', 'cost': 5, 'products': {'Corn': 3},
		'by_year': {'2021': {'products': {'Corn': 4}}, '2022': {'products': {'Corn': 2}}}}]`).Crops[0]
	expectFarm(t, Merge(smallFarm(), tablesOf("Year,Corn (PHP/kg)|2021,12|2022,18", "Year,Corn (t/ha)|2021,4|2022,2")), want)
}

func TestWhatDoesNotShowItselfToBeOfTheWholeFarmIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"Year,Paddy|2021,4500|2022,3000":               "nothing shows that these figures are profits",
		"Yields and prices|Year,Paddy|2021,45|2022,30": "holds figures of yield and price",
		"yields.csv: Year,Paddy|2021,4.5|2022,3":       "row 1, column B: the years average 3.75, but the farm's usual figure is 4,000",
		"yields.csv: Year,Paddy|2021,-4500|2022,3000":  `row 2, column B ("Paddy"): "-4500" is below 0`,
		"prices.csv: Year,Rice,Paddy|2021,18,18":       `"Paddy" holds the same thing as`,
		"Crop,Month sold|Paddy,March":                  `row 2, column B ("Month sold"): the farm has no period called "March"`,
		"Animal,Profit,Max|Goats,900,a few":            `row 2, column C ("Max"): "a few" is not a number`,
		"Product,Need,Buying price|Rice,-5,3":          `row 2, column B ("Need"): "-5" is below 0`,
		"Animal,Unit,Profit (PHP/ha)|Goats,head,900":   "How many head is one ha",
		"Setting,Value|Most to borrow,-1":              `row 2, column B ("Value"): "-1" is below 0`,
	} {
		t.Run(text, func(t *testing.T) { expectFault(t, Merge(smallFarm(), tablesOf(text)), want) })
	}
	for text, want := range map[string]string{
		"Animal,Profit,Rice (kg)|Goats,900,20": "the heading must say what the figures are",
		"Crop,Profit|Paddy,900":                "it counts twice",
	} {
		if o := Merge(smallFarm(), tablesOf(text)); o.Err != nil || !strings.Contains(notesOf(o), want) {
			t.Errorf("%s: got %v and %s", text, o.Err, notesOf(o))
		}
	}
	for _, text := range []string{"Enterprise,Unit,Profit|Tomato,ha,4|Ube,ha,5", "Product,Profit|Tomato,4", "Crop,Profit|Cow pea,4"} {
		if o := Merge(smallFarm(), tablesOf(text)); o.Err != nil || len(o.Farm.Crops) != 4 || len(o.Farm.Activities) > 0 {
			t.Errorf("%s is not read as crops: %v", text, o.Err)
		}
	}
}

func TestACropsYieldByYearIsThatOfItsMainProduct(t *testing.T) {
	want := everyKey2()
	want.Crops[0].ByYear["2023"].Products["Rice"] = 3500
	o := Merge(everyKey2(), tablesOf("Year,Paddy (t/ha)|2023,3.5"))
	if expectFarm(t, o, want); !strings.Contains(notesOf(o), `its main product, "Rice"`) {
		t.Errorf("it notes %s", notesOf(o))
	}
}

func TestYieldsOfNoUseDoNotStopTheRestOfAFile(t *testing.T) {
	o := Merge(smallFarm(), tablesOf("Crop,Profit|Ube,8||Yields|Year,Ube|2021,4|2022,5"))
	if expectFarm(t, o, smallFarm(`'crops': [{}, {}, {'profit': 8}]`)); !strings.Contains(notesOf(o), "has no usual yield and price") {
		t.Errorf("it notes %s", notesOf(o))
	}
}
