package domain

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver"
)

// outcome is what the years make of the total amounts.
type outcome struct {
	values   []float64 // of the objectives
	profits  []float64 // by year
	shortage []float64 // by supply: what it costs the profit in the mean year
	// rest is what else parts the profit from the margin, but for the fixed cost and
	// what is kept: leftovers, and trading at other prices than a product's worth.
	rest float64
}

// inYear returns the amounts, followed by a year's flows.
func inYear(amounts []float64, flows [][]float64, y int) []float64 {
	if flows == nil {
		return amounts
	}
	return slices.Concat(amounts, flows[y])
}

// expectation gives two figures of a use: of running short, and of leaving over.
type expectation func(row solver.Recourse, use float64) (over, under float64)

// cost returns what a supply costs an objective in one year: by running short, and by leaving over.
func (t *table) cost(i int, d *draw, objective string, x []float64, expect expectation) (short, left float64) {
	if objective == BadYearProfit {
		objective = Profit
	}
	overCost, underCost := t.Supplies[i].Overuse[objective], t.Supplies[i].Underuse[objective]
	if objective == Profit {
		overCost = 0 // it is among the ranks
		last, over := math.NaN(), 0.0
		for k := range d.ranks {
			if use, _ := total(d.ranks[k].use, x); use != last { // as it is after a rank that is not planted
				over, _ = expect(d.Recourse, use)
				last = use
			}
			short += d.ranks[k].step * over
		}
	}
	if overCost == 0 && underCost == 0 {
		return short, 0
	}
	use, _ := total(d.Use, x)
	over, under := expect(d.Recourse, use)
	return short + costed(overCost, over), costed(underCost, under)
}

// outcome returns the objectives, given the total amounts and their margin.
func (t *table) outcome(amounts []float64, margin float64, flows [][]float64, gamma float64) outcome {
	o := outcome{values: make([]float64, len(t.objectives)), profits: make([]float64, len(t.years)), shortage: make([]float64, len(t.Supplies))}
	o.values[laborIndex], _ = total(t.work, amounts)
	copy(o.values[firstGoal:], totals(t.goals, amounts))
	expect := func(row solver.Recourse, use float64) (float64, float64) { return row.Expected(use, gamma) }
	share, credit := 1/float64(len(t.years)), floats.Dot(t.credit, amounts)
	o.rest = credit - t.keptWorth()
	steady := margin - credit - t.FixedCost.Value // what every year has alike
	for y, year := range t.years {
		x := inYear(amounts, flows, y)
		o.profits[y], _ = total(year.deviation, x)
		for i, m := range year.markets {
			trade := t.trade(i, m, x)
			o.profits[y] += trade.Sales - trade.Purchases
			o.rest -= share * (trade.Sales - trade.Purchases)
		}
		for i, d := range year.draws {
			weight, profit := share, &o.profits[y]
			if d.steady && y > 0 {
				continue
			} else if d.steady {
				weight, profit = 1, &steady
			}
			short, left := t.cost(i, d, Profit, x, expect)
			*profit -= short + left
			o.shortage[i], o.rest = o.shortage[i]+weight*short, o.rest+weight*left
			for l, goal := range t.objectives[:firstGoal+len(t.Goals)] {
				if l != profitIndex {
					short, left := t.cost(i, d, goal.Name, x, expect)
					o.values[l] += goal.Sense.sign() * weight * (short + left)
				}
			}
		}
	}
	floats.AddConst(steady, o.profits)
	o.values[profitIndex] = floats.Sum(o.profits) / float64(len(o.profits))
	if t.hasBadYears() {
		o.values[len(o.values)-1] = floats.Dot(t.badWeights(o.profits), o.profits)
	}
	return o
}

// badWeights returns the share that each year has in the bad-year profit.
func (t *table) badWeights(profits []float64) []float64 {
	order, weights := make([]int, len(profits)), make([]float64, len(profits))
	floats.ArgsortStable(slices.Clone(profits), order)
	for k, y := range order {
		weights[y] = min(max(t.badYears()-float64(k), 0), 1) / t.badYears()
	}
	return weights
}

// trade sells what is left of product i at the best prices, or buys what it
// lacks at the lowest. What cannot be bought is a negative Unsold.
func (t *table) trade(i int, m *market, amounts []float64) Trade {
	const rounding = 1e-9 // of all that is made and used
	p := &t.Products[i]
	net, gross := total(m.made, amounts)
	trade := Trade{Made: tidy((gross + net) / 2), Used: tidy((gross - net) / 2), Kept: p.Need.Value}
	left := net - trade.Kept
	if math.Abs(left) < rounding*gross {
		left = 0
	}
	through := func(tiers []Tier, wanted float64) (amount, money float64) {
		for _, tier := range tiers {
			part := min(max(wanted-amount, 0), tier.UpTo.Or(unlimited))
			amount, money = amount+part, money+m.factor*tier.Price.Value*part
		}
		return amount, money
	}
	trade.Sold, trade.Sales = through(p.Sell, left)
	trade.Bought, trade.Purchases = through(p.Buy, -left)
	if trade.Unsold = left - trade.Sold + trade.Bought; math.Abs(trade.Unsold) < rounding*gross {
		trade.Unsold = 0
	}
	return trade
}

// describeYears fills in a plan's years, their means, and its slope in γ with all amounts held.
func (t *table) describeYears(p *Plan, profits []float64) {
	amounts, gamma, share := p.amounts(), p.Request.Gamma.Value, 1/float64(len(t.years))
	weights := slices.Repeat([]float64{share}, len(t.years))
	if p.Request.Optimize == BadYearProfit {
		weights = t.badWeights(profits)
	}
	slopes := func(row solver.Recourse, use float64) (float64, float64) { return row.GammaSlopes(use, gamma) }
	p.Supplies, p.Trades = make([]SupplyRisk, len(t.Supplies)), make([]Trade, len(t.Products))
	for y, year := range t.years {
		x, out := inYear(amounts, p.flows, y), Year{Profit: profits[y], Loss: make([]float64, len(t.items)), Stored: make([][]float64, len(t.Stores))}
		for i, d := range year.draws {
			risk := d.risk(x, gamma, out.Loss)
			out.Supplies = append(out.Supplies, risk)
			out.ShortProbability += (1 - out.ShortProbability) * risk.ShortProbability
			if d.steady {
				p.Supplies[i] = risk
			} else {
				addScaled(p.Supplies[i].figures(), share, risk.figures())
			}
			short, left := t.cost(i, d, p.Request.Optimize, x, slopes)
			p.GammaSlope += costed(weights[y], short+left)
		}
		t.addUp(out.Loss)
		out.Loss = out.Loss[:t.firstSowing()]
		for i, m := range year.markets {
			out.Trades = append(out.Trades, t.trade(i, m, x))
			addScaled(p.Trades[i].figures(), share, out.Trades[i].figures())
		}
		for k, f := range t.flows {
			out.Stored[f.store] = append(out.Stored[f.store], p.flows[y][k])
		}
		p.Years, p.AnyShortProbability = append(p.Years, out), p.AnyShortProbability+out.ShortProbability
	}
	p.AnyShortProbability /= float64(len(t.years))
	p.GammaSlope = t.inOwnSense(p.Request.Optimize, p.GammaSlope)
}

// risk says how a year's use meets the amount, and adds to loss what each item loses by it.
func (d *draw) risk(x []float64, gamma float64, loss []float64) SupplyRisk {
	// A use that meets a value of a discrete amount to within the solver's accuracy is not short.
	const accuracy = 1e-7
	use, gross := total(d.Use, x)
	met := func(use float64) float64 {
		if d.Amount.Density(use) == 0 && d.Amount.Excess(use-accuracy*gross) == 0 {
			return 0
		}
		return d.Amount.Excess(use)
	}
	risk := SupplyRisk{ShortProbability: d.Amount.Below(use), ExpectedShortage: met(use), Use: use, Mean: d.Amount.Mean()}
	if d.Amount.Density(use) == 0 {
		risk.ShortProbability = d.Amount.Below(use - accuracy*gross)
	}
	risk.ExpectedOveruse, risk.ExpectedUnderuse = d.Expected(use, gamma)
	before := 0.0
	for n, r := range d.ranks {
		own, _ := total(r.users, x)
		if own == 0 && n > 0 {
			continue
		}
		served, _ := total(r.use, x)
		short := met(served)
		lost := r.cost * max(0, short-before)
		before, risk.ExpectedLoss = short, risk.ExpectedLoss+lost
		for k, j := range r.users.Index {
			if j < len(loss) && own > 0 {
				loss[j] += lost * r.users.Coef[k] * x[j] / own
			}
		}
	}
	return risk
}

func (r *SupplyRisk) figures() []*float64 {
	return []*float64{&r.ShortProbability, &r.ExpectedShortage, &r.ExpectedOveruse, &r.ExpectedUnderuse, &r.ExpectedLoss, &r.Use, &r.Mean}
}

func (t *Trade) figures() []*float64 {
	return []*float64{&t.Made, &t.Used, &t.Kept, &t.Sold, &t.Bought, &t.Unsold, &t.Sales, &t.Purchases}
}

func addScaled(to []*float64, factor float64, from []*float64) {
	for k := range to {
		*to[k] += factor * *from[k]
	}
}
