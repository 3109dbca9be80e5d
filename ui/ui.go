// Package ui is Tanim's window.
package ui

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"github.com/tanim-planner/tanim/internal/storage/languages"
	"github.com/tanim-planner/tanim/internal/storage/recovery"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/native"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// Run shows the window, and returns when it has been closed. It opens the farm
// file at path or, if that is empty, the one last used, or else the Philippine
// example. The window is made to fit in room, unless that is zero.
func Run(app fyne.App, path string, room fyne.Size) {
	dir := recovery.StateDir()
	crashLog, err := recovery.LogCrashes(dir)
	if err != nil {
		fyne.LogError("A crash will leave no log", err) //words:data for the log
	}
	look.KeepStill(app)
	own := tongue{system: lang.SystemLocale().LanguageString(), folder: languages.In(dir)}
	faults := own.speak(settings{app}.language())
	s := newShell(app, view.Background{}, filepath.Join(dir, "autosave"))
	s.tongue = own
	s.window.Resize(s.settings.windowSize(room))
	s.window.CenterOnScreen()
	app.Lifecycle().SetOnStarted(func() {
		native.Attach(s.window)
		s.start(path, crashLog)
		s.reportCatalogs(faults)
	})
	defer func() { // also on a panic, which then loses not even the last second's work
		if err := s.keeper.Close(); err != nil {
			fyne.LogError("The last autosave failed", err) //words:data for the log
		}
	}()
	s.window.ShowAndRun()
}
