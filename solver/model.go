package solver

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/law"
)

// model is a problem at one γ as a program without costs. Each expectation that
// has a cost gets a hinge and a column after the variables, which makes every
// objective linear. Each objective gets a row after the constraints, for its
// level if it has one.
type model struct {
	program       *convex.Program
	objectives    []convex.Linear
	levels        int // the first objective's row
	hinges        []hingeSource
	bordered      bool
	blocks, loose int // how many blocks the variables have, and how many hinges are in none of them
}

// hingeSource says which expectation a hinge stands for.
type hingeSource struct {
	recourse int
	side     Side
	sign     float64 // of the use in the hinge's argument
}

func newModel(p *Problem, r Request) *model {
	m := &model{
		program: &convex.Program{
			Columns: make([]convex.Column, len(p.Variables), len(p.Variables)+len(p.Recourse)),
			Rows:    make([]convex.Row, len(p.Constraints), len(p.Constraints)+len(p.Objectives)),
		},
		levels: len(p.Constraints),
	}
	m.program.Hinges, m.hinges = make([]convex.Hinge, 0, len(p.Recourse)), make([]hingeSource, 0, len(p.Recourse))
	for j, v := range p.Variables {
		m.program.Columns[j] = convex.Column{Min: v.Min, Max: v.Max, Block: v.Block}
		if m.blocks = max(m.blocks, v.Block+1); v.Block == Border {
			m.program.Columns[j].Block, m.bordered = convex.Border, true
		}
	}
	for i, c := range p.Constraints {
		m.program.Rows[i] = convex.Row{Linear: convex.Linear(c.Sum), Min: c.Min, Max: c.Max}
	}
	var overuse, underuse [][]float64
	for _, o := range p.Objectives {
		overuse, underuse = append(overuse, o.Overuse), append(underuse, o.Underuse)
		m.objectives = append(m.objectives, convex.Linear{Index: slices.Clip(o.Cost.Index), Coef: slices.Clip(o.Cost.Coef)})
	}
	for i, row := range p.Recourse {
		use := convex.Linear(row.Use)
		if column, ok := m.charge(overuse, i); ok {
			m.addHinge(convex.Hinge{Linear: use, Law: row.Amount.law, Column: column}, hingeSource{i, row.Above, 1}, r.Gamma)
		}
		if column, ok := m.charge(underuse, i); ok {
			mirror := convex.Hinge{Linear: use.Scaled(-1), Law: law.Mirror{Law: row.Amount.law}, Column: column}
			m.addHinge(mirror, hingeSource{i, row.Below, -1}, r.Gamma)
		}
	}
	for l, objective := range m.objectives {
		level, ok := r.Levels[l]
		if !ok {
			level = math.Inf(1)
		}
		m.program.Rows = append(m.program.Rows, convex.Row{Linear: objective, Min: math.Inf(-1), Max: level})
	}
	return m
}

// charge puts the next column into each objective that has a cost for it, and
// reports whether any has.
func (m *model) charge(costs [][]float64, recourse int) (column int, ok bool) {
	column = len(m.program.Columns)
	for l, q := range costs {
		if len(q) > 0 && q[recourse] > 0 {
			sum := &m.objectives[l]
			sum.Index, sum.Coef, ok = append(sum.Index, column), append(sum.Coef, q[recourse]), true
		}
	}
	return column, ok
}

func (m *model) addHinge(h convex.Hinge, source hingeSource, gamma float64) {
	h.Shift = -source.side.Reach(gamma)
	m.program.Columns = append(m.program.Columns, convex.Column{Max: math.Inf(1), Block: m.home(h)})
	m.program.Hinges, m.hinges = append(m.program.Hinges, h), append(m.hinges, source)
}

// home returns the block of a hinge. Without a border that is one common to all.
// With one it is that of its other variables, or else one of a few hinges together.
func (m *model) home(h convex.Hinge) int {
	const together = 32
	if !m.bordered {
		return -1
	}
	for _, j := range h.Index {
		if block := m.program.Columns[j].Block; block != convex.Border {
			return block
		}
	}
	m.loose++
	return m.blocks + (m.loose-1)/together
}

// setCost makes a sum the cost of a program.
func setCost(p *convex.Program, cost convex.Linear) {
	for j := range p.Columns {
		p.Columns[j].Cost = 0
	}
	for k, j := range cost.Index {
		p.Columns[j].Cost = cost.Coef[k]
	}
}
