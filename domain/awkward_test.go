package domain_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

func TestAwkwardFarms(t *testing.T) {
	type farm = domain.Farm
	for _, c := range []struct {
		name   string
		change func(*farm)
		profit float64
		areas  []float64
	}{
		{"as it is", func(*farm) {}, 40, []float64{0.5, 0.5}},
		{"zero land", func(f *farm) { f.Land[0].Area = some(0) }, 0, []float64{0, 0}},
		{"zero labor", func(f *farm) { f.Labor[0].Available = some(0) }, 0, []float64{0, 0}},
		{"no labor rows", func(f *farm) { f.Labor, f.Crops[0].Labor, f.Crops[1].Labor = nil, nil, nil }, 50, []float64{0, 1}},
		{"no land rows", func(f *farm) { f.Land, f.Crops[0].Land, f.Crops[1].Land = nil, nil, nil }, 60, []float64{2, 0}},
		{"land of a billion", func(f *farm) { f.Land[0].Area = some(1e9) }, 60, []float64{2, 0}},
		{"only losses", func(f *farm) { f.Crops[0].Profit, f.Crops[1].Profit = some(-1), some(-2) }, 0, []float64{0, 0}},
		{"no profit either way", func(f *farm) { f.Crops[0].Profit, f.Crops[1].Profit = some(0), some(0) }, 0, []float64{0, 0}},
		{"a loss that must be planted", func(f *farm) { f.Crops[0].Profit, f.Crops[0].MinArea = some(-10), some(0.8) }, 2, []float64{0.8, 0.2}},
		{"a minimum that takes all", func(f *farm) { f.Crops[0].MinArea = some(1) }, 30, []float64{1, 0}},
		{"a fixed area", func(f *farm) { f.Crops[1].MinArea, f.Crops[1].MaxArea = some(0.25), some(0.25) }, 35, []float64{0.75, 0.25}},
		{"a labor level of 0", func(f *farm) { f.Request.Levels = byName{"labor": 0} }, 0, []float64{0, 0}},
		{"a profit level of 0", func(f *farm) { f.Request = domain.Request{Optimize: "labor", Levels: byName{"profit": 0}} }, 0, []float64{0, 0}},
		{"profit at its best", func(f *farm) { f.Request = domain.Request{Optimize: "labor", Levels: byName{"profit": 40}} }, 40, []float64{0.5, 0.5}},
		{"equal profits tie on labor", func(f *farm) { f.Crops[1].Profit = some(30) }, 30, []float64{1, 0}},
		{"min equals max", func(f *farm) {
			f.Limits = []domain.Limit{{Name: "Rotation", Min: some(0), Max: some(0)}}
			f.Crops[0].Limits, f.Crops[1].Limits = byName{"Rotation": 1}, byName{"Rotation": -3}
		}, 35, []float64{0.75, 0.25}},
		{"twins share", func(f *farm) {
			f.Crops = append(f.Crops, f.Crops[0])
			f.Crops[2].Name = "Twin"
		}, 40, []float64{0.25, 0.5, 0.25}},
		{"hiring pays", func(f *farm) { f.Labor[0].HireWage = some(0.1) }, 45, []float64{0, 1}},
		{"hiring is limited", func(f *farm) { f.Labor[0].HireWage, f.Labor[0].HireMax = some(0.1), some(20) }, 42, []float64{0.3, 0.7}},
		{"hiring is free", func(f *farm) { f.Labor[0].HireWage = some(0) }, 50, []float64{0, 1}},
		{"all labor is hired", func(f *farm) { f.Labor[0].Available, f.Labor[0].HireWage = some(0), some(0.3) }, 15, []float64{1, 0}},
		{"sd 0", func(f *farm) { addWater(f, normal(120, 0), byName{"profit": 1}) }, 34, []float64{0.8, 0.2}},
		{"sd next to 0", func(f *farm) { addWater(f, normal(120, 1e-11), byName{"profit": 1}) }, 34, []float64{0.8, 0.2}},
		{"no water at all", func(f *farm) { addWater(f, normal(0, 0), byName{"profit": 1}) }, 0, []float64{0, 0}},
		{"water without end", func(f *farm) { addWater(f, normal(1e9, 1e7), byName{"profit": 1}) }, 40, []float64{0.5, 0.5}},
		{"water without a cost", func(f *farm) { addWater(f, normal(1, 1), nil) }, 40, []float64{0.5, 0.5}},
		{"a ruinous shortage", func(f *farm) { addWater(f, normal(120, 0), byName{"profit": 1e6}) }, 34, []float64{0.8, 0.2}},
		{"only water limits", func(f *farm) {
			f.Land[0].Area, f.Labor[0].Available = some(1e9), some(1e12)
			addWater(f, normal(120, 0), byName{"profit": 1})
		}, 36, []float64{1.2, 0}},
		// Swapping rice for onion earns 0.2 a unit of water, which pays until F(use) = 0.2.
		{"uniform water", func(f *farm) {
			addWater(f, domain.Amount{Family: domain.Uniform, Min: some(100), Max: some(200)}, byName{"profit": 1})
		}, 32, []float64{0.8, 0.2}},
		{"a record of years", func(f *farm) {
			addWater(f, domain.Amount{Family: domain.Discrete, Values: []float64{110, 130, 300}, Probabilities: []float64{0.1, 0.2, 0.7}}, byName{"profit": 1})
		}, 34, []float64{0.7, 0.3}},
		{"a tie along a record's piece", func(f *farm) {
			addWater(f, domain.Amount{Family: domain.Discrete, Values: []float64{110, 300}, Probabilities: []float64{0.2, 0.8}}, byName{"profit": 1})
		}, 32, []float64{0.9, 0.1}},
		{"every year is bad", func(f *farm) {
			f.BadYearShare, f.Request.Optimize = some(1), domain.BadYearProfit
			f.Crops[1].History = byName{"A": 0, "B": 100}
		}, 40, []float64{0.5, 0.5}},
		{"the worst year alone", func(f *farm) {
			f.BadYearShare, f.Request.Optimize = some(0.01), domain.BadYearProfit
			f.Crops[1].History = byName{"A": 0, "B": 100}
		}, 30, []float64{1, 0}},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := twoCrops()
			c.change(f)
			p := solve(t, f, f.Request)
			near(t, "profit", p.Objectives[domain.Profit], c.profit, 1e-7)
			wantAreas(t, p.Areas, c.areas...)
		})
	}
}

// At its best, a curved objective leaves one point and has no finite multiplier.
func TestLevelAtItsBest(t *testing.T) {
	for seed := range uint64(12) {
		f := synthetic.Small(seed)
		for _, goal := range f.Objectives()[1:] {
			for _, pair := range [][2]string{{domain.Profit, goal.Name}, {goal.Name, domain.Profit}} {
				best := solve(t, f, domain.Request{Optimize: pair[0]}).Objectives[pair[0]]
				p := solve(t, f, domain.Request{Optimize: pair[1], Levels: byName{pair[0]: best}})
				near(t, pair[0], p.Objectives[pair[0]], best, 1e-7*(1+math.Abs(best)))
			}
		}
	}
}

func TestSlopeInGammaIsInfiniteOnACurvedShape(t *testing.T) {
	f := example(t, "philippines")
	f.Supplies[0].Above.Exponent = some(2)
	p := solve(t, f, f.Request)
	if !math.IsInf(p.GammaSlope, -1) || p.Step(f).GammaSlope.Set {
		t.Errorf("the slope is %v, want −Inf and a blank in the log", p.GammaSlope)
	}
}

// With 50 h, rice fills the land. An hour less costs 0.6, and one more earns 0.2.
func TestTradeoffAtAKinkIsOnTheEasierSide(t *testing.T) {
	for level, want := range map[float64]float64{0: 0.6, 50: 0.2, 100: 0} {
		p := solve(t, twoCrops(), domain.Request{Levels: byName{domain.Labor: level}})
		near(t, "the trade-off", p.Tradeoffs[domain.Labor], want, 1e-7)
	}
}

func TestCancelledSolve(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := domain.Solve(ctx, twoCrops(), domain.Request{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}

func TestLongestRecord(t *testing.T) {
	values := make([]float64, 10_000)
	for i := range values {
		values[i] = 100 + float64(i+1)/100
	}
	f := twoCrops()
	addWater(f, domain.Amount{Family: domain.Discrete, Values: values}, byName{"profit": 0.9})
	// Onion pays while 0.9 F(use) < 0.2, which is up to the 2,223rd value.
	near(t, "use", solve(t, f, f.Request).Draw[0], values[2222], 1e-7)
}

func TestSolveLeavesTheFarmAlone(t *testing.T) {
	f := example(t, "monthly")
	before := f.Fingerprint()
	p := solve(t, f, f.Request)
	p.Request.Levels[domain.Labor], p.Available[0] = 0, 0
	if f.Fingerprint() != before || f.Request.Levels[domain.Labor] == 0 || slices.Max(p.Hired) == 0 {
		t.Error("the farm changed, or the example hires nobody")
	}
}

// A slider's end is such a level. Each plan is checked within Solve, and here against the plan that has no level.
func TestLevelAHairFromItsBest(t *testing.T) {
	farms := []*domain.Farm{synthetic.Small(122), synthetic.Small(125), synthetic.Whole(3), synthetic.Growing(1, 6, 2, 0), synthetic.Growing(2, 5, 2, 4)}
	for _, f := range farms {
		for _, held := range f.Objectives() {
			best := solve(t, f, domain.Request{Optimize: held.Name})
			for _, other := range f.Objectives() {
				for _, hair := range []float64{0, 1e-9, 3e-8, 1e-6} {
					if other == held {
						continue
					}
					level := best.Objectives[held.Name] - sign(held)*hair*math.Abs(best.Objectives[held.Name])
					got, known := solve(t, f, domain.Request{Optimize: other.Name, Levels: byName{held.Name: level}}).Objectives[other.Name], best.Objectives[other.Name]
					if sign(other)*(known-got) > 1e-5*(1+math.Abs(known)) {
						t.Errorf("%s, %s at %v: %s is %v, but %v can be had", f.Name, held.Name, level, other.Name, got, known)
					}
				}
			}
		}
	}
}

// A profit near 0 is the small difference of large sums, so its gap is the hardest to prove.
// The least labor that breaks even must, as a level, give that same profit back.
func TestProfitNearZero(t *testing.T) {
	for seed := range uint64(3) {
		f := synthetic.Growing(seed, 12, 4, 0)
		for _, profit := range []float64{-1, 0, 100} {
			least := solve(t, f, domain.Request{Optimize: domain.Labor, Levels: byName{domain.Profit: profit}})
			back := solve(t, f, domain.Request{Levels: byName{domain.Labor: least.Objectives[domain.Labor]}})
			near(t, "profit", back.Objectives[domain.Profit], profit, 0.01)
		}
	}
}

// Each hour past 50 swaps 0.01 ha of rice for onion, and earns 0.2.
func TestDustIsNotPlantedAndCountsInTheGap(t *testing.T) {
	const hair = 3e-6
	p := solve(t, twoCrops(), domain.Request{Levels: byName{domain.Labor: 50 + hair}})
	best := 30 + 0.2*hair
	if missed := (best - p.Objectives[domain.Profit]) / best; p.Areas[1] != 0 || p.Gap < 0.99*missed || p.Gap > 1e-7 {
		t.Errorf("%v ha of onion, and a gap of %v where %v is missed", p.Areas[1], p.Gap, missed)
	}
}
