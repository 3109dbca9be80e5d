package ui

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/farmfile"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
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

func (u *user) enter(title string) {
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

func TestANewFarmIsEnteredByKeyboardAndPasteAndSolved(t *testing.T) {
	u := newUser(t)
	u.Ctrl(fyne.KeyN)
	u.Type("Santos\t\tPHP\n")
	u.Ctrl(fyne.KeyReturn) // two seasons of 1 ha
	u.Type("\t\t\t\t10\n") // 2 workers × 8 h × 10 days in each month
	u.Type("Rice\t30000\t1\n")
	u.Paste("Onion\t₱90,000.00\t\t1\t4,000\r\nMung bean\t₱25,000.00\t\t1\t1,000\r\n")
	u.enter("Labor")
	u.Press(fyne.KeyRight, fyne.KeyRight)
	u.Paste("200\t\t\n\t100\t20\n")
	u.Ctrl(fyne.KeyJ)
	u.Type("\n2500\t0") // the list leads to the water's average
	u.Ctrl(fyne.KeyJ)
	u.Type("\n100\n") // and then to the cost of running short

	if summary, _ := u.data.Outstanding(); summary != "" {
		t.Fatalf("%s: %v", summary, u.doc.Farm().Problems())
	}
	plan, err := domain.Solve(t.Context(), u.doc.Farm(), u.doc.Farm().Request)
	if err != nil {
		t.Fatal(err)
	}
	// January's 160 h allow 0.8 ha of rice. The dry hectare and 2,500 m³ are shared
	// where onion + bean = 1 and 4,000 onion + 1,000 bean = 2,500.
	if want := 0.8*30000 + 0.5*90000 + 0.5*25000; math.Abs(plan.Objectives[domain.Profit]-want) > 1e-3 {
		t.Errorf("the profit is %v with areas %v, want %v", plan.Objectives, plan.Areas, want)
	}
	if title := u.window.Title(); title != "*Santos – Tanim" {
		t.Errorf("the title is %q", title)
	}
}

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
	if err := os.WriteFile(filepath.Join(u.dir, "bad.tanim"), []byte(`{"format": 2, "crops": []}`), 0o600); err != nil {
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

func TestEachProblemLeadsToWhereTypingMendsIt(t *testing.T) {
	u := newUser(t)
	u.doc.Edit("spoil", func(f *domain.Farm) {
		bad := domain.Some(-1)
		f.Land[1].Area, f.Labor[20].HireWage, f.BadYearShare, f.Crops[5].Profit = bad, bad, bad, domain.Optional{}
		f.Crops[3].Labor["Early Feb"], f.Crops[2].Supplies["Dry-season water"] = -1, -1
		f.Supplies = append(f.Supplies, domain.Supply{
			Name: "Well", Amount: domain.Amount{Family: domain.Uniform, Min: domain.Some(0)},
			Above: domain.Side{Exponent: bad}, Underuse: map[string]float64{domain.Labor: -1},
		})
		f.Years, f.Crops[1].History = []string{"2019", "2020"}, map[string]float64{"2019": 3}
		f.Members = []domain.Member{{Name: "Ana", LaborEach: bad}, {Name: "Ben", Crops: map[string]domain.MemberCrop{"Corn": {MaxArea: bad}}}}
	})
	for left := 12; left > 0; left-- {
		if problems := u.doc.Farm().Problems(); len(problems) != left {
			t.Fatalf("on %s, want %d problems, got\n%v", u.shown.Title, left, problems)
		}
		u.Ctrl(fyne.KeyJ)
		u.Type("\n1\n")
	}
	if problems := u.doc.Farm().Problems(); len(problems) > 0 {
		t.Error(problems)
	}
}

func TestPastYearsArePastedAndFitted(t *testing.T) {
	u := newUser(t)
	u.enter("Water")
	u.Type("\t\t\t\t\t\n")
	u.Paste("2018\t280\n2019\t290\n2020\t300\n2021\t330\n")
	u.Press(fyne.KeyF6, fyne.KeyRight, fyne.KeyReturn) // the first curve, which is the normal
	s := u.doc.Farm().Supplies[0]
	if s.Amount.Mean != domain.Some(300) || s.Amount.SD != domain.Some(21.6) || !slices.Equal(s.Record, []float64{280, 290, 300, 330}) {
		t.Errorf("got %+v", s)
	}
}

func TestBadTypingInAFormLeavesTheOldValue(t *testing.T) {
	u := newUser(t)
	u.Reveal(domain.Place{Section: domain.InSupplies, Field: "amount.mean"})
	mean := func() float64 { return u.doc.Farm().Supplies[0].Amount.Mean.Value }
	if u.Type("25"); mean() != 25 {
		t.Errorf("the picture does not follow the typing: %v", mean())
	}
	if u.Type("x"); mean() != 300 || u.commitTyping() {
		t.Errorf("the mean is %v", mean())
	}
	u.Press(fyne.KeyEscape)
	u.Shortcut(&fyne.ShortcutSelectAll{})
	u.Type("1,250\n")
	if u.answer("Which number is 1,250?", "1250"); mean() != 1250 {
		t.Errorf("the mean is %v", mean())
	}
	if u.undo(); mean() != 300 {
		t.Errorf("one undo gives %v", mean())
	}
}

func TestEveryDataPageFitsALaptopScreen(t *testing.T) {
	u := newUser(t)
	for example := range 4 {
		u.showExample(example)
		for _, p := range u.offered() {
			if p.group != enterGroup {
				continue
			}
			u.show(p)
			if need, room := p.Content.MinSize(), u.stage.Size(); need.Width > room.Width || need.Height > room.Height {
				t.Errorf("%s of %s needs %v, and has %v", p.Title, u.farmName(), need, room)
			}
		}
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
