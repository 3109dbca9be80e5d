package data

import (
	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// detail is a table about the row at the cursor of another.
type detail struct {
	data       *Data
	main, grid *grid.Grid
	rows       func(*domain.Farm) []string
	table      func(f *domain.Farm, row int) datagrid.Table
	card       fyne.CanvasObject
}

// newDetail follows a grid whose rows have these names. The heading has the {name} of the one on show.
func (d *Data) newDetail(main *grid.Grid, rows func(*domain.Farm) []string, heading words.Message, table func(*domain.Farm, int) datagrid.Table) *detail {
	t, title := &detail{data: d, main: main, rows: rows, table: table}, kit.Heading("").Clipped()
	t.grid = d.newGrid(func(f *domain.Farm) datagrid.Table {
		row, ok := main.Row()
		names := rows(f)
		if !ok || row >= len(names) {
			title.SetText(words.Say("No row is selected"))
			return datagrid.Table{}
		}
		title.SetText(words.Say(heading, words.With{"name": names[row]}))
		return table(f, row)
	})
	before := main.OnMove
	main.OnMove = func() {
		if t.grid.Reload(); before != nil {
			before()
		}
	}
	t.card = kit.Card(kit.Down([]float32{0, 1}, title, advised(t.grid, 2, kit.AtLeast(0, 150, t.grid))))
	return t
}

// reveal goes to an input in one row's table, and reports whether that has it.
func (t *detail) reveal(row int, place domain.Place) bool {
	f := t.data.doc.Farm()
	if row < 0 || row >= len(t.rows(f)) {
		return false
	}
	if _, _, ok := t.table(f, row).Find(place); !ok {
		return false
	}
	t.main.Select(row, 0)
	return t.grid.Reveal(place)
}
