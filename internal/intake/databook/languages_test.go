package databook

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestNoTwoTranslationsCollide(t *testing.T) {
	for _, l := range words.Languages()[1:] {
		titles := map[string]words.Message{}
		for _, s := range allSheets {
			title := l.Say(s.name)
			if other, taken := titles[strings.ToLower(title)]; taken {
				t.Errorf("%s: the sheets %q and %q are both %q. Change one", l.Tag(), other, s.name, title)
			}
			if titles[strings.ToLower(title)] = s.name; utf8.RuneCountInString(title) > 31 {
				t.Errorf("%s: the sheet %q is %q, which Excel would cut short at 31 letters", l.Tag(), s.name, title)
			}
			if e, _ := editionOf(title, l.Say(s.help), nil); e.name != s.name {
				t.Errorf("%s: the sheet %q is taken for %q", l.Tag(), s.name, e.name)
			}
			for _, m := range s.headings() {
				for _, unit := range []string{"", "kg/ha"} {
					if got, _ := (edition{s, l}).english(l.Heading(l.Say(m), unit)); got != words.English.Heading(words.English.Say(m), unit) {
						t.Errorf("%s: on the sheet %q, %q is %q, which is read as %q. Change one", l.Tag(), s.name, m, l.Heading(l.Say(m), unit), got)
						break
					}
				}
			}
		}
	}
}

func TestNoChoiceIsAnotherInAnyLanguage(t *testing.T) {
	for _, in := range inputs.All() {
		meant := map[string]string{}
		for _, l := range words.Languages() {
			for _, o := range in.Choices {
				word := label.Fold(l.Say(o.Label))
				if other, taken := meant[word]; taken && other != o.Value {
					t.Errorf("%s: for %s, %q is both %s and %s. Change one", l.Tag(), in.Key, l.Say(o.Label), o.Value, other)
				}
				meant[word] = o.Value
			}
		}
	}
}
