package explain

import (
	"maps"
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/results/plots"
	"github.com/tanim-planner/tanim/internal/words"
)

// difference says how one plan's objectives differ from another's, to follow
// "gives": "1,084 PHP more profit and 100 h more labor". It is empty if they
// do not.
func difference(l words.Language, f *domain.Farm, from, to map[string]float64) string {
	var parts []string
	for _, o := range f.Objectives() {
		if !differ(from[o.Name], to[o.Name]) {
			continue
		}
		change, m := to[o.Name]-from[o.Name], words.Message("{amount} more {objective}")
		if change < 0 {
			m = "{amount} less {objective}"
		}
		parts = append(parts, l.Say(m, words.With{"amount": l.Amount(math.Abs(change), o.Unit), "objective": inputs.ObjectiveNoun(l, o.Name)}))
	}
	return l.List(parts, len(parts))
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
	hoped, failed := difference(l, f, other.Objectives, best.Objectives), difference(l, f, other.AtGamma1, best.AtGamma1)
	m := rival.gives
	if hoped == "" && failed == "" {
		m = rival.noBetter
	} else if hoped == "" {
		m = rival.same
	}
	return l.Join(l.Say(m, words.With{"differences": hoped}), unlessHopeFails(l, hoped, failed))
}

func unlessHopeFails(l words.Language, hoped, failed string) string {
	switch failed {
	case hoped:
		return ""
	case "":
		return l.Say("If the hope fails, it gives the same.")
	}
	return l.Say("If the hope fails, it gives {differences}.", words.With{"differences": failed})
}

// Rounding says what it costs to round a plan's areas to plots of a size, and what that leaves out.
func Rounding(l words.Language, f *domain.Farm, exact, rounded *domain.Plan, plot float64) string {
	area := l.Amount(plot, f.Units.Area)
	cost := l.Say("Rounding to plots of {area} costs nothing.", words.With{"area": area})
	if change := difference(l, f, exact.Objectives, rounded.Objectives); change != "" {
		cost = l.Say("Rounding to plots of {area} gives {differences} than the exact areas.", words.With{"area": area, "differences": change})
	}
	var gone []string
	for j, crop := range f.Crops {
		if exact.Areas[j] > 0 && rounded.Areas[j] == 0 {
			gone = append(gone, crop.Name)
		}
	}
	if before, after := plots.Count(exact), plots.Count(rounded); after < before {
		cost = l.Join(cost, l.Count(after, "It has {n} planting in place of {before}.|It has {n} plantings in place of {before}.", words.With{"before": l.Whole(before)}))
	}
	if len(gone) > 0 {
		cost = l.Join(cost, l.Say("It leaves out {crops}.", words.With{"crops": l.List(gone, len(gone))}))
	}
	if !maps.Equal(exact.Request.Levels, rounded.Request.Levels) {
		cost = l.Join(cost, l.Say("No such plan was found within your limits, so they were eased a little: {request}.", words.With{"request": Request(l, f, rounded.Request)}))
	}
	return cost
}

// Request says what was asked for: "Highest profit, with labor at most 600 h, at γ = 1".
func Request(l words.Language, f *domain.Farm, r domain.Request) string {
	r = r.Filled()
	var levels []string
	for _, o := range f.Objectives() {
		if level, ok := r.Levels[o.Name]; ok {
			m := words.Message("{objective} at most {amount}")
			if o.Sense == domain.Maximize {
				m = "{objective} at least {amount}"
			}
			levels = append(levels, l.Say(m, words.With{"objective": inputs.ObjectiveNoun(l, o.Name), "amount": l.Amount(level, o.Unit)}))
		}
	}
	aim := objective.Aim(l, objective.Of(f, r.Optimize))
	with := words.With{"aim": aim, "levels": l.List(levels, len(levels)), "gamma": l.Number(r.Gamma.Value)}
	switch {
	case len(levels) > 0 && Vague(f):
		return l.Say("{aim}, with {levels}, at γ = {gamma}", with)
	case len(levels) > 0:
		return l.Say("{aim}, with {levels}", with)
	case Vague(f):
		return l.Say("{aim}, at γ = {gamma}", with)
	}
	return aim
}

// Contrast says how step b differs from step a, both as hoped for and if the
// hope fails.
func Contrast(l words.Language, f *domain.Farm, a, b domain.Step, nameA, nameB string) string {
	hoped, failed := difference(l, f, a.Objectives, b.Objectives), difference(l, f, a.AtGamma1, b.AtGamma1)
	m := words.Message("{step} gives {differences} than {other}.")
	if hoped == "" {
		m = "{step} gives no more or less than {other}."
	}
	return l.Join(l.Say(m, words.With{"step": nameB, "differences": hoped, "other": nameA}), unlessHopeFails(l, hoped, failed))
}
