package law

import "math"

const (
	// The log-odds up to 2^cellsASide are cut into cells at 0, 2, 4, 8 and so on, to either side.
	cellsASide = 7
	cellNodes  = 14
	// tableError is how far in log-odds a cell may miss. One that misses by more is not used.
	tableError = 1e-9
)

// nodes are Chebyshev's extreme points from −1 to 1. They include the ends, so the cells join up.
var nodes = func() (t [cellNodes]float64) {
	for k := range t {
		t[k] = -math.Cos(math.Pi * float64(k) / (cellNodes - 1))
	}
	return t
}()

// table is a law whose quantile is interpolated in the log-odds.
type table struct {
	Law
	cells [2][cellsASide]cell // below the median, and above it
}

// cell is a polynomial in Newton's form, over the log-odds center ± radius.
type cell struct {
	center, radius float64
	differences    [cellNodes]float64
	usable         bool
}

// Tabulate returns a continuous law with a faster [Law.Quantile], at the cost of some 200 of its own.
func Tabulate(l Law) Law {
	t := &table{Law: l}
	for side, sign := range []float64{-1, 1} {
		for k := range cellsASide {
			from, to := float64(min(k, 1)<<k), float64(int(2)<<k)
			t.cells[side][k] = newCell(l, sign*(from+to)/2, (to-from)/2)
		}
	}
	return t
}

func newCell(l Law, center, radius float64) cell {
	exact := func(t float64) (u, slope float64) {
		odds := math.Exp(center + radius*t)
		below, above := odds/(1+odds), 1/(1+odds)
		u, slope = l.Quantile(below, above)
		return u, slope * below * above
	}
	c := cell{center: center, radius: radius, usable: true}
	for k, t := range nodes {
		c.differences[k], _ = exact(t)
		for i := range k {
			c.differences[k] = (c.differences[k] - c.differences[i]) / (t - nodes[i])
		}
	}
	for _, k := range []int{1, cellNodes / 2, cellNodes - 1} {
		t := (nodes[k-1] + nodes[k]) / 2
		want, slope := exact(t)
		got, gotSlope := c.at(t)
		c.usable = c.usable && math.Abs(got-want) < tableError*slope && math.Abs(gotSlope/radius-slope) < 100*tableError*slope
	}
	return c
}

func (c *cell) at(t float64) (u, slope float64) {
	for k := cellNodes - 1; k >= 0; k-- {
		u, slope = u*(t-nodes[k])+c.differences[k], slope*(t-nodes[k])+u
	}
	return u, slope
}

// Quantile implements Law.
func (t *table) Quantile(below, above float64) (u, slope float64) {
	odds, side := math.Log(below/above), 0
	if odds > 0 {
		side = 1
	}
	if _, k := math.Frexp(odds); math.Abs(odds) < 1<<cellsASide {
		if c := &t.cells[side][max(k-1, 0)]; c.usable {
			u, slope = c.at((odds - c.center) / c.radius)
			return u, slope / (c.radius * below * above)
		}
	}
	return t.Law.Quantile(below, above)
}
