package intake

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// digest writes a farm's units, and what it has for each crop and each of its other rows.
func digest(f *domain.Farm) string {
	var parts []string
	add := func(name string, v any) { parts = append(parts, fmt.Sprint(name, " ", v)) }
	if f.Units != (domain.Units{}) {
		add("in", f.Units.Money+"/"+f.Units.Area+"/"+f.Units.Labor)
	}
	for _, c := range f.Crops {
		if add(c.Name, words.Round(c.UnitProfit().Value, 7)); len(c.Land) > 1 {
			add("in", c.Land)
		}
		if len(c.Labor)+len(c.Limits)+len(c.History)+len(c.Supplies) > 0 {
			add("with", strings.TrimSpace(strings.ReplaceAll(fmt.Sprint(c.Labor, c.Limits, c.History, c.Supplies), "map[]", "")))
		}
	}
	for _, l := range f.Land {
		if l.Area.Set {
			add(l.Name, l.Area.Value)
		}
	}
	for _, p := range f.Labor {
		add(p.Name, p.Available.Value)
	}
	for _, l := range f.Limits {
		add(l.Name, l.Max.Value)
	}
	for _, s := range f.Supplies {
		add(s.Name+" "+s.Unit, s.Amount.Values)
	}
	for _, m := range f.Members {
		add(m.Name, m.Land["Land"])
	}
	return strings.Join(strings.Fields(strings.ReplaceAll(strings.Join(parts, "; "), "map", "")), " ")
}

// trial is a table, the questions that it must raise, and what must come of it.
type trial struct {
	table string
	// answers has a key and its answer for each question, in the order in which they come.
	answers []string
	// farm is the start of its digest. said is part of a note or, if there is no farm, of the refusal.
	farm, said string
}

func (c trial) run(t *testing.T, tables []*Table) {
	t.Helper()
	o := Merge(&domain.Farm{}, tables)
	for i := 0; i < len(c.answers); i += 2 {
		if q, ok := errors.AsType[*Question](o.Err); !ok || q.Key != c.answers[i] {
			t.Fatalf("want the question %q, got %v\n%s", c.answers[i], o.Err, notesOf(o))
		}
		for _, table := range tables {
			table.Answers = table.Answers.With(c.answers[i], c.answers[i+1])
		}
		o = Merge(&domain.Farm{}, tables)
	}
	switch {
	case c.farm == "":
		if o.Err == nil || !strings.Contains(o.Err.Error(), c.said) {
			t.Errorf("want a refusal with %q, got %v\n%s", c.said, o.Err, notesOf(o))
		}
	case o.Err != nil:
		t.Error(o.Err)
	case !strings.HasPrefix(digest(o.Farm)+";", c.farm+";") || !strings.Contains(notesOf(o), c.said):
		t.Errorf("\n got %s\nwant %s\nwith %q among:\n%s", digest(o.Farm), c.farm, c.said, notesOf(o))
	}
}

func TestTheTablesThatAreEasilyMisread(t *testing.T) {
	trials := []trial{
		{"name-with-sum.csv", nil, "Kale 900; Choy Sum 1500; Pechay 700", ""},
		{"revenue-per-ton.csv", nil, "in PHP/ha/; Cabbage 120000; Mungbean 45000", ""},
		{"cost-in-thousands.csv", nil, "in PHP/ha/; Rice 25000; Corn 45000", "× 1000"},
		// 78,263 and 75,553 a hectare, times 0.40468564224.
		{"acre-and-hectare.csv", nil, "in KES/acre/; Maize 31672.01; Beans 30575.09", "to KES per acre"},
		{"margin-per-water.csv", nil, "in $/ha/; Cotton 2400; with [Water:8]; Sorghum 800", "multiplied by"},
		{"two-margins.csv", nil, "in $/ha/; Cotton 2400; with [Water:8]; Sorghum 800", `"Gross margin ($/ML)" is left out`},
		{"unit-columns.csv", nil, "in PHP/ha/; Rice 30000; Onion 120000", ""},
		{"two-cost-totals.csv", []string{"cost", "Cost of Cultivation (Rs/ha) C2"}, "in Rs/ha/; Rice 4000; Gram 30500", "A2+FL\" is left out"},
		{"spanish-budget.csv", nil, "in $/ha/; Maíz 5000; Frijol 8200", ""},
		{"statistics.csv", nil, "", "holds figures of production, area and yield, and no profits"},
		{"textbook-table.csv", nil, "in $/ha/h; Wheat 520; with [Whole year:6] [Water:110]; Corn 430; with [Whole year:4] [Water:90]; " +
			"Soy 280; with [Whole year:2] [Water:50]; Land 12; Whole year 50; Water 900", ""},
		{"semicolons-in-cells.csv", nil, "Rice 30000; in [Dry:1 Wet:1]; Corn 25000; in [Dry:1 Wet:1]; Onion 90000", ""},
		{"percent-area.xlsx", nil, "", `"50%" is a percentage`},
		{"filtered-rows.xlsx", nil, "in /ha/; Member A 1.5; Member B 4; Member C 0.5", `but read: row 3 ("Member B")`},
		{"formula-stored-as-zero.xlsx", nil, "Rice 700; Corn 500", "never been calculated"},
		{"shown-in-thousands.xlsx", nil, "in 1000 PHP//; Rice 4.38; Garlic 37.46", "read as shown"},
		{"dated-flow.csv", []string{"unit:E12", "m3/s"}, "Jan m3/s [3.1 3.4]; Feb m3/s [2.8 2.2]; Mar m3/s [4 4.6]", ""},
		{"year-month-rain.csv", nil, "Jan mm [50 60 55]; Feb mm [40 35 20]", "This is rain"},
		{"station-years.csv", nil, "JAN [210 190 230]; FEB [180 200 150]; MAR [240 260 220]", `"elevation"`},
		{"rain-per-day.csv", nil, "JAN mm [31 0 31]; FEB mm [29 28 0]; MAR mm [62 31 62]", `Left out: "ANN"`},
		{"missing-codes.csv", nil, "Jan [310 295 330]; Feb [280 300 260]; Mar [190 210 175 205]", "missing data"},
	}
	if files := must(os.ReadDir("testdata/misread")); len(files) != len(trials)+1 {
		t.Errorf("%d files for %d trials", len(files), len(trials))
	}
	for _, c := range trials {
		t.Run(c.table, func(t *testing.T) { c.run(t, must(Open("testdata/misread/"+c.table, ""))) })
	}
}

func TestHiddenRowsCanBeLeftOut(t *testing.T) {
	tables := must(Open("testdata/misread/filtered-rows.xlsx", ""))
	tables[0].Answers = tables[0].Answers.With("hidden", "skip")
	trial{farm: "in /ha/; Member A 1.5; Member C 0.5", said: "and left out: row 3"}.run(t, tables)
}

// daily returns a row for each of some days from the start of a year.
func daily(year, days int, row func(time.Time) string) string {
	var text strings.Builder
	for i := range days {
		text.WriteString("|" + row(time.Date(year, time.January, 1+i, 0, 0, 0, 0, time.UTC)))
	}
	return text.String()
}

func everyDay(layout string) string {
	return daily(2021, 59, func(day time.Time) string { return strings.ReplaceAll(day.Format(layout), "#", "2") })
}

// The figures are made up. The layouts are those of the publishers named.
func TestTheLayoutsOfPublicTables(t *testing.T) {
	for name, c := range map[string]trial{
		"FAOSTAT": {"Domain Code,Domain,Area Code (M49),Area,Element Code,Element,Item Code,Item,Year Code,Year,Unit,Value,Flag,Flag Description" +
			"|Q,Crops,1,Aland,54,Yield,27,Rice,2020,2020,hg/ha,40000,A,Official|Q,Crops,1,Aland,55,Producer Price (USD/tonne),27,Rice,2020,2020,USD,300,A,Official" +
			"|Q,Crops,1,Aland,54,Yield,27,Rice,2021,2021,hg/ha,50000,E,Estimate|Q,Crops,1,Aland,55,Producer Price (USD/tonne),27,Rice,2021,2021,USD,310,A,Official" +
			"|Q,Crops,2,Bland,54,Yield,27,Rice,2021,2021,hg/ha,30000,A,Official", []string{"Area", "Aland", "Year", "2021"}, "in USD/ha/; Rice 1550", "no cost"},
		"USDA ERS costs and returns": {"Commodity,Category,Item,Units,Region,Year,Value" +
			`|Corn,Gross value,"Total, gross value of production",dollars per planted acre,North,2022,900|Corn,Operating costs,Seed,dollars per planted acre,North,2022,100` +
			`|Corn,Operating costs,"Total, operating costs",dollars per planted acre,North,2022,400|Corn,Net value,Value of production less operating costs,dollars per planted acre,North,2022,500` +
			`|Corn,Net value,Value of production less operating costs,dollars per planted acre,South,2022,450`, []string{"Region", "North"}, "in dollars/acre/; Corn 500", ""},
		"India, district crop statistics": {"State_Name,District_Name,Crop_Year,Season,Crop,Area,Production|P,A,2010,Rabi,Wheat,100,420|P,B,2010,Rabi,Wheat,200,860|P,A,2011,Rabi,Wheat,110,400",
			[]string{"District_Name", "A"}, "", "holds figures of area and production"},
		"India, cost of cultivation": {"Crop,State,Cost of Cultivation (`/Hectare) A2+FL,Cost of Cultivation (`/Hectare) C2,Cost of Production (`/Quintal) C2,Yield (Quintal/ Hectare),Support price" +
			"|ARHAR,North,9000,23000,1900,10,6000|ARHAR,South,10000,16000,2100,7,6000|GRAM,North,8000,15000,1700,9,5000",
			[]string{"State", "North", "cost", "Cost of Cultivation (`/Hectare) A2+FL"}, "in ₹/ha/; ARHAR 51000; GRAM 37000", ""},
		"IMD rainfall": {"rainfall.csv: SUBDIVISION,YEAR,JAN,FEB,ANNUAL,Jan-Feb|HILLS,1990,10,20,30,30|HILLS,1991,15,NA,NA,NA|COAST,1990,1,2,3,3",
			[]string{"SUBDIVISION", "HILLS", "unit:rain", "mm"}, "JAN mm [10 15]; FEB mm [20]", `"ANNUAL" and "Jan-Feb"`},
		"USGS daily values": {"# Survey, of rivers|#|# 00060 Discharge, cubic feet per second (Mean)|#|agency_cd\tsite_no\tdatetime\t1_00060_00003\t1_00060_00003_cd|5s\t15s\t20d\t14n\t10s" +
			everyDay("USGS\t88888\t2006-01-02\t#\tA"), nil, "Jan cubic feet/second [2]; Feb cubic feet/second [2]", "averaged"},
		"Australian BoM": {"Product code,Bureau of Meteorology station number,Year,Month,Day,Rainfall amount (millimetres),Period over which rainfall was measured (days),Quality" +
			everyDay("IDC,88,2006,01,02,#,8,Y"), nil, "Jan millimetres [62]; Feb millimetres [56]", "added up"},
		"BMKG": {"ID WMO,: 00000,,|Nama Stasiun,: Contoh,,|,,,|Tanggal,Tn,Tx,RR" + strings.Replace(everyDay("02-01-2006,88,77,#"), ",2|", ",8888|", 1) + "|,,,|KETERANGAN: 8888 = data tidak terukur,,,",
			[]string{"unit:RR", "mm"}, "Feb mm [56]", "2021-01"},
		"NOAA": {`"STATION","NAME","DATE","PRCP","TAVG"|"B1","A, BR","1979-01","300.1","26.1"|"B1","A, BR","1979-02","310.4","26.0"|"B2","B, BR","1979-01","100.0","20.0"`,
			[]string{"STATION", "B1", "unit:PRCP", "mm"}, "Jan mm [300.1]; Feb mm [310.4]", ""},
		"UK Met Office": {"Exampleton|Missing data (more than 2 days missing in month) is marked by  ---.|   yyyy  mm   tmax    tmin      af    rain     sun|              degC    degC    days      mm   hours" +
			"|   1959   1    4.5    -1.9      20    ---     57.2|   1959   2    7.3     0.9      15    26.0*   87.2|   1960   1    8.4     3.1       3    14.5    81.6|   1960   2    8.4     3.1       3    30.0    81.6  Provisional",
			nil, "Jan mm [14.5]; Feb mm [26 30]", "1959-01"},
		"JMA": {"年月日,平均気温(℃),降水量の合計(mm),日照時間(時間)" + everyDay("2006/1/2,8.8,#,8"), nil, "Jan mm [62]; Feb mm [56]", "This is rain"},
		"Saskatchewan crop planning guide": {"MALT BARLEY PRODUCTION COSTS ($/ACRE)|Item,Brown,Black|Yield (bu/ac),50,70|Price ($/bu),6,6|Gross Revenue (C),300,420|Seed,30,35|Total Variable Expenses (D),200,250" +
			"|Return over Variable Expenses (C-D),100,170|Return over Total Expenses (C-G),10,20", []string{"profit", "Return over Variable Expenses (C-D)"}, "in $/acre/; Brown 100; Black 170", ""},
	} {
		t.Run(name, func(t *testing.T) { c.run(t, tablesOf(c.table)) })
	}
}

func TestMeaningsAndUnits(t *testing.T) {
	const items = "Item,Unit,Quantity,Price,Amount|Income:|Grain,bu,100,5,500|Straw,t,1,40,40|Total income,,,,540|Variable costs:|Seed,lb,10,3,30|Labor,h,2,15,30|Drying,,,,40"
	for _, c := range []trial{
		// One budget to a sheet.
		{"Wheat budget per acre|" + items, nil, "in /acre/; Wheat 440", "sum of"},
		{"Wheat budget per acre|" + items + "|Total variable costs,,,,100|Land rent,,,,90|Total costs,,,,190|Break-even price,,,,1.9", []string{"cost", "Total costs"}, "in /acre/; Wheat 350", ""},
		{"Onion budget for 2 ha|Item,Amount (PHP)|Sales,9000|Seed,1000|Fertilizer,2000", nil, "in PHP/ha/; Onion 3000", ""},
		{"rice.csv: Item,Value,Unit|Yield,4,t/ha|Price,20,PHP/kg|Seed,5000,PHP/ha|Fertilizer,15000,PHP/ha|Labor,60,days/ha", nil, "in PHP/ha/; Rice 60000", `Left out: "Labor"`},
		{"Item,Quantity,Price|Revenue,,|Tubers,10,30|Costs,,|Seed,2,20|Plowing,1,60", []string{"crop", "Yam"}, "Yam 200", ""},
		{"maíz.csv: Concepto;Cantidad;Precio unitario;Importe ($/ha)|Semilla;2;100;200|Fertilizante;3;100;300|Costo total;;;500|Ingreso bruto;;;900", nil, "in $/ha/; Maíz 400", ""},
		{"corn.csv: ,Unit,Quantity,Price/Unit,Value/Acre|RECEIPTS|Corn,bu,180,$4.50,$810.00|TOTAL RECEIPTS,,,,$810.00||VARIABLE COSTS|Seed,bag,0.4,$250.00,$100.00" +
			"|TOTAL VARIABLE COSTS,,,,$100.00||RETURN ABOVE VARIABLE COSTS,,,,$710.00||FIXED COSTS|Land,acre,1,$200.00,$200.00|TOTAL COSTS,,,,$300.00", nil, "in $/acre/; Corn 710", ""},
		{"wheat.csv: Category,Item,Amount ($/acre)|Cost,Seed,30|Cost,Drying,20|Income,Grain,500|Income,Straw,40", nil, "in $/acre/; Wheat 490", ""},
		{"oats.csv: Amount,Price,Item|550,5.5,Grain sales|35,3.5,Seed", nil, "Oats 515", ""},
		// The textbook table, turned and with senses.
		{"Crop,Land (acres),Labor (days),Profit|Oats,1,2,30|Rye,1,3,40|Available,10,24,", nil, "in /acre/days; Oats 30; with [Whole year:2]; Rye 40; with [Whole year:3]; Land 10; Whole year 24", ""},
		{"Constraint,Oats,Rye,Sign,RHS|Gross margin,30,40,,|Land,1,1,<=,10|Capital ($),5,9,<=,70", nil, "Oats 30; with [Capital:5]; Rye 40; with [Capital:9]; Land 10; Capital 70", ""},
		{"Available,Oats,Resource|10,1,Land|70,5,Cash|,30,Profit|80,36,Total", nil, "Oats 30; with [Cash:5]; Land 10; Cash 70", `"Total" is left out`},
		// Units.
		{"Crop,Yield (cavan/ha),Price (PHP/kg),Cost|Rice,90,20,40000", []string{"rate:cavan", "50"}, "in PHP/ha/; Rice 50000", ""},
		{"Crop,Yield (t/ha),Price per 50 kg sack,Cost|Rice,4,1000,40000", nil, "in /ha/; Rice 40000", ""},
		{"Crop,Yield (t/ha),Price (USD/t),Cost (KES/ha)|Tea,2,1000,130000", []string{"rate:KES", "=1/130"}, "in USD/ha/; Tea 1000", ""},
		{"Crop,Yield (t/ha),Price ($/t),Cost ($/t)|Oats,4,200,150", nil, "in $/ha/; Oats 200", ""},
		{"Crop,Yield (t/ha),Gross margin ($/t)|Oats,4,50", nil, "in $/ha/; Oats 200", ""},
		{"Crop,Output (t/ha),Farm gate value (KES/kg),Cost (KES/ha)|Oats,4,50,1000", nil, "in KES/ha/; Oats 199000", ""},
		{"Crop,Gross margin ($/ML)|Cotton,300", nil, "", "no column says how many ML"},
		{"Crop,Profit (Birr/gasha),Max area (ha)|Teff,40,2", nil, "", "How many"},
		{"Crop,Profit (kg/ha)|Rice,300", nil, "", "not measured in kg/ha"},
		{"crop,yield_kg_ha,price_usd_per_t,cost_per_acre|Oats,4000,200,100", nil, "in usd/ha/; Oats 552.8946", ""},
		{"Crop,Yield,Price,Cost|Rice,4,20,50000", []string{"loss", "yes"}, "Rice -49920", "out of all proportion"},
		{"Crop,Yield (kg/acre),Price,Cost (KES/ha),Max area|Maize,1500,40,70000,2", []string{"unit:Max area", "ha"}, "in KES/acre/; Maize 31672.01", ""},
		{"Crop,Yield,Price,Cost|Rice,4 t/ha,20 PHP/kg,50000|Corn,5000 kg/ha,15 PHP/kg,30000", nil, "in PHP/ha/; Rice 30000; Corn 45000", ""},
		{"Crop,Area (ha),Total revenue,Total cost|Rice,2,900,500", []string{"basis", "whole"}, "in /ha/; Rice 200", ""},
		{"Period,Available (days),Rice (h/ha)|May,20,12:30", nil, "in /ha/days; Rice 0; with [May:1.5625]; May 20", ""},
		{"作物,収量(kg/10a),単価(円/kg),経費(千円/10a)|水稲,500,200,60", nil, "in 円/10 a/; 水稲 40000", ""},
		{"फसल,उपज (क्विंटल/हेक्टेयर),मूल्य (₹/क्विंटल),लागत (₹/हेक्टेयर)|धान,४०,२०००,३००००", nil, "in ₹/ha/; धान 50000", ""},
		{"Crop,Profit|Rice,١٢٣٫٥|Corn,๔๕", nil, "Rice 123.5; Corn 45", ""},
		{"Period,Hours available per week,Rice (h/ha),Wage (PHP/day)|Week 1,40,3,400", nil, "in PHP/ha/h; Rice 0; with [Week 1:3]; Week 1 40", "× 0.125"},
		{"Crop,Yield (t/ha),Price ($/t),Seed ($/ha),Harvest cost ($/t)|Hay,4,100,50,20", nil, "in $/ha/; Hay 270", ""},
		{"Crop,Yield (kg/ha),Price (PHP/kg),Cost (PHP/ha),Gross income (PHP/ha)|Rice,4,20,50,80000", nil, "in PHP/ha/; Rice 30", "is not yield × price"},
		{"Crop,Item,Amount (PHP/ha)|Rice,Revenue,90|Rice,Seed,10|Corn,Revenue,50|Corn,Seed,5", nil, "in PHP/ha/; Rice 80; Corn 45", ""},
		{"Year,Rice (PHP/kg),Corn (PHP/kg)|2019,40,20|2020,41,22", nil, "", "holds figures of PHP/kg"},
		{"Item,Element,Unit,Y2019,Y2020|Rice,Yield,kg/ha,400,500|Rice,Production,t,200,300", []string{"Element", "Yield"}, "", "holds figures of yield"},
		{"Rain (mm)|Year,Day,Jan,Feb|2021,1,1,2|2021,2,3,4", []string{"gaps", "zero"}, "Jan mm [4]; Feb mm [6]", ""},
		{"Rain (mm)|Year,Month" + strings.ReplaceAll(daily(2021, 31, func(d time.Time) string { return d.Format("2") }), "|", ",") +
			"|2021,1" + strings.Repeat(",1", 31) + "|2021,2" + strings.Repeat(",2", 28), nil, "Jan mm [31]; Feb mm [56]", ""},
		{"Crop,Yield (lb/acre),Price ($/ton),Cost ($/acre)|Hay,8000,100,100", []string{"rate:lb", "=1/2000"}, "in $/acre/; Hay 300", ""},
		{"Crop,Currency,Profit|Rice,USD,400|Corn,PHP,30000", []string{"rate:PHP", "0.02"}, "in USD//; Rice 400; Corn 600", ""},
		{"Date,Commodity,Unit,Price|2020-01-15,Rice,KG,40|2020-02-15,Rice,KG,41", []string{"Date", "2020-02-15"}, "Rice 0", ""},
		{"Crop,Revenue/ha,Cost/acre|Rice,1000,100", nil, "in /ha/; Rice 752.8946", ""},
		{"Crop,Revenue (1000 PHP/ha),Cost (USD/ha)|Rice,90,1000", []string{"rate:USD", "56"}, "in 1000 PHP/ha/; Rice 34", ""},
		{"Crop,Margin|Rice,40%", nil, "", "is a percentage"},
		{"Crop,Revenue,Cost|Rice,400,..|Corn,500,300", nil, "", "the cost is not known"},
		{"Date,Price of rice|2020-01-01,3|2020-02-01,4", nil, "", "nothing shows that these figures are labor"},
		{"Crop,Profit|Rice,4|Corn,5|Total Eclipse Bean,7|Total upper valley,16|Okra,2", nil, "Rice 4; Corn 5; Total Eclipse Bean 7; Okra 2", "taken for a name"},
		// Totals, and evidence.
		{"Crop,Revenue,Seed cost,Labor cost,Material total cost,Rent|Rice,90,10,20,30,5", nil, "Rice 55", "adds up the others"},
		{"Crop,Revenue,Cost A2,Cost C2|Rice,90,10,20", []string{"cost", "cost c2"}, "Rice 70", ""},
		{"Crop,Profit|Kale,9|Pechay,7|Sum of crops,16", nil, "Kale 9; Pechay 7", "adds up the others"},
		{"Period,Available,Kale,Choy Sum|May,9,1,2", nil, "Kale 0; with [May:1]; Choy Sum 0; with [May:2]", ""},
		{"Crop,Profit|Kale,900|Pechay,-9999", nil, "Kale 900; Pechay 0", "missing data"},
		{"Year,Rice,Corn|2019,4,5|2020,4.2,5.1", nil, "", "nothing shows that these figures are profits"},
		{"Month,Rice,Corn|Jan,40,50|Feb,42,51", nil, "", "nothing shows that these figures are labor"},
		{"Region,Crop,Year,Profit|N,Rice,2019,4|N,Rice,2020,5|S,Rice,2019,7", []string{"Region", "N"}, "Rice 0; with [2019:4 2020:5]", ""},
		// Dated series.
		{"Date,Rain (mm)|43845,5 mm|43876,7 mm", nil, "Jan mm [5]; Feb mm [7]", ""},
		{"Date,Rain (mm)|01/02/2020,5|01/03/2020,7|01/02/2021,6", []string{"dates", "day-first"}, "Feb mm [5 6]; Mar mm [7]", ""},
		{"Date,Rain (mm)|2020-01-03,5|2020-01-20,7|2020-03-02,6", []string{"gaps", "zero"}, "Jan mm [12]; Feb mm [0]; Mar mm [6]", ""},
		{"Date,Rain (mm),River (m3/s)|Jan 2020,5,1|Feb 2020,7,2", []string{"column", "River (m3/s)"}, "Jan m3/s [1]; Feb m3/s [2]", ""},
		{"Date,Temperature|2020-01-01,5|2020-02-01,7", nil, "", "holds figures of Temperature"},
		{"Año;Ene;Feb;Anual|2019;3;5;8|2020;4;6;10", nil, "Ene [3 4]; Feb [5 6]", ""},
	} {
		t.Run(c.table, func(t *testing.T) { c.run(t, tablesOf(c.table)) })
	}
}

func TestFiguresAreConvertedToTheFarmsUnits(t *testing.T) {
	into := farmOf(`'units': {'area': 'ha', 'money': '1000 PHP', 'labor': 'h'}, 'supplies': [{'name': 'Jan', 'unit': 'm3'}]`)
	for text, want := range map[string]string{
		"Crop,Profit (PHP/acre)|Rice,4046.8564224":             "Rice 10;",
		"Labor (days/ha)|Period,Rice,Corn|May,3,4":             "[May:24]",
		"Month,Rice (mm)|Jan,90":                               "[Jan:900]",
		"Month,Rice (mm/day)|Jan,2":                            "[Jan:620]",
		"Flow (L/s)|Year,Jan,Feb|2020,1,1|2021,2,1":            "Jan m3 [2678.4 5356.8]",
		"Crop,Yield (t/ha),Price (PHP/kg),Cost|Rice,4,20,5000": "Rice 75;",
	} {
		if o := Merge(into, tablesOf(text)); o.Err != nil {
			t.Errorf("%s: %v", text, o.Err)
		} else if got := digest(o.Farm); !strings.Contains(got, want) {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func BenchmarkACenturyOfDailyRows(b *testing.B) {
	rows := daily(1921, 36525, func(day time.Time) string {
		return fmt.Sprintf("Hill,%s,%d.5,21.5", day.Format(time.DateOnly), day.YearDay()%17)
	})
	data := []byte(strings.ReplaceAll("Station,Date,Rain (mm),Tmax"+rows, "|", "\n"))
	b.ReportAllocs()
	for b.Loop() {
		if o := Merge(&domain.Farm{}, must(Decode("daily.csv", data, ""))); o.Err != nil || len(o.Farm.Supplies[11].Amount.Values) != 100 {
			b.Fatal(o.Err)
		}
	}
}
