package decide

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// scroller lets content that is too tall scroll, by the keyboard too. It is a
// stop for Tab only while there is something to scroll to.
type scroller struct {
	widget.BaseWidget
	// mostHeight is how much of its content's height it asks for, at normal text size.
	mostHeight float32

	content fyne.CanvasObject
	scroll  *container.Scroll
	ring    *kit.Painted
}

func scrolling(content fyne.CanvasObject) *scroller {
	s := &scroller{content: content, ring: kit.Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Accent, 1, 4
	})}
	s.scroll = container.NewVScroll(container.New(clearOfBar{s}, content))
	s.ring.Hide()
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements [fyne.Widget].
func (s *scroller) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(s.scroll, s.ring))
}

// MinSize implements [fyne.CanvasObject].
func (s *scroller) MinSize() fyne.Size {
	need := s.content.MinSize()
	return fyne.NewSize(need.Width, min(need.Height, look.Scaled(s.mostHeight)))
}

func (s *scroller) hidden() float32 { return max(s.content.MinSize().Height-s.Size().Height, 0) }

func (s *scroller) scrollTo(y float32) {
	s.scroll.ScrollToOffset(fyne.NewPos(0, max(min(y, s.hidden()), 0)))
}

// bringIn scrolls as little as shows one of the content's own objects.
func (s *scroller) bringIn(object fyne.CanvasObject) {
	top := object.Position().Y
	s.scrollTo(min(max(s.scroll.Offset.Y, top+object.Size().Height-s.Size().Height), top))
}

// Disabled implements [fyne.Disableable], which is how Tab knows to pass it by.
func (s *scroller) Disabled() bool { return s.hidden() < 1 }

// Enable implements [fyne.Disableable].
func (*scroller) Enable() {}

// Disable implements [fyne.Disableable].
func (*scroller) Disable() {}

// FocusGained implements [fyne.Focusable].
func (s *scroller) FocusGained() { s.ring.Show() }

// FocusLost implements [fyne.Focusable].
func (s *scroller) FocusLost() { s.ring.Hide() }

// TypedRune implements [fyne.Focusable].
func (*scroller) TypedRune(rune) {}

// TypedKey implements [fyne.Focusable].
func (s *scroller) TypedKey(key *fyne.KeyEvent) {
	if down := stepsDown(key, s.Size().Height/rowHeight(), s.hidden()); down != 0 {
		s.scrollTo(s.scroll.Offset.Y + down*rowHeight())
	} else {
		kit.Bubble(s, key)
	}
}

// stepsDown returns how many lines a key moves down, given those of a page and of the whole.
func stepsDown(key *fyne.KeyEvent, page, all float32) float32 {
	return map[fyne.KeyName]float32{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page, fyne.KeyHome: -all, fyne.KeyEnd: all,
	}[key.Name]
}

// clearOfBar lays out a scroller's content, and leaves room for the bar while there is one.
type clearOfBar struct{ scroller *scroller }

func (c clearOfBar) MinSize([]fyne.CanvasObject) fyne.Size { return c.scroller.content.MinSize() }

func (c clearOfBar) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	if !c.scroller.Disabled() {
		size.Width -= kit.Gap
	}
	c.scroller.content.Resize(size)
}
