package intake

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

func TestHoweverTheTablesAreSavedTheyGiveTheSameFarm(t *testing.T) {
	clean := []string{string(must(os.ReadFile("testdata/crops.csv"))), string(must(os.ReadFile("testdata/labor.csv")))}
	merge := func(save func(string) []byte) *Outcome {
		var tables []*Table
		for _, text := range clean {
			tables = append(tables, must(Decode("table.csv", save(text), ""))...)
		}
		return Merge(&domain.Farm{}, tables)
	}
	for e, rice := range map[encoding.Encoding]string{
		unicode.UTF8BOM: "Ρύζι", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM): "Ρύζι", charmap.Windows1252: "Arròs", japanese.ShiftJIS: "水稲",
	} {
		want := merge(func(text string) []byte { return []byte(strings.ReplaceAll(text, "Rice", rice)) }).Farm
		for _, style := range [][]string{{"\n", "\r\n"}, {",", ";", ".", ",", "\n", "\r"}, {",", "\t", ".", ","}, {",,", ", - ,"}} {
			expectFarm(t, merge(func(text string) []byte {
				text = strings.NewReplacer(append(style, "Rice", rice)...).Replace("A title\n\n" + text)
				return must(e.NewEncoder().Bytes([]byte(text)))
			}), want)
		}
	}
}

func TestAWorkbookThatSomebodyMade(t *testing.T) {
	book := excelize.NewFile()
	fill := func(sheet string, rows ...[]any) {
		must(book.NewSheet(sheet))
		for i, row := range rows {
			must(0, book.SetSheetRow(sheet, must(excelize.CoordinatesToCellName(2, i+2)), &row))
		}
	}
	may := func(day int) time.Time { return time.Date(2026, time.May, day, 0, 0, 0, 0, time.UTC) }
	fill("Read me", []any{"Water is short in March."}, []any{"Ask the cooperative about irrigation."})
	fill("Work", []any{"Hours for each hectare"}, nil, []any{"Crop", may(2), may(12), "Total"}, []any{"Ube", 1.234, "-", 1.234}, []any{"Available", 160, "1,600.5"})
	must(0, book.MergeCell("Work", "B2", "E2"))
	must(0, book.SetCellFormula("Work", "E5", "C5+D5"))
	fill("Budget", []any{"Crop", "Gross margin"}, []any{"UBE", 9})
	fill("Last year", []any{"Crop", "Profit"}, []any{"Ube", 1})
	must(0, book.SetSheetVisible("Last year", false))

	o := Merge(&domain.Farm{}, must(Decode("mine.xlsx", must(book.WriteToBuffer()).Bytes(), "")))
	expectFarm(t, o, farmOf(`'labor': [{'name': '2-May', 'available': 160}, {'name': '12-May', 'available': 1600.5}],
		'crops': [{'name': 'UBE', 'profit': 9, 'labor': {'2-May': 1.234}}]`))
	if notes := notesOf(o); !strings.Contains(notes, `"Read me"`) || !strings.Contains(notes, "hidden") {
		t.Errorf("the sheets that were passed over are not noted: %s", notes)
	}
}

// Byte-wise fuzzing seldom spells a keyword, so this builds tables from them.
func TestNoJumbleOfKeywordsBreaksTheImport(t *testing.T) {
	cells := append(strings.Split("||||||1|2|3|0|4.5|2019|Garlic|Mid May|Dry season|Both|discrete|max|Level: labor|Saved log|Task|h/ha|Date", "|"), awkwardNames...)
	for _, kind := range schema.DataKinds {
		cells = append(cells, namesOf(kind.Fields(), func(f *Field) string { return f.Label.String() })...)
	}
	random, into := rand.New(rand.NewPCG(3, 4)), philippines()
	for range 400 {
		var text strings.Builder
		for row, width := 0, 1+random.IntN(5); row <= random.IntN(7); row++ {
			for c := range width {
				from := cells
				if row > 0 && c > 0 && random.IntN(5) > 0 {
					from = cells[:12] // blanks and numbers
				}
				text.WriteString(from[random.IntN(len(from))] + "\t")
			}
			text.WriteString("\n")
		}
		tables, err := Decode("jumble.tsv", []byte(text.String()), "")
		if err != nil {
			continue
		}
		expectSound(t, Merge(into, tables))
		kind := schema.DataKinds[random.IntN(len(schema.DataKinds))]
		tables[0].Choices = Choices{Kind: kind, Fields: map[int]*Field{random.IntN(3): kind.Fields()[random.IntN(len(kind.Fields()))]}}
		expectSound(t, Merge(&domain.Farm{}, tables))
	}
}
