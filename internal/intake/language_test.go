package intake

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/words"
)

// cyrillicFarm has no name or unit in Latin letters.
func cyrillicFarm() *domain.Farm {
	return farmOf(`'units': {'area': 'га', 'money': 'руб', 'labor': 'ч'}, 'labor': [{'name': 'Май', 'available': 9}],
		'supplies': [{'name': 'Река', 'amount': {'distribution': 'discrete', 'values': [1, 2]}}, {'name': 'Пруд'}],
		'crops': [{'name': 'Рис', 'profit': 4, 'max_area': 2, 'supplies': {'Река': 1}}, {'name': 'Томат', 'profit': 5}]`)
}

var (
	// ownText is what comes from the user's file: a text in quotes, the file's name, a unit and a cell's letter.
	ownText = regexp.MustCompile(`"[^"]*"|table\.csv|\b(?:PHP|ha|kg)\b|\b[A-H]\d*\b`)
	latin   = regexp.MustCompile(`[A-Za-z]`)
)

func TestEveryNoteFaultAndChangeIsTranslated(t *testing.T) {
	defer words.Use(words.Pseudo)()
	check := func(from, said string) {
		if said == "" || latin.MatchString(ownText.ReplaceAllString(said, "")) {
			t.Errorf("%s: it says %q", from, said)
		}
	}
	for _, text := range []string{
		"Crop,Profit,Min area,Max area|Рис,5,1,|Лук,2,,|Томаты,,1,",
		"Crop,Profit,Fertilizer,Cost per kg|Рис,4,120,1||Figures are rough",
		"Crop,Profit (€/га)|CEREALS,|Рис,4380",
		"Crop,Revenue,Seed cost,Labor cost|Рис,9,1,2",
		"Crop,Revenue,Seed cost,Labor cost|Рис,9,?,2|Лук,8,1,2",
		"Crop,Yield (t/ha),Price (PHP/kg)|Рис,4,2",
		"Crop,Season,Profit|Рис,Лето,4|Рис,Зима,5",
		"Crop,Task,Month,Hours|Рис,а,Май,1|Рис,б,Май,2",
		"Crop,Month,Hours|Рис,Май,1|Рис,Май,2",
		"Period,Available,Рис,Томат,Всего|Май,9,1,2,3|Июнь,9,3,4,7|Год,18,4,6,10",
		"Year,Река,Ключ|2019,290,1|2020,-,|2021,,2|2022,3,3|CV,1,1",
		"Member,Area,Labor|Аня,1,20|Оля,1,3|Sum,2,23",
		"Setting,Value|Guarantee,3|Colour,4", "Setting,Value|Guarantee,3 kg",
		"Crop,Profit|Рис,4||Saved log,Notes|L1,|L2,",
		"Crop,Profit|Рис,4|РИС,5", "Period,Рис,рис|Май,1,2", "Crop,Profit|Рис,4|,5|Лук,6", "Crop,Profit|Рис,4,380|Лук,6",
		"Crop,Profit|Рис,many", "Crop,Max area|Рис,50%", "Crop,Water|Рис,3", "Crop,Profit", "Рис,4|Лук,2", "Year,Убе,Габи|2019,4,5",
		"Crop,Profit" + strings.Repeat("|Рис,4", 12),
	} {
		o := Merge(cyrillicFarm(), tablesOf(text))
		said := notesOf(o) + strings.Join(o.Added, "\n") + strings.Join(o.Changed, "\n")
		if o.Err != nil {
			said += o.Err.Error()
		}
		check(text, said)
	}
	for _, data := range []string{"", "%PDF", "PK\x03\x04", "\xD0\xCF\x11\xE0", "<html>", `{"format": 1}`, "a,\"b", "a\x00\x00\x00\x01\x00b"} {
		_, err := Decode("table.csv", []byte(data), "")
		check(data, fmt.Sprint(err))
	}
	for _, kind := range Kinds() {
		check(kind.ID, kind.Title.String())
		for _, f := range kind.Fields() {
			check(kind.ID, f.Label.String())
		}
	}
}

func TestTheDataWorkbookIsReadInEnglishAndInTheProgramsLanguage(t *testing.T) {
	english := exported(everyKey())
	defer words.Use(words.Pseudo)()
	expectFarm(t, Merge(&domain.Farm{}, must(Decode("data.xlsx", english, ""))), everyKey())
	expectRoundTrip(t, everyKey())

	for _, sheet := range must(cells.Decode("data.xlsx", exported(cyrillicFarm()), "")) {
		g := layout.Find(sheet)[0]
		if title := strings.Join(g.Titles, " ") + sheet.Name + g.At(0, 0).Text; latin.MatchString(title) {
			t.Errorf("a sheet is not translated: %s", title)
		}
	}
}

// swahili has headings that sound alike, and brackets of its own.
const swahili = `
msgid "Crops"
msgstr "Mazao"
msgid "A row for each crop. Give its profit on one {area}, or else its yield, price and cost. The areas may stay blank."
msgstr "{area}: safu moja kwa kila zao."
msgid "Crop"
msgstr "Zao"
msgid "Profit"
msgstr "Faida"
msgid "Min area"
msgstr "Eneo dogo kubwa"
msgid "Max area"
msgstr "Eneo kubwa dogo"
msgid "Nov"
msgstr "11月"
msgid "{name} ({unit})"
msgstr "{name}（{unit}）"`

func TestADataWorkbookInAnyLanguageImportsInAnyOther(t *testing.T) {
	defer words.Offer(must(words.Load(language.Swahili, []byte(swahili))))()
	defer words.Use(words.English)()
	farms, all := []*domain.Farm{everyKey(), everyKey2(), weatherFarm()}, words.Languages()
	for _, writer := range all {
		words.Use(writer)
		var books [][]byte
		for _, f := range farms {
			books = append(books, exported(f))
		}
		for i, reader := range all { // each pair takes one farm, so that each writer has all
			t.Run(writer.Tag()+" to "+reader.Tag(), func(t *testing.T) {
				words.Use(reader)
				expectFarm(t, Merge(&domain.Farm{}, must(Decode("data.xlsx", books[i%len(farms)], ""))), farms[i%len(farms)])
			})
		}
		t.Run(writer.Tag()+" as CSV", func(t *testing.T) {
			words.Use(words.English)
			var tables []*Table
			for _, sheet := range must(cells.Decode("data.xlsx", books[0], "")) {
				var text bytes.Buffer
				out := csv.NewWriter(&text)
				for _, row := range sheet.Rows {
					record := make([]string, len(row))
					for c, cell := range row {
						record[c] = cell.Text
					}
					must(0, out.Write(record))
				}
				out.Flush()
				tables = append(tables, must(Decode(sheet.Name+".csv", text.Bytes(), ""))...)
			}
			expectFarm(t, Merge(&domain.Farm{}, tables), farms[0])
		})
		t.Run(writer.Tag()+" with headings for names", func(t *testing.T) {
			words.Use(writer)
			f := farmOf(`'labor': [{'name': 'May', 'available': 9}]`)
			for i, name := range []words.Message{"Available", "Period", "Year", "Amount", "Water"} {
				f.Supplies = append(f.Supplies, domain.Supply{Name: name.String(), Amount: domain.Amount{Family: domain.Discrete, Values: []float64{1, float64(i)}}})
				f.Crops = append(f.Crops, domain.Crop{Name: name.String(), Profit: domain.Some(1), Labor: map[string]float64{"May": float64(i + 1)}})
			}
			expectRoundTrip(t, f)
		})
		t.Run(writer.Tag()+" with no title", func(t *testing.T) {
			words.Use(words.English)
			text := writer.Say("Crop") + "\t" + writer.Say("Profit") + "\nTeff\t120\nOca\t80\n"
			if o := Merge(&domain.Farm{}, must(Decode("a.tsv", []byte(text), ""))); o.Err != nil || o.Farm.Crops[1].Profit != domain.Some(80) {
				t.Errorf("%q: %v", text, o.Err)
			}
		})
	}
}
