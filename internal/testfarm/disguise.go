package testfarm

import (
	"regexp"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Disguised returns a copy of a farm whose names, units and notes are in the letters of [words.Pseudo].
func Disguised(f *domain.Farm) *domain.Farm {
	f = f.Clone()
	f.Name, f.Notes = words.Disguise(f.Name), words.Disguise(f.Notes)
	for _, section := range inputs.Named {
		for row, name := range section.Names(f) {
			if row < section.Len(f) {
				section.Inputs()[0].Set(f, inputs.At{Row: row}, inputs.Value{Text: words.Disguise(name)})
			}
			for _, in := range inputs.All() {
				if to := words.Disguise(name); to != name {
					in.Follow(f, section, name, to)
				}
			}
		}
	}
	for _, in := range inputs.All() {
		if in.NamesUnit() {
			for at, unit := range in.Values(f) {
				in.Set(f, at, inputs.Value{Text: words.Disguise(unit.Text)})
			}
		}
	}
	return f
}

// Varied returns disguised farms that between them use everything.
func Varied(tb testing.TB) map[string]*domain.Farm {
	tb.Helper()
	shared := Cooperative(tb, 4)
	shared.Guarantee, shared.Request.Gamma = domain.Some(14), domain.Some(0.8)
	return map[string]*domain.Farm{
		"crowded": Disguised(Crowded(tb)), "cooperative": Disguised(shared), "monthly": Disguised(Example(tb, "monthly")),
	}
}

var latin = regexp.MustCompile(`.{0,30}[A-Za-z]+.{0,30}`)

// WantNoLatin fails the test for text that has bypassed [words.Pseudo], or is missing.
func WantNoLatin(tb testing.TB, what, text string) {
	tb.Helper()
	if text == "" {
		tb.Errorf("%s has no text", what) //words:data
	}
	if found := latin.FindAllString(text, 5); found != nil {
		tb.Errorf("%s has Latin letters: %q", what, found) //words:data
	}
}
