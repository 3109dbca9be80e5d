package arrow

import "github.com/tanim-planner/tanim/solver/internal/lane"

// Builder makes a matrix from its rows. They are given twice, in rising order:
// to [Builder.Count], and after [Builder.Allot] to [Builder.Put].
type Builder struct {
	m           *Matrix
	wideColumns int
	// Until Allot, the starts count the entries. Then each is where the next entry of the vector before it goes.
	narrow, wide, shared sparse
	lastSlot             []int32 // by wide column: 1 + that of its last entry
	block                int     // that has the row in hand
}

// NewBuilder takes the blocks in order, the wide ones first. The last has no rows,
// and its shared columns are the border.
func NewBuilder(blocks []Block, links int) *Builder {
	border := blocks[len(blocks)-1]
	m := &Matrix{blocks: make([]block, len(blocks)), border: border, links: links, tail: make([]float64, links+border.ColEnd-border.Shared)}
	m.narrow, m.wide = shape{lanes: 1, tail: len(m.tail)}, shape{lanes: lane.Count, tail: links}
	b := &Builder{m: m}
	for i, span := range blocks {
		if i == len(blocks)-1 {
			span.ColEnd = span.Shared
		}
		if m.blocks[i].Block = span; span.Wide {
			b.wideColumns = span.ColEnd
		}
		s := m.shapeOf(&span)
		s.front = max(s.front, span.slots())
	}
	b.lastSlot = make([]int32, b.wideColumns/lane.Count)
	b.wide = sparse{wide: true, start: make([]int32, len(b.lastSlot)+2)}
	b.narrow.start, b.shared.start = make([]int32, border.Shared-b.wideColumns+2), make([]int32, border.Row+links+2)
	return b
}

func (m *Matrix) shapeOf(b *Block) *shape {
	if b.Wide {
		return &m.wide
	}
	return &m.narrow
}

// slots is how many slots of a front are a block's own.
func (b *Block) slots() int { return (b.RowEnd - b.Row + b.ColEnd - b.Shared) / b.Lanes() }

// locate returns a row's block, and its slot in a narrow and in a wide front.
func (b *Builder) locate(row int) (own *Block, narrow, wide int32) {
	m := b.m
	for b.block < len(m.blocks)-1 && row >= m.blocks[b.block].RowEnd {
		b.block++
	}
	own = &m.blocks[b.block].Block
	if row -= own.Row; b.block == len(m.blocks)-1 {
		return own, int32(m.narrow.front + row), int32(m.wide.front + row)
	}
	return own, int32(row), int32(row / lane.Count)
}

// Count notes the columns in which a row has entries.
func (b *Builder) Count(row int, columns []int32) {
	own, _, slot := b.locate(row)
	for _, column := range columns {
		switch j := int(column); {
		case j < b.wideColumns:
			if j = int(uint(j) / lane.Count); b.lastSlot[j] <= slot {
				b.lastSlot[j] = slot + 1
				b.wide.start[j+2]++
			}
		case j >= b.m.border.Shared || own.Shared <= j && j < own.ColEnd:
			b.shared.start[row+2]++
		default:
			b.narrow.start[j-b.wideColumns+2]++
		}
	}
}

// Allot makes room for the entries that were counted.
func (b *Builder) Allot() {
	for _, s := range []*sparse{&b.narrow, &b.wide, &b.shared} {
		for j := range len(s.start) - 1 {
			s.start[j+1] += s.start[j]
		}
		n := int(s.start[len(s.start)-1])
		if s.index = make([]int32, n); s.wide {
			n *= lane.Count
		}
		s.value = make([]float64, n)
	}
	clear(b.lastSlot)
	b.block = 0
}

func (s *sparse) put(j int, slot int32, value float64) {
	k := s.start[j+1]
	s.index[k], s.value[k], s.start[j+1] = slot, value, k+1
}

// Put gives the entries of a row that was counted.
func (b *Builder) Put(row int, columns []int32, values []float64) {
	own, slot, wideSlot := b.locate(row)
	border := b.m.links - b.m.border.Shared // from a column to its slot
	if row < b.m.border.Row {
		border += b.m.narrow.front
	}
	values = values[:len(columns)]
	for k, column := range columns {
		switch j := int(column); {
		case j < b.wideColumns:
			at := uint(j) / lane.Count
			next := &b.wide.start[at+1]
			if b.lastSlot[at] <= wideSlot {
				b.lastSlot[at], b.wide.index[*next] = wideSlot+1, wideSlot
				*next++
			}
			b.wide.value[uint(*next-1)*lane.Count+uint(j)%lane.Count] = values[k]
		case j >= b.m.border.Shared:
			b.shared.put(row, int32(j+border), values[k])
		case own.Shared <= j && j < own.ColEnd:
			b.shared.put(row, int32(j-own.Shared+own.RowEnd-own.Row), values[k])
		default:
			b.narrow.put(j-b.wideColumns, slot, values[k])
		}
	}
}

// Matrix returns the matrix, which must be closed.
func (b *Builder) Matrix() *Matrix {
	m := b.m
	for i := range m.blocks {
		own := &m.blocks[i]
		if own.rows = b.shared.part(own.Row, own.RowEnd); own.Wide {
			own.columns = b.wide.part(own.Col/lane.Count, own.ColEnd/lane.Count)
		} else {
			own.columns = b.narrow.part(own.Col-b.wideColumns, own.Shared-b.wideColumns)
		}
	}
	m.linked, m.corner = b.shared.part(m.border.Row, m.border.Row+m.links), newCorner(m.links, len(m.tail))
	m.divide()
	m.crew.hire(len(m.shares))
	m.each(func(s *share, _ *desk) { s.analyze() })
	return m
}

// work is about how many entries of a narrow block take as long as this block.
func (b *block) work() int {
	const wideEntry, sharedEntry, overhead = 3, 2, 20
	if b.Wide {
		return wideEntry*b.columns.entries() + overhead
	}
	return b.columns.entries() + sharedEntry*b.rows.entries() + overhead
}

// divide makes the shares. Each adds to the work on the tail, so only a large matrix has many.
func (m *Matrix) divide() {
	const leastWork, muchWork, maxShares = 1500, 50_000, 32
	work := 0
	for i := range m.blocks {
		work += m.blocks[i].work()
	}
	count := min(max(min(work/leastWork, maxWorkers), work/muchWork, 1), maxShares)
	if count > 1 {
		count += count % 2
	}
	from, done := 0, 0
	for i := range m.blocks {
		b := &m.blocks[i]
		if done += b.work(); i == len(m.blocks)-1 || b.Wide != m.blocks[i+1].Wide || done*count >= (len(m.shares)+1)*work {
			s := share{shape: *m.shapeOf(&b.Block), first: from, blocks: m.blocks[from : i+1]}
			space := make([]float64, s.tail+m.links+s.tail*(s.tail+1)/2)
			s.vector, s.mass, s.corner = space[:s.tail], space[s.tail:][:m.links], space[s.tail+m.links:]
			m.shares, from = append(m.shares, s), i+1
		}
	}
}
