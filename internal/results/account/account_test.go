package account

import (
	"errors"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

func wantNear(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-6*(1+math.Abs(want))) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// What is left of the profit after earnings and costs must be the recourse costs, which the plan gives apart.
func TestTheBooksOfSeededFarmsBalance(t *testing.T) {
	solved := 0
	for seed := range uint64(40) {
		f := synthetic.Whole(seed)
		p, err := domain.Solve(t.Context(), f, domain.Request{})
		if _, none := errors.AsType[*domain.NoPlanError](err); none {
			continue
		} else if err != nil {
			t.Fatal(seed, err)
		}
		solved++
		b, recourse := Of(f, p), 0.0
		for i, risk := range p.Supplies {
			recourse += risk.ExpectedLoss + f.Supplies[i].Underuse[domain.Profit]*risk.ExpectedUnderuse
		}
		wantNear(t, "the rest", b.Rest(words.Own, Whole).Money, -recourse)
		for m := Whole; m < len(p.Members); m++ {
			closing, sum := b.Closing(words.Own, m), floats.Sum(b.Earnings(m))
			for _, entry := range closing[:len(closing)-1] {
				sum += entry.Money
			}
			wantNear(t, "the profit", sum, b.Usage(m).Net)
			cash := b.Cash(m)
			balance := cash.Start
			for _, period := range cash.Periods {
				balance += period.In - period.Costs - period.Wages - period.Interest - period.Household
				wantNear(t, "the balance", period.InHand-period.Debt, balance)
			}
			if m != Whole { // a member's margin has what is kept at its worth, and no fixed cost
				margin := floats.Sum(b.Earnings(m)) - p.Members[m].Wages - p.Members[m].Interest
				for i, trade := range b.Trades(m) {
					margin += trade.Kept*f.Products[i].Worth() - trade.Purchases
				}
				wantNear(t, "the margin", margin, p.Members[m].Margin)
			}
		}
	}
	if solved < 30 {
		t.Errorf("only %d farms have a plan", solved)
	}
}

// byHand is a farm whose plan is forced: 1 ha of rice on a rented field, all of it kept, and 1 ha of onion.
func byHand() *domain.Farm {
	some, field := domain.Some, map[string]float64{"Field": 1}
	return &domain.Farm{
		Land: []domain.Land{{Name: "Field", Area: some(1)}}, Labor: []domain.Period{{Name: "Jun", Available: some(9)}, {Name: "Jul", Available: some(9)}, {Name: "Aug", Available: some(9)}},
		Products: []domain.Product{{Name: "Paddy", Need: some(1000), Sell: []domain.Tier{{Price: some(2)}}}},
		Cash:     domain.Cash{Start: some(100), BorrowMax: some(1000), Interest: some(0.1), Spending: some(10)},
		Crops: []domain.Crop{
			{Name: "Rice", Cost: some(200), MaxArea: some(1), Land: field, Paid: "Jun", Sold: "Aug", Products: map[string]float64{"Paddy": 1000}},
			{Name: "Onion", Profit: some(900), Cost: some(100), MaxArea: some(1), Land: field, Paid: "Jul", Sold: "Aug"},
		},
		Activities: []domain.Activity{{Name: "Rent", Cost: some(50), Paid: "Jun", Land: map[string]float64{"Field": -1}}},
	}
}

func TestWhatIsKeptEarnsNothingAndRentedLandIsMoreLand(t *testing.T) {
	f := byHand()
	b := Of(f, testfarm.Solve(t, f))
	for j, want := range []float64{-200, 900, -50} {
		wantNear(t, b.Items[j].Name, b.Earnings(Whole)[j], want)
	}
	land := Land(f, b.Plan.Usage)
	wantNear(t, "land needed", land.Needed[0], 2)
	wantNear(t, "land available", land.Available[0], 2)
}

// June ends at 100 − 250 − 10 = −160, and July at −160 − 100 − 16 − 10 = −286.
func TestALoanRunsFromTheFirstDebtToTheSale(t *testing.T) {
	f := byHand()
	cash := Of(f, testfarm.Solve(t, f)).Cash(Whole)
	loans := cash.Loans()
	if len(loans) != 1 || loans[0].From != 0 || loans[0].Peak != 1 || loans[0].Repaid != 2 {
		t.Fatalf("loans %+v", loans)
	}
	wantNear(t, "most owed", loans[0].Most, 286)
	wantNear(t, "interest in August", cash.Periods[2].Interest, 28.6)
	wantNear(t, "money in", cash.Periods[2].In, 1000)
}

func TestTheDriestYearIsTheOneWithLeastWater(t *testing.T) {
	f := testfarm.Homestead(t, 0)
	pond := StoreOf(f, testfarm.Solve(t, f), 0)
	if pond.Driest.Year != "2020" || !slices.Contains([]string{"2021", "2023"}, pond.Ordinary.Year) {
		t.Errorf("driest %s, ordinary %s", pond.Driest.Year, pond.Ordinary.Year)
	}
}
