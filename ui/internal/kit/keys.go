package kit

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// Fyne gives a key only to the control that has the keyboard. This
// package's controls pass on the keys that belong to a dialog or to the window.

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

// Ctrl returns the shortcut of Ctrl with a key or, on macOS, Cmd.
func Ctrl(name fyne.KeyName) *desktop.CustomShortcut {
	return &desktop.CustomShortcut{KeyName: name, Modifier: fyne.KeyModifierShortcutDefault}
}

// IsEnter reports whether a key is either of the two Enter keys.
func IsEnter(key *fyne.KeyEvent) bool { return key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter }

// IsCtrlEnter reports whether a shortcut is Enter with a modifier, which presses
// a dialog's main button from any control.
func IsCtrlEnter(shortcut fyne.Shortcut) bool {
	chord, ok := shortcut.(*desktop.CustomShortcut)
	return ok && IsEnter(&fyne.KeyEvent{Name: chord.KeyName})
}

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

// typedIn is the dialog that was last typed or pasted in.
var typedIn fyne.CanvasObject

// NoteTyping records that the user has typed or pasted in a control.
func NoteTyping(control fyne.CanvasObject) { typedIn = CanvasOf(control).Overlays().Top() }

// DialogHoldsTyping reports whether a dialog that is still open was typed in.
func DialogHoldsTyping(c fyne.Canvas) bool { return slices.Contains(c.Overlays().List(), typedIn) }

// LocalKeys renames the keys in a text, such as Ctrl+S, to those of this system.
func LocalKeys(text string) string {
	if fyne.KeyModifierShortcutDefault != fyne.KeyModifierSuper {
		return text
	}
	return strings.NewReplacer("Ctrl+", "Cmd+", "Alt+", "Option+").Replace(text) //words:data
}
