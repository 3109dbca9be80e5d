package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/ui/internal/look"
)

// Scroller lets content that is too tall scroll, by the keyboard too. It is a
// stop for Tab only while there is something to scroll to.
type Scroller struct {
	widget.BaseWidget
	// MostHeight is how much of its content's height it asks for, at normal text size.
	MostHeight float32

	content fyne.CanvasObject
	scroll  *container.Scroll
	ring    *Painted
}

// Scrolling returns a Scroller around content.
func Scrolling(content fyne.CanvasObject) *Scroller {
	s := &Scroller{content: content, ring: Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Accent, 1, 4
	})}
	s.scroll = container.NewVScroll(container.New(clearOfBar{s}, content))
	s.ring.Hide()
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements [fyne.Widget].
func (s *Scroller) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(s.scroll, s.ring))
}

// MinSize implements [fyne.CanvasObject].
func (s *Scroller) MinSize() fyne.Size {
	need := s.content.MinSize()
	return fyne.NewSize(need.Width, min(need.Height, look.Scaled(s.MostHeight)))
}

func (s *Scroller) hidden() float32 { return max(s.content.MinSize().Height-s.Size().Height, 0) }

func (s *Scroller) scrollTo(y float32) {
	s.scroll.ScrollToOffset(fyne.NewPos(0, max(min(y, s.hidden()), 0)))
}

// Disabled implements [fyne.Disableable], which is how Tab knows to pass it by.
func (s *Scroller) Disabled() bool { return s.hidden() < 1 }

// Enable implements [fyne.Disableable].
func (*Scroller) Enable() {}

// Disable implements [fyne.Disableable].
func (*Scroller) Disable() {}

// FocusGained implements [fyne.Focusable].
func (s *Scroller) FocusGained() {
	s.ring.Show()
	BringIntoView(s)
}

// FocusLost implements [fyne.Focusable].
func (s *Scroller) FocusLost() { s.ring.Hide() }

// TypedRune implements [fyne.Focusable].
func (*Scroller) TypedRune(rune) {}

// TypedKey implements [fyne.Focusable].
func (s *Scroller) TypedKey(key *fyne.KeyEvent) {
	line := look.Scaled(24)
	if down := StepsDown(key, s.Size().Height/line, s.hidden()); down != 0 {
		s.scrollTo(s.scroll.Offset.Y + down*line)
	} else {
		Bubble(s, key)
	}
}

// StepsDown returns how many lines a key moves down, given those of a page and of the whole.
func StepsDown(key *fyne.KeyEvent, page, all float32) float32 {
	return map[fyne.KeyName]float32{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page, fyne.KeyHome: -all, fyne.KeyEnd: all,
	}[key.Name]
}

// clearOfBar lays out a Scroller's content, and leaves room for the bar while there is one.
type clearOfBar struct{ scroller *Scroller }

func (c clearOfBar) MinSize([]fyne.CanvasObject) fyne.Size { return c.scroller.content.MinSize() }

func (c clearOfBar) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	if !c.scroller.Disabled() {
		size.Width -= Gap
	}
	c.scroller.content.Resize(size)
}
