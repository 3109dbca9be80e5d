package domain

import (
	"context"
	"errors"
)

var errPending = errors.New("the solver has not landed yet")

type prices struct{}

// Fingerprint identifies the data that plans depend on. Labels, the order of
// rows, the request, the current plan and the log do not enter it; names do.
func (f *Farm) Fingerprint() string { return "" }

// Problems returns all that keeps the farm, with its own request, from being planned.
func (f *Farm) Problems() Problems { return nil }

// Solve returns the Pareto-optimal plan for the request. Its error is
// Problems, *NoPlanError, ErrUncertified or the context's.
func Solve(ctx context.Context, f *Farm, r Request) (*Plan, error) { return nil, errPending }

// Evaluate judges a planting. For a cooperative given only totals, it shares
// them among the members so that no limit is broken, if that can be done.
func Evaluate(ctx context.Context, f *Farm, r Request, p Planting) (*Plan, error) {
	return nil, errPending
}

// Curve says which Pareto curve to trace.
type Curve struct {
	Vary   string // the objective whose level is varied
	Points int    // evenly spaced; 0 refines the curve to 0.1% of its height
	// Progress, if set, gets the points so far, in order, each time one arrives. Calls do not overlap.
	Progress func(points []*Plan)
}

// Frontier returns plans in rising order of the varied objective.
func Frontier(ctx context.Context, f *Farm, r Request, c Curve) ([]*Plan, error) {
	return nil, errPending
}

// Range is an objective's best and worst value in the payoff table.
type Range struct{ Best, Worst float64 }

// Payoff optimises each objective alone, and returns each one's range.
func Payoff(ctx context.Context, f *Farm, gamma float64) (map[string]Range, error) {
	return nil, errPending
}

// Round returns a Feasible plan near p whose areas are multiples of plot, or a *NoPlanError.
func Round(ctx context.Context, f *Farm, p *Plan, plot float64) (*Plan, error) {
	return nil, errPending
}

// Reasons says why a plan is as it is.
type Reasons struct {
	Holds   []Hold    // what holds the plan back
	LeftOut []LeftOut // the crops with no area
}

// Hold is an input that holds a plan back.
type Hold struct {
	// Place is one of {InLand, i, "area"}, {InLabor, i, "available"}, {InLabor, i, "hire_max"},
	// {InSupplies, i, "amount"}, {InLimits, i, "min" or "max"}, {InCrops, j, "min_area" or "max_area"},
	// {InRequest, 0, "levels", objective} and {InMembers, m, "min_profit"}. For a
	// cooperative's land and labor, Worth is the mean over the members.
	Place Place
	// Worth is the gain (> 0) in the optimised objective per unit that the input
	// is eased: a maximum or an amount raised, or a minimum lowered. For a supply
	// whose leftovers cost more than its shortage it is negative.
	Worth float64
}

// LeftOut is a crop that is not planted.
type LeftOut struct {
	Crop int
	// Extra is how much more one unit of area would have to earn for the crop
	// to be planted: 0 if it ties with what is planted, +Inf if no profit would do.
	Extra float64
}

// Explain returns the reasons for an Optimal plan that Solve made for f.
func Explain(ctx context.Context, f *Farm, p *Plan) (*Reasons, error) { return nil, errPending }

// WithGuarantee returns a copy of a cooperative in which each member's
// MinProfit is perArea × its Holding.
func (f *Farm) WithGuarantee(perArea float64) *Farm { return f }

// BestGuarantee returns the largest profit per unit of area that every member
// can be guaranteed under the request, whatever their MinProfit is now.
func BestGuarantee(ctx context.Context, f *Farm, r Request) (float64, error) { return 0, errPending }
