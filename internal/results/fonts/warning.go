package fonts

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Warning says which of a farm's names would print as boxes, and what to do
// about it. It is "" if none would.
func Warning(farm *domain.Farm) string {
	const mostListed = 5
	names := []string{farm.Name, farm.Units.Area, farm.Units.Money}
	for _, section := range inputs.Named {
		names = append(names, section.Names(farm)...)
	}
	var quoted []string
	for _, name := range names {
		// Looking is quicker than shaping, for a cooperative's thousands of names.
		if !isShipped(name) && Shape(name, false).Boxed() && !slices.Contains(quoted, words.Quote(name)) {
			quoted = append(quoted, words.Quote(name))
		}
	}
	if len(quoted) == 0 {
		return ""
	}
	return words.Count(len(quoted),
		"{names} will print with boxes, since no font on this computer has all of its letters. Install a font for its script, such as a Noto font, and start Tanim again, or change the name."+
			"|{names} will print with boxes, since no font on this computer has all of their letters. Install a font for their script, such as a Noto font, and start Tanim again, or change the names.",
		words.With{"names": words.List(quoted, mostListed)})
}

// isShipped reports whether the fonts in the program have all of a text.
func isShipped(text string) bool {
	return !slices.ContainsFunc([]rune(text), func(r rune) bool { return !blank(r) && regularWeight.shipped(r) == nil })
}
