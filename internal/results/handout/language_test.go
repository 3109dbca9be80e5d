package handout

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

var someDay = time.Date(2025, time.March, 4, 0, 0, 0, 0, time.UTC)

func TestTheHandoutHasALanguageOfItsOwn(t *testing.T) {
	for name, f := range testfarm.Varied(t) {
		p := testfarm.Solve(t, f)
		f.Current = p.Planting(f)
		var doing []string
		pages := pagesOf(t, f, p, Options{Slips: true, Date: someDay, Language: words.Pseudo, Progress: func(s string) { doing = append(doing, s) }})
		testfarm.WantNoLatin(t, name, strings.Join(pages, "\n"))
		wantAll(t, strings.Join(doing, "\n"), "Tracing the curve")
	}
}

func TestABrokenPlanIsInTheHandoutsLanguageWhateverTheProgramSpeaks(t *testing.T) {
	for _, spoken := range []words.Language{words.English, words.Pseudo} {
		restore := words.Use(spoken)
		for name, f := range testfarm.Varied(t) {
			own := domain.Planting{Areas: map[string]float64{f.Crops[0].Name: 500}, Activities: map[string]float64{}}
			for _, a := range f.Activities {
				own.Activities[a.Name] = 100.5
			}
			for _, crop := range f.Crops[1:] {
				own.Areas[crop.Name] = 50
			}
			p, err := domain.Evaluate(t.Context(), f, f.Request, own)
			if err != nil || len(p.Broken) == 0 {
				t.Fatalf("%s breaks no limit: %v", name, err)
			}
			testfarm.WantNoLatin(t, name, strings.Join(pagesOf(t, f, p, Options{Slips: true, Date: someDay, Language: words.Pseudo}), "\n"))
		}
		restore()
	}
}

func TestSowingDatesAreInTheHandoutsLanguage(t *testing.T) {
	f := synthetic.Growing(1, 4, 2, 0)
	units := f.Units
	f = testfarm.Disguised(f)
	f.Units.Area, f.Units.Labor = units.Area, units.Labor // the water balance must know them
	for i := range f.Supplies {
		f.Supplies[i].Unit = "m³"
	}
	all := strings.Join(pagesOf(t, f, testfarm.Solve(t, f), Options{Date: someDay, Language: words.Pseudo}), "\n")
	testfarm.WantNoLatin(t, "growing", regexp.MustCompile(`\b(ha|h|m)\b`).ReplaceAllString(all, ""))
}

func TestTheFarmerReadsTheLibrarysCropsAndTheMonthsInTheirOwnLanguage(t *testing.T) {
	f := testfarm.Example(t, "philippines")
	f.Crops[slices.IndexFunc(f.Crops, func(c domain.Crop) bool { return c.Name == "Tomato" })].Name = "Diamante Max"
	french, _ := words.Lookup("fr")
	page := pagesOf(t, f, testfarm.Solve(t, f), Options{Brief: true, Language: french})[0]
	wantAll(t, page, "Riz (Rice)", "Ail (Garlic)", "Diamante Max", "Mi-mai")
}
