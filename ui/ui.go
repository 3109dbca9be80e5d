// Package ui is Tanim's window.
package ui

import (
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/storage/recovery"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/native"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// Run shows the window, and returns when it has been closed. It opens the farm
// file at path or, if that is empty, the one last used, or else the Philippine
// example. The window is made to fit in room, unless that is zero.
func Run(app fyne.App, path string, room fyne.Size) {
	dir := stateDir()
	crashLog, err := recovery.LogCrashes(dir)
	if err != nil {
		fyne.LogError("A crash will leave no log", err) //words:data for the log
	}
	look.KeepStill(app)
	s := newShell(app, view.Background{}, filepath.Join(dir, "autosave"))
	s.window.Resize(s.settings.windowSize(room))
	s.window.CenterOnScreen()
	app.Lifecycle().SetOnStarted(func() {
		native.Attach(s.window)
		s.start(path, crashLog)
	})
	defer func() { // also on a panic, which then loses not even the last second's work
		if err := s.keeper.Close(); err != nil {
			fyne.LogError("The last autosave failed", err) //words:data for the log
		}
	}()
	s.window.ShowAndRun()
}

// stateDir is the folder for autosaves and crash logs.
func stateDir() string {
	dir, err := os.UserConfigDir()
	if err != nil {
		dir = os.TempDir()
	}
	return filepath.Join(dir, "Tanim") //words:data
}
