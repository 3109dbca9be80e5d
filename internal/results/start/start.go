// Package start finds the plans to set out from: the most profitable, the safest
// and a balanced one, and the nearest to a request that cannot be met.
package start

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
)

// Highest returns the request for the highest profit, at r's γ and with no levels.
func Highest(r domain.Request) domain.Request { return domain.Request{Gamma: r.Gamma}.Filled() }

// Balanced returns the plan that is nearest to the best of every objective, at r's γ.
func Balanced(ctx context.Context, f *domain.Farm, r domain.Request) (*domain.Plan, error) {
	balanced, err := domain.Balance(ctx, f, Highest(r))
	if err != nil {
		return nil, err
	}
	return domain.Solve(ctx, f, balanced)
}

// Blames reports whether an error says that a request's levels cannot be met.
func Blames(err error) bool {
	none, ok := errors.AsType[*domain.NoPlanError](err)
	return ok && slices.ContainsFunc(none.Causes, func(p domain.Problem) bool { return p.Place.Section == domain.InRequest })
}

// Nearest returns the plan for a request whose levels are each eased by the same
// share of their range, and as little as will do. It has been solved, so its
// Request comes true. It is nil if r can be met as it is, or if no easing helps.
func Nearest(ctx context.Context, f *domain.Farm, r domain.Request) (*domain.Plan, error) {
	if len(r.Levels) == 0 {
		return nil, nil
	}
	eased, err := domain.Balance(ctx, f, r)
	if err != nil || maps.Equal(eased.Levels, r.Levels) {
		return nil, ctx.Err()
	}
	plan, err := domain.Solve(ctx, f, eased)
	if err != nil {
		return nil, ctx.Err()
	}
	return plan, nil
}
