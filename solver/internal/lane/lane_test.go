package lane

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

// draws makes the same random inputs for both twins.
type draws struct{ *rand.Rand }

func (d draws) values(n int, low float64) []float64 {
	v := make([]float64, n)
	for i := range v {
		v[i] = low + 2*d.Float64()
	}
	return v
}

func (d draws) any(n int) []float64 { return d.values(n, -1) }

func (d draws) bounds(n int) *Bounds {
	return &Bounds{d.values(n, 0.01), d.values(n, 0.01), float64(2*d.IntN(2) - 1)}
}

// triangle returns n sparse vectors, each with some of the indices between its own and width.
func (d draws) triangle(n, width int) (start, index []int32, value []float64) {
	start, index = []int32{1}, []int32{0} // a block's entries need not be the first
	for j := range n {
		for i := j + 1; i < width; i++ {
			if d.IntN(4) > j%4 {
				index = append(index, int32(i))
			}
		}
		start = append(start, int32(len(index)))
	}
	return start, index, floats.ScaleTo(make([]float64, Count*len(index)), 0.2, d.any(Count*len(index)))
}

// loops each run a function on n elements or vectors, and return all that it may have changed.
var loops = map[string]func(d draws, n int, v []float64) []float64{
	"Products": func(d draws, n int, v []float64) []float64 { Products(v[:n], 0.5, 2, -3, d.any(n), d.any(n)); return v },
	"Quotients": func(d draws, n int, v []float64) []float64 {
		Quotients(v[:n], 0.5, 2, -3, d.any(n), d.any(n))
		return v
	},
	"Invert": func(_ draws, n int, v []float64) []float64 { Invert(v[:n]); return v },
	"AddScaled": func(d draws, n int, v []float64) []float64 {
		AddScaled(v[:n], (*Set)(d.any(Count)), d.any(n))
		return v
	},
	"Relative": func(d draws, n int, v []float64) []float64 { return append(v, Relative(v[:n], d.any(n))) },
	"Measure": func(d draws, n int, v []float64) []float64 {
		s := Standing{All(1), All(0.5), All(0.25)}
		d.bounds(n).Measure(v[:n], &s)
		return slices.Concat(v, s.Product[:], s.Price[:], s.Undecided[:])
	},
	"Complete": func(d draws, n int, v []float64) []float64 {
		r := Reach{All(1), All(0.5), All(2), All(3)}
		d.bounds(n).Complete(v[:n], d.any(n), d.any(n), &r)
		return slices.Concat(v, r.Primal[:], r.Dual[:], r.ZDt[:], r.DtDz[:])
	},
	"Recenter": func(d draws, n int, v []float64) []float64 {
		d.bounds(n).Recenter(v[:n], d.any(n), d.any(n), d.any(n), 0.7, 0.9, 0.2, 0.8)
		return v
	},
	"Scatter": func(d draws, n int, v []float64) []float64 {
		start, index, value := d.triangle(n, n+3)
		Scatter(start, index, value, v, v)
		return v
	},
	"Gather": func(d draws, n int, v []float64) []float64 {
		start, index, value := d.triangle(n, n+3)
		Gather(start, index, value, v, v)
		return v
	},
	"Outer": func(d draws, n int, v []float64) []float64 {
		start, index, value := d.triangle(n, n+3)
		square := d.any(Count * (n + 3) * (n + 3))
		Outer(start, index, value, v, square, n+3)
		return square
	},
	"Take": func(d draws, n int, v []float64) []float64 {
		_, index, value := d.triangle(1, n+1)
		pivot := Set(d.values(Count, 0))
		Take(index[1:], value, v, (*Set)(v), &pivot)
		return slices.Concat(v, value, pivot[:])
	},
}

func TestVectorCodeAgreesWithItsPlainTwin(t *testing.T) {
	if !vectors {
		t.Skip("this processor runs only the plain code")
	}
	defer func() { vectors = true }()
	for name, loop := range loops {
		for n := range 42 {
			var results [2][]float64
			for twin := range results {
				vectors = twin == 0
				d := draws{rand.New(rand.NewPCG(1, uint64(n)))}
				results[twin] = loop(d, n, d.any(Count*(n+4)))
			}
			if !floats.EqualApprox(results[0], results[1], 1e-13) {
				t.Errorf("%s of %d: the twins differ by %g", name, n, floats.Distance(results[0], results[1], 1))
			}
		}
	}
}

func TestAResidualThatIsNoNumberShows(t *testing.T) {
	for i := range 20 {
		for _, bad := range []float64{math.NaN(), math.Inf(-1)} {
			residual := slices.Repeat([]float64{1}, 20)
			residual[i] = bad
			if got := Relative(residual, make([]float64, 20)); !math.IsNaN(got) {
				t.Errorf("with %v in place %d, the worst residual is %v", bad, i, got)
			}
		}
	}
}
