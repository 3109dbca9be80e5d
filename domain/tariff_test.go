package domain_test

import (
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

// thirstyPair has two members with 1 ha each. Rice takes 100 of a certain 100
// of water, and each unit short costs 0.5. North's rice earns 100, South's 30.
func thirstyPair() *domain.Farm {
	f := twoCrops()
	addWater(f, normal(100, 0), byName{"profit": 0.5})
	f.Crops = f.Crops[:1]
	f.Members = []domain.Member{{Name: "North", Crops: map[string]domain.MemberCrop{"Rice": {Profit: some(100)}}}, {Name: "South"}}
	return f
}

func bestNet(t *testing.T, f *domain.Farm, r domain.Request) float64 {
	t.Helper()
	best, err := domain.BestNetGuarantee(t.Context(), f, r)
	if err != nil {
		t.Fatal(err)
	}
	return best
}

func TestMembersBearShortagesByTheirUseAndLeftoversByTheirLand(t *testing.T) {
	f := thirstyPair()
	for _, c := range []struct{ north, south, wantNorth, wantSouth float64 }{
		{1, 0.5, 100 - 25.0*2/3, 15 - 25.0/3}, // 50 short
		{0.5, 0, 50 - 2.5, -2.5},              // 50 left over
	} {
		f.Supplies[0].Underuse = byName{"profit": 0.1}
		p, err := domain.Evaluate(t.Context(), f, f.Request, domain.Planting{Members: map[string]byName{"North": {"Rice": c.north}, "South": {"Rice": c.south}}})
		if err != nil {
			t.Fatal(err)
		}
		near(t, "North's net profit", p.Members[0].Net, c.wantNorth, 1e-9)
		near(t, "South's net profit", p.Members[1].Net, c.wantSouth, 1e-9)
	}
}

// With a total above 1 ha, a hectare keeps its profit less 50 (1 − 1/total).
func TestTheNetGuaranteeOnPaper(t *testing.T) {
	f, want := thirstyPair(), 0.0
	for total := 1.0; total < 2; total += 1e-5 {
		north, south := 50+50/total, 50/total-20
		want = max(want, south*min(1, total*north/(north+south)))
	}
	near(t, "the best guarantee", bestNet(t, f, f.Request), want, 1e-4*want)

	// South keeps 15 on half a hectare with no shortage, for a profit of 65. Any
	// more for North costs South 50 (1 − 1/total) a hectare, so it must plant more.
	f.Guarantee = some(15)
	best := 0.0
	for total := 1.0; total < 2; total += 1e-5 {
		if south := 15 / (50/total - 20); south <= 1 && total-south <= 1 {
			best = max(best, 100*(total-south)+30*south-50*(total-1))
		}
	}
	near(t, "the profit", solve(t, f, f.Request).Objectives[domain.Profit], best, 1e-4*best)
}

func wantGuaranteeKept(t *testing.T, f *domain.Farm, p *domain.Plan) {
	t.Helper()
	sum := 0.0
	for m, own := range p.Members {
		if floor := f.Guarantee.Value * f.Holding(f.Members[m]); own.Net < floor-1e-6*(math.Abs(floor)+own.Margin) {
			t.Errorf("%s: %s keeps %v, under the guarantee of %v", f.Name, f.Members[m].Name, own.Net, floor)
		}
		sum += own.Net
	}
	near(t, "the members' total", sum, p.Objectives[domain.Profit], 1e-9*p.Margin)
}

func TestTheGuaranteeHoldsUpToItsEnd(t *testing.T) {
	farms := []*domain.Farm{example(t, "cooperative")}
	for seed := uint64(0); len(farms) < 13; seed++ {
		if f := synthetic.Small(seed); len(f.Members) > 1 {
			farms = append(farms, f)
		}
	}
	for _, f := range farms {
		best := bestNet(t, f, f.Request)
		for _, share := range []float64{0.5, 0.9, 1} {
			f.Guarantee = some(best - (1-share)*math.Abs(best))
			wantGuaranteeKept(t, f, solve(t, f, f.Request))
		}
		f.Guarantee = some(best + 1e-3*math.Abs(best))
		if none := noPlan(t, f, f.Request); none.Causes[0].Place.Field != "guarantee" {
			t.Errorf("the guarantee is not named: %s", none.Message)
		}
	}
}

func TestTheGuaranteeHoldsAlongTheCurveAndForOwnAreas(t *testing.T) {
	f := example(t, "cooperative")
	f.Guarantee = some(0.9 * bestNet(t, f, f.Request))
	curve, err := domain.Frontier(t.Context(), f, f.Request, domain.Curve{Vary: domain.Labor, Points: 4})
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range curve {
		wantGuaranteeKept(t, f, p)
	}
	best := curve[len(curve)-1]
	shared, err := domain.Evaluate(t.Context(), f, f.Request, domain.Planting{Areas: curve[1].Planting(f).Areas})
	if err != nil || shared.Status != domain.Feasible {
		t.Fatalf("the totals of a guaranteed plan give %v, %v", shared.Broken, err)
	}
	f.Guarantee.Value *= 1.05
	if over, _ := domain.Evaluate(t.Context(), f, f.Request, best.Planting(f)); len(over.Broken) == 0 || over.Broken[0].Place.Field != "guarantee" {
		t.Errorf("a higher guarantee is broken in %v", over.Broken)
	}
}
