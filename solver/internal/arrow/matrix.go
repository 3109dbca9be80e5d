// Package arrow is the linear algebra of a block-angular matrix A: products
// with A and Aᵀ, and solves with A D Aᵀ for a diagonal D > 0.
//
// Each block has its own rows and columns, and a few linking rows cross them
// all, so A D Aᵀ has the shape of an arrow. The blocks are factored on their own
// and the links through their Schur complement, in time linear in the blocks.
// A few border columns may cross the blocks too.
package arrow

import "gonum.org/v1/gonum/floats"

// Block is a range of columns and the range of rows that only they appear in.
type Block struct{ Col, ColEnd, Row, RowEnd int }

// Matrix is stored by column. The blocks' rows come first and the links last.
type Matrix struct {
	// Start[j] is where column j begins in Value.
	Start []int32
	Value []float64
	// slot is each entry's place in its block's front: the block's own rows
	// count from 0, and the links from front.
	slot []int32

	rows, links, front int
	border             border
	tail               []float64 // the links' and the border's part of a solve
	blocks             []block
	shares             []share
	schur              triangle
	crew               crew
}

type block struct {
	Block
	triangle
}

// share is a run of blocks that one worker takes at a time, with its scratch
// space. The shares depend on the matrix alone and are summed in order, so the
// result is the same on any number of cores.
type share struct {
	first  int
	blocks []block
	vector []float64 // one front
	square []float64 // the upper triangle of a front, by rows
	mass   []float64 // its diagonal before any elimination
	dense  []float64
	links  triangle // its part of the Schur complement, for FactorPrecisely
}

const (
	entriesPerShare = 1500 // less work than this is not worth handing to a core
	maxShares       = 32
)

// New returns the matrix whose column j has the entries start[j] to start[j+1]
// of row and value, in rising order of row. The border is the first columns of
// the last block, which has no rows. It takes the slices over, and must be closed.
func New(rows, links, border int, blocks []Block, start, row []int32, value []float64) *Matrix {
	m := &Matrix{Start: start, Value: value, slot: row, rows: rows, links: links, blocks: make([]block, len(blocks))}
	work := len(value)
	if m.tail = make([]float64, links+border); border > 0 {
		m.takeBorder(blocks[len(blocks)-1].Col, border)
	}
	for b, span := range blocks {
		m.blocks[b].Block = span
		m.front = max(m.front, span.RowEnd-span.Row)
	}
	count := min(max(work/entriesPerShare, 1), maxShares)
	if count > 1 {
		count += count % 2
	}
	from := 0
	for b, span := range blocks {
		if b == len(blocks)-1 || int(start[span.ColEnd])*count >= (len(m.shares)+1)*len(m.Value) {
			m.shares = append(m.shares, share{first: from, blocks: m.blocks[from : b+1]})
			from = b + 1
		}
	}
	m.crew.hire(len(m.shares))
	m.each(func(s *share) {
		width := m.front + len(m.tail)
		const cacheLine = 16 // floats: the margins keep two cores off the same line
		space := make([]float64, (3+width)*width+2*cacheLine)[cacheLine:]
		s.vector, s.mass, s.dense = space[:width], space[width:2*width], space[2*width:3*width]
		s.square = space[3*width:][:width*width]
		m.analyze(s)
	})
	m.schur = denseTriangle(len(m.tail))
	return m
}

// Close releases the cores that the matrix has kept ready.
func (m *Matrix) Close() { m.crew.dismissed.Store(true) }

// each runs a task for each share, on all cores, and waits for them.
func (m *Matrix) each(do func(*share)) {
	if len(m.shares) == 1 {
		do(&m.shares[0])
		return
	}
	m.crew.run(len(m.shares), func(i int) { do(&m.shares[i]) })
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
	m.each(func(s *share) {
		for i := range s.blocks {
			do(s.first + i)
		}
	})
}

func (m *Matrix) column(j int) ([]int32, []float64) {
	from, to := m.Start[j], m.Start[j+1]
	return m.slot[from:to], m.Value[from:to]
}

func dot(index []int32, value, dense []float64) float64 {
	sum := 0.0
	value = value[:len(index)]
	for k, i := range index {
		sum += value[k] * dense[i]
	}
	return sum
}

func scatter(index []int32, value []float64, factor float64, dense []float64) {
	value = value[:len(index)]
	for k, i := range index {
		dense[i] += factor * value[k]
	}
}

// gatherLinks adds each share's part of the linking rows to the end of y.
func (m *Matrix) gatherLinks(y []float64) {
	for i := range m.shares {
		floats.Add(y[m.rows-m.links:], m.shares[i].vector[m.front:][:m.links])
	}
}

// AddProducts adds A x to ax and Aᵀ y to aty, and runs a hook after each block.
func (m *Matrix) AddProducts(ax, x, aty, y []float64, after Hook) {
	m.border.addProducts(ax, x, aty, y)
	m.each(func(s *share) {
		sums, prices := s.vector, s.dense
		clear(sums[m.front:])
		copy(prices[m.front:], y[m.rows-m.links:])
		for i := range s.blocks {
			b := &s.blocks[i]
			copy(sums, ax[b.Row:b.RowEnd])
			copy(prices, y[b.Row:b.RowEnd])
			for j := b.Col; j < b.ColEnd; j++ {
				index, value := m.column(j)
				scatter(index, value, x[j], sums)
				aty[j] += dot(index, value, prices)
			}
			copy(ax[b.Row:b.RowEnd], sums)
			after.run(s.first + i)
		}
	})
	m.gatherLinks(ax)
}

// AddProduct adds A x to ax.
func (m *Matrix) AddProduct(ax, x []float64) {
	m.AddProducts(ax, x, make([]float64, len(x)), make([]float64, len(ax)), nil)
}
