package explain

import (
	"context"
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
)

// SlackLevels names the levels that do not hold the plan back. It is empty if there are none.
func SlackLevels(l words.Language, f *domain.Farm, p *domain.Plan) string {
	var nouns []string
	for _, o := range f.Objectives() {
		if slope, leveled := p.Tradeoffs[o.Name]; leveled && slope == 0 {
			nouns = append(nouns, inputs.ObjectiveNoun(l, o.Name))
		}
	}
	if len(nouns) == 0 {
		return ""
	}
	return l.Count(len(nouns), "Your limit on {objectives} does not hold the plan back.|Your limits on {objectives} do not hold the plan back.",
		words.With{"objectives": l.List(nouns, len(nouns))})
}

// Hoping says what a slightly lower γ would add to the optimized objective, by
// solving for it. It is empty for a farm on which γ has no bearing.
func Hoping(ctx context.Context, l words.Language, f *domain.Farm, p *domain.Plan) (string, error) {
	if !Vague(f) {
		return "", nil
	}
	o, r := objective.Of(f, p.Request.Optimize), p.Request.Filled()
	step := min(0.1, words.Step(r.Gamma.Value/2))
	r.Gamma.Value -= step
	hoped, err := domain.Solve(ctx, f, r)
	if err != nil {
		return "", ctx.Err() // the plan stands without this sentence
	}
	if !differ(p.Objectives[o.Name], hoped.Objectives[o.Name]) {
		return l.Say("A little more hope (a lower γ) would not change {objective}.", words.With{"objective": inputs.ObjectiveNoun(l, o.Name)}), nil
	}
	return ofHoping.say(l, o, hoped.Objectives[o.Name]-p.Objectives[o.Name], words.With{"step": l.Number(step)}), nil
}

var ofHoping = effects{
	"Lowering γ by {step} would earn about {amount} more, but only if the hope comes true.",
	"Lowering γ by {step} would earn about {amount} less, but only if the hope comes true.",
	"Lowering γ by {step} would raise {objective} by about {amount}, but only if the hope comes true.",
	"Lowering γ by {step} would lower {objective} by about {amount}, but only if the hope comes true.",
}

// Slope gives the sensitivity to γ as a figure. It is empty where there is none.
func Slope(l words.Language, f *domain.Farm, p *domain.Plan) string {
	if !Vague(f) || math.IsInf(p.GammaSlope, 0) {
		return ""
	}
	o := objective.Of(f, p.Request.Optimize)
	return l.Say("Sensitivity to γ: {change} per unit.", words.With{"change": l.Change(p.GammaSlope, o.Unit)})
}
