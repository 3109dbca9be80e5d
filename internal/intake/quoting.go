package intake

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/number"
)

// isMistakable reports whether a name, written bare, could be read as anything
// but itself: a keyword, a total, a note, a name with a unit, or an earlier name.
func (x *index) isMistakable(i int) bool {
	name := x.names[i]
	l := parseLabel(name)
	if x.list == objectives && i < 3 {
		return false
	}
	written, _ := day(name)
	for _, spelling := range []string{x.fold(name), written} {
		if first, ok := x.folded[spelling]; ok && first != i {
			return true
		}
	}
	heading := x.list == crops || x.list == supplies // the others are only ever in a row, or after a keyword
	return l.name != name || l.exact || len(l.keys) == 0 || l.isTotal() || isKeyword(l) || notePattern.MatchString(name) ||
		x.list == supplies && l.is(anyWater) && name != "Water" ||
		heading && (l.is(remarks) || isNameHeading(l) && name != "Water" || number.Is(name) || strings.Contains(name, ":") || isRestKeyword(l))
}

func isRestKeyword(l label) bool {
	return l.name != "Water" && slices.ContainsFunc(dataKinds, func(k *Kind) bool {
		return k.rest != nil && (l.is(k.rest.headings) || slices.ContainsFunc(k.fields, func(f *Field) bool {
			_, _, ok := split(l, f)
			return ok && f != k.rest && len(f.by) > 1
		}))
	})
}
