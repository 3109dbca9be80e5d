//go:build cgo

package native

import (
	"slices"
	"testing"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// recording returns a French keyboard, and the keys that get through it.
func recording(guessing bool) (*keyboard, *[]glfw.Key) {
	var passed []glfw.Key
	return &keyboard{
		guessing: guessing,
		label:    func(key glfw.Key, _ int) string { return map[glfw.Key]string{glfw.Key6: "-", glfw.Key0: "à"}[key] },
		onChar:   func(*glfw.Window, rune) {},
		onKey: func(_ *glfw.Window, key glfw.Key, _ int, _ glfw.Action, _ glfw.ModifierKey) {
			passed = append(passed, key)
		},
	}, &passed
}

func TestKeysThatSteerAnInputMethodGoNoFurther(t *testing.T) {
	const text glfw.Key = 0 // stands for the arrival of a character
	a, enter, back, down, escape := glfw.KeyA, glfw.KeyEnter, glfw.KeyBackspace, glfw.KeyDown, glfw.KeyEscape
	for name, c := range map[string]struct{ pressed, want []glfw.Key }{
		"plain typing": {[]glfw.Key{a, text, back, down, enter}, []glfw.Key{a, back, down, enter}},
		"confirmed":    {[]glfw.Key{a, a, down, enter, text, enter}, []glfw.Key{a, a, enter}},
		"canceled":     {[]glfw.Key{a, escape, escape}, []glfw.Key{a, escape}},
		"rubbed out":   {[]glfw.Key{a, a, back, back, down}, []glfw.Key{a, a, down}},
	} {
		k, passed := recording(true)
		for _, key := range c.pressed {
			if key == text {
				k.char(nil, 'あ')
			} else {
				k.key(nil, key, 0, glfw.Press, 0)
			}
		}
		if !slices.Equal(*passed, c.want) {
			t.Errorf("%s: the window got %v, want %v", name, *passed, c.want)
		}
	}
}

func TestAShortcutGoesByTheSignOnADigitsKey(t *testing.T) {
	k, passed := recording(false)
	k.key(nil, glfw.Key6, 0, glfw.Press, glfw.ModControl)
	k.key(nil, glfw.Key0, 0, glfw.Press, glfw.ModControl)
	k.key(nil, glfw.Key6, 0, glfw.Press, 0)
	if want := []glfw.Key{glfw.KeyUnknown, glfw.Key0, glfw.Key6}; !slices.Equal(*passed, want) {
		t.Errorf("the window got %v, want %v", *passed, want)
	}
}
