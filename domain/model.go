package domain

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver"
)

// model is a farm as a solver.Problem. Each group is a block whose variables
// are its total amount of each item, and then what it hires and borrows. Each
// year may be a block too. Objectives to be maximized are negated.
type model struct {
	*table
	solver.Problem
	groups []group
	first  []int // by group: the variable for its first item
	// totals has a variable for everyone's amount of each item, if the years are blocks.
	totals    []int
	firstFlow []int // by year
	// rows, caps and terms say where the constraints, the bounds on what is hired,
	// borrowed, stored and traded, and the recourse rows come from.
	rows  []source
	caps  []capped
	terms []term
	// margins holds each group's [Usage.Margin], and trade what the products bring in the mean year.
	margins []solver.Linear
	trade   solver.Linear
	// held is how many objectives after the farm's own have the level 0.
	held int
}

// source is the input behind a constraint.
type source struct {
	section Section // InMembers for a member's least profit
	row     int     // for InCash, the period
	group   int     // shared, if it is not one group's
	index   int     // of the constraint
}

// capped is the input that bounds a variable.
type capped struct {
	Place
	group, index int
}

const shared = -1

var unlimited = math.Inf(1)

func newModel(t *table) *model { return modelOf(t, t.groups(nil)) }

func modelOf(t *table, groups []group) *model {
	m := &model{table: t, groups: groups}
	rows := len(t.land) + len(t.labor) + 1
	m.Constraints, m.rows = make([]solver.Constraint, 0, rows), make([]source, 0, rows)
	spare := 0 // room for what is no group's
	if len(groups) > 1 {
		spare = 2*len(t.items) + len(t.limits) + len(t.years)*(len(t.flows)+3*len(t.Products)+1)
	}
	var loss solver.Linear
	var space stock
	for g := range m.groups {
		profit := m.addGroup(g, &space)
		loss.Index, loss.Coef = append(loss.Index, profit.Index...), append(loss.Coef, profit.Coef...)
		if g == 0 { // the others have as much
			others := len(m.groups) - 1
			m.Variables = slices.Grow(m.Variables, others*len(m.Variables)+spare)
			m.Constraints, m.rows = slices.Grow(m.Constraints, others*(len(m.Constraints)+1)+spare), slices.Grow(m.rows, others*(len(m.rows)+1)+spare)
			loss.Index, loss.Coef = slices.Grow(loss.Index, others*len(loss.Index)), slices.Grow(loss.Coef, others*len(loss.Index))
		}
	}
	floats.Scale(-1, loss.Coef)
	if t.bordered() {
		m.addTotals()
	}
	m.addSharedRows()
	own, steady := m.addYears()
	if loss = joined(loss, negated(steady)); t.FixedCost.Value != 0 {
		loss = with(loss, m.addVariable(1, 1, m.commonBlock()), t.FixedCost.Value)
	}
	// The years' deviations come to nothing, which leaves their trade.
	var mean solver.Linear
	for _, brought := range own {
		for k, j := range brought.Index {
			if j >= m.firstFlow[0] {
				mean.Index, mean.Coef = append(mean.Index, j), append(mean.Coef, brought.Coef[k]/float64(len(own)))
			}
		}
	}
	m.trade = joined(steady, mean)
	for l, goal := range t.objectives {
		var o solver.Objective
		switch o.Overuse, o.Underuse = m.meanCosts(goal.Name); {
		case l == profitIndex:
			o.Cost = joined(loss, negated(mean))
		case l == laborIndex:
			o.Cost = m.everyone(t.work, 1)
		case goal.Name == BadYearProfit:
			bad, years := m.badYearLoss(loss, own)
			m.Objectives, m.held = append(append(m.Objectives, bad), years...), len(years)
			continue
		default:
			o.Cost = m.everyone(t.goals[l-firstGoal], goal.Sense.sign())
		}
		m.Objectives = append(m.Objectives, o)
	}
	return m
}

// commonBlock is the block of the variables that are no group's and no year's.
func (m *model) commonBlock() int {
	if m.cooperative() || m.totals != nil {
		return len(m.groups)
	}
	return 0
}

func (m *model) addVariable(low, high float64, block int) int {
	m.Variables = append(m.Variables, solver.Variable{Min: low, Max: high, Block: block})
	return len(m.Variables) - 1
}

func (m *model) addCap(at Place, g, variable int) { m.caps = append(m.caps, capped{at, g, variable}) }

func (m *model) addRow(from source, sum solver.Linear, low, high float64) {
	from.index = len(m.Constraints)
	m.rows, m.Constraints = append(m.rows, from), append(m.Constraints, solver.Constraint{Sum: sum, Min: low, Max: high})
}

// addGroup adds a group's variables and rows, and returns its profit less wages and interest.
func (m *model) addGroup(g int, space *stock) (profit solver.Linear) {
	h, count := &m.holders[m.groups[g][0]], float64(len(m.groups[g]))
	m.first = append(m.first, len(m.Variables))
	profit = solver.Linear{Index: make([]int, len(h.profit)), Coef: slices.Clip(h.profit)}
	for j := range h.profit {
		profit.Index[j] = m.addVariable(count*h.minArea[j], count*h.maxArea[j], g)
		m.Variables[profit.Index[j]].Whole = m.items[j].whole && !m.cooperative()
	}
	m.linkSowings(g)
	for i := range m.land {
		m.addRow(source{section: InLand, row: i, group: g}, m.landOf(g, i), -unlimited, count*h.land[i])
	}
	for i, l := range m.Limits {
		if m.forEach(l) {
			m.addRow(source{section: InLimits, row: i, group: g}, m.of(g, m.limits[i]), count*h.least[i], count*h.most[i])
		}
	}
	pay := func(variable int, price float64) {
		profit.Index, profit.Coef = append(profit.Index, variable), append(profit.Coef, -price)
	}
	const rounding = 1e-13
	var received solver.Linear
	atHand := h.cash.Start.Value
	for i, need := range m.labor {
		sum := m.ofIn(take(&space.index, len(need.Index)), g, need)
		if p := &m.Labor[i]; p.HireWage.Set && len(need.Index) > 0 {
			hire := m.addVariable(0, count*p.HireMax.Or(unlimited), g)
			m.addCap(Place{InLabor, i, "hire_max", ""}, g, hire)
			sum = with(sum, hire, -1)
			pay(hire, p.HireWage.Value)
		}
		m.addRow(source{section: InLabor, row: i, group: g}, sum, -unlimited, count*h.available[i])
		if m.income == nil {
			continue
		}
		// All that has been paid for wages and interest so far is in the profit by now.
		received, atHand = combine(len(m.items), []solver.Linear{received, m.income[i]}, 1), atHand-h.cash.Spending.Value-m.withheld[i]
		spent := negated(joined(m.of(g, received), solver.Linear{Index: profit.Index[len(m.items):], Coef: profit.Coef[len(m.items):]}))
		if math.Abs(atHand) < rounding*math.Abs(h.cash.Start.Value) {
			atHand = 0
		}
		loan := m.addVariable(0, count*h.cash.BorrowMax.Value, g)
		m.addCap(Place{Section: InCash, Field: "borrow_max"}, g, loan)
		m.addRow(source{section: InCash, row: i, group: g}, with(spent, loan, -1), -unlimited, count*atHand)
		if h.cash.Interest.Value > 0 {
			pay(loan, h.cash.Interest.Value)
		}
	}
	margin := profit
	if len(m.Products) > 0 {
		margin.Coef = slices.Clone(margin.Coef)
		floats.Add(margin.Coef[:len(m.credit)], m.credit)
	}
	if m.margins = append(m.margins, margin); h.minProfit.Set {
		m.addRow(source{section: InMembers, row: m.groups[g][0], group: g}, margin, count*h.minProfit.Value, unlimited)
	}
	return profit
}

// addTotals makes the items' totals the border. A single farm's own variables serve.
func (m *model) addTotals() {
	totals := make([]int, len(m.items))
	for j := range totals {
		if totals[j] = m.first[0] + j; len(m.groups) > 1 {
			totals[j] = m.addVariable(-unlimited, unlimited, 0)
			m.Constraints = append(m.Constraints, solver.Constraint{Sum: with(m.cropTotal(j), totals[j], -1)})
		}
		m.Variables[totals[j]].Block = solver.Border
	}
	m.totals = totals
}

func (m *model) addSharedRows() {
	for j, c := range m.Crops {
		if m.cooperative() && (c.MinArea.Set || c.MaxArea.Set) {
			m.addRow(source{section: InCrops, row: j, group: shared}, m.cropTotal(j), c.MinArea.Or(-unlimited), c.MaxArea.Or(unlimited))
		}
	}
	for i, l := range m.Limits {
		if !m.forEach(l) {
			m.addRow(source{section: InLimits, row: i, group: shared}, m.everyone(m.limits[i], 1), l.Min.Or(-unlimited), l.Max.Or(unlimited))
		}
	}
}

// of returns a sum over items as one over a group's variables.
func (m *model) of(g int, sum solver.Linear) solver.Linear {
	return m.ofIn(make([]int, len(sum.Index)), g, sum)
}

// ofIn is [model.of] with the memory for its indices.
func (m *model) ofIn(index []int, g int, sum solver.Linear) solver.Linear {
	for k, j := range sum.Index {
		index[k] = m.first[g] + j
	}
	return solver.Linear{Index: index, Coef: sum.Coef}
}

// everyone returns factor × a sum over items as one over all groups' variables.
func (m *model) everyone(sum solver.Linear, factor float64) solver.Linear {
	firsts := m.first
	if m.totals != nil {
		firsts = m.totals[:1]
	}
	n := len(firsts) * len(sum.Index)
	all := solver.Linear{Index: make([]int, 0, n), Coef: make([]float64, 0, n)}
	for _, first := range firsts {
		for k, j := range sum.Index {
			all.Index, all.Coef = append(all.Index, first+j), append(all.Coef, factor*sum.Coef[k])
		}
	}
	return all
}

func (m *model) cropTotal(j int) solver.Linear {
	return m.everyone(solver.Linear{Index: []int{j}, Coef: []float64{1}}, 1)
}

func with(sum solver.Linear, index int, coef float64) solver.Linear {
	return solver.Linear{Index: append(slices.Clip(sum.Index), index), Coef: append(slices.Clip(sum.Coef), coef)}
}

// joined returns the total of two sums that have no variable in common.
func joined(a, b solver.Linear) solver.Linear {
	if len(b.Index) == 0 {
		return clipped(a)
	}
	return solver.Linear{Index: append(slices.Clip(a.Index), b.Index...), Coef: append(slices.Clip(a.Coef), b.Coef...)}
}

func negated(sum solver.Linear) solver.Linear {
	coef := make([]float64, len(sum.Coef))
	for k, c := range sum.Coef {
		coef[k] = -c
	}
	return solver.Linear{Index: sum.Index, Coef: coef}
}

// editable returns a copy of the problem whose variables and constraints can be
// changed.
func (m *model) editable() *solver.Problem {
	p := m.Problem
	p.Variables, p.Constraints, p.Objectives = slices.Clone(p.Variables), slices.Clone(p.Constraints), slices.Clip(p.Objectives)
	return &p
}

// entries measures the work of one solve.
func (m *model) entries() int { return entriesOf(&m.Problem, len(m.Supplies)) }

func entriesOf(p *solver.Problem, supplies int) int {
	entries := len(p.Variables)
	for i := range p.Constraints {
		entries += len(p.Constraints[i].Sum.Index)
	}
	for _, row := range p.Recourse[min(supplies, len(p.Recourse)):] {
		entries += len(row.Use.Index)
	}
	return entries
}

// request translates a filled request. Ties go to the objectives named in then,
// and after those to profit, labor, the goals and bad-year profit.
func (m *model) request(r Request, then ...string) solver.Request {
	out := solver.Request{Gamma: r.Gamma.Value, Levels: m.heldLevels()}
	for _, name := range slices.Concat([]string{r.Optimize}, then, names(m.objectives, func(g Goal) string { return g.Name })) {
		if l := m.objectiveIndex(name); !slices.Contains(out.Order, l) {
			out.Order = append(out.Order, l)
		}
	}
	for name, level := range r.Levels {
		l := m.objectiveIndex(name)
		out.Levels[l] = m.objectives[l].Sense.sign() * level
	}
	return out
}

// heldLevels returns the levels that every request has.
func (m *model) heldLevels() map[int]float64 {
	levels := make(map[int]float64, m.held)
	for y := range m.held {
		levels[len(m.objectives)+y] = 0
	}
	return levels
}

// amounts returns each holder's amounts at a solution.
func (m *model) amounts(x []float64) [][]float64 {
	areas := make([][]float64, len(m.holders))
	for g, members := range m.groups {
		h, own := &m.holders[members[0]], make([]float64, len(m.items))
		for j := range own {
			own[j] = min(max(tidy(x[m.first[g]+j]/float64(len(members))), h.minArea[j]), h.maxArea[j])
		}
		m.addUp(own)
		for _, member := range members {
			areas[member] = slices.Clone(own)
		}
	}
	return areas
}

// tidy returns the short decimal that v misses only by rounding, or else v.
func tidy(v float64) float64 {
	const digits, rounding = 7, 2e-12
	if v == math.Trunc(v) {
		return v + 0
	}
	scale := math.Pow10(max(0, digits-1-int(math.Floor(math.Log10(math.Abs(v))))))
	if short := math.Round(v*scale) / scale; math.Abs(short-v) <= rounding*math.Abs(v) {
		return short
	}
	return v
}
