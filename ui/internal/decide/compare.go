package decide

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// firstCompared is how many of the latest steps are ticked to begin with.
const firstCompared = 4

// comparePage sets kept plans side by side.
type comparePage struct {
	session        *session
	root           *fyne.Container
	full, empty    *fyne.Container
	list           *fyne.Container
	checks         []*kit.Check
	labels         []*kit.Text
	table          *table
	summary        *kit.Text
	areas, profits *chartCard
}

func newComparePage(s *session) *comparePage {
	p := &comparePage{session: s, list: kit.Column(0), table: newTable(2), summary: kit.Paragraph(""), areas: newChartCard(s), profits: newChartCard(s)}
	s.onReset = append(s.onReset, p.forgetSteps)
	left := kit.Down([]float32{2, 3}, kit.Section(words.Say("Kept plans"), kit.Scrolling(p.list)), p.areas.root)
	right := kit.Down([]float32{5, 3}, kit.Section(words.Say("Side by side"), kit.Down([]float32{0, 1}, p.summary, p.table)), p.profits.root)
	p.full = kit.Across([]float32{3, 5}, left, right)
	p.empty = kit.Card(kit.Empty(theme.GridIcon(), words.Say("No plans have been kept yet"),
		words.Say("On the Plan page, press “Keep this plan” for each plan that is worth a second look. Then compare them here."),
		kit.NewButton(words.Say("Go to the plan"), nil, func() { s.host.Open(planTitle) }).Primary()))
	p.root = container.NewStack(p.full, p.empty)
	return p
}

func (p *comparePage) refresh() {
	s := p.session
	f, log := s.inputs, s.farm().Log
	kit.ShowIf(len(log) > 0, p.full)
	kit.ShowIf(len(log) == 0, p.empty)
	p.listSteps(log)
	var steps []domain.Step
	var names []string
	for i, step := range log {
		if p.checks[i].Checked {
			steps, names = append(steps, step), append(names, words.Say("Step {number}", words.With{"number": words.Whole(i + 1)}))
		}
	}
	columns := transposed(slices.Concat(requestMeasures(f, steps), objectiveMeasures(f, steps), slopeMeasure(f, steps),
		riskMeasures(f, steps), areaMeasures(f, steps)), names)
	for i, step := range steps {
		columns[i+1].unit = words.Series(stepMarks(step, s.data()))
	}
	p.table.show(columns)
	p.areas.show(chart.Comparison{Farm: f, Names: names, Areas: each(steps, func(s domain.Step) map[string]float64 { return s.Areas })}, true)
	p.profits.show(chart.Outcomes{Farm: f, Names: names, Steps: steps}, true)
	if last := len(steps) - 1; last > 0 {
		p.summary.SetText(explain.Contrast(words.Own, f, steps[0], steps[last], names[0], names[last]))
	} else {
		p.summary.SetText(words.Say("Tick two or more plans to compare them."))
	}
}

// listSteps keeps a box to tick for each step. New steps are ticked. Once one
// is deleted the numbers shift, so the ticks start afresh.
func (p *comparePage) listSteps(log []domain.Step) {
	if len(log) < len(p.checks) {
		p.forgetSteps()
	}
	for i, step := range log {
		if i == len(p.checks) {
			check := kit.NewCheck("", func(bool) { p.session.refresh() })
			check.Checked = i >= len(log)-firstCompared || step.Chosen
			p.checks, p.labels = append(p.checks, check), append(p.labels, kit.Paragraph(""))
			p.list.Add(check.Beside(p.labels[i]))
		}
		said := step.Note
		if said == "" {
			said = explain.Request(words.Own, p.session.inputs, step.Request)
		}
		if step.Note == "" && step.Status != domain.Optimal {
			said = words.Say("Own areas")
		}
		p.labels[i].SetText(words.Say("{number}. {step}", words.With{"number": words.Whole(i + 1), "step": said}))
	}
}

func (p *comparePage) forgetSteps() { p.checks, p.labels, p.list.Objects = nil, nil, nil }
