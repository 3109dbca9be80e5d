package intake

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func everyKey() *domain.Farm {
	return must(farmfile.Read("../storage/farmfile/testdata/every-key.tanim"))
}

func exported(f *domain.Farm) []byte {
	var data bytes.Buffer
	must(0, WriteWorkbook(&data, f))
	return data.Bytes()
}

func expectRoundTrip(t *testing.T, f *domain.Farm) {
	t.Helper()
	tables := must(Decode("data.xlsx", exported(f), ""))
	expectFarm(t, Merge(&domain.Farm{}, tables), f)
	again := Merge(f, tables)
	if expectFarm(t, again, f); !again.None() {
		t.Errorf("importing a farm's own workbook lists changes: %+v", again.Changes)
	}
}

func TestTheDataWorkbookImportsBackIntoTheSameFarm(t *testing.T) {
	farms := map[string]*domain.Farm{
		"every key": everyKey(),
		"empty":     {},
		"half entered": farmOf(`'land': [{'name': 'Wet'}], 'labor': [{'name': 'May'}], 'goals': [{'name': 'Food'}], 'years': ['A', 'B', 'C'],
			'supplies': [{'name': 'Water', 'amount': {'distribution': 'triangular', 'min': 1}}], 'limits': [{'name': 'Cash'}],
			'crops': [{'name': 'Rice', 'yield': 4, 'history': {'B': 1}}, {'name': 'Corn', 'profit': 0, 'goals': {'Food': 0}}], 'members': [{'name': '1'}]`),
	}
	for _, example := range assets.Examples() {
		farms[example.ID] = must(farmfile.Decode(example.ID, example.Data))
	}
	for name, f := range farms {
		t.Run(name, func(t *testing.T) { expectRoundTrip(t, f) })
	}
}

var awkwardNames = strings.Split(`Total|Mean|Available|Profit|Crop|Year|Water|Amount|Land|Labor|Season|Period|Member|Unit|Notes|Name|`+
	`Setting|Value|rice|Rice|RICE| Rice|Rice  bean|Rice (ha)|Rice (IR64)|Rice hours|Labor: May|2019|2020|1|2|3|1,234|4.5|2-May|May 2|May|-|?|`+
	`n/a|=A1|'=A1|"Rice"|Source: PSA|*|Wet|Wet season|Min|Probability|Shortage cost|Supply|_x0041_|Hours|Limit|Goal|TRUE|#N/A|タバコ|A`+"\n"+`B`, "|")

// renamed gives each row of a farm another name.
func renamed(f *domain.Farm, random *rand.Rand) *domain.Farm {
	f.Log = nil
	text := string(must(farmfile.Encode(f)))
	var pairs []string
	for l := range schema.Objectives {
		pool := slices.Clone(awkwardNames)
		random.Shuffle(len(pool), func(i, j int) { pool[i], pool[j] = pool[j], pool[i] })
		for i, name := range schema.NewDirectory(f)[l].Names {
			pairs = append(pairs, fmt.Sprintf("%q", name), fmt.Sprintf("%q", pool[i]))
		}
	}
	return must(farmfile.Decode("renamed", []byte(strings.NewReplacer(pairs...).Replace(text))))
}

func TestNoNameConfusesTheDataWorkbook(t *testing.T) {
	for seed := range uint64(8) {
		for i, f := range []*domain.Farm{everyKey(), everyKey2()} {
			t.Run(fmt.Sprint(seed, "/format ", i+1), func(t *testing.T) { expectRoundTrip(t, renamed(f, rand.New(rand.NewPCG(seed, 0)))) })
		}
	}
}

func TestAWorkbookTooLargeToImportIsNotWritten(t *testing.T) {
	t.Parallel()
	f := &domain.Farm{}
	for j := range 500 {
		f.Members = append(f.Members, domain.Member{Name: fmt.Sprint(j) + strings.Repeat("&", 30_000)}) // each & takes five bytes
	}
	var out bytes.Buffer
	if err := WriteWorkbook(&out, f); err == nil || !strings.Contains(err.Error(), "limit of 64 MB") || out.Len() > 0 {
		t.Errorf("wrote %d bytes, with the error %v", out.Len(), err)
	}
}

func TestTheEmptyWorkbookIsATemplate(t *testing.T) {
	book := must(excelize.OpenReader(bytes.NewReader(exported(&domain.Farm{}))))
	for _, entry := range []struct {
		sheet, cell string
		row         []any
	}{
		{"Crops", "A5", []any{"Ube", 9}},
		{"Labor", "E4", []any{"Ube"}}, {"Labor", "A5", []any{"Planting", 160, nil, nil, 30}},
		{"Water needs", "B4", []any{"Ube"}}, {"Water needs", "A5", []any{"Creek", 20}},
		{"Supplies", "A5", []any{"Creek", "m³", "Normal"}},
		{"Water records", "B4", []any{"Creek"}},
		{"Water records", "A5", []any{2019, 10}}, {"Water records", "A6", []any{2020, 20}}, {"Water records", "A7", []any{2021, 30}},
	} {
		must(0, book.SetSheetRow(entry.sheet, entry.cell, &entry.row))
	}
	expectFarm(t, Merge(&domain.Farm{}, must(Decode("data.xlsx", must(book.WriteToBuffer()).Bytes(), ""))), farmOf(`
		'labor': [{'name': 'Planting', 'available': 160}],
		'supplies': [{'name': 'Creek', 'unit': 'm³', 'amount': {'distribution': 'normal', 'mean': 20, 'sd': 10}, 'record': [10, 20, 30]}],
		'crops': [{'name': 'Ube', 'profit': 9, 'labor': {'Planting': 30}, 'supplies': {'Creek': 20}}]`))
}
