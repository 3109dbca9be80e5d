package intake

import (
	"slices"
	"strings"
)

// The functions here tell the rows and columns that have a name but are not the farm's data.

var (
	groupNames = phrasesOf(`cereal, grain, vegetable, legume, pulse, fruit, oilseed, root crop, cash crop, food crop, field crop,
		tree crop, annual crop, perennial crop, other crop, other, wet season, dry season, rainy season, wet season crop, dry season crop`)
	statistics = phrasesOf("mean, median, total, sum, min, max, lowest, highest, deviation, variance")
	// workings head figures that the labor available, or the greatest need, was worked out from.
	workings = phrasesOf("men, women, male, female, children, peak")
	workers  = phrasesOf("worker")
)

// isAside reports whether a row of a table with one column of names is to be left out, and notes why.
func (r *reader) isAside(row int, name label) bool {
	if r.judge.own != nil || name.exact || r.known.has(r.Kind.rows, name) {
		return false
	}
	var why string
	switch {
	case r.isTotalRow(row, name):
		why = "adds up the others, so it is taken for a total"
	case r.isSubheading(row, name):
		why = "is taken for a subheading"
	case r.Kind.rows == years && r.isStatistic(name):
		why = "is no year, so it is taken for a summary"
	case r.Kind.rows == periods && isKeyword(name):
		why = "is no period, so it is taken for a remark"
	default:
		return false
	}
	r.notef("%s %s and left out.", quote(name.whole), why)
	return true
}

// isSubheading reports whether a row only heads a group of those under it, such as "Cereals".
func (r *reader) isSubheading(row int, name label) bool {
	height, _ := r.layout.size()
	if !name.is(groupNames) || r.Kind == landKind || row == height-1 {
		return false
	}
	next := r.judge.label(r.layout.at(row+1, r.layout.nameColumn(r.Kind.rows)))
	return r.isBare(row) && !r.isBare(row+1) && !next.is(groupNames)
}

// isStatistic reports whether a name in a column of years is like "10-year average" or "CV".
func (r *reader) isStatistic(name label) bool {
	const digits = "0123456789"
	numbered := slices.ContainsFunc(r.records[:min(len(r.records), 1)], func(first record) bool {
		return strings.ContainsAny(r.layout.at(first.row, r.layout.nameColumn(years)).Text, digits)
	})
	return statistics.anyOf(words(name.name)) || numbered && !strings.ContainsAny(name.whole, digits)
}

// isWorking reports whether a heading that would be taken for a new crop or supply is plainly neither.
func (j *judge) isWorking(heading label) bool {
	return j.own == nil && (heading.is(workings) || costWords.anyOf(words(heading.name))) && !heading.exact &&
		!j.known.has(crops, heading) && !j.known.has(supplies, heading)
}
