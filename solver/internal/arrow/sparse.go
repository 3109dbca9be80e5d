package arrow

import (
	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// sparse is a run of sparse vectors, of which j has the entries from start[j] to
// start[j+1]. If it is wide, each entry has a value in each lane.
type sparse struct {
	wide         bool
	start, index []int32
	value        []float64
}

func (s *sparse) part(from, to int) sparse {
	return sparse{s.wide, s.start[from : to+1], s.index, s.value}
}

// vector returns a vector's indices and, unless it is wide, its values.
func (s *sparse) vector(j int) ([]int32, []float64) {
	from, to := s.start[j], s.start[j+1]
	return s.index[from:to], s.value[from:to]
}

func (s *sparse) entries() int { return int(s.start[len(s.start)-1] - s.start[0]) }

// scatter is [lane.Scatter].
func (s *sparse) scatter(factors, dense []float64) {
	if s.wide {
		lane.Scatter(s.start, s.index, s.value, factors, dense)
		return
	}
	index, value, k := s.index, s.value[:len(s.index)], int(s.start[0])
	for j, end := range s.start[1:] {
		for factor := factors[j]; k < int(end); k++ {
			dense[index[k]] += factor * value[k]
		}
	}
}

// gather is [lane.Gather].
func (s *sparse) gather(sums, dense []float64) {
	if s.wide {
		lane.Gather(s.start, s.index, s.value, sums, dense)
		return
	}
	index, value, k := s.index, s.value[:len(s.index)], int(s.start[len(s.start)-1])-1
	for j := len(s.start) - 2; j >= 0; j-- {
		sum := sums[j]
		for first := int(s.start[j]); k >= first; k-- {
			sum += value[k] * dense[index[k]]
		}
		sums[j] = sum
	}
}

func scatter(index []int32, value []float64, factor float64, dense []float64) {
	value = value[:len(index)]
	for k, i := range index {
		dense[i] += factor * value[k]
	}
}

// square is the upper triangle of a symmetric matrix, by rows.
type square struct {
	data  []float64
	width int
	spare []float64 // as long as a row
}

// addOuter is [lane.Outer].
func (q *square) addOuter(s *sparse, factors []float64) {
	if s.wide {
		lane.Outer(s.start, s.index, s.value, factors, q.data, q.width)
		return
	}
	for j := range len(s.start) - 1 {
		if index, value := s.vector(j); len(index) == 1 {
			q.data[int(index[0])*(q.width+1)] += factors[j] * value[0] * value[0]
		} else {
			q.update(index, value, factors[j])
		}
	}
}

// denseFrom is the length from which a well-filled vector is faster to
// apply as a whole than entry by entry.
const denseFrom = 40

// update adds factor × v vᵀ.
func (q *square) update(index []int32, v []float64, factor float64) {
	n, data, width := len(index), q.data, q.width
	v = v[:n]
	if n >= denseFrom && 3*n > int(index[n-1]-index[0]) {
		end := int(index[n-1]) + 1
		clear(q.spare[index[0]:end])
		scatter(index, v, 1, q.spare)
		for k, i := range index {
			floats.AddScaled(data[int(i)*width:][i:end], factor*v[k], q.spare[i:end])
		}
		return
	}
	// Two rows at a time share the loads of index and v.
	k := 0
	for ; k+1 < n; k += 2 {
		upper, lower := data[int(index[k])*width:], data[int(index[k+1])*width:]
		a, b := factor*v[k], factor*v[k+1]
		upper[index[k]] += a * v[k]
		for l := k + 1; l < n; l++ {
			i, value := index[l], v[l]
			upper[i] += a * value
			lower[i] += b * value
		}
	}
	if k < n {
		data[int(index[k])*(width+1)] += factor * v[k] * v[k]
	}
}
