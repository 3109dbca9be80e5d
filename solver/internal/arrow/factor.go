package arrow

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// Each pivot is raised by relativeShift of its row's diagonal, which is about
	// what rounding loses, and by absoluteShift. So dependent rows do no harm.
	relativeShift = 4e-15
	absoluteShift = 1e-13
	// leastPivot is the pivot below which a row counts as depending on others.
	leastPivot = 1e-8
	// denseFrom is the length from which a well-filled vector is faster to
	// apply as a whole than entry by entry.
	denseFrom = 40
)

// Factor factors A D Aᵀ, with a hook before each block that may set its part
// of d. If ctx ends meanwhile, it stops and says so.
func (m *Matrix) Factor(ctx context.Context, d []float64, before Hook) error {
	width := m.front + len(m.tail)
	m.each(func(s *share) {
		clear(s.square[m.front*width:])
		clear(s.mass)
		for i := range s.blocks {
			if ctx.Err() != nil {
				return
			}
			b := &s.blocks[i]
			before.run(s.first + i)
			for j := b.Col; j < b.ColEnd; j++ {
				index, value := m.column(j)
				for k, slot := range index {
					s.mass[slot] += d[j] * value[k] * value[k]
				}
				s.update(s.square, width, index, value, d[j])
			}
			m.border.place(b.Row, b.RowEnd, s.square[m.front+m.links:], width)
			s.eliminate(&b.triangle, s.square, width, s.mass, len(b.pivot))
		}
	})
	if err := ctx.Err(); err != nil || len(m.tail) == 0 {
		return err
	}
	first, corner := &m.shares[0], m.front*width+m.front
	for _, s := range m.shares[1:] {
		floats.Add(first.square[corner:], s.square[corner:])
		floats.Add(first.mass, s.mass)
	}
	m.border.place(m.rows-m.links, m.rows, first.square[corner+m.links:], width)
	for c := range m.border.count {
		diagonal := &first.square[corner+(m.links+c)*(width+1)]
		*diagonal -= 1 / d[m.border.first+c]
		first.mass[m.front+m.links+c] = -*diagonal
	}
	if m.border.count > 0 {
		m.border.factor(first.square[corner:], width, first.mass[m.front:], m.links)
	}
	first.eliminate(&m.schur, first.square[corner:], width, first.mass[m.front:], m.links)
	return nil
}

// update adds factor × v vᵀ to the upper triangle of a square matrix.
func (s *share) update(square []float64, width int, index []int32, v []float64, factor float64) {
	n := len(index)
	v = v[:n]
	if n >= denseFrom && 3*n > int(index[n-1]-index[0]) {
		end := int(index[n-1]) + 1
		clear(s.dense[index[0]:end])
		scatter(index, v, 1, s.dense)
		for k, i := range index {
			floats.AddScaled(square[int(i)*width:][i:end], factor*v[k], s.dense[i:end])
		}
		return
	}
	// Two rows at a time share the loads of index and v.
	k := 0
	for ; k+1 < n; k += 2 {
		upper, lower := square[int(index[k])*width:], square[int(index[k+1])*width:]
		a, b := factor*v[k], factor*v[k+1]
		upper[index[k]] += a * v[k]
		for l := k + 1; l < n; l++ {
			i, value := index[l], v[l]
			upper[i] += a * value
			lower[i] += b * value
		}
	}
	if k < n {
		square[int(index[k])*(width+1)] += factor * v[k] * v[k]
	}
}

// eliminate moves the leading rows of a square matrix into t, and leaves zeros
// in their place and the Schur complement after them. The pivots after the
// positive ones are negative.
func (s *share) eliminate(t *triangle, square []float64, width int, mass []float64, positive int) {
	t.dependent = false
	for k := range t.pivot {
		row, shift := square[k*width:], relativeShift*mass[k]+absoluteShift
		pivot := math.Abs(row[k]) + shift
		if k >= positive {
			pivot = -pivot
		} else if pivot < leastPivot+30*shift {
			t.dependent = true
		}
		t.pivot[k], row[k], mass[k] = pivot, 0, 0
		index, value := t.column(k)
		inverse := 1 / pivot
		for l, i := range index {
			value[l], row[i] = row[i]*inverse, 0
		}
		s.update(square, width, index, value, -pivot)
	}
}

func (t *triangle) forward(v []float64) {
	for k, pivot := range t.pivot {
		index, value := t.column(k)
		scatter(index, value, -v[k], v)
		v[k] /= pivot
	}
}

func (t *triangle) backward(v []float64) {
	for k := len(t.pivot) - 1; k >= 0; k-- {
		index, value := t.column(k)
		v[k] -= dot(index, value, v)
	}
}

// Solve solves D⁻¹ x + Aᵀ y = g and A x = −r, for the D last factored. On entry
// y holds r, and x holds g, or does once the first hook has run for a block. The
// second runs when a block's part of x is solved.
func (m *Matrix) Solve(d, x, y []float64, before, after Hook) {
	links := y[m.rows-m.links:]
	m.each(func(s *share) {
		clear(s.vector[m.front:])
		for i := range s.blocks {
			b := &s.blocks[i]
			before.run(s.first + i)
			copy(s.vector, y[b.Row:b.RowEnd])
			for j := b.Col; j < b.ColEnd; j++ {
				index, value := m.column(j)
				scatter(index, value, d[j]*x[j], s.vector)
			}
			b.forward(s.vector)
			copy(y[b.Row:b.RowEnd], s.vector)
		}
	})
	m.gatherLinks(y)
	border := x[m.border.first:][:m.border.count]
	copy(m.tail, links)
	copy(m.tail[m.links:], border)
	for i := range m.shares {
		floats.Add(m.tail[m.links:], m.shares[i].vector[m.front+m.links:])
	}
	if m.border.count > 0 {
		m.border.solve(m.tail)
	} else {
		m.schur.forward(m.tail)
		m.schur.backward(m.tail)
	}
	copy(links, m.tail)
	m.each(func(s *share) {
		copy(s.vector[m.front:], m.tail)
		for i := len(s.blocks) - 1; i >= 0; i-- { // the direction in which backward reads memory
			b := &s.blocks[i]
			copy(s.vector, y[b.Row:b.RowEnd])
			b.backward(s.vector)
			copy(y[b.Row:b.RowEnd], s.vector)
			for j := b.ColEnd - 1; j >= b.Col; j-- {
				index, value := m.column(j)
				x[j] = d[j] * (x[j] - dot(index, value, s.vector))
			}
			if s.first+i == len(m.blocks)-1 {
				floats.ScaleTo(border, -1, m.tail[m.links:])
			}
			after.run(s.first + i)
		}
	})
}

// Dependent reports whether, at the last factorization, a link all but depended
// on the rows before it; or, if own is set, any row did.
func (m *Matrix) Dependent(own bool) bool {
	return m.schur.dependent || own && slices.ContainsFunc(m.blocks, func(b block) bool { return b.dependent })
}
