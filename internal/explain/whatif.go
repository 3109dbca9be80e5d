package explain

import (
	"context"
	"fmt"
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
)

// SlackLevels names the levels that do not hold the plan back. It is empty if there are none.
func SlackLevels(l words.Language, f *domain.Farm, p *domain.Plan) string {
	var nouns []string
	for _, o := range f.Objectives() {
		if slope, leveled := p.Tradeoffs[o.Name]; leveled && slope == 0 {
			nouns = append(nouns, format.Noun(o.Name))
		}
	}
	switch len(nouns) {
	case 0:
		return ""
	case 1:
		return "Your limit on " + nouns[0] + " does not hold the plan back."
	}
	return "Your limits on " + format.List(nouns, len(nouns)) + " do not hold the plan back."
}

// Hoping says what a slightly lower γ would add to the optimized objective, by
// solving for it. It is empty for a farm on which γ has no bearing.
func Hoping(ctx context.Context, l words.Language, f *domain.Farm, p *domain.Plan) (string, error) {
	if !Vague(f) {
		return "", nil
	}
	o, r := format.Objective(f, p.Request.Optimize), p.Request.Filled()
	step := min(0.1, format.Step(r.Gamma.Value/2))
	r.Gamma.Value -= step
	hoped, err := domain.Solve(ctx, f, r)
	if err != nil {
		return "", ctx.Err() // the plan stands without this sentence
	}
	if !differ(p.Objectives[o.Name], hoped.Objectives[o.Name]) {
		return "A little more hope (a lower γ) would not change " + format.Noun(o.Name) + ".", nil
	}
	return fmt.Sprintf("Lowering γ by %s would %s, but only if the hope comes true.",
		format.Number(step), effect(o, hoped.Objectives[o.Name]-p.Objectives[o.Name])), nil
}

// Slope gives the sensitivity to γ as a figure. It is empty where there is none.
func Slope(l words.Language, f *domain.Farm, p *domain.Plan) string {
	if !Vague(f) || math.IsInf(p.GammaSlope, 0) {
		return ""
	}
	o := format.Objective(f, p.Request.Optimize)
	return "Sensitivity to γ: " + format.Change(p.GammaSlope, o.Unit) + " per unit."
}
