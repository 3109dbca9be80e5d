package intake

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

// tongue has the headings of one language.
type tongue struct{ crop, profit, yield, price, cost, revenue, maxArea, season, area, period, available, labor, land, item, amount, hours, ha string }

var tongues = []tongue{
	{"Crop", "Gross margin", "Yield", "Price", "Total cost", "Revenue", "Max area", "Season", "Area", "Period", "Available", "Labor", "Land", "Item", "Amount", "hours", "ha"},
	{"Cultivo", "Margen bruto", "Rendimiento", "Precio", "Costo de producción", "Ingreso bruto", "Superficie máxima", "Temporada", "Superficie", "Período", "Disponible", "Mano de obra", "Tierra", "Concepto", "Importe", "horas", "hectárea"},
	{"Culture", "Marge brute", "Rendement", "Prix", "Charges", "Produit brut", "Surface maximale", "Saison", "Surface", "Période", "Disponible", "Travail", "Terre", "Poste", "Montant", "heures", "hectare"},
	{"Cultura", "Lucro", "Produtividade", "Preço", "Custo total", "Receita bruta", "Área máxima", "Safra", "Área", "Período", "Disponível", "Trabalho", "Terra", "Item", "Valor", "horas", "ha"},
	{"Tanaman", "Keuntungan", "Hasil", "Harga", "Biaya produksi", "Penerimaan", "Luas maksimum", "Musim", "Luas", "Periode", "Tersedia", "Tenaga kerja", "Lahan", "Uraian", "Nilai", "jam kerja", "hektar"},
	{"Pananim", "Tubo", "Ani", "Presyo", "Gastos", "Benta", "Pinakamalaking lawak", "Panahon", "Lawak", "Buwan", "Magagamit", "Paggawa", "Lupa", "Aytem", "Halaga", "oras", "ektarya"},
	{"作物", "所得", "収量", "単価", "経費", "粗収益", "最大面積", "作期", "面積", "期間", "利用可能", "労働", "土地", "項目", "金額", "時間", "ヘクタール"},
	{"作物", "利润", "单产", "价格", "成本", "产值", "最大面积", "季节", "面积", "时期", "可用", "用工", "耕地", "项目", "金额", "小时", "公顷"},
	{"फसल", "लाभ", "उपज", "मूल्य", "लागत", "सकल आय", "अधिकतम क्षेत्र", "मौसम", "क्षेत्रफल", "अवधि", "उपलब्ध", "श्रम", "भूमि", "मद", "राशि", "घंटे", "हेक्टेयर"},
}

// measure is a unit, and how many hectares, kilograms, pesos or hours it is.
type measure struct {
	name string
	size float64
}

// scribe writes a farm's tables in a way of its own.
type scribe struct {
	*rand.Rand
	tongue
	farm *domain.Farm
}

func anyOf[T any](s scribe, all ...T) T { return all[s.IntN(len(all))] }

func (s scribe) anArea() measure {
	return anyOf(s, measure{s.ha, 1}, measure{"acre", 0.40468564224}, measure{"rai", 0.16}, measure{"亩", 1.0 / 15})
}
func (s scribe) aMoney() measure {
	return anyOf(s, measure{"PHP", 1}, measure{"₱", 1}, measure{"1000 PHP", 1000})
}
func (s scribe) aWeight() measure {
	return anyOf(s, measure{"kg", 1}, measure{"t", 1000}, measure{"quintal", 100}, measure{"lb", 0.45359237})
}
func (s scribe) aWork() measure {
	return anyOf(s, measure{s.hours, 1}, measure{"h", 1}, measure{"man-days", 8})
}

func (s scribe) per(a, b measure) measure {
	return measure{a.name + anyOf(s, "/", " per ") + b.name, a.size / b.size}
}

// column is a heading and its figures, in hectares, kilograms, pesos and hours.
type column struct {
	heading string
	unit    measure
	of      func(row int) float64
}

func (c column) cell(row int) string { return strconv.FormatFloat(c.of(row)/c.unit.size, 'f', 12, 64) }

// table writes columns with their units in the headings, in a row or in columns of their own, and perhaps turned.
func (s scribe) table(corner string, names []string, columns []column) string {
	style := s.IntN(4)
	rows := [][]string{{corner}}
	if style == 1 {
		rows = append(rows, []string{""})
	}
	first := len(rows)
	for _, name := range names {
		rows = append(rows, []string{name})
	}
	for _, k := range s.Perm(len(columns)) {
		c := columns[k]
		switch style {
		case 1:
			rows[0], rows[1] = append(rows[0], c.heading), append(rows[1], c.unit.name)
		case 2:
			rows[0] = append(rows[0], c.heading, "Unit")
		default:
			rows[0] = append(rows[0], c.heading+" ("+c.unit.name+")")
		}
		for i := range names {
			if rows[first+i] = append(rows[first+i], c.cell(i)); style == 2 {
				rows[first+i] = append(rows[first+i], c.unit.name)
			}
		}
	}
	if style == 3 {
		turned := make([][]string, len(rows[0]))
		for c := range turned {
			for _, row := range rows {
				turned[c] = append(turned[c], row[c])
			}
		}
		rows = turned
	}
	return s.text(rows)
}

func (s scribe) text(rows [][]string) string {
	delimiter := anyOf(s, ",", ";", "\t")
	var lines []string
	for _, row := range rows {
		lines = append(lines, strings.Join(row, delimiter))
	}
	if delimiter == ";" {
		return strings.ReplaceAll(strings.Join(lines, "|"), ".", ",")
	}
	return strings.Join(lines, "|")
}

func (s scribe) budget() []column {
	crops, perArea := s.farm.Crops, func() measure { return s.per(s.aMoney(), s.anArea()) }
	cost := column{s.cost, perArea(), func(i int) float64 { return crops[i].Cost.Value }}
	yield := column{s.yield, s.per(s.aWeight(), s.anArea()), func(i int) float64 { return crops[i].Yield.Value }}
	return anyOf(s,
		[]column{{s.profit, perArea(), func(i int) float64 { return crops[i].UnitProfit().Value }}},
		[]column{yield, {s.profit, s.per(s.aMoney(), s.aWeight()), func(i int) float64 { return crops[i].UnitProfit().Value / crops[i].Yield.Value }}},
		[]column{cost, {s.revenue, perArea(), func(i int) float64 { return crops[i].Yield.Value * crops[i].Price.Value }}},
		[]column{cost, yield, {anyOf(s, s.price, s.revenue), s.per(s.aMoney(), s.aWeight()), func(i int) float64 { return crops[i].Price.Value }}})
}

func (s scribe) tables() []string {
	f := s.farm
	names := namesOf(f.Crops, func(c domain.Crop) string { return c.Name })
	work, area := s.aWork(), s.anArea()
	need := func(crop, period int) float64 { return f.Crops[crop].Labor[f.Labor[period].Name] }
	var texts []string
	switch budget := s.budget(); s.IntN(4) {
	case 0: // the textbook table
		rows := [][]string{append(append([]string{""}, names...), s.available)}
		add := func(c column, available string) {
			row := []string{c.heading + " (" + c.unit.name + ")"}
			for i := range names {
				row = append(row, c.cell(i))
			}
			rows = append(rows, append(row, available))
		}
		add(column{s.profit, s.per(s.aMoney(), area), func(i int) float64 { return f.Crops[i].UnitProfit().Value }}, "")
		add(column{s.land, area, func(int) float64 { return area.size }}, fmt.Sprintf("%.12f", f.Land[0].Area.Value/area.size))
		for p, period := range f.Labor {
			add(column{s.labor + " " + period.Name, work, func(i int) float64 { return need(i, p) * area.size }}, fmt.Sprintf("%.12f", period.Available.Value/work.size))
		}
		return []string{s.text(rows)}
	case 1: // a long export, with another region in it
		rows := [][]string{{"Region", s.crop, "Element", "Unit", s.amount}}
		for i, name := range names {
			for _, c := range budget {
				rows = append(rows, []string{"Here", name, c.heading, c.unit.name, c.cell(i)}, []string{"There", name, c.heading, c.unit.name, "1"})
			}
		}
		texts = append(texts, s.text(rows))
	case 2: // a budget for each crop
		for i, c := range f.Crops {
			unit := s.per(s.aMoney(), s.anArea())
			amount := func(v float64) string { return fmt.Sprintf("%.12f", v/unit.size) }
			texts = append(texts, names[i]+".csv: "+s.text([][]string{{s.item, s.amount + " (" + unit.name + ")"}, {s.revenue, amount(c.Yield.Value * c.Price.Value)}, {s.cost, amount(c.Cost.Value)}}))
		}
	default:
		texts = append(texts, s.table(s.crop, names, budget))
	}
	labor := []column{{s.available, work, func(p int) float64 { return f.Labor[p].Available.Value }}}
	for i, name := range names {
		labor = append(labor, column{name, s.per(s.aWork(), s.anArea()), func(p int) float64 { return need(i, p) }})
	}
	land := [][]string{append([]string{s.season, s.area + " (" + area.name + ")"}, names...), {"Wet", fmt.Sprintf("%.12f", f.Land[0].Area.Value/area.size), "1", "1", "1"}}
	return append(texts, s.text(land), s.table(s.period, []string{"May", "June"}, labor))
}

func randomFarm(r *rand.Rand) *domain.Farm {
	between := func(low, high float64) domain.Optional { return domain.Some(low + (high-low)*r.Float64()) }
	f := &domain.Farm{Land: []domain.Land{{Name: "Wet", Area: between(2, 5)}}, Labor: []domain.Period{{Name: "May", Available: between(100, 300)}, {Name: "June", Available: between(100, 300)}}}
	for _, name := range []string{"Rice", "Choy Sum", "Ube"} {
		f.Crops = append(f.Crops, domain.Crop{Name: name, Yield: between(3000, 6000), Price: between(15, 30), Cost: between(10_000, 40_000),
			Land: entries{"Wet": 1}, Labor: entries{"May": between(20, 120).Value, "June": between(20, 120).Value}})
	}
	return f
}

func TestTablesInAnyUnitsLayoutAndLanguageGiveTheSamePlanOrAQuestion(t *testing.T) {
	const seeds = 200
	sizes := map[string]float64{"ha": 1, "acre": 0.40468564224, "rai": 0.16, "mu": 1.0 / 15, "PHP": 1, "₱": 1, "1000 PHP": 1000}
	asked := 0
	for seed := range uint64(seeds) {
		r := rand.New(rand.NewPCG(seed, 12))
		s := scribe{r, tongues[int(seed)%len(tongues)], randomFarm(r)}
		texts := s.tables()
		tables := tablesOf(texts...)
		for _, table := range tables {
			table.Answers = table.Answers.With("Region", "Here")
		}
		o := Merge(anyOf(s, &domain.Farm{}, farmOf(`'units': {'area': 'ha', 'money': '1000 PHP', 'labor': 'h'}`)), tables)
		if errors.As(o.Err, new(*Question)) || errors.As(o.Err, new(*KindError)) {
			asked++
			t.Logf("seed %d: %v\n%q", seed, o.Err, texts)
			continue
		} else if o.Err != nil {
			t.Errorf("seed %d: %v\n%q", seed, o.Err, texts)
			continue
		}
		want := must(domain.Solve(context.Background(), s.farm, domain.Request{}))
		got, err := domain.Solve(context.Background(), o.Farm, domain.Request{})
		same := err == nil && len(got.Areas) == len(want.Areas) && math.Abs(got.Objectives[domain.Profit]*sizes[o.Farm.Units.Money]/want.Objectives[domain.Profit]-1) < 1e-6
		for i := 0; same && i < len(want.Areas); i++ {
			same = o.Farm.Crops[i].Name == s.farm.Crops[i].Name && math.Abs(got.Areas[i]*sizes[o.Farm.Units.Area]-want.Areas[i]) < 1e-4
		}
		if !same {
			t.Errorf("seed %d gives another plan (%v): %s\n%q\n%s", seed, err, digest(o.Farm), texts, notesOf(o))
		}
	}
	if asked > seeds/10 {
		t.Errorf("%d of %d ended in a question", asked, seeds)
	}
}
