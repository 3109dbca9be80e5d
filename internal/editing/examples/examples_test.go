package examples

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

func open(t *testing.T, l words.Language, example int) *domain.Farm {
	t.Helper()
	defer words.Use(l)()
	f, err := Open(assets.Examples()[example])
	if err != nil {
		t.Fatal(err)
	}
	if len(f.Problems()) > 0 || !sources.InStep(f) {
		t.Errorf("%s is not sound: %v", f.Name, f.Problems())
	}
	return f
}

func TestAnExampleIsTheSameFarmUnderTranslatedNames(t *testing.T) {
	for i, example := range assets.Examples() {
		english := open(t, words.English, i)
		if !reflect.DeepEqual(english, testfarm.Example(t, example.ID)) {
			t.Errorf("%s has changed in English", example.ID)
		}
		for _, l := range append(words.Languages(), words.Pseudo) {
			f, known := open(t, l, i), namesIn(l, len(english.Members))
			for _, section := range inputs.Named {
				for _, name := range section.Names(f) {
					if section != inputs.Years && !slices.Contains(known, name) {
						t.Errorf("%s in %s has the name %q", example.ID, l.Tag(), name)
					}
				}
			}
		}
		got, want := testfarm.Solve(t, open(t, words.Pseudo, i)).Objectives[domain.Profit], testfarm.Solve(t, english).Objectives[domain.Profit]
		if math.Abs(got-want) > 1e-6*want {
			t.Errorf("%s earns %v, want %v", example.ID, got, want)
		}
	}
}
