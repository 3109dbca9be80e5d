package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is a text field. Arriving by keyboard selects its text, as in a
// spreadsheet's forms.
type Entry struct {
	widget.Entry
	// OnKey may take a key before the field sees it, by returning true.
	OnKey func(*fyne.KeyEvent) bool
	// OnLeave is called when the keyboard moves on within the window.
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
	BringIntoView(e.outer)
	if !e.MultiLine && !switching {
		e.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// FocusLost implements [fyne.Focusable].
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	if e.OnLeave != nil && !switching {
		e.OnLeave()
	}
}

// TypedRune implements [fyne.Focusable].
func (e *Entry) TypedRune(r rune) {
	NoteTyping(e.outer)
	e.Entry.TypedRune(r)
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

// TypedShortcut implements [fyne.Shortcutable].
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	if _, pasting := shortcut.(*fyne.ShortcutPaste); pasting {
		NoteTyping(e.outer)
	}
	if !IsCtrlEnter(shortcut) {
		e.Entry.TypedShortcut(shortcut)
	} else if !e.MultiLine {
		e.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	}
}
