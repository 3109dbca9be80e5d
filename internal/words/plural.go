package words

import (
	"slices"
	"strconv"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

// plurals is how a language counts whole things, by the rules of Unicode's CLDR.
type plurals struct {
	tag   language.Tag
	forms []plural.Form // in the order of a catalog's texts
}

func pluralsOf(tag language.Tag) plurals {
	if base, _ := tag.Base(); base.String() == "fil" {
		tag = language.English // its own rule chooses the linker after a number, and has no singular
	}
	p, used := plurals{tag: tag}, map[plural.Form]bool{}
	for n := range 200 {
		used[p.match(n)] = true
	}
	for _, form := range []plural.Form{plural.Zero, plural.One, plural.Two, plural.Few, plural.Many, plural.Other} {
		if used[form] {
			p.forms = append(p.forms, form)
		}
	}
	return p
}

func (p plurals) match(n int) plural.Form {
	return plural.Cardinal.MatchPlural(p.tag, max(n, -n), 0, 0, 0, 0)
}

func (p plurals) form(n int) int {
	if i := slices.Index(p.forms, p.match(n)); i >= 0 {
		return i
	}
	return len(p.forms) - 1
}

// isSingular reports whether a figure with a fraction takes the singular, as 1,5 does in French.
func (p plurals) isSingular(whole int, fraction string) bool {
	digits, _ := strconv.Atoi(fraction) // 0 if it is too long, which changes nothing
	return plural.Cardinal.MatchPlural(p.tag, whole, len(fraction), len(fraction), digits, digits) == plural.One
}
