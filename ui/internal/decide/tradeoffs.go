package decide

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// overlayGammas is the values of γ whose curves can be laid over the main one.
var overlayGammas = []float64{1, 0.75, 0.5, 0.25}

// tradeoffsPage shows the Pareto curve between any two objectives, and the
// crop mix along it.
type tradeoffsPage struct {
	*desk
	curve, mix *chartCard
	x, y       *kit.Select
	overlays   []*kit.Check
	overlayBox *fyne.Container
	zoom       *kit.Check
}

func newTradeoffsPage(s *session) *tradeoffsPage {
	p := &tradeoffsPage{curve: newChartCard(s), mix: newChartCard(s)}
	p.x = kit.NewSelect(nil, func(i int) { p.choose(i, func(a *axes) (*string, *string) { return &a.x, &a.y }) })
	p.y = kit.NewSelect(nil, func(i int) { p.choose(i, func(a *axes) (*string, *string) { return &a.y, &a.x }) })
	checks := kit.Row(0)
	for _, gamma := range overlayGammas {
		check := kit.NewCheck(words.Number(gamma), func(bool) { s.refresh() })
		p.overlays = append(p.overlays, check)
		checks.Add(check)
	}
	p.overlayBox = kit.Labeled(words.Say("Also draw it at γ ="), checks, "")
	p.zoom = kit.NewCheck(words.Say("Zoom in on this plan"), func(bool) { s.refresh() })
	tools := kit.Section(words.Say("The curve"), kit.AtLeast(0, 90, kit.Scrolling(kit.Column(kit.Gap,
		container.New(layout.NewFormLayout(), kit.Middle(kit.Label(words.Say("Show##one objective against another"))), p.y, kit.Middle(kit.Label(words.Say("against##between the two objectives of a curve"))), p.x),
		p.overlayBox, p.zoom,
		kit.Hint(words.Say("Each point on the curve is a best plan: it cannot gain in one objective without losing in the other. Point to read one, and click to use it."))))))
	p.desk = newDesk(s, tools, kit.Down([]float32{3, 2}, p.curve.root, p.mix.root), nil)
	return p
}

// choose puts objective i on one axis. If the other axis has it, the two swap.
func (p *tradeoffsPage) choose(i int, pick func(*axes) (chosen, other *string)) {
	s := p.session
	s.axes = s.curveAxes()
	chosen, other := pick(&s.axes)
	name := s.inputs.Objectives()[i].Name
	if *other == name {
		*other = *chosen
	}
	*chosen = name
	s.refresh()
}

func (p *tradeoffsPage) refresh() {
	s, plan := p.session, p.update()
	on := s.curveAxes()
	showObjective(p.x, s.inputs, on.x)
	showObjective(p.y, s.inputs, on.y)
	vague := explain.Vague(s.inputs)
	kit.ShowIf(vague, p.overlayBox)
	if plan.err != nil {
		return
	}
	var gammas []float64
	for i, check := range p.overlays {
		if check.Checked && vague {
			gammas = append(gammas, overlayGammas[i])
		}
	}
	curves := s.curves(on, gammas)
	pareto := s.pareto(curves, plan)
	pareto.OverMix, pareto.Zoom = true, p.zoom.Checked
	p.curve.show(orNotice(pareto, curves.err), plan.current && curves.current)
	p.mix.show(orNotice(chart.Mix{Along: pareto}, curves.err), plan.current && curves.current)
}

func showObjective(list *kit.Select, f *domain.Farm, name string) {
	objectives := f.Objectives()
	list.Options = nil
	for _, o := range objectives {
		list.Options = append(list.Options, inputs.ObjectiveLabel(words.Own, o.Name))
	}
	list.Display(slices.IndexFunc(objectives, func(o domain.Goal) bool { return o.Name == name }))
}
