package domain

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/solver"
)

// term is where one of the solver's recourse rows comes from, and what it costs the profit.
type term struct {
	supply, year int     // the year is everyYear for a supply that is steady
	over, under  float64 // for each unit, in that year
	whole        bool    // it has the supply's whole use, on which the other objectives pay
}

const everyYear = -1

// manyTerms is the number of the years' recourse terms and markets past which
// the items' totals are a border that the years' blocks share.
const manyTerms = 30

func (t *table) bordered() bool {
	terms := 0
	for _, y := range t.years {
		for _, d := range y.draws {
			if !d.steady {
				terms += max(len(d.ranks), 1)
			}
		}
		for _, m := range y.markets {
			if !m.steady {
				terms++
			}
		}
	}
	return terms > manyTerms
}

// weight returns the share that something of a year, or of every year, has in a mean.
func (t *table) weight(year int) float64 {
	if year == everyYear {
		return 1
	}
	return 1 / float64(len(t.years))
}

// eachTerm visits the recourse terms of year y, with their uses.
func (t *table) eachTerm(y int, visit func(term, solver.Recourse)) {
	for i, d := range t.years[y].draws {
		at := term{supply: i, year: y}
		if d.steady && y > 0 {
			continue
		} else if d.steady {
			at.year = everyYear
		}
		whole := at
		whole.whole, whole.under = true, t.Supplies[i].Underuse[Profit]
		for _, r := range d.ranks {
			if len(r.use.Index) == len(d.Use.Index) {
				whole.over += r.step
				continue
			}
			row := d.Recourse
			row.Use, at.over = r.use, r.step
			visit(at, row)
		}
		visit(whole, d.Recourse)
	}
}

// addYears adds what is decided once the year is known. It returns what trade
// and history bring in each year, and the trade that all years have alike.
func (m *model) addYears() (own []solver.Linear, steady solver.Linear) {
	var space stock
	m.terms, m.Recourse = make([]term, 0, m.countTerms()), make([]solver.Recourse, 0, m.countTerms())
	for y, year := range m.years {
		block := m.commonBlock()
		if m.totals != nil {
			block = len(m.groups) + 1 + y
		}
		first := len(m.Variables)
		m.firstFlow = append(m.firstFlow, first)
		for _, f := range m.flows {
			m.addCap(Place{InStores, f.store, "capacity", ""}, shared, m.addVariable(0, m.Stores[f.store].Capacity.Value, block))
		}
		m.eachTerm(y, func(at term, row solver.Recourse) {
			row.Use = m.useOf(row.Use, first, &space)
			m.terms, m.Recourse = append(m.terms, at), append(m.Recourse, row)
		})
		brought := m.everyone(year.deviation, 1)
		for i, market := range year.markets {
			if !market.steady {
				brought = joined(brought, m.addMarket(i, market, block))
			} else if y == 0 {
				steady = joined(steady, m.addMarket(i, market, m.commonBlock()))
			}
		}
		own = append(own, brought)
	}
	return own, steady
}

// useOf returns a sum over the items and then the flows as one over the variables, given the year's first flow.
func (m *model) useOf(sum solver.Linear, firstFlow int, from *stock) solver.Linear {
	items, _ := slices.BinarySearch(sum.Index, len(m.items))
	if m.totals == nil {
		use := m.everyone(solver.Linear{Index: sum.Index[:items], Coef: sum.Coef[:items]}, 1)
		for k := items; k < len(sum.Index); k++ {
			use = with(use, firstFlow+sum.Index[k]-len(m.items), sum.Coef[k])
		}
		return use
	}
	index := take(&from.index, len(sum.Index))
	for k, j := range sum.Index {
		if index[k] = m.totals[0] + j; k >= items {
			index[k] = firstFlow + j - len(m.items)
		}
	}
	return solver.Linear{Index: index, Coef: sum.Coef}
}

// countTerms returns at least as many as there are recourse terms.
func (t *table) countTerms() (terms int) {
	for y := range t.years {
		for _, d := range t.years[y].draws {
			if !d.steady || y == 0 {
				terms += len(d.ranks) + 1
			}
		}
	}
	return terms
}

// addMarket adds a product's sales and purchases, and returns what they bring in.
func (m *model) addMarket(i int, market *market, block int) (money solver.Linear) {
	p, gone := &m.Products[i], m.everyone(market.made, -1)
	for _, side := range []struct {
		key   string
		tiers []Tier
		sign  float64
	}{{"sell.up_to", p.Sell, 1}, {"buy.up_to", p.Buy, -1}} {
		for k, tier := range side.tiers {
			j := m.addVariable(0, tier.UpTo.Or(unlimited), block)
			m.addCap(Place{InProducts, i, side.key, strconv.Itoa(k + 1)}, shared, j)
			gone, money = with(gone, j, side.sign), with(money, j, side.sign*market.factor*tier.Price.Value)
		}
	}
	m.addRow(source{section: InProducts, row: i, group: shared}, gone, -unlimited, -p.Need.Value)
	return money
}

// charges returns the costs of an objective, by recourse row, as a function gives them.
func (m *model) charges(of func(term) (over, under float64)) (overuse, underuse []float64) {
	overuse, underuse = make([]float64, len(m.terms)), make([]float64, len(m.terms))
	for k, at := range m.terms {
		overuse[k], underuse[k] = of(at)
	}
	return overuse, underuse
}

// meanCosts returns an objective's recourse costs in the mean year.
func (m *model) meanCosts(objective string) (overuse, underuse []float64) {
	return m.charges(func(at term) (over, under float64) {
		weight, s := m.weight(at.year), &m.Supplies[at.supply]
		if objective == Profit {
			return weight * at.over, weight * at.under
		} else if at.whole {
			return weight * s.Overuse[objective], weight * s.Underuse[objective]
		}
		return 0, 0
	})
}

// costsIn returns the profit's recourse costs that are one year's own, or every year's.
func (m *model) costsIn(year int) (overuse, underuse []float64) {
	return m.charges(func(at term) (over, under float64) {
		if at.year == year {
			return at.over, at.under
		}
		return 0, 0
	})
}

// badYearLoss returns the negated bad-year profit, in the linear form of
// Rockafellar and Uryasev: the mean of the worst years is the largest value of a
// threshold less the years' mean shortfall from it. Since a year's shortfall has
// recourse costs in it, each is held by the level of an objective of its own.
func (m *model) badYearLoss(steadyLoss solver.Linear, own []solver.Linear) (bad solver.Objective, years []solver.Objective) {
	threshold := m.addVariable(-unlimited, unlimited, m.commonBlock())
	bad.Cost = with(steadyLoss, threshold, -1)
	bad.Overuse, bad.Underuse = m.costsIn(everyYear)
	for y, brought := range own {
		shortfall := m.addVariable(0, unlimited, m.commonBlock())
		// Less than one bad year is the worst year, whatever the fraction.
		bad.Cost.Index, bad.Cost.Coef = append(bad.Cost.Index, shortfall), append(bad.Cost.Coef, 1/max(1, m.badYears()))
		year := solver.Objective{Cost: with(with(negated(brought), threshold, 1), shortfall, -1)}
		year.Overuse, year.Underuse = m.costsIn(y)
		years = append(years, year)
	}
	return bad, years
}

// flowsAt returns what the stores carry at a solution, by year. It is nil without stores.
func (m *model) flowsAt(x []float64) (flows [][]float64) {
	for _, first := range m.firstFlow {
		if len(m.flows) > 0 {
			flows = append(flows, slices.Clone(x[first:first+len(m.flows)]))
		}
	}
	return flows
}

// bestFlows returns what the stores should carry in each year, for the most
// profit from these total amounts. It is nil without stores.
func (t *table) bestFlows(ctx context.Context, amounts []float64, gamma float64) ([][]float64, error) {
	if len(t.flows) == 0 {
		return nil, nil
	}
	const one = 0 // the variable whose coefficient is the items' use
	m := &model{table: t}
	m.addVariable(1, 1, solver.Border)
	for y := range t.years {
		first := len(m.Variables)
		m.firstFlow = append(m.firstFlow, first)
		for _, f := range t.flows {
			m.addVariable(0, t.Stores[f.store].Capacity.Value, y)
		}
		t.eachTerm(y, func(at term, row solver.Recourse) {
			use := solver.Linear{Index: []int{one}, Coef: []float64{0}}
			for k, j := range row.Use.Index {
				if j < len(amounts) {
					use.Coef[0] += row.Use.Coef[k] * amounts[j]
				} else {
					use = with(use, first+j-len(amounts), row.Use.Coef[k])
				}
			}
			row.Use = use
			// A rank that is not planted has the use of the one before it.
			if last := len(m.terms) - 1; last >= 0 && m.terms[last].supply == at.supply && m.terms[last].year == at.year &&
				slices.Equal(m.Recourse[last].Use.Index, use.Index) && slices.Equal(m.Recourse[last].Use.Coef, use.Coef) {
				at.over += m.terms[last].over
				m.terms, m.Recourse = m.terms[:last], m.Recourse[:last]
			}
			m.terms, m.Recourse = append(m.terms, at), append(m.Recourse, row)
		})
	}
	// The margin is in the objective so that its accuracy is that of the profit.
	loss := solver.Objective{Cost: solver.Linear{Index: []int{one}, Coef: []float64{t.gross(profitIndex, amounts)}}}
	loss.Overuse, loss.Underuse = m.meanCosts(Profit)
	m.Objectives = []solver.Objective{loss}
	s, err := solver.Solve(ctx, &m.Problem, solver.Request{Gamma: gamma, Order: []int{0}})
	if err != nil {
		return nil, cmp.Or(ctx.Err(), ErrUncertified)
	}
	return m.flowsAt(s.X), nil
}
