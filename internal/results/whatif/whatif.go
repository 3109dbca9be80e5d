// Package whatif finds what easing each input that holds a plan back would
// gain. Every figure comes from making the change and solving again, since a
// plan's slopes may hold for only a small part of a step.
package whatif

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"

	"github.com/tanim-planner/tanim/domain"
)

// Change adds an amount to some inputs of one kind. In a cooperative, what each
// member has apart changes for every member.
type Change struct {
	Places []domain.Place
	By     float64
}

// Trial is a change that was tried, and what came of it.
type Trial struct {
	Change
	// Along is what must change as well, or nothing is gained.
	Along []Change
	// Gain is the change in the optimized objective, in its own sense.
	Gain float64
}

// WhatIf is a step that suits the farm, and the most that there is to gain.
type WhatIf struct {
	Trial
	// Furthest is where the gain ends, if Ends is set, and else the most that was tried.
	Furthest Trial
	Ends     bool
}

// Reasons says why a plan is as it is.
type Reasons struct {
	*domain.Reasons
	WhatIfs []WhatIf // with the most at stake first
	Untried int      // the lesser holds of a large farm, which would take too long
}

const (
	// farthest is how many times its size an input is eased, to see what is at stake.
	farthest = 10
	// nearlyAll is the share of a gain past which the rest is not worth going for.
	nearlyAll = 0.995
	// noise is ten times the relative accuracy to which plans are checked, and
	// trifle the share of an objective that is not worth a sentence.
	noise, trifle = 1e-6, 1e-3
	// budget is the holds tried × members × crops, which keeps the work to seconds.
	budget, fewestTried, mostTried = 20_000, 3, 60
	// termSize is about how many crops take as long as one year's supply or product.
	termSize = 5
	// guaranteeSolves is about how many solves a plan under a guarantee takes.
	guaranteeSolves = 15
)

// Find returns the reasons for an optimal plan of f.
func Find(ctx context.Context, f *domain.Farm, p *domain.Plan) (*Reasons, error) {
	slopes, err := domain.Explain(ctx, f, p)
	if err != nil {
		return nil, err
	}
	levers := leversOf(f, p, slopes.Holds)
	slices.SortStableFunc(levers, func(a, b lever) int { return cmp.Compare(b.worth*b.reach, a.worth*a.reach) })
	size := max(len(f.Members), 1) * (len(f.Crops) + len(f.Activities) + len(p.Sowings))
	if len(p.YearProfits) > 0 && inputs.FormatOf(f) > 1 {
		size += len(p.YearProfits) * (len(f.Supplies) + len(f.Products)) * termSize
	}
	if f.Guarantee.Set {
		size *= guaranteeSolves
	}
	tried := min(max(budget/size, fewestTried), mostTried, len(levers))
	r := &Reasons{Reasons: slopes, Untried: len(levers) - tried}
	for _, l := range levers[:tried] {
		switch w, err := l.explore(ctx); {
		case err == nil:
			r.WhatIfs = append(r.WhatIfs, w)
		case ctx.Err() != nil:
			return nil, ctx.Err()
		}
	}
	slices.SortStableFunc(r.WhatIfs, func(a, b WhatIf) int { return cmp.Compare(math.Abs(b.Furthest.Gain), math.Abs(a.Furthest.Gain)) })
	return r, nil
}

const errNoGain words.Message = "there is nothing to gain"

// explore tries a lever far out, where its gain ends, and at a round step.
func (l lever) explore(ctx context.Context) (w WhatIf, err error) {
	if w.Furthest, err = l.peak(ctx); err != nil {
		return w, err
	}
	least := noise
	if in := l.places[0].Section; in == domain.InSupplies || in == domain.InStores { // more is always worth something, if only in a year that never comes
		least = trifle
	}
	stake := l.gain(w.Furthest)
	if stake <= least*math.Abs(l.plan.Objectives[l.plan.Request.Optimize]) {
		return w, errNoGain
	}
	// The gain is concave, so each secant from the left stays short of its end.
	const maxSecants = 8
	var last Trial
	for at, n := stake/l.worth, 0; n < maxSecants; n++ {
		if at = l.round(at); !(at < math.Abs(w.Furthest.By)) {
			break
		}
		next, err := l.try(ctx, at)
		if err != nil {
			return w, err
		}
		if l.gain(next) >= nearlyAll*stake {
			w.Furthest, w.Ends = next, true
			break
		}
		slope := (l.gain(next) - l.gain(last)) / (at - math.Abs(last.By))
		if !(slope > 0) {
			break
		}
		last, at = next, at+(stake-l.gain(next))/slope
	}
	w.Trial = w.Furthest
	if step := l.round(math.Pow(10, math.Floor(math.Log10(l.size/4)))); step < math.Abs(w.Furthest.By) {
		// With whole units, a small step may gain nothing.
		if w.Trial, err = l.try(ctx, step); l.gain(w.Trial) <= noise*stake {
			w.Trial = w.Furthest
		}
	}
	return w, err
}

// peak tries the lever as far as it goes, or as far as more of a supply gains
// more than its leftovers cost.
func (l lever) peak(ctx context.Context) (Trial, error) {
	best, err := l.try(ctx, l.reach)
	if at := l.places[0]; at.Section != domain.InSupplies || len(l.farm.Supplies[at.Row].Underuse) == 0 {
		return best, err
	}
	for by := l.reach / 2; err == nil && by > trifle*l.size; by /= 2 {
		var nearer Trial
		if nearer, err = l.try(ctx, words.RoundUp(by, 2)); l.gain(nearer) < l.gain(best) {
			break
		}
		best = nearer
	}
	return best, err
}

// gain is positive where the objective is bettered.
func (l lever) gain(t Trial) float64 {
	if objective.Of(l.farm, l.plan.Request.Optimize).Sense == domain.Minimize {
		return -t.Gain
	}
	return t.Gain
}

// try eases the lever by an amount. What must give way with it is first eased
// by plenty, to learn how much of that is used.
func (l lever) try(ctx context.Context, by float64) (Trial, error) {
	t := Trial{Change: Change{l.places, l.direction * by}}
	for _, place := range l.along {
		t.Along = append(t.Along, Change{[]domain.Place{place}, 2 * farthest * max(1, by/l.size) * l.magnitude(place)})
	}
	plan, err := l.solve(ctx, t)
	if err == nil && len(t.Along) > 0 {
		for i, along := range t.Along {
			t.Along[i].By = words.RoundUp(l.lack(plan, along.Places[0]), 2)
		}
		t.Along = slices.DeleteFunc(t.Along, func(c Change) bool { return c.By <= 0 })
		plan, err = l.solve(ctx, t)
	}
	if err == nil {
		t.Gain = plan.Objectives[plan.Request.Optimize] - l.plan.Objectives[plan.Request.Optimize]
	}
	return t, err
}

func (l lever) solve(ctx context.Context, t Trial) (*domain.Plan, error) {
	f := *l.farm
	f.Log = nil
	eased := f.Clone()
	eased.Request = l.plan.Request.Filled()
	for _, change := range append([]Change{t.Change}, t.Along...) {
		for _, place := range change.Places {
			add(eased, place, change.By)
		}
	}
	return domain.Solve(ctx, eased, eased.Request)
}
