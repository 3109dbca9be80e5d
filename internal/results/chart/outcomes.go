package chart

import (
	"slices"

	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Outcomes shows the profit of several steps, beside what is left of it if
// their hope fails.
type Outcomes struct {
	Farm  *domain.Farm
	Names []string
	Steps []domain.Step
}

// Title implements [Chart].
func (Outcomes) Title(l words.Language) string { return l.Say("What each plan earns") }

func (c Outcomes) build(f *figure) {
	if len(c.Steps) == 0 {
		f.notice = f.Say(noPlans)
		return
	}
	all := span{}
	for _, step := range c.Steps {
		all = all.with(step.Objectives[domain.Profit]).with(step.AtGamma1[domain.Profit])
	}
	money := c.Farm.Units.Money
	f.xNames(c.Names)
	f.yValues(f.Say("Profit"), words.UnitOf(money), all.padded(0.06))
	hoped, failed := fill{color: f.tint(f.Accent, 0.7)}, fill{color: f.Danger}
	hopeful := func(s domain.Step) bool { return s.Request.Gamma.Or(1) < 1 }
	if slices.ContainsFunc(c.Steps, hopeful) {
		f.key(f.Say("As planned"), hoped)
		f.key(f.Say("If the hope fails"), failed)
	}
	f.add(func(a area) {
		paint := func(m fill, left, right float64, heading string, profit float64) {
			box := a.box(left, 0, right, profit)
			m.paint(a.c, box)
			column := vg.Rectangle{Min: vg.Point{X: box.Min.X, Y: a.c.Min.Y}, Max: vg.Point{X: box.Max.X, Y: a.c.Max.Y}}
			a.explain(column, func() string { return heading + "\n" + f.Amount(profit, money) })
		}
		for i, step := range c.Steps {
			left, right := float64(i)-a.barHalf(), float64(i)+a.barHalf()
			if hopeful(step) {
				paint(failed, float64(i), right, f.Say("{step}, if the hope fails", words.With{"step": c.Names[i]}), step.AtGamma1[domain.Profit])
				right = float64(i)
			}
			paint(hoped, left, right, c.Names[i], step.Objectives[domain.Profit])
		}
		a.across(a.solid(a.muted(), 1), 0)
	})
}
