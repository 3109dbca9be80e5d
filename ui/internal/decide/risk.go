package decide

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// outlookGammas is where the plan is solved again to show what hoping does.
var outlookGammas = []float64{gammaStep, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1}

// riskPage shows what could go wrong: with each supply, with the hope that a
// low γ stands for, and in a year like one of the past.
type riskPage struct {
	*desk
	areas, supply, outlook, years *chartCard

	upper, lower *fyne.Container
	heights      []float32 // the shares of upper, lower and empty
	which        *kit.Select
	chosen       int // the supply on show
	words        sentences
	wordsCard    *veiled
	empty        *fyne.Container
	hoping       *task[[]*domain.Plan]
}

func newRiskPage(s *session) *riskPage {
	p := &riskPage{
		areas: newChartCard(s), supply: newChartCard(s), outlook: newChartCard(s), years: newChartCard(s), words: newSentences(),
		hoping: newTask[[]*domain.Plan](s, "Planning at each outlook"), chosen: -1,
	}
	s.onReset = append(s.onReset, func() { p.chosen = -1 })
	p.which = kit.NewSelect(nil, func(i int) {
		p.chosen = i
		s.refresh()
	})
	said := kit.Scrolling(p.words.root)
	said.MostHeight = 60
	p.wordsCard = newVeiled(s, kit.Section(words.Say("What could go wrong"), kit.Down([]float32{0, 1}, p.which, said)))
	p.lower = kit.Across([]float32{1, 1}, p.outlook.root, p.years.root)
	reveal := func(section domain.Section) func() { return func() { s.host.Reveal(domain.Place{Section: section}) } }
	p.empty = kit.Card(kit.Empty(theme.WarningIcon(), words.Say("No risks have been entered"),
		words.Say("Enter how much water there may be, or what each crop earned in past years, to see what could go wrong."),
		kit.NewButton(words.Say("Enter water"), nil, reveal(domain.InSupplies)), kit.NewButton(words.Say("Enter past profits"), nil, reveal(domain.InYears))))
	p.upper = kit.Across([]float32{4, 3}, p.supply.root, p.wordsCard.root)
	p.heights = []float32{1, 1, 1}
	p.desk = newDesk(s, p.areas.root, kit.Down(p.heights, p.upper, p.lower, p.empty), nil)
	return p
}

func (p *riskPage) refresh() {
	plan := p.update()
	showAllocation(p.areas, plan)
	if plan.farm == nil || plan.err != nil {
		p.arrange(false, false, false)
		p.empty.Hide()
		return
	}
	f, best := plan.farm, plan.value
	vague := explain.Vague(f)
	p.arrange(len(f.Supplies) > 0, vague, len(best.YearProfits) > 0)
	p.years.show(chart.Years{Farm: f, Plan: best}, plan.current)
	p.wordsCard.setCurrent(plan.current)
	kit.ShowIf(len(f.Supplies) > 1, p.which)
	var said []string
	if len(f.Supplies) > 0 {
		i := p.showSupplies(f, best)
		p.supply.show(chart.SupplyOf(f, best, i), plan.current)
		said = append(said, explain.AnyShort(words.Own, f, best),
			words.Join(explain.Risk(words.Own, f, best, i), explain.ShortageCost(words.Own, f, best, i)))
	}
	if said = append(said, explain.Years(words.Own, f, best)); len(f.Supplies) > 0 && !vague {
		said = append(said, words.Say("If you are unsure of these figures, say on the Water page how far off they may be. The outlook (γ) can then be set here."))
	}
	p.words.show(said...)
	if vague {
		plans := p.outlookPlans()
		outlook := chart.Outlook{Farm: f, Plan: best}
		if plans.current {
			outlook.Plans = plans.value
		}
		p.outlook.show(orNotice(outlook, plans.err), plan.current && plans.current)
	}
}

// arrange shows the cards that the farm has something for.
func (p *riskPage) arrange(supplies, vague, history bool) {
	if p.heights[0] = 0; supplies { // without a chart beside them, the words need little room
		p.heights[0] = 1
	}
	kit.ShowIf(supplies, p.supply.root)
	kit.ShowIf(vague, p.outlook.root)
	kit.ShowIf(history, p.years.root)
	kit.ShowIf(supplies || history, p.upper)
	kit.ShowIf(vague || history, p.lower)
	kit.ShowIf(!supplies && !history, p.empty)
}

// showSupplies lists the supplies with their chances, and returns the one to
// draw: the user's choice, or else the riskiest.
func (p *riskPage) showSupplies(f *domain.Farm, plan *domain.Plan) int {
	p.which.Options = nil
	m := words.Message("{supply}: {often}")
	if explain.CostsByCrop(f) {
		m = "{supply}: {loss} lost a year"
	}
	for i, risk := range plan.Supplies {
		line := m
		if explain.IsIdle(f, f.Supplies[i], risk.ShortProbability) {
			line = "{supply}: not drawn on"
		}
		p.which.Options = append(p.which.Options,
			words.Say(line, words.With{"supply": f.Supplies[i].Name, "often": words.Often(risk.ShortProbability), "loss": words.About(risk.ExpectedLoss, f.Units.Money)}))
	}
	i := p.chosen
	if i < 0 || i >= len(f.Supplies) {
		i = explain.Riskiest(f, plan)[0]
	}
	p.which.Display(i)
	return i
}

// outlookPlans returns the best plan at each γ that has one.
func (p *riskPage) outlookPlans() outcome[[]*domain.Plan] {
	f, r := p.session.inputs, p.session.request()
	r.Gamma = domain.Optional{}
	return p.hoping.get(ask(f, r), func(ctx context.Context, publish func([]*domain.Plan, string)) ([]*domain.Plan, error) {
		var plans []*domain.Plan
		for i, gamma := range outlookGammas {
			r.Gamma = domain.Some(gamma)
			plan, err := domain.Solve(ctx, f, r)
			if noPlan(err) {
				continue
			} else if err != nil {
				return nil, err
			}
			plans = append(plans, plan)
			publish(plans, words.Say("{done} of {all}", words.With{"done": words.Whole(i + 1), "all": words.Whole(len(outlookGammas))}))
		}
		return plans, nil
	})
}
