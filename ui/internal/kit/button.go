package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Button is a button that Enter presses too.
type Button struct{ widget.Button }

// NewButton returns a button. The icon may be nil.
func NewButton(label string, icon fyne.Resource, tapped func()) *Button {
	b := &Button{widget.Button{Text: label, Icon: icon, OnTapped: tapped}}
	b.ExtendBaseWidget(b)
	return b
}

// Primary marks b as the thing to do next, and returns it.
func (b *Button) Primary() *Button {
	b.Importance = widget.HighImportance
	return b
}

// Flat takes away b's background, and returns it.
func (b *Button) Flat() *Button {
	b.Importance = widget.LowImportance
	return b
}

// Tapped implements [fyne.Tappable]. A click does not move the keyboard, so it
// first enters what is being typed. Faulty typing holds back a primary button.
func (b *Button) Tapped(event *fyne.PointEvent) {
	if typist, ok := CanvasOf(b).Focused().(Typist); ok && !typist.Commit() && b.Importance == widget.HighImportance {
		return
	}
	b.Button.Tapped(event)
}

// FocusGained implements [fyne.Focusable].
func (b *Button) FocusGained() {
	b.Button.FocusGained()
	BringIntoView(b)
}

// TypedKey implements [fyne.Focusable].
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	if IsEnter(key) {
		b.Tapped(nil)
	} else {
		Bubble(b, key)
	}
}

// TypedRune implements [fyne.Focusable]. Space acts as a character and not as a
// key, or the character would then land in whatever field the button opened.
func (b *Button) TypedRune(r rune) {
	if r == ' ' {
		b.Tapped(nil)
	}
}

// Check is a box to tick.
type Check struct{ widget.Check }

// NewCheck returns a box that is not ticked. Changed may be nil.
func NewCheck(label string, changed func(bool)) *Check {
	c := &Check{widget.Check{Text: label, OnChanged: changed}}
	c.ExtendBaseWidget(c)
	return c
}

// TypedKey implements [fyne.Focusable].
func (c *Check) TypedKey(key *fyne.KeyEvent) { Bubble(c, key) }

// FocusGained implements [fyne.Focusable].
func (c *Check) FocusGained() {
	c.Check.FocusGained()
	BringIntoView(c)
}

// Beside returns c with a label that wraps, in place of its own.
func (c *Check) Beside(label *Text) *fyne.Container {
	tappable := &checkLabel{check: c, text: label}
	tappable.ExtendBaseWidget(tappable)
	return Flush(Across([]float32{0, 1}, c, tappable))
}

type checkLabel struct {
	widget.BaseWidget
	check *Check
	text  *Text
}

func (l *checkLabel) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Inset(Tight, 0, Middle(l.text)))
}

func (l *checkLabel) Tapped(*fyne.PointEvent) { l.check.SetChecked(!l.check.Checked) }
