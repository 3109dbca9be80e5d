package ui

import (
	"os"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
)

// saveAndQuit runs Tanim once, and returns the file that it saved.
func saveAndQuit(t *testing.T, app fyne.App) string {
	u := startIn(t, app, t.TempDir())
	u.rename("Mine")
	u.Ctrl(fyne.KeyS)
	u.Type("mine\n")
	u.runner.Settle()
	u.quit()
	return u.doc.File().Path
}

func TestARestartReopensTheLastFarmUnlessTanimCrashed(t *testing.T) {
	app := test.NewTempApp(t)
	path := saveAndQuit(t, app)
	u := startIn(t, app, t.TempDir())
	if u.doc.File().Path != path || u.doc.Farm().Name != "Mine" || u.doc.Unsaved() || u.inDialog() {
		t.Errorf("the title is %q", u.window.Title())
	}
	if u.start("", "crash.log"); u.doc.File().Path != "" {
		t.Error("the farm was opened after a crash")
	}
}

func TestALastFarmThatIsGoneOrBrokenIsReportedOnce(t *testing.T) {
	for name, spoil := range map[string]func(string) error{
		"gone":   os.Remove,
		"broken": func(path string) error { return os.WriteFile(path, []byte(`{"format": 1, "cro`), 0o600) },
	} {
		t.Run(name, func(t *testing.T) {
			app := test.NewTempApp(t)
			path := saveAndQuit(t, app)
			if err := spoil(path); err != nil {
				t.Fatal(err)
			}
			u := startIn(t, app, t.TempDir())
			u.answer("mine.tanim", "OK")
			if u.doc.File().Path != "" || len(u.doc.Farm().Crops) == 0 || !slices.Contains(u.settings.recent(), path) {
				t.Errorf("the title is %q, and the recent files are %q", u.window.Title(), u.settings.recent())
			}
			if u.start("", ""); u.inDialog() {
				t.Error("it was reported again")
			}
		})
	}
}

func TestTheStartDoesNotHangOnAFolderThatIsOutOfReach(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		_, _, err := readSoon("far.tanim", func(string) (*domain.Farm, document.File, error) {
			<-t.Context().Done()
			return nil, document.File{}, nil
		})
		if err == nil || !strings.Contains(err.Error(), "far.tanim cannot be reached") {
			t.Errorf("got %v", err)
		}
	})
}
