package domain_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

// forFarms runs a check on seeded farms, each with a request that can be met:
// its levels are the objectives of a mix of two plans.
func forFarms(t *testing.T, count uint64, check func(*domain.Farm, domain.Request, *domain.Plan)) {
	t.Helper()
	forEach(t, synthetic.Small, count, check)
}

// forWholeFarms is forFarms for those of format 2.
func forWholeFarms(t *testing.T, count uint64, check func(*domain.Farm, domain.Request, *domain.Plan)) {
	t.Helper()
	forEach(t, synthetic.Whole, count, check)
}

// forAllFarms is both, with fewer of format 2, which take longer.
func forAllFarms(t *testing.T, count uint64, check func(*domain.Farm, domain.Request, *domain.Plan)) {
	t.Helper()
	forFarms(t, count, check)
	forEach(t, func(seed uint64) *domain.Farm {
		f := synthetic.Whole(seed)
		f.Activities[0].Whole = false // slopes are those of a convex problem
		return f
	}, count/2, check)
}

func forEach(t *testing.T, farm func(uint64) *domain.Farm, count uint64, check func(*domain.Farm, domain.Request, *domain.Plan)) {
	t.Helper()
	for seed := range count {
		f, random := farm(seed), rand.New(rand.NewPCG(seed, 2))
		goals := f.Objectives()
		r := domain.Request{Gamma: some(0.1 + 0.8*random.Float64())}.Filled()
		rich := solve(t, f, r)
		idle := solve(t, f, domain.Request{Gamma: r.Gamma, Optimize: domain.Labor})
		r.Optimize = goals[random.IntN(len(goals))].Name
		share := 0.2 + 0.7*random.Float64()
		for _, g := range goals {
			if g.Name != r.Optimize && random.IntN(3) > 0 {
				r.Levels[g.Name] = share*rich.Objectives[g.Name] + (1-share)*idle.Objectives[g.Name] - 0.01*sign(g)
			}
		}
		if check(f, r, solve(t, f, r)); t.Failed() {
			t.Fatalf("seed %d, request %+v", seed, r)
		}
	}
}

// gain returns by how much plan q betters plan p in p's optimized objective.
func gain(f *domain.Farm, p, q *domain.Plan) float64 {
	for _, g := range f.Objectives() {
		if g.Name == p.Request.Optimize {
			return sign(g) * (q.Objectives[g.Name] - p.Objectives[g.Name])
		}
	}
	return math.NaN()
}

func noise(p *domain.Plan) float64 { return 1e-8 * (1 + math.Abs(p.Objectives[p.Request.Optimize])) }

func TestPlansAreNotDominated(t *testing.T) {
	forAllFarms(t, 40, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		for _, g := range f.Objectives() {
			held := domain.Request{Gamma: r.Gamma, Optimize: g.Name, Levels: p.Objectives}.Filled()
			delete(held.Levels, g.Name)
			// The levels are kept to 1e-8, and on a curve that buys its square root.
			own := p.Objectives[g.Name]
			near(t, g.Name+" with the others held", solve(t, f, held).Objectives[g.Name], own, 1e-3*(1+math.Abs(own)))
		}
	})
}

// The optimum is concave in each level, so a slope lies between the differences.
func TestEasingALevelHelpsByItsTradeoff(t *testing.T) {
	forAllFarms(t, 60, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		for _, g := range f.Objectives() {
			if _, ok := r.Levels[g.Name]; !ok {
				continue
			}
			const step = 1e-3
			eased, tightened := r.Filled(), r.Filled()
			eased.Levels[g.Name] -= step * sign(g)
			tightened.Levels[g.Name] += step * sign(g)
			up, down := gain(f, p, solve(t, f, eased)), -gain(f, p, solve(t, f, tightened))
			if slope := step * math.Abs(p.Tradeoffs[g.Name]); up < -noise(p) || slope < up-noise(p) || slope > down+noise(p) {
				t.Errorf("%s: easing gains %g and tightening loses %g, but the trade-off gives %g", g.Name, up, down, slope)
			}
		}
	})
}

func TestLowerGammaHelpsByItsSlope(t *testing.T) {
	forAllFarms(t, 60, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		const step = 1e-5
		at := func(change float64) *domain.Plan {
			moved := r.Filled()
			moved.Gamma.Value += change
			return solve(t, f, moved)
		}
		if far := gain(f, p, at(-0.09)); far < -noise(p) {
			t.Errorf("a lower γ loses %g", -far)
		}
		difference := (at(step).Objectives[r.Optimize] - at(-step).Objectives[r.Optimize]) / (2 * step)
		near(t, "the slope in γ", p.GammaSlope, difference, 1e-3*math.Abs(difference)+noise(p)/step/100)
	})
}

// inOtherUnits converts a farm to square meters, a smaller coin, minutes and liters.
func inOtherUnits(f *domain.Farm, r domain.Request) (*domain.Farm, domain.Request, float64) {
	const area, money, labor, water = 1e4, 2.7e5, 60, 3785.41
	f, r = f.Clone(), r.Filled()
	each := func(factor float64, numbers ...*domain.Optional) {
		for _, n := range numbers {
			n.Value *= factor
		}
	}
	all := func(factor float64, tables ...byName) {
		for _, table := range tables {
			for key := range table {
				table[key] *= factor
			}
		}
	}
	objectives := func(per float64, tables ...byName) {
		for _, table := range tables {
			for key := range table {
				table[key] *= max(1, byName{domain.Profit: money, domain.BadYearProfit: money, domain.Labor: labor}[key]) / per
			}
		}
	}
	objectives(1, r.Levels)
	for i := range f.Land {
		each(area, &f.Land[i].Area)
	}
	for i := range f.Labor {
		each(labor, &f.Labor[i].Available, &f.Labor[i].HireMax)
		each(money/labor, &f.Labor[i].HireWage)
	}
	for i := range f.Supplies {
		s := &f.Supplies[i]
		each(water, &s.Amount.Mean, &s.Amount.SD, &s.Amount.Min, &s.Amount.Mode, &s.Amount.Max)
		for k := range s.Amount.Values {
			s.Amount.Values[k] *= water
		}
		s.Below.Spread, s.Above.Spread = water*s.Below.Spread, water*s.Above.Spread
		objectives(water, s.Overuse, s.Underuse)
	}
	for j := range f.Crops {
		c := &f.Crops[j]
		each(money/area, &c.Profit)
		each(area, &c.MinArea, &c.MaxArea)
		all(money/area, c.History)
		all(labor/area, c.Labor)
		all(water/area, c.Supplies)
		all(1/area, c.Limits, c.Goals)
	}
	for m := range f.Members {
		member := &f.Members[m]
		all(area, member.Land)
		each(labor, &member.LaborEach)
		each(money, &member.MinProfit)
		for name, own := range member.Crops {
			each(money/area, &own.Profit)
			member.Crops[name] = own
		}
	}
	return f, r, area
}

func TestUnitsDoNotMatter(t *testing.T) {
	forFarms(t, 100, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		other, request, factor := inOtherUnits(f, r)
		for j, area := range solve(t, other, request).Areas {
			if near(t, f.Crops[j].Name, area/factor, p.Areas[j], 1e-6); (area == 0) != (p.Areas[j] == 0) {
				t.Errorf("%s has %g in one set of units and %g in the other", f.Crops[j].Name, p.Areas[j], area)
			}
		}
	})
}

func TestEvaluateAgreesWithSolve(t *testing.T) {
	forFarms(t, 30, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		again, err := domain.Evaluate(t.Context(), f, r, p.Planting(f))
		if err != nil || again.Status != domain.Feasible {
			t.Fatalf("got %+v, %v", again, err)
		}
		for name, value := range p.Objectives {
			near(t, name, again.Objectives[name], value, 0)
		}
	})
}
