// Package arrow is the linear algebra of a block-angular matrix A: products
// with A and Aᵀ, and solves with A D Aᵀ for a diagonal D > 0.
//
// Each block has its own rows and columns, and a few linking rows cross them
// all, so A D Aᵀ has the shape of an arrow. The blocks are factored on their own
// and the links through their Schur complement, in time linear in the blocks.
//
// A column that many rows share would tie them all together in A D Aᵀ, so it is
// kept out of it. With T the shared columns, and M the product for the others,
// the system that is factored is
//
//	⎡ M    T   ⎤
//	⎣ Tᵀ  −D⁻¹ ⎦
//
// in which each shared column has a negative pivot after those of its rows. It
// may be one block's own, or in the border that the rows of all blocks hold.
package arrow

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// Block is a range of columns and the range of rows that only they appear in.
// The columns from Shared on are shared by those rows, and are in no link.
//
// A wide block is [lane.Count] blocks side by side, whose rows and columns take
// turns. It has no shared columns, and its rows do not hold the border.
type Block struct {
	Col, Shared, ColEnd, Row, RowEnd int
	Wide                             bool
}

// Lanes returns how many blocks b stands for.
func (b *Block) Lanes() int {
	if b.Wide {
		return lane.Count
	}
	return 1
}

// Matrix has the blocks' rows first, and the links last.
//
// A block is worked on in a front. That has a slot for each of the block's rows
// and shared columns, and then the tail: the links, and the border.
type Matrix struct {
	blocks       []block
	shares       []share
	narrow, wide shape
	border       Block  // the last block
	links        int    // how many
	linked       sparse // the links' entries in the border, by slot in the tail
	tail         []float64
	corner       corner
	crew         crew
	desks        [maxWorkers][2]*desk
}

// shape is that of the fronts of the narrow or the wide blocks. The tail of a wide one is just the links.
type shape struct{ lanes, front, tail int }

type block struct {
	Block
	columns sparse // but for the shared ones
	rows    sparse // their entries in shared columns
	triangle
}

// share is a run of blocks that one worker takes at a time, with its part of the
// tail's sums. The shares depend on the matrix alone and are added up in order, so
// the result is the same on any number of cores.
type share struct {
	shape
	first  int
	blocks []block
	vector []float64 // the tail
	corner []float64 // the tail's upper triangle, by rows without gaps
	mass   []float64 // the links' diagonal before any elimination
	links  triangle  // its part of the Schur complement, for FactorPrecisely
}

// desk is a worker's scratch space for the fronts of one shape.
type desk struct {
	square        // all 0 between shares
	in, out, mass []float64
	scratch       []float64
}

func (d *desk) zeros(n int) []float64 {
	d.scratch = slices.Grow(d.scratch[:0], n)[:n]
	clear(d.scratch)
	return d.scratch
}

// Close releases the cores that the matrix has kept ready.
func (m *Matrix) Close() { m.crew.dismissed.Store(true) }

// each runs a task for each share, on all cores, and waits for them.
func (m *Matrix) each(do func(*share, *desk)) {
	if len(m.shares) == 1 {
		do(&m.shares[0], m.desk(0, &m.shares[0]))
		return
	}
	m.crew.run(len(m.shares), func(worker, i int) { do(&m.shares[i], m.desk(worker, &m.shares[i])) })
}

func (m *Matrix) desk(worker int, s *share) *desk {
	at := &m.desks[worker][s.lanes/lane.Count]
	if *at == nil {
		width := s.front + s.tail
		n := s.lanes * width
		space := make([]float64, (4+width)*n+2*lane.Count)[lane.Count:] // the margins keep two cores off the same cache line
		*at = &desk{square{space[4*n:][:width*n], width, space[3*n : 4*n]}, space[:n], space[n : 2*n], space[2*n : 3*n], nil}
	}
	return *at
}

// Hook is work on one block, given by its index. The methods that take hooks run
// them on the core that has the block's data at hand, which saves waking the
// cores again. A nil Hook does nothing.
type Hook func(block int)

func (h Hook) run(block int) {
	if h != nil {
		h(block)
	}
}

// EachBlock runs a hook for each block, on all cores.
func (m *Matrix) EachBlock(do Hook) {
	m.each(func(s *share, _ *desk) {
		for i := range s.blocks {
			do(s.first + i)
		}
	})
}

// load puts a block's rows and shared columns in a front.
func (b *Block) load(front, rows, columns []float64) {
	copy(front[copy(front, rows[b.Row:b.RowEnd]):], columns[b.Shared:b.ColEnd])
}

// spread gives each lane of a front the tail.
func (s *share) spread(front, tail []float64) {
	front = front[s.lanes*s.front:]
	if s.lanes == 1 {
		copy(front, tail)
		return
	}
	for i, v := range tail[:s.tail] {
		*(*lane.Set)(front[lane.Count*i:]) = lane.All(v)
	}
}

// collect moves the sums of the lanes of from into to, and leaves zeros.
func (s *share) collect(to, from []float64) {
	if from = from[:s.lanes*len(to)]; s.lanes == 1 {
		copy(to, from)
	} else {
		for i := range to {
			v := (*lane.Set)(from[lane.Count*i:])
			to[i] = ((v[0] + v[1]) + (v[2] + v[3])) + ((v[4] + v[5]) + (v[6] + v[7]))
		}
	}
	clear(from)
}

func (m *Matrix) addShares(tail []float64) {
	for i := range m.shares {
		floats.Add(tail[:m.shares[i].tail], m.shares[i].vector)
	}
}

// Products sets ax to A x and adds Aᵀ y to aty, with a hook before and after each
// block. The links' part of y and the border's of x are read before the first hook.
func (m *Matrix) Products(ax, x, aty, y []float64, before, after Hook) {
	last, links := len(m.blocks)-1, ax[m.border.Row:]
	copy(m.tail[copy(m.tail, y[m.border.Row:]):], x[m.border.Shared:])
	m.each(func(s *share, d *desk) {
		s.spread(d.in, m.tail)
		clear(d.out[s.lanes*s.front:])
		for i := range s.blocks {
			b, at := &s.blocks[i], s.first+i
			before.run(at)
			b.load(d.in, y, x)
			rows := d.out[:b.RowEnd-b.Row]
			clear(d.out[:len(b.pivot)])
			b.columns.scatter(x[b.Col:], d.out)
			b.columns.gather(aty[b.Col:], d.in)
			if b.rows.entries() > 0 {
				b.rows.gather(rows, d.in)
				b.rows.scatter(d.in, d.out)
				floats.Add(aty[b.Shared:b.ColEnd], d.out[len(rows):len(b.pivot)])
			}
			if copy(ax[b.Row:], rows); at != last {
				after.run(at)
			}
		}
		s.collect(s.vector, d.out[s.lanes*s.front:])
	})
	sums := m.corner.spare
	clear(sums)
	m.linked.gather(sums, m.tail)
	m.linked.scatter(m.tail, sums)
	m.addShares(sums)
	floats.Add(aty[m.border.Shared:], sums[copy(links, sums):])
	after.run(last)
}

// Entry returns where an entry is kept, which may be changed. Its column must be of a narrow block, and not shared.
func (m *Matrix) Entry(block, row, column int) *float64 {
	b := &m.blocks[block]
	slot := row - b.Row
	if row >= m.border.Row {
		slot = m.narrow.front + row - m.border.Row
	}
	index, value := b.columns.vector(column - b.Col)
	for k, i := range index {
		if int(i) == slot {
			return &value[k]
		}
	}
	return nil
}
