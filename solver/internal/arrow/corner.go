package arrow

import (
	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// corner is what the blocks leave of the tail, and its factors.
type corner struct {
	square
	mass     []float64 // the links' diagonal before any elimination
	triangle           // of the links
	// With a border, the factors are lu and swaps. They choose their pivots, since a link
	// that binds may have next to none of its own, and to eliminate it first would swamp the border.
	lu    blas64.General
	swaps []int
}

func newCorner(links, n int) corner {
	c := corner{square: square{make([]float64, n*n), n, make([]float64, n)}, mass: make([]float64, links), triangle: denseTriangle(links)}
	if n > links {
		c.lu, c.swaps = blas64.General{Rows: n, Cols: n, Stride: n, Data: make([]float64, n*n)}, make([]int, n)
	}
	return c
}

// factor adds up the shares' parts and factors them, given the border's part of D.
func (c *corner) factor(m *Matrix, d []float64) {
	n, links := c.width, len(c.mass)
	clear(c.data)
	clear(c.mass)
	for _, s := range m.shares {
		floats.Add(c.mass, s.mass)
		for i, part := 0, s.corner; i < s.tail; i, part = i+1, part[s.tail-i:] {
			floats.Add(c.data[i*(n+1):][:s.tail-i], part[:s.tail-i])
		}
	}
	if c.swaps == nil {
		c.eliminateLinks()
		return
	}
	for i := range n {
		row := c.data[i*n:][:n]
		if i < links {
			index, value := m.linked.vector(i)
			scatter(index, value, 1, row)
		} else {
			row[i] -= 1 / d[i-links]
		}
		for k := i; k < n; k++ {
			c.lu.Data[i*n+k], c.lu.Data[k*n+i] = row[k], row[k]
		}
		if i < links {
			c.lu.Data[i*(n+1)] += shift(c.mass[i])
		} else {
			c.lu.Data[i*(n+1)] -= shift(row[i])
		}
	}
	lapack64.Getrf(c.lu, c.swaps)
}

func (c *corner) eliminateLinks() {
	c.dependent = false
	for k, mass := range c.mass {
		c.dependent = c.eliminate(&c.triangle, k, mass, 1) || c.dependent
	}
}

// isDependent may be asked once after each factorization.
func (c *corner) isDependent() bool {
	if c.swaps != nil {
		c.eliminateLinks()
	}
	return c.dependent
}

func (c *corner) solve(v []float64) {
	if c.swaps != nil {
		lapack64.Getrs(blas.NoTrans, c.lu, blas64.General{Rows: len(v), Cols: 1, Stride: 1, Data: v}, c.swaps)
		return
	}
	c.forward(v)
	c.backward(v)
}
