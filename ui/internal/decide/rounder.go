package decide

import (
	"cmp"
	"context"
	"maps"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// rounder rounds the best plan to whole plots.
type rounder struct {
	session     *session
	root        *fyne.Container
	button      *kit.Button
	plot        *kit.Entry
	unit, fault *kit.Text
	rounded     func(domain.Planting)

	// The last rounding: of which plan, to which areas, and what it cost.
	from  *domain.Plan
	areas map[string]float64
	cost  string
}

func newRounder(s *session, rounded func(domain.Planting)) *rounder {
	r := &rounder{session: s, rounded: rounded, plot: kit.NewEntry(""), unit: kit.Label("").Quiet(), fault: kit.Hint("")}
	r.button = kit.NewButton(words.Say("Round the best plan to plots of##a field for the size follows"), nil, r.round)
	r.plot.OnKey = func(key *fyne.KeyEvent) bool {
		if kit.IsEnter(key) {
			r.round()
		}
		return kit.IsEnter(key)
	}
	r.fault.Hide()
	r.root = kit.Column(kit.Tight, kit.Across([]float32{0, 1, 0}, r.button, r.plot, kit.Middle(r.unit)), r.fault)
	return r
}

// refresh returns what rounding cost, if the planting is still its result.
func (r *rounder) refresh(best outcome[*domain.Plan], planting domain.Planting) string {
	f := r.session.inputs
	r.unit.SetText(f.Units.Area)
	r.plot.SetPlaceHolder(words.Plain(usualPlot(f)))
	kit.EnableIf(best.ready(), r.button)
	if best.ready() && best.value == r.from && maps.Equal(planting.Areas, r.areas) {
		return r.cost
	}
	return ""
}

// usualPlot suggests a plot size: about a twentieth of a farm.
func usualPlot(f *domain.Farm) float64 {
	size := f.Holding(domain.Member{})
	if len(f.Members) > 0 {
		size = f.Holding(f.Members[0])
	}
	if size <= 0 {
		size = 1
	}
	return words.Step(size / 20)
}

func (r *rounder) round() {
	s, best := r.session, r.session.solving.latest
	if !best.ready() {
		return
	}
	plot, err := numeral.Entered(cmp.Or(strings.TrimSpace(r.plot.Text), r.plot.PlaceHolder))
	kit.ShowIf(err != nil || plot <= 0, r.fault)
	if r.fault.Visible() {
		r.fault.Advise(words.Say("Type the size of one plot as a number above 0, such as {example}.", words.With{"example": r.plot.PlaceHolder}), true)
		s.refresh()
		return
	}
	var plan *domain.Plan
	s.await(words.Say("Rounding to plots"), "The plan was not rounded", func(ctx context.Context, _ func(string)) (err error) {
		plan, err = domain.Round(ctx, best.farm, best.value, plot)
		return err
	}, func() {
		planting := plan.Planting(best.farm)
		r.from, r.areas, r.cost = best.value, planting.Areas, explain.Rounding(words.Own, best.farm, best.value, plan, plot)
		r.rounded(planting)
	})
}
