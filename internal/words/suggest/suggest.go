// Package suggest finds what a mistyped name was meant to be.
package suggest

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/tanim-planner/tanim/internal/words"
)

const (
	longestName = 200 // in bytes; anything longer is no slip of the finger
	mostListed  = 15
)

// Nearest returns the choice that is a few keystrokes from typed, if there is one.
func Nearest(typed string, choices []string) (string, bool) {
	if len(typed) > longestName {
		return "", false
	}
	typed = strings.ToLower(strings.TrimSpace(typed))
	length := utf8.RuneCountInString(typed)
	nearest, least := "", min(length, (length+1)/3+1)
	for _, choice := range choices {
		if d := levenshtein.ComputeDistance(typed, strings.ToLower(choice)); d < least {
			nearest, least = choice, d
		}
	}
	return nearest, nearest != ""
}

// Hint returns a sentence that offers the nearest choice, or else lists them.
func Hint(typed string, choices []string) string {
	if nearest, ok := Nearest(typed, choices); ok {
		return words.Say("Did you mean {name}?", words.With{"name": strconv.Quote(nearest)})
	}
	if len(choices) > mostListed {
		return words.Say("Choose from: {names}, …", words.With{"names": words.Series(choices[:mostListed])})
	}
	return words.Say("Choose from: {names}.", words.With{"names": words.Series(choices)})
}
