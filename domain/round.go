package domain

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

const (
	// roundedTolerance forgives a rounded plan nothing but rounding.
	roundedTolerance = 1e-9
	// maxCombined is the most crops for which every mix of up and down is tried.
	maxCombined = 10
	// maxTraded is the most crops among which one plot is traded for another.
	maxTraded = 40
	maxSweeps = 6
	maxMoves  = 200
)

// Round returns a Feasible plan near p whose areas are whole multiples of plot,
// and whose activities are whole where they must be and else in round amounts.
// It tries each way to round up or down, and then moves single plots while that
// helps; it does not prove that no better one exists. If it finds none that
// keeps to all limits and levels, the error is a [*NoPlanError].
func Round(ctx context.Context, f *Farm, p *Plan, plot float64) (*Plan, error) {
	start := time.Now()
	t, err := compile(f, p.Request, p.Planting(f))
	if err != nil {
		return nil, err
	}
	if fault := outOfRange(plot, inputs.Positive); fault != "" {
		return nil, Problems{{Message: words.Say("The plot size: {problem}", words.With{"problem": words.Say(fault, words.With{"value": typed(plot)})})}}
	}
	r := &rounder{table: t, request: p.Request.Filled(), steps: t.steps(p, plot), areas: [][]float64{p.amounts()}, whole: slices.Clone(p.amounts()), margin: p.Margin}
	if r.flows, err = t.bestFlows(ctx, r.whole, r.request.Gamma.Value); err != nil {
		return nil, err
	}
	if t.cooperative() {
		r.areas = make([][]float64, len(p.Members))
		for m, own := range p.Members {
			r.areas[m] = own.amounts()
		}
	}
	groups := t.groups(r.areas)
	for sweep, moved := 0, true; moved && sweep < maxSweeps; sweep++ {
		moved = false
		for _, g := range groups {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			moved = r.improve(ctx, g, sweep == 0) || moved
		}
	}
	rounded, err := t.plan(ctx, r.request, r.areas, nil, roundedTolerance)
	if err != nil {
		return nil, err
	}
	if rounded.Status != Feasible {
		return nil, &NoPlanError{Causes: rounded.Broken, Message: words.Say(
			"No plan in plots of {plot} was found that keeps to every limit. The nearest fails here: {breach} Try a smaller plot.",
			words.With{"plot": words.Amount(plot, f.Units.Area), "breach": rounded.Broken[0].Message})}
	}
	rounded.Seconds = time.Since(start).Seconds()
	return rounded, ctx.Err()
}

// steps returns what each item is rounded to.
func (t *table) steps(p *Plan, plot float64) []float64 {
	const fineness = 20 // steps in a holder's usual amount of an activity, at the least
	steps := slices.Repeat([]float64{plot}, len(t.items))
	for k, a := range t.Activities {
		switch usual := cmp.Or(p.Activities[k]/float64(len(t.holders)), a.Max.Value, 1); {
		case a.Whole:
			steps[len(t.Crops)+k] = 1
		case a.Unit != t.Units.Area || a.Unit == "":
			steps[len(t.Crops)+k] = math.Pow(10, math.Floor(math.Log10(usual/fineness)))
		}
	}
	return steps
}

// rounder rounds one group at a time while the others stay as they are, so what
// one leaves unused of a shared limit is there for the next.
type rounder struct {
	*table
	request Request
	steps   []float64   // by item
	flows   [][]float64 // those of the exact plan, which serve any plan near it
	areas   [][]float64 // by holder
	whole   []float64
	margin  float64
}

// score ranks a candidate: first by how far it breaks limits, then by the
// optimized objective, then by the others.
type score struct {
	excess float64
	values []float64 // minimized
}

func (s score) beats(other score) bool {
	if other.values == nil {
		return true
	}
	if math.Abs(s.excess-other.excess) > roundedTolerance/100 {
		return s.excess < other.excess
	}
	for l, v := range s.values {
		if math.Abs(v-other.values[l]) > roundedTolerance*math.Abs(v) {
			return v < other.values[l]
		}
	}
	return false
}

// with returns the totals if a group planted these areas.
func (r *rounder) with(g group, now, then *Usage) (whole []float64, margin float64) {
	count := float64(len(g))
	whole = floats.AddScaledTo(make([]float64, len(r.whole)), r.whole, -count, now.amounts())
	floats.AddScaled(whole, count, then.amounts())
	return whole, r.margin + count*(then.Margin-now.Margin)
}

func (r *rounder) judge(g group, now *Usage, plots []float64) (Usage, score) {
	areas := make([]float64, len(plots))
	for j, n := range plots {
		areas[j] = tidy(n * r.steps[j])
	}
	r.addUp(areas)
	var s score
	note := func(b breach) {
		if b.excess > roundedTolerance {
			s.excess += b.excess
		}
	}
	u := r.usage(&r.holders[g[0]], areas)
	whole, margin := r.with(g, now, &u)
	for j, area := range whole {
		if area < r.steps[j]*roundedTolerance {
			whole[j] = 0
		}
	}
	outcome := r.outcome(whole, margin, r.flows, r.request.Gamma.Value)
	values := outcome.values
	r.ownBreaches(g[0], &u, note)
	if r.guaranteed() {
		r.net(g[0], &u, r.tariffAt(whole, outcome), note)
	}
	r.sharedBreaches(whole, values, r.request.Levels, note)
	for l := range values {
		values[l] *= r.objectives[l].Sense.sign()
	}
	s.values = append([]float64{values[r.objectiveIndex(r.request.Optimize)]}, values...)
	return u, s
}

// improve gives a group better whole plots, and reports whether it has changed.
func (r *rounder) improve(ctx context.Context, g group, first bool) bool {
	now := r.usage(&r.holders[g[0]], r.areas[g[0]])
	var best score
	var chosen Usage
	var plots []float64
	try := func(candidate []float64) bool {
		u, s := r.judge(g, &now, candidate)
		if !s.beats(best) {
			return false
		}
		best, chosen, plots = s, u, slices.Clone(candidate)
		return true
	}
	exact := floats.DivTo(make([]float64, len(r.steps)), now.amounts(), r.steps)
	for _, s := range r.sowings { // a growing crop follows its sowings
		exact[s.Crop] = 0
	}
	roundings(exact, try)
	for range maxMoves {
		var movable []int // what is planted, or anything if the member's own plan does not hold
		for j, n := range exact {
			if n > 0 || best.excess > 0 && (!first || !r.cooperative()) && !r.items[j].grows() {
				movable = append(movable, j)
			}
		}
		if !moves(slices.Clone(plots), movable, try) || ctx.Err() != nil {
			break
		}
	}
	r.whole, r.margin = r.with(g, &now, &chosen)
	for _, m := range g {
		r.areas[m] = slices.Clone(chosen.amounts())
	}
	return !slices.Equal(now.amounts(), chosen.amounts())
}

// roundings tries each way to round up or down or, if those are too many, all
// down and all to the nearest.
func roundings(exact []float64, try func([]float64) bool) {
	down, nearest := make([]float64, len(exact)), make([]float64, len(exact))
	var broken []int
	for j, n := range exact {
		if down[j], nearest[j] = math.Floor(tidy(n)), math.Round(n); down[j] != tidy(n) {
			broken = append(broken, j)
		}
	}
	try(down)
	try(nearest)
	if len(broken) > maxCombined {
		return
	}
	for mix := 1; mix < 1<<len(broken); mix++ {
		candidate := slices.Clone(down)
		for k, j := range broken {
			candidate[j] += float64(mix >> k & 1)
		}
		try(candidate)
	}
}

// moves tries one plot more or less of each crop and of each pair, and reports
// whether any was taken.
func moves(plots []float64, movable []int, try func([]float64) bool) (taken bool) {
	step := func(j int, then func()) {
		for _, change := range []float64{-1, 1} {
			if plots[j] += change; plots[j] >= 0 {
				then()
			}
			plots[j] -= change
		}
	}
	judge := func() { taken = try(plots) || taken }
	for k, j := range movable {
		step(j, func() {
			judge()
			if len(movable) <= maxTraded {
				for _, other := range movable[:k] {
					step(other, judge)
				}
			}
		})
	}
	return taken
}
