package solver

import (
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

// Problem is a multiobjective problem with simple recourse. Nothing in this
// package changes it, so its slices may share memory.
type Problem struct {
	Variables   []Variable
	Constraints []Constraint
	Recourse    []Recourse
	Objectives  []Objective
}

// Border is the [Variable.Block] of one of a few variables that many blocks share.
// The constraints and recourse rows that hold them stay in the block of their other
// variables, so time is linear in the recourse rows too.
const Border = -1

// Variable is Min ≤ x ≤ Max. Use math.Inf for a side without a bound.
type Variable struct {
	Min, Max float64
	// Block is a hint, ≥ 0 or [Border], that changes only the speed. When few constraints
	// hold variables of more than one block, time is linear in the blocks.
	Block int
	// Whole asks for a whole number. Time may grow exponentially with such variables.
	Whole bool
}

// Linear is Σ Coef[k] × x[Index[k]]. No index may be repeated.
type Linear struct {
	Index []int
	Coef  []float64
}

// Constraint is Min ≤ Sum ≤ Max. Use math.Inf for a side without a bound.
type Constraint struct {
	Sum      Linear
	Min, Max float64
}

// Recourse compares a use with an amount that is random and vague.
type Recourse struct {
	Use          Linear
	Amount       Distribution
	Below, Above Side
}

// Expected returns the expected overuse and underuse for a use, at possibility
// level gamma.
func (r Recourse) Expected(use, gamma float64) (overuse, underuse float64) {
	over, under := r.edges(use, gamma)
	return over.Excess, under.Deficit
}

// edges returns the amount's law as it is seen from the two edges of the band.
func (r *Recourse) edges(use, gamma float64) (over, under law.Point) {
	above, below := r.Above.Reach(gamma), r.Below.Reach(gamma)
	if over = r.Amount.law.At(use - above); above+below == 0 {
		return over, over
	}
	return over, r.Amount.law.At(use + below)
}

// GammaSlopes returns the derivatives in gamma of what Expected returns, from
// the side of lower gamma. They are ≥ 0, and may be +Inf at gamma = 1.
func (r Recourse) GammaSlopes(use, gamma float64) (overuse, underuse float64) {
	over, under := r.edges(use, gamma)
	return r.Above.cost(over.Below, gamma), r.Below.cost(under.Above, gamma)
}

// Objective is a cost to be minimized.
type Objective struct {
	Cost Linear
	// Overuse and Underuse are the costs per unit, ≥ 0, of each recourse row.
	// Either may be nil.
	Overuse, Underuse []float64
}

// Request picks one Pareto-optimal solution.
type Request struct {
	Gamma float64 // in (0, 1]
	// Order lists objectives by index. The first is minimized, and the others
	// break ties in turn. For a Pareto-optimal solution, list them all.
	Order []int
	// Levels holds ceilings on objectives, by index.
	Levels map[int]float64
}

func (p *Problem) validate(r Request) error {
	if !(r.Gamma > 0 && r.Gamma <= 1) {
		return invalid("gamma %v is not in (0, 1]", r.Gamma)
	}
	absent := func(l int) bool { return l < 0 || l >= len(p.Objectives) }
	if slices.ContainsFunc(r.Order, absent) {
		return invalid("the order %v names an objective that does not exist", r.Order)
	}
	for l, level := range r.Levels {
		if absent(l) || !finite(level) {
			return invalid("objective %d cannot have the level %v", l, level)
		}
	}
	for j, v := range p.Variables {
		if !interval(v.Min, v.Max) || v.Block < Border {
			return invalid("variable %d has the bounds %v to %v and the block %d", j, v.Min, v.Max, v.Block)
		}
	}
	sums := sumChecker{lastSum: make([]int, len(p.Variables))}
	for i, c := range p.Constraints {
		if !interval(c.Min, c.Max) || !sums.sound(c.Sum) {
			return invalid("constraint %d has a bad bound, index or coefficient", i)
		}
	}
	for i, row := range p.Recourse {
		if row.Amount.law == nil || !sums.sound(row.Use) ||
			!nonNegative(row.Below.Spread, row.Below.Exponent, row.Above.Spread, row.Above.Exponent) {
			return invalid("recourse row %d has no amount, or a bad side, index or coefficient", i)
		}
	}
	costs := func(q []float64) bool { return (len(q) == 0 || len(q) == len(p.Recourse)) && nonNegative(q...) }
	for l, o := range p.Objectives {
		if !sums.sound(o.Cost) || !costs(o.Overuse) || !costs(o.Underuse) {
			return invalid("objective %d has a bad index or coefficient, or not one cost ≥ 0 for each recourse row", l)
		}
	}
	return nil
}

func interval(low, high float64) bool { return low <= high && finite(max(low, 0), min(high, 0)) }

func nonNegative(values ...float64) bool {
	return finite(values...) && !slices.ContainsFunc(values, func(v float64) bool { return v < 0 })
}

// sumChecker finds a repeated index without clearing anything between sums.
type sumChecker struct {
	count   int
	lastSum []int // by variable
}

func (c *sumChecker) sound(l Linear) bool {
	c.count++
	for _, j := range l.Index {
		if j < 0 || j >= len(c.lastSum) || c.lastSum[j] == c.count {
			return false
		}
		c.lastSum[j] = c.count
	}
	return len(l.Index) == len(l.Coef) && finite(l.Coef...)
}
