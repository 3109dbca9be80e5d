package lane

import "math"

// The functions of this file are for sparse vectors with one pattern in all lanes:
// each entry has one index and Count values, and so has each element of a dense
// vector. Vector j has the entries from start[j] to start[j+1]. Nothing checks
// that the indices are in range.

func at(v []float64, i int32) *Set { return (*Set)(v[Count*int(i):]) }

// Scatter adds each sparse vector in turn, times its factors, to dense. The two may overlap.
func Scatter(start, index []int32, value, factors, dense []float64) {
	if vectors {
		scatter(start, index, value, factors, dense)
		return
	}
	for j := range int32(len(start) - 1) {
		f := *at(factors, j)
		for k := start[j]; k < start[j+1]; k++ {
			at(dense, index[k]).add(&f, at(value, k))
		}
	}
}

// Gather adds to sums the product of each sparse vector with dense, from the last
// to the first. The two may overlap.
func Gather(start, index []int32, value, sums, dense []float64) {
	if vectors {
		gather(start, index, value, sums, dense)
		return
	}
	for j := int32(len(start) - 2); j >= 0; j-- {
		sum := *at(sums, j)
		for k := start[j]; k < start[j+1]; k++ {
			sum.add(at(value, k), at(dense, index[k]))
		}
		*at(sums, j) = sum
	}
}

// Outer adds factor × v vᵀ, for each sparse vector v, to the upper triangle of a
// square matrix. The indices of each must rise.
func Outer(start, index []int32, value, factors, square []float64, width int) {
	if vectors {
		outer(start, index, value, factors, square, width)
		return
	}
	for j := range int32(len(start) - 1) {
		for k := start[j]; k < start[j+1]; k++ {
			var f Set
			f.add(at(factors, j), at(value, k))
			row := square[Count*width*int(index[k]):]
			for l := k; l < start[j+1]; l++ {
				at(row, index[l]).add(&f, at(value, l))
			}
		}
	}
}

// Take moves a row of a square matrix into a sparse vector, divided by its negated
// pivot, and leaves zeros. On entry pivot holds what the diagonal's magnitude is
// to be raised by, and on return that negated pivot.
func Take(index []int32, value, row []float64, diagonal, pivot *Set) {
	if vectors {
		take(index, value, row, diagonal, pivot)
		return
	}
	var inverse Set
	for l := range Count {
		pivot[l], diagonal[l] = -math.Abs(diagonal[l])-pivot[l], 0
		inverse[l] = 1 / pivot[l]
	}
	for k, i := range index {
		var scaled Set
		scaled.add(&inverse, at(row, i))
		*at(value, int32(k)), *at(row, i) = scaled, Set{}
	}
}

func (s *Set) add(a, b *Set) {
	s[0], s[1], s[2], s[3] = s[0]+a[0]*b[0], s[1]+a[1]*b[1], s[2]+a[2]*b[2], s[3]+a[3]*b[3]
	s[4], s[5], s[6], s[7] = s[4]+a[4]*b[4], s[5]+a[5]*b[5], s[6]+a[6]*b[6], s[7]+a[7]*b[7]
}
