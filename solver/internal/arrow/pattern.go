package arrow

import "math/bits"

// triangle is a factorization L P Lᵀ: the columns of −L below their diagonal, and the pivots of −P.
type triangle struct {
	lower     sparse
	pivot     []float64
	dependent bool // a pivot is next to 0
}

func denseTriangle(n int) triangle {
	l := sparse{start: make([]int32, n+1), index: make([]int32, 0, n*(n-1)/2)}
	for k := range n {
		for i := k + 1; i < n; i++ {
			l.index = append(l.index, int32(i))
		}
		l.start[k+1] = int32(len(l.index))
	}
	l.value = make([]float64, len(l.index))
	return triangle{lower: l, pivot: make([]float64, n)}
}

// analyze finds which entries of each block's factor can be other than 0. The
// factors lie one after another, so that a pass over thousands of blocks streams through memory.
func (s *share) analyze() {
	words := (s.front + s.tail + 63) / 64
	sets := make([]uint64, s.front*words)
	set := func(k int32) []uint64 { return sets[int(k)*words:][:words] }
	slots, entries := 0, 0
	for i := range s.blocks {
		slots, entries = slots+s.blocks[i].slots(), entries+s.blocks[i].columns.entries()+s.blocks[i].rows.entries()
	}
	l := sparse{wide: s.lanes > 1, start: make([]int32, 1, slots+1), index: make([]int32, 0, 3*entries/2)}
	for i := range s.blocks {
		b := &s.blocks[i]
		own := int32(b.slots())
		clear(sets[:int(own)*words])
		// A vector's slots form a clique, which elimination hands on from the first.
		handOn := func(clique []int32) {
			if len(clique) > 1 && clique[0] < own {
				join(set(clique[0]), clique[1:])
			}
		}
		for j := range len(b.columns.start) - 1 {
			index, _ := b.columns.vector(j)
			handOn(index)
		}
		for k := range own {
			if !b.Wide && int(k) < b.RowEnd-b.Row {
				index, _ := b.rows.vector(int(k))
				join(set(k), index)
			}
			from := len(l.index)
			for w, word := range set(k) {
				for ; word != 0; word &= word - 1 {
					l.index = append(l.index, int32(64*w+bits.TrailingZeros64(word)))
				}
			}
			l.start = append(l.start, int32(len(l.index)))
			handOn(l.index[from:])
		}
	}
	l.value = make([]float64, s.lanes*(len(l.index)+slots))
	pivots, first := l.value[s.lanes*len(l.index):], 0
	for i := range s.blocks {
		b := &s.blocks[i]
		b.triangle = triangle{lower: l.part(first, first+b.slots()), pivot: pivots[s.lanes*first:][:s.lanes*b.slots()]}
		first += b.slots()
	}
}

func join(set []uint64, members []int32) {
	for _, i := range members {
		set[uint32(i)/64] |= 1 << (uint32(i) % 64)
	}
}
