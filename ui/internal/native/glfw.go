//go:build cgo

package native

import (
	"runtime"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// Attach steps in between GLFW and a window that is on screen. It leaves the
// window of any other driver alone.
func Attach(window fyne.Window) {
	drawn, ok := window.(interface{ RunWithContext(func()) })
	if !ok {
		return
	}
	var view *glfw.Window
	drawn.RunWithContext(func() { view = glfw.GetCurrentContext() })
	if view == nil {
		return
	}
	// Windows keeps an input method's keys to itself, and xim.go sees to X11.
	k := &keyboard{guessing: runtime.GOOS == "darwin", label: glfw.GetKeyName}
	k.onKey, k.onChar = view.SetKeyCallback(k.key), view.SetCharCallback(k.char)
	k.onFocus, k.onClick = view.SetFocusCallback(k.focus), view.SetMouseButtonCallback(k.click)
}

// keyboard passes GLFW's events on to Fyne's callbacks.
type keyboard struct {
	onKey   glfw.KeyCallback
	onChar  glfw.CharCallback
	onFocus glfw.FocusCallback
	onClick glfw.MouseButtonCallback

	label       func(key glfw.Key, scancode int) string // what the layout prints on a key
	guessing    bool                                    // composition is in use
	composition composition
}

// editingKeys are those that both an input method and a control act on.
var editingKeys = map[glfw.Key]fyne.KeyName{
	glfw.KeyEnter: fyne.KeyReturn, glfw.KeyKPEnter: fyne.KeyReturn, glfw.KeyEscape: fyne.KeyEscape, glfw.KeyTab: fyne.KeyTab,
	glfw.KeyBackspace: fyne.KeyBackspace, glfw.KeyDelete: fyne.KeyDelete,
	glfw.KeyUp: fyne.KeyUp, glfw.KeyDown: fyne.KeyDown, glfw.KeyLeft: fyne.KeyLeft, glfw.KeyRight: fyne.KeyRight,
	glfw.KeyHome: fyne.KeyHome, glfw.KeyEnd: fyne.KeyEnd, glfw.KeyPageUp: fyne.KeyPageUp, glfw.KeyPageDown: fyne.KeyPageDown,
}

func (k *keyboard) key(w *glfw.Window, key glfw.Key, scancode int, action glfw.Action, mods glfw.ModifierKey) {
	switch name, editing := editingKeys[key]; {
	case mods&(glfw.ModControl|glfw.ModSuper) != 0:
		key = k.asLabeled(key, scancode)
	case !k.guessing || action == glfw.Release:
	case editing && k.composition.takes(name):
		return
	case action == glfw.Press && key >= glfw.KeySpace && key <= glfw.KeyWorld2:
		k.composition.writing()
	}
	k.onKey(w, key, scancode, action, mods)
}

// asLabeled has Fyne go by the label of a digit's key that writes a sign, as 6
// writes a minus on a French keyboard. Fyne names only unknown keys by their labels.
func (k *keyboard) asLabeled(key glfw.Key, scancode int) glfw.Key {
	if key >= glfw.Key0 && key <= glfw.Key9 {
		if label := k.label(key, scancode); label == "-" || label == "+" {
			return glfw.KeyUnknown
		}
	}
	return key
}

func (k *keyboard) char(w *glfw.Window, char rune) {
	k.composition.end()
	k.onChar(w, char)
}

func (k *keyboard) focus(w *glfw.Window, focused bool) {
	k.composition.end()
	kit.SwitchWindows(func() { k.onFocus(w, focused) })
}

func (k *keyboard) click(w *glfw.Window, button glfw.MouseButton, action glfw.Action, mods glfw.ModifierKey) {
	k.composition.end()
	k.onClick(w, button, action, mods)
}
