package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/ui/internal/look"
)

const (
	lineMargin = 8
	widestList = 310 // the most that a list asks for, at normal text size
)

// Item is one line of a List.
type Item struct {
	Icon fyne.Resource // may be nil
	Text string
}

// List is a list of lines whose selection follows the arrow keys.
type List struct {
	widget.List
	// OnMove is called as the selection moves, and OnPick for a click or Enter.
	// Either may be nil.
	OnMove, OnPick func(index int)
	// DoubleClick makes it take two clicks to pick a line, and an arrow key to
	// select the first, as in a list of files.
	DoubleClick bool
	// OnMark, if set, is called for each press of the mouse or of Space on a line.
	OnMark func(index int)
	// OnPage, if set, takes Page Up as −1 and Page Down as 1.
	OnPage func(by int)
	// Whole makes it ask for the width of the longest line that it has held.
	Whole bool

	items    []Item
	longest  float32 // at normal text size
	selected int
	focused  bool
}

// NewList returns an empty list.
func NewList() *List {
	l := &List{selected: -1}
	l.HideSeparators = true
	l.Length = func() int { return len(l.items) }
	l.CreateItem = l.newLine
	l.UpdateItem = func(i int, object fyne.CanvasObject) { object.(*line).show(i) }
	l.ExtendBaseWidget(l)
	return l
}

// SetItems replaces the lines, and selects none.
func (l *List) SetItems(items []Item) {
	l.items, l.selected = items, -1
	for i := 0; l.Whole && i < len(items); i++ {
		width := Font{Size: look.NormalText}.Width(items[i].Text) + 2*lineMargin + Gap
		if items[i].Icon != nil {
			width += 2*Gap + Tight
		}
		l.longest = max(l.longest, min(width, widestList))
	}
	l.ScrollToOffset(0)
	l.Refresh()
}

// MinSize implements [fyne.CanvasObject].
func (l *List) MinSize() fyne.Size {
	return l.List.MinSize().Max(fyne.NewSize(look.Scaled(l.longest), 0))
}

// SetIcon changes one line's icon.
func (l *List) SetIcon(index int, icon fyne.Resource) {
	l.items[index].Icon = icon
	l.RefreshItem(index)
}

// MoveTo selects the line nearest to index.
func (l *List) MoveTo(index int) {
	if len(l.items) == 0 {
		return
	}
	l.selected = min(max(index, 0), len(l.items)-1)
	if !l.Size().IsZero() {
		l.ScrollTo(l.selected)
	}
	l.Refresh()
	if l.OnMove != nil {
		l.OnMove(l.selected)
	}
}

// FocusGained implements [fyne.Focusable].
func (l *List) FocusGained() {
	l.focused = true
	BringIntoView(l)
	if l.selected < 0 && !l.DoubleClick {
		l.MoveTo(0)
	}
	l.Refresh()
}

// FocusLost implements [fyne.Focusable].
func (l *List) FocusLost() {
	l.focused = false
	l.Refresh()
}

// TypedKey implements [fyne.Focusable].
func (l *List) TypedKey(key *fyne.KeyEvent) {
	const page = 10
	steps := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page,
		fyne.KeyHome: -len(l.items), fyne.KeyEnd: len(l.items),
	}
	switch step, moves := steps[key.Name]; {
	case l.OnPage != nil && (key.Name == fyne.KeyPageUp || key.Name == fyne.KeyPageDown):
		l.OnPage(step / page)
	case key.Name == fyne.KeySpace:
		l.mark()
	case moves:
		l.MoveTo(l.selected + step)
	case IsEnter(key) && l.selected >= 0 && l.OnPick != nil:
		l.OnPick(l.selected)
	default:
		Bubble(l, key)
	}
}

func (l *List) mark() {
	if l.OnMark != nil && l.selected >= 0 {
		l.OnMark(l.selected)
	}
}

// line draws its own selection, since Fyne's list keeps the keyboard's
// highlight apart from the selected line.
type line struct {
	widget.BaseWidget
	list  *List
	index int
	back  *Painted
	icon  *widget.Icon
	text  *Text
}

func (l *List) newLine() fyne.CanvasObject {
	n := &line{list: l, icon: widget.NewIcon(nil), text: Label("").Clipped()}
	n.back = Paint(func(r *canvas.Rectangle, p *look.Palette) {
		opacity := 0.0
		if n.index == l.selected {
			opacity = 0.14
			if l.focused {
				opacity = 0.28
			}
		}
		r.FillColor, r.CornerRadius = look.Tint(p.Accent, opacity), 4
	})
	n.ExtendBaseWidget(n)
	return n
}

func (n *line) show(index int) {
	item := n.list.items[index]
	n.index = index
	n.icon.SetResource(item.Icon)
	ShowIf(item.Icon != nil, n.icon)
	n.text.SetText(item.Text)
	n.Refresh()
}

func (n *line) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(n.back, Inset(4, lineMargin, Across([]float32{0, 1}, n.icon, n.text))))
}

func (n *line) MouseDown(*desktop.MouseEvent) {
	n.list.selected = n.index
	CanvasOf(n.list).Focus(n.list)
	n.list.MoveTo(n.list.selected)
	n.list.mark()
}

func (*line) MouseUp(*desktop.MouseEvent) {}

func (n *line) Tapped(event *fyne.PointEvent) {
	if !n.list.DoubleClick {
		n.DoubleTapped(event)
	}
}

func (n *line) DoubleTapped(*fyne.PointEvent) {
	if n.list.OnPick != nil && n.list.selected >= 0 {
		n.list.OnPick(n.list.selected)
	}
}
