package decide

import (
	"cmp"
	"context"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/plots"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// rounder rounds the best plan to a few plantings in whole plots.
type rounder struct {
	session     *session
	root        *fyne.Container
	button      *kit.Button
	plot        *kit.Entry
	unit, fault *kit.Text
	rounded     func(own domain.Planting, cost phrase)
}

func newRounder(s *session, rounded func(domain.Planting, phrase)) *rounder {
	r := &rounder{session: s, rounded: rounded, plot: kit.NewEntry(""), unit: kit.Label("").Quiet(), fault: kit.Hint("")}
	r.button = kit.NewButton(words.Say("Round the best plan to a few plantings"), nil, r.round)
	r.plot.OnKey = func(key *fyne.KeyEvent) bool {
		if kit.IsEnter(key) {
			r.round()
		}
		return kit.IsEnter(key)
	}
	r.fault.Hide()
	r.root = kit.Column(kit.Tight, kit.Across([]float32{0, 1, 0}, kit.Middle(kit.Label(words.Say("Smallest plot worth planting"))), r.plot, kit.Middle(r.unit)), r.fault, r.button)
	return r
}

func (r *rounder) refresh(best outcome[*domain.Plan]) {
	f := r.session.inputs
	r.unit.SetText(f.Units.Area)
	r.plot.SetPlaceHolder(words.Plain(usualPlot(f)))
	kit.EnableIf(best.ready(), r.button)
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
		plan, err = plots.Few(ctx, best.farm, best.value, plot)
		return err
	}, func() {
		if !sameRequest(plan.Request, best.value.Request) {
			s.adopt(plan.Request)
		}
		r.rounded(plan.Planting(best.farm), func(l words.Language) string { return explain.Rounding(l, best.farm, best.value, plan, plot) })
	})
}
