package chart

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
)

// Years shows what a plan would have earned in each past year.
type Years struct {
	Farm *domain.Farm
	Plan *domain.Plan
	// Backtest, if there is one, stands beside each year.
	Backtest *backtest.Result
}

// Title implements [Chart].
func (Years) Title(l words.Language) string { return l.Say("This plan in each past year") }

func (c Years) build(f *figure) {
	profits, years, money := c.Plan.YearProfits, c.Farm.HistoryYears(), c.Farm.Units.Money
	if len(profits) == 0 {
		f.notice = f.Say("Enter the crops' past profits to see this.")
		return
	}
	all, honest := spanOf(profits...).with(0), make([]domain.Optional, len(profits))
	for y := 0; c.Backtest != nil && y < len(profits); y++ {
		honest[y] = c.Backtest.Years[y].Profit
		all = all.with(honest[y].Value)
	}
	f.xNames(years)
	f.yValues(f.Say("Profit"), words.UnitOf(money), all.padded(0.13))
	good, bad, mean := fill{color: f.tint(f.Accent, 0.55)}, fill{color: f.Danger}, f.dashed(f.Ink, 1.3)
	f.key(f.Say("Bad years"), bad)
	f.key(f.Say("Average"), stroke(mean))
	unseen := fill{color: f.tint(f.Ink, 0.22)}
	if c.Backtest != nil {
		f.key(f.Say("Planned without it"), unseen)
	}
	// The years that enter bad-year profit, in whole or in part.
	count := int(math.Ceil(c.Farm.BadYearShare.Or(0.2)*float64(len(profits)) - 1e-9))
	worst := slices.Sorted(slices.Values(profits))[min(max(count, 1), len(profits))-1]
	f.add(func(a area) {
		a.across(mean, c.Plan.Objectives[domain.Profit])
		style := aligned(a.text(), text.XCenter, text.YCenter)
		figures := make([]string, len(profits))
		for i, profit := range profits {
			figures[i] = f.Number(profit * words.UnitOf(money).Scale)
		}
		crowded := slices.ContainsFunc(figures, func(s string) bool { return style.Width(s)+a.em(0.5) > a.x(1)-a.x(0) })
		for i, profit := range profits {
			left, right := float64(i)-a.barHalf(), float64(i)+a.barHalf()
			if honest[i].Set {
				beside := a.box(right-0.7*a.barHalf(), 0, right, honest[i].Value)
				unseen.paint(a.c, beside)
				a.explain(beside, func() string {
					return f.Say("{year}, planned without it", words.With{"year": years[i]}) + "\n" + f.Amount(honest[i].Value, money)
				})
				right -= 0.7 * a.barHalf()
			}
			bar, m := a.box(left, 0, right, profit), good
			if profit <= worst {
				m = bad
			}
			m.paint(a.c, bar)
			a.explain(bar, func() string { return years[i] + "\n" + f.Amount(profit, money) })
			if !crowded {
				a.tag(style, vg.Point{X: a.x((left + right) / 2), Y: bar.Max.Y + a.em(0.75)}, figures[i])
			}
		}
	})
}

// Outlook shows, for the best plan at each γ, the objective that it hopes for
// and what the same areas give if the hope fails.
type Outlook struct {
	Farm  *domain.Farm
	Plans []*domain.Plan // for one request, in rising order of γ
	Plan  *domain.Plan   // marked as this plan
}

// Title implements [Chart].
func (Outlook) Title(l words.Language) string { return l.Say("What hoping gains, and what it risks") }

func (c Outlook) build(f *figure) {
	if len(c.Plans) == 0 {
		f.notice = f.Say("Working it out…")
		return
	}
	target := objective.Of(c.Farm, c.Plan.Request.Optimize)
	name := target.Name
	plans := append(slices.Clone(c.Plans), c.Plan)
	slices.SortStableFunc(plans, func(a, b *domain.Plan) int { return cmp.Compare(a.Request.Gamma.Value, b.Request.Gamma.Value) })
	var hoped, failed plotter.XYs
	all := spanOf(c.Plan.Objectives[name])
	for _, p := range plans {
		hoped = append(hoped, plotter.XY{X: p.Request.Gamma.Value, Y: p.Objectives[name]})
		failed = append(failed, plotter.XY{X: p.Request.Gamma.Value, Y: p.AtGamma1[name]})
		all = all.with(p.Objectives[name]).with(p.AtGamma1[name])
	}
	f.xValues(f.Say("Outlook (γ), from hopeful to cautious"), words.Unit{Scale: 1}, span{0, 1.02})
	f.yValues(inputs.ObjectiveLabel(f.Language, name), words.UnitOf(target.Unit), all.padded(0.08))
	good, bad, marker := f.solid(f.Accent, 2.2), f.dashed(f.Danger, 2.2), dot{f.Ink, f.Paper, f.em(0.5)}
	f.key(f.Say("If the hope comes true"), stroke(good))
	f.key(f.Say("If it fails"), stroke(bad))
	f.key(f.Say("This plan"), marker)
	f.plot.Add(curve{&plotter.Line{XYs: failed, LineStyle: bad}}, curve{&plotter.Line{XYs: hoped, LineStyle: good}})
	f.add(func(a area) {
		if all.low < 0 && all.high > 0 {
			a.across(a.solid(a.muted(), 1), 0)
		}
		marker.at(a.c, a.at(c.Plan.Request.Gamma.Value, c.Plan.Objectives[name]))
		marker.at(a.c, a.at(c.Plan.Request.Gamma.Value, c.Plan.AtGamma1[name]))
		a.probes = append(a.probes, func(at vg.Point) (Reading, bool) {
			away := func(p *domain.Plan) float64 { return math.Abs(float64(a.x(p.Request.Gamma.Value) - at.X)) }
			p := slices.MinFunc(c.Plans, func(p, q *domain.Plan) int { return cmp.Compare(away(p), away(q)) })
			said := strings.Join([]string{
				f.Say("γ = {gamma}", words.With{"gamma": f.Number(p.Request.Gamma.Value)}),
				f.Say("If the hope comes true: {amount}", words.With{"amount": f.Amount(p.Objectives[name], target.Unit)}),
				f.Say("If it fails: {amount}", words.With{"amount": f.Amount(p.AtGamma1[name], target.Unit)}),
			}, "\n")
			return Reading{a.at(p.Request.Gamma.Value, p.Objectives[name]), said, &p.Request}, inside(a.c.Rectangle, at)
		})
	})
}
