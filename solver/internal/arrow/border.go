package arrow

import "slices"

// border is the columns that the rows of many blocks hold. In A D Aᵀ each would
// tie all those rows together, so they are kept out of it. With T their part of A,
// and M the product for the other columns, the system that is factored is
//
//	⎡ M    T   ⎤
//	⎣ Tᵀ  −D⁻¹ ⎦
//
// and each border column has a place after the links, with a negative pivot.
type border struct {
	first, count int // of the matrix's columns
	// The entries are stored by row.
	start  []int32
	column []int32 // counted from first
	value  []float64
}

// takeBorder moves the first columns of the last block out of the matrix.
func (m *Matrix) takeBorder(first, count int) {
	b := border{first: first, count: count, start: make([]int32, m.rows+2)}
	from, to := m.Start[first], m.Start[first+count]
	for _, row := range m.slot[from:to] {
		b.start[row+2]++
	}
	for r := range m.rows + 1 {
		b.start[r+1] += b.start[r]
	}
	b.column, b.value = make([]int32, to-from), make([]float64, to-from)
	next := b.start[1:]
	for c := range count {
		rows, values := m.column(first + c)
		for k, row := range rows {
			b.column[next[row]], b.value[next[row]] = int32(c), values[k]
			next[row]++
		}
	}
	m.slot, m.Value = slices.Delete(m.slot, int(from), int(to)), slices.Delete(m.Value, int(from), int(to))
	for j := first; j < len(m.Start); j++ {
		m.Start[j] = max(from, m.Start[j]-(to-from))
	}
	m.border = b
}

func (b *border) row(r int) ([]int32, []float64) {
	from, to := b.start[r], b.start[r+1]
	return b.column[from:to], b.value[from:to]
}

// place writes the border's entries of some rows into as many rows of a square
// matrix, which begins at the first of them and at the border's first column.
func (b *border) place(first, end int, square []float64, width int) {
	for r := first; r < end && b.count > 0; r++ {
		columns, values := b.row(r)
		scatter(columns, values, 1, square[(r-first)*width:])
	}
}

// addProducts is the border's part of [Matrix.AddProducts].
func (b *border) addProducts(ax, x, aty, y []float64) {
	for r := 0; r < len(ax) && b.count > 0; r++ {
		columns, values := b.row(r)
		ax[r] += dot(columns, values, x[b.first:])
		scatter(columns, values, y[r], aty[b.first:])
	}
}
