package decide

import (
	"math"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/grid"
)

func TestClickingTheCurveAdoptsItsPlan(t *testing.T) {
	u := openPaper(t)
	u.turnTo("Trade-offs")
	drawCharts(u)
	view := u.tradeoffs.curve.view
	for y := float32(0); y < view.Size().Height && u.session.request().Levels[domain.Labor] == 600; y += 10 {
		test.TapAt(view, fyne.NewPos(view.Size().Width/4, y))
	}
	u.Settle()
	level := u.session.request().Levels[domain.Labor]
	if plan := u.session.solving.latest.value; level < 100 || level > 250 || math.Abs(plan.Objectives[domain.Labor]-level) > 1e-6 {
		t.Errorf("a click a quarter along gave the level %v and the plan %v", level, plan.Objectives)
	}
}

func TestAxesAndOverlays(t *testing.T) {
	u := openPaper(t)
	u.turnTo("Trade-offs")
	shown := func() chart.Pareto { return u.tradeoffs.curve.view.Chart().(chart.Pareto) }
	test.Tap(u.tradeoffs.overlays[2])
	u.Settle()
	if curves := shown().Curves; len(curves) != 2 || curves[1][0].Request.Gamma.Value != 0.5 {
		t.Fatalf("%d curves with γ = 0.5 laid over", len(curves))
	}
	u.pick("Labor") // the first list is the vertical axis
	if c := shown(); c.X != domain.Profit || c.Y != domain.Labor || c.Curves[0][0].Request.Optimize != domain.Labor {
		t.Errorf("the curve is of %s against %s", c.Y, c.X)
	}
}

func TestTheCurveFillsInAsPointsArrive(t *testing.T) {
	u := openPaper(t)
	var sizes []int
	page := u.session.page
	u.session.page = func() {
		page()
		if curves := u.plan.curve.view.Chart().(chart.Pareto).Curves; u.session.tracing.running() && !u.plan.curve.veil.Visible() {
			sizes = append(sizes, len(curves[0]))
		}
	}
	u.enter(u.gamma(), "0.5")
	if len(sizes) < 2 || sizes[0] >= sizes[len(sizes)-1] {
		t.Errorf("the curve was shown with %v points", sizes)
	}
}

func TestRiskReasonsAndCalendarSpeak(t *testing.T) {
	u := openPaper(t)
	u.turnTo("Risk")
	u.sees("about 1 year in 118", "expected shortage is 14.2 gal")
	u.turnTo("Reasons")
	u.sees("Allowing 100 h more would earn about 1,080 PHP more", "Tobacco", "instead of 25,820 PHP")
	u.turnTo("Calendar")
	u.sees("600 h in all", "Nobody is hired")
}

func TestComparingSteps(t *testing.T) {
	u := openPaper(t)
	u.keepSteps(dialogue...)
	u.turnTo("Compare")
	test.Tap(u.compare.checks[2])
	test.Tap(u.compare.checks[3])
	u.sees("Step 2 gives 1,084 PHP more profit and 100 h more labor than Step 1.")
	if text := tabulated(u.compare.table.columns); !strings.Contains(text, "Rice (ha)\t0.363\t0.610\n") {
		t.Errorf("the table reads\n%s", text)
	}
}

func (u user) typeArea(g *grid.Grid, crop, area string) {
	u.typeOwn(g, "areas", crop, area)
}

func (u user) typeOwn(g *grid.Grid, field, name, amount string) {
	g.Reveal(domain.Place{Section: domain.InCurrent, Field: field, Key: name})
	for _, r := range amount {
		u.Window().Canvas().Focused().TypedRune(r)
	}
	u.key(fyne.KeyReturn)
}

func TestTodaysPlantingIsJudged(t *testing.T) {
	u := openPaper(t)
	u.turnTo(ownTitle)
	u.typeArea(u.own.today.grid, "Tomato", "1") // tomato: 27,040 PHP for 446 h
	u.sees("Profit 27,040 PHP", "Labor 446 h", "gives 6,270 PHP more profit and 154 h more labor", "keeps to every limit")
	u.typeArea(u.own.today.grid, "Corn", "0.2")
	u.sees("It breaks 1 limit", "Dry season")
	u.turnTo(planTitle)
	u.sees("Against today's planting")
}

func TestARoundedPlanCanBeKeptAndRestored(t *testing.T) {
	u := openPaper(t)
	u.turnTo(ownTitle)
	u.press("Adjusted plan")
	u.sees("Profit 33,310 PHP")
	u.press("Round the best plan")
	u.sees("Rounding to plots of 0.05 ha gives", "less profit", "keeps to every limit")
	u.menu("Plan to print")
	u.sees("This is the adjusted plan")
	u.press("Cancel")
	u.press("Keep in the log")
	f := u.Document().Farm()
	for crop, area := range f.Log[0].Areas {
		if plots := area / 0.05; math.Abs(plots-math.Round(plots)) > 1e-9 {
			t.Errorf("%s has %v ha", crop, area)
		}
	}
	if f.Log[0].Status != domain.Feasible || len(f.Current.Areas) > 0 {
		t.Errorf("the step is %s, and today's planting %v", f.Log[0].Status, f.Current)
	}
	u.typeArea(u.own.adjusted.grid, "Rice", "1")
	u.sees("It breaks 1 limit")
	u.turnTo(planTitle)
	u.press("Restore")
	u.sees("Adjusted plan", "keeps to every limit")
}

func TestTheGuarantee(t *testing.T) {
	u := open(t, testfarm.Cooperative(t, 12))
	u.turnTo("By member")
	guarantee := u.members.guarantee.dial
	u.enter(guarantee, "12000")
	u.sees("The guarantee costs the cooperative", "runs from 12,000 PHP")
	if got := u.Document().Farm().Guarantee; got != domain.Some(12) {
		t.Errorf("the guarantee is %v", got)
	}
	u.Window().Canvas().Focus(guarantee.slider)
	u.key(fyne.KeyEnd)
	u.sees("The guarantee costs the cooperative")
	if f, plan := u.members.shown.farm, u.members.shown.value; plan.Objectives[domain.Profit] < f.Guarantee.Value*account.OwnLand(f)[0] {
		t.Errorf("%v a hectare is promised, but the whole earns %v", f.Guarantee, plan.Objectives)
	}
	u.enter(guarantee, "90000")
	u.sees("No plan fits", "Each member is guaranteed")
	u.enter(guarantee, "")
	if got := u.Document().Farm().Guarantee; got.Set {
		t.Errorf("the guarantee %v remains", got)
	}

	test.Type(u.members.search, "ber 11")
	if rows, title := u.members.table.rows(), u.members.calendar.view.Chart().Title(words.Own); rows != 1 || !strings.HasSuffix(title, "Member 11") {
		t.Errorf("the search shows %d rows and %q", rows, title)
	}
}

func TestTheAdjustedPlanIsUndoneWithTheFarmAndFollowsItsCrops(t *testing.T) {
	u := openPaper(t)
	doc, areas := u.Document(), func() map[string]float64 { return u.own.adjusted.planting().Areas }
	u.turnTo(ownTitle)
	u.press("Adjusted plan")
	best := areas()["Rice"]
	u.typeArea(u.own.adjusted.grid, "Rice", "1")
	if len(doc.Farm().Current.Areas) > 0 || !doc.Unsaved() {
		t.Error("trying out areas changed today's planting, or left nothing to save")
	}
	if err := doc.Try("rename", func(f *domain.Farm) error { return edit.Rename(f, domain.InCrops, map[int]string{0: "Palay"}) }); err != nil {
		t.Fatal(err)
	}
	if areas()["Palay"] != 1 {
		t.Errorf("after renaming, the areas are %v", areas())
	}
	doc.Undo()
	doc.Undo()
	u.Settle()
	if u.sees("Profit 33,310 PHP"); areas()["Rice"] != best {
		t.Errorf("after undoing, the areas are %v", areas())
	}
}

func TestThePlanPageSaysWhenWaterIsIgnored(t *testing.T) {
	f := testfarm.Example(t, "philippines")
	f.Supplies[0].Overuse = nil
	open(t, f).sees("costs nothing, so plans ignore it")
}
