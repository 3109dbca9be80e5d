package words

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/text/language"
)

var offered atomic.Pointer[[]Language]

// Languages lists the languages on offer, English first.
func Languages() []Language { return slices.Clone(*cmp.Or(offered.Load(), &builtIn)) }

// Offer makes [Languages] those that are built in and these, which take the place
// of any with the same tag. It returns a function that undoes that.
func Offer(own ...Language) (restore func()) {
	all := slices.Clone(builtIn)
	for _, l := range own {
		if i := slices.IndexFunc(all, func(other Language) bool { return other.Tag() == l.Tag() }); i >= 0 {
			all[i] = l
		} else {
			all = append(all, l)
		}
	}
	before := offered.Swap(&all)
	return func() { offered.Store(before) }
}

// Lookup returns the language for a tag such as "fr", or for a locale such as
// "fr_CA.UTF-8". If there is none, it returns English and false.
func Lookup(locale string) (Language, bool) { return lookupIn(Languages(), tagOf(locale)) }

func tagOf(locale string) language.Tag {
	locale, _, _ = strings.Cut(locale, ".")
	locale, _, _ = strings.Cut(locale, "@")
	tag, err := language.Parse(locale) // which knows that "tl" is Filipino
	if err != nil {
		return language.Und
	}
	return tag
}

func lookupIn(all []Language, tag language.Tag) (Language, bool) {
	base, _, _ := tag.Raw()
	for _, wanted := range []string{tag.String(), base.String()} {
		for _, l := range all {
			if l.Tag() == wanted {
				return l, true
			}
		}
	}
	return English, false
}

// Localize makes the language of a locale write figures as its country does: 1,234.5 in
// the Spanish of Mexico. English stays as it is everywhere.
func Localize(locale string) {
	l, _ := Lookup(locale)
	if own := marksOf(tagOf(locale)); l.Tag() != English.Tag() && own != l.translation().marks {
		local, all := *l.translation(), Languages()
		local.marks = own
		all[slices.Index(all, l)] = Language{&catalog{tag: l.Tag(), name: l.Name(), load: func() *translation { return &local }}}
		offered.Store(&all)
	}
}

// OfAll returns a function that gives what work makes of every language that a file may be
// in, English first. It does the work again only when those have changed.
func OfAll[T any](work func([]Language) T) func() T {
	var (
		mutex   sync.Mutex
		result  T
		offer   *[]Language
		program Language // if it is not on offer
	)
	return func() T {
		mutex.Lock()
		defer mutex.Unlock()
		now, other := cmp.Or(offered.Load(), &builtIn), Spoken()
		if slices.Contains(*now, other) {
			other = English
		}
		if now != offer || other != program {
			offer, program = now, other
			all := []Language{English}
			for _, l := range slices.Concat(builtIn, *offer, []Language{program}) {
				if !slices.Contains(all, l) {
					all = append(all, l)
				}
			}
			result = work(all)
		}
		return result
	}
}

// Retell returns in l what was said in another language. It can only for a message that has no values.
func (l Language) Retell(text string, from Language) (string, bool) {
	for _, known := range []Language{from, l} {
		for id := range known.translation().texts {
			if from.Say(Message(id)) == text && !strings.Contains(id, "|") {
				return l.Say(Message(id)), true
			}
		}
	}
	return text, false
}
