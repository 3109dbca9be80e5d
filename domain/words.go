package domain

import (
	"math"
	"strconv"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostListed is how many names or clauses a message gives before it counts the rest.
const mostListed = 8

func list(phrases []string) string {
	if len(phrases) > mostListed {
		return words.List(phrases, mostListed-1)
	}
	return words.List(phrases, mostListed)
}

// typed writes a figure as it stands in its cell, with no unit multiplied out.
func typed(v float64) string {
	const digits = 6
	if size := math.Abs(v); v != 0 && !(size >= 1e-4 && size < 1e15) {
		return strconv.FormatFloat(v, 'g', digits, 64)
	}
	return words.Significant(v, digits)
}

// spoken is an objective's name in a sentence.
func spoken(objective string) string { return inputs.ObjectiveNoun(words.Own, objective) }

func names[T, N any](rows []T, name func(T) N) []N {
	out := make([]N, len(rows))
	for i, row := range rows {
		out[i] = name(row)
	}
	return out
}

func (f *Farm) rowNames(s Section) []string { return inputs.SectionOf(s).Names(f) }
