package arrow

import (
	"context"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// layout is the shape of a random matrix: so many wide and narrow blocks, each with
// so many rows and shared columns of its own.
type layout struct{ wide, narrow, own, shared, links, border int }

// randomMatrix returns a block-angular matrix in both forms.
func randomMatrix(random *rand.Rand, l layout) (*Matrix, *mat.Dense) {
	var blocks []Block
	var last Block
	for i := range l.wide + l.narrow {
		b := Block{Col: last.ColEnd, Row: last.RowEnd, Wide: i < l.wide}
		b.Shared, b.RowEnd = b.Col+b.Lanes()*(2*l.own+l.links), b.Row+b.Lanes()*l.own
		if b.ColEnd = b.Shared; !b.Wide {
			b.ColEnd += l.shared
		}
		blocks, last = append(blocks, b), b
	}
	whole := mat.NewDense(last.RowEnd+l.links, last.ColEnd+l.border, nil)
	maybe := func(i, j int, surely bool) {
		if surely || random.Float64() < 0.4 {
			whole.Set(i, j, 1+random.Float64())
		}
	}
	for _, b := range blocks {
		for j := b.Col; j < b.ColEnd; j++ {
			for i := b.Row + (j-b.Col)%b.Lanes(); i < b.RowEnd; i += b.Lanes() {
				maybe(i, j, i-b.Row == j-b.Col)
			}
			for i := 0; i < l.links && j < b.Shared; i++ {
				maybe(last.RowEnd+i, j, l.own+i == (j-b.Col)/b.Lanes())
			}
		}
	}
	rows, _ := whole.Dims()
	for j := range l.border {
		for i := l.wide * lane.Count * l.own; i < rows; i++ {
			maybe(i, last.ColEnd+j, false)
		}
	}
	b := NewBuilder(append(blocks, Block{Col: last.ColEnd, Shared: last.ColEnd, ColEnd: last.ColEnd + l.border, Row: last.RowEnd, RowEnd: last.RowEnd}), l.links)
	columns, values := make([][]int32, rows), make([][]float64, rows)
	for i := range rows {
		for j, v := range whole.RawRowView(i) {
			if v != 0 {
				columns[i], values[i] = append(columns[i], int32(j)), append(values[i], v)
			}
		}
		b.Count(i, columns[i])
	}
	b.Allot()
	for i := range rows {
		b.Put(i, columns[i], values[i])
	}
	return b.Matrix(), whole
}

func TestBothFactorizationsSolveTheSystem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func(n int) []float64 {
		values := make([]float64, n)
		for i := range values {
			values[i] = 0.1 + random.Float64()
		}
		return values
	}
	for _, shape := range []layout{
		{narrow: 1, own: 5}, {narrow: 1, own: 70, links: 3}, {narrow: 6, links: 4}, {narrow: 60, own: 12, links: 5},
		{narrow: 4, own: 6, border: 3}, {narrow: 30, own: 12, links: 5, border: 50}, {narrow: 3, own: 9, shared: 2},
		{wide: 1, own: 4}, {wide: 7, narrow: 2, own: 12, links: 5}, {wide: 2, narrow: 20, own: 8, shared: 3, links: 4, border: 6},
	} {
		for _, factor := range []func(*Matrix, context.Context, []float64, Hook) error{(*Matrix).Factor, (*Matrix).FactorPrecisely}[:2-min(shape.wide, 1)] {
			m, whole := randomMatrix(random, shape)
			defer m.Close()
			rows, columns := whole.Dims()
			d, g, r := draw(columns), draw(columns), draw(rows)
			x, y := append([]float64{}, g...), append([]float64{}, r...)
			if err := factor(m, t.Context(), d, nil); err != nil {
				t.Fatal(err)
			}
			m.Solve(d, x, y, nil, nil)

			var ax, aty mat.VecDense
			ax.MulVec(whole, mat.NewVecDense(columns, x))
			aty.MulVec(whole.T(), mat.NewVecDense(rows, y))
			ownAx, ownAty := make([]float64, rows), make([]float64, columns)
			m.Products(ownAx, x, ownAty, y, nil, nil)
			if !floats.EqualApprox(ownAx, ax.RawVector().Data, 1e-12) || !floats.EqualApprox(ownAty, aty.RawVector().Data, 1e-12) {
				t.Errorf("shape %v: the products are wrong", shape)
			}
			first := floats.DivTo(make([]float64, columns), x, d)
			floats.Add(first, aty.RawVector().Data)
			floats.Add(r, ax.RawVector().Data)
			if !floats.EqualApprox(first, g, 1e-9) || floats.Norm(r, 2) > 1e-9 {
				t.Errorf("shape %v: the residuals are %g and %g", shape, floats.Distance(first, g, 2), floats.Norm(r, 2))
			}
		}
	}
}
