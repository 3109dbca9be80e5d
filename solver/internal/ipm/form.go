package ipm

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/arrow"
	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// form is a program in the shape that the iteration takes: minimize c·x subject
// to A x = b and low ≤ x ≤ high, scaled so that x and c are about 1. Each
// inequality has a slack column, and rows and columns are sorted by block.
type form struct {
	*expanded
	a               *arrow.Matrix
	b, c, low, high []float64
	costScale       float64
	rowScale        []float64
	source          []int // by column: the program's column, or −1 for a slack
	slack           []int // by row: its slack column, or −1
	place           []int // by program column: its column here, or −1
	rowPlace        []int // by program row: its row here, or −1
	blocks          int   // how many of the problem's own blocks have rows
	parts           []part
}

// part is a block of the form.
type part struct {
	arrow.Block
	own bool // one of the problem's blocks, with rows; the others are common to those
	// weight is each of its bounds' share of the barrier. A common column has as
	// much as one column from each block. A thousand blocks then follow much the
	// same path as ten.
	weight          float64
	bound, boundEnd int
	lags            int // how many steps running it has lagged behind
}

// origin is the value of a program's column that stands for 0 here.
func origin(c convex.Column) float64 {
	if math.IsInf(c.Min, -1) {
		return c.Rest()
	}
	return c.Min
}

// member lists what belongs to one block.
type member struct{ columns, rows []int }

// newForm lays a program out. Unless bordered is set, the border is a block like any other.
func newForm(e *expanded, costScale float64, bordered bool) *form {
	f := &form{
		expanded: e, costScale: costScale,
		place: slices.Repeat([]int{-1}, len(e.columns)), rowPlace: slices.Repeat([]int{-1}, len(e.rows)),
	}
	blocks, last := f.partition(bordered)
	columns := len(e.columns) + len(e.rows)
	f.source, f.c = make([]int, 0, columns), make([]float64, 0, columns)
	f.low, f.high = make([]float64, 0, columns), make([]float64, 0, columns)
	order := make([]int, 0, len(e.rows))
	spans := make([]arrow.Block, 0, len(blocks)+1)
	for _, b := range append(blocks, last) {
		span := arrow.Block{Col: len(f.c), Row: len(order)}
		for _, j := range b.columns {
			c, size := e.columns[j], e.size[j]
			f.place[j] = f.addColumn(j, c.Cost*size/costScale, (c.Min-origin(c))/size, (c.Max-origin(c))/size)
		}
		for _, i := range b.rows {
			f.rowPlace[i], order = len(order), append(order, i)
			f.addRow(e.rows[i])
		}
		span.ColEnd, span.RowEnd = len(f.c), len(order)
		if len(spans) == len(blocks) {
			span.RowEnd = span.Row // the border and the links' slacks make a block without rows
		}
		own := span.RowEnd > span.Row && (len(b.columns) == 0 || e.columns[b.columns[0]].Block >= 0)
		if own {
			f.blocks++
		}
		f.parts = append(f.parts, part{Block: span, own: own})
		spans = append(spans, span)
	}
	for i := range f.parts {
		if f.parts[i].weight = 1; !f.parts[i].own {
			f.parts[i].weight = float64(max(f.blocks, 1))
		}
	}
	f.assemble(order, len(last.rows), len(last.columns), spans)
	return f
}

// borderRows is how many rows that hold nothing but the border make a block.
const borderRows = 16

// partition sorts the columns that can move into blocks and the border, and each
// live row into the one block that it touches, or else among the links. The last
// member has the border and the links. Short rows come first in a block, which
// keeps its factor sparse.
func (f *form) partition(bordered bool) (blocks []member, last member) {
	const nowhere, inBorder = -1, -2
	number, home := map[int]int{}, make([]int, len(f.columns))
	for j, c := range f.columns {
		switch {
		case c.Fixed():
			home[j] = nowhere
		case bordered && c.Block == convex.Border:
			home[j], last.columns = inBorder, append(last.columns, j)
		default:
			b, known := number[c.Block]
			if !known {
				b, number[c.Block], blocks = len(blocks), len(blocks), append(blocks, member{})
			}
			home[j], blocks[b].columns = b, append(blocks[b].columns, j)
		}
	}
	var loose []int
	length := make([]int, len(f.rows)) // without the border
	for i, row := range f.rows {
		if !live(row) {
			continue
		}
		only, shared, inside := nowhere, false, len(row.Index)
		for _, j := range row.Index {
			if b := home[j]; b >= 0 {
				shared, only = shared || only >= 0 && b != only, b
			} else if b == inBorder {
				inside--
			}
		}
		switch length[i] = inside; {
		case shared:
			last.rows = append(last.rows, i)
		case only >= 0:
			blocks[only].rows = append(blocks[only].rows, i)
		case inside < len(row.Index):
			loose = append(loose, i)
		}
	}
	if len(loose) <= len(last.columns)+borderRows {
		last.rows, loose = append(last.rows, loose...), nil
	}
	for rows := range slices.Chunk(loose, borderRows) {
		blocks = append(blocks, member{rows: rows})
	}
	for _, b := range append(blocks, last) {
		slices.SortFunc(b.rows, func(a, b int) int { return cmp.Or(cmp.Compare(length[a], length[b]), cmp.Compare(a, b)) })
	}
	return blocks, last
}

func (f *form) addColumn(source int, cost, low, high float64) int {
	f.source, f.c = append(f.source, source), append(f.c, cost)
	f.low, f.high = append(f.low, low), append(f.high, high)
	return len(f.c) - 1
}

// addRow scales a row so that its largest entry is 1, and turns it round if it
// has only a minimum, so that every slack is added and is ≥ 0.
func (f *form) addRow(row convex.Row) {
	scale, constant := 0.0, 0.0
	for k, j := range row.Index {
		c := &f.columns[j]
		constant += row.Coef[k] * origin(*c)
		if entry := math.Abs(row.Coef[k]) * f.size[j]; entry > scale && !c.Fixed() {
			scale = entry
		}
	}
	scale = cmp.Or(scale, 1)
	slack := -1
	if row.Min < row.Max {
		slack = f.addColumn(-1, 0, 0, (row.Max-row.Min)/scale)
	}
	if math.IsInf(row.Max, 1) {
		scale = -scale
	}
	f.b = append(f.b, (row.Side(scale)-constant)/scale)
	f.rowScale, f.slack = append(f.rowScale, scale), append(f.slack, slack)
}

func (f *form) assemble(order []int, links, border int, spans []arrow.Block) {
	start := make([]int32, len(f.c)+2)
	for r, i := range order {
		for _, j := range f.rows[i].Index {
			if column := f.place[j]; column >= 0 {
				start[column+2]++
			}
		}
		if f.slack[r] >= 0 {
			start[f.slack[r]+2]++
		}
	}
	for j := range len(start) - 1 {
		start[j+1] += start[j]
	}
	count, next := start[len(start)-1], start[1:]
	rows, values := make([]int32, count), make([]float64, count)
	put := func(r, column int, value float64) {
		rows[next[column]], values[next[column]] = int32(r), value
		next[column]++
	}
	for r, i := range order {
		row, inverse := f.rows[i], 1/f.rowScale[r]
		for k, j := range row.Index {
			if column := f.place[j]; column >= 0 {
				put(r, column, row.Coef[k]*f.size[j]*inverse)
			}
		}
		if f.slack[r] >= 0 {
			put(r, f.slack[r], 1)
		}
	}
	f.a = arrow.New(len(order), links, border, spans, start[:len(start)-1], rows, values)
}
