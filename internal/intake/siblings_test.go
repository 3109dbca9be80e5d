package intake

import (
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

// The figures in this file are made up, and the right values were worked out from them.

func runAll(t *testing.T, trials []trial) {
	t.Helper()
	for _, c := range trials {
		t.Run(c.table[:min(len(c.table), 120)], func(t *testing.T) { c.run(t, tablesOf(c.table)) })
	}
}

func TestNoMoneyIsPassedOver(t *testing.T) {
	const inputs = "Crop,Revenue ($/ha),Seed,Fertiliser,Fuel|Wheat,1500,100,400,250"
	runAll(t, []trial{
		{inputs, []string{"costs", "yes"}, "in $/ha/; Wheat 750", "sum of"},
		{inputs, []string{"costs", "no"}, "in $/ha/; Wheat 1500", "no cost"},
		{"Crop,Yield (t/ha),Price ($/t),Seed ($/ha),Ploughing ($/ha),Contract work ($/ha)|Wheat,5,300,200,300,400", []string{"costs", "yes"}, "in $/ha/; Wheat 600", ""},
		{"Crop,Revenue ($/ha),Expenditure ($/ha)|Wheat,900,300", nil, "in $/ha/; Wheat 600", ""},
		{"Crop,Revenue,Cash costs,Total economic costs|Wheat,1500,700,1200", []string{"cost", "Total economic costs"}, "Wheat 300", ""},
		{"Crop,Yield (t/ha),Price (€/t),Straw income (€/ha),Subsidy (€/ha),Variable costs (€/ha)|Wheat,8,200,100,250,700", nil, "in €/ha/; Wheat 1250", "plus"},
		{"Crop,Sales,Costs|Wheat,1500,-1000|Canola,1800,(1200)", nil, "Wheat 500; Canola 600", ""},
		{"Crop,Sales,Costs|Wheat,1500,1000|Fallow,0,-200", nil, "Wheat 500; Fallow 200", ""},
		{"Crop,Gross margin (% of revenue),Revenue,Cost|Wheat,33,1500,1000", nil, "Wheat 500", ""},
		{"Crop,Area planted (acre),Total production (t),Price (PHP/kg),Total cost (PHP)|Rice,2,10,20,80000", []string{"basis", "whole"}, "in PHP/acre/; Rice 60000", "divided by"},
		{"Crop,Value of production (PHP),Current area (ha)|Palay,4000,8", []string{"basis", "whole"}, "in PHP/ha/; Palay 500", ""},
		{"Crop,Profit (PHP/ha/month)|Rice,8000", nil, "in PHP/ha/; Rice 8000", "is for one month"},
		{"Crop,Value of production (million PHP),Area harvested ('000 ha)|Palay,400000,4800", nil, "", "may be for the whole of"},
	})
}

func TestUnitsAsOfficesWriteThem(t *testing.T) {
	runAll(t, []trial{
		{"Crop,Yield (cwt/A),Price ($/cwt),Cost ($/a)|Potato,400,9,2800", nil, "in $/acre/; Potato 800", ""},
		{"Crop,Yield (lb/acre),Price (cents/lb),Cost ($/acre)|Cotton,1200,75,650", nil, "in $/acre/; Cotton 250", ""},
		{"Crop,Yield in kg/ha,Selling price in $ per t,Production cost in $ per ha|Rice,4000,200,500", nil, "in $/ha/; Rice 300", ""},
		{"Crop,Yield (tons/ha),Price (1000 VND/kg),Cost (mil. VND/ha)|Rice,6,7,25", nil, "in 1000 VND/ha/; Rice 17000", ""},
		{"Crop,Cost (UGX/acre),Revenue (M UGX/acre)|Rice,2500000,4.2", nil, "in UGX/acre/; Rice 1.7e+06", ""},
		{"Crop,Cost (thous. IDR/ha),Revenue (mln IDR/ha)|Rice,8000,20", nil, "in 1000 IDR/ha/; Rice 12000", ""},
		{"Crop,Cost (Rs/ha),Revenue (Rs '00/ha)|Rice,25000,600", nil, "in Rs/ha/; Rice 35000", ""},
		{"Cultivo;Rend. (Ton/Ha);PMR ($/Ton);Costo ($/Ha)|Maíz;6,5;4000;21000", nil, "in $/ha/; Maíz 5000", ""},
		{"Komoditas,Nilai produksi (000 Rp/ha),Biaya produksi (000 Rp/ha)|Padi,20000,8000", nil, "in 1000 Rp/ha/; Padi 12000", ""},
		{"Crop,Yield,Price,Cost|Rice,4 t/ha,P20/kg,P50000/ha", nil, "in P/ha/; Rice 30000", ""},
		{"Item ($/acre),Wheat,Canola|Gross income,1500,1800|Total variable costs,1000,1200", nil, "in $/acre/; Wheat 500; Canola 600", ""},
		{"Domain,Area,Element,Item,Year,Unit,Value|Crops,Aland,Area harvested,Maize,2020,ha,2000|Crops,Aland,Yield,Maize,2020,100 g/ha,17000" +
			"|Crops,Aland,Producer price,Maize,2020,USD/t,300", nil, "in USD/ha/; Maize 510", ""},
		{`Year,Commodity,Data Item,Value|2022,CORN,"CORN, GRAIN - YIELD, MEASURED IN BU / ACRE",200|2022,CORN,"CORN, GRAIN - PRICE RECEIVED, MEASURED IN $ / BU",6.5` +
			`|2022,OATS,"OATS - YIELD, MEASURED IN BU / ACRE",60|2022,OATS,"OATS - PRICE RECEIVED, MEASURED IN $ / BU",4`, nil, "in $/acre/; CORN 1300; OATS 240", ""},
	})
}

func TestYieldsAndPricesFromTwoTablesShareAMeasure(t *testing.T) {
	const yields, prices = "Crop,Yield (kg/ha)|Maize,1700", "Crop,Price (USD/t)|Maize,300"
	for _, order := range [][2]string{{yields, prices}, {prices, yields}} {
		trial{farm: "in USD/ha/; Maize 510", said: "which is the crop's yield unit"}.run(t, append(tablesOf(order[0]), tablesOf(order[1])...))
	}
}

func TestTotalsUnderOtherNames(t *testing.T) {
	runAll(t, []trial{
		{"Crop,Profit|Kale,9|Okra,15|All vegetables,24", nil, "Kale 9; Okra 15", `"All vegetables" adds up`},
		{"Crop,Profit,Max area|Wheat,5,10|Barley,4,20|Cereals,9,30|Beans,7,5|Peas,6,6|Pulses,13,11|Okra,1,1", nil, "Wheat 5; Barley 4; Beans 7; Peas 6; Okra 1", ""},
		{"Crop,Profit|Rice,1|Corn,2|Vegetables,3", nil, "Rice 1; Corn 2; Vegetables 3", ""},
		{"Crop,Profit|Rice,1|Corn,2|Okra,4|Zusammen,7", nil, "Rice 1; Corn 2; Okra 4; Zusammen 7", "If it is a total"},
		{"Month,Available,Rice,Onion,Sum of crops|June,50,20,0,20|July,50,10,8,18", nil, "Rice 0; with [July:10 June:20]; Onion 0; with [July:8]; June 50", ""},
	})
}

func TestMoreTextbookTables(t *testing.T) {
	runAll(t, []trial{
		{",Corn,Oats,Sign,RHS|Max Z,109,60,,|Land,1,1,<=,500|Cash,2,1,<=,700", nil, "Corn 109; with [Cash:2]; Oats 60; with [Cash:1]; Land 500; Cash 700", ""},
		{"Resource,Wheat,Available|Land,1,12 ha|Labor,6,50 hours|Profit,520,", nil, "in /ha/h; Wheat 520; with [Whole year:6]; Land 12; Whole year 50", ""},
		{"Recursos,Soja,Limite|Área (ha),1,100|Lucro (R$/ha),500,", nil, "in R$/ha/; Soja 500; Área 100", ""},
	})
}

func TestMoreBudgetsOfOneCrop(t *testing.T) {
	const items = "|Item;Amount (PHP)|Sales;9000|Seed;1000|Fertilizer;2000"
	runAll(t, []trial{
		{"Onion budget (0,5 ha)" + items, nil, "in PHP/ha/; Onion 12000", ""},
		{"Onion budget for 1/4 ha" + items, nil, "in PHP/ha/; Onion 24000", ""},
		{"Onion budget for half an acre" + items, nil, "in PHP/acre/; Onion 12000", ""},
		{"Onion budget (1,000 sq m)" + items, nil, "in PHP/m2/; Onion 6", ""},
		{"Tomato,$/ha|Yield (t/ha),60|Price ($/t),400|Seedlings,2000", nil, "in $/ha/; Tomato 22000", ""},
		{"garlic.csv: Item,Amount|Seed,500|Mulch,700|Gross income,9000", nil, "Garlic 7800", ""},
		{"garlic.csv: Item,Amount|Seed,500|Bulbs,8000|Leaves,1000|Gross income,9000", nil, "Garlic 8500", ""},
		{"garlic.csv: Item,Amount|A. Labor,1600|Plowing,600|Weeding,1000|B. Materials,2100|Seed,500|Fertilizer,1600|Gross income,9000", nil, "Garlic 5300", ""},
		{"garlic.csv: Item,Amount|Sales,9000|Plowing,600|Weeding,1000|Field operations,1600|Seed,500|What is left,6900",
			[]string{"Field operations", "yes", "What is left", "yes"}, "Garlic 6900", ""},
	})
}

func TestABudgetsWorkIsTheCropsNeedForLabor(t *testing.T) {
	const budget = "Rice budget for 2 ha|Item,Quantity,Unit,Price,Amount|Sales,,,,9000|Weeding,10,man-days,100,1000|Family labor,20,hours,10,200|Tractor work,5,hours,60,300"
	for periods, want := range map[string]string{
		`{'name': 'Year', 'available': 900}`: "in /ha/h; Rice 3750; with [Year:50]; Year 900",
		`{'name': 'May'}, {'name': 'June'}`:  "in /ha/h; Rice 3750; May 0; June 0",
	} {
		if o := Merge(farmOf(`'units': {'labor': 'h'}, 'labor': [`+periods+`]`), tablesOf(budget)); o.Err != nil || digest(o.Farm) != want {
			t.Errorf("want %s, got %v %s", want, o.Err, digest(o.Farm))
		}
	}
	tables := tablesOf(budget)
	tables[0].Answers = tables[0].Answers.With("labor", "yes")
	if o := Merge(&domain.Farm{}, tables); o.Err != nil || o.Farm.Crops[0].Labor["Whole year"] != 50 {
		t.Errorf("%v %s", o.Err, notesOf(o))
	}
}

func TestMoreDatedSeries(t *testing.T) {
	runAll(t, []trial{
		{"YYYYMM,PRCP (0.1 mm)|202001,500|202002,400|202101,600", nil, "Jan mm [50 60]; Feb mm [40]", ""},
		{"Mes,Aportación (hm3)|ene-20,12|feb-20,10|ene-21,14", nil, "Jan hm3 [12 14]; Feb hm3 [10]", ""},
		{"Year,Month,Dekad,Rain (mm)|2020,1,1,10|2020,1,2,10|2020,1,3,10|2021,1,1,11|2021,1,2,11", nil, "Jan mm [30]", "2021-01"},
		{"Date,Flow (m3/s)|2020-01-01,3|2020-01-02,Ice|2020-01-03,5", nil, "Jan m3/s [4]", `"Ice"`},
		{"Date,Rain (mm)" + strings.Replace(everyDay("2006-01-02,#"), ",2|", ",-1|", 1), []string{"trace", "yes"}, "Jan mm [60]; Feb mm [56]", ""},
		{"Date,Rain (mm),River (m3/s)|Jan 2020,5,1|Feb 2020,7,2|Jan 2021,6,", []string{"column", "all"}, "Rain Jan mm [5 6]; Rain Feb mm [7]; River Jan m3/s [1]; River Feb m3/s [2]", ""},
	})
}
