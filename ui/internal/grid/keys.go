package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/tanim-planner/tanim/ui/internal/kit"
)

var arrows = map[fyne.KeyName]cell{
	fyne.KeyUp: {-1, 0}, fyne.KeyDown: {1, 0}, fyne.KeyLeft: {0, -1}, fyne.KeyRight: {0, 1},
}

func (g *Grid) shifted() bool { return g.held()&fyne.KeyModifierShift != 0 }

// AcceptsTab implements [fyne.Tabbable]. Tab leaves the grid at either end.
func (g *Grid) AcceptsTab() bool {
	s := g.sheet
	if g.shifted() {
		return g.cursor.row > 0 || g.cursor.column > s.firstEditable()
	}
	return g.cursor.row < len(s.rows) && g.cursor != cell{s.height() - 1, len(s.Columns) - 1}
}

// TypedRune implements [fyne.Focusable]: typing replaces the cell.
func (g *Grid) TypedRune(r rune) {
	if r == ' ' {
		g.edit()
	} else if g.open("", false) {
		g.editor.TypedRune(r)
	}
}

// TypedKey implements [fyne.Focusable].
func (g *Grid) TypedKey(key *fyne.KeyEvent) {
	if g.editor.Visible() { // it holds refused text, and the keyboard has been away
		kit.CanvasOf(g).Focus(g.editor)
		g.editor.TypedKey(key)
		return
	}
	if g.navigate(key) {
		return
	}
	switch key.Name {
	case fyne.KeyF2:
		g.edit()
	case fyne.KeyDelete, fyne.KeyBackspace:
		g.clear()
	case fyne.KeyEscape:
		if g.anchor != g.cursor {
			g.moveTo(g.cursor, false)
			return
		}
		kit.Bubble(g, key)
	default:
		kit.Bubble(g, key)
	}
}

// navigate moves the cursor, and reports whether that is what the key does.
func (g *Grid) navigate(key *fyne.KeyEvent) bool {
	to := g.cursor
	page := max(int(g.scroll.Size().Height/g.geometry().row)-1, 1)
	switch step, isArrow := arrows[key.Name]; {
	case isArrow:
		to = cell{to.row + step.row, to.column + step.column}
	case key.Name == fyne.KeyPageUp:
		to.row -= page
	case key.Name == fyne.KeyPageDown:
		to.row += page
	case key.Name == fyne.KeyHome:
		to.column = 0
	case key.Name == fyne.KeyEnd:
		to.column = len(g.sheet.Columns) - 1
	case key.Name == fyne.KeyTab:
		g.tab()
		return true
	case kit.IsEnter(key):
		g.enter()
		return true
	default:
		return false
	}
	g.moveTo(to, g.shifted())
	return true
}

// tab moves along the row, and on to the next at its end.
func (g *Grid) tab() {
	from, to, first := g.tabbedFrom, g.cursor, g.sheet.firstEditable()
	if from < 0 {
		from = to.column
	}
	switch last := len(g.sheet.Columns) - 1; {
	case !g.shifted() && to.column < last:
		to.column++
	case !g.shifted() && to.row < g.sheet.height()-1:
		to, from = cell{to.row + 1, first}, -1
	case g.shifted() && to.column > first:
		to.column--
	case g.shifted() && to.row > 0:
		to, from = cell{to.row - 1, last}, -1
	}
	g.moveTo(to, false)
	g.tabbedFrom = from
}

// enter moves down, and back to the column where a run of tabs began.
func (g *Grid) enter() {
	to := cell{g.cursor.row + 1, g.cursor.column}
	if g.shifted() {
		to.row -= 2
	} else if g.tabbedFrom >= 0 {
		to.column = g.tabbedFrom
	}
	g.moveTo(to, false)
}

// TypedShortcut implements [fyne.Shortcutable].
func (g *Grid) TypedShortcut(shortcut fyne.Shortcut) {
	g.editor.Abandon()
	switch s := shortcut.(type) {
	case *fyne.ShortcutCopy:
		g.copy(s.Clipboard)
	case *fyne.ShortcutCut:
		g.copy(s.Clipboard)
		g.clear()
	case *fyne.ShortcutPaste:
		g.paste(s.Clipboard.Content())
	case *fyne.ShortcutSelectAll:
		g.selectBetween(cell{}, g.lastCell())
	case *fyne.ShortcutUndo: // only in a dialog, where the window leaves it to the grid
		g.source.Document.Undo()
	case *fyne.ShortcutRedo:
		g.source.Document.Redo()
	case *desktop.CustomShortcut:
		g.chord(s.KeyName, s.Modifier)
	}
}

func (g *Grid) lastCell() cell { return cell{max(len(g.sheet.rows)-1, 0), len(g.sheet.Columns) - 1} }

// selectBetween selects a range without scrolling.
func (g *Grid) selectBetween(cursor, anchor cell) {
	g.cursor, g.anchor = g.sheet.clamp(cursor), g.sheet.clamp(anchor)
	g.moved()
}

func (g *Grid) chord(name fyne.KeyName, modifier fyne.KeyModifier) {
	if modifier == fyne.KeyModifierAlt {
		g.MoveRows(arrows[name].row)
		return
	}
	if modifier&^fyne.KeyModifierShift != fyne.KeyModifierShortcutDefault {
		return
	}
	last, extend := g.lastCell(), modifier&fyne.KeyModifierShift != 0
	edges := map[fyne.KeyName]cell{
		fyne.KeyUp: {0, g.cursor.column}, fyne.KeyDown: {last.row, g.cursor.column},
		fyne.KeyLeft: {g.cursor.row, 0}, fyne.KeyRight: {g.cursor.row, last.column},
		fyne.KeyHome: {}, fyne.KeyEnd: last,
	}
	switch edge, isEdge := edges[name]; {
	case isEdge:
		g.moveTo(edge, extend)
	case name == fyne.KeyD:
		g.fillDown()
	case name == fyne.KeyPlus, name == fyne.KeyEqual:
		g.insertRow()
	case name == fyne.KeyMinus:
		g.RemoveRows()
	case kit.IsEnter(&fyne.KeyEvent{Name: name}):
		kit.Bubble(g, &fyne.KeyEvent{Name: name}) // a dialog's main button
	}
}
