package arrow

import (
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
)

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
	// lu and swaps are the factors of what the blocks leave of the links and the border.
	lu    blas64.General
	swaps []int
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

// factor factors the corner that the blocks leave, given its upper triangle. It
// chooses its pivots, since a link that binds may have next to none of its own,
// and to eliminate it first would swamp the border.
func (b *border) factor(square []float64, width int, mass []float64, links int) {
	n := links + b.count
	if b.swaps == nil {
		b.lu, b.swaps = blas64.General{Rows: n, Cols: n, Stride: n, Data: make([]float64, n*n)}, make([]int, n)
	}
	for i := range n {
		for k := i; k < n; k++ {
			b.lu.Data[i*n+k], b.lu.Data[k*n+i] = square[i*width+k], square[i*width+k]
		}
		if shift := relativeShift*mass[i] + absoluteShift; i < links {
			b.lu.Data[i*(n+1)] += shift
		} else {
			b.lu.Data[i*(n+1)] -= shift
		}
	}
	lapack64.Getrf(b.lu, b.swaps)
}

func (b *border) solve(v []float64) {
	lapack64.Getrs(blas.NoTrans, b.lu, blas64.General{Rows: len(v), Cols: 1, Stride: 1, Data: v}, b.swaps)
}
