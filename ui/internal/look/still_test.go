//go:build !darwin

package look

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

// watchedApp counts the animations that are started.
type watchedApp struct {
	fyne.App
	driver *watchedDriver
}

func (a watchedApp) Driver() fyne.Driver { return a.driver }

type watchedDriver struct {
	fyne.Driver
	started int
}

func (d *watchedDriver) StartAnimation(*fyne.Animation) { d.started++ }

func TestTheCursorOfAStillAppIsNotAnimated(t *testing.T) {
	inner := test.NewTempApp(t)
	app := watchedApp{inner, &watchedDriver{Driver: inner.Driver()}}
	animations := func() int {
		app.driver.started = 0
		field, window := widget.NewEntry(), app.NewWindow("")
		window.SetContent(field)
		window.Canvas().Focus(field)
		return app.driver.started
	}
	if fyne.SetCurrentApp(app); animations() == 0 {
		t.Error("Fyne's cursor is still by itself, so KeepStill is not needed")
	}
	if KeepStill(app); animations() != 0 {
		t.Error("the cursor is animated")
	}
}
