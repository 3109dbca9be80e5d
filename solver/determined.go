package solver

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

const (
	// maxElimination caps the arithmetic spent on a face's equalities. To stop early loses only speed.
	maxElimination = 2e8
	// With each row and column scaled to 1: an entry from pivotAbove on can be a pivot,
	// one under dropBelow is rounding, and a column that drifts by under stillBelow is determined.
	pivotAbove, dropBelow, stillBelow = 1e-9, 1e-15, 1e-12
)

// drift is a random direction, in each column's size, along which a program's equalities
// hold. What it does not move, no such direction does.
type drift []float64

// moves reports whether a sum changes along the drift.
func (d drift) moves(l convex.Linear, size []float64) bool {
	change, gross := 0.0, 0.0
	for k, j := range l.Index {
		term := l.Coef[k] * size[j] * d[j]
		change, gross = change+term, gross+math.Abs(term)
	}
	return math.Abs(change) > convex.Rounding*gross
}

// fixDetermined fixes at x each column that a program's equalities leave no
// freedom. Mostly that is every column, and no tie is left to break.
func fixDetermined(p *convex.Program, size, x []float64) drift {
	e := echelon{program: p, size: size, dense: make([]float64, len(p.Columns)), pivotOf: make([]int32, len(p.Columns))}
	for _, i := range e.equalities() {
		if e.work < maxElimination {
			e.add(p.Rows[i].Linear)
		}
	}
	d := e.drift()
	for j := range d {
		if c := &p.Columns[j]; math.Abs(d[j]) < stillBelow && !c.Fixed() {
			c.Min, c.Max, d[j] = x[j], x[j], 0
		}
	}
	for _, h := range p.Hinges {
		if !p.Moves(h.Linear) {
			p.Columns[h.Column].Min, p.Columns[h.Column].Max, d[h.Column] = x[h.Column], x[h.Column], 0
		}
	}
	return d
}

// echelon is Gaussian elimination, a sparse row at a time.
type echelon struct {
	program *convex.Program
	size    []float64
	rows    []reduced
	pivotOf []int32 // by column: 1 + the row whose pivot it is, or 0
	work    int
	// The row in hand is dense. It may be other than 0 in the columns touched, and has the pivots of the rows due.
	dense   []float64
	touched []int
	due     []uint64
	space   convex.Linear
}

// reduced is a row with 1 for its pivot, and no pivot of a row before it among the rest.
type reduced struct {
	pivot int
	rest  convex.Linear
}

// equalities lists those that can move. The ones that cross blocks come last, or they would fill in all the others.
func (e *echelon) equalities() []int {
	var own, crossing []int
	for i := range e.program.Rows {
		row, block, blocks := &e.program.Rows[i], 0, 0
		for k := 0; k < len(row.Index) && blocks < 2 && row.Min == row.Max; k++ {
			if c := &e.program.Columns[row.Index[k]]; !c.Fixed() && (blocks == 0 || c.Block != block && c.Block != convex.Border) {
				if blocks == 0 || block != convex.Border {
					blocks++
				}
				block = c.Block
			}
		}
		if blocks == 1 {
			own = append(own, i)
		} else if blocks > 1 {
			crossing = append(crossing, i)
		}
	}
	e.due = make([]uint64, (len(own)+len(crossing))/64+1)
	return append(own, crossing...)
}

func (e *echelon) touch(j int, change float64) {
	if e.dense[j] == 0 {
		e.touched = append(e.touched, j)
	}
	if e.dense[j] += change; e.pivotOf[j] > 0 {
		e.due[(e.pivotOf[j]-1)/64] |= 1 << ((e.pivotOf[j] - 1) % 64)
	}
}

// add reduces a row by those before it, and keeps it if anything is left.
func (e *echelon) add(row convex.Linear) {
	columns, largest, first := e.program.Columns, 0.0, len(e.rows)
	for k, j := range row.Index {
		if !columns[j].Fixed() {
			e.touch(j, row.Coef[k]*e.size[j])
			if largest = max(largest, math.Abs(e.dense[j])); e.pivotOf[j] > 0 {
				first = min(first, int(e.pivotOf[j]-1))
			}
		}
	}
	for w := first / 64; w <= len(e.rows)/64; w++ {
		for e.due[w] != 0 {
			by := &e.rows[64*w+bits.TrailingZeros64(e.due[w])]
			factor := e.dense[by.pivot]
			if e.due[w], e.dense[by.pivot] = e.due[w]&(e.due[w]-1), 0; math.Abs(factor) > dropBelow*largest {
				for k, j := range by.rest.Index {
					e.touch(j, -factor*by.rest.Coef[k])
				}
				e.work += len(by.rest.Index)
			}
		}
	}
	if pivot := e.choosePivot(pivotAbove * largest); pivot >= 0 {
		e.keep(pivot, dropBelow*largest)
	}
	for _, j := range e.touched {
		e.dense[j] = 0
	}
	e.touched = e.touched[:0]
}

// choosePivot returns the column of the row's largest entry, or −1. One in the border
// would hand the row's block on to all others, so it must be far the largest.
func (e *echelon) choosePivot(least float64) (pivot int) {
	const borderHandicap = 1e-3
	pivot, best := -1, 0.0
	for _, j := range e.touched {
		if merit := math.Abs(e.dense[j]); merit > least {
			if e.program.Columns[j].Block == convex.Border {
				merit *= borderHandicap
			}
			if merit > best {
				pivot, best = j, merit
			}
		}
	}
	return pivot
}

func (e *echelon) keep(pivot int, least float64) {
	if cap(e.space.Index)-len(e.space.Index) < len(e.touched) {
		room := max(len(e.touched), 2*cap(e.space.Index))
		e.space = convex.Linear{Index: make([]int, 0, room), Coef: make([]float64, 0, room)}
	}
	from, inverse := len(e.space.Index), 1/e.dense[pivot]
	for _, j := range e.touched {
		if j != pivot && math.Abs(e.dense[j]) > least {
			e.space.Index, e.space.Coef = append(e.space.Index, j), append(e.space.Coef, e.dense[j]*inverse)
		}
		e.dense[j] = 0
	}
	e.rows = append(e.rows, reduced{pivot, convex.Linear{Index: e.space.Index[from:], Coef: e.space.Coef[from:]}})
	e.pivotOf[pivot] = int32(len(e.rows))
}

// drift moves each column that is no pivot at random, and the pivots as they then must.
func (e *echelon) drift() drift {
	d, random := e.dense, rand.New(rand.NewPCG(1, 1))
	for j := range d {
		if !e.program.Columns[j].Fixed() {
			d[j] = 1 + random.Float64()
		}
	}
	for _, row := range slices.Backward(e.rows) {
		rest, _ := row.rest.At(d)
		d[row.pivot] = -rest
	}
	return d
}
