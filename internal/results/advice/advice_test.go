package advice

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/account"
)

type figures = map[string]float64

var some = domain.Some

func advise(t *testing.T, f *domain.Farm) *Advice {
	t.Helper()
	a, err := For(t.Context(), f, testfarm.Solve(t, f))
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if diff := cmp.Diff(wanted, got, cmpopts.EquateApprox(1e-5, 1e-4)); diff != "" {
		t.Errorf("%s: %s", what, diff)
	}
}

func TestPlots(t *testing.T) {
	want(t, "0.0109 ha", PlotOf(0.0109, "ha"), Plot{109, 10, 11})
	want(t, "1.2 ha", PlotOf(1.2, "ha"), Plot{0, 100, 120})
	want(t, "half an acre, 2,023 m²", PlotOf(0.5, "acre"), Plot{0, 40, 51})
	want(t, "0.01 acre", PlotOf(0.01, "acres"), Plot{41, 6, 6.7})
	want(t, "a local unit", PlotOf(3, "bigha"), Plot{})
	r := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		metres := math.Pow(10, 8*r.Float64()-1)
		if p := PlotOf(metres/1e4, "ha"); math.Abs(p.Width*p.Length/metres-1) > 0.053 || p.Length < 0.95*p.Width || p.Length > 1.5*p.Width {
			t.Errorf("%v m² is %+v", metres, p)
		}
	}
}

// Birge and Louveaux plant 170, 80 and 250 acres, which yield 2.5, 3 and 20 t, or a fifth less in the bad year.
func TestTheFarmersProblem(t *testing.T) {
	f := testfarm.Example(t, "farmer")
	f.Current = domain.Planting{Areas: figures{"Wheat": 120, "Corn": 80, "Sugar beets": 300}}
	a := advise(t, f)
	want(t, "harvests", a.Harvests(account.Whole), []Harvest{
		{Name: "Wheat", Unit: "t", Amount: 425, Poor: 340, Keep: 200, Sell: 225, Money: 225 * 170},
		{Name: "Corn", Unit: "t", Amount: 240, Poor: 192, Keep: 240},
		{Name: "Sugar beets", Unit: "t", Amount: 5000, Poor: 4000, Sell: 5000, Money: 5000 * 36},
	})
	want(t, "years", a.Outlook(account.Whole), Outlook{Mean: 108_390, Ordinary: 109_350, Poor: 48_820, Share: 1.0 / 3})
	want(t, "money", a.Money(account.Whole), Money{Costs: 170*150 + 80*230 + 250*260})
	gain, _, known := a.Gain(account.Whole)
	if want(t, "gain", gain, 108_390-107_240); !known {
		t.Error("today's planting is not known")
	}
}

// Of 2 ha, at 1,000 to plant, the 500 in hand pays a part. The debt grows by its interest and by 8 h hired at 10.
func TestMoneyAndHiringByHand(t *testing.T) {
	f := &domain.Farm{
		Units: domain.Units{Area: "ha", Labor: "h"}, Land: []domain.Land{{Name: "Field", Area: some(2)}}, FixedCost: some(70),
		Labor:    []domain.Period{{Name: "A", Available: some(40)}, {Name: "B", Available: some(40), HireWage: some(10)}, {Name: "C", Available: some(40)}},
		Cash:     domain.Cash{Start: some(500), BorrowMax: some(5000), Interest: some(0.1)},
		Products: []domain.Product{{Name: "Maize", Unit: "kg", Need: some(30), Buy: []domain.Tier{{Price: some(2)}}}},
		Crops: []domain.Crop{{
			Name: "Onion", Yield: some(100), Price: some(30), Cost: some(1000), Paid: "A", Sold: "C", Land: figures{"Field": 1}, Labor: figures{"B": 24},
		}},
	}
	a := advise(t, f)
	want(t, "money", a.Money(account.Whole), Money{
		Costs: 2080, Buying: 60, Fixed: 70, Followed: true, Start: 500, Needed: 2000 + 150 + 80, Tightest: 1,
		Steps: []Step{{0, 1500}, {1, 230}, {2, -1730}}, Interest: 150 + 173,
	})
	want(t, "hires", a.Hires(account.Whole), []Hire{{1, 8, 80}})
	want(t, "harvests", a.Harvests(account.Whole), []Harvest{
		{Name: "Maize", Unit: "kg", Buy: 30, Money: -60}, {Name: "Onion", Price: 30, Amount: 200, Poor: 200, Sell: 200, Money: 6000},
	})
	const profit = 6000 - 2080 - 323 - 60 - 70
	want(t, "years", a.Outlook(account.Whole), Outlook{Mean: profit, Ordinary: profit, Poor: profit})
	for unit, wanted := range map[string]float64{"h": 3, "person-days": 24, "days": 24, "100 h": 300} {
		days, _ := Days(24, unit)
		want(t, unit, days, wanted)
	}
}

// river is after Loucks, Stedinger and Haith, with its users in no order.
func river() *domain.Farm {
	user := func(name string, profit, most, loss float64) domain.Crop {
		return domain.Crop{Name: name, Profit: some(profit), MaxArea: some(most), Supplies: figures{"River": 1}, ShortCost: figures{"River": loss}}
	}
	return &domain.Farm{
		Supplies: []domain.Supply{{Name: "River", Unit: "m³", Amount: domain.Amount{Family: domain.Discrete, Values: []float64{4, 10, 17}, Probabilities: []float64{0.2, 0.6, 0.2}}}},
		Crops:    []domain.Crop{user("Farms", 30, 5, 60), user("Town", 100, 2, 250), user("Industry", 50, 3, 75)},
	}
}

func TestALowRiverIsADryYear(t *testing.T) {
	a := advise(t, river())
	// With 4 to share, industry lacks 1 and the farms 5.
	want(t, "years", a.Outlook(account.Whole), Outlook{Mean: 425, Ordinary: 500, Poor: 500 - 75 - 5*60, Share: 0.2, Dry: true})
	want(t, "queues", a.Queues(account.Whole), []Queue{{[]int{0}, []int{1, 2, 0}}})
}

func TestARareShortageIsTheDryYear(t *testing.T) {
	a := advise(t, testfarm.Paper(t, 600, 1))
	z := (a.Plan.Draw[0] - 300) / 5
	chance := distuv.UnitNormal.CDF(z)
	loss := 10 * 5 * (distuv.UnitNormal.Prob(z) + z*chance)
	want(t, "years", a.Outlook(account.Whole), Outlook{Mean: a.Plan.Margin - loss, Ordinary: a.Plan.Margin, Poor: a.Plan.Margin - loss/chance, Share: chance, Dry: true})
}

func TestAHopeIsNotCountedOn(t *testing.T) {
	f := testfarm.Paper(t, 700, 0.25)
	want(t, "mean", advise(t, f).Outlook(account.Whole).Mean, testfarm.Solve(t, f).AtGamma1[domain.Profit])
}

func TestADryYearIsThatOfTheLowestWells(t *testing.T) {
	a := advise(t, testfarm.Homestead(t, 0))
	o := a.Outlook(account.Whole)
	want(t, "years", o, Outlook{a.Plan.Objectives[domain.Profit], slices.Sorted(slices.Values(a.Plan.YearProfits))[2], a.Plan.YearProfits[1], 0.2, true})
	paddy := a.Harvests(account.Whole)[0]
	want(t, "paddy", []float64{paddy.Amount, paddy.Poor}, []float64{a.Plan.Areas[0] * (4*3600 + 2100) / 5, a.Plan.Areas[0] * 2100})
}

func TestGrowingHarvestsAgreeWithTheOfficersTable(t *testing.T) {
	a := advise(t, testfarm.Example(t, "monsoon"))
	harvests := a.Harvests(account.Whole)
	for i, r := range a.Drought().Crops {
		want(t, harvests[i].Name, []float64{harvests[i].Amount, harvests[i].Poor}, []float64{r.Full * r.Share.Mean, r.Full * r.Share.Dry})
	}
	// What is sold, less all that is paid, is the checked profit.
	money := a.Money(account.Whole)
	left := -money.Costs - money.Interest
	for _, h := range harvests {
		left += h.Money
	}
	want(t, "profit", left, a.Plan.Objectives[domain.Profit])
}

func TestMembersAddUpToTheWhole(t *testing.T) {
	for name, f := range map[string]*domain.Farm{"homesteads": testfarm.Homestead(t, 3), "growing": synthetic.Growing(2, 6, 2, 3), "paper": testfarm.Cooperative(t, 4)} {
		a := advise(t, f)
		sum := func(members ...int) figures {
			all := figures{}
			for _, m := range members {
				o, money := a.Outlook(m), a.Money(m)
				all["mean"], all["poor"], all["costs"] = all["mean"]+o.Mean, all["poor"]+o.Poor, all["costs"]+money.Costs+money.Fixed
				for _, h := range a.Harvests(m) {
					if h.Amount > 0 {
						all[h.Name], all[h.Name+", poor"] = all[h.Name]+h.Amount, all[h.Name+", poor"]+h.Poor
					}
				}
			}
			return all
		}
		want(t, name, sum([]int{0, 1, 2, 3}[:len(f.Members)]...), sum(account.Whole))
	}
}

func TestADroughtFallsOnTheMemberWhoseCropFails(t *testing.T) {
	f := &domain.Farm{
		Land: []domain.Land{{Name: "Field", Area: some(1)}}, Years: []string{"1", "2", "3"},
		Crops: []domain.Crop{
			{Name: "Steady", Profit: some(50), Land: figures{"Field": 1}},
			{Name: "Risky", Profit: some(80), Land: figures{"Field": 1}, History: figures{"1": 20, "2": 100, "3": 120}},
		},
		Members: []domain.Member{{Name: "A", Crops: map[string]domain.MemberCrop{"Risky": {MaxArea: some(0)}}}, {Name: "B"}},
	}
	f.Current.Members = map[string]figures{"A": {"Steady": 0.5}, "B": {"Steady": 1}}
	a := advise(t, f)
	want(t, "A", a.Outlook(0), Outlook{Mean: 50, Ordinary: 50, Poor: 50})
	want(t, "B", a.Outlook(1), Outlook{Mean: 80, Ordinary: 100, Poor: 20, Share: 1.0 / 3})
	for m, wanted := range []float64{25, 30} {
		gain, _, _ := a.Gain(m)
		want(t, "gain", gain, wanted)
	}
}
