// Package native mends what Fyne and GLFW tell the window about the keyboard:
// a switch of windows, the keys that an input method takes, and signs that a
// layout has on the digits' keys.
package native

import "fyne.io/fyne/v2"

// composition guesses whether an input method holds unconfirmed text, on a
// system that reports a key before the method has had it. It does so once a
// key that writes has written nothing.
type composition struct {
	pending int // such keys since the last character
}

// writing notes a press of a key that usually writes a character.
func (c *composition) writing() { c.pending++ }

// end notes that text has arrived, or that the user has turned elsewhere.
func (c *composition) end() { c.pending = 0 }

// takes reports whether an editing key is meant for the input method.
func (c *composition) takes(key fyne.KeyName) bool {
	if c.pending == 0 {
		return false
	}
	switch key {
	case fyne.KeyReturn, fyne.KeyEscape:
		c.end()
	case fyne.KeyBackspace:
		c.pending--
	}
	return true
}
