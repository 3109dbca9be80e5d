package importview

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view/viewtest"
)

// user works the dialog through what is on the screen.
type user struct {
	*testing.T
	*viewtest.Host
}

// importing opens the preview of files, given as a name and then its content, over the Philippine farm.
func importing(t *testing.T, files ...string) user {
	u := user{t, viewtest.NewHost(t, testfarm.Example(t, "philippines"))}
	u.Window().Resize(fyne.NewSize(1366, 700))
	var paths []string
	for file := range slices.Chunk(files, 2) {
		paths = append(paths, filepath.Join(u.Dir, file[0]))
		if err := os.WriteFile(paths[len(paths)-1], []byte(file[1]), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	Show(u.Host, paths)
	u.Settle()
	return u
}

func shown[T fyne.CanvasObject](u user) (found []T) {
	for _, object := range test.LaidOutObjects(u.Window().Canvas().Overlays().Top()) {
		if match, ok := object.(T); ok && object.Visible() {
			found = append(found, match)
		}
	}
	return found
}

func (u user) press(label string) {
	u.Helper()
	buttons := shown[*kit.Button](u)
	i := slices.IndexFunc(buttons, func(b *kit.Button) bool { return b.Text == label })
	if i < 0 {
		u.Fatalf("no button %q", label)
	}
	test.Tap(buttons[i])
	u.Settle()
}

// pick changes the first list that shows one option to another.
func (u user) pick(from, to string) {
	u.Helper()
	lists := shown[*kit.Select](u)
	i := slices.IndexFunc(lists, func(s *kit.Select) bool { return s.Selected == from && slices.Contains(s.Options, to) })
	if i < 0 {
		u.Fatalf("no list shows %q and offers %q", from, to)
	}
	lists[i].SetSelected(to)
	u.Settle()
}

func (u user) sees(phrase string) {
	u.Helper()
	if texts := shown[*kit.Text](u); !slices.ContainsFunc(texts, func(t *kit.Text) bool { return strings.Contains(t.String(), phrase) }) {
		u.Errorf("%q is not among %v", phrase, texts)
	}
}

func TestAnImportIsPreviewedAndIsOneEdit(t *testing.T) {
	u := importing(t, "a.csv", "Crop,Profit\nRice,5\nOnion,9\n", "b.csv", "Period,Onion\nMid May,12\n")
	before := u.Document().Farm()
	u.sees("Adds 1 crop: Onion.")
	u.sees("Rice, profit: from 4.38 to 5.")
	u.press("Import")
	if crops := u.Document().Farm().Crops; crops[0].Profit.Value != 5 || crops[7].Labor["Mid May"] != 12 {
		t.Errorf("the crops are %+v", crops)
	}
	if u.Document().Undo(); u.Document().Farm().Fingerprint() != before.Fingerprint() {
		t.Error("one undo does not take it back")
	}
}

func TestCancelAndAFaultChangeNothing(t *testing.T) {
	u := importing(t, "a.csv", "Crop,Profit\nRice,5\nCorn,lots\n")
	u.sees(`a.csv, row 3, column B ("Profit"): "lots" is not a number`)
	u.press("Import")
	u.press("Cancel")
	if u.Document().Unsaved() || u.Window().Canvas().Overlays().Top() != nil {
		t.Error("the farm changed, or the dialog is still open")
	}
}

func TestDoubtsAreSettledByTheUser(t *testing.T) {
	u := importing(t, "a.csv", "Year;\xD0\xE8\xF1\n2019;1,234\n")
	u.sees("which alphabet")
	u.pick("", "Cyrillic")
	u.press("Profit history")
	u.press("A whole number: 1234")
	u.press("Import")
	if crop := u.Document().Farm().Crops[7]; crop.Name != "Рис" || crop.History["2019"] != 1234 {
		t.Errorf("the crop is %+v", crop)
	}
}

func TestTheKindAndTheColumnsCanBeCorrected(t *testing.T) {
	u := importing(t, "a.csv", "Halaman,A,B,C,D,Neto\nRice,,,,,7\n")
	u.pick("", "Crops")
	u.press("More columns")
	u.sees("Neto")
	u.pick("Leave out", "Profit")
	u.press("Import")
	if profit := u.Document().Farm().Crops[0].Profit.Value; profit != 7 {
		t.Errorf("the profit is %v", profit)
	}
}

func TestAnOldWorkbookIsRefusedWithAdvice(t *testing.T) {
	u := importing(t, "old.xls", "\xD0\xCF\x11\xE0")
	if len(u.Errors) != 1 || !strings.Contains(u.Errors[0].Error(), "Save As") {
		t.Errorf("got %v", u.Errors)
	}
}

func TestAPastedTableIsPreviewed(t *testing.T) {
	u := user{t, viewtest.NewHost(t, testfarm.Example(t, "philippines"))}
	ShowPasted(u.Host, "Crop\tProfit\nPiña\t4,5\n")
	u.Settle()
	u.sees("Adds 1 crop: Piña.")
}

// retype replaces the text of the first field that shows another, and presses Enter.
func (u user) retype(from, to string) {
	u.Helper()
	fields := shown[*kit.Entry](u)
	i := slices.IndexFunc(fields, func(e *kit.Entry) bool { return e.Text == from })
	if i < 0 {
		u.Fatalf("no field shows %q", from)
	}
	fields[i].SetText(to)
	fields[i].TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	u.Settle()
}

func TestUnitsAndProfitsAreShownAndCanBeCorrected(t *testing.T) {
	u := importing(t, "a.csv", "Region,Crop,Profit (PHP/acre)\nNorth,Rice,5000\nNorth,Corn,3000\nSouth,Rice,1\n")
	u.sees("more than one")
	u.pick("", "North")
	u.sees("× 0.00247105, to 1000 PHP per ha")
	u.retype("PHP/acre", "PHP/ha")
	u.retype("3", "=7/2")
	u.press("Import")
	f := u.Document().Farm()
	corn := f.Crops[slices.IndexFunc(f.Crops, func(c domain.Crop) bool { return c.Name == "Corn" })]
	if f.Crops[0].Profit.Value != 5 || corn.Profit.Value != 3.5 {
		t.Errorf("the crops are %+v", f.Crops)
	}
}
