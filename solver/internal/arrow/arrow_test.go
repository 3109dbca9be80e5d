package arrow

import (
	"context"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// randomMatrix returns a block-angular matrix in both forms.
func randomMatrix(random *rand.Rand, count, own, links, border int, density float64) (*Matrix, *mat.Dense) {
	width := 2*own + links
	rows := count*own + links
	whole := mat.NewDense(rows, count*width+border, nil)
	var blocks []Block
	var row []int32
	var value []float64
	start := []int32{0}
	for b := range count {
		blocks = append(blocks, Block{b * width, (b + 1) * width, b * own, (b + 1) * own})
		for j := range width {
			for k := range own + links {
				i := b*own + k
				if k >= own {
					i = count*own + k - own
				}
				if k == j || random.Float64() < density {
					row, value = append(row, int32(i)), append(value, 1+random.Float64())
					whole.Set(i, b*width+j, value[len(value)-1])
				}
			}
			start = append(start, int32(len(row)))
		}
	}
	blocks = append(blocks, Block{count * width, count*width + border, count * own, count * own})
	for j := range border {
		for i := range rows {
			if random.Float64() < density {
				row, value = append(row, int32(i)), append(value, 1+random.Float64())
				whole.Set(i, count*width+j, value[len(value)-1])
			}
		}
		start = append(start, int32(len(row)))
	}
	return New(rows, links, border, blocks, start, row, value), whole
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
	for _, shape := range [][4]int{{1, 5, 0}, {1, 70, 3}, {6, 0, 4}, {60, 12, 5}, {4, 6, 0, 3}, {30, 12, 5, 50}} {
		for _, factor := range []func(*Matrix, context.Context, []float64, Hook) error{(*Matrix).Factor, (*Matrix).FactorPrecisely} {
			m, whole := randomMatrix(random, shape[0], shape[1], shape[2], shape[3], 0.4)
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
			first := floats.DivTo(make([]float64, columns), x, d)
			floats.Add(first, aty.RawVector().Data)
			floats.Add(r, ax.RawVector().Data)
			if !floats.EqualApprox(first, g, 1e-9) || floats.Norm(r, 2) > 1e-9 {
				t.Errorf("shape %v: the residuals are %g and %g", shape, floats.Distance(first, g, 2), floats.Norm(r, 2))
			}
		}
	}
}
