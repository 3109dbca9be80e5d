package layout

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/cells"
)

// Placed is a cell, and the row and column of the sheet that it came from.
type Placed struct {
	cells.Cell
	Row, Column int
}

// Saying returns a cell from the same place with another text.
func (p Placed) Saying(text string) Placed {
	p.Cell = cells.Cell{Text: text}
	return p
}

// Place is [Grid.At] with the cell's place in the user's own file.
func (g Grid) Place(r, c int) Placed {
	cell := g.At(r, c)
	if g.Turned {
		r, c = c, r
	}
	if g.origins != nil {
		from := g.origins[g.Rows[r]][g.Columns[c]]
		return Placed{cell, from.Row, from.Column}
	}
	return Placed{cell, g.Rows[r], g.Columns[c]}
}

// Remade returns a table with this one's titles and other rows, of which the first is the header.
func (g Grid) Remade(rows [][]Placed) Grid {
	sheet := *g.Sheet
	sheet.Rows, sheet.HiddenRows, sheet.HiddenColumns = make([][]cells.Cell, len(rows)), nil, nil
	made := Grid{Sheet: &sheet, Titles: g.Titles, Footnotes: g.Footnotes, origins: rows}
	for r, row := range rows {
		made.Rows = append(made.Rows, r)
		for _, p := range row {
			sheet.Rows[r] = append(sheet.Rows[r], p.Cell)
		}
	}
	for c := range rows[0] {
		made.Columns = append(made.Columns, c)
	}
	made.Header = sheet.Rows[0]
	return made
}

// WithRows returns the table with its header and only the rows that are wanted. It must not be turned.
func (g Grid) WithRows(wanted func(r int) bool) Grid {
	rows := []int{g.Rows[0]}
	for r := 1; r < len(g.Rows); r++ {
		if wanted(r) {
			rows = append(rows, g.Rows[r])
		}
	}
	g.Rows = rows
	return g
}

// Without returns the table less some columns. It must not be turned.
func (g Grid) Without(columns ...int) Grid {
	all := g
	g.Columns, g.Header = nil, nil
	for c := range all.Columns {
		if !slices.Contains(columns, c) {
			g.Columns, g.Header = append(g.Columns, all.Columns[c]), append(g.Header, all.Header[c])
		}
	}
	return g
}

// HasFigures reports whether a column holds numbers more often than text, in rows taken evenly from it.
func (g Grid) HasFigures(c int) bool {
	height, _ := g.Size()
	lead := 0
	for r := 1; r < height; r += 1 + height/(8*Sampled) {
		if cell := g.At(r, c); IsFigure(cell) {
			lead += 2
		} else if !cell.IsEmpty() && !IsUnknown(cell) {
			lead--
		}
	}
	return lead > 0
}
