package farmfile

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
)

// everyKey was saved by the first release. Never edit it: every later Tanim must open it.
// everyKey was saved by release 1.0, and laterKeys has the keys that it did not know.
const everyKey, laterKeys = "testdata/every-key.tanim", "testdata/guarantee.tanim"

// everyKey2, weatherKeys and yieldUnit have every key that format 2 adds.
const everyKey2, weatherKeys, yieldUnit = "testdata/every-key-2.tanim", "testdata/weather.tanim", "testdata/yield-unit.tanim"

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func expectSame(t *testing.T, want, got any) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestFilesAreWrittenAsTheyWereRead(t *testing.T) {
	for _, data := range [][]byte{must(os.ReadFile(everyKey)), must(os.ReadFile(laterKeys)), must(os.ReadFile(everyKey2)), must(os.ReadFile(weatherKeys)), must(os.ReadFile(yieldUnit)),
		assets.Examples()[0].Data, assets.Examples()[1].Data} {
		expectSame(t, string(data), string(must(Encode(must(Decode("farm", data))))))
	}
}

func TestAYieldUnitChangesNothingButTheFilesFormat(t *testing.T) {
	farm := must(Read(everyKey))
	delete(farm.Crops[1].History, "2020") // which only format 1 minds
	labeled := farm.Clone()
	labeled.Crops[1].YieldUnit = "kg"
	data := must(Encode(labeled))
	if !strings.Contains(string(data), `"format": 2`) || len(farm.Problems()) == 0 {
		t.Errorf("%v in\n%s", farm.Problems(), data)
	}
	opened := must(Decode("farm", data))
	expectSame(t, labeled.Crops, opened.Crops)
	expectSame(t, farm.Fingerprint(), opened.Fingerprint())
	expectSame(t, farm.Problems(), opened.Problems())
}

func TestEveryExampleIsSound(t *testing.T) {
	for _, example := range assets.Examples() {
		if farm := must(Decode(example.ID, example.Data)); len(farm.Problems()) > 0 || farm.Name != example.Title {
			t.Errorf("%s, %q: %v", example.ID, example.Title, farm.Problems())
		}
	}
}

func TestTheSavedFarmUsesEveryKey(t *testing.T) {
	farm := must(Read(everyKey))
	if problems := farm.Problems(); len(problems) > 0 {
		t.Error(problems)
	}
	used := map[string]bool{}
	var visit func(v reflect.Value)
	visit = func(v reflect.Value) {
		if v.Kind() == reflect.Slice || v.Kind() == reflect.Map {
			for _, entry := range v.Seq2() {
				visit(entry)
			}
		}
		for _, f := range fields[v.Type()] {
			if value := v.FieldByIndex(f.index); !empty(value) {
				used[v.Type().Name()+"."+f.key] = true
				visit(value)
			}
		}
	}
	visit(reflect.ValueOf(file{domain.Some(format), *farm}))
	visit(reflect.ValueOf(file{Farm: *must(Read(laterKeys))}))
	visit(reflect.ValueOf(file{Farm: *must(Read(everyKey2))}))
	visit(reflect.ValueOf(file{Farm: *must(Read(weatherKeys))}))
	visit(reflect.ValueOf(file{Farm: *must(Read(yieldUnit))}))
	for kind, keys := range fields {
		for _, f := range keys {
			if !used[kind.Name()+"."+f.key] {
				t.Errorf("%s does not use the key %q of a %s", everyKey, f.key, kind.Name())
			}
		}
	}
}

func TestTheManualNamesEveryKey(t *testing.T) {
	manual := string(must(os.ReadFile("../../../docs/file-format.md")))
	for _, keys := range fields {
		for _, f := range keys {
			if !strings.Contains(manual, "`"+f.key+"`") {
				t.Errorf("docs/file-format.md does not explain %q", f.key)
			}
		}
	}
}

func TestAHalfEnteredFarmReopensWhole(t *testing.T) {
	for _, farm := range []*domain.Farm{
		{},
		{
			Land: []domain.Land{{Name: "Wet"}}, Labor: []domain.Period{{Name: "May", Available: domain.Some(-1)}},
			Supplies: []domain.Supply{{Name: "Water"}}, Goals: []domain.Goal{{Name: "Food"}}, Years: []string{"B", "A"},
			Crops:   []domain.Crop{{Name: "Rice", History: map[string]float64{"A": 1e-300}}, {Name: "Corn", Profit: domain.Some(0)}},
			Request: domain.Request{Gamma: domain.Some(0)},
		},
	} {
		path := filepath.Join(t.TempDir(), "a farm, ñ.tanim")
		must(0, Write(path, farm))
		expectSame(t, farm, must(Read(path)))
	}
}

func TestYearsKeepTheOrderOfTheHistory(t *testing.T) {
	farm := must(Decode("farm", []byte(`{"format": 1, "crops": [{"name": "A"}, {"name": "B", "history": {"Wet year": 1, "2019": 2, "Dry": 3}}]}`)))
	expectSame(t, []string{"Wet year", "2019", "Dry"}, farm.HistoryYears())
	expectSame(t, farm, must(Decode("farm", must(Encode(farm)))))
}

func TestAFarmThatNotepadSavedOpens(t *testing.T) {
	const text = "{\r\n\"format\": 1,\r\n\"crops\": [{\"name\": \"Piña\"}]\r\n}\r\n"
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		expectSame(t, "Piña", must(Decode("farm", must(e.NewEncoder().Bytes([]byte(text))))).Crops[0].Name)
	}
	twoSpellings := `{"format": 1, "land": [{"name": "Cañada"}], "crops": [{"name": "A", "land": {"Can` + "\u0303" + `ada": 1}}]}`
	expectSame(t, 1.0, must(Decode("farm", []byte(twoSpellings))).Crops[0].Land["Cañada"])
}

func TestErrorsSayWhereAndWhat(t *testing.T) {
	const head = "{\"format\": 1,\n\"land\": [{\"name\": \"Wet\"}],\n\"crops\": [\n{\"name\": \"Rice\"},\n"
	for text, want := range map[string]string{
		head + `{"name": "A", "proft": 1}]}`:                  `line 5, at crops[1].proft: "proft" is not a key here. Did you mean "profit"?`,
		head + `{"Name": "A"}]}`:                              `Did you mean "name"?`,
		head + `{"name": "A", "profit": 1, "profit": 2}]}`:    `line 5, at crops[1].profit: "profit" is given twice`,
		head + `{"name": "A", "profit": "4"}]}`:               `line 5, at crops[1].profit: found the text "4". Write a number`,
		head + `{"name": "A", "profit": 1e999}]}`:             `too large`,
		head + `{"name": "A", "land": {"Wet": null}}]}`:       `at crops[1].land.Wet: found null`,
		head + `{"name": "A", "land": [1]}]}`:                 `found a list`,
		head + `{"name": "A", "profit": 4,38}]}`:              `write decimals with a point`,
		head + `{"name": "Rice"}]}`:                           `line 5: `,
		head + "{\"name\": \"A\",\n\"land\": {\"Dry\": 1}}]}": `line 6: `,
		head + `{"name": "A"`:                                 `ends too soon`,
		head + `{"name": "A"}]} {}`:                           `more text after`,
		`{"new": {"key": 1}, "format": 3}`:                    `made by a newer Tanim`,
		`{"format": 3, "crops": []}`:                          `made by a newer Tanim`,
		"// mine\n" + head:                                    `line 1: invalid character '/'`,
		`{"crops": []}`:                                       `needs the key "format"`,
		`{"format": 0.5, "crops": []}`:                        `needs the key "format"`,
		`{"format": 1}`:                                       `has no "crops"`,
		" \n":                                                 `is empty`,
		"Crop,Profit":                                         `is not a farm file`,
		"PK\x03\x04\x00\x00\x01":                              `is not a farm file`,
	} {
		if _, err := Decode("a.tanim", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), "a.tanim") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
	}
}

func rows(n int) string {
	all := make([]string, n)
	for i := range all {
		all[i] = fmt.Sprintf(`{"name": "%d"}`, i)
	}
	return "[" + strings.Join(all, ",") + "]"
}

func TestStatedLimits(t *testing.T) {
	for key, limit := range map[string]int{"crops": 500, "labor": 400, "land": 100, "supplies": 100, "limits": 100, "goals": 100, "members": 10_000} {
		for _, n := range []int{limit, limit + 1} {
			text := strings.Replace(fmt.Sprintf(`{"format": 1, "crops": [], %q: %s}`, key, rows(n)), `"crops": [], "crops"`, `"crops"`, 1)
			_, err := Decode("farm", []byte(text))
			if refused := err != nil && strings.Contains(err.Error(), "limit of "+words.Whole(limit)); refused != (n > limit) || !refused && err != nil {
				t.Errorf("%d %s: %v", n, key, err)
			}
		}
	}
	if _, err := Decode("farm", []byte(`{"format": 1, "crops": `+rows(100)+`, "members": `+rows(5001)+`}`)); err == nil {
		t.Error("more than 500,000 areas were accepted")
	}
	path := filepath.Join(t.TempDir(), "large.tanim")
	must(0, os.WriteFile(path, nil, 0o644))
	must(0, os.Truncate(path, infile.MaxBytes+1))
	if _, err := Read(path); err == nil || !strings.Contains(err.Error(), "limit of 64 MB") {
		t.Errorf("got %v", err)
	}
}

// The reader and package domain each keep the stated limits.
func TestTheLimitsOnListsAreThoseOfAFarm(t *testing.T) {
	for _, list := range fields[reflect.TypeFor[file]()] {
		limit := mostEntries(list.key)
		limited := limit > 0
		if !limited || list.key == "log" { // only a file limits the log
			continue
		}
		for _, n := range []int{limit, limit + 1} {
			var content file
			rows := reflect.ValueOf(&content).Elem().FieldByIndex(list.index)
			rows.Set(reflect.MakeSlice(rows.Type(), n, n))
			for i := range content.Years {
				content.Years[i] = fmt.Sprint(i)
			}
			if refused := strings.Contains(content.Problems().Error(), "the limit is"); refused != (n > limit) {
				t.Errorf("a farm with %d of %s: refused is %v", n, list.key, refused)
			}
		}
	}
	for _, n := range []int{mostEntries("values"), mostEntries("values") + 1} {
		f := domain.Farm{Supplies: []domain.Supply{{Name: "Canal", Amount: domain.Amount{Family: domain.Discrete, Values: make([]float64, n)}}}}
		if refused := strings.Contains(f.Problems().Error(), "the limit is"); refused != (n > mostEntries("values")) {
			t.Errorf("a supply with %d values: refused is %v", n, refused)
		}
	}
}

func TestWhatCouldNotBeReopenedIsNotSaved(t *testing.T) {
	for _, crops := range [][]domain.Crop{{{Name: "A"}, {Name: "A"}}, {{Name: "A", Profit: domain.Some(math.NaN())}}} {
		if _, err := Encode(&domain.Farm{Crops: crops}); err == nil {
			t.Errorf("%v was encoded", crops)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(must(os.ReadFile(everyKey)))
	f.Add([]byte(`{"format": 1, "crops": [{"name": "A", "history": {"1": 2}}], "log": [{}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		farm, err := Decode("farm", data)
		if err != nil {
			return
		}
		saved := must(Encode(farm))
		if again := must(Encode(must(Decode("farm", saved)))); !bytes.Equal(saved, again) {
			t.Errorf("saved as\n%s\nand then as\n%s", saved, again)
		}
	})
}

// cooperative returns a synthetic farm file whose members each differ in a few crops.
func cooperative(members int) *domain.Farm {
	farm := must(Decode("philippines", assets.Examples()[0].Data))
	for m := range members {
		member := domain.Member{Name: fmt.Sprint("Member ", m), Land: map[string]float64{"Wet season": 0.8, "Dry season": 1.25}, Crops: map[string]domain.MemberCrop{}}
		for j, crop := range farm.Crops {
			member.Crops[crop.Name] = domain.MemberCrop{Profit: domain.Some(float64(m%97+j) / 4)}
		}
		farm.Members = append(farm.Members, member)
	}
	return farm
}

func BenchmarkDecode5000Members(b *testing.B) {
	data := must(Encode(cooperative(5000)))
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		must(Decode("farm", data))
	}
}

func BenchmarkEncode5000Members(b *testing.B) {
	farm := cooperative(5000)
	for b.Loop() {
		must(Encode(farm))
	}
}
