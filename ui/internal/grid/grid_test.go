package grid

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view/viewtest"
)

// bench is a focused grid on the labor table of a synthetic farm, in which crop j
// needs 10·i + j hours in period i.
type bench struct {
	*Grid
	viewtest.Keyboard
	doc *document.Document
}

func newBench(tb testing.TB, crops, periods int) bench {
	f := &domain.Farm{}
	for i := range periods {
		f.Labor = append(f.Labor, domain.Period{Name: fmt.Sprint("P", i), Available: domain.Some(100)})
	}
	for j := range crops {
		c := domain.Crop{Name: fmt.Sprint("C", j), Labor: map[string]float64{}}
		for i, p := range f.Labor {
			c.Labor[p.Name] = float64(10*i + j)
		}
		f.Crops = append(f.Crops, c)
	}
	app := test.NewTempApp(tb)
	app.Settings().SetTheme(look.Theme{Mode: look.Light, TextSize: look.NormalText})
	b := bench{Keyboard: viewtest.Keyboard{Window: app.NewWindow("")}, doc: document.New(f)}
	b.Grid = New(Source{Document: b.doc, Table: datagrid.Labor})
	b.Window.SetContent(b.Grid)
	b.Window.Resize(fyne.NewSize(1150, 560))
	b.Reload()
	b.Select(0, 2)
	return b
}

func (b bench) withShift(keys ...fyne.KeyName) {
	b.held = func() fyne.KeyModifier { return fyne.KeyModifierShift }
	b.Press(keys...)
	b.held = heldKeys
}

// want checks the table's top left corner, with commas between cells and spaces between rows.
func (b bench) want(t *testing.T, want string) {
	t.Helper()
	var rows []string
	for _, line := range b.sheet.values(cell{}, cell{9, 3}, numeral.Point) {
		rows = append(rows, strings.Join(line, ","))
	}
	if got := strings.Join(rows, " "); got != want {
		t.Errorf("the table is\n%s, want\n%s", got, want)
	}
}

func (b bench) painted() (texts []string) {
	for _, object := range test.WidgetRenderer(b.Grid).Objects() {
		if text, ok := object.(*canvas.Text); ok {
			texts = append(texts, text.Text)
		}
	}
	return texts
}

func TestTypingReplacesF2EditsAndEscapeCancels(t *testing.T) {
	b := newBench(t, 2, 2)
	b.Type("7\t8\n") // Enter returns to the column where the tabs began
	b.Press(fyne.KeyF2, fyne.KeyLeft)
	b.Type("5\t99")
	b.Press(fyne.KeyEscape)
	b.want(t, "P0,100,7,8 P1,100,150,11")
	b.Type("3")
	b.Press(fyne.KeyLeft, fyne.KeyDelete)
	b.want(t, "P0,100,7,8 P1,100,,3")
}

func TestTypingGoesOnAfterASwitchOfWindows(t *testing.T) {
	b := newBench(t, 2, 2)
	b.Type("12")
	b.SwitchAway()
	b.Type("50\n77\n")
	b.want(t, "P0,100,1250,1 P1,100,77,11")
}

func TestBadTypingStaysInItsCellWithTheReason(t *testing.T) {
	b := newBench(t, 2, 1)
	b.Type("16 hrs/wk\n")
	if !b.editor.Visible() || b.editor.Commit() || !strings.Contains(b.Advice.String(), "“16 hrs/wk” is not a number") {
		t.Errorf("the advice is %q", b.Advice)
	}
	b.want(t, "P0,100,0,1")
}

func TestATypedCommaFollowsTheSystemAndRaisesNoQuestion(t *testing.T) {
	for locale, want := range map[string]string{"en_PH": "P0,100,1234,2500", "fr_FR": "P0,100,1.234,2.5"} {
		viewtest.UseNumberFormat(t, locale)
		b := newBench(t, 2, 1)
		b.Type("1,234\t2,500\t")
		b.want(t, want)
	}
}

func TestACellTakesASum(t *testing.T) {
	b := newBench(t, 2, 1)
	b.Type("=1200/4800\t=5/0\t")
	b.want(t, "P0,100,0.25,1")
	if !strings.Contains(b.Advice.String(), "“=5/0” divides by 0") {
		t.Errorf("the advice is %q", b.Advice)
	}
}

func TestARangeIsCopiedPastedFilledAndCleared(t *testing.T) {
	b := newBench(t, 2, 3)
	clipboard := fyne.CurrentApp().Clipboard()
	b.Type("1.125")
	b.Press(fyne.KeyUp)
	b.withShift(fyne.KeyRight, fyne.KeyDown)
	b.Shortcut(&fyne.ShortcutCut{Clipboard: clipboard})
	b.want(t, "P0,100,, P1,100,, P2,100,20,21")
	b.Select(2, 2)
	b.Paste(clipboard.Content()) // its own 1.125 raises no question
	b.want(t, "P0,100,, P1,100,, P2,100,1.125,1 Period 4,,10,11")
	b.Ctrl(fyne.KeyD)
	b.want(t, "P0,100,, P1,100,, P2,100,1.125,1 Period 4,,1.125,1")
	b.Paste("4\n")
	b.want(t, "P0,100,, P1,100,, P2,100,4,4 Period 4,,4,4")
}

func TestARangePastedWhileTypingGoesToTheGrid(t *testing.T) {
	b := newBench(t, 2, 1)
	b.AddRow()
	b.Paste("Jan\t5\r\nFeb\t6\r\n")
	b.want(t, "P0,100,0,1 Jan,5,, Feb,6,,")
}

func TestACopiedNameIsNotAFormula(t *testing.T) {
	b := newBench(t, 2, 1)
	clipboard := fyne.CurrentApp().Clipboard()
	b.Select(0, 0)
	b.Type("=1+1\n")
	b.Press(fyne.KeyUp)
	if b.Shortcut(&fyne.ShortcutCopy{Clipboard: clipboard}); clipboard.Content() != " =1+1\n" {
		t.Errorf("copied %q", clipboard.Content())
	}
}

func TestARefusedPasteChangesNothing(t *testing.T) {
	b := newBench(t, 2, 1)
	b.Paste("5\t6\n7\tmany")
	if b.doc.Unsaved() || b.Window.Canvas().Overlays().Top() == nil {
		t.Error("the farm changed, or nothing was said")
	}
}

func TestRowsAreAddedMovedAndRemoved(t *testing.T) {
	b := newBench(t, 2, 2)
	b.AddRow()
	b.Type("Jan\t50\t")
	b.Shortcut(&desktop.CustomShortcut{KeyName: fyne.KeyUp, Modifier: fyne.KeyModifierAlt})
	b.Ctrl(fyne.KeyEqual)
	b.Type("Dec\n")
	b.want(t, "P0,100,0,1 Dec,,, Jan,50,, P1,100,10,11")
	b.withShift(fyne.KeyDown, fyne.KeyDown)
	b.Ctrl(fyne.KeyMinus)
	b.want(t, "P0,100,0,1 Dec,,,")
}

func TestEditsDuringASearchReachTheRowsThatShow(t *testing.T) {
	b := newBench(t, 2, 22)
	b.Search("p2")
	b.Paste("5\n6")
	b.want(t, "P2,100,5,21 P20,100,6,201 P21,100,210,211")
	b.RemoveRows()
	if names := edit.Names(b.doc.Farm(), domain.InLabor); len(names) != 20 || slices.Contains(names, "P20") {
		t.Errorf("left %q", names)
	}
}

func TestHeadingsNamesAndTotalsStayInView(t *testing.T) {
	b := newBench(t, 200, 52)
	b.Select(51, 201)
	texts := b.painted()
	for _, want := range []string{"Period", "C199", "P51", "709", "Total", "23,608"} { // 10·(0+…+51) + 52·199
		if !slices.Contains(texts, want) {
			t.Errorf("%q is not in view", want)
		}
	}
	if len(texts) > 500 || slices.Contains(texts, "C0") {
		t.Errorf("%d texts are drawn, which is more than are in view", len(texts))
	}
}

func TestTheMouseSelectsTheCellsBeneathItAfterScrolling(t *testing.T) {
	b := newBench(t, 200, 52)
	b.Select(40, 100)
	middle := func(at cell) fyne.PointEvent {
		box := b.boxOf(at)
		return fyne.PointEvent{Position: fyne.NewPos(box.x+box.width/2, box.y+box.height/2)}
	}
	b.MouseDown(&desktop.MouseEvent{PointEvent: middle(cell{38, 98}), Button: desktop.MouseButtonPrimary})
	test.Drag(b.Window.Canvas(), middle(cell{39, 99}).Position.Add(b.Position()), 1, 1)
	if want := "4 numbers selected. Sum 1,926"; !strings.HasPrefix(b.Advice.String(), want) { // 476 + 477 + 486 + 487
		t.Errorf("the advice is %q", b.Advice)
	}
}

// BenchmarkScroll lays out one frame of a 200 × 52 table, without drawing it.
func BenchmarkScroll(b *testing.B) {
	g := newBench(b, 200, 52)
	for step := 0; b.Loop(); step++ {
		turn := float32(step/40%2*2 - 1)
		g.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(turn*300, turn*20)})
	}
}

// BenchmarkEdit types one cell of a 200 × 52 table, with its undo step and new totals.
func BenchmarkEdit(b *testing.B) {
	g := newBench(b, 200, 52)
	for step := 0; b.Loop(); step++ {
		g.Type(fmt.Sprint(step%10, "\n"))
		g.Press(fyne.KeyUp)
	}
}

func TestRefusedTextCanBeDroppedAfterTheKeyboardHasBeenAway(t *testing.T) {
	b := newBench(t, 2, 2)
	b.Type("abc\t")
	b.Window.Canvas().Unfocus()
	b.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(20, 90)}, Button: desktop.MouseButtonPrimary})
	b.Press(fyne.KeyEscape)
	if b.editor.Visible() {
		t.Fatal("Esc left the refused text in place")
	}
	b.Type("abc\t")
	if b.Select(1, 1); b.editor.Visible() {
		t.Error("the refused text moved along with the cursor")
	}
	b.want(t, "P0,100,0,1 P1,100,10,11")
}
