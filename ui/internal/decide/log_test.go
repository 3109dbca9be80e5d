package decide

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

func (u user) selectStep(n int) {
	u.Window().Canvas().Focus(u.plan.log.table)
	u.key(fyne.KeyHome)
	for range n - 1 {
		u.key(fyne.KeyDown)
	}
}

func (u user) chosen() []bool {
	return each(u.Document().Farm().Log, func(s domain.Step) bool { return s.Chosen })
}

func TestAStepCanBeRestoredNotedAndDeleted(t *testing.T) {
	u := openPaper(t)
	u.keepSteps(dialogue[0], dialogue[1], dialogue[1])
	if n := len(u.Document().Farm().Log); n != 2 {
		t.Fatalf("%d steps after keeping two plans, one of them twice", n)
	}
	u.selectStep(1)
	u.key(fyne.KeyReturn)
	u.sees("Profit 33,310 PHP")

	u.press("Note")
	test.Type(inView[*kit.Entry](u)[0], "=less work")
	u.key(fyne.KeyReturn)
	if text := tabulated(u.plan.log.table.columns); !strings.Contains(text, "\t'=less work\n") || !strings.Contains(text, "\t33310\t") {
		t.Errorf("the log reads\n%s", text)
	}
	u.press("Delete")
	if log := u.Document().Farm().Log; len(log) != 1 || log[0].Request.Levels[domain.Labor] != 700 {
		t.Errorf("after deleting the first step the log is %v", log)
	}
}

func TestTheKeepCommandWaitsForThePlan(t *testing.T) {
	u := openPaper(t)
	u.startTyping(u.labor(), "700")
	u.KeepCommand().Action()
	u.Settle()
	if log := u.Document().Farm().Log; len(log) != 1 || math.Round(log[0].Objectives[domain.Labor]) != 700 {
		t.Errorf("the log is %v", log)
	}
}

func TestAHopefulStepIsChosenOnlyPastItsWarning(t *testing.T) {
	u := openPaper(t)
	u.keepSteps(dialogue[3], dialogue[0])
	u.press("Choose")
	u.selectStep(1)
	u.press("Choose")
	u.sees("-69,5", "98% of years")
	u.key(fyne.KeyReturn) // the safe answer
	if got := u.chosen(); !slices.Equal(got, []bool{false, true}) {
		t.Fatalf("chosen: %v", got)
	}
	u.press("Choose")
	u.press("Choose it anyway")
	if got := u.chosen(); !slices.Equal(got, []bool{true, false}) {
		t.Fatalf("chosen: %v", got)
	}

	// The page shows the cautious plan, but the chosen one is exported.
	u.menu("Plan to print")
	u.sees("36,307 PHP", "-69,5")
	u.press("Save")
	if !bytes.HasPrefix(u.saved("plan.pdf"), []byte("%PDF")) {
		t.Error("no PDF was written")
	}
}

func TestStepsOnOlderDataAreMarked(t *testing.T) {
	u := openPaper(t)
	u.keepSteps(dialogue[0])
	marked := func() bool { return strings.Contains(tabulated(u.plan.log.table.columns), "older data") }
	u.Document().Edit("rename", func(f *domain.Farm) { f.Name = "Another name" })
	if marked() {
		t.Error("a new name for the farm makes a step old")
	}
	u.Document().Edit("water", func(f *domain.Farm) { f.Supplies[0].Amount.Mean = domain.Some(400) })
	if u.Settle(); !marked() {
		t.Error("more water does not make a step old")
	}
	u.sees("37,778 PHP")
	if u.Document().Undo(); marked() {
		t.Error("the mark outlasts an undo")
	}
}

func TestEveryListedTableAndTheWorkbookExport(t *testing.T) {
	for _, f := range []*domain.Farm{testfarm.Example(t, "vegetables"), testfarm.Cooperative(t, 3)} {
		u := open(t, f)
		u.press("Keep this plan")
		for _, table := range csvTables(u.Document().Farm()) {
			u.menu("One table")
			u.pick(table.name)
			u.pick("Semicolons")
			u.press("Save")
			if file := u.saved(" " + table.id + ".csv"); !bytes.Contains(file, []byte(";")) {
				t.Errorf("%s: %q", table.name, file)
			}
		}
		u.menu("Results workbook")
		u.press("Save")
		if !bytes.HasPrefix(u.saved(".xlsx"), []byte("PK")) {
			t.Error("no workbook was written")
		}
	}
}

func TestAFailedExportSaysSo(t *testing.T) {
	u := openPaper(t)
	u.Dir += "/missing"
	u.press("Export")
	u.press("Save")
	if len(u.Errors) != 1 || len(u.Messages) != 0 {
		t.Errorf("errors %v, messages %v", u.Errors, u.Messages)
	}
}

func TestAChartIsSaved(t *testing.T) {
	u := openPaper(t)
	for kind, start := range map[string]string{"PNG": "\x89PNG", "SVG": "<?xml"} {
		test.Tap(u.plan.curve.save)
		u.press(kind)
		if !bytes.HasPrefix(u.saved("against labor."+strings.ToLower(kind)), []byte(start)) {
			t.Errorf("no %s was written", kind)
		}
	}
}
