package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// MouseDown implements [desktop.Mouseable]. A press on a heading selects its column.
func (g *Grid) MouseDown(event *desktop.MouseEvent) {
	at := g.cellAt(event.Position)
	taken := g.editor.Commit()
	if g.Focus(); !taken {
		return
	}
	g.lastPress = [2]cell{at, g.lastPress[0]}
	first, last := g.selection()
	inSelection := at.row >= first.row && at.row <= last.row && at.column >= first.column && at.column <= last.column
	switch {
	case event.Position.Y < g.geometry().header:
		g.selectBetween(cell{0, at.column}, cell{g.lastCell().row, at.column})
	case event.Button == desktop.MouseButtonPrimary || !inSelection:
		g.pointAt(at, event.Modifier&fyne.KeyModifierShift != 0)
	}
}

// pointAt is moveTo for the mouse, which can reach the first column without
// the others scrolling back to it.
func (g *Grid) pointAt(at cell, extend bool) {
	left := g.scroll.Offset.X
	g.moveTo(at, extend)
	if at.column == 0 {
		g.scroll.ScrollToOffset(fyne.NewPos(left, g.scroll.Offset.Y))
		g.Refresh()
	}
}

// MouseUp implements [desktop.Mouseable].
func (*Grid) MouseUp(*desktop.MouseEvent) {}

// Dragged implements [fyne.Draggable].
func (g *Grid) Dragged(event *fyne.DragEvent) {
	if at := g.cellAt(event.Position); at != g.cursor && !g.editor.Visible() {
		g.moveTo(at, true)
	}
}

// DragEnd implements [fyne.Draggable].
func (*Grid) DragEnd() {}

// extent is the scroller's content: nothing to see, and as large as the cells
// that scroll. It takes the drags that the scroller would swallow.
type extent struct {
	widget.BaseWidget
	grid *Grid
	size fyne.Size
}

func newExtent(g *Grid) *extent {
	e := &extent{grid: g}
	e.ExtendBaseWidget(e)
	return e
}

func (e *extent) MinSize() fyne.Size { return e.size }

func (*extent) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(&fyne.Container{})
}

func (e *extent) Dragged(event *fyne.DragEvent) {
	inGrid := *event
	inGrid.Position = event.Position.Add(e.Position()).Add(e.grid.scroll.Position())
	e.grid.Dragged(&inGrid)
}

func (*extent) DragEnd() {}

// DoubleTapped implements [fyne.DoubleTappable]. Fyne also calls it for quick
// clicks on two different cells.
func (g *Grid) DoubleTapped(event *fyne.PointEvent) {
	if g.lastPress[0] == g.lastPress[1] && event.Position.Y >= g.geometry().header && !g.editor.Visible() {
		g.edit()
	}
}

// Scrolled implements [fyne.Scrollable], for the wheel over the frozen parts.
// It also makes Fyne clip the grid to its edges.
func (g *Grid) Scrolled(event *fyne.ScrollEvent) { g.scroll.Scrolled(event) }

// TappedSecondary implements [fyne.SecondaryTappable].
func (g *Grid) TappedSecondary(event *fyne.PointEvent) {
	if g.editor.Visible() {
		return
	}
	clipboard := fyne.CurrentApp().Clipboard()
	sending := func(label words.Message, shortcut fyne.Shortcut) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label.String(), Shortcut: shortcut, Action: func() { g.TypedShortcut(shortcut) }}
	}
	chord := func(label words.Message, name fyne.KeyName, modifier fyne.KeyModifier) *fyne.MenuItem {
		return sending(label, &desktop.CustomShortcut{KeyName: name, Modifier: modifier})
	}
	menu := fyne.NewMenu("",
		sending("Cut", &fyne.ShortcutCut{Clipboard: clipboard}),
		sending("Copy", &fyne.ShortcutCopy{Clipboard: clipboard}),
		sending("Paste", &fyne.ShortcutPaste{Clipboard: clipboard}),
		chord("Fill down", fyne.KeyD, fyne.KeyModifierShortcutDefault),
		fyne.NewMenuItem(words.Say("Clear"), g.clear))
	if _, ok := g.ordered(); ok {
		menu.Items = append(menu.Items, fyne.NewMenuItemSeparator(),
			chord("Insert a row above", fyne.KeyPlus, fyne.KeyModifierShortcutDefault),
			chord("Move up", fyne.KeyUp, fyne.KeyModifierAlt),
			chord("Move down", fyne.KeyDown, fyne.KeyModifierAlt))
	}
	if g.sheet.extensible() {
		menu.Items = append(menu.Items, chord("Remove", fyne.KeyMinus, fyne.KeyModifierShortcutDefault))
	}
	widget.ShowPopUpMenuAtPosition(menu, kit.CanvasOf(g), event.AbsolutePosition)
}
