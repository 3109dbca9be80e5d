package decide

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chartview"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

func TestEveryPageSpeaksTheProgramsLanguage(t *testing.T) {
	farms := testfarm.Varied(t)
	impossible := testfarm.Disguised(testfarm.Paper(t, 10, 1))
	impossible.Crops[0].MinArea = domain.Some(0.5)
	farms["no plan"], farms["empty"] = impossible, &domain.Farm{}
	for name, f := range farms {
		t.Run(name, func(t *testing.T) {
			t.Cleanup(words.Use(words.Pseudo))
			open(t, f).readEverything()
		})
	}
}

func TestTheLogAndOwnAreasSpeakTheProgramsLanguage(t *testing.T) {
	t.Cleanup(words.Use(words.Pseudo))
	f := testfarm.Disguised(testfarm.Paper(t, 600, 1))
	f.Current.Areas = map[string]float64{words.Disguise("Tomato"): 2} // more than the land
	u := open(t, f)
	press := func(label words.Message) { u.press(label.String()) }
	press("Keep this plan")
	u.Document().Edit("", func(f *domain.Farm) {
		f.Crops[0].Profit.Value++ // which puts step 1 on older data
		f.Request.Gamma, f.Request.Levels[domain.Labor] = domain.Some(0.25), 700
	})
	u.Settle()
	press("Keep this plan")
	press("Choose")
	u.readView("the caution")
	press("Choose it anyway")
	u.turnTo(ownTitle)
	u.readView("today's planting")
	press("Keep in the log")
	press("Adjusted plan")
	press("Round the best plan")
	press("Keep in the log")
	if steps := len(u.Document().Farm().Log); steps != 4 {
		t.Fatalf("the log has %d steps", steps)
	}
	u.enter(u.gamma(), "2")
	u.readEverything()
	testfarm.WantNoLatin(t, "the foot of the window", strings.Join(append(u.Messages, u.Document().UndoLabel()), "\n"))
}

// readEverything reads each page, and over it the export dialog for each kind of file.
func (u user) readEverything() {
	for _, page := range u.Pages() {
		if page.Applies != nil && !page.Applies(u.Document().Farm()) {
			continue
		}
		u.turnTo(page.Title)
		u.readView(string(page.Title))
		if page.Title != planTitle && page.Title != ownTitle {
			continue
		}
		for i, item := range u.ExportMenu().ChildMenu.Items {
			item.Action()
			u.Settle()
			u.readView(fmt.Sprintf("export %d over %s", i, string(page.Title)), item.Label)
			u.press(words.Say("Cancel"))
		}
	}
}

// readView wants no Latin word in the text, lists, tables and charts in view.
func (u user) readView(what string, texts ...string) {
	texts = append(texts, u.words())
	for _, object := range inView[fyne.CanvasObject](u) {
		switch o := object.(type) {
		case *canvas.Text:
			texts = append(texts, o.Text)
		case *kit.Select:
			// A language goes by its own name.
			texts = append(texts, slices.DeleteFunc(slices.Clone(o.Options), func(option string) bool {
				return slices.ContainsFunc(words.Languages(), func(l words.Language) bool { return l.Name() == option })
			})...)
		case *table:
			texts = append(texts, tabulated(o.columns))
		case *chartview.View:
			var drawn recorder.Canvas
			chart.Draw(draw.NewCanvas(&drawn, 600, 400), o.Chart(), chart.Light)
			for _, action := range drawn.Actions {
				if text, ok := action.(*recorder.FillString); ok {
					texts = append(texts, text.String)
				}
			}
		}
	}
	testfarm.WantNoLatin(u, what, strings.Join(texts, "\n"))
}

func TestWaterIsKnownByItsNameInEveryLanguage(t *testing.T) {
	for _, l := range words.Languages() {
		if name := l.Say("Water"); !looksLikeWater(domain.Supply{Name: name}) {
			t.Errorf("%q is not taken for water", name)
		}
	}
	if looksLikeWater(domain.Supply{Name: "Dairy feed"}) {
		t.Error("feed is taken for water")
	}
}
