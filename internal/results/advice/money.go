package advice

import (
	"math"

	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// Money is what a plan takes in an average year.
type Money struct {
	// Costs are those of the crops and activities, with the wages.
	// Buying in what the farm lacks, and the Fixed cost, come on top.
	Costs, Buying, Fixed float64
	// Followed says that the farm follows its cash, without which the rest is 0.
	Followed bool
	// Needed is how far the cash falls below Start, which is most at the end of period Tightest.
	Start, Needed float64
	Tightest      int
	Steps         []Step
	// Owed is the debt at the end of the year.
	Owed, Interest float64
}

// Step is money to borrow in a period or, if negative, to repay.
type Step struct {
	Period int
	Amount float64
}

// Money returns that of member m. Each debt is rounded up to three digits of the largest,
// but not past the most that can be borrowed.
func (a *Advice) Money(m int) Money {
	f, u, cash := a.Farm, a.Usage(m), a.Cash(m)
	money := Money{Costs: u.Wages, Followed: len(cash.Periods) > 0, Start: cash.Start, Interest: u.Interest}
	for j, c := range f.Crops {
		money.Costs += u.Areas[j] * max(c.Cost.Value, 0)
	}
	for k, c := range f.Activities {
		money.Costs += u.Activities[k] * max(c.Cost.Value, 0)
	}
	for _, h := range a.Harvests(m) {
		money.Buying += max(-h.Money, 0)
	}
	if money.Fixed = f.FixedCost.Value; m != account.Whole {
		money.Fixed *= a.LandShare(m)
	}
	loan, borrows := cash.Borrowing()
	coin := math.Pow10(int(math.Floor(math.Log10(max(loan.Most, noise)))) - 2)
	for i, period := range cash.Periods {
		if fall := cash.Start - period.InHand + period.Debt; fall > money.Needed*(1+noise) {
			money.Needed, money.Tightest = fall, i
		}
		debt := roundUp(period.Debt/coin) * coin
		if period.Debt <= cash.BorrowMax*(1+noise) {
			debt = min(debt, cash.BorrowMax)
		}
		if borrows && math.Abs(debt-money.Owed) > noise*loan.Most {
			money.Steps, money.Owed = append(money.Steps, Step{i, words.Round(debt-money.Owed, 9)}), debt
		}
	}
	return money
}

// roundUp is the next whole number, but for the noise of a solve.
func roundUp(v float64) float64 { return math.Abs(math.Ceil(v - 1e-3)) }

// Days returns an amount of a farm's labor in days of one person's work, if its unit is known.
func Days(work float64, unit string) (days float64, known bool) {
	hours, known := units.ParseLabor(unit).To(units.ParseLabor("h"))
	return work * hours / units.HoursPerDay, known
}

// Hire is the labor to hire in a period.
type Hire struct {
	Period      int
	Work, Wages float64
}

// Hires returns those of member m.
func (a *Advice) Hires(m int) (hires []Hire) {
	u := a.Usage(m)
	for i, work := range u.Hired {
		if work > noise*account.Work(a.Farm, u) {
			hires = append(hires, Hire{i, work, work * a.Farm.Labor[i].HireWage.Value})
		}
	}
	return hires
}
