// Package lane has the loops in which the solver spends its time, for [Count]
// blocks side by side: element i of a vector belongs to lane i mod Count.
//
// Each loop is written twice: in plain Go, which defines it, and in the vector
// instructions of x86-64 processors since 2013. The two differ by rounding only.
package lane

import "math"

// Count is the number of lanes. Their floats fill a cache line.
const Count = 8

// Set is one number for each lane.
type Set [Count]float64

// All returns v in every lane.
func All(v float64) Set { return Set{v, v, v, v, v, v, v, v} }

// head returns how many of n elements are left to the vector code.
func head(n int) int {
	if vectors {
		return n &^ (Count - 1)
	}
	return 0
}

// Products sets dst to keep × dst + constant + factor × a × b.
func Products(dst []float64, keep, constant, factor float64, a, b []float64) {
	a, b = a[:len(dst)], b[:len(dst)]
	n := head(len(dst))
	if n > 0 {
		products(dst[:n], keep, constant, factor, a, b)
	}
	for i := n; i < len(dst); i++ {
		dst[i] = keep*dst[i] + constant + factor*a[i]*b[i]
	}
}

// Quotients sets dst to keep × dst + constant + factor × a / b.
func Quotients(dst []float64, keep, constant, factor float64, a, b []float64) {
	a, b = a[:len(dst)], b[:len(dst)]
	n := head(len(dst))
	if n > 0 {
		quotients(dst[:n], keep, constant, factor, a, b)
	}
	for i := n; i < len(dst); i++ {
		dst[i] = keep*dst[i] + constant + factor*a[i]/b[i]
	}
}

// Invert sets dst to 1 / dst.
func Invert(dst []float64) {
	n := head(len(dst))
	if n > 0 {
		invert(dst[:n])
	}
	for i := n; i < len(dst); i++ {
		dst[i] = 1 / dst[i]
	}
}

// AddScaled adds a, times each lane's factor, to dst.
func AddScaled(dst []float64, factors *Set, a []float64) {
	a = a[:len(dst)]
	n := head(len(dst))
	if n > 0 {
		addScaled(dst[:n], factors, a)
	}
	for i := n; i < len(dst); i++ {
		dst[i] += factors[i&(Count-1)] * a[i]
	}
}

// Relative returns the largest |residual| / (1 + |to|), or NaN if a residual is not finite.
func Relative(residual, to []float64) (worst float64) {
	to = to[:len(residual)]
	n, poison := head(len(residual)), 0.0
	if n > 0 {
		worst = relative(residual[:n], to)
	}
	for i := n; i < len(residual); i++ {
		if r := math.Abs(residual[i]); r > worst {
			worst = max(worst, r/(1+math.Abs(to[i])))
		}
		poison += 0 * residual[i]
	}
	return worst + poison
}
