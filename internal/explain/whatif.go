package explain

import (
	"context"
	"fmt"
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// WhatIfs says what easing each level by a round amount would gain, and then
// what a lower γ would. It solves for each, since a plan's slopes may hold for
// only a part of such a step.
func WhatIfs(ctx context.Context, f *domain.Farm, p *domain.Plan) ([]string, error) {
	target := format.Objective(f, p.Request.Optimize)
	now := p.Objectives[target.Name]
	gain := func(change func(*domain.Request)) (float64, error) {
		r := p.Request.Filled()
		change(&r)
		eased, err := domain.Solve(ctx, f, r)
		if err != nil {
			return 0, err
		}
		return eased.Objectives[target.Name] - now, nil
	}
	var sentences, slack []string
	for _, o := range f.Objectives() {
		slope, leveled := p.Tradeoffs[o.Name]
		step, easing := roundEasing(o, p.Request.Levels[o.Name])
		if !differ(now, now+step*slope) {
			if leveled {
				slack = append(slack, format.Noun(o.Name))
			}
			continue
		}
		change, err := gain(func(r *domain.Request) { r.Levels[o.Name] -= better(o) * step })
		if err != nil {
			return nil, err
		}
		sentences = append(sentences, easing+" would "+effect(target, change)+".")
	}
	sentences = append(sentences, slackLevels(slack)...)
	if !Vague(f) || !differ(now, now+p.GammaSlope) && !math.IsInf(p.GammaSlope, 0) {
		return append(sentences, Sensitivity(f, p)), nil
	}
	change, err := gain(func(r *domain.Request) { r.Gamma.Value -= gammaStep(p) })
	return append(sentences, hoping(target, gammaStep(p), change)), err
}

// roundEasing returns a round amount to ease a level by, and words for doing so.
func roundEasing(o domain.Goal, level float64) (step float64, words string) {
	if step = 1; level != 0 {
		step = math.Pow(10, math.Floor(math.Log10(math.Abs(level)/4)))
	}
	if o.Sense == domain.Maximize {
		return step, "Accepting " + format.Amount(step, o.Unit) + " less " + format.Noun(o.Name)
	}
	return step, "Allowing " + format.Amount(step, o.Unit) + " more " + format.Noun(o.Name)
}

func slackLevels(nouns []string) []string {
	switch len(nouns) {
	case 0:
		return nil
	case 1:
		return []string{"Your limit on " + nouns[0] + " does not hold the plan back."}
	}
	return []string{"Your limits on " + format.List(nouns, len(nouns)) + " do not hold the plan back."}
}

// Sensitivity says what a slightly lower γ would add to the optimized
// objective, going by the slope. It is empty for a farm on which γ has no bearing.
func Sensitivity(f *domain.Farm, p *domain.Plan) string {
	o := format.Objective(f, p.Request.Optimize)
	switch {
	case !Vague(f):
		return ""
	case math.IsInf(p.GammaSlope, 0):
		return "The first bit of hope (γ just under 1) would change " + format.Noun(o.Name) + " steeply, but only on paper."
	case !differ(p.Objectives[o.Name], p.Objectives[o.Name]+p.GammaSlope):
		return "A little more hope (a lower γ) would not change " + format.Noun(o.Name) + "."
	}
	return hoping(o, gammaStep(p), -gammaStep(p)*p.GammaSlope)
}

func gammaStep(p *domain.Plan) float64 { return min(0.1, format.Step(p.Request.Gamma.Or(1)/2)) }

func hoping(o domain.Goal, step, change float64) string {
	return fmt.Sprintf("Lowering γ by %s would %s, but only if the hope comes true.", format.Number(step), effect(o, change))
}

// Slope gives the sensitivity to γ as a figure. It is empty where there is none.
func Slope(f *domain.Farm, p *domain.Plan) string {
	if !Vague(f) || math.IsInf(p.GammaSlope, 0) {
		return ""
	}
	o := format.Objective(f, p.Request.Optimize)
	return "Sensitivity to γ: " + format.Change(p.GammaSlope, o.Unit) + " per unit."
}
