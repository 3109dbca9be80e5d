package domain

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver"
)

// model is a farm as a solver.Problem. Each group is a block whose variables
// are its total area of each crop and then what it hires. Objectives to be
// maximized are negated.
type model struct {
	*table
	solver.Problem
	groups []group
	first  []int // by group: the variable for its first crop
	// rows and hires say where the constraints and the hiring variables come
	// from. The bad years' constraints come after those in rows.
	rows, hires []source
	margins     []solver.Linear // by group: its profit less wages
}

// source is the input behind a constraint or a variable.
type source struct {
	section Section // InMembers for a member's least profit
	row     int
	group   int // shared, if it is not one group's
	index   int // of the constraint or variable
}

const shared = -1

var unlimited = math.Inf(1)

func newModel(t *table) *model {
	m := &model{table: t, groups: t.groups(nil)}
	rows := len(m.groups)*(len(t.land)+len(t.labor)+1) + len(t.Crops) + len(t.limits) + len(t.deviations)
	variables := len(m.groups) * len(t.Crops)
	m.Variables = make([]solver.Variable, 0, variables)
	m.Constraints, m.rows = make([]solver.Constraint, 0, rows), make([]source, 0, rows)
	profit := solver.Linear{Index: make([]int, 0, variables), Coef: make([]float64, 0, variables)}
	for g := range m.groups {
		margin := m.addGroup(g)
		m.margins = append(m.margins, margin)
		profit.Index, profit.Coef = append(profit.Index, margin.Index...), append(profit.Coef, margin.Coef...)
	}
	m.addSharedRows()
	for _, row := range t.supplies {
		row.Use = m.everyone(row.Use, 1)
		m.Recourse = append(m.Recourse, row)
	}
	loss := negated(profit)
	for l, goal := range t.objectives {
		var o solver.Objective
		switch {
		case l == profitIndex:
			o.Cost = loss
		case l == laborIndex:
			o.Cost = m.everyone(t.work, 1)
		case goal.Name == BadYearProfit:
			o.Cost = m.addBadYears(loss)
		default:
			o.Cost = m.everyone(t.goals[l-firstGoal], goal.Sense.sign())
		}
		o.Overuse, o.Underuse = t.costs(goal.Name)
		m.Objectives = append(m.Objectives, o)
	}
	return m
}

func (m *model) addVariable(low, high float64, block int) int {
	m.Variables = append(m.Variables, solver.Variable{Min: low, Max: high, Block: block})
	return len(m.Variables) - 1
}

func (m *model) addRow(from source, sum solver.Linear, low, high float64) {
	from.index = len(m.Constraints)
	m.rows, m.Constraints = append(m.rows, from), append(m.Constraints, solver.Constraint{Sum: sum, Min: low, Max: high})
}

// addGroup adds a group's variables and rows, and returns its profit less wages.
func (m *model) addGroup(g int) (margin solver.Linear) {
	h, count := &m.holders[m.groups[g][0]], float64(len(m.groups[g]))
	m.first = append(m.first, len(m.Variables))
	margin = solver.Linear{Index: make([]int, len(h.profit)), Coef: slices.Clip(h.profit)}
	for j := range h.profit {
		margin.Index[j] = m.addVariable(count*h.minArea[j], count*h.maxArea[j], g)
	}
	for i, need := range m.land {
		m.addRow(source{section: InLand, row: i, group: g}, m.of(g, need), -unlimited, count*h.land[i])
	}
	for i, need := range m.labor {
		sum := m.of(g, need)
		if p := &m.Labor[i]; p.HireWage.Set && len(need.Index) > 0 {
			hire := m.addVariable(0, count*p.HireMax.Or(unlimited), g)
			m.hires = append(m.hires, source{InLabor, i, g, hire})
			sum = with(sum, hire, -1)
			margin.Index, margin.Coef = append(margin.Index, hire), append(margin.Coef, -p.HireWage.Value)
		}
		m.addRow(source{section: InLabor, row: i, group: g}, sum, -unlimited, count*h.available[i])
	}
	if h.minProfit.Set {
		m.addRow(source{section: InMembers, row: m.groups[g][0], group: g}, margin, count*h.minProfit.Value, unlimited)
	}
	return margin
}

func (m *model) addSharedRows() {
	for j, c := range m.Crops {
		if m.cooperative() && (c.MinArea.Set || c.MaxArea.Set) {
			m.addRow(source{section: InCrops, row: j, group: shared}, m.cropTotal(j), c.MinArea.Or(-unlimited), c.MaxArea.Or(unlimited))
		}
	}
	for i, l := range m.Limits {
		m.addRow(source{section: InLimits, row: i, group: shared}, m.everyone(m.limits[i], 1), l.Min.Or(-unlimited), l.Max.Or(unlimited))
	}
}

// addBadYears returns the negated bad-year profit, in the linear form of
// Rockafellar and Uryasev: the mean deviation of the worst years is the largest
// value of a threshold less the years' mean shortfall from it.
func (m *model) addBadYears(loss solver.Linear) solver.Linear {
	block := len(m.groups)
	if !m.cooperative() {
		block = 0
	}
	threshold := m.addVariable(-unlimited, unlimited, block)
	loss = with(loss, threshold, -1)
	for _, deviation := range m.deviations {
		shortfall := m.addVariable(0, unlimited, block)
		// Less than one bad year is the worst year, whatever the fraction.
		loss.Index, loss.Coef = append(loss.Index, shortfall), append(loss.Coef, 1/max(1, m.badYears()))
		sum := with(with(m.everyone(deviation, -1), threshold, 1), shortfall, -1)
		m.Constraints = append(m.Constraints, solver.Constraint{Sum: sum, Min: -unlimited})
	}
	return loss
}

// of returns a sum over crops as one over a group's variables.
func (m *model) of(g int, sum solver.Linear) solver.Linear {
	index := make([]int, len(sum.Index))
	for k, j := range sum.Index {
		index[k] = m.first[g] + j
	}
	return solver.Linear{Index: index, Coef: sum.Coef}
}

// everyone returns factor × a sum over crops as one over all groups' variables.
func (m *model) everyone(sum solver.Linear, factor float64) solver.Linear {
	n := len(m.first) * len(sum.Index)
	all := solver.Linear{Index: make([]int, 0, n), Coef: make([]float64, 0, n)}
	for _, first := range m.first {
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
func (m *model) entries() int {
	entries := len(m.Variables)
	for _, c := range m.Constraints {
		entries += len(c.Sum.Index)
	}
	return entries
}

// request translates a filled request. Ties go to the objectives named in then,
// and after those to profit, labor, the goals and bad-year profit.
func (m *model) request(r Request, then ...string) solver.Request {
	out := solver.Request{Gamma: r.Gamma.Value, Levels: map[int]float64{}}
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

// areas returns each holder's areas at a solution.
func (m *model) areas(x []float64) [][]float64 {
	areas := make([][]float64, len(m.holders))
	for g, members := range m.groups {
		h, own := &m.holders[members[0]], make([]float64, len(m.Crops))
		for j := range own {
			own[j] = min(max(tidy(x[m.first[g]+j]/float64(len(members))), h.minArea[j]), h.maxArea[j])
		}
		for _, member := range members {
			areas[member] = slices.Clone(own)
		}
	}
	return areas
}

// tidy returns the short decimal that v misses only by rounding, or else v.
func tidy(v float64) float64 {
	const digits, rounding = 7, 2e-12
	if v == 0 {
		return 0
	}
	scale := math.Pow10(max(0, digits-1-int(math.Floor(math.Log10(math.Abs(v))))))
	if short := math.Round(v*scale) / scale; math.Abs(short-v) <= rounding*math.Abs(v) {
		return short
	}
	return v
}
