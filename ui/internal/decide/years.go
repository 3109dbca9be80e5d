package decide

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

const backtestLabel words.Message = "Planning without each year"

// yearsPage shows the plan in each past year, beside plans that have not seen that year.
type yearsPage struct {
	*desk
	areas, profits *chartCard
	said           sentences
	worth, list    *veiled
	table          *table
	story          *kit.Text
	testing        *task[*backtest.Result]

	plan outcome[*domain.Plan]
	test *backtest.Result // for plan; nil until it is known
}

func newYearsPage(s *session) *yearsPage {
	p := &yearsPage{
		areas: newChartCard(s), profits: newChartCard(s), said: newSentences(), table: newTable(2), story: kit.Hint(""),
		testing: newTask[*backtest.Result](s, backtestLabel),
	}
	p.table.onMove = func(int) { p.showStory() }
	s.onReset = append(s.onReset, func() { p.plan, p.test = outcome[*domain.Plan]{}, nil })
	p.worth = newVeiled(s, kit.Section(words.Say("What to expect"), kit.Scrolling(p.said.root)))
	p.list = newVeiled(s, kit.Card(kit.Down([]float32{1, 0}, p.table, p.story)))
	p.desk = newDesk(s, p.areas.root, kit.Down([]float32{1, 1}, kit.Across([]float32{3, 2}, p.profits.root, p.worth.root), p.list.root), nil)
	return p
}

func (p *yearsPage) refresh() {
	plan := p.update()
	showAllocation(p.areas, plan)
	p.worth.setCurrent(plan.current)
	p.list.setCurrent(plan.current)
	if plan.farm == nil || plan.err != nil || len(plan.value.YearProfits) == 0 {
		return
	}
	f, best, test := plan.farm, plan.value, p.test
	if best != p.plan.value {
		test = nil
	}
	if plan.current {
		test = p.backtest(f, best)
	}
	first, changed := p.plan.farm == nil, best != p.plan.value || test != p.test
	p.plan, p.test = plan, test
	p.profits.show(chart.Years{Farm: f, Plan: best, Backtest: test}, plan.current)
	if changed {
		p.table.show(yearColumns(f, best, test))
	}
	if first {
		p.table.selected = floats.MinIdx(best.YearProfits)
	}
	p.showStory()
}

// backtest says what the plan's backtest has found, and returns that if it is complete.
func (p *yearsPage) backtest(f *domain.Farm, best *domain.Plan) *backtest.Result {
	test := p.testing.get(ask(f, best.Request), func(ctx context.Context, publish func(*backtest.Result, string)) (*backtest.Result, error) {
		return backtest.Run(ctx, f, best.Request, func(progress string) { publish(nil, progress) })
	})
	switch {
	case test.current && test.err != nil:
		p.said.show(explain.Years(words.Own, f, best), words.Sentence(test.err.Error()))
	case test.current && test.value != nil:
		p.said.show(explain.Backtest(words.Own, f, best, test.value), explain.OverAverage(words.Own, f, best, test.value))
		return test.value
	default:
		p.said.show(explain.Years(words.Own, f, best), underWay(backtestLabel.String()))
	}
	return nil
}

// showStory tells of the selected year in full, since its row may name only the first of each list.
func (p *yearsPage) showStory() {
	f, y := p.plan.farm, p.table.row()
	if f == nil || y < 0 {
		return
	}
	said := []string{explain.Year(words.Own, f, p.plan.value, y)}
	if p.test != nil {
		said = append(said, explain.Untested(words.Own, f, p.test, y))
	}
	p.story.SetText(words.Join(said...))
	p.list.root.Refresh()
}

func yearColumns(f *domain.Farm, plan *domain.Plan, test *backtest.Result) []series {
	return each(explain.YearByYear(words.Own, f, plan, test), func(c explain.Column) series {
		if c.Figures == nil {
			s := series{name: c.Name, words: true, cells: each(c.Texts, func(text string) cell { return cell{text: text} })}
			for y, briefer := range c.Briefer {
				s.cells[y].briefer = briefer
			}
			return s
		}
		s := figures(c.Name, c.Unit, 4, c.Figures)
		for y, profit := range c.Figures {
			if profit < 0 {
				s.cells[y].tone = alarming
			}
		}
		return s
	})
}

func yearsVary(f *domain.Farm) bool { return hasObjective(f, domain.BadYearProfit) }
