package decide

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// table shows results that cannot be edited, with one row selected. Its
// heading and first column stay in view, and it draws only the rows on screen.
type table struct {
	widget.BaseWidget
	// onMove is called when another row is selected, and onPick for Enter or a
	// double click. Either may be nil.
	onMove, onPick func(row int)
	// leastRows is how many rows it asks room for.
	leastRows int

	columns  []series
	selected int
	focused  bool
	scroll   *container.Scroll
	body     *tableBody
}

func newTable(leastRows int) *table {
	t := &table{leastRows: leastRows}
	t.body = newTableBody(t)
	t.scroll = container.NewScroll(t.body)
	t.scroll.OnScrolled = func(fyne.Position) { t.body.Refresh() }
	t.ExtendBaseWidget(t)
	return t
}

// CreateRenderer implements [fyne.Widget].
func (t *table) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(t.scroll) }

// MinSize implements [fyne.CanvasObject].
func (t *table) MinSize() fyne.Size {
	return fyne.NewSize(0, headerHeight()+float32(t.leastRows)*rowHeight()+scrollBarRoom)
}

// Resize implements [fyne.CanvasObject].
func (t *table) Resize(size fyne.Size) {
	if size != t.Size() {
		t.BaseWidget.Resize(size)
		t.body.Refresh()
	}
}

func (t *table) rows() int {
	if len(t.columns) == 0 {
		return 0
	}
	return len(t.columns[0].cells)
}

// row returns the selected row, or −1 if there are none.
func (t *table) row() int { return min(t.selected, t.rows()-1) }

func (t *table) show(columns []series) {
	t.columns, t.body.widths = columns, nil
	t.Refresh()
}

// moveTo selects the row nearest to this one, and scrolls to it.
func (t *table) moveTo(row int) {
	t.selected = max(min(row, t.rows()-1), 0)
	top := float32(t.selected) * rowHeight()
	room := max(t.Size().Height, t.MinSize().Height) - headerHeight() - scrollBarRoom
	t.scroll.Offset.Y = min(max(t.scroll.Offset.Y, top+rowHeight()-room), top)
	t.Refresh()
	if t.onMove != nil {
		t.onMove(t.row())
	}
}

func (t *table) pick() {
	if t.onPick != nil && t.row() >= 0 {
		t.onPick(t.row())
	}
}

// FocusGained implements [fyne.Focusable].
func (t *table) FocusGained() {
	t.focused = true
	kit.BringIntoView(t)
	t.body.Refresh()
}

// FocusLost implements [fyne.Focusable].
func (t *table) FocusLost() {
	t.focused = false
	t.body.Refresh()
}

// TypedRune implements [fyne.Focusable].
func (*table) TypedRune(rune) {}

// TypedKey implements [fyne.Focusable].
func (t *table) TypedKey(key *fyne.KeyEvent) {
	down := int(kit.StepsDown(key, max((t.Size().Height-headerHeight())/rowHeight(), 1), float32(t.rows())))
	right := map[fyne.KeyName]float32{fyne.KeyLeft: -1, fyne.KeyRight: 1}[key.Name]
	switch {
	case down != 0:
		t.moveTo(t.row() + down)
	case right != 0:
		t.scroll.Offset.X = max(min(t.scroll.Offset.X+right*t.Size().Width/4, t.body.Size().Width-t.Size().Width), 0)
		t.Refresh()
	case kit.IsEnter(key):
		t.pick()
	default:
		kit.Bubble(t, key)
	}
}

// TypedShortcut implements [fyne.Shortcutable]. Copying takes the whole table,
// as a spreadsheet pastes it.
func (t *table) TypedShortcut(shortcut fyne.Shortcut) {
	if copying, ok := shortcut.(*fyne.ShortcutCopy); ok {
		copying.Clipboard.SetContent(tabulated(t.columns))
	}
}

// TappedSecondary implements [fyne.SecondaryTappable].
func (b *tableBody) TappedSecondary(event *fyne.PointEvent) {
	copying := &fyne.ShortcutCopy{Clipboard: fyne.CurrentApp().Clipboard()}
	item := &fyne.MenuItem{Label: words.Say("Copy the table"), Shortcut: copying, Action: func() { b.table.TypedShortcut(copying) }}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", item), kit.CanvasOf(b), event.AbsolutePosition)
}

// MouseDown implements [desktop.Mouseable].
func (b *tableBody) MouseDown(event *desktop.MouseEvent) {
	t := b.table
	if c := kit.CanvasOf(t); c != nil {
		c.Focus(t)
	}
	if event.Position.Y > t.scroll.Offset.Y+headerHeight() {
		t.moveTo(int((event.Position.Y - headerHeight()) / rowHeight()))
	}
}

// MouseUp implements [desktop.Mouseable].
func (*tableBody) MouseUp(*desktop.MouseEvent) {}

// DoubleTapped implements [fyne.DoubleTappable].
func (b *tableBody) DoubleTapped(*fyne.PointEvent) { b.table.pick() }
