package domain

import (
	"cmp"
	"context"
	"errors"
	"math"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

// Curve says which Pareto curve to trace.
type Curve struct {
	Vary string // the objective whose level is varied
	// Points is how many evenly spaced levels to solve, from 2 to 1000. With 0,
	// levels are added until straight lines between the points are within 0.1%
	// of the curve's height or, with whole units, a 64th of its width apart.
	Points int
	// Progress, if set, gets the points so far, in order, each time that one
	// arrives. Calls do not overlap, and each has a slice of its own.
	Progress func(points []*Plan)
}

const (
	maxPoints = 1000
	// curveAccuracy is the share of its height by which a curve may be missed.
	curveAccuracy = 1e-3
	// steppedPoints is how finely a curve with whole units is traced.
	steppedPoints = 64
	// sameValue is the relative difference below which two ends are one point.
	sameValue = 1e-9
)

// Frontier returns the request's optimal plans as the level of one objective
// runs from its own best value to its value where the optimized objective is
// best, in rising order of that objective. The request's other levels hold
// throughout. Its errors are those of [Solve].
func Frontier(ctx context.Context, f *Farm, r Request, c Curve) ([]*Plan, error) {
	r = r.Filled()
	r.Levels[c.Vary] = 0 // has its name checked
	t, err := compile(f, r, Planting{})
	if err != nil {
		return nil, err
	}
	delete(r.Levels, c.Vary)
	if c.Vary == r.Optimize {
		return nil, Problems{{Place: Place{InRequest, 0, "optimize", ""}, Message: words.Say(
			"A curve needs two objectives, and {objective} is the one that is optimized. Vary another.", words.With{"objective": spoken(c.Vary)})}}
	}
	if c.Points != 0 && (c.Points < 2 || c.Points > maxPoints) {
		return nil, Problems{{Message: words.Say("A curve has from 2 to {most} points. Ask for a number in that range.", words.With{"most": words.Whole(maxPoints)})}}
	}
	tr := &tracer{model: newModel(t), Curve: c, base: r}
	levels, err := tr.ends(ctx)
	for ; err == nil && len(levels) > 0; levels = tr.refinements() {
		err = inParallel(ctx, len(levels), func(ctx context.Context, i int) error { return tr.solveAt(ctx, levels[i]) })
	}
	if err != nil {
		return nil, err
	}
	return tr.points, nil
}

func inParallel(ctx context.Context, n int, do func(context.Context, int) error) error {
	tasks, ctx := errgroup.WithContext(ctx)
	tasks.SetLimit(runtime.GOMAXPROCS(0))
	for i := range n {
		tasks.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			return do(ctx, i)
		})
	}
	return tasks.Wait()
}

// tracer gathers the points of a curve.
type tracer struct {
	*model
	Curve
	base   Request // without the varied level
	lock   sync.Mutex
	points []*Plan
}

func (t *tracer) level(p *Plan) float64  { return p.Request.Levels[t.Vary] }
func (t *tracer) height(p *Plan) float64 { return p.Objectives[t.base.Optimize] }

func (t *tracer) add(p *Plan) {
	t.lock.Lock()
	defer t.lock.Unlock()
	t.points = append(t.points, p)
	slices.SortStableFunc(t.points, func(a, b *Plan) int { return cmp.Compare(t.level(a), t.level(b)) })
	if t.Progress != nil {
		t.Progress(slices.Clone(t.points))
	}
}

func (t *tracer) solveAt(ctx context.Context, level float64) error {
	r := t.base.Filled()
	r.Levels[t.Vary] = level
	p, err := t.solve(ctx, r, t.Vary)
	if errors.Is(err, ErrUncertified) && t.Points == 0 { // a level right on a kink is the hardest, and one beside it serves as well
		r.Levels[t.Vary] += nudge * math.Abs(level) * t.objectives[t.objectiveIndex(t.Vary)].Sense.sign()
		p, err = t.solve(ctx, r, t.Vary)
	}
	if err == nil {
		t.add(p)
	}
	return err
}

// ends adds the point where the optimized objective is best, and returns the
// first levels to solve.
func (t *tracer) ends(ctx context.Context) (levels []float64, err error) {
	top, err := t.solve(ctx, t.base.Filled(), t.Vary)
	if err != nil {
		return nil, err
	}
	from := top.Objectives[t.Vary]
	top.Request.Levels[t.Vary], top.Tradeoffs[t.Vary] = from, 0
	t.add(top)

	swapped := t.base.Filled()
	swapped.Optimize = t.Vary
	other, err := t.solve(ctx, swapped)
	if err != nil {
		return nil, err
	}
	to := other.Objectives[t.Vary]
	if t.Points == 0 && math.Abs(to-from) > sameValue*t.gross(t.objectiveIndex(t.Vary), top.amounts()) {
		return []float64{to, (from + to) / 2}, nil
	}
	for k := range t.Points - 1 {
		levels = append(levels, to+(from-to)*float64(k)/float64(t.Points-1))
	}
	return levels, nil
}

// refinements returns a level for each stretch that may still be too far from a
// straight line. The curve is convex or concave, so it lies between the chord and
// the two tangents. Where those cross it is farthest, and any kink is found.
func (t *tracer) refinements() (levels []float64) {
	const inset = 0.02 // of a stretch: a new level keeps this far from its ends
	if t.Points > 0 || len(t.points) >= maxPoints {
		return nil
	}
	// With whole units the curve has steps, which no tangent foretells, so it is only halved.
	finest, stepped := sameValue, slices.ContainsFunc(t.Variables, func(v solver.Variable) bool { return v.Whole })
	if stepped {
		finest = 1.5 / steppedPoints
	}
	first, last := t.points[0], t.points[len(t.points)-1]
	allowed := max(0.9*curveAccuracy*math.Abs(t.height(last)-t.height(first)), 100*sameValue*math.Abs(t.height(last)))
	for i, right := range t.points[1:] {
		left := t.points[i]
		width := t.level(right) - t.level(left)
		if width <= finest*(t.level(last)-t.level(first)) {
			continue
		}
		if stepped {
			if math.Abs(t.height(right)-t.height(left)) > allowed {
				levels = append(levels, t.level(left)+width/2)
			}
			continue
		}
		chord := (t.height(right) - t.height(left)) / width
		leaves, arrives := math.Abs(left.Tradeoffs[t.Vary]-chord), math.Abs(right.Tradeoffs[t.Vary]-chord)
		if crossing := arrives / (leaves + arrives); leaves*crossing*width > allowed {
			levels = append(levels, t.level(left)+width*min(max(crossing, inset), 1-inset))
		}
	}
	return levels
}

// Range is an objective's best and worst value in the payoff table.
type Range struct{ Best, Worst float64 }

// Payoff optimizes each objective with no level on any, and returns the range
// that each takes over those plans. Its errors are those of [Solve].
func Payoff(ctx context.Context, f *Farm, gamma float64) (map[string]Range, error) {
	t, err := compile(f, Request{Gamma: Some(gamma)}, Planting{})
	if err != nil {
		return nil, err
	}
	ranges, _, err := newModel(t).payoff(ctx, gamma)
	return ranges, err
}

// payoff is [Payoff], with each objective's own best plan.
func (m *model) payoff(ctx context.Context, gamma float64) (map[string]Range, []*Plan, error) {
	t, plans := m.table, make([]*Plan, len(m.objectives))
	err := inParallel(ctx, len(plans), func(ctx context.Context, l int) (err error) {
		plans[l], err = m.solve(ctx, Request{Gamma: Some(gamma), Optimize: t.objectives[l].Name}.Filled())
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	ranges := make(map[string]Range, len(plans))
	for l, goal := range t.objectives {
		own := plans[l].Objectives[goal.Name]
		r := Range{own, own}
		for _, p := range plans {
			if v := p.Objectives[goal.Name]; goal.Sense.sign()*(v-r.Worst) > 0 {
				r.Worst = v
			}
		}
		ranges[goal.Name] = r
	}
	return ranges, plans, nil
}
