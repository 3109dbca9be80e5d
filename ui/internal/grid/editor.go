package grid

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// editor is the field that lies over the cursor's cell while it is typed in.
// It stays until its text is taken or abandoned.
type editor struct {
	kit.Entry
	grid     *Grid
	amending bool   // Left and Right move within the text, as after F2
	fault    string // why the text was not taken
	leaving  bool   // the keyboard is already on its way elsewhere
}

func newEditor(g *Grid) *editor {
	e := &editor{grid: g}
	e.Extend(e)
	e.Hidden = true
	e.OnKey = e.key
	e.OnChanged = func(string) { e.setFault("") }
	e.OnLeave = func() {
		e.leaving = true
		e.Commit()
		e.leaving = false
	}
	return e
}

// edit opens the cursor's cell with its text in place.
func (g *Grid) edit() {
	if g.open(g.sheet.value(g.cursor), true) {
		g.editor.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	}
}

// open starts typing in the cursor's cell, and reports false if it takes none.
func (g *Grid) open(text string, amending bool) bool {
	if g.sheet.height() == 0 || !g.sheet.column(g.cursor).Editable() {
		return false
	}
	g.anchor = g.cursor
	g.scrollTo(g.cursor)
	if choices := g.sheet.column(g.cursor).Choices; len(choices) > 0 && amending {
		g.offer(choices)
		return false
	}
	g.editor.amending = amending
	g.editor.SetText(text)
	g.editor.Show()
	g.Refresh()
	kit.CanvasOf(g).Focus(g.editor)
	return true
}

func (g *Grid) offer(choices []string) {
	menu := fyne.NewMenu("")
	for _, choice := range choices {
		menu.Items = append(menu.Items, fyne.NewMenuItem(choice, func() {
			g.report(words.Say("The choice was not entered"), g.writeTyped(choice))
		}))
	}
	b := g.boxOf(g.cursor)
	widget.ShowPopUpMenuAtRelativePosition(menu, kit.CanvasOf(g), fyne.NewPos(b.x, b.y+b.height), g)
}

func (g *Grid) writeTyped(text string) error {
	label := words.Say("edit {column}", words.With{"column": g.sheet.column(g.cursor).Title})
	switch {
	case g.cursor.row == len(g.sheet.rows):
		label = g.sheet.Noun.Say("add {thing}")
	case g.cursor.column == 0:
		label = g.sheet.Noun.Say("rename {thing}")
	}
	return g.write(label, g.cursor, datagrid.Block{Cells: [][]string{{text}}, Origin: datagrid.Typed})
}

// write sends a block whose top left is at a cell to the document, as one edit.
func (g *Grid) write(label string, at cell, block datagrid.Block) error {
	table := g.sheet.Table
	block.Rows, block.Column = g.sheet.rows[at.row:], at.column
	err := g.source.Document.Try(label, func(f *domain.Farm) error { return table.Write(f, block) })
	g.catchUp()
	return err
}

func (g *Grid) report(title string, err error) {
	if err != nil {
		modal.Error(kit.CanvasOf(g), title, err)
	}
}

func (e *editor) place() {
	if e.Visible() {
		b := e.grid.boxOf(e.grid.cursor)
		height := e.MinSize().Height
		e.Move(fyne.NewPos(b.x, b.y+(b.height-height)/2))
		e.Resize(fyne.NewSize(b.width, height))
	}
}

// AcceptsTab implements [fyne.Tabbable].
func (*editor) AcceptsTab() bool { return true }

// TypedShortcut implements [fyne.Shortcutable]. A pasted range, and Ctrl+Enter,
// are meant for the grid.
func (e *editor) TypedShortcut(shortcut fyne.Shortcut) {
	if kit.IsCtrlEnter(shortcut) {
		if e.Commit() {
			e.grid.TypedShortcut(shortcut)
		}
		return
	}
	if s, ok := shortcut.(*fyne.ShortcutPaste); ok {
		if text := s.Clipboard.Content(); strings.ContainsAny(strings.TrimRight(text, "\r\n"), "\t\n") {
			e.Abandon()
			e.grid.paste(text)
			return
		}
	}
	e.Entry.TypedShortcut(shortcut)
}

func (e *editor) key(key *fyne.KeyEvent) bool {
	step, isArrow := arrows[key.Name]
	switch {
	case key.Name == fyne.KeyEscape:
		e.Abandon()
	case key.Name == fyne.KeyF2:
		e.amending = !e.amending
	case kit.IsEnter(key), key.Name == fyne.KeyTab, isArrow && (step.row != 0 || !e.amending):
		if e.Commit() {
			e.grid.navigate(key)
		}
	default:
		return false
	}
	return true
}

// Commit implements [kit.Typist].
func (e *editor) Commit() bool {
	g := e.grid
	if text := strings.TrimSpace(e.Text); e.Visible() && text != g.sheet.value(g.cursor) {
		if err := g.writeTyped(text); err != nil {
			e.setFault(words.Join(err.Error(), words.Say("Esc puts back what was there.")))
			return false
		}
	}
	e.close()
	return true
}

// Abandon implements [kit.Typist].
func (e *editor) Abandon() bool {
	wasOpen := e.Visible()
	e.close()
	return wasOpen
}

func (e *editor) close() {
	if !e.Visible() {
		return
	}
	e.Hide()
	e.setFault("")
	if c := kit.CanvasOf(e.grid); c.Focused() == fyne.Focusable(e) && !e.leaving {
		c.Focus(e.grid)
	}
}

func (e *editor) setFault(fault string) {
	if fault != e.fault {
		e.fault = fault
		e.grid.advise()
		e.grid.Refresh()
	}
}
