package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

const sidebarWidth = 156

// sidebar lists the pages. It is one stop for the keyboard: the arrows turn
// the page, and Enter goes into it.
type sidebar struct {
	widget.BaseWidget
	shell   *shell
	links   []*link
	column  *fyne.Container
	scroll  *container.Scroll
	height  float32 // of the column, as last laid out
	focused bool
}

func newSidebar(s *shell) *sidebar {
	b := &sidebar{shell: s, column: container.New(closingUp{})}
	var group words.Message
	for _, p := range s.pages {
		if p.group != group {
			group = p.group
			b.column.Add(groupHeading(group.String()))
		}
		l := newLink(b, p)
		b.links = append(b.links, l)
		b.column.Add(l)
	}
	b.scroll = container.NewVScroll(kit.Inset(2, 8, b.column))
	b.ExtendBaseWidget(b)
	return b
}

// closingUp stacks the side list, and pads its links as far as there is room.
type closingUp struct{}

func (closingUp) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewCustomPaddedVBoxLayout(0).MinSize(objects)
}

func (c closingUp) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const mostPadding = 13
	shown := kit.Shown(objects)
	padding := min(max(size.Height-c.MinSize(shown).Height, 0)/float32(len(shown)), mostPadding)
	y := float32(0)
	for _, o := range shown {
		height := o.MinSize().Height
		if _, padded := o.(*link); padded {
			height += float32(int(padding))
		}
		o.Move(fyne.NewPos(0, y))
		o.Resize(fyne.NewSize(size.Width, height))
		y += height
	}
}

func groupHeading(name string) fyne.CanvasObject {
	heading := kit.Caption(name).Tinted(look.ColorNameSidebarHeading)
	return kit.Column(0, kit.AtLeast(0, 8, container.NewStack()), kit.Inset(4.5, 9, heading))
}

func (b *sidebar) update() {
	for _, l := range b.links {
		l.update()
	}
	if need := b.column.MinSize().Height; need != b.height { // pages have come or gone
		b.height = need
		b.scroll.Refresh()
	}
	b.column.Layout.Layout(b.column.Objects, b.column.Size())
}

func (b *sidebar) CreateRenderer() fyne.WidgetRenderer {
	back := kit.Paint(func(r *canvas.Rectangle, p *look.Palette) { r.FillColor = p.Sidebar })
	return widget.NewSimpleRenderer(kit.AtLeast(sidebarWidth, 0, container.NewStack(back, b.scroll)))
}

func (b *sidebar) FocusGained() {
	b.focused = true
	b.update()
}

func (b *sidebar) FocusLost() {
	b.focused = false
	b.update()
}

func (*sidebar) TypedRune(rune) {}

func (b *sidebar) TypedKey(key *fyne.KeyEvent) {
	switch {
	case key.Name == fyne.KeyUp:
		b.shell.turn(-1)
	case key.Name == fyne.KeyDown:
		b.shell.turn(1)
	case key.Name == fyne.KeyRight, kit.IsEnter(key):
		b.shell.enterPage()
	default:
		b.shell.typedKey(key)
	}
}

// link is one page's line in the sidebar.
type link struct {
	widget.BaseWidget
	page    *page
	shell   *shell
	state   linkState
	hovered bool
	back    *kit.Painted
	faults  *kit.Text
	bar     *sidebar
}

// linkState is all that a link shows, so that it is redrawn only when that changes.
type linkState struct{ shown, ringed, hovered bool }

func newLink(b *sidebar, p *page) *link {
	l := &link{page: p, shell: b.shell, bar: b, faults: kit.Caption("").Tinted(look.ColorNameSidebarFault)}
	l.back = kit.Paint(func(r *canvas.Rectangle, p *look.Palette) {
		fill, ring := 0.0, 0.0
		if l.state.shown {
			fill = 0.18
		} else if l.state.hovered {
			fill = 0.07
		}
		if l.state.ringed {
			ring = 0.45
		}
		r.FillColor, r.StrokeColor = look.Tint(p.SidebarText, fill), look.Tint(p.SidebarText, ring)
		r.StrokeWidth, r.CornerRadius = 1, 6
	})
	l.ExtendBaseWidget(l)
	return l
}

func (l *link) update() {
	kit.ShowIf(l.shell.applies(l.page), l)
	shown := l.page == l.shell.shown
	if state := (linkState{shown, shown && l.bar.focused, l.hovered}); state != l.state {
		if shown && !l.state.shown {
			kit.ScrollTo(l.bar.scroll, l)
		}
		l.state = state
		l.back.Refresh()
	}
	count := ""
	if l.page.Faults != nil && l.page.Faults() > 0 {
		count = words.Whole(l.page.Faults())
	}
	l.faults.SetText(count)
}

func (l *link) CreateRenderer() fyne.WidgetRenderer {
	icon := widget.NewIcon(nil)
	if l.page.Icon != nil {
		icon.SetResource(theme.NewColoredResource(l.page.Icon, look.ColorNameSidebarText))
	}
	title := kit.Label(l.page.Title.String()).Tinted(look.ColorNameSidebarText)
	line := kit.Across([]float32{0, 1, 0}, kit.Middle(icon), kit.Middle(title), kit.Middle(l.faults))
	return widget.NewSimpleRenderer(container.NewStack(l.back, kit.Inset(1, 9, line)))
}

func (l *link) Tapped(*fyne.PointEvent) { l.shell.show(l.page) }

func (l *link) MouseIn(*desktop.MouseEvent) {
	l.hovered = true
	l.update()
}

func (*link) MouseMoved(*desktop.MouseEvent) {}

func (l *link) MouseOut() {
	l.hovered = false
	l.update()
}
