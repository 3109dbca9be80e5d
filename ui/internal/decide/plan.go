package decide

import (
	"context"

	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/entry"
	"github.com/tanim-planner/tanim/internal/explain"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// planPage is the interactive algorithm: set the levels and γ, see the plan,
// and keep the steps that are worth a second look.
type planPage struct {
	*desk
	areas, curve         *chartCard
	whatIf               *veiled
	advice, more         sentences
	doubt, slope, margin *kit.Text
	easing               *task[[]string]
	log                  *logCard
}

// newPlanPage returns the page. A step whose areas were set by hand is restored
// through adjust.
func newPlanPage(s *session, adjust func(domain.Planting)) *planPage {
	p := &planPage{
		areas: newChartCard(s), curve: newChartCard(s), log: newLogCard(s, adjust), advice: newSentences(), more: newSentences(),
		doubt: kit.Paragraph("").Tinted(theme.ColorNameError), slope: kit.Hint(""), margin: kit.Hint(explain.Margin),
		easing: newTask[[]string](s, "Trying small changes"),
	}
	words := kit.Column(kit.Gap, p.doubt, kit.Column(kit.Tight, p.advice.root, p.slope), p.more.root, p.margin)
	p.whatIf = newVeiled(s, kit.Section("What if?", kit.AtLeast(0, 90, kit.Scrolling(words))))
	p.desk = newDesk(s, p.whatIf.root, kit.Across([]float32{4, 5}, p.areas.root, p.curve.root), p.log.root)
	return p
}

func (p *planPage) refresh() {
	s, plan := p.session, p.update()
	p.log.refresh()
	p.whatIf.setCurrent(plan.current)
	if plan.err != nil {
		return
	}
	showAllocation(p.areas, plan)
	curves := s.curves(s.requestAxes(), nil)
	p.curve.show(orNotice(s.pareto(curves, plan), curves.err), plan.current && curves.current)
	if plan.farm != nil {
		p.showWhatIfs(plan)
	}
}

// showWhatIfs says what may have been overlooked, what the levels and γ are worth,
// what the best plan gains over today's and, while there is room, what else holds it back.
func (p *planPage) showWhatIfs(plan outcome[*domain.Plan]) {
	const room = 4 // sentences
	s, f, best := p.session, plan.farm, plan.value
	cautions := entry.Cautions(f)
	if kit.ShowIf(len(cautions) > 0, p.doubt); len(cautions) > 0 {
		p.doubt.SetText(cautions[0].Message)
	}
	p.slope.SetText(explain.Slope(f, best))
	kit.ShowIf(p.slope.String() != "", p.slope)
	if !plan.current {
		return
	}
	var advice, more []string
	if eased := p.easing.get(ask(f, best.Request), func(ctx context.Context, _ func([]string, string)) ([]string, error) {
		return explain.WhatIfs(ctx, f, best)
	}); eased.ready() {
		advice = eased.value
	}
	if today := s.today(); today.ready() {
		more = append(more, explain.Gain(f, best, today.value, "today's planting"))
	}
	gains := len(more)
	plan.current = !s.tracing.running() // the curve comes first
	if reasons := s.reasons(plan); reasons.ready() {
		for _, hold := range reasons.value.holds {
			if hold.Place.Section != domain.InRequest && len(advice)+len(more) < room {
				more = append(more, hold.String())
			}
		}
	}
	p.advice.show(advice...)
	p.more.show(more...)
	kit.ShowIf(len(more) > gains, p.margin)
}

func (p *planPage) reveal(place domain.Place) bool {
	if place.Section != domain.InRequest {
		return false
	}
	p.session.host.Open(planTitle)
	p.controls.focus(place)
	return true
}
