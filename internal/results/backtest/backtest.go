// Package backtest asks what planning from past years is worth. It judges each
// year under a plan that was made without it, and the plan for the average year
// in the years as they were.
package backtest

import (
	"context"
	"errors"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// ErrTooFew is the error for a farm that has no year to spare.
var ErrTooFew error = words.Message("there are too few past years to plan without one of them. Enter at least two")

// Result is what a backtest has found.
type Result struct {
	// Years runs parallel to [domain.Farm.HistoryYears].
	Years []Year
	// Average is the plan made for the average year, judged in the real ones. It is nil if there is none.
	Average *domain.Plan
}

// Year is one year under the plan made from the others.
type Year struct {
	Profit domain.Optional // blank if there is no such plan
	// Failure says why there is none: a [*domain.NoPlanError] or [domain.ErrUncertified].
	Failure error
	// Broken is the farm's limits that the plan breaks once this year is counted.
	Broken []domain.Problem
}

// Mean returns the mean of the years' profits. It is blank unless each has one.
func (r *Result) Mean() domain.Optional {
	sum := 0.0
	for _, year := range r.Years {
		if !year.Profit.Set {
			return domain.Optional{}
		}
		sum += year.Profit.Value
	}
	return domain.Some(sum / float64(len(r.Years)))
}

// Wanted reports whether a workbook or a handout of this plan comes with a
// backtest. That of a very large cooperative would hold up the file for minutes.
func Wanted(f *domain.Farm, p *domain.Plan) bool {
	const mostMemberYears = 2000
	years := len(p.YearProfits)
	return p.Status == domain.Optimal && years > 1 && years*len(f.Members) <= mostMemberYears
}

// Run tests a request on a sound farm. Profits are at the request's γ. Progress,
// which may be nil, is told in words how far the work has come.
func Run(ctx context.Context, f *domain.Farm, r domain.Request, progress func(string)) (*Result, error) {
	years := f.HistoryYears()
	if len(years) < 2 {
		return nil, ErrTooFew
	}
	result := &Result{Years: make([]Year, len(years))}
	for y, name := range years {
		if progress != nil {
			progress(words.Say("{done} of {all}", words.With{"done": words.Whole(y + 1), "all": words.Whole(len(years))}))
		}
		// A level is on all the years together, so one year cannot break it.
		plan, err := transplant(ctx, without(f, name), r, f, domain.Request{Gamma: r.Gamma})
		switch {
		case err == nil:
			result.Years[y] = Year{Profit: domain.Some(plan.Years[min(y, len(plan.Years)-1)].Profit), Broken: plan.Broken}
		case planless(err):
			result.Years[y].Failure = err
		default:
			return nil, err
		}
	}
	var err error
	if result.Average, err = transplant(ctx, averaged(f), r, f, r); err != nil && !planless(err) {
		return nil, err
	}
	return result, nil
}

// transplant plans one farm, and judges that plan on another.
func transplant(ctx context.Context, from *domain.Farm, asked domain.Request, to *domain.Farm, judged domain.Request) (*domain.Plan, error) {
	plan, err := domain.Solve(ctx, from, asked)
	if err != nil {
		return nil, err
	}
	return domain.Evaluate(ctx, to, judged, plan.Planting(from))
}

func planless(err error) bool {
	return errors.As(err, new(*domain.NoPlanError)) || errors.Is(err, domain.ErrUncertified)
}
