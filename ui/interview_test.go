package ui

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// interviewed starts a farm of rice, with a well and synthetic weather.
func interviewed(t *testing.T) *user {
	u, w := newUser(t), synthetic.Monsoon(1, 5)
	from, _ := time.Parse(time.DateOnly, w.From)
	table := []string{"Date\tRain (mm)\tETo (mm)"}
	for d := range w.Rain {
		table = append(table, fmt.Sprintf("%s\t%v\t%v", from.AddDate(0, 0, d).Format(time.DateOnly), w.Rain[d], w.ETo[d]))
	}
	fyne.CurrentApp().Clipboard().SetContent(strings.Join(table, "\n"))
	u.Ctrl(fyne.KeyN)
	u.Type("Santos\t\tPHP\n")
	u.answer("give a record first", "Paste a table")
	u.runner.Settle()
	u.answer("1 of 6", "Next")
	u.Type("1.5\n")
	u.Type("\t\t5\n")
	u.answer("4 of 6", "Back")
	u.answer("3 of 6", "Next")
	u.Type("2\t\t40000\n")
	u.Type("Rice\n4500\t20\t40000\t80\t\t\t\t\t\t\t")
	u.Type(" ") // June
	u.answer("5 of 6", "Next")
	u.Type("\t1200")
	u.answer("6 of 6", "Make the plan")
	return u
}

func TestTheInterviewEndsOnAPlan(t *testing.T) {
	u := interviewed(t)
	f := u.doc.Farm()
	if summary, _ := u.data.Outstanding(); summary != "" || u.shown.Title != view.PlanPage {
		t.Fatalf("on %s: %s, %v", u.shown.Title, summary, f.Problems())
	}
	if f.Name != "Santos" || f.Products[0].Need.Value != 1200 || f.Labor[0].Available.Value != 50 || len(f.Supplies) != 12 || !sources.InStep(f) {
		t.Errorf("the farm is %+v", f)
	}
	if plan := testfarm.Solve(t, f); plan.Areas[0] < 1200.0/4500 || plan.Areas[0] > 1+1e-6 {
		t.Errorf("%v ha of rice does not feed the household, or costs more than its cash", plan.Areas)
	}
}

func TestTheUnitsThatNewFarmsAreGivenAreKnownInEveryLanguage(t *testing.T) {
	for _, l := range words.Languages() {
		for name, want := range map[string]float64{l.Say("person-days"): units.HoursPerDay, l.Say("h##hours"): 1} {
			if hours, _ := units.ParseLabor(name).To(units.ParseLabor("h")); hours != want {
				t.Errorf("in %s, one of %q is %v hours", l.Tag(), name, hours)
			}
		}
		if kg, _ := units.Parse(l.Say("kg")).To(units.Parse("kg")); kg != 1 {
			t.Errorf("in %s, one of %q is %v kg", l.Tag(), l.Say("kg"), kg)
		}
	}
}

func TestChangingMadeWaterByHandOffersToDetachIt(t *testing.T) {
	u := interviewed(t)
	change := func() {
		u.Reveal(domain.Place{Section: domain.InSupplies, Field: "dates"})
		u.Type("15 " + u.doc.Farm().Labor[0].Name + "\n")
		u.runner.Settle()
	}
	change()
	u.answer("worked out from the water sources", "Go to the sources")
	if f := u.doc.Farm(); u.shown.Title != "Sources" || len(f.Sources) != 1 || len(f.Supplies) != 12 || f.Supplies[0].Dates != f.Labor[0].Dates {
		t.Fatalf("on %s, the supplies are %+v", u.shown.Title, f.Supplies)
	}
	change()
	u.answer("worked out from the water sources", "Detach, and keep my change")
	if f := u.doc.Farm(); len(f.Sources) != 0 || len(f.Supplies) != 12 || !strings.HasSuffix(f.Supplies[0].Dates[0], "-15") {
		t.Errorf("the supplies are %+v", f.Supplies)
	}
}
