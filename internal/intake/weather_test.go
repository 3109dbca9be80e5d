package intake

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
)

func weatherFarm() *domain.Farm {
	return must(farmfile.Read("../storage/farmfile/testdata/weather.tanim"))
}

func TestAFarmWithWeatherImportsBackFromItsWorkbook(t *testing.T) {
	half := weatherFarm()
	half.Weather.ETo, half.Weather.Place = half.Weather.ETo[:9], ` "Here"`
	half.Weather.FilledRain = strings.TrimSpace(strings.Repeat("2000-04-01/2000-04-02 ", 2000)) // too long for a cell
	half.Crops[0].Growing.Sown, half.Crops[1].Growing, half.Labor[0].Dates[1] = []string{"02-29", "soon"}, domain.Growing{}, ""
	for name, f := range map[string]*domain.Farm{
		"every key": weatherFarm(), "half entered": half, "single": synthetic.Growing(1, 3, 4, 0), "cooperative": synthetic.Growing(2, 2, 2, 3),
	} {
		t.Run(name, func(t *testing.T) { expectRoundTrip(t, f) })
	}
	defer words.Use(words.Pseudo)()
	expectRoundTrip(t, weatherFarm())
}

func TestImportedSourcesKeepTheSuppliesThatCameWithThem(t *testing.T) {
	o := Merge(&domain.Farm{}, must(Decode("data.xlsx", exported(weatherFarm()), "")))
	sources.Follow(&domain.Farm{}, o.Farm)
	expectFarm(t, o, weatherFarm())
}

func TestAFarmWithoutWeatherHasNoSheetsForIt(t *testing.T) {
	sheets := bookOf(everyKey2()).GetSheetList()
	for _, s := range schema.FixedSheets {
		if slices.Contains(sheets, s.Kind.Title.String()) {
			t.Errorf("it has the sheet %s", s.Kind.Title)
		}
	}
}

func TestAnEditToTheSheetsOfWeather(t *testing.T) {
	day := func(year int, month time.Month, day int) time.Time {
		return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	}
	for _, test := range []struct {
		place  string
		value  any
		change func(*domain.Farm)
		fault  string
	}{
		{place: "Weather!A5", value: day(2000, time.April, 1), change: func(*domain.Farm) {}},
		{place: "River records!B5", value: day(2000, time.June, 1), change: func(*domain.Farm) {}},
		{place: "Weather!B6", value: 12.5, change: func(f *domain.Farm) { f.Weather.Rain[1] = 12.5 }},
		{place: "Growing!B5", value: day(2026, time.December, 1), change: func(f *domain.Farm) { f.Crops[0].Growing.Sown[0] = "12-01" }},
		{place: "Growing!B5", change: func(f *domain.Farm) { f.Crops[0].Growing.Sown = []string{"11-15"} }},
		{place: "Growing!B5", value: "01-02", fault: `row 5, column B ("Sown on 1"): "01-02" cannot be read as a date. Write it as in 30 Nov`},
		{place: "Growing!A5", value: "Rise", fault: `the farm has no crop called "Rise"`},
		{place: "Weather!A7", value: "2000-04-04", fault: `row 7, column A ("Date"): 2000-04-03 should come here`},
		{place: "Weather!B7", fault: `row 7, column B ("Rain (mm)"): it is blank`},
		{place: "Weather!B4", value: "Rain (in)", fault: `no column is headed "Rain (mm)"`},
	} {
		t.Run(fmt.Sprint(test.place, test.value), func(t *testing.T) {
			t.Parallel()
			book := bookOf(weatherFarm())
			sheet, cell, _ := strings.Cut(test.place, "!")
			must(0, book.SetCellValue(sheet, cell, test.value))
			o := Merge(weatherFarm(), must(Decode("data.xlsx", must(book.WriteToBuffer()).Bytes(), "")))
			if test.fault != "" {
				expectFault(t, o, test.fault)
				return
			}
			want := weatherFarm()
			test.change(want)
			expectFarm(t, o, want)
		})
	}
}
