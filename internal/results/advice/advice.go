// Package advice works out what a farmer needs in order to follow a plan: the
// plots, the harvest, the money, the days to hire, what each kind of year brings
// and which crop to water first. Each is for one member, or for [account.Whole].
package advice

import (
	"context"
	"errors"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
	"github.com/tanim-planner/tanim/internal/results/account"
)

// Advice is a plan as a farmer can count on it: judged at γ = 1, whatever it hoped for.
type Advice struct {
	account.Book
	// Today is today's planting, judged likewise. It is nil if that is not known.
	Today *domain.Plan

	// ordinary and low are the plan with its supplies at those amounts. They are
	// nil if the farm has years of its own, or nothing is left to chance.
	ordinary, low *domain.Plan
	dry           []float64 // each year's weight in a dry year; nil if none is drier than another
	whole         years     // of the whole, if it is a cooperative with years
}

// For returns the advice for a plan that was solved or evaluated for f.
func For(ctx context.Context, f *domain.Farm, p *domain.Plan) (a *Advice, err error) {
	request := domain.Request{Gamma: domain.Some(1)}
	if p.Request.Gamma.Value < 1 {
		if p, err = domain.Evaluate(ctx, f, request, p.Planting(f)); err != nil {
			return nil, err
		}
	}
	a = &Advice{Book: account.Of(f, p)}
	if err = a.findYears(ctx, request); err != nil || !planting.Given(f.Current) {
		return a, err
	}
	// A plan can be followed without today's planting, if that is half entered.
	if a.Today, err = domain.Evaluate(ctx, f, request, f.Current); errors.As(err, new(domain.Problems)) {
		return a, nil
	}
	return a, err
}

// Gain returns how much more profit and work the plan gives member m than today's planting, if that is known.
func (a *Advice) Gain(m int) (profit, work float64, known bool) {
	if a.Today == nil || m != account.Whole && len(a.Farm.Current.Members)+len(a.Farm.Current.MemberActivities) == 0 {
		return 0, 0, false // totals do not say what each member plants
	}
	own, today := a.Usage(m), a.Today.Usage
	if m != account.Whole {
		today = a.Today.Members[m]
	}
	return own.Net - today.Net, account.Work(a.Farm, own) - account.Work(a.Farm, today), true
}
