package merge

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here tell the rows that have a name but are not the farm's data.

var (
	groupNames = label.PhrasesOf(`cereal, grain, vegetable, legume, pulse, fruit, oilseed, root crop, cash crop, food crop, field crop,
		tree crop, annual crop, perennial crop, other crop, other, wet season, dry season, rainy season, wet season crop, dry season crop`)
	statistics = label.PhrasesOf("mean, median, total, sum, min, max, lowest, highest, deviation, variance")
)

// isAside reports whether a row of a table with one column of names is to be left out, and notes why.
func (r *reader) isAside(row int, name label.Label) bool {
	if r.judge.Own != nil || name.Exact || r.known.Has(r.Kind.Rows, name) {
		return false
	}
	var why words.Message
	switch {
	case r.isTotalRow(row, name):
		why = "{name} adds up the others, so it is taken for a total and left out."
	case r.isSubheading(row, name):
		why = "{name} is taken for a subheading and left out."
	case r.Kind.Rows == schema.Years && r.isStatistic(name):
		why = "{name} is no year, so it is taken for a summary and left out."
	case r.Kind.Rows == schema.Periods && schema.IsKeyword(name):
		why = "{name} is no period, so it is taken for a remark and left out."
	default:
		return false
	}
	r.note(words.Say(why, words.With{"name": label.Quote(name.Whole)}))
	return true
}

// isSubheading reports whether a row only heads a group of those under it, such as "Cereals".
func (r *reader) isSubheading(row int, name label.Label) bool {
	height, _ := r.layout.Size()
	if !name.Is(groupNames) || r.Kind == schema.LandKind || row == height-1 {
		return false
	}
	next := r.judge.Label(r.layout.At(row+1, r.layout.NameColumn(r.Kind.Rows)))
	return r.isBare(row) && !r.isBare(row+1) && !next.Is(groupNames)
}

// isStatistic reports whether a name in a column of years is like "10-year average" or "CV".
func (r *reader) isStatistic(name label.Label) bool {
	const digits = "0123456789"
	numbered := slices.ContainsFunc(r.records[:min(len(r.records), 1)], func(first record) bool {
		return strings.ContainsAny(r.layout.At(first.row, r.layout.NameColumn(schema.Years)).Text, digits)
	})
	return statistics.AnyOf(label.Words(name.Name)) || numbered && !strings.ContainsAny(name.Whole, digits)
}
