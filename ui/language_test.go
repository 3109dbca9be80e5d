package ui

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2/lang"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/storage/languages"
	"github.com/tanim-planner/tanim/internal/storage/recovery"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// fileSyntax matches the extensions of files, and the keys of a farm file that the tests' errors name.
var fileSyntax = regexp.MustCompile(`\.(tanim|xls[xm]?|ods|[ct]sv|txt|pdf|pen|cli)\b|"format"|\bcrops\b`)

// foreigner is a user of [words.Pseudo], who has a disguised farm open.
type foreigner struct{ *user }

func newForeigner(t *testing.T) foreigner {
	t.Cleanup(words.Use(words.Pseudo))
	u := foreigner{newUser(t)}
	u.dir = filepath.Join(u.dir, "папка")
	if err := os.Mkdir(u.dir, 0o700); err != nil {
		t.Fatal(err)
	}
	u.settings.setFolder(u.dir)
	u.doc.Replace(testfarm.Disguised(u.doc.Farm()), document.File{})
	u.runner.Settle()
	return u
}

func (u foreigner) wantNoLatin(what, text string) {
	u.t.Helper()
	text = strings.NewReplacer(filepath.Dir(u.dir), "", tanim.Version(), "").Replace(text)
	testfarm.WantNoLatin(u.t, what, fileSyntax.ReplaceAllString(text, ""))
}

// textIn leaves out what lists hold, which is the names of this computer's folders.
func textIn(root fyne.CanvasObject) (text string) {
	listed := map[*kit.Text]bool{}
	for _, list := range objectsOf[*kit.List](root) {
		for _, line := range objectsOf[*kit.Text](list) {
			listed[line] = true
		}
	}
	for _, o := range objectsOf[*kit.Text](root) {
		if !listed[o] {
			text += o.String() + "\n"
		}
	}
	for _, o := range objectsOf[*kit.Button](root) {
		text += o.Text + "\n"
	}
	for _, o := range objectsOf[*kit.Entry](root) {
		text += o.Text + o.PlaceHolder + "\n"
	}
	return text
}

func textOfMenu(items []*fyne.MenuItem) (text string) {
	for _, item := range items {
		if text += item.Label + "\n"; item.ChildMenu != nil {
			text += textOfMenu(item.ChildMenu.Items)
		}
	}
	return text
}

// readFrame checks all that is around the page.
func (u foreigner) readFrame(when string) {
	u.t.Helper()
	for _, menu := range u.window.MainMenu().Items {
		text := strings.TrimSuffix(menu.Label, " (Language)") + "\n" + textOfMenu(menu.Items)
		for _, l := range words.Languages() { // each is named in itself
			text = strings.Replace(text, "\n"+l.Name()+"\n", "\n", 1)
		}
		u.wantNoLatin("a menu "+when, text)
	}
	u.wantNoLatin("the title "+when, u.window.Title())
	u.wantNoLatin("the side list "+when, textIn(u.sidebar))
	u.wantNoLatin("the status line "+when, textIn(u.status.content))
}

// read checks the top dialog, which must hold some words, and presses a button of it. Both are given in English.
func (u foreigner) read(question, label string) {
	u.t.Helper()
	if !u.inDialog() {
		u.t.Fatalf("no dialog says %q", question)
	}
	u.wantNoLatin(question, textIn(u.canvas().Overlays().Top()))
	u.answer(words.Disguise(question), words.Disguise(label))
}

func TestTheFrameOfTheWindowIsInTheProgramsLanguage(t *testing.T) {
	u := newForeigner(t)
	for name, farm := range testfarm.Varied(t) {
		u.doc.Replace(farm, document.File{})
		u.readFrame("of " + name)
		u.runner.Settle()
	}
	u.doc.ReplaceUnsaved(&domain.Farm{}, document.File{})
	u.readFrame("of an empty farm")
	u.enter("Crops")
	u.Type("Рис\n")
	u.readFrame("after an edit")
	u.undo()
	u.readFrame("after an undo")
	u.redo()
	u.readFrame("after a redo")
	u.Ctrl(fyne.KeyS)
	u.read("Save the farm", "Save")
	u.readFrame("after saving")
	u.exportData()
	u.read("Export the data", "Save")
	u.readFrame("while exporting")
	u.runner.Settle()
	u.readFrame("after exporting")
}

func TestTheWindowsQuestionsAreInTheProgramsLanguage(t *testing.T) {
	u := newForeigner(t)
	u.showAbout()
	u.read("About Tanim", "Close")
	u.Import()
	u.read("Tick one or more", "Open")
	u.read("Choose a file", "Cancel")
	u.chooseFile()
	u.Type("нет\n")
	u.read("There is no file", "Cancel")

	u.rename("Моя")
	u.quit()
	u.read("Save your changes?", "Save")
	u.Type("ферма")
	u.quit()
	u.read("Quit without what you were typing?", "Go back")
	u.read("Save the farm", "New folder…")
	u.read("It will be made", "Make the folder")
	u.read("Type a name", "Cancel")
	u.read("Save the farm", "Cancel")

	u.saveAs(nil)
	u.Type("ферма\n")
	u.saveAs(nil)
	u.Type("ферма\n")
	u.read("Replace the file?", "Choose another name")
	u.read("Save the farm", "Cancel")
	if err := os.WriteFile(u.doc.File().Path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	u.save(nil)
	u.read("Someone else has changed", "Cancel")
	if err := os.RemoveAll(u.dir); err != nil {
		t.Fatal(err)
	}
	u.save(nil)
	u.read("the folder does not exist", "Cancel")
	u.Exported(filepath.Join(u.dir, "план.pdf"))
	test.Tap(u.status.open)
	u.runner.Settle()
	u.read("moved or removed", "OK")

	u.offerRecovery([]recovery.Lost{{Farm: u.doc.Farm(), Time: time.Now()}})
	u.read("Recover your unsaved work?", "Ask next time")
	u.start("", filepath.Join(u.dir, "сбой"))
	u.read("stopped unexpectedly", "OK")
}

func TestWhyAFileDoesNotOpenIsInTheProgramsLanguage(t *testing.T) {
	u := newForeigner(t)
	path := filepath.Join(u.dir, "ферма.tanim")
	u.openFile(path)
	u.read("does not exist", "OK")
	u.openFile(u.dir)
	u.read("is a folder", "OK")
	twins := `{"format": 1, "crops": [` + strings.Repeat(`{"name": "Рис"}, `, 12) + `{"name": "Рис"}]}`
	for content, want := range map[string]string{
		``:                              "is empty",
		`рис`:                           "is not a farm file",
		`{"format": 99}`:                "newer",
		`{"crops": []}`:                 "needs the key",
		`{"format": 1}`:                 "List the crops",
		`{"format": 1, "crops": [`:      "ends too soon",
		`{"format": 1, "crops": [] "я"`: "missing or extra comma",
		`{"format": 1, "crops": "я"}`:   "found the text",
		`{"format": 1, "crops": [[]]}`:  "found a list",
		`{"format": 1, "crops": 5}`:     "Write a list",
		`{"format": 1, "crops": []} 5`:  "more text after",
		twins:                           "more.",
	} {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		u.openFile(path)
		u.read(want, "OK")
	}
}

func TestTheLanguageChangesAtOnceAndKeepsTheFarmAndItsUndo(t *testing.T) {
	defer words.Use(words.English)()
	defer words.Offer()()
	defer translateFyne()
	u := newUser(t)
	u.tongue = tongue{system: "es-MX", folder: languages.In(t.TempDir())}
	path, err := u.tongue.folder.Start("fr")
	if err != nil {
		t.Fatal(err)
	}
	write := func(po string) {
		if err := os.WriteFile(path, []byte(po), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write("msgid \"Risk\"\nmsgstr \"Aléas\"\nmsgid \"Paste\"\nmsgstr \"Plaquer\"\nmsgid \"add crop\"\nmsgstr \"semer\"\n")
	first := u.doc.Farm()
	u.doc.Edit(words.Say("add crop"), func(f *domain.Farm) { f.Name = "Changed" })
	edited := u.doc.Farm()
	u.Open("Risk")
	choose := func(name string) {
		items := u.languageMenu().Items
		items[slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == name })].Action()
		u.runner.Settle()
	}

	choose("Français")
	if u.doc.Farm() != edited || u.shown.Title != "Risk" || u.doc.UndoLabel() != "semer" || u.settings.language() != "fr" {
		t.Errorf("on the page %q, with %q to undo, in %q", string(u.shown.Title), u.doc.UndoLabel(), u.settings.language())
	}
	if text := textIn(u.window.Content()); !strings.Contains(text, "Aléas") || lang.L("Paste") != "Plaquer" {
		t.Errorf("Fyne says %q, and the window:\n%s", lang.L("Paste"), text)
	}
	if u.undo(); u.doc.Farm() != first {
		t.Error("the edit was not undone")
	}

	choose(words.Say("Same as the system"))
	if words.Own.Tag() != "es" || words.Number(0.5) != "0.5" || u.settings.language() != "" {
		t.Errorf("the system's language is %s, with %s for a half", words.Own.Tag(), words.Number(0.5))
	}

	write("msgid \"Risk\"\nmsgstr Aléas")
	choose("English")
	u.answer("fr.po, line 2: the text must stand between", "OK")
}
