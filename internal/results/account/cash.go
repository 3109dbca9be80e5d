package account

import (
	"math"
)

// Period is the cash of one period. For a cooperative each figure is the sum of the
// members', so that one's savings do not hide another's debt.
type Period struct {
	In                                float64
	Costs, Wages, Interest, Household float64 // paid out
	InHand, Debt                      float64 // at its end
}

// Cash is the cash through the year.
type Cash struct {
	Start, BorrowMax float64
	Periods          []Period // none if cash is not followed
}

// Cash returns that of member m.
func (b Book) Cash(m int) Cash {
	c := Cash{Periods: make([]Period, len(b.Plan.Cash))}
	if m != Whole || len(b.Plan.Members) == 0 {
		b.addCash(&c, m)
		return c
	}
	for m := range b.Plan.Members {
		b.addCash(&c, m)
	}
	return c
}

func (b Book) addCash(c *Cash, m int) {
	u, terms := b.Usage(m), b.Farm.Cash
	if m != Whole {
		terms = b.Farm.CashOf(b.Farm.Members[m])
	}
	c.Start, c.BorrowMax = c.Start+terms.Start.Value, c.BorrowMax+terms.BorrowMax.Value
	before, amounts, interest := terms.Start.Value, Amounts(u), 0.0
	items := b.ItemsOf(m)
	for i, after := range u.Cash {
		period, costs := &b.Farm.Labor[i], 0.0
		for j, amount := range amounts {
			it := &items[j]
			if costs += amount * max(-it.cash[period.Name], 0); it.paid == period.Name {
				costs += amount * max(it.cost, 0)
			}
		}
		wages := u.Hired[i] * period.HireWage.Value
		out := costs + wages + interest + terms.Spending.Value
		in := after - before + out // below 0 where more is bought than sold
		if math.Abs(in) < 10*noise*(math.Abs(before)+out) {
			in = 0
		}
		p := &c.Periods[i]
		p.In, p.Costs, p.Wages = p.In+max(in, 0), p.Costs+costs+max(-in, 0), p.Wages+wages
		p.Interest, p.Household = p.Interest+interest, p.Household+terms.Spending.Value
		p.InHand, p.Debt = p.InHand+max(after, 0), p.Debt+max(-after, 0)
		before, interest = after, terms.Interest.Value*max(-after, 0)
	}
}

// Loan is a run of periods that end in debt.
type Loan struct {
	From, Peak int
	Repaid     int // the first period that ends without it, or [Never]
	Most       float64
}

// Never is when a loan is repaid that is still owed at the end of the year.
const Never = -1

// Loans returns the runs of debt in order.
func (c Cash) Loans() (loans []Loan) {
	// A debt within the accuracy of a plan is none.
	const accuracy = 1e-7
	gross := c.Start
	for _, p := range c.Periods {
		gross += p.In
	}
	for i, p := range c.Periods {
		owing := len(loans) > 0 && loans[len(loans)-1].Repaid == Never
		switch owed := p.Debt > accuracy*gross; {
		case owed && !owing:
			loans = append(loans, Loan{i, i, Never, p.Debt})
		case owed && p.Debt > loans[len(loans)-1].Most:
			loans[len(loans)-1].Peak, loans[len(loans)-1].Most = i, p.Debt
		case !owed && owing:
			loans[len(loans)-1].Repaid = i
		}
	}
	return loans
}

// Borrowing returns all the loans as one, and whether there are any.
func (c Cash) Borrowing() (Loan, bool) {
	loans := c.Loans()
	if len(loans) == 0 {
		return Loan{}, false
	}
	all := loans[0]
	for _, loan := range loans {
		if all.Repaid = loan.Repaid; loan.Most > all.Most {
			all.Peak, all.Most = loan.Peak, loan.Most
		}
	}
	return all, true
}
