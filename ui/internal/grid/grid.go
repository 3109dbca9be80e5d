// Package grid is the one spreadsheet-like widget that every table of inputs
// is entered in. It draws only the cells in view.
package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// Document is what a grid edits: a [document.Document] or its [document.Sketch].
type Document interface {
	Farm() *domain.Farm
	Edit(label string, change func(*domain.Farm))
	Try(label string, change func(*domain.Farm) error) error
	Undo()
	Redo()
}

// Source is what a grid shows, and whom it tells. Only Document and Table are
// required.
type Source struct {
	Document Document
	Table    func(*domain.Farm) datagrid.Table
	// Problem returns what is wrong with an input, or "".
	Problem func(domain.Place) string
	// Import takes pasted text that begins with its headings.
	Import func(text string)
	// Notify reports what a paste or a removal did.
	Notify func(message string)
}

// cell is a position on screen. Its row counts the rows that pass the search,
// and then the row that invites a new one.
type cell struct{ row, column int }

// Grid shows one table of a document, and sends it the user's edits.
type Grid struct {
	widget.BaseWidget
	// Advice explains the cell at the cursor. The page gives it a place.
	Advice *kit.Text
	// OnMove is called when the cursor may be on another row.
	OnMove func()
	// OnUnsearch is called when the grid drops its search to reach a row.
	OnUnsearch func()

	source Source
	search string
	sheet  *sheet

	cursor, anchor cell // the selection is the rectangle between them
	tabbedFrom     int  // the column that Enter returns to after a run of tabs, or −1
	lastPress      [2]cell
	focused        bool

	scroll *container.Scroll // lies over the cells that scroll, for its bars and wheel
	extent *extent
	editor *editor
	held   func() fyne.KeyModifier
}

// New returns a grid that is empty until Reload.
func New(source Source) *Grid {
	g := &Grid{source: source, Advice: kit.Hint(""), tabbedFrom: -1, held: heldKeys}
	g.sheet = newSheet(&domain.Farm{}, datagrid.Table{}, "")
	g.extent = newExtent(g)
	g.scroll = container.NewScroll(g.extent)
	g.scroll.OnScrolled = func(fyne.Position) { g.Refresh() }
	g.editor = newEditor(g)
	g.ExtendBaseWidget(g)
	return g
}

func heldKeys() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}

// Reload shows the document as it is now.
func (g *Grid) Reload() {
	farm := g.source.Document.Farm()
	if farm != g.sheet.farm {
		g.editor.close()
	}
	g.sheet = newSheet(farm, g.source.Table(farm), g.search)
	g.cursor, g.anchor = g.sheet.clamp(g.cursor), g.sheet.clamp(g.anchor)
	g.moved()
}

// catchUp reloads after the grid's own edit, unless its page has done so already.
func (g *Grid) catchUp() {
	if g.sheet.farm != g.source.Document.Farm() {
		g.Reload()
	}
}

// Reset clears the search and returns to the first cell, for another farm.
func (g *Grid) Reset() {
	g.search, g.cursor, g.anchor, g.scroll.Offset = "", cell{}, cell{}, fyne.Position{}
}

// Search shows only the rows whose names hold text.
func (g *Grid) Search(text string) {
	if text != g.search {
		g.search = text
		g.editor.Abandon()
		g.Reload()
		g.moveTo(cell{0, g.cursor.column}, false)
	}
}

// Row returns the table's row at the cursor, if the cursor is on one.
func (g *Grid) Row() (int, bool) {
	if g.cursor.row >= len(g.sheet.rows) {
		return 0, false
	}
	return g.sheet.rows[g.cursor.row], true
}

// Select puts the cursor on a cell of the table, and gives the grid the keyboard.
func (g *Grid) Select(row, column int) {
	g.editor.Abandon() // or refused text would move along with the cursor
	if g.Search(""); g.OnUnsearch != nil {
		g.OnUnsearch()
	}
	g.Focus()
	g.moveTo(cell{row, column}, false)
}

// Reveal selects the cell that holds an input, and reports whether there is one.
func (g *Grid) Reveal(place domain.Place) bool {
	row, column, ok := g.sheet.Find(place)
	if ok {
		g.Select(row, column)
	}
	return ok
}

// RevealNear is Reveal for a place that may name only a row, or only part of an input.
func (g *Grid) RevealNear(place domain.Place) {
	if g.Reveal(place) {
		return
	}
	if row, column, ok := g.sheet.FindNear(place); ok {
		g.Select(row, column)
	} else {
		g.Focus()
	}
}

// Focus gives the grid the keyboard.
func (g *Grid) Focus() { kit.CanvasOf(g).Focus(g) }

// FocusGained implements [fyne.Focusable].
func (g *Grid) FocusGained() {
	g.focused = true
	kit.BringIntoView(g)
	g.moved()
}

// FocusLost implements [fyne.Focusable].
func (g *Grid) FocusLost() {
	g.focused = false
	g.Refresh()
}

// moveTo moves the cursor into view at a cell. If extend is set, the selection
// stretches to it.
func (g *Grid) moveTo(to cell, extend bool) {
	g.cursor, g.tabbedFrom = g.sheet.clamp(to), -1
	if !extend {
		g.anchor = g.cursor
	}
	g.scrollTo(g.cursor)
	g.moved()
}

func (g *Grid) moved() {
	g.advise()
	g.Refresh()
	if g.OnMove != nil {
		g.OnMove()
	}
}

// selection returns the top left and bottom right of the selected cells.
func (g *Grid) selection() (first, last cell) {
	return cell{min(g.cursor.row, g.anchor.row), min(g.cursor.column, g.anchor.column)},
		cell{max(g.cursor.row, g.anchor.row), max(g.cursor.column, g.anchor.column)}
}

func (g *Grid) problem(at cell) string {
	if g.source.Problem == nil || at.row >= len(g.sheet.rows) || !g.sheet.column(at).Editable() || !g.sheet.column(at).Concerns(g.sheet.rows[at.row]) {
		return ""
	}
	return g.source.Problem(g.sheet.column(at).Place(g.sheet.rows[at.row]))
}

func (g *Grid) advise() {
	switch sum, count := g.sheet.sum(g.selection()); {
	case g.editor.fault != "":
		g.Advice.Advise(g.editor.fault, true)
	case count > 1:
		g.Advice.Advise(words.Count(count, "{n} number selected. Sum {sum}, average {average}.|{n} numbers selected. Sum {sum}, average {average}.",
			words.With{"sum": show(sum), "average": words.Number(sum / float64(count))}), false)
	case g.problem(g.cursor) != "":
		g.Advice.Advise(g.problem(g.cursor), true)
	default:
		g.Advice.Advise(g.sheet.help(g.cursor), false)
	}
}

func (g *Grid) notify(message string) {
	if g.source.Notify != nil {
		g.source.Notify(message)
	}
}
