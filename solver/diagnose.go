package solver

import (
	"context"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/law"
)

// feasiblePoint returns a point that breaks no row, or ErrInfeasible. It
// minimizes the sum of the violations, a program that always has an optimum and
// whose prices prove it when that sum cannot be 0.
func feasiblePoint(ctx context.Context, original *convex.Program, scale convex.Scale) ([]float64, error) {
	p := original.Clone()
	setCost(p, convex.Linear{})
	rest := p.Rest()
	if convex.Violation(p, scale, rest) <= convex.Rounding {
		return rest, nil
	}
	elastic, elasticScale := stretch(p, scale, rest)
	v := verdict{program: p, scale: scale, least: nearlyFeasible}
	tries, enough := retries(p)
	var best *optimum
	for n, how := range append([]try{usual}, tries...) {
		variant := elastic
		if how.Answers = v.isClear; n > 0 {
			variant = how.variant(best, nil)
		}
		o, err := attempt(ctx, elastic, variant, elasticScale, how, 1)
		if err != nil {
			return nil, err
		}
		if v.see(o.X); v.refuted || v.nearest == nil && convex.Price(p, scale, o.Solution).Positive() {
			return nil, ErrInfeasible
		}
		if v.nearest != nil && (n > 0 || v.least <= enough/2) {
			return v.nearest, nil
		}
		if n == 0 || o.err(1) < best.err(1) {
			best = o
		}
	}
	return nil, ErrUncertified
}

// verdict is what the points seen so far say of whether a program is feasible.
type verdict struct {
	program *convex.Program
	scale   convex.Scale
	nearest []float64 // to being feasible, if any nearly is
	least   float64   // its violation
	refuted bool
}

func (v *verdict) see(x []float64) {
	if violation := convex.Violation(v.program, v.scale, x); violation < v.least {
		v.nearest, v.least = x[:len(v.program.Columns)], violation
	}
}

// isClear reports whether a point on the iteration's way leaves no doubt.
func (v *verdict) isClear(sol *convex.Solution) bool {
	v.see(sol.X)
	v.refuted = v.nearest == nil && convex.Price(v.program, v.scale, sol).Clearly()
	return v.refuted || v.least <= convex.Rounding
}

// refutes reports whether prices that ran away prove that a program has no feasible point.
func refutes(p *convex.Program, scale convex.Scale, sol *convex.Solution) bool {
	free := &convex.Program{Columns: slices.Clone(p.Columns), Rows: p.Rows, Hinges: p.Hinges}
	setCost(free, convex.Linear{})
	return convex.Price(free, scale, sol).Clearly()
}

// stretch gives each row that is broken at rest a column that can make up for it,
// at a cost of 1 for about the row's own magnitude. The ceilings that the rows
// implied hold no longer.
func stretch(p *convex.Program, scale convex.Scale, rest []float64) (*convex.Program, convex.Scale) {
	elastic, own := p.Clone(), convex.Scale{Size: slices.Clip(scale.Size)}
	for i, row := range p.Rows {
		value, gross := row.At(rest)
		shortfall := min(max(value, row.Min), row.Max) - value
		if math.Abs(shortfall) <= convex.Rounding*gross {
			continue
		}
		block := -1
		if len(row.Index) > 0 {
			block = p.Columns[row.Index[0]].Block
		}
		magnitude := max(math.Abs(shortfall), gross, row.Largest(scale.Size)/convex.UsualSpread)
		elastic.Rows[i].Linear = row.With(len(elastic.Columns), math.Copysign(magnitude, shortfall))
		elastic.Columns = append(elastic.Columns, convex.Column{Max: math.Inf(1), Cost: 1, Block: block})
		own.Size = append(own.Size, 1)
	}
	for _, c := range elastic.Columns {
		own.Ceiling = append(own.Ceiling, c.Max)
	}
	return elastic, own
}

// findRay returns an *UnboundedError if the cost of a feasible program falls
// without end. Seen from far away, every bound is 0 and every law is a certain
// 0, so it looks for a point of that program with a cost below 0.
func findRay(ctx context.Context, p *convex.Program, scale convex.Scale) error {
	if !slices.Contains(scale.Ceiling, math.Inf(1)) &&
		!slices.ContainsFunc(p.Columns, func(c convex.Column) bool { return math.IsInf(c.Min, -1) }) {
		return nil
	}
	far := p.Clone()
	recede := func(bound, to float64) float64 {
		if math.IsInf(bound, 0) {
			return math.Copysign(to, bound)
		}
		return 0
	}
	for j := range far.Columns {
		c := &far.Columns[j]
		c.Min, c.Max = recede(c.Min, scale.Size[j]), recede(scale.Ceiling[j], scale.Size[j])
	}
	for i := range far.Rows {
		row := &far.Rows[i]
		row.Min, row.Max = recede(row.Min, math.Inf(1)), recede(row.Max, math.Inf(1))
	}
	for i := range far.Hinges {
		h := &far.Hinges[i]
		h.Shift, h.Law, far.Columns[h.Column].Max = 0, law.NewDiscrete([]float64{0}, nil), math.Inf(1)
	}
	farScale := convex.Measure(far, convex.UsualSpread)
	o, err := attempt(ctx, far, far, farScale, usual, 1)
	if err != nil {
		return err
	}
	const clearly = 1e-8 // of a typical term: more than any violation let through can gain
	if cost, _ := convex.Cost(far, farScale, o.X); cost < -clearly*convex.TypicalCost(far.Columns, farScale) &&
		convex.Violation(far, farScale, o.X) <= goodEnough {
		return &UnboundedError{Ray: o.X}
	}
	return nil
}
