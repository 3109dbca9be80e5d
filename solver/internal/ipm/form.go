package ipm

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/arrow"
	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// form is a program in the shape that the iteration takes: minimize c·x subject
// to A x = b and x ≤ high, and mostly 0 ≤ x, scaled so that x and c are about 1. Each
// inequality has a slack column, and rows and columns are sorted by block.
type form struct {
	*expanded
	a          *arrow.Matrix
	b, c, high []float64
	costScale  float64
	rowScale   []float64
	source     []int32 // by column: the program's
	order      []int32 // by row: the program's
	slack      []int32 // by row: its slack column
	place      []int32 // by program column: its column here
	rowPlace   []int32 // by program row: its row here
	blocks     int     // how many of the problem's own blocks have rows
	parts      []part
	priced     int // how many columns and upper bounds there are
}

// none stands in a form's indices for a row or column that is not there.
const none = -1

// origin is the value of a program's column that stands for 0 here.
func origin(c *convex.Column) float64 {
	if math.IsInf(c.Min, -1) {
		return c.Rest()
	}
	return c.Min
}

// newForm lays a program out. Unless bordered is set, the border is a block like any
// other; and unless widen is, no blocks lie side by side.
func newForm(e *expanded, costScale float64, bordered, widen bool) *form {
	f := &form{
		expanded: e, costScale: costScale,
		place: slices.Repeat([]int32{none}, len(e.columns)), rowPlace: slices.Repeat([]int32{none}, len(e.rows)),
	}
	l := layout{form: f, partition: e.partition(bordered), curveOf: make([]int32, len(e.columns)), curved: make([]bool, len(e.rows))}
	for i, c := range e.curves {
		l.curveOf[c.value], l.curved[c.row] = int32(i+1), true
	}
	wide, alone := l.batches(func(m *member) bool {
		return widen && !slices.ContainsFunc(m.columns, func(j int32) bool { return l.curveOf[j] > 0 })
	})
	rows, columns := len(l.last.rows), len(l.last.columns)+2*len(e.curves)
	for _, m := range l.members {
		rows, columns = rows+m.live, columns+m.moving
	}
	rows, columns = rows+rows/4, (rows+columns)*5/4 // with some stand-ins
	f.source, f.c, f.high = make([]int32, 0, columns), make([]float64, 0, columns), make([]float64, 0, columns)
	f.order, f.slack, f.parts = make([]int32, 0, rows), make([]int32, 0, rows), make([]part, 0, len(wide)+len(alone)+1)
	for i, batch := range append(wide, alone...) {
		l.add(batch, i < len(wide), false)
	}
	l.add([]*member{&l.last}, false, true)
	f.finishParts()
	f.assemble()
	return f
}

// finishParts gives the parts what hangs on all of them.
func (f *form) finishParts() {
	f.priced = len(f.c)
	for i := range f.parts {
		p := &f.parts[i]
		if p.weight = 1; p.members == 0 {
			p.weight = float64(max(f.blocks, 1))
		}
		for k := range p.runs {
			if r := &p.runs[k]; r.sign < 0 {
				r.at, f.priced = f.priced, f.priced+r.to-r.from
			}
		}
		for k := range p.bends {
			b := &p.bends[k]
			b.row, b.value = f.rowPlace[b.row], f.place[b.value]
			f.slack[b.row] = b.ramp
		}
	}
}

// assemble makes the matrix.
func (f *form) assemble() {
	blocks := make([]arrow.Block, len(f.parts))
	for i := range blocks {
		blocks[i] = f.parts[i].Block
	}
	builder := arrow.NewBuilder(blocks, len(f.order)-blocks[len(blocks)-1].Row)
	var columns []int32
	var values []float64
	for r, i := range f.order {
		if columns = columns[:0]; i != none {
			for _, j := range f.rows[i].Index {
				if column := f.place[j]; column != none {
					columns = append(columns, column)
				}
			}
		}
		if f.slack[r] != none {
			columns = append(columns, f.slack[r])
		}
		builder.Count(r, columns)
	}
	builder.Allot()
	f.b, f.rowScale = make([]float64, len(f.order)), make([]float64, len(f.order))
	for r, i := range f.order {
		if columns, values = columns[:0], values[:0]; i != none {
			columns, values = f.scaleRow(r, &f.rows[i], columns, values)
		} else if f.slack[r] != none {
			f.b[r] = 1
		}
		if f.slack[r] != none {
			columns, values = append(columns, f.slack[r]), append(values, 1)
		}
		builder.Put(r, columns, values)
	}
	f.a = builder.Matrix()
}

// scaleRow appends a row's entries, scaled so that the largest is 1. It turns a row
// round if that has only a minimum, so that every slack is added and is ≥ 0.
func (f *form) scaleRow(r int, row *convex.Row, columns []int32, values []float64) ([]int32, []float64) {
	scale, constant := 0.0, 0.0
	for k, j := range row.Index {
		constant += row.Coef[k] * origin(&f.columns[j])
		if column := f.place[j]; column != none {
			entry := row.Coef[k] * f.size[j]
			if columns, values = append(columns, column), append(values, entry); math.Abs(entry) > scale {
				scale = math.Abs(entry)
			}
		}
	}
	if scale = cmp.Or(scale, 1); f.slack[r] != none {
		f.high[f.slack[r]] = (row.Max - row.Min) / scale
	}
	if math.IsInf(row.Max, 1) {
		scale = -scale
	}
	f.b[r], f.rowScale[r] = (row.Side(scale)-constant)/scale, scale
	inverse := 1 / scale
	for k := range values {
		values[k] *= inverse
	}
	return columns, values
}
