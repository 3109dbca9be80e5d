package arrow

import "math/bits"

// triangle is the columns of L in a factorization L P Lᵀ, below their unit
// diagonal, and the pivots P.
type triangle struct {
	start     []int32
	index     []int32
	value     []float64
	pivot     []float64
	dependent bool // a pivot is next to 0
}

func (t *triangle) column(k int) ([]int32, []float64) {
	from, to := t.start[k], t.start[k+1]
	return t.index[from:to], t.value[from:to]
}

func denseTriangle(n int) triangle {
	t := triangle{start: make([]int32, n+1), index: make([]int32, 0, n*(n-1)/2), pivot: make([]float64, n)}
	for k := range n {
		for i := k + 1; i < n; i++ {
			t.index = append(t.index, int32(i))
		}
		t.start[k+1] = int32(len(t.index))
	}
	t.value = make([]float64, len(t.index))
	return t
}

// analyze turns the rows of a share's entries into slots, and finds which
// entries of each block's factor can be other than 0.
func (m *Matrix) analyze(s *share) {
	words := (m.front + len(m.tail) + 63) / 64
	sets := make([]uint64, (m.front+1)*words)
	set := func(k int) []uint64 { return sets[k*words : (k+1)*words] }
	var starts []int32
	index := make([]int32, 0, 3*(m.Start[s.blocks[len(s.blocks)-1].ColEnd]-m.Start[s.blocks[0].Col])/2)
	for i := range s.blocks {
		b := &s.blocks[i]
		own := b.RowEnd - b.Row
		clear(sets)
		for j := b.Col; j < b.ColEnd; j++ {
			slots, _ := m.column(j)
			for k, row := range slots {
				if int(row) < b.RowEnd {
					slots[k] -= int32(b.Row)
				} else {
					slots[k] -= int32(m.rows - m.links - m.front)
				}
			}
			// A column's rows form a clique, which elimination hands on from the first.
			if len(slots) > 0 && int(slots[0]) < own {
				join(set(int(slots[0])), slots[1:])
			}
		}
		first := len(index)
		starts = append(starts, 0)
		for k := range own {
			if m.border.count > 0 {
				columns, _ := m.border.row(b.Row + k)
				for _, c := range columns {
					join(set(k), []int32{int32(m.front+m.links) + c})
				}
			}
			from := len(index)
			for w, word := range set(k) {
				for ; word != 0; word &= word - 1 {
					index = append(index, int32(64*w+bits.TrailingZeros64(word)))
				}
			}
			starts = append(starts, int32(len(index)-first))
			if below := index[from:]; len(below) > 0 && int(below[0]) < own {
				join(set(int(below[0])), below[1:])
			}
		}
	}
	s.allot(starts, index)
}

// allot gives each block its factor. They lie one after another, so that a pass
// over thousands of blocks streams through memory.
func (s *share) allot(starts, index []int32) {
	values, pivots := make([]float64, len(index)), make([]float64, len(starts))
	for i := range s.blocks {
		b := &s.blocks[i]
		own := b.RowEnd - b.Row
		count := starts[own]
		b.triangle = triangle{start: starts[:own+1], index: index[:count], value: values[:count], pivot: pivots[:own]}
		starts, index, values, pivots = starts[own+1:], index[count:], values[count:], pivots[own:]
	}
}

func join(set []uint64, members []int32) {
	for _, i := range members {
		set[i/64] |= 1 << (i % 64)
	}
}
