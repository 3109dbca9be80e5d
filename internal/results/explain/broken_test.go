package explain

import (
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestBrokenLimitsAreWordedAsIfTheProgramSpokeThatLanguage(t *testing.T) {
	french, _ := words.Lookup("fr")
	for _, id := range []string{"philippines", "cooperative", "monsoon"} {
		f := testfarm.Example(t, id)
		judge := func() *domain.Plan {
			p, err := domain.Evaluate(t.Context(), f, f.Request, domain.Planting{Areas: map[string]float64{"Tomato": 1500.5}})
			if err != nil {
				t.Fatal(err)
			}
			return p
		}
		restore := words.Use(french)
		want := Broken(judge())
		restore()
		english := judge()
		got, err := Reworded(t.Context(), french, f, english)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(Broken(got), want) || slices.Equal(Broken(english), want) {
			t.Errorf("%s: got %q, want %q", id, Broken(got), want)
		}
	}
}
