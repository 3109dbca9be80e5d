package solver

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/convex"
)

// maxElimination caps rank × rows × columns for one dense elimination. Skipping it
// loses only speed.
const maxElimination = 4e8

// fixDetermined fixes at x each column that a program's equalities leave no
// freedom: first block by block, and then with the rows that cross blocks.
// Mostly that is every column, and no tie is left to break.
func fixDetermined(p *convex.Program, size, x []float64) {
	byBlock := map[int][]convex.Row{}
	var all []convex.Row
	for _, row := range p.Rows {
		if row.Min != row.Max {
			continue
		}
		all = append(all, row)
		block, blocks := 0, 0
		for _, j := range row.Index {
			if c := p.Columns[j]; !c.Fixed() && (blocks == 0 || c.Block != block) {
				block, blocks = c.Block, blocks+1
			}
		}
		if blocks == 1 {
			byBlock[block] = append(byBlock[block], row)
		}
	}
	e := eliminator{program: p, size: size, x: x, place: make([]int, len(p.Columns))}
	for _, rows := range byBlock {
		e.fix(rows)
	}
	e.fix(all)

	for _, h := range p.Hinges {
		if !p.Moves(h.Linear) {
			p.Columns[h.Column].Min, p.Columns[h.Column].Max = x[h.Column], x[h.Column]
		}
	}
}

type eliminator struct {
	program *convex.Program
	size, x []float64
	place   []int // by column: 1 + its place in the matrix in hand, or 0
}

// fix brings the rows to reduced echelon form. A row that is left with its pivot
// alone determines that column.
func (e *eliminator) fix(rows []convex.Row) {
	const pivotAbove, zeroBelow = 1e-9, 1e-12
	matrix, columns := e.dense(rows)
	pivots := make([]int, len(matrix))
	for i, row := range matrix {
		k := floats.MaxIdx(row)
		if low := floats.MinIdx(row); -row[low] > row[k] {
			k = low
		}
		if pivots[i] = -1; math.Abs(row[k]) < pivotAbove {
			continue
		}
		pivots[i] = k
		floats.Scale(1/row[k], row)
		for other, target := range matrix {
			if other != i && target[k] != 0 {
				floats.AddScaled(target, -target[k], row)
			}
		}
	}
	for i, k := range pivots {
		if k >= 0 && floats.Norm(matrix[i], 1) < 1+zeroBelow {
			j := columns[k]
			e.program.Columns[j].Min, e.program.Columns[j].Max = e.x[j], e.x[j]
		}
	}
}

// dense returns the rows over the columns that can move, scaled, and those
// columns. It returns nothing if they are too many.
func (e *eliminator) dense(rows []convex.Row) (matrix [][]float64, columns []int) {
	var live []convex.Row
	for _, row := range rows {
		if e.program.Moves(row.Linear) {
			live = append(live, row)
		}
		for _, j := range row.Index {
			if e.place[j] == 0 && !e.program.Columns[j].Fixed() {
				columns = append(columns, j)
				e.place[j] = len(columns)
			}
		}
	}
	if n := float64(len(live)); n*min(n, float64(len(columns)))*float64(len(columns)) > maxElimination {
		live = nil
	}
	for _, row := range live {
		scaled := make([]float64, len(columns))
		for k, j := range row.Index {
			if e.place[j] > 0 {
				scaled[e.place[j]-1] = row.Coef[k] * e.size[j]
			}
		}
		if largest := floats.Norm(scaled, math.Inf(1)); largest > 0 {
			floats.Scale(1/largest, scaled)
			matrix = append(matrix, scaled)
		}
	}
	for _, j := range columns {
		e.place[j] = 0
	}
	return matrix, columns
}
