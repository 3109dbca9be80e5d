package start

import (
	"context"
	"errors"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
)

// seldom is the chances of running short that a safe plan is sought for, in turn.
var seldom = []float64{0.01, 0.05, 0.2}

// Safe is the safest plan, beside the most profitable one that counts on no hope.
type Safe struct {
	// Plan is Optimal for its Request, unless it was held back from the supplies: no request says that.
	Plan *domain.Plan
	// Highest is nil for a farm whose years vary. It is Plan itself if none is safer.
	Highest *domain.Plan
}

// Safest returns the plan with the best bad-year profit at γ = 1. If nothing
// varies by year, it returns the most profitable one that hardly ever runs short.
func Safest(ctx context.Context, f *domain.Farm) (Safe, error) {
	if slices.ContainsFunc(f.Objectives(), func(o domain.Goal) bool { return o.Name == domain.BadYearProfit }) {
		plan, err := domain.Solve(ctx, f, domain.Request{Optimize: domain.BadYearProfit})
		return Safe{Plan: plan}, err
	}
	highest, err := domain.Solve(ctx, f, domain.Request{})
	if err != nil {
		return Safe{}, err
	}
	for _, chance := range seldom {
		if highest.AnyShortProbability <= chance {
			break
		}
		plan, err := within(ctx, f, chance)
		if errors.As(err, new(*domain.NoPlanError)) {
			continue
		} else if err != nil {
			return Safe{}, err
		}
		// To do nothing is safe, but no plan.
		if floats.Sum(plan.Areas)+floats.Sum(plan.Activities) > 0 && plan.Status == domain.Feasible && plan.AnyShortProbability < highest.AnyShortProbability {
			return Safe{plan, highest}, nil
		}
	}
	return Safe{highest, highest}, nil
}

// within returns the most profitable plan that takes no more of each supply than
// it nearly always has. The supplies share the chance of running short evenly.
func within(ctx context.Context, farm *domain.Farm, chance float64) (*domain.Plan, error) {
	f := farm.Clone()
	for _, s := range f.Supplies {
		law, err := s.Amount.Distribution()
		if err != nil {
			return nil, err
		}
		name := s.Name
		for slices.ContainsFunc(f.Limits, func(l domain.Limit) bool { return l.Name == name }) {
			name += "*"
		}
		f.Limits = append(f.Limits, domain.Limit{Name: name, Max: domain.Some(max(law.Quantile(chance/float64(len(f.Supplies))), 0))})
		count := func(limits *map[string]float64, supplies map[string]float64) {
			if *limits == nil {
				*limits = map[string]float64{}
			}
			(*limits)[name] = supplies[s.Name]
		}
		for j := range f.Crops {
			count(&f.Crops[j].Limits, f.Crops[j].Supplies)
		}
		for k := range f.Activities {
			count(&f.Activities[k].Limits, f.Activities[k].Supplies)
		}
	}
	plan, err := domain.Solve(ctx, f, domain.Request{})
	if err != nil {
		return nil, err
	}
	return domain.Evaluate(ctx, farm, domain.Request{}, plan.Planting(f))
}
