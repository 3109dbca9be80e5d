package explain

import (
	"cmp"
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
)

// difference says how one plan's objectives differ from another's, to follow
// "gives": "1,084 PHP more profit and 100 h more labor". It is empty if they
// do not.
func difference(f *domain.Farm, from, to map[string]float64) string {
	var parts []string
	for _, o := range f.Objectives() {
		if !differ(from[o.Name], to[o.Name]) {
			continue
		}
		change, direction := to[o.Name]-from[o.Name], " more "
		if change < 0 {
			direction = " less "
		}
		parts = append(parts, format.Amount(math.Abs(change), o.Unit)+direction+format.Noun(o.Name))
	}
	return format.List(parts, len(parts))
}

// Rival is a plan that the best one is compared with.
type Rival struct{ noBetter, gives, same words.Message }

// The rivals.
var (
	Today = Rival{
		"The best plan does no better than today's planting.",
		"Against today's planting, the best plan gives {differences}.",
		"Against today's planting, the best plan gives the same.",
	}
	Adjusted = Rival{
		"The best plan does no better than the adjusted plan.",
		"Against the adjusted plan, the best plan gives {differences}.",
		"Against the adjusted plan, the best plan gives the same.",
	}
)

// Gain says what the best plan gains over another.
func Gain(l words.Language, f *domain.Farm, best, other *domain.Plan, rival Rival) string {
	hoped, failed := difference(f, other.Objectives, best.Objectives), difference(f, other.AtGamma1, best.AtGamma1)
	m := rival.gives
	if hoped == "" && failed == "" {
		m = rival.noBetter
	} else if hoped == "" {
		m = rival.same
	}
	return l.Say(m, words.With{"differences": hoped}) + unlessHopeFails(hoped, failed)
}

func unlessHopeFails(hoped, failed string) string {
	if failed == hoped {
		return ""
	}
	return " If the hope fails, it gives " + cmp.Or(failed, "the same") + "."
}

// Rounding says what it costs to round a plan's areas to plots of a size.
func Rounding(l words.Language, f *domain.Farm, exact, rounded *domain.Plan, plot float64) string {
	opening := "Rounding to plots of " + format.Amount(plot, f.Units.Area)
	if change := difference(f, exact.Objectives, rounded.Objectives); change != "" {
		return opening + " gives " + change + " than the exact areas."
	}
	return opening + " costs nothing."
}

// Request says what was asked for: "Highest profit, with labor at most 600 h, at γ = 1".
func Request(l words.Language, f *domain.Farm, r domain.Request) string {
	r = r.Filled()
	words := format.Aim(format.Objective(f, r.Optimize))
	var levels []string
	for _, o := range f.Objectives() {
		if level, ok := r.Levels[o.Name]; ok {
			levels = append(levels, format.Noun(o.Name)+" "+format.Bound(o)+" "+format.Amount(level, o.Unit))
		}
	}
	if len(levels) > 0 {
		words += ", with " + format.List(levels, len(levels))
	}
	if Vague(f) {
		words += ", at γ = " + format.Number(r.Gamma.Value)
	}
	return words
}

// Contrast says how step b differs from step a, both as hoped for and if the
// hope fails.
func Contrast(l words.Language, f *domain.Farm, a, b domain.Step, nameA, nameB string) string {
	hoped, failed := difference(f, a.Objectives, b.Objectives), difference(f, a.AtGamma1, b.AtGamma1)
	return nameB + " gives " + cmp.Or(hoped, "no more or less") + " than " + nameA + "." + unlessHopeFails(hoped, failed)
}
