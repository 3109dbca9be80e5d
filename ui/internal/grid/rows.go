package grid

import (
	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

// ordered returns the section whose rows the user can put in order here. A
// search hides rows, so it suspends that.
func (g *Grid) ordered() (domain.Section, bool) {
	section, ok := g.sheet.Section()
	return section, ok && !g.sheet.searching
}

// selectedRows returns the table's rows that the selection touches.
func (g *Grid) selectedRows() []int {
	first, last := g.selection()
	return g.sheet.rows[first.row:min(last.row+1, len(g.sheet.rows))]
}

// AddRow starts typing in the row that invites a new one.
func (g *Grid) AddRow() {
	if g.editor.Commit() {
		g.Select(g.sheet.Rows, g.sheet.firstEditable())
		g.open("", false)
	}
}

// insertRow adds a row above the cursor, and starts typing over its name.
func (g *Grid) insertRow() {
	section, ok := g.ordered()
	if !ok {
		return
	}
	row := g.cursor.row
	//words:nouns +amount
	err := g.source.Document.Try(g.sheet.Noun.Say("add {thing}"), func(f *domain.Farm) error { return edit.Insert(f, section, row, "") })
	g.catchUp()
	g.report(words.Say("No row was added"), err)
	if err == nil {
		g.moveTo(cell{row, 0}, false)
		g.edit()
		g.editor.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// RemoveRows takes out the selected rows.
func (g *Grid) RemoveRows() {
	g.editor.Abandon()
	s, rows := g.sheet, g.selectedRows()
	if !s.extensible() || len(rows) == 0 {
		return
	}
	//words:nouns +amount
	action := s.Noun.Count(len(rows), "remove {n} {thing}|remove {n} {things}")
	//words:nouns +amount
	done := s.Noun.Count(len(rows), "Removed {n} {thing}. Undo takes that back.|Removed {n} {things}. Undo takes that back.")
	if _, named := s.Section(); named && len(rows) == 1 {
		with := words.With{"name": s.Columns[0].Text(s.farm, rows[0])}
		action, done = words.Say("remove {name}", with), words.Say("Removed {name}. Undo takes that back.", with)
	}
	first, _ := g.selection()
	g.source.Document.Edit(action, func(f *domain.Farm) { s.Remove(f, rows) })
	g.catchUp()
	g.moveTo(cell{first.row, g.cursor.column}, false)
	g.notify(done)
}

// MoveRows moves the selected rows one place up, for −1, or down, for 1.
func (g *Grid) MoveRows(by int) {
	section, ok := g.ordered()
	if !ok || by == 0 || !g.editor.Commit() {
		return
	}
	first, last := g.selection()
	if first.row+by < 0 || max(last.row, last.row+by) >= g.sheet.Rows {
		return
	}
	from, to := first.row-1, last.row // the neighbor jumps over them
	if by > 0 {
		from, to = last.row+1, first.row
	}
	//words:nouns +amount
	g.source.Document.Edit(g.sheet.Noun.Say("move {thing}"), func(f *domain.Farm) { edit.Move(f, section, from, to) })
	g.catchUp()
	g.anchor.row += by
	g.moveTo(cell{g.cursor.row + by, g.cursor.column}, true)
}
