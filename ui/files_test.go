package ui

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

func TestSavingTakesInWhatIsBeingTypedAndRemembersTheFile(t *testing.T) {
	u := newUser(t)
	u.enter("Crops")
	u.Type("Palay")
	u.Ctrl(fyne.KeyS)
	u.Type("piña farm\n")
	path := filepath.Join(u.dir, "piña farm.tanim")
	if farm, err := farmfile.Read(path); err != nil || farm.Crops[0].Name != "Palay" {
		t.Fatalf("saved %+v, %v", farm, err)
	}
	if u.window.Title() != "piña farm.tanim – Tanim" || !slices.Equal(u.settings.recent(), []string{path}) {
		t.Errorf("title %q, recent %q", u.window.Title(), u.settings.recent())
	}
}

func TestChoosingAFileToReplaceLeavesItWholeUntilTheUserAgrees(t *testing.T) {
	u := newUser(t)
	if err := farmfile.Write(filepath.Join(u.dir, "old.tanim"), &domain.Farm{Name: "Old"}); err != nil {
		t.Fatal(err)
	}
	u.rename("New")
	u.Ctrl(fyne.KeyS)
	u.Type("old\n")
	u.answer("Replace the file?", "Choose another name")
	if name := u.nameOnDisk("old.tanim"); name != "Old" {
		t.Fatalf("the file holds %q", name)
	}
	u.Type("\n")
	u.answer("Replace the file?", "Replace")
	if name := u.nameOnDisk("old.tanim"); name != "New" || u.inDialog() {
		t.Errorf("the file holds %q", name)
	}
}

func TestAFileChangedOnDiskIsNotSilentlyOverwritten(t *testing.T) {
	u := newUser(t)
	u.Ctrl(fyne.KeyS)
	u.Type("shared\n")
	if err := farmfile.Write(u.doc.File().Path, &domain.Farm{Name: "Theirs"}); err != nil {
		t.Fatal(err)
	}
	u.rename("Mine")
	u.Ctrl(fyne.KeyS)
	u.answer("Someone else has changed", "Save as…")
	u.Type("mine\n")
	if theirs, mine := u.nameOnDisk("shared.tanim"), u.nameOnDisk("mine.tanim"); theirs != "Theirs" || mine != "Mine" {
		t.Errorf("the files hold %q and %q", theirs, mine)
	}
}

func TestTheWindowStaysOpenUntilUnsavedWorkIsSafe(t *testing.T) {
	u := newUser(t)
	closed := false
	u.window.SetOnClosed(func() { closed = true })
	u.Ctrl(fyne.KeyS)
	u.Type("farm\n")
	u.rename("Changed")
	u.quit()
	u.quit() // the close box again
	u.answer("Save your changes?", "Cancel")
	if u.inDialog() {
		t.Fatal("the question was put twice")
	}

	if err := os.RemoveAll(u.dir); err != nil { // the memory stick is pulled out
		t.Fatal(err)
	}
	u.quit()
	u.answer("Save your changes?", "Save")
	u.answer("The farm was not saved", "Save as…")
	if closed {
		t.Fatal("the window closed on a failed save")
	}
	u.dir = t.TempDir()
	u.Type(filepath.Join(u.dir, "rescued") + "\n")
	if name := u.nameOnDisk("rescued.tanim"); name != "Changed" || !closed {
		t.Errorf("saved %q, closed %v", name, closed)
	}
}

func TestAnUnreadableFileLeavesTheOpenFarmAlone(t *testing.T) {
	u := newUser(t)
	if err := os.WriteFile(filepath.Join(u.dir, "bad.tanim"), []byte(`{"format": 99, "crops": []}`), 0o600); err != nil {
		t.Fatal(err)
	}
	u.rename("Mine")
	u.Ctrl(fyne.KeyO)
	u.Type("bad.tanim\n")
	u.answer("newer", "OK")
	if u.doc.Farm().Name != "Mine" {
		t.Errorf("the farm is now %q", u.doc.Farm().Name)
	}
}

func TestWorkIsRecoveredAtTheNextStartUnlessItWasGivenUp(t *testing.T) {
	app, autosaves := test.NewTempApp(t), t.TempDir()
	first := startIn(t, app, autosaves)
	first.rename("Unsaved")
	first.runner.Settle()
	first.keeper.Close() // as when the system ends the program
	first.window.Close()

	second := startIn(t, app, autosaves)
	second.answer("“Unsaved”", "Recover")
	if second.window.Title() != "*Unsaved – Tanim" {
		t.Errorf("the title is %q", second.window.Title())
	}
	second.runner.Settle()
	second.quit()
	second.answer("Save your changes?", "Don't save")
	second.keeper.Close()

	if third := startIn(t, app, autosaves); third.inDialog() {
		t.Error("work that was given up is offered again")
	}
}

func TestAnExportedWorkbookDroppedOnANewFarmIsOneUndoStep(t *testing.T) {
	u := newUser(t)
	want := u.doc.Farm().Fingerprint()
	u.exportData()
	u.Type("form\n")
	u.runner.Settle()

	u.doc.Replace(&domain.Farm{}, document.File{})
	u.dropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(filepath.Join(u.dir, "form.xlsx"))})
	u.runner.Settle()
	u.answer("", "Import")
	if u.runner.Settle(); u.doc.Farm().Fingerprint() != want {
		t.Errorf("imported %+v", u.doc.Farm())
	}
	if u.undo(); len(u.doc.Farm().Crops) > 0 {
		t.Error("the import was not undone")
	}
}

func TestTheLookAndTheWindowSizeAreRemembered(t *testing.T) {
	app := test.NewTempApp(t)
	first := startIn(t, app, t.TempDir())
	want := look.Theme{Mode: look.Dark, TextSize: 15}
	first.settings.setTheme(want)
	first.window.Resize(fyne.NewSize(1200, 900))
	first.runner.Settle()
	first.quit()

	next := settings{app}
	if size := next.windowSize(fyne.NewSize(1366, 768)); next.theme() != want || size != fyne.NewSize(1200, 732) {
		t.Errorf("got %+v at %v", next.theme(), size)
	}
}

func TestAFarmCanBeSavedInANewFolder(t *testing.T) {
	u := newUser(t)
	u.rename("Mine")
	u.Ctrl(fyne.KeyS)
	u.answer("Save the farm", "New folder…")
	u.Type("San José\n")
	u.Type("farm\n")
	if name := u.nameOnDisk(filepath.Join("San José", "farm.tanim")); name != "Mine" || u.inDialog() {
		t.Errorf("the file holds %q", name)
	}
}

func TestOpenItSaysWhenItFails(t *testing.T) {
	u := newUser(t)
	u.Exported(filepath.Join(u.dir, "moved.pdf"))
	test.Tap(u.status.open)
	u.runner.Settle()
	u.answer("moved.pdf", "OK")
}

func TestTheWindowFitsAScreenThatIsSmallerThanItLikes(t *testing.T) {
	room := fyne.NewSize(683, 364) // 1366 × 768 at 200%, less a taskbar
	if size := (settings{test.NewTempApp(t)}).windowSize(room); size != room.Subtract(windowFrame) {
		t.Errorf("got %v", size)
	}
}
