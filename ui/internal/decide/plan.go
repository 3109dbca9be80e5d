package decide

import (
	"context"

	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"

	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// planPage is the interactive algorithm: set the levels and γ, see the plan,
// and keep the steps that are worth a second look.
type planPage struct {
	*desk
	areas, curve *chartCard
	widths       []float32 // their shares
	whatIf       *veiled
	advice, more sentences
	doubt, slope *kit.Text
	hoping       *task[string]
	log          *logCard
}

// newPlanPage returns the page. A plan that no request stands for, such as a step
// whose areas were set by hand, goes to offer with any remark on it.
func newPlanPage(s *session, offer func(domain.Planting, phrase)) *planPage {
	adjust := func(own domain.Planting) { offer(own, nil) }
	p := &planPage{
		areas: newChartCard(s), curve: newChartCard(s), log: newLogCard(s, adjust), advice: newSentences(), more: newSentences(),
		doubt: kit.Paragraph("").Tinted(theme.ColorNameError), slope: kit.Hint(""),
		hoping: newTask[string](s, "Trying a lower outlook"),
	}
	said := kit.Column(kit.Gap, p.doubt, p.advice.root, kit.Column(kit.Tight, p.more.root, p.slope))
	p.whatIf = newVeiled(s, kit.Section(words.Say("What if?"), kit.AtLeast(0, 90, kit.Scrolling(said))))
	p.widths = []float32{4, 5}
	p.desk = newDesk(s, p.whatIf.root, kit.Across(p.widths, p.areas.root, p.curve.root), p.log.root)
	p.controls.lead(newStarts(s, offer))
	return p
}

func (p *planPage) refresh() {
	s, plan := p.session, p.update()
	p.log.refresh()
	p.whatIf.setCurrent(plan.current)
	if plan.err != nil {
		return
	}
	sown := plan.farm != nil && len(plan.value.Sowings) > 0
	if p.widths[0] = 4; sown {
		p.widths[0] = 6
		p.areas.show(chart.Plantings{Farm: plan.farm, Plan: plan.value, Member: account.Whole}, plan.current)
	} else {
		showAllocation(p.areas, plan)
	}
	if sown && len(account.Of(plan.farm, plan.value).Water()) > 0 {
		p.curve.show(chart.WaterNeeds{Farm: plan.farm, Plan: plan.value}, plan.current)
	} else {
		curves := s.curves(s.requestAxes(), nil)
		p.curve.show(orNotice(s.pareto(curves, plan), curves.err), plan.current && curves.current)
	}
	if plan.farm != nil {
		p.showWhatIfs(plan)
	}
}

// showWhatIfs says what may have been overlooked, what the best plan gains over
// today's, what most holds it back, and what γ is worth.
func (p *planPage) showWhatIfs(plan outcome[*domain.Plan]) {
	const mostHolds = 3
	s, f, best := p.session, plan.farm, plan.value
	cautions := datagrid.Cautions(f)
	if kit.ShowIf(len(cautions) > 0, p.doubt); len(cautions) > 0 {
		p.doubt.SetText(cautions[0].Message)
	}
	p.slope.SetText(explain.Slope(words.Own, f, best))
	kit.ShowIf(p.slope.String() != "", p.slope)
	if !plan.current {
		return
	}
	advice := []string{explain.Drought(words.Own, f, best), explain.WholeUnits(words.Own, f, best)}
	if today := s.today(); today.ready() {
		advice = append(advice, explain.Gain(words.Own, f, best, today.value, explain.Today))
	}
	hoping := p.hoping.get(ask(f, best.Request), func(ctx context.Context, _ func(string, string)) (string, error) {
		return explain.Hoping(ctx, words.Own, f, best)
	})
	plan.current = !s.tracing.running() // the curve comes first
	if reasons := s.reasons(plan); reasons.ready() {
		for _, hold := range reasons.value.holds[:min(len(reasons.value.holds), mostHolds)] {
			advice = append(advice, hold.String())
		}
	}
	p.advice.show(append(advice, explain.SlackLevels(words.Own, f, best), explain.Unseen(words.Own, f))...)
	if p.more.show(); hoping.ready() {
		p.more.show(hoping.value)
	}
}

func (p *planPage) reveal(place domain.Place) bool {
	if place.Section != domain.InRequest {
		return false
	}
	p.session.host.Open(planTitle)
	p.controls.focus(place)
	return true
}
