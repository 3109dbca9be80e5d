// Package plots turns an exact plan into one that can be followed: a few
// plantings, each a whole number of plots.
package plots

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
)

// A planting adds next to nothing if the plan loses no more than the share
// trifle without it. All such together may cost the share allowance.
const trifle, allowance = 0.005, 0.02

// leeway is the shares by which levels may give way, in turn.
var leeway = []float64{0.01, 0.05}

// draft is a plan, and the farm that forbids what has been dropped from it.
type draft struct {
	farm           *domain.Farm
	exact, rounded *domain.Plan
}

// Few returns a Feasible plan near best in whole multiples of plot. It drops the
// plantings that are smaller than a plot, unless rounding them is better, and then
// those that add next to nothing. After each drop it plans again, so that the
// others take up what was freed.
//
// Levels that pull against each other may leave no room for whole plots. They then
// give way a little, and the plan's Request has the new ones. The farm's own limits
// never do. Its errors are those of [domain.Round].
func Few(ctx context.Context, f *domain.Farm, best *domain.Plan, plot float64) (*domain.Plan, error) {
	plan, refusal := few(ctx, f, best, plot)
	if !errors.As(refusal, new(*domain.NoPlanError)) || len(best.Request.Levels) == 0 {
		return plan, refusal
	}
	for _, share := range leeway {
		loose := *best
		loose.Request = withLevels(f, best.Request, func(_ string, most float64) float64 { return most + share*math.Abs(most) })
		if plan, err := few(ctx, f, &loose, plot); err == nil {
			met := withLevels(f, best.Request, func(name string, most float64) float64 {
				if value := sign(f, name) * plan.Objectives[name]; value > most {
					return words.RoundUp(value, 4)
				}
				return most
			})
			return domain.Evaluate(ctx, f, met, plan.Planting(f))
		}
	}
	return nil, cmp.Or(ctx.Err(), refusal)
}

// sign turns an objective's value into one of which less is better, and back.
func sign(f *domain.Farm, name string) float64 {
	if objective.Of(f, name).Sense == domain.Maximize {
		return -1
	}
	return 1
}

// withLevels returns a request with each level changed. Change sees each as a ceiling.
func withLevels(f *domain.Farm, r domain.Request, change func(name string, most float64) float64) domain.Request {
	r = r.Filled()
	for name, level := range r.Levels {
		r.Levels[name] = sign(f, name) * change(name, sign(f, name)*level)
	}
	return r
}

func few(ctx context.Context, f *domain.Farm, best *domain.Plan, plot float64) (*domain.Plan, error) {
	plain, err := domain.Round(ctx, f, best, plot)
	if err != nil && !errors.As(err, new(*domain.NoPlanError)) {
		return nil, err
	}
	d := draft{f, best, plain}
	if next := replan(ctx, forbid(f, best, plot), best.Request).round(ctx, plot); next.rounded != nil && (plain == nil || near(f, next.rounded, plain, trifle)) {
		d = next
	}
	if next := d.thin(ctx).round(ctx, plot); next.rounded != nil &&
		(d.rounded == nil || Count(next.rounded) < Count(d.rounded) && near(f, next.rounded, d.rounded, allowance)) {
		d = next
	}
	if ctx.Err() != nil || d.rounded == nil {
		return nil, cmp.Or(ctx.Err(), err)
	}
	return domain.Evaluate(ctx, f, best.Request, d.rounded.Planting(f))
}

// Count returns how many plantings a plan has, each member's apart.
func Count(p *domain.Plan) (n int) {
	holders := p.Members
	if len(holders) == 0 {
		holders = []domain.Usage{p.Usage}
	}
	for _, own := range holders {
		areas := slices.Concat(own.Areas, own.Sown)
		for _, s := range p.Sowings {
			areas[s.Crop] = 0
		}
		for _, area := range areas {
			if area > 0 {
				n++
			}
		}
	}
	return n
}

// replan returns the draft for a farm. It has no plan if none was found, for whatever reason.
func replan(ctx context.Context, f *domain.Farm, r domain.Request) draft {
	plan, _ := domain.Solve(ctx, f, r)
	return draft{farm: f, exact: plan}
}

func (d draft) round(ctx context.Context, plot float64) draft {
	if d.exact != nil && d.rounded == nil {
		d.rounded, _ = domain.Round(ctx, d.farm, d.exact, plot)
	}
	return d
}

// thin drops the crops, and then the sowing dates, that add next to nothing, the smallest first.
func (d draft) thin(ctx context.Context) draft {
	first, order := d.exact, make([]int, len(d.farm.Crops))
	for j := range order {
		order[j] = j
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(first.Areas[i], first.Areas[j]) })
	try := func(f *domain.Farm) {
		// Rounding needs the other half of the allowance.
		if next := replan(ctx, f, first.Request); next.exact != nil && near(f, next.exact, d.exact, trifle) && near(f, next.exact, first, allowance/2) {
			d = next
		}
	}
	for _, j := range order {
		if d.exact.Areas[j] == 0 || ctx.Err() != nil {
			continue
		}
		f := forbid(d.farm, d.exact, math.SmallestNonzeroFloat64)
		f.Crops[j].MaxArea = domain.Some(0)
		try(f)
	}
	sown := slices.DeleteFunc(d.exact.Planting(d.farm).Sown, func(s domain.SownArea) bool { return s.Member != "" })
	slices.SortStableFunc(sown, func(a, b domain.SownArea) int { return cmp.Compare(a.Area, b.Area) })
	for _, s := range sown {
		f := forbid(d.farm, d.exact, math.SmallestNonzeroFloat64)
		g := &f.Crops[slices.IndexFunc(f.Crops, func(c domain.Crop) bool { return c.Name == s.Crop })].Growing
		if at := slices.Index(g.Sown, s.Sown); at >= 0 && len(g.Sown) > 1 && ctx.Err() == nil {
			g.Sown = slices.Delete(g.Sown, at, at+1)
			try(f)
		}
	}
	return d
}

// keepSowings leaves each growing crop the dates and the ways of watering of the sowings
// that are not small in a plan. A crop whose sowings are all small keeps its largest.
func keepSowings(f *domain.Farm, p *domain.Plan, small func(float64) bool) {
	if len(p.Sowings) == 0 {
		return
	}
	f.Years = f.HistoryYears() // fewer dates could bring in another year
	largest := make([]float64, len(f.Crops))
	for k, s := range p.Sowings {
		largest[s.Crop] = max(largest[s.Crop], p.Sown[k])
	}
	kept := map[int]bool{}
	for k, s := range p.Sowings {
		if area := p.Sown[k]; area == 0 || small(area) && area < largest[s.Crop] {
			continue
		}
		g := &f.Crops[s.Crop].Growing
		if !kept[s.Crop] {
			kept[s.Crop], g.Sown, g.Watering = true, nil, s.Watering
		}
		if g.Watering != s.Watering {
			g.Watering = domain.Either
		}
		if !slices.Contains(g.Sown, s.Sown) {
			g.Sown = append(g.Sown, s.Sown)
		}
	}
}

// forbid returns a farm that rules out each planting of which a plan has less
// than least, unless a minimum area calls for it.
func forbid(farm *domain.Farm, p *domain.Plan, least float64) *domain.Farm {
	const accuracy = 1e-6 // of the solver's areas
	f, none := farm.Clone(), domain.Some(0)
	small := func(area float64) bool { return area == 0 || area < least*(1-accuracy) }
	keepSowings(f, p, small)
	for j, crop := range f.Crops {
		if len(f.Members) == 0 && small(p.Areas[j]) && crop.MinArea.Value == 0 {
			f.Crops[j].MaxArea = none
		}
		for m := range f.Members {
			member := &f.Members[m]
			if own := member.Crops[crop.Name]; small(p.Members[m].Areas[j]) && own.MinArea.Value == 0 {
				if member.Crops == nil {
					member.Crops = map[string]domain.MemberCrop{}
				}
				own.MaxArea = none
				member.Crops[crop.Name] = own
			}
		}
	}
	return f
}

// near reports whether a plan falls short of another by at most a share, in its aim and in profit.
func near(f *domain.Farm, p, other *domain.Plan, share float64) bool {
	for _, name := range []string{p.Request.Optimize, domain.Profit} {
		if loss := sign(f, name) * (p.Objectives[name] - other.Objectives[name]); loss > share*math.Abs(other.Objectives[name]) {
			return false
		}
	}
	return true
}
