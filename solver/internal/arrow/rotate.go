package arrow

import (
	"context"
	"slices"
)

// FactorPrecisely gives the factors of Factor without forming A D Aᵀ. It folds
// each column into them by Gentleman's rotations, so each pivot is a sum of
// positive terms and keeps its digits where Factor's would cancel. That
// resolves rows that all but depend on one another, at several times the work.
// Rotations cannot make negative pivots, so with shared columns it is Factor.
// No block may be wide.
func (m *Matrix) FactorPrecisely(ctx context.Context, d []float64, before Hook) error {
	if len(m.tail) > m.links || slices.ContainsFunc(m.blocks, func(b block) bool { return b.Shared < b.ColEnd }) {
		return m.Factor(ctx, d, before)
	}
	m.each(func(s *share, q *desk) {
		if s.links.pivot == nil {
			s.links = denseTriangle(m.links)
		}
		s.links.reset()
		v := q.out
		clear(v)
		for i := range s.blocks {
			b := &s.blocks[i]
			before.run(s.first + i)
			b.reset()
			for j := b.Col; j < b.ColEnd && ctx.Err() == nil; j++ {
				index, value := b.columns.vector(j - b.Col)
				scatter(index, value, 1, v)
				s.links.fold(v[s.front:], b.fold(v, d[j]))
			}
			b.judge()
		}
	})
	m.corner.reset()
	v := make([]float64, m.links)
	for _, s := range m.shares {
		for k, pivot := range s.links.pivot {
			index, value := s.links.lower.vector(k)
			v[k] = 1
			scatter(index, value, -1, v)
			m.corner.fold(v, -pivot)
		}
	}
	m.corner.judge()
	return ctx.Err()
}

// preciseShift is each pivot's start, which keeps dependent rows harmless.
const preciseShift = 1e-18

func (t *triangle) reset() {
	for k := range t.pivot {
		_, value := t.lower.vector(k)
		clear(value)
		t.pivot[k] = -preciseShift
	}
}

func (t *triangle) judge() {
	t.dependent = slices.ContainsFunc(t.pivot, func(pivot float64) bool { return -pivot < leastPivot })
}

// fold adds weight × v vᵀ to the factored rows. It zeroes their part of v, and
// returns the weight with which the rest of v is still to be added.
func (t *triangle) fold(v []float64, weight float64) float64 {
	for k, pivot := range t.pivot {
		lead := v[k]
		if lead == 0 {
			continue
		}
		grown := pivot - weight*lead*lead
		keep, take := pivot/grown, weight*lead/grown
		t.pivot[k], v[k], weight = grown, 0, weight*keep
		index, value := t.lower.vector(k)
		for l, i := range index {
			value[l], v[i] = keep*value[l]+take*v[i], v[i]+lead*value[l]
		}
	}
	return weight
}
