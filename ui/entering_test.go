package ui

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view/viewtest"
)

func TestTablesImportedTogetherTakeThePlaceOfANewFarmsBlanks(t *testing.T) {
	u := newUser(t)
	for name, text := range map[string]string{
		"crops.csv": "Crop,Profit,Season,Canal water\nRice,4,Wet season,900\n",
		"labor.csv": "Period,Available,Rice\nPlanting,160,26\nHarvest,160,40\n",
	} {
		if err := os.WriteFile(filepath.Join(u.dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	u.startEmpty()
	for range 3 { // from a field, a table and a list
		u.Ctrl(fyne.KeyReturn)
	}
	u.Ctrl(fyne.KeyI)
	u.canvas().FocusPrevious()
	u.Press(fyne.KeyDown, fyne.KeySpace, fyne.KeyDown, fyne.KeySpace, fyne.KeyReturn)
	u.runner.Settle()
	u.answer("Removes the earlier calendar", "Import")
	f := u.doc.Farm()
	if periods := edit.Names(f, domain.InLabor); !slices.Equal(periods, []string{"Planting", "Harvest"}) {
		t.Errorf("the periods are %v", periods)
	}
	if len(f.Supplies) != 1 || f.Supplies[0].Name != "Canal water" || f.Supplies[0].Unit != "m³" {
		t.Errorf("the supplies are %+v", f.Supplies)
	}
}

func TestAFieldIsAsItWasLeftAfterASwitchOfWindows(t *testing.T) {
	u := newUser(t)
	u.rename("Maria ")
	u.SwitchAway()
	u.Type("Santos")
	if name := u.doc.Farm().Name; name != "Maria Santos" {
		t.Errorf("the farm is called %q", name)
	}
}

func TestChoicesAndTicksCanBeTyped(t *testing.T) {
	u := newUser(t)
	u.enter("Goals")
	u.Type("Nitrogen\tkg\tl\t80\n")
	u.enter("Crops")
	u.Type("\t\tno\tx\n")
	f := u.doc.Farm()
	if f.Goals[0].Sense != domain.Minimize || f.Crops[0].Goals["Nitrogen"] != 80 {
		t.Errorf("the goal is %+v, and rice adds %v", f.Goals[0], f.Crops[0].Goals)
	}
	if land := f.Crops[0].Land; !maps.Equal(land, map[string]float64{"Dry season": 1}) {
		t.Errorf("rice stands on %v", land)
	}
}

func TestFieldsTakeSumsAndTheSystemsCommaWithNoQuestion(t *testing.T) {
	viewtest.UseNumberFormat(t, "en_PH")
	u := newUser(t)
	u.enter("Crops")
	u.Type("\t1,250\n")
	if profit := u.doc.Farm().Crops[0].Profit; u.inDialog() || profit.Value != 1250 {
		t.Errorf("the profit is %+v", profit)
	}
	u.Reveal(domain.Place{Section: domain.InSupplies, Field: "amount.mean"})
	u.Type("14,000\t=1,25*2\t")
	if amount := u.doc.Farm().Supplies[0].Amount; u.inDialog() || amount.Mean.Value != 14000 || amount.SD.Value != 2.5 {
		t.Errorf("the amount is %+v", amount)
	}
}

func TestTheKeyboardScrollsEachControlIntoView(t *testing.T) {
	u := newUser(t)
	u.settings.setTheme(look.Theme{Mode: look.Light, TextSize: 18})
	u.restyle()
	u.window.Resize(fyne.NewSize(1362, 560))
	for _, title := range []words.Message{"Water", "Reasons"} {
		u.enter(title)
		u.runner.Settle()
		u.shown.Content.Refresh()
		for range 25 {
			u.canvas().FocusNext()
			control := u.canvas().Focused().(fyne.CanvasObject)
			inset, _ := u.canvas().InteractiveArea()
			top := fyne.CurrentApp().Driver().AbsolutePositionForObject(control).Add(inset).Y
			if control != u.sidebar && (top < 0 || top+control.Size().Height > u.canvas().Size().Height+1) {
				t.Errorf("on %s, a %T has the keyboard at %v", title, control, top)
			}
		}
	}
}

func TestAnExportedFileCanBeOpenedUntilTheNextMessage(t *testing.T) {
	u := newUser(t)
	u.exportData()
	u.Type("\n")
	if u.runner.Settle(); !u.status.open.Visible() || !strings.HasSuffix(u.status.message.String(), "data.xlsx") {
		t.Errorf("the status line says %q", u.status.message)
	}
	if u.Notify("Copied 1 cell"); u.status.open.Visible() {
		t.Error("the button outlived its message")
	}
}

// adjustRice types an area for the first crop of the adjusted plan.
func (u *user) adjustRice(area string) {
	u.enter("Own plan")
	u.runner.Settle()
	u.Type("\t\n\t" + area) // past Today's planting, and from its tab into the table
}

func TestAnAdjustedPlanIsSavedAskedAboutAndRecovered(t *testing.T) {
	u := newUser(t)
	rice := func() float64 { return u.doc.Sketch().Farm().Current.Areas["Rice"] }
	u.adjustRice("0.4") // the cell is still open
	u.Ctrl(fyne.KeyS)
	u.Type("\n")
	path := u.doc.File().Path
	u.showExample(1)
	if u.openFile(path); rice() != 0.4 || len(u.doc.Farm().Log) != 0 || u.doc.Unsaved() {
		t.Fatalf("reopened with %v ha of rice, and the log %v", rice(), u.doc.Farm().Log)
	}

	u.adjustRice("0.3")
	u.quit()
	u.answer("Save your changes?", "Cancel")
	if err := u.keeper.Close(); err != nil {
		t.Fatal(err)
	}
	u = startIn(t, u.settings.app, u.autosaveDir)
	if u.answer("Recover your unsaved work?", "Recover"); rice() != 0.3 || !u.doc.Unsaved() {
		t.Errorf("recovered %v ha of rice", rice())
	}
	u.Open("Own plan")
	u.runner.Settle()
	u.Shortcut(shiftKey(fyne.KeyC))
	if page := u.settings.app.Clipboard().Content(); !strings.Contains(page, "This is the adjusted plan.") {
		t.Errorf("the page opens on\n%s", page)
	}
}

func TestQuittingAsksAboutTypingThatTheFarmLacks(t *testing.T) {
	u := newUser(t)
	u.enter("Crops")
	u.Type("\t=1200/")
	u.quit()
	u.answer("Quit without what you were typing?", "Go back")
	if u.Type("4800\n"); u.doc.Farm().Crops[0].Profit.Value != 0.25 {
		t.Errorf("the sum was not taken up again: %+v", u.doc.Farm().Crops[0].Profit)
	}

	u.data.NewFarm()
	u.Type("Santos")
	u.quit()
	u.answer("Quit without what you were typing?", "Quit anyway")
	u.answer("Save your changes?", "Cancel")
}
