package ui

import (
	"math"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
)

func TestChangingAUnitOffersToConvertTheFigures(t *testing.T) {
	const acres = 1e4 / 4046.8564224
	u := newUser(t)
	u.doc.Sketch().Edit("adjust", func(f *domain.Farm) { f.Current.Areas = map[string]float64{"Rice": 0.5} })
	retype := func(unit string) {
		u.Reveal(domain.Place{Field: "name"})
		u.Type("\t\t") // past the name and the notes
		u.Ctrl(fyne.KeyA)
		u.Type(unit + "\n")
		u.runner.Settle()
	}
	retype("acre")
	u.answer("1 ha is 2.47105 acre", "Convert")
	f := u.doc.Farm()
	if rice := u.doc.Sketch().Farm().Current.Areas["Rice"]; f.Units.Area != "acre" || math.Abs(f.Land[0].Area.Value-acres) > 1e-12 ||
		math.Abs(f.Crops[0].Profit.Value-4.38/acres) > 1e-12 || math.Abs(rice-acres/2) > 1e-12 {
		t.Errorf("in %s: land %v, rice's profit %v, adjusted %v", f.Units.Area, f.Land[0].Area, f.Crops[0].Profit, rice)
	}
	u.doc.Undo()
	if u.doc.Undo(); u.inDialog() || u.doc.Farm().Units.Area != "ha" {
		t.Errorf("undoing asks again, or leaves %q", u.doc.Farm().Units.Area)
	}
	retype("rai")
	u.answer("from ha to rai", "Keep the figures")
	if f := u.doc.Farm(); f.Units.Area != "rai" || f.Land[0].Area != domain.Some(1) {
		t.Errorf("got %v %s", f.Land[0].Area, f.Units.Area)
	}
}
