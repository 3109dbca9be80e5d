package arrow

import (
	"context"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

const (
	// Each pivot is raised by relativeShift of its row's diagonal, which is about
	// what rounding loses, and by absoluteShift. So dependent rows do no harm.
	relativeShift = 4e-15
	absoluteShift = 1e-13
	// leastPivot is the pivot below which a row counts as depending on others.
	leastPivot = 1e-8
)

func shift(mass float64) float64 { return relativeShift*math.Abs(mass) + absoluteShift }

// Factor factors A D Aᵀ, with a hook before each block that may set its part
// of d. If ctx ends meanwhile, it stops and says so.
func (m *Matrix) Factor(ctx context.Context, d []float64, before Hook) error {
	m.each(func(s *share, q *desk) {
		mass := q.mass[s.lanes*s.front:][:s.lanes*m.links]
		for i := 0; i < len(s.blocks) && ctx.Err() == nil; i++ {
			b := &s.blocks[i]
			before.run(s.first + i)
			q.addDiagonal(mass, -1, s.front, s.lanes)
			q.addOuter(&b.columns, d[b.Col:])
			q.addDiagonal(mass, 1, s.front, s.lanes)
			if b.Wide {
				q.eliminateWide(&b.triangle)
			} else {
				q.eliminateBlock(b, d)
			}
		}
		s.collect(s.mass, mass)
		corner := s.corner
		for i := range s.tail {
			s.collect(corner[:s.tail-i], q.data[s.lanes*(s.front+i)*(q.width+1):])
			corner = corner[s.tail-i:]
		}
	})
	if err := ctx.Err(); err != nil {
		return err
	}
	m.corner.factor(m, d[m.border.Shared:])
	return nil
}

// addDiagonal adds sign × the diagonal, from a slot on, to sums.
func (q *square) addDiagonal(sums []float64, sign float64, slot, lanes int) {
	at, step := lanes*slot*(q.width+1), lanes*(q.width+1)
	for i := 0; i < len(sums); i, at = i+lanes, at+step {
		for l, v := range q.data[at:][:lanes] {
			sums[i+l] += sign * v
		}
	}
}

// eliminateWide is [square.eliminate] for all of a wide block's rows.
func (q *square) eliminateWide(t *triangle) {
	l, step := &t.lower, lane.Count*(q.width+1)
	for k := range len(l.start) - 1 {
		for i, mass := range q.data[k*step:][:lane.Count] {
			t.pivot[lane.Count*k+i] = shift(mass)
		}
	}
	for k := range len(l.start) - 1 {
		pivot := t.pivot[lane.Count*k:]
		lane.Take(l.index[l.start[k]:l.start[k+1]], l.value[lane.Count*int(l.start[k]):], q.data[lane.Count*k*q.width:], (*lane.Set)(q.data[k*step:]), (*lane.Set)(pivot))
		lane.Outer(l.start[k:k+2], l.index, l.value, pivot, q.data, q.width)
	}
}

// eliminateBlock eliminates a narrow block's rows, and then its shared columns.
func (q *desk) eliminateBlock(b *block, d []float64) {
	rows, slots := b.RowEnd-b.Row, len(b.pivot)
	for k := range rows {
		q.mass[k] = q.data[k*(q.width+1)]
	}
	b.dependent = false
	for k := range rows {
		index, value := b.rows.vector(k)
		scatter(index, value, 1, q.data[k*q.width:])
		b.dependent = q.eliminate(&b.triangle, k, q.mass[k], 1) || b.dependent
	}
	for k := rows; k < slots; k++ {
		q.data[k*(q.width+1)] -= 1 / d[b.Shared+k-rows]
		q.mass[k] = q.data[k*(q.width+1)]
	}
	for k := rows; k < slots; k++ {
		q.eliminate(&b.triangle, k, q.mass[k], -1)
	}
}

// eliminate moves row k, whose pivot has this sign, into t. It leaves zeros in its
// place and the Schur complement after it, and reports whether the pivot is next to 0.
func (q *square) eliminate(t *triangle, k int, mass, sign float64) (dependent bool) {
	row, raised := q.data[k*q.width:], shift(mass)
	size := math.Abs(row[k]) + raised
	t.pivot[k], row[k] = -sign*size, 0
	index, value := t.lower.vector(k)
	inverse := 1 / t.pivot[k]
	for l, i := range index {
		value[l], row[i] = row[i]*inverse, 0
	}
	q.update(index, value, t.pivot[k])
	return size < leastPivot+30*raised
}

func (t *triangle) forward(v []float64) {
	t.lower.scatter(v, v)
	lane.Quotients(v[:len(t.pivot)], 0, 0, -1, v, t.pivot)
}

func (t *triangle) backward(v []float64) { t.lower.gather(v, v) }

// Solve solves D⁻¹ x + Aᵀ y = g and A x = −r, for the D last factored. On entry
// y holds r, and x holds g, or does once the first hook has run for a block; that
// may set the block's r too. The second runs when a block's part of x is solved.
func (m *Matrix) Solve(d, x, y []float64, before, after Hook) {
	m.each(func(s *share, q *desk) {
		front := q.out
		clear(front[s.lanes*s.front:])
		for i := range s.blocks {
			b := &s.blocks[i]
			before.run(s.first + i)
			b.load(front, y, x)
			// Until the way back, x holds D g, and what forward makes of the shared columns.
			own := x[b.Col:b.Shared]
			lane.Products(own, 0, 0, 1, own, d[b.Col:])
			b.columns.scatter(own, front)
			b.forward(front)
			copy(x[b.Shared:b.ColEnd], front[copy(y[b.Row:b.RowEnd], front):])
		}
		s.collect(s.vector, front[s.lanes*s.front:])
	})
	links, border := y[m.border.Row:], x[m.border.Shared:]
	copy(m.tail[copy(m.tail, links):], border)
	m.addShares(m.tail)
	m.corner.solve(m.tail)
	negate(border, m.tail[copy(links, m.tail):])
	m.each(func(s *share, q *desk) {
		front := q.in
		s.spread(front, m.tail)
		for i := len(s.blocks) - 1; i >= 0; i-- { // the direction in which backward reads memory
			b := &s.blocks[i]
			b.load(front, y, x)
			b.backward(front)
			negate(x[b.Shared:b.ColEnd], front[copy(y[b.Row:b.RowEnd], front):])
			prices := q.zeros(b.Shared - b.Col)
			b.columns.gather(prices, front)
			lane.Products(x[b.Col:b.Shared], 1, 0, -1, prices, d[b.Col:])
			after.run(s.first + i)
		}
	})
}

func negate(to, from []float64) {
	for i := range to {
		to[i] = -from[i]
	}
}

// Dependent reports whether, at the last factorization, a link all but depended
// on the rows before it; or, if own is set, any row of a narrow block did.
func (m *Matrix) Dependent(own bool) bool {
	return m.corner.isDependent() || own && slices.ContainsFunc(m.blocks, func(b block) bool { return b.dependent })
}
