package solver

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// tie is the share of an objective that may be given up to better a later one.
// A price that can cost no more than this counts as none.
const tie = 1e-10

// binds reports whether every optimum has a row at its bound.
func (o *optimum) binds(i int) bool {
	if o.RowPrice[i] == 0 {
		return false
	}
	_, reach := o.program.Rows[i].At(o.scale.Size)
	_, gross := o.program.Rows[i].At(o.X)
	return math.Abs(o.RowPrice[i])*max(reach, gross) > tie*o.magnitude
}

// pinned reports whether every optimum has a column at the bound where it is.
func (o *optimum) pinned(j int) bool {
	c, x, reduced := o.program.Columns[j], o.X[j], o.dual.Reduced[j]
	if c.Fixed() || o.scale.Ceiling[j] == c.Min {
		return true
	}
	return (reduced > 0 && x == c.Min || reduced < 0 && x == c.Max) && math.Abs(reduced)*o.scale.Size[j] > tie*o.magnitude
}

// face returns the program whose feasible points are the optima of o's program.
// By complementary slackness, those keep each priced bound and row as it is,
// and each priced hinge on its tangent.
func (o *optimum) face() (*convex.Program, drift) {
	f := o.program.Clone()
	priced := make([]bool, len(f.Columns))
	for j := range f.Columns {
		c := &f.Columns[j]
		if priced[j] = c.Cost != 0; o.pinned(j) {
			c.Min, c.Max = o.X[j], o.X[j]
		}
	}
	for i := range f.Rows {
		row := &f.Rows[i]
		value, _ := row.At(o.X)
		row.Min, row.Max = min(row.Min, value), max(row.Max, value)
		if o.binds(i) || o.program.Rows[i].Min == o.program.Rows[i].Max {
			row.Min, row.Max = value, value
			for k, j := range row.Index {
				priced[j] = priced[j] || row.Coef[k] != 0
			}
		}
	}
	f.Hinges = nil
	for i, h := range o.program.Hinges {
		if priced[h.Column] {
			o.straighten(f, i)
		} else {
			f.Hinges = append(f.Hinges, h)
		}
	}
	return f, fixDetermined(f, o.scale.Size, o.X)
}

// allowance is the error in a hinge's column that no objective would notice.
func (o *optimum) allowance(column int) float64 {
	if o.allowances == nil {
		o.allowances = slices.Repeat([]float64{math.Inf(1)}, len(o.X))
		for _, objective := range o.program.Rows {
			if !slices.ContainsFunc(objective.Index, o.program.IsHinge) {
				continue
			}
			_, gross := objective.At(o.X)
			for k, j := range objective.Index {
				o.allowances[j] = min(o.allowances[j], tie*gross/objective.Coef[k])
			}
		}
	}
	return o.allowances[column]
}

// straighten replaces a hinge by the straight stretch of it that the optimum is
// on. Where it is curved, that is one point.
func (o *optimum) straighten(f *convex.Program, i int) {
	h := o.program.Hinges[i]
	use, _ := h.At(o.X)
	low, high, slope := o.straightStretch(i, use+h.Shift)
	within := convex.Row{Linear: h.Linear, Min: use, Max: use}
	if low < high {
		within.Min, within.Max = min(use, low-h.Shift), max(use, high-h.Shift)
	}
	f.Rows = append(f.Rows, within)
	c := &f.Columns[h.Column]
	if low == high || slope == 0 {
		c.Min, c.Max = o.X[h.Column], o.X[h.Column]
		return
	}
	c.Min = math.Inf(-1)
	tangent := h.Scaled(slope).With(h.Column, -1)
	value, _ := tangent.At(o.X)
	f.Rows = append(f.Rows, convex.Row{Linear: tangent, Min: value, Max: value})
}

// straightStretch returns the range around u in which a hinge has the slope that
// its price gives, and that slope exactly. The far tails of a continuous law
// count as straight as long as no objective would notice.
func (o *optimum) straightStretch(i int, u float64) (low, high, slope float64) {
	h, priced := o.program.Hinges[i], o.dual.Slope[i]
	_, reach := h.At(o.scale.Size)
	ties := func(slope float64) bool { return o.dual.Weight[i]*math.Abs(slope-priced)*reach <= tie*o.magnitude }
	if kinks := h.Law.Kinks(); kinks != nil {
		const sameSlope = 1e-9
		k, _ := slices.BinarySearch(kinks, u)
		for piece := max(k-1, 0); piece <= min(k+1, len(kinks)); piece++ {
			if low, high, slope = math.Inf(-1), math.Inf(1), 1; piece < len(kinks) {
				high, slope = kinks[piece], h.Law.At(kinks[piece]).Below
			}
			if piece > 0 {
				low = kinks[piece-1]
			}
			if ties(slope) || piece > 0 && math.Abs(slope-priced) <= sameSlope*slope {
				return low, high, slope
			}
		}
		return u, u, priced
	}
	// A tail's expectation is less than a few deviations times its chance.
	const farTail = 1e-9
	if !ties(0) && !ties(1) {
		return u, u, priced
	}
	share := min(max(o.allowance(h.Column)/(4*h.Law.SD()), 1e-30), farTail)
	switch at := h.Law.At(u); {
	case at.Below <= farTail && ties(0):
		edge, _ := h.Law.Quantile(share, 1-share)
		return math.Inf(-1), max(u, edge), 0
	case at.Above <= farTail && ties(1):
		edge, _ := h.Law.Quantile(1-share, share)
		return min(u, edge), math.Inf(1), 1
	}
	return u, u, priced
}
