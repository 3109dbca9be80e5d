package decide

import (
	"flag"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chartview"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

var dialogue = [][2]string{{"600", "1"}, {"700", "1"}, {"700", "0.5"}, {"700", "0.25"}}

func openPaper(tb testing.TB) user { return open(tb, testfarm.Example(tb, "philippines")) }

func TestThePapersDialogue(t *testing.T) {
	u := openPaper(t)
	u.sees("Profit 33,310 PHP", "Labor 600 h", "runs short 1 year in 118", "-2,551 PHP")
	u.keepSteps(dialogue...)
	u.sees("Profit hoped for 36,307 PHP", "Profit if the hope fails -69,5", "98% of years")

	u.menu("One table")
	u.pick("Log of kept plans")
	u.press("Save")
	rows := u.savedCSV("log.csv")
	// Yano (2016), table 4. He minimizes the loss, so his sensitivity is positive.
	for heading, published := range map[string][]string{
		"Labor level": {"600.000", "700.000", "700.000", "700.000"},
		"(γ)":         {"1.00", "1.00", "0.50", "0.25"},
		"Profit (":    {"33.31", "34.394", "35.67", "36.31"},
		"Labor (":     {"600.000", "700.000", "700.000", "700.000"},
		"Sensitivity": {"-2.551", "-2.551", "-2.551", "-2.551"},
		"Rice":        {"0.36286", "0.61038", "0.60545", "0.60299"},
		"Tomato":      {"0.5372", "0.5372", "0.41272", "0.35048"},
		"Garlic":      {"0.4628", "0.4628", "0.58728", "0.64952"},
		"Tobacco":     {"0.00000", "0.00000", "0.00000", "0.00000"},
	} {
		column := slices.IndexFunc(rows[0], func(h string) bool { return strings.Contains(h, heading) })
		if column < 0 || len(rows) <= len(published) {
			t.Fatalf("no column %q in %q", heading, rows)
		}
		for i, want := range published {
			u.agrees(rows[0][column], rows[i+1][column], want)
		}
	}
}

func TestResultsFadeUntilTheyMatchTheInputs(t *testing.T) {
	u := openPaper(t)
	faded := func() []bool {
		return []bool{u.plan.head.veil.Visible(), u.plan.areas.veil.Visible(), u.plan.curve.veil.Visible(), u.plan.controls.keep.Disabled()}
	}
	for name, change := range map[string]func(){
		"a level": func() { u.startTyping(u.labor(), "650") },
		"the data": func() {
			u.Document().Edit("price", func(f *domain.Farm) { f.Crops[0].Profit.Value++ })
		},
	} {
		change()
		if slices.Contains(faded(), false) {
			t.Errorf("after a change of %s, results look current: %v", name, faded())
		}
		u.sees("Finding the best plan")
		if u.Settle(); slices.Contains(faded(), true) {
			t.Errorf("after solving, results still look stale: %v", faded())
		}
	}
}

func TestOnlyTheLastSliderMoveCounts(t *testing.T) {
	u := openPaper(t)
	slider := u.labor().slider
	if slider.Min != 0 || slider.Max < 857 || slider.Max > 858 { // 600 h, and 404 h a hectare for the rest of the rice
		t.Fatalf("the slider runs from %v to %v", slider.Min, slider.Max)
	}
	for level := 610.0; level <= 700; level += 10 {
		slider.SetValue(level)
	}
	u.Settle()
	u.sees("Profit 34,394 PHP")
	if text, log := u.labor().field.Text, u.Document().Farm().Log; text != "700" || len(log) > 0 {
		t.Errorf("the field says %q, and the log has %d steps", text, len(log))
	}
	u.Document().Undo()
	u.Settle()
	u.sees("Profit 33,310 PHP")
}

func TestTheKeyboardMovesASlider(t *testing.T) {
	u := openPaper(t)
	u.Window().Canvas().Focus(u.labor().slider)
	u.key(fyne.KeyPageUp)
	u.sees("Labor 700 h")
	u.key(fyne.KeyHome)
	u.sees("Profit 0 PHP")
}

func TestBadTypingIsMarkedAndCannotBeKept(t *testing.T) {
	u := openPaper(t)
	for text, reason := range map[string]string{"1.5": "above 0 and up to 1", "0": "above 0 and up to 1", "wet": "Type a number", "": "Type a number"} {
		u.enter(u.gamma(), text)
		u.sees(reason)
		if !u.plan.controls.keep.Disabled() || !u.plan.head.veil.Visible() {
			t.Errorf("with γ typed as %q the plan looks current", text)
		}
	}
	u.enter(u.gamma(), "")
	test.Type(u.gamma().field, "0,5")
	u.Settle()
	u.sees("34,586 PHP")
	test.Tap(u.labor().clear)
	if levels := u.Document().Farm().Request.Levels; len(levels) > 0 {
		t.Errorf("levels %v remain", levels)
	}
}

func TestAnyObjectiveCanBeTheAim(t *testing.T) {
	u := openPaper(t)
	u.pick("Lowest labor")
	u.enter(u.plan.controls.levels[domain.Profit], "34394.2")
	u.sees("Labor 700 h")

	u = open(t, testfarm.Example(t, "vegetables"))
	u.enter(u.plan.controls.levels[domain.BadYearProfit], "55000")
	u.sees("Profit 71,153 USD")
	u.pick("Highest bad-year profit")
	u.sees("Bad-year profit 60,494 USD")
}

func TestWithNoPlanTheNearestLevelIsOffered(t *testing.T) {
	f := testfarm.Paper(t, 100, 1)
	f.Crops[0].MinArea = domain.Some(0.5) // half a hectare of rice takes 202 h
	u := open(t, f)
	u.sees("No plan fits", "Rice")
	for _, button := range inView[*kit.Button](u) {
		if button.Text == "Show" {
			test.Tap(button)
		}
	}
	if !slices.Contains(u.Revealed, domain.Place{Section: domain.InCrops, Field: "min_area"}) || u.Window().Canvas().Focused() != u.labor().field {
		t.Errorf("the links led to %v", u.Revealed)
	}
	u.press("Plan with labor at most 202 h")
	u.sees("Profit 2,190 PHP")
}

func TestAHalfEnteredFarmLeadsToWhatIsMissing(t *testing.T) {
	f := testfarm.Example(t, "philippines")
	f.Crops[3].Profit = domain.Optional{}
	u := open(t, f)
	u.sees("not ready to plan", "Garlic")
	u.press("Show")
	if want := (domain.Place{Section: domain.InCrops, Row: 3, Field: "profit"}); !slices.Equal(u.Revealed, []domain.Place{want}) {
		t.Errorf("led to %v", u.Revealed)
	}
}

func TestWorkCanBeStoppedAndTakenUpAgain(t *testing.T) {
	u := openPaper(t)
	u.startTyping(u.labor(), "700")
	u.press("Stop")
	u.sees("Stopped", "33,310 PHP")
	if !u.plan.head.veil.Visible() {
		t.Error("the old plan looks current")
	}
	u.press("Go on")
	u.sees("34,394 PHP")
}

// Each page is shown on each farm, having last shown the one before.
func TestEveryPageFitsTheScreenOnEveryFarm(t *testing.T) {
	u := openPaper(t)
	u.keepSteps(dialogue[0], dialogue[3])
	unbounded := &domain.Farm{Crops: []domain.Crop{{Name: "Rice", Profit: domain.Some(1)}}}
	crowded := testfarm.Crowded(t)
	crowded.Log = u.Document().Farm().Log
	for _, f := range []*domain.Farm{u.Document().Farm(), crowded, {}, testfarm.Cooperative(t, 5), unbounded, testfarm.Example(t, "vegetables")} {
		u.Document().Replace(f, document.File{})
		for _, page := range u.Pages() {
			if page.Applies != nil && !page.Applies(f) {
				continue
			}
			u.turnTo(page.Title)
			if need := u.Shown().Content.MinSize(); need.Width > 1190 || need.Height > 660 {
				t.Errorf("%s needs %v for %q", page.Title, need, f.Name)
			}
			drawCharts(u)
		}
	}
}

func TestTheHeadlinesValuesStayApartInTheLeastRoom(t *testing.T) {
	u := open(t, testfarm.Example(t, "monthly"))
	h := u.plan.figures
	h.Resize(h.MinSize())
	values := test.WidgetRenderer(h).(*headlineRenderer).values[:vitalFigures]
	for i, value := range values {
		if need, room := value.MinSize().Width, value.Size().Width; need > room {
			t.Errorf("value %d, %s, needs %v and has %v", i, value.Text, need, room)
		}
	}
}

// drawCharts draws the charts in view, as the window would for the next frame.
func drawCharts(u user) {
	for _, view := range inView[*chartview.View](u) {
		view.Image(int(view.Size().Width), int(view.Size().Height))
	}
}

var benchFarm = flag.String("farm", "", "a farm file for BenchmarkSliderMove, in place of its own")

// BenchmarkSliderMove times a move from the slider to the plan's redrawn charts: editing
// the document, solving, laying out and drawing. Between moves it waits until the curve and the
// what-ifs have begun, so that a move must stop them. Each move is to a new value, so that no text is found in a cache.
func BenchmarkSliderMove(b *testing.B) {
	farms := map[string]*domain.Farm{
		"paper": testfarm.Example(b, "philippines"), "weather": synthetic.Growing(1, 30, 6, 0),
		"500-members": synthetic.Farm(1, synthetic.Shape{Crops: 24, Periods: 36, Supplies: 6, Members: 500, Families: synthetic.Families[:5]}),
	}
	if *benchFarm != "" {
		f, err := farmfile.Read(*benchFarm)
		if err != nil {
			b.Fatal(err)
		}
		farms = map[string]*domain.Farm{"file": f}
	}
	for name, f := range farms {
		for moved, dialOf := range map[string]func(user) *dial{"labor": user.labor, "gamma": user.gamma} {
			b.Run(name+"/"+moved, func(b *testing.B) {
				u := open(b, f)
				u.session.grace = oneFrame
				defer u.session.pause(true)
				slider := dialOf(u).slider
				for i := 1.0; b.Loop(); i++ {
					_, share := math.Modf(i * math.Phi)
					slider.OnChanged(words.Round(slider.Min+share*(slider.Max-slider.Min), 4))
					u.Until(func() bool { return u.session.solving.latest.current })
					drawCharts(u)
					b.StopTimer()
					next := time.Now().Add(u.session.patience() + 2*oneFrame)
					u.Until(func() bool { return time.Now().After(next) })
					b.StartTimer()
				}
			})
		}
	}
}
