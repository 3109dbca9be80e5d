package ui

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/ui/internal/guide"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view/viewtest"
)

func TestANewFarmIsEnteredByKeyboardAndPasteAndSolved(t *testing.T) {
	u := newUser(t)
	u.startEmpty()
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

func TestAFarmBecomesACooperativeAndGoesBack(t *testing.T) {
	u := newUser(t)
	single := u.doc.Farm().Fingerprint()
	u.enter("Members")
	u.Paste("Ana\t0.5\t0.5\nBen\t2\t\n")
	u.Press(fyne.KeyDown, fyne.KeyF6) // to Ben's crops
	u.Type("5\t\t0.25\n")
	want := domain.Member{
		Name: "Ben", Land: map[string]float64{"Wet season": 2},
		Crops: map[string]domain.MemberCrop{"Rice": {Profit: domain.Some(5), MaxArea: domain.Some(0.25)}},
	}
	if members := u.doc.Farm().Members; len(members) != 2 || !reflect.DeepEqual(members[1], want) {
		t.Fatalf("the members are %+v", members)
	}
	for _, object := range test.LaidOutObjects(u.shown.Content) {
		if button, ok := object.(*kit.Button); ok && button.Text == "Back to one farm…" {
			test.Tap(button)
		}
	}
	if u.answer("removes 2 members", "Remove the members"); u.doc.Farm().Fingerprint() != single {
		t.Errorf("the farm is now %+v", u.doc.Farm())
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
	u.Type("=2500/2\n")
	if mean() != 1250 {
		t.Errorf("the mean is %v", mean())
	}
	if u.undo(); mean() != 300 {
		t.Errorf("one undo gives %v", mean())
	}
}

func TestEveryDataPageFitsALaptopScreen(t *testing.T) {
	u := newUser(t)
	u.onEachDataPage(func(p *page) {
		if need, room := p.Content.MinSize(), u.stage.Size(); need.Width > room.Width || need.Height > room.Height {
			t.Errorf("%s of %s needs %v, and has %v", p.Title, u.farmName(), need, room)
		}
	})
}

func TestNoPageScrollsSidewaysWithTheLargestText(t *testing.T) {
	u := newUser(t)
	u.settings.setTheme(look.Theme{Mode: look.Light, TextSize: textSizes[len(textSizes)-1].size})
	u.restyle()
	u.window.Resize(fyne.NewSize(1360, 700))
	for _, p := range u.offered() {
		u.show(p)
		if need, room := p.Content.MinSize().Width, u.stage.Size().Width; need > room {
			t.Errorf("%s needs a width of %v, and has %v", p.Title, need, room)
		}
	}
}

func TestTheGuideHasATopicForEachPage(t *testing.T) {
	for _, p := range newUser(t).pages {
		if !guide.Explains(string(p.Title)) {
			t.Errorf("F1 on %s opens no topic about it", p.Title)
		}
	}
}

func TestResultsAreCopiedAsText(t *testing.T) {
	viewtest.UseNumberFormat(t, "fr_FR")
	u := newUser(t)
	clipboard := u.settings.app.Clipboard()
	u.Ctrl(fyne.KeyK)
	u.runner.Settle()
	u.Shortcut(shiftKey(fyne.KeyC))
	for _, want := range []string{"Rainfed farm, Philippines\n", "\t33,310 PHP\n", "Crop\tArea (ha)\nRice\t0,363\n", "What if?\n", "\t33310\t"} {
		if !strings.Contains(clipboard.Content(), want) {
			t.Errorf("%q is not in\n%s", want, clipboard.Content())
		}
	}
	for _, p := range u.offered() {
		u.show(p)
		u.runner.Settle()
		clipboard.SetContent("")
		u.Shortcut(&fyne.ShortcutCopy{Clipboard: clipboard}) // from the list of pages
		if copied := clipboard.Content(); (copied != "") != (p.group == decideGroup) || strings.Contains(copied, "Aim for") {
			t.Errorf("%s gave %q", p.Title, copied)
		}
	}
}
