package ui

import (
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view/viewtest"
)

// user drives the whole window from the keyboard.
type user struct {
	*shell
	viewtest.Keyboard
	t      testing.TB
	runner *viewtest.Runner
	dir    string // where file dialogs begin
}

func newUser(t testing.TB) *user { return startIn(t, test.NewTempApp(t), t.TempDir()) }

func startIn(t testing.TB, app fyne.App, autosaveDir string) *user {
	u := &user{t: t, runner: &viewtest.Runner{}, dir: t.TempDir()}
	u.shell = newShell(app, u.runner, autosaveDir)
	u.Keyboard.Window = u.window
	u.settings.setFolder(u.dir)
	u.window.Resize(fyne.NewSize(1362, 706)) // a 1366 × 768 screen, less the frame and the menus
	u.start("", "")
	t.Cleanup(func() {
		u.runner.Settle()
		u.keeper.Close()
	})
	return u
}

// dialog returns the words in the top dialog, and its buttons.
func (u *user) dialog() (words string, buttons map[string]*kit.Button) {
	buttons = map[string]*kit.Button{}
	if !u.inDialog() {
		return "", nil
	}
	for _, object := range test.LaidOutObjects(u.canvas().Overlays().Top()) {
		switch o := object.(type) {
		case *kit.Text:
			words += o.String() + "\n"
		case *kit.Button:
			buttons[o.Text] = o
		}
	}
	return words, buttons
}

// answer presses a button of a dialog that must hold some words.
func (u *user) answer(question, label string) {
	u.t.Helper()
	words, buttons := u.dialog()
	if !strings.Contains(words, question) || buttons[label] == nil {
		u.t.Fatalf("want %q with the button %q, got %q", question, label, words)
	}
	test.Tap(buttons[label])
}

func (u *user) enter(title words.Message) {
	u.Open(title)
	u.enterPage()
}

func (u *user) rename(name string) {
	u.enter("Farm")
	u.Type(name)
}

func (u *user) nameOnDisk(file string) string {
	u.t.Helper()
	farm, err := farmfile.Read(filepath.Join(u.dir, file))
	if err != nil {
		u.t.Fatal(err)
	}
	return farm.Name
}

// startEmpty begins a new farm without the interview.
func (u *user) startEmpty() {
	u.t.Helper()
	u.Ctrl(fyne.KeyN)
	u.answer("Where is the farm", "I have the figures: start with empty tables")
}
