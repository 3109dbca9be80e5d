package look

import (
	"runtime"

	"fyne.io/fyne/v2"
)

// KeepStill turns off Fyne's animations. Its cursor fades in and out, and each
// step draws the whole window again, which keeps a core busy where there is no
// graphics card. Fyne has no call for this, so the app is wrapped, except on
// macOS, where Fyne needs its own type back to follow the system's theme.
func KeepStill(app fyne.App) {
	if runtime.GOOS != "darwin" {
		fyne.SetCurrentApp(stillApp{app})
	}
}

type stillApp struct{ fyne.App }

func (a stillApp) Settings() fyne.Settings { return stillSettings{a.App.Settings()} }

type stillSettings struct{ fyne.Settings }

func (stillSettings) ShowAnimations() bool { return false }
