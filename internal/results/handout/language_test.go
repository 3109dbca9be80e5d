package handout

import (
	"strings"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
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

func TestTheHandoutOfABrokenPlanIsInTheProgramsLanguage(t *testing.T) {
	defer words.Use(words.Pseudo)()
	for name, f := range testfarm.Varied(t) {
		p, err := domain.Evaluate(t.Context(), f, f.Request, domain.Planting{Areas: map[string]float64{f.Crops[0].Name: 500}})
		if err != nil || len(p.Broken) == 0 {
			t.Fatalf("%s breaks no limit: %v", name, err)
		}
		testfarm.WantNoLatin(t, name, strings.Join(pagesOf(t, f, p, Options{Slips: true, Date: someDay}), "\n"))
	}
}
