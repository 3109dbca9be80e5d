package intake

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

type (
	figure  = domain.Optional
	entries = map[string]float64
)

func namesOf[Row any](rows []Row, name func(Row) string) (names []string) {
	for _, row := range rows {
		names = append(names, name(row))
	}
	return names
}

func philippines() *domain.Farm {
	return must(farmfile.Decode("philippines", assets.Examples()[0].Data))
}

// farmOf reads the keys of a farm file, written with single quotes and without the braces.
func farmOf(keys string) *domain.Farm {
	f := &domain.Farm{}
	must(0, json.Unmarshal([]byte("{"+strings.ReplaceAll(keys, "'", `"`)+"}"), f))
	return f
}

// tablesOf reads CSV text in which | ends a line. "name.csv: " may come first.
func tablesOf(texts ...string) (tables []*Table) {
	for _, text := range texts {
		name := "table.csv"
		if before, after, named := strings.Cut(text, ".csv: "); named {
			name, text = before+".csv", after
		}
		tables = append(tables, must(Decode(name, []byte(strings.ReplaceAll(text, "|", "\n")), ""))...)
	}
	return tables
}

func notesOf(o *Outcome) (notes string) {
	for _, r := range o.Readings {
		for _, note := range r.Notes {
			notes += r.Table.Name + ": " + note + "\n"
		}
	}
	return notes
}

func expectFarm(t testing.TB, o *Outcome, want *domain.Farm, options ...cmp.Option) {
	t.Helper()
	if o.Err != nil {
		t.Fatal(o.Err)
	}
	if diff := cmp.Diff(want, o.Farm, append(options, cmpopts.EquateEmpty())...); diff != "" {
		t.Errorf("(-want +got)\n%s%s", diff, notesOf(o))
	}
}

func TestTheTwoTablesGiveThePhilippineCropsAndLabor(t *testing.T) {
	for _, order := range [][]string{{"crops", "labor"}, {"labor", "crops"}} {
		var tables []*Table
		for _, name := range order {
			tables = append(tables, must(Decode("table.csv", must(os.ReadFile("testdata/"+name+".csv")), ""))...)
		}
		want := philippines()
		o := Merge(want, tables)
		if expectFarm(t, o, want); !o.None() {
			t.Errorf("importing what the farm has lists changes: %+v", o.Changes)
		}
		want = &domain.Farm{Crops: want.Crops, Labor: want.Labor, Land: []domain.Land{{Name: "Wet season"}, {Name: "Dry season"}},
			Supplies: []domain.Supply{{Name: "Dry-season water", Amount: domain.Amount{Family: domain.Normal}}}}
		expectFarm(t, Merge(&domain.Farm{}, tables), want)
	}
}

// layouts maps each farm to ways that people might lay out its table.
var layouts = map[string][]string{
	`'crops': [{'name': 'Rice', 'profit': 4380.5}, {'name': 'Corn', 'profit': -20}]`: {
		"Crop,Profit|Rice,4380.5|Corn,-20",
		`Crop,Profit|Rice,"₱4,380.50"|Corn,(₱20.00)`,
		"sep=;|Crop;Profit|Rice;4.380,5|Corn;−20",
		"Crop\tProfit\t\t|  Rice \t4 380,5|Corn\t20-||\t\t",
		"My farm, 2024||,,|, CROP NAME , Net return (PHP/ha)|,Rice,4380.5||,Corn,-20|,TOTAL,4360.5||Source: survey",
		"Farm:,San Isidro|Year,2024||Crop,Gross margin per ha|Rice,4380.5|Corn,-20|Average,2180.25",
		"No.,Commodity,Net income,Remarks|1,Rice,4380.5,irrigated|2,Corn,-20,",
		",crop,profit_per_ha|0,Rice,4380.5|1,Corn,-20",
		"Crop,Profit|,(PHP/ha)|Rice,4380.5|Corn,-20",
		"Crop,Profit|Rice,4380.5|Crop,Profit|Corn,-20|,4360.5",
		"Crop,Profit|Rice,4380.5|Corn,-20|,0|,0",
		"Crop,Rice,Corn|Profit,4380.5,-20",
		"Crops|San Isidro|Nueva Ecija|Budget|# Exported: 2025-07-08|Crop,Profit|Rice,4380.5|Corn,-20",
		"```|Details,Values|Crop,Profit|,-|Rice,4380.5|Corn,-20|```",
		",Rice,Corn,Total|Profit (PHP/ha),4380.5,-20,4360.5",
		"Item,Unit,Rice,Corn|Profit,PHP/ha,4380.5,-20",
		"Name,ProfitPerHa|Rice,4380.5|Corn,-20",
		"Cultivo;Ganancia|Rice;4380,5|Corn;-20",
		"Crop,\"Profit|(1000 PHP/ha)\"|\"Rice\" ,4.3805E+03|Corn,-20",
	},
	`'labor': [{'name': 'May', 'available': 160}, {'name': 'June', 'available': 120}],
	 'crops': [{'name': 'Rice', 'labor': {'May': 26, 'June': 16}}, {'name': 'Ube', 'labor': {'June': 8}}]`: {
		"Period,Available,Rice,Ube|May,160,26,|June,120,16,8",
		"Month,Rice (h/ha),Ube (h/ha),Total,Hours available|May,26,-,26,160|June,16,8,24,120|Total,42,8,50,280",
		"Month,Family labour (hrs),Rice hours,Ube hours|May,160,26,0|June,120,16,8",
		"Period,Men,Women,Available,Rice,Ube,Labor cost|May,100,60,160,26,,1300|June,80,40,120,16,8,1200",
		"Period,Available,Rice,Ube|May,160,26,|June,120,16,8|Profit,,4,9",
		"Period,May,June|Available,160,120|Rice,26,16|Ube,,8",
		"Period,Available,Rice,Ube,Total labor,Surplus,Hired|May,160,26,,26,134,0|June,120,16,8,24,96,0",
		"Period,Available,Rice,Ube,Lahat|May,160,26,,26|June,120,16,8,24|Whole year,280,42,8,50",
		"Period,Available,,Period,Rice,Ube|May,160,,May,26,|June,120,,June,16,8",
		"Crop,May,June,Total|Rice,26,16,42|Ube,,8,8|Total,26,24,50|Available hours,160,120,280",
		",May,June|Rice,26,16|Ube,–,8|Available,160,120",
		"Period,Available,Labor need,|,,Rice,Ube|May,160,26,|June,120,16,8",
		"Period,Available (h),Rice,Ube,|May,160 h,26,,26|June,120 hours,16,8,24",
		"Month,Available,Crop,Hours|May,160,Rice,26|June,120,Rice,16|June,120,Ube,8",
		"Month,Available,Crop,Hours|May,160,Rice,26|June,120,Rice,16|,,Ube,8",
		"Crop,Task,Month,Hours per ha,Available|Rice,Plowing,May,20,160|,Sowing,May,6,|,Weeding,June,16,120|Ube,Planting,June,8,",
		"Period,Available|May,160|June,120||Needs|Period,Rice,Ube|May,26,|June,16,8",
	},
	`'labor': [{'name': '1'}, {'name': '2'}, {'name': '3'}], 'crops': [{'name': 'Rice', 'labor': {'1': 5, '3': 7}}]`: {
		"Week,Rice|1,5|2,|3,7",
		"labor.csv: Crop,1,2,3|Rice,5,,7",
	},
	`'labor': [{'name': 'May 1'}, {'name': 'May 2'}], 'crops': [{'name': 'Rice', 'labor': {'May 1': 5, 'May 2': 7}}]`: {
		"Month,Dekad,Rice|May,1,5|,2,7",
	},
	`'labor': [{'name': 'Planting'}, {'name': 'Weeding'}], 'crops': [{'name': 'Ube', 'labor': {'Planting': 5, 'Weeding': 7}}]`: {
		"Period,Ube|Planting,5|Weeding,7",
		"labor.csv: Crop,Planting,Weeding|Ube,5,7",
	},
	`'supplies': [{'name': 'Water', 'amount': {'distribution': 'normal'}}],
	 'crops': [{'name': 'Rice', 'supplies': {'Water': 264.6}}, {'name': 'Corn', 'supplies': {'Water': 44}}]`: {
		"Crop,Water|Rice,264.6|Corn,44",
		"Crop,Water requirement (m³/ha)|Rice,264.6|Corn,44",
		"Crop,Rice,Corn|Irrigation need,264.6,44",
		"Crop,Supply,Need|Rice,Water,264.6|Corn,Water,44",
	},
	`'supplies': [{'name': 'Jan', 'amount': {'distribution': 'normal'}}, {'name': 'Feb', 'amount': {'distribution': 'normal'}}],
	 'crops': [{'name': 'Rice', 'supplies': {'Jan': 90, 'Feb': 120}}]`: {
		"water needs.csv: Month,Rice|Jan,90|Feb,120",
		"Month,Rice (mm)|Jan,90|Feb,120",
		"Water use by month|Crop,Jan,Feb|Rice,90,120",
		"Crop,Month,Water (mm)|Rice,Jan,90|Rice,Feb,120",
	},
	`'supplies': [{'name': 'Water', 'amount': {'distribution': 'discrete', 'values': [300.5, 0, 280]}}]`: {
		"Year,Water|2019,300.5|2020,0|2021,280",
		"Year,Water available (1000 gal)|2019,300.5|2020,-|2021,280|2022,|Mean,193.5",
		"Year,Water|2019,300.5|2020,0|2021,280|3-year average,193.5|Lowest,0|CV,0.87",
		"Year,2019,2020,2021|Water,300.5,0,280",
		"Water|300,5|0|280",
		"Year,Amount|2019,300.5|2020,0|2021,280",
		"Date,Water (m3)|2019-01-01,300.5|2020-01-01,0|2021-01-01,280",
		"Year,Supply,Amount|2019,Water,300.5|2020,Water,0|2021,Water,280",
	},
	`'supplies': [{'name': 'Jan', 'amount': {'distribution': 'discrete', 'values': [3, 4]}}, {'name': 'Feb', 'amount': {'distribution': 'discrete', 'values': [5, 6]}}]`: {
		"Year,Jan,Feb|2019,3,5|2020,4,6",
		"Month,2019,2020|Jan,3,4|Feb,5,6",
		"Year,Month,Rainfall (mm)|2019,Jan,3|2019,Feb,5|2020,Jan,4|2020,Feb,6",
	},
	`'years': ['2020', '2019'], 'crops': [{'name': 'Rice', 'history': {'2020': 4, '2019': 0}}, {'name': 'Ube', 'history': {'2020': -1, '2019': 9}}]`: {
		"Year,Rice,Ube|2020,4,(1)|2019,,9",
		"Year,Rice,Ube|2020,4,(1)|2019,,9|Mean of 2019-2020,2,4|Variance,8,50",
		"Crop,2020,2019,Average|Rice,4,0,2|Ube,-1,9,4",
		"Crop,Profit 2020,Profit 2019|Rice,4,-|Ube,-1,9",
		"Year,Crop,Profit|2020,Rice,4|2020,Ube,-1|2019,Rice,0|2019,Ube,9",
	},
	`'land': [{'name': 'Wet season'}, {'name': 'Dry season'}], 'crops': [{'name': 'Rice', 'profit': 4, 'land': {'Wet season': 1}},
	 {'name': 'Ube', 'profit': 9, 'land': {'Wet season': 1, 'Dry season': 1}}]`: {
		"Crop,Season,Profit|Rice,Wet season,4|Ube,wet and Dry season,9",
		"Crop,Rice,Ube|Season,Wet season,Wet season + Dry season|Profit,4,9",
		"Crop,Profit,Wet season,Dry season|Rice,4,x,|Ube,9,1,yes",
	},
	`'land': [{'name': 'Wet', 'area': 2}, {'name': 'Dry', 'area': 1.5}]`: {
		"Season,Area (ha)|Wet,2|Dry,1.5",
		"Season,Wet,Dry|Hectares,2,1.5",
	},
	`'crops': [{'name': 'Rice (IR64)', 'yield': 4, 'price': 17, 'cost': 40, 'max_area': 2}, {'name': '=1+1', 'profit': 3}]`: {
		"Crop,Yield (t/ha),Farmgate price (PHP/t),Total cost,Profit,Maximum area|Rice (IR64),4,17,40,,2|'=1+1,,,,3,-",
	},
	`'crops': [{'name': 'Rice', 'yield': 4500, 'price': 19.5, 'cost': 0.3}]`: {
		"Crop,Yield (t/ha),Price (PHP/kg),Cost|Rice,4.5,19.5,0.3",
		"Crop,Yield kg per ha,Price per kg,Total production cost,Seed cost|Rice,4500,19.5,0.3,0.1",
		"Crop,Yield (t/ha),Price (€/100 kg),Cost|Rice,450,19.5,0.3",
		"Crop,Yield,Unit,Price,Unit,Cost|Rice,4.5,t/ha,19.5,PHP/kg,0.3",
		"Item,Unit,Rice|Yield,t/ha,4.5|Price,PHP/kg,19.5|Cost,PHP/ha,0.3",
		"Crop,Yield,Price,Gross income,Seed cost,Land rent,Cost per kg|Rice,4500,19.5,87750,0.1,0.2,7",
		"Crop,Yield,Price,Fertilizer (kg/ha),Fertilizer (PHP/ha),Labor (PHP/ha)|Rice,4500,19.5,90,0.1,0.2",
	},
	`'crops': [{'name': 'Rice', 'profit': 400, 'cost': 500}]`: {
		"Crop,Income,Cost|Rice,900,500",
		"Crop,Income,Cost,Profit|Rice,900,500,400",
		"Crop,Gross income,Variable costs,Net income|Rice,900,500,400",
		"Crop,Total revenue ($/ha),Seed cost,Labor cost|Rice,900,200,300",
		"Crop,Profit,Cost,Land rent,Dry weight|Rice,400,500,120,3000",
		"Crop,Profit,Cost|CEREALS,,|Rice,400,500",
	},
	`'land': [{'name': 'Wet'}, {'name': 'Dry'}], 'crops': [{'name': 'Rice (Wet)', 'profit': 4, 'land': {'Wet': 1}},
	 {'name': 'Ube', 'profit': 9, 'land': {'Wet': 1}}, {'name': 'Rice (Dry)', 'profit': 5, 'land': {'Dry': 1}}]`: {
		"Crop,Season,Profit|Rice,Wet,4|Ube,Wet,9|Rice,Dry,5",
		"Season,Crop,Profit|Wet,Rice,4|,Ube,9|Dry,Rice,5",
	},
	`'labor': [{'name': 'May 1'}, {'name': 'May 2'}, {'name': 'June 1'}, {'name': 'June 2'}],
	 'crops': [{'name': 'Rice', 'labor': {'May 1': 5, 'May 2': 7, 'June 2': 3}}, {'name': 'Ube', 'labor': {'June 1': 8}}]`: {
		"Crop,May,,June,|,1,2,1,2|Rice,5,7,,3|Ube,,,8,",
		"Crop,May,,June,,Total|Crop,1,2,1,2,Total|Rice,5,7,,3,15|Ube,,,8,,8", // as merged cells are read
	},
	`'labor': [{'name': 'Jan'}, {'name': 'Feb'}],
	 'supplies': [{'name': 'Jan', 'amount': {'distribution': 'normal'}}, {'name': 'Feb', 'amount': {'distribution': 'normal'}}],
	 'crops': [{'name': 'Rice', 'labor': {'Jan': 4, 'Feb': 19}, 'supplies': {'Jan': 500, 'Feb': 200}},
	           {'name': 'Corn', 'labor': {'Jan': 5}, 'supplies': {'Feb': 60}}]`: {
		"Crop,Labor (h/ha),,Water (mm),|Crop,Jan,Feb,Jan,Feb|Rice,4,19,500,200|Corn,5,,,60",
	},
	`'land': [{'name': 'Jan'}, {'name': 'Feb'}], 'crops': [{'name': 'Rice', 'land': {'Jan': 1, 'Feb': 1}}, {'name': 'Corn', 'land': {'Feb': 1}}]`: {
		"Crop,Jan,Feb|Rice,x,X|Corn,,✓",
	},
	`'labor': [{'name': 'Wet season'}, {'name': 'Dry season'}], 'crops': [{'name': 'Rice', 'labor': {'Dry season': 5}}]`: {
		"labor.csv: Period,Rice|Wet season,|Dry season,5",
	},
	`'members': [{'name': 'Max', 'labor_each': 20}, {'name': 'Suma Devi', 'labor_each': 12}, {'name': 'Bo', 'labor_each': 9}]`: {
		"Member,Labor|Max,20|Suma Devi,12|Bo,9",
		"Member,Labor|Max,20|Suma Devi,12|Bo,9|Sum,41|Min,9|Max,20",
	},
	`'land': [{'name': 'Land'}], 'members': [{'name': 'A', 'land': {'Land': 0.8}, 'labor_each': 120}, {'name': 'B', 'land': {'Land': 2}}]`: {
		"Member,Land,Labor|A,0.8,120|B,2,",
		"No.,Farmer,Village,Farm size (ha),Hours available|1,A,North,0.8,120|2,B,South,2,",
	},
	`'supplies': [{'name': 'Canal', 'amount': {'distribution': 'triangular', 'min': 1, 'mode': 2, 'max': 4}, 'overuse': {'profit': 10}}]`: {
		"Supply,Least,Most likely,Most,Shortage cost|Canal,1,2,4,10",
	},
}

// anyUnits leaves out the names of units, which some layouts give and some do not.
var anyUnits = []cmp.Option{cmpopts.IgnoreFields(domain.Farm{}, "Units"), cmpopts.IgnoreFields(domain.Supply{}, "Unit"), cmpopts.IgnoreFields(domain.Crop{}, "YieldUnit")}

func TestEveryLayoutGivesTheSameFarm(t *testing.T) {
	for want, texts := range layouts {
		for _, text := range texts {
			t.Run(text, func(t *testing.T) { expectFarm(t, Merge(&domain.Farm{}, tablesOf(text)), farmOf(want), anyUnits...) })
		}
	}
}

func TestMergingByName(t *testing.T) {
	for text, change := range map[string]func(f *domain.Farm){
		"CROP,PROFIT|MUNG_BEAN,7": func(f *domain.Farm) { f.Crops[4].Profit = domain.Some(7) },
		"Crop,Water|garlic,300":   func(f *domain.Farm) { f.Crops[3].Supplies["Dry-season water"] = 300 },
		"Crop,Season|Rice,dry":    func(f *domain.Farm) { f.Crops[0].Land = entries{"Dry season": 1} },
		"Crop,Season|Rice,Both":   func(f *domain.Farm) { f.Crops[0].Land["Dry season"] = 1 },
		"Period,Available,Rice|mid-may,,|Mid Jun,,150": func(f *domain.Farm) {
			delete(f.Crops[0].Labor, "Mid May")
			f.Crops[0].Labor["Mid Jun"] = 150
		},
		"Period,Rice|Mid June,150": func(f *domain.Farm) { f.Crops[0].Labor["Mid Jun"] = 150 },
		"Crop,Yield,Price|Rice,4,2": func(f *domain.Farm) {
			f.Crops[0].Profit, f.Crops[0].Yield, f.Crops[0].Price = figure{}, domain.Some(4), domain.Some(2)
		},
		"Year,Water|2019,290|2020,310": func(f *domain.Farm) {
			f.Supplies[0].Amount = domain.Amount{Family: domain.Discrete, Values: []float64{290, 310}}
		},
		"Member,Crop,Profit,Max area|A,Garlic,30,0.25|A,rice,,": func(f *domain.Farm) {
			f.Members = []domain.Member{{Name: "A", Crops: map[string]domain.MemberCrop{"Garlic": {Profit: domain.Some(30), MaxArea: domain.Some(0.25)}}}}
		},
		"Member,Area,Dry season|A,2,": nil, // two columns for one season
		"Member,Wet season,Dry season,Mid May|A,2,-,90": func(f *domain.Farm) {
			f.Members = []domain.Member{{Name: "A", Land: entries{"Wet season": 2, "Dry season": 0}, Labor: entries{"Mid May": 90}}}
		},
	} {
		t.Run(text, func(t *testing.T) {
			before, want := philippines(), philippines()
			o := Merge(before, tablesOf(text))
			if diff := cmp.Diff(want, before); diff != "" {
				t.Errorf("the farm that was given changed:\n%s", diff)
			}
			if change == nil {
				if o.Err == nil {
					t.Error("no error")
				}
				return
			}
			change(want)
			if expectFarm(t, o, want); o.None() {
				t.Error("no change is listed")
			}
		})
	}
}

func TestChangesAreListed(t *testing.T) {
	o := Merge(philippines(), tablesOf("Crop,Profit|Rice,5|Corn,2.58|Onion,9"))
	want := Changes{Added: []string{"1 crop: Onion"}, Changed: []string{"Rice, profit: from 4.38 to 5"}, ChangedCount: 1}
	if diff := cmp.Diff(want, o.Changes); diff != "" {
		t.Error(diff)
	}
}

func TestAFittedSupplyIsFittedAgain(t *testing.T) {
	before := farmOf(`'supplies': [{'name': 'Canal', 'amount': {'distribution': 'gamma', 'mean': 2, 'sd': 1}, 'record': [1, 2, 3]}]`)
	want := farmOf(`'supplies': [{'name': 'Canal', 'amount': {'distribution': 'gamma', 'mean': 20, 'sd': 10}, 'record': [10, 20, 30]}]`)
	expectFarm(t, Merge(before, tablesOf("Year,Canal|2019,10|2020,20|2021,30")), want)
}

func TestNewPeriodsTakeTheirPlaceInTheCalendar(t *testing.T) {
	o := Merge(farmOf(`'labor': [{'name': '2-May'}, {'name': 'Jul 4'}]`), tablesOf("Period,Available|2026-05-02,1|June,2|04-Jul-26,3"))
	expectFarm(t, o, farmOf(`'labor': [{'name': '2-May', 'available': 1}, {'name': 'June', 'available': 2}, {'name': 'Jul 4', 'available': 3}]`))
}

func TestFaultsSayWhere(t *testing.T) {
	for text, want := range map[string]string{
		"Title||Period,Garlic|May,16 hrs/wk":                                                 `table.csv, row 4, column B ("Garlic"): "16 hrs/wk" is not a number. Enter the figure alone, in h/ha`,
		"Period,May,June|Garlic,3,x":                                                         `row 2, column C ("June"): "x" is not a number`,
		"Crop,Profit|Rice,4|RICE,5":                                                          `row 3, column A ("Crop"): "Rice" is also in row 2`,
		"Period,Rice,rice|May,1,2":                                                           `row 1, column C: "rice" holds the same thing as row 1, column B`,
		"Crop,Month,Hours|Rice,May,1|Rice,May,2":                                             `row 3, column C ("Hours"): Rice, May, labor need has another figure in row 2`,
		"Crop,Profit|Rice,4|,5|Corn,6":                                                       `row 3, column A ("Crop"): there are figures here but no name`,
		"Crop,Profit|Rice,4,380|Corn,6":                                                      `row 2, column C: "380" has no heading`,
		"Crop,Profit|Rice,#DIV/0!":                                                           `"#DIV/0!" is not a number`,
		"Crop,Profit|Rice,NaN":                                                               `"NaN" is not a number`,
		"Profit by season|Crop,Wet season,Dry season|Rice,400,500|Corn,250,300":              "table.csv: ",
		"Crop,Revenue,Seed cost,Labor cost|Rice,9,?,2|Corn,8,1,2":                            `cannot be added up with "?"`,
		"Crop,Max area|Rice,50%":                                                             `"50%" is a percentage`,
		"Crop,Max area (% of land)|Rice,50":                                                  `"50" is a percentage`,
		"Crop,Yield (cavan/ha),Price (PHP/kg)|Rice,90,19":                                    "the yield is in cavan but the price is per kg",
		"Crop,Season,Profit|Rice,Wet,4|Rice,Wet,5":                                           `"Rice" is also in row 2`,
		"Crop,Wet season,,Dry season,|,Yield,Price,Yield,Price|Ube,4,19,5,20|Gabi,5,14,6,15": "It needs a row of headings",
		"Crop,Profit":                         "has no rows",
		"Rice,4.38|Corn,2.58":                 "It needs a row of headings",
		"Mid May,160,26|Mid Jun,160,16":       "It needs a row of headings",
		"yields.csv: Year,Rice|2019,4|2020,5": `row 1, column B: "Rice" has no usual yield and price`,
		"Supply,Distribution|Canal,bell":      `"bell" is not a choice here`,
		"Goal,Sense|bad_year_profit,max":      "every farm has an objective of that name",
	} {
		if o := Merge(philippines(), tablesOf(text)); o.Err == nil || !strings.Contains(o.Err.Error(), want) || o.Farm != nil {
			t.Errorf("%s\n got %v\nwant %s", text, o.Err, want)
		}
	}
}

func TestATableIsRefusedAtTheFirstNamePastALimit(t *testing.T) {
	var down, across strings.Builder
	for i := range 600 {
		fmt.Fprintf(&down, "|Crop %d,1", i)
		fmt.Fprintf(&across, ",Crop %d", i)
	}
	for text, where := range map[string]string{"Crop,Profit" + down.String(): "row 502", "Period" + across.String() + "|May,1": "column SH"} {
		if err := Merge(&domain.Farm{}, tablesOf(text)).Err; err == nil || !strings.Contains(err.Error(), where) || !strings.Contains(err.Error(), "limit of 500 crops") {
			t.Errorf("got %v", err)
		}
	}
}

func TestWhatIsLeftOutOrAssumedIsNoted(t *testing.T) {
	for text, want := range map[string]string{
		"Crop,Profit,Fertilizer|Rice,4,120":            `"Fertilizer" is left out`,
		"Crop,Profit,Labor|Rice,4,400":                 `"Labor" is left out`,
		"Crop,Profit (PHP/ha)|Rice,4380":               "from PHP/ha to 1000 PHP per ha: × 0.001",
		"Crop,Profit per acre|Rice,4":                  "from per acre to 1000 PHP per ha: × 2.47105",
		"Labor (days/ha)|Period,Rice,Corn|Mid May,3,4": "from days/ha to h per ha: × 8",
		"Member,Man-days|A,20":                         "to h: × 8",
		"Member,Area,Workers|A,1,2":                    `"Workers" is left out`,
		"Crop,Area,Total profit|Rice,2,9":              `"Total profit" is left out`,
		"Crop,Yield,Price,Seed|Rice,4,2,3":             "counts all of its revenue as profit",
		"Year,Water|2019,290|2020,-":                   "a year with no water",
		"Year,Rainfall (mm)|2019,300":                  "no crop draws on",
		"Crop,Profit|Tomatoes,27":                      `If it is the same as "Tomato"`,
		"Crop,Profit|Rice,|Corn,3":                     `1 blank cell read as 0, starting at row 2, column B ("Profit")`,
		"Year,Water|2019,290|2020,|2021,310":           "a year with no record",
		"Crop,Profit|Rice,4||Figures are rough":        "row 4",
	} {
		if o := Merge(philippines(), tablesOf(text)); o.Err != nil || !strings.Contains(notesOf(o), want) {
			t.Errorf("%s\n got %v %s\nwant %s", text, o.Err, notesOf(o), want)
		}
	}
}

func TestACoverSheetAddsNothing(t *testing.T) {
	for _, cover := range []string{"Officer,J. Cruz|Date,2-May", "Farmer,Juan|Village,San Jose", "Year,Wet|Officer,J. Cruz"} {
		tables := tablesOf(cover, "Crop,Profit|Rice,4")
		tables[0].Optional = true
		expectFarm(t, Merge(&domain.Farm{}, tables), farmOf(`'crops': [{'name': 'Rice', 'profit': 4}]`))
	}
}

func TestAnAmbiguousNumberIsAskedAbout(t *testing.T) {
	for _, text := range []string{`Crop,Profit|Rice,"1,230"`, "Crop;Profit|Rice;1.230", "Crop\tProfit|Rice\t1,230", "Crop,Profit|Rice,1.230"} {
		tables := tablesOf(text)
		if err := Merge(&domain.Farm{}, tables).Err; !errors.As(err, new(*numeral.AmbiguousError)) {
			t.Fatalf("%s: got %v", text, err)
		}
		var sum float64
		for _, tables[0].Mark = range []numeral.Mark{numeral.Point, numeral.Comma} {
			sum += Merge(&domain.Farm{}, tables).Farm.Crops[0].Profit.Value
		}
		if sum != 1230+1.23 {
			t.Errorf("%s: the two readings sum to %v", text, sum)
		}
	}
	for text, want := range map[string]float64{
		"Crop;Profit|Rice;1.234|Corn;2,5": 1234, "Crop;Profit|Rice;1,234|Corn;2,5": 1.234,
		`Crop,Profit|Rice,"1,234"|Corn,2.5`: 1234, "Crop,Profit|Rice,1.234": 1.234,
	} {
		if o := Merge(&domain.Farm{}, tablesOf(text)); o.Err != nil || o.Farm.Crops[0].Profit.Value != want {
			t.Errorf("%s: got %v, %v; want %v", text, o.Farm, o.Err, want)
		}
	}
}

func TestAnAmbiguousKindIsAskedAbout(t *testing.T) {
	const text = "Year,Ube,Gabi|2019,4,5"
	tables := tablesOf(text)
	doubt, _ := errors.AsType[*KindError](Merge(&domain.Farm{}, tables).Err)
	if doubt == nil || !cmp.Equal(namesOf(doubt.Likely, func(k *Kind) string { return k.ID }), []string{"records", "history"}) {
		t.Fatalf("got %v", doubt)
	}
	want := farmOf(`'years': ['2019'], 'crops': [{'name': 'Ube', 'history': {'2019': 4}}, {'name': 'Gabi', 'history': {'2019': 5}}]`)
	tables[0].Kind = schema.HistoryKind
	expectFarm(t, Merge(&domain.Farm{}, tables), want)

	// Another table that names the crops settles it too.
	expectFarm(t, Merge(&domain.Farm{}, tablesOf(text, "Crop|Ube|Gabi")), want)
}

func TestColumnsCanBeCorrected(t *testing.T) {
	tables := tablesOf("Halaman,Tubo,Profit,Ilog|Ube,4,99,7")
	tables[0].Choices = Choices{Kind: schema.CropsKind, Turned: new(false), Fields: map[int]*Field{1: schema.Profit, 2: LeaveOut, 3: schema.WaterNeed}}
	expectFarm(t, Merge(&domain.Farm{}, tables), farmOf(
		`'supplies': [{'name': 'Ilog', 'amount': {'distribution': 'normal'}}], 'crops': [{'name': 'Ube', 'profit': 4, 'supplies': {'Ilog': 7}}]`))
}

// Whatever the user picks in the preview, the outcome is a sound farm or an error.
func TestNoChoiceBreaksTheImport(t *testing.T) {
	tables := tablesOf("Crop,Profit,Season|Rice,4,Wet|Corn,,", "1,2,3|4,5,6|7,8,9")
	for _, kind := range Kinds() {
		for _, field := range kind.Fields() {
			for i := range 6 {
				for _, table := range tables {
					table.Choices = Choices{Kind: kind, Turned: new(i < 3), Fields: map[int]*Field{i % 3: field}}
					expectSound(t, Merge(&domain.Farm{}, []*Table{table}))
				}
			}
		}
	}
}

func expectSound(t testing.TB, o *Outcome) {
	t.Helper()
	if (o.Err == nil) == (o.Farm == nil) {
		t.Fatalf("farm %v with error %v", o.Farm, o.Err)
	}
	if o.Farm != nil {
		if _, err := farmfile.Encode(o.Farm); err != nil {
			t.Fatalf("the imported farm cannot be saved: %v", err)
		}
	}
}

func FuzzMerge(f *testing.F) {
	for _, texts := range layouts {
		for _, text := range texts {
			f.Add([]byte(strings.ReplaceAll(text, "|", "\n")))
		}
	}
	f.Add([]byte("Setting,Value\nName,A\nLevel: labor,600\n\nSaved log,\nLLNOQ===="))
	for _, path := range must(filepath.Glob("testdata/misread/*.csv")) {
		f.Add(must(os.ReadFile(path)))
	}
	f.Add([]byte("Rice budget per ha\nItem,Unit,Quantity,Price,Amount\nSales,kg,9,2,18\nCosts:\nSeed,kg,1,3,\nTotal cost,,,,3"))
	f.Add([]byte("Area,Element,Item,Year,Unit,Value\nA,Yield,Rice,2020,t/ha,4\nA,Price,Rice,2020,$/t,3"))
	f.Add([]byte("Rain (mm)\nYear,Day,Jan,Feb\n2021,1,1,2\n2021,2,3,4"))
	into := philippines()
	f.Fuzz(func(t *testing.T, data []byte) {
		if tables, err := Decode("table.csv", data, ""); err == nil {
			expectSound(t, Merge(&domain.Farm{}, tables))
			for range 4 { // each answer may lead to another question
				o := Merge(into, tables)
				expectSound(t, o)
				q, asked := errors.AsType[*Question](o.Err)
				if !asked {
					break
				}
				for _, table := range tables {
					table.Answers = table.Answers.With(q.Key, append(q.Options, ask.Option{Value: "mm"})[0].Value)
				}
			}
		}
	})
}
