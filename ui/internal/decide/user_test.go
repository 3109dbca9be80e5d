package decide

import (
	"encoding/csv"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view/viewtest"
)

// user works the pages through their widgets.
type user struct {
	testing.TB
	*viewtest.Host
	*Section
}

// open shows the Plan page of a farm. No result arrives before Settle.
func open(tb testing.TB, farm *domain.Farm) user {
	host := viewtest.NewHost(tb, farm)
	fyne.CurrentApp().Settings().SetTheme(look.Theme{Mode: look.Light, TextSize: look.NormalText})
	u := user{tb, host, New(host)}
	u.session.grace = 0
	host.Add(u.Pages()...)
	u.turnTo(planTitle)
	return u
}

func (u user) turnTo(title words.Message) {
	u.Open(title)
	u.Settle()
}

// inView returns the visible objects of a type in the open dialog or else on the page.
func inView[T fyne.CanvasObject](u user) []T {
	root := u.Window().Canvas().Overlays().Top()
	if root == nil {
		root = u.Window().Content()
	}
	var found []T
	var walk func(fyne.CanvasObject)
	walk = func(object fyne.CanvasObject) {
		if !object.Visible() {
			return
		}
		if match, ok := object.(T); ok {
			found = append(found, match)
		}
		var children []fyne.CanvasObject
		switch o := object.(type) {
		case *fyne.Container:
			children = o.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(o).Objects()
		}
		for _, child := range children {
			walk(child)
		}
	}
	walk(root)
	return found
}

// words returns the sentences and headline figures in view.
func (u user) words() string {
	lines := each(inView[*kit.Text](u), (*kit.Text).String)
	for _, h := range inView[*headline](u) {
		for _, figure := range h.figures {
			lines = append(lines, figure.Label+" "+figure.Value)
		}
	}
	return strings.Join(lines, "\n")
}

func (u user) sees(parts ...string) {
	u.Helper()
	for _, part := range parts {
		if words := u.words(); !strings.Contains(words, part) {
			u.Fatalf("%q is not in view. What is:\n%s", part, words)
		}
	}
}

func (u user) button(label string) *kit.Button {
	u.Helper()
	buttons := inView[*kit.Button](u)
	i := slices.IndexFunc(buttons, func(b *kit.Button) bool { return strings.HasPrefix(b.Text, label) })
	if i < 0 {
		u.Fatalf("no button %q among %q", label, each(buttons, func(b *kit.Button) string { return b.Text }))
	}
	return buttons[i]
}

func (u user) press(label string) {
	u.Helper()
	test.Tap(u.button(label))
	u.Settle()
}

// pick chooses an option from whichever list in view has it.
func (u user) pick(option string) {
	u.Helper()
	for _, list := range inView[*kit.Select](u) {
		if i := slices.IndexFunc(list.Options, func(o string) bool { return strings.HasPrefix(o, option) }); i >= 0 {
			list.SetSelectedIndex(i)
			u.Settle()
			return
		}
	}
	u.Fatalf("no list offers %q", option)
}

// startTyping replaces a dial's number, without waiting for the result.
func (u user) startTyping(d *dial, text string) {
	u.Window().Canvas().Focus(d.field)
	d.field.TypedShortcut(&fyne.ShortcutSelectAll{})
	if text == "" {
		d.field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyBackspace})
	}
	clipboard := test.NewClipboard()
	clipboard.SetContent(text)
	d.field.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
}

func (u user) enter(d *dial, text string) {
	u.startTyping(d, text)
	u.Settle()
}

func (u user) key(name fyne.KeyName) {
	u.Window().Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: name})
	u.Settle()
}

func (u user) labor() *dial { return u.plan.controls.levels[domain.Labor] }
func (u user) gamma() *dial { return u.plan.controls.gamma }

// keepSteps keeps a plan for each pair of a labor level and γ.
func (u user) keepSteps(steps ...[2]string) {
	for _, step := range steps {
		u.enter(u.labor(), step[0])
		u.enter(u.gamma(), step[1])
		u.press("Keep this plan")
	}
}

func (u user) menu(label string) {
	u.Helper()
	for _, item := range u.ExportMenu().ChildMenu.Items {
		if strings.HasPrefix(item.Label, label) {
			item.Action()
			u.Settle()
			return
		}
	}
	u.Fatalf("no menu item %q", label)
}

// saved returns the one file whose name ends so.
func (u user) saved(ending string) []byte {
	u.Helper()
	paths, err := filepath.Glob(filepath.Join(u.Dir, "*"+ending))
	if err != nil || len(paths) != 1 {
		u.Fatalf("files that end in %q: %v; errors shown: %v", ending, paths, u.Errors)
	}
	data, err := os.ReadFile(paths[0])
	if err != nil {
		u.Fatal(err)
	}
	return data
}

func (u user) savedCSV(ending string) [][]string {
	u.Helper()
	reader := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(u.saved(ending)), "\ufeff")))
	reader.FieldsPerRecord = -1
	rows, err := reader.ReadAll()
	if err != nil {
		u.Fatal(err)
	}
	return rows
}

// agrees checks a number against a published one, to its printed digits.
func (u user) agrees(what, got, published string) {
	u.Helper()
	value, err := strconv.ParseFloat(got, 64)
	want, _ := strconv.ParseFloat(published, 64)
	_, decimals, _ := strings.Cut(published, ".")
	if err != nil || math.Abs(value-want) > 0.5*math.Pow10(-len(decimals)) {
		u.Errorf("%s is %q, but %s was published", what, got, published)
	}
}
