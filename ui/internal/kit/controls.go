package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/ui/internal/look"
)

// Fyne gives a key only to the control that has the keyboard. The controls
// here pass on the keys that belong to a dialog or to the window.

// Bubble hands a key that a control has no use for to its dialog or window.
func Bubble(from fyne.CanvasObject, key *fyne.KeyEvent) {
	if typed := CanvasOf(from).OnTypedKey(); typed != nil {
		typed(key)
	}
}

// CanvasOf returns the canvas that shows an object. Fyne knows that only once
// the object has been drawn; until then it is the canvas of Tanim's one window.
func CanvasOf(object fyne.CanvasObject) fyne.Canvas {
	driver := fyne.CurrentApp().Driver()
	if c := driver.CanvasForObject(object); c != nil {
		return c
	}
	return driver.AllWindows()[0].Canvas()
}

// IsEnter reports whether a key is either of the two Enter keys.
func IsEnter(key *fyne.KeyEvent) bool { return key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter }

func isWindowKey(key *fyne.KeyEvent) bool {
	return key.Name == fyne.KeyEscape || key.Name == fyne.KeyF1 || key.Name == fyne.KeyF6
}

// Typist is a control that may hold typing which the farm does not have yet.
type Typist interface {
	// Commit enters the typing, and reports false if it cannot be used as it is.
	Commit() bool
	// Abandon drops the typing, and reports whether there was any.
	Abandon() bool
}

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

// TypedKey implements [fyne.Focusable].
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	if IsEnter(key) || key.Name == fyne.KeySpace {
		b.Tapped(nil)
	} else {
		Bubble(b, key)
	}
}

// Entry is a text field. Arriving by keyboard selects its text, as in a
// spreadsheet's forms.
type Entry struct {
	widget.Entry
	// OnKey may take a key before the field sees it, by returning true.
	OnKey func(*fyne.KeyEvent) bool
	// OnLeave is called when the keyboard moves on.
	OnLeave func()

	outer fyne.Widget
}

// NewEntry returns a one-line field that holds text.
func NewEntry(text string) *Entry {
	e := &Entry{}
	e.Extend(e)
	e.Text = text
	return e
}

// Extend prepares an Entry that is embedded in outer.
func (e *Entry) Extend(outer fyne.Widget) {
	e.outer, e.Wrapping = outer, fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(outer)
}

// AcceptsTab implements [fyne.Tabbable]: Tab always moves on.
func (e *Entry) AcceptsTab() bool { return false }

// FocusGained implements [fyne.Focusable].
func (e *Entry) FocusGained() {
	e.Entry.FocusGained()
	if !e.MultiLine {
		e.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// FocusLost implements [fyne.Focusable].
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	if e.OnLeave != nil {
		e.OnLeave()
	}
}

// TypedKey implements [fyne.Focusable].
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	switch {
	case e.OnKey != nil && e.OnKey(key):
	case isWindowKey(key), IsEnter(key) && !e.MultiLine:
		Bubble(e.outer, key)
	default:
		e.Entry.TypedKey(key)
	}
}

// Select is a drop-down list.
type Select struct{ widget.Select }

// NewSelect returns a list that calls chosen with the index of the user's choice.
func NewSelect(options []string, chosen func(index int)) *Select {
	s := &Select{widget.Select{Options: options, PlaceHolder: "Choose"}}
	s.OnChanged = func(string) { chosen(s.SelectedIndex()) }
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements [fyne.Widget]. It gives the list an entry's border,
// without which it could not be seen on a card.
func (s *Select) CreateRenderer() fyne.WidgetRenderer {
	return bordered{s.Select.CreateRenderer(), Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Border, 1, theme.InputRadiusSize()
	})}
}

type bordered struct {
	fyne.WidgetRenderer
	border *Painted
}

func (b bordered) Objects() []fyne.CanvasObject {
	return append(slices.Clip(b.WidgetRenderer.Objects()), b.border)
}

func (b bordered) Layout(size fyne.Size) {
	b.WidgetRenderer.Layout(size)
	b.border.Resize(size)
}

func (b bordered) Refresh() {
	b.WidgetRenderer.Refresh()
	b.border.Refresh()
}

// Display shows an option, or none for an index out of range, as the program's
// choice and not the user's.
func (s *Select) Display(index int) {
	s.Selected = ""
	if index >= 0 && index < len(s.Options) {
		s.Selected = s.Options[index]
	}
	s.Refresh()
}

// TypedKey implements [fyne.Focusable].
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	if isWindowKey(key) || IsEnter(key) {
		Bubble(s, key)
	} else {
		s.Select.TypedKey(key)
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
