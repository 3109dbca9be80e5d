package decide

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/explain"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// planPage is the interactive algorithm: set the levels and γ, see the plan,
// and keep the steps that are worth a second look.
type planPage struct {
	*desk
	areas, curve *chartCard
	whatIf       *veiled
	advice       sentences
	slope        *kit.Text
	log          *logCard
}

// newPlanPage returns the page. A step whose areas were set by hand is restored
// through adjust.
func newPlanPage(s *session, adjust func(domain.Planting)) *planPage {
	p := &planPage{areas: newChartCard(s), curve: newChartCard(s), advice: newSentences(), slope: kit.Hint(""), log: newLogCard(s, adjust)}
	p.whatIf = newVeiled(kit.Section("What if?", kit.AtLeast(0, 90, scrolling(kit.Column(kit.Gap, p.advice.root, p.slope)))))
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
		p.advice.show(p.whatIfs(plan)...)
		p.slope.SetText(explain.Slope(plan.farm, plan.value))
	}
}

// whatIfs says what the best plan gains over today's, and then what the
// levels, γ and, while there is room, land and supplies are worth.
func (p *planPage) whatIfs(plan outcome[*domain.Plan]) []string {
	const room = 4
	f, best := plan.farm, plan.value
	var advice []string
	if today := p.session.today(); today.ready() && plan.current {
		advice = append(advice, explain.Gain(f, best, today.value, "today's planting"))
	}
	advice = append(advice, explain.Tradeoffs(f, best)...)
	if reasons := p.session.reasons(plan); reasons.ready() {
		for _, hold := range reasons.value.holds {
			if hold.Place.Section != domain.InRequest && len(advice) < room-1 {
				advice = append(advice, hold.String())
			}
		}
	}
	return append(advice, explain.Sensitivity(f, best))
}

func (p *planPage) reveal(place domain.Place) bool {
	if place.Section != domain.InRequest {
		return false
	}
	p.session.host.Open(planTitle)
	p.controls.focus(place)
	return true
}
