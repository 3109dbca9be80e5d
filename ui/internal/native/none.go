//go:build !cgo

package native

import "fyne.io/fyne/v2"

// Attach does nothing, since there is no real window without cgo.
func Attach(fyne.Window) {}
