package databook

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

// plainWater is a keyword, but is read as a name where a supply has it.
const plainWater = "Water" //words:data

// isMistakable reports whether a name, written bare, could be read as anything
// but itself: a keyword, a total, a note, a name with a unit, or an earlier name.
func isMistakable(x *schema.Index, i int) bool {
	name := x.Names[i]
	l := label.Parse(name)
	if x.List == schema.Objectives && i < 3 {
		return false
	}
	if x.IsShadowed(i) {
		return true
	}
	heading := x.List == schema.Crops || x.List == schema.Supplies || x.List == schema.Stores // the others are only ever in a row, or after a keyword
	return l.Name != name || l.Exact || len(l.Keys) == 0 || l.IsTotal() || schema.IsKeyword(l) || label.NotePattern.MatchString(name) ||
		x.List == schema.Supplies && l.Is(label.AnyWater) && name != plainWater ||
		heading && (l.Is(label.Remarks) || schema.IsNameHeading(l) && name != plainWater || numeral.Is(name) || strings.Contains(name, ":") || isRestKeyword(l) || isOwnHeading(name))
}

func isRestKeyword(l label.Label) bool {
	return l.Name != plainWater && slices.ContainsFunc(schema.DataKinds, func(k *schema.Kind) bool {
		return k.Rest != nil && (l.Is(k.Rest.Headings()) || slices.ContainsFunc(k.Holds, func(f *schema.Field) bool {
			_, _, ok := schema.Split(l, f)
			return ok && f != k.Rest && len(f.By) > 1
		}))
	})
}
