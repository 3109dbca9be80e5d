package viewtest

import (
	"runtime"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// Keyboard sends keys to a window by the same routes as Fyne's desktop driver,
// which its test driver does not.
type Keyboard struct{ Window fyne.Window }

// Type types text, in which a tab is the Tab key and a line break is Enter.
func (k Keyboard) Type(text string) {
	for _, r := range text {
		switch focused := k.Window.Canvas().Focused(); {
		case r == '\t':
			k.Press(fyne.KeyTab)
		case r == '\n':
			k.Press(fyne.KeyReturn)
		case focused != nil:
			focused.TypedRune(r)
		}
	}
}

// Press presses keys one after another.
func (k Keyboard) Press(names ...fyne.KeyName) {
	c := k.Window.Canvas()
	for _, name := range names {
		key, focused := &fyne.KeyEvent{Name: name}, c.Focused()
		switch tabbable, ok := focused.(fyne.Tabbable); {
		case name == fyne.KeyTab && (!ok || !tabbable.AcceptsTab()):
			c.FocusNext()
		case focused != nil:
			focused.TypedKey(key)
		case c.OnTypedKey() != nil:
			c.OnTypedKey()(key)
		}
	}
}

// SwitchAway goes to another window, and comes back.
func (k Keyboard) SwitchAway() {
	kit.SwitchWindows(k.Window.Canvas().Focused().FocusLost)
	kit.SwitchWindows(k.Window.Canvas().Focused().FocusGained)
}

// Ctrl presses a key with Ctrl or, on macOS, Cmd.
func (k Keyboard) Ctrl(name fyne.KeyName) { k.Shortcut(kit.Ctrl(name)) }

// Paste puts text on the clipboard, and pastes it.
func (k Keyboard) Paste(text string) {
	clipboard := fyne.CurrentApp().Clipboard()
	clipboard.SetContent(text)
	k.Shortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
}

// Shortcut gives a shortcut to the menu item that has it, or else to the control
// that has the keyboard.
func (k Keyboard) Shortcut(shortcut fyne.Shortcut) {
	if bar := k.Window.MainMenu(); bar != nil {
		for _, menu := range bar.Items {
			for _, item := range menu.Items {
				if item.Shortcut != nil && item.Shortcut.ShortcutName() == shortcut.ShortcutName() {
					item.Action()
					return
				}
			}
		}
	}
	if control, ok := k.Window.Canvas().Focused().(fyne.Shortcutable); ok {
		control.TypedShortcut(shortcut)
	}
}

// UseNumberFormat gives the system a locale's number format for one test.
func UseNumberFormat(tb testing.TB, locale string) {
	if runtime.GOOS != "linux" {
		tb.Skip("only Linux has its number format in the environment")
	}
	tb.Setenv("LC_ALL", locale)
}
