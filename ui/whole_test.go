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
	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// add opens the questions of an addition.
func (u *user) add(title words.Message) {
	u.t.Helper()
	if u.inDialog() {
		text, _ := u.dialog()
		u.t.Fatalf("a dialog is still open:\n%s", text)
	}
	u.Open("Add to this farm")
	buttons := objectsOf[*kit.Button](u.shown.Content)
	test.Tap(buttons[slices.IndexFunc(buttons, func(b *kit.Button) bool { return b.Text == title.String() })])
}

func (u *user) wantPages(want string) {
	u.t.Helper()
	var titles []string
	for _, l := range u.sidebar.links {
		if l.Visible() && l.page.group == enterGroup {
			titles = append(titles, string(l.page.Title))
		}
	}
	if got := strings.Join(titles, ", "); got != want {
		u.t.Errorf("the side list has %s, want %s", got, want)
	}
}

func TestAWholeFarmIsEnteredWithNoArithmetic(t *testing.T) {
	u := newUser(t)
	u.startEmpty()
	u.Type("Santos\t\tPHP\n")
	u.Ctrl(fyne.KeyReturn) // two seasons of 1 ha
	u.Type("\t")
	u.Press(slices.Repeat([]fyne.KeyName{fyne.KeyRight}, 5)...) // from June
	u.Type("\n")
	u.Type("Rice\t\tx\t\t\t\t\t5000\t20\t40000\nOnion\t\t\tx\t4000\t\t\t10000\t30\t100000\n")
	u.enter("Labor")
	u.Press(fyne.KeyRight, fyne.KeyRight)
	u.Type("200\n\n\n\n150\n") // rice in June and October
	u.Press(fyne.KeyRight)
	u.Type("200\n\n\n\n150\n") // onion in November and March
	u.Reveal(domain.Place{Section: domain.InSupplies, Field: "amount.mean"})
	u.Type("2000\t0")
	u.Ctrl(fyne.KeyJ)
	u.Type("\n100\n")

	u.add("Keep food for the household")
	u.Type("\t\t\t100\n") // kg a month
	u.add("Animals")
	u.Type("Goats\t5\t3000\t500\t1\t\tStraw\t2\t\t\t") // an hour a week, and 2 kg a day
	u.Press(fyne.KeyRight)
	u.Type("\t2000\n")
	u.add("A loan, and cash through the year")
	u.Type("30000\t\t50000\t12\n")
	u.add("Rent land in or out")
	u.Type("\t\t\t")
	u.Press(fyne.KeyLeft) // the wet season only
	u.Type("\t0.5\t5000\n")
	u.add("A pond or a tank")
	u.Type("\t\t20\t15\t2\t10\n")

	u.wantPages("Farm, Crops, Land, Labor, Water, Ponds, Activities, Products, Cash, Add to this farm")
	f := u.doc.Farm()
	if summary, _ := u.data.Outstanding(); summary != "" {
		t.Fatalf("%s: %v\n%+v", summary, f.Problems(), f)
	}
	// Rice takes all 1.5 ha, whose 3,000 kg of straw feed four goats. Onion takes the 2,000 m³ and
	// 90% of the pond's 600. June's 67,000 leave 37,000 owed, at 1% a month until October.
	want := 1.5*60000 + 2540.0/4000*200000 + 4*2500 - 5000 - 1200*20 - 37000*(math.Pow(1.01, 4)-1)
	if plan := testfarm.Solve(t, f); math.Abs(plan.Objectives[domain.Profit]-want) > 0.01 {
		t.Errorf("the profit is %v with areas %v, want %v\n%+v", plan.Objectives, plan.Areas, want, f)
	}
}

// The problem and its answer are those of Birge and Louveaux (1997), section 1.1.
func TestTheFarmersProblemIsEnteredAsItIsPrinted(t *testing.T) {
	u := newUser(t)
	u.startEmpty()
	u.Type("Farmer\tacres\tUSD\t \n") // no water
	u.Type("Farm\t500\n")
	u.Ctrl(fyne.KeyReturn)
	u.Type("\t\t\t\t\t \n") // no work
	u.Type("Wheat\t\tx\t\t\t\t2.5\t170\t150\nCorn\t\tx\t\t\t\t3\t150\t230\nBeets\t\tx\t\t\t\t20\t36\t260\n")
	next := func(typed string) {
		u.Press(fyne.KeyRight)
		u.Type(typed)
	}
	u.add("Keep food for the household")
	u.Type("\t\tt\t200\t")
	next("\t238\n")
	u.add("Keep food for the household")
	next("\t\t\t240\t")
	next("\t210\n")
	u.add("A contract or a quota")
	next("\t")
	next("")
	next("\t\t\t6000\t10\n")
	u.add("Harvests and prices by year")
	u.Type("\t1\t3\n")
	u.Type("3\t3.6\t24\n\n2\t2.4\t16\n")

	f := u.doc.Farm()
	if summary, _ := u.data.Outstanding(); summary != "" || len(f.Labor) > 0 || f.Products[2].Unit != "t" {
		t.Fatalf("%s: %+v", summary, f)
	}
	if plan := testfarm.Solve(t, f); math.Abs(plan.Objectives[domain.Profit]-108390) > 0.01 {
		t.Errorf("the profit is %v with areas %v\n%+v", plan.Objectives, plan.Areas, f)
	}
}

func TestTheSideListHasOnlyThePagesInUse(t *testing.T) {
	const simple = "Farm, Crops, Land, Labor, Water, Add to this farm"
	u := newUser(t)
	u.wantPages(simple)
	u.add("A goal")
	u.Type("Nitrogen\tkg\n80\n")
	if got := u.doc.Farm().Crops[0].Goals["Nitrogen"]; got != 80 {
		t.Errorf("rice adds %v", got)
	}
	u.undo()
	u.undo()
	u.wantPages("Farm, Crops, Land, Labor, Water, Goals, Add to this farm")
	u.Open("Farm")
	u.wantPages(simple)
	u.doc.Replace(testfarm.EveryKey(t), document.File{})
	u.wantPages("Farm, Crops, Land, Labor, Water, Losses, Ponds, Activities, Products, Cash, Limits, Goals, Past years, Members, Add to this farm")
}

func TestAFaultyAnswerKeepsItsDialogOpen(t *testing.T) {
	u := newUser(t)
	before := u.doc.Farm()
	u.add("A fixed cost")
	u.Type("lots\n")
	if u.answer("is not a number", "Cancel"); u.doc.Farm() != before {
		t.Error("the farm has changed")
	}
}

// Each value of the whole farm is cleared at the cell that its place leads to, and only it changes.
func TestEveryInputOfTheWholeFarmLeadsToItsCell(t *testing.T) {
	u, f := newUser(t), testfarm.EveryKey(t)
	for _, in := range inputs.All() {
		if in.Format < 2 || in.Kind == inputs.Name || in.Section == inputs.Log || in.Section == inputs.Current {
			continue
		}
		for at, v := range in.Values(f) {
			if v == (inputs.Value{}) {
				continue
			}
			u.doc.Replace(f.Clone(), document.File{})
			place := domain.Place{Section: domain.Section(in.Section.Key), Row: at.Row, Field: in.Key, Key: at.Keys[max(len(in.By), 1)-1]}
			u.Reveal(place)
			u.Press(fyne.KeyDelete)
			u.commitTyping()
			want := f.Clone()
			if in.Set(want, at, inputs.Value{}); in.Section == inputs.Activities && in.Key == "cost" {
				want.Activities[0].Profit.Value += v.Value
			}
			if !reflect.DeepEqual(u.doc.Farm(), want) {
				t.Errorf("%+v leads to another cell, on %s", place, u.shown.Title)
			}
		}
	}
}

func TestEachProblemOfTheWholeFarmLeadsToWhereTypingMendsIt(t *testing.T) {
	u, f, bad := newUser(t), testfarm.EveryKey(t), domain.Some(-1)
	f.Products[0].Need, f.Products[0].Sell[1].Price, f.Products[0].ByYear["2023"] = bad, bad, -1
	f.Stores[0].Capacity, f.Cash.Interest, f.Members[1].Cash.Spending, f.Activities[0].Min = domain.Optional{}, bad, bad, bad
	f.Supplies[0].ByYear["2022"], f.Activities[0].ShortCost["Well in Oct"], f.Crops[0].ByYear["2023"].Supplies["Well in Jun"] = -1, -1, -1
	f.Crops[0].ByYear["2021"] = domain.YearData{Supplies: map[string]float64{"Well in Jun": 2500}}
	u.doc.Replace(f, document.File{})
	for left := 10; left >= 0; left-- {
		if problems := u.doc.Farm().Problems(); len(problems) != left {
			t.Fatalf("on %s, want %d problems, got\n%v", u.shown.Title, left, problems)
		} else if left > 0 {
			u.Ctrl(fyne.KeyJ)
			u.Type("\n1\n")
		}
	}
}

func TestTheWholeFarmIsEnteredInTheProgramsLanguage(t *testing.T) {
	u := newForeigner(t)
	for _, a := range addition.All {
		u.add(a.Title)
		u.read(string(a.Title), "Cancel")
	}
	u.doc.Replace(testfarm.Disguised(testfarm.EveryKey(t)), document.File{})
	for _, p := range u.offered() {
		if p.group == enterGroup {
			u.show(p)
			u.wantNoLatin(string(p.Title), textIn(p.Content))
		}
	}
}
