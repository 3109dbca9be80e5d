package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

func (d *Data) newGrid(table func(*domain.Farm) datagrid.Table) *grid.Grid {
	return grid.New(grid.Source{Document: d.doc, Table: table, Problem: d.problem, Import: d.host.ImportPasted, Notify: d.host.Notify})
}

// advised puts a grid's line of advice beneath whatever shows the grid. Room
// for that many lines is kept, so that the grid does not jump as the cursor moves.
func advised(g *grid.Grid, lines float32, shown fyne.CanvasObject) fyne.CanvasObject {
	return kit.Down([]float32{1, 0}, shown, kit.AtLeast(0, 17*lines, g.Advice))
}

// sectionTable is the grid of a section's rows, with its buttons and with
// advice for while it is empty.
type sectionTable struct {
	data    *Data
	section domain.Section
	grid    *grid.Grid
	empty   fyne.CanvasObject
	body    fyne.CanvasObject
	onRows  []*kit.Button // the buttons that need a row to act on
}

func (d *Data) newSectionTable(section domain.Section, table func(*domain.Farm) datagrid.Table) *sectionTable {
	return &sectionTable{data: d, section: section, grid: d.newGrid(table)}
}

func (t *sectionTable) addButton() *kit.Button {
	return kit.NewButton(edit.Noun(t.section).Say("Add {thing}"), theme.ContentAddIcon(), t.grid.AddRow)
}

func (t *sectionTable) buttons() []fyne.CanvasObject {
	onRows := func(label string, icon fyne.Resource, act func()) fyne.CanvasObject {
		button := kit.NewButton(label, icon, func() {
			act()
			t.grid.Focus()
		})
		t.onRows = append(t.onRows, button)
		return button
	}
	return []fyne.CanvasObject{
		t.addButton(),
		onRows(words.Say("Remove"), theme.DeleteIcon(), t.grid.RemoveRows),
		onRows(words.Say("Up"), theme.MoveUpIcon(), func() { t.grid.MoveRows(-1) }),
		onRows(words.Say("Down"), theme.MoveDownIcon(), func() { t.grid.MoveRows(1) }),
	}
}

// card shows the grid, and empty over its blank part while it has no rows.
// Any tips stand beneath it while there is room.
func (t *sectionTable) card(empty fyne.CanvasObject, tips ...tip) fyne.CanvasObject {
	const headingsAndRow = 96
	strut := func(height float32) fyne.CanvasObject { return kit.AtLeast(0, height, container.NewStack()) }
	t.empty = kit.Flush(kit.Down([]float32{0, 1, 0}, strut(headingsAndRow), empty, strut(rowHeight)))
	card := kit.Card(advised(t.grid, 1, container.NewStack(t.grid, t.empty)))
	if len(tips) == 0 {
		return card
	}
	apply := func() bool { // those on profits and seasons are not for crops that grow by the weather
		return t.section != domain.InCrops && t.section != domain.InLand || !edit.Grows(t.data.doc.Farm())
	}
	return container.New(aboveTips{t.rows, apply}, card, tipCards(tips))
}

func (t *sectionTable) names(f *domain.Farm) []string { return edit.Names(f, t.section) }

func (t *sectionTable) rows() int { return len(t.names(t.data.doc.Farm())) }

func (t *sectionTable) refresh() {
	t.grid.Reload()
	rows := t.rows()
	kit.ShowIf(rows == 0, t.empty)
	for _, button := range t.onRows {
		kit.EnableIf(rows > 0, button)
	}
	kit.Relayout(t.body)
}

// reveal goes to an input's cell or, for the section as a whole, to the grid.
func (t *sectionTable) reveal(place domain.Place) {
	if place.Field == "" && place.Row == 0 {
		t.grid.Focus()
	} else {
		t.grid.RevealNear(place)
	}
}

// page makes a page of the table, with body in its frame.
func (t *sectionTable) page(title words.Message, purpose string, body fyne.CanvasObject, more ...fyne.CanvasObject) *page {
	t.body = body
	return &page{
		Page:    view.Page{Title: title, Icon: iconOf(t.section), Focus: t.grid.Focus, Content: frame(title, purpose, body, append(more, t.buttons()...)...)},
		refresh: t.refresh, reset: t.grid.Reset, reveal: t.reveal,
	}
}

func (d *Data) importButton() *kit.Button {
	return kit.NewButton(words.Say("Import a spreadsheet…"), theme.FolderOpenIcon(), d.host.Import)
}
