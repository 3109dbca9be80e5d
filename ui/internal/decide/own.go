package decide

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// ownPage judges areas that the user sets: what is planted today, or the best
// plan adjusted by hand or rounded to plots.
type ownPage struct {
	session         *session
	root            *fyne.Container
	today, adjusted *ownTab
	shown           *ownTab
	asked, hope     *kit.Text
	rounder         *rounder
	copy            *kit.Button
	verdict         *verdict
	areas, labor    *chartCard
	judging         *task[*domain.Plan]
	offered         offer
}

// offer is an adjusted plan that Tanim made. Its remark holds until the plan, the farm or the request changes.
type offer struct {
	planting domain.Planting
	question question
	remark   phrase
}

// ownTab is one planting that the user edits, as the Current of a document.
// Today's is the farm's own. The adjusted plan is the document's sketch.
type ownTab struct {
	rival                   explain.Rival
	heading, column, advice words.Message
	// calendar titles its labor chart, exported is said of it in the export dialog, and clearing is what Undo takes back.
	calendar, exported, clearing words.Message

	document grid.Document
	button   *kit.Button
	grid     *grid.Grid
	root     *fyne.Container
	loaded   tabContent
}

// tabContent is what a tab's grid was last filled from.
type tabContent struct {
	farm *domain.Farm
	best *domain.Plan
}

func newOwnPage(s *session) *ownPage {
	p := &ownPage{
		session: s, asked: kit.Hint(""), hope: kit.Hint(""), areas: newChartCard(s), labor: newChartCard(s),
		judging: newTask[*domain.Plan](s, "Judging the adjusted plan"),
	}
	p.today = p.newTab(&ownTab{
		heading: "Today's planting", column: "Today", rival: explain.Today, document: s.host.Document(),
		calendar: "Labor calendar of today's planting", exported: "This is today's planting.", clearing: "clear today's planting",
		advice: "Type or paste the area of each crop under “Today”. You will see what it earns, any limit that it breaks, and what the best plan would gain.",
	})
	p.adjusted = p.newTab(&ownTab{
		heading: "Adjusted plan", column: "Adjusted", rival: explain.Adjusted, document: s.host.Document().Sketch(),
		calendar: "Labor calendar of the adjusted plan", exported: "This is the adjusted plan.", clearing: "clear the adjusted plan",
		advice: "Copy the best plan and change its areas, or round it to a few plantings in whole plots. It is saved with the farm.",
	})
	p.shown, p.rounder = p.today, newRounder(s, p.offer)
	p.verdict = newVerdict(s, func() {
		p.shown.document.Edit(p.shown.clearing.String(), func(f *domain.Farm) { f.Current = domain.Planting{} })
	})
	p.copy = kit.NewButton(words.Say("Copy the best plan"), theme.ContentCopyIcon(), p.copyBest)
	p.adjusted.root.Objects[2] = kit.Column(kit.Gap, p.copy, p.rounder.root)
	s.onReset = append(s.onReset, func() {
		p.today.grid.Reset()
		p.adjusted.grid.Reset()
		if p.shown = p.today; p.adjusted.entered() {
			p.shown = p.adjusted
		}
	})
	left := kit.Card(kit.Down([]float32{0, 0, 1},
		container.NewGridWithColumns(2, p.today.button, p.adjusted.button), kit.Column(kit.Tight, p.asked, p.hope), container.NewStack(p.today.root, p.adjusted.root)))
	s.uncopied[left] = true
	right := kit.Down([]float32{1, 1}, p.verdict.root, kit.Across([]float32{2, 3}, p.areas.root, p.labor.root))
	p.root = kit.Across([]float32{2, 3}, left, right)
	return p
}

func (p *ownPage) newTab(t *ownTab) *ownTab {
	s := p.session
	t.button = kit.NewButton(t.heading.String(), nil, func() {
		p.shown = t
		if t == p.adjusted && !t.entered() {
			p.copyBest()
		}
		s.refresh()
	})
	t.grid = grid.New(grid.Source{Document: t.document, Notify: s.host.Notify, Problem: t.problem, Table: func(f *domain.Farm) datagrid.Table {
		return datagrid.Planting(f, t.column.String(), t.loaded.best)
	}})
	t.root = kit.Down([]float32{1, 0, 0}, t.grid, t.grid.Advice, kit.Column(0))
	return t
}

func (t *ownTab) planting() domain.Planting { return t.document.Farm().Current }

func (t *ownTab) entered() bool { return planting.Given(t.planting()) }

// problem marks an area or an amount that cannot be.
func (t *ownTab) problem(place domain.Place) string {
	if t.planting().Activities[place.Key] < 0 {
		return words.Say("An amount cannot be negative. Enter 0 or more.")
	}
	if t.planting().Areas[place.Key] < 0 {
		return words.Say("An area cannot be negative. Enter 0 or more.")
	}
	return ""
}

func (p *ownPage) copyBest() {
	if best := p.session.solving.latest; best.ready() {
		p.setAdjusted(best.value.Planting(best.farm))
	}
}

// offer opens the page on a planting, with a remark that may be nil.
func (p *ownPage) offer(own domain.Planting, remark phrase) {
	s := p.session
	p.shown, p.offered = p.adjusted, offer{own, ask(s.inputs, s.request()), remark}
	s.host.Open(ownTitle)
	p.setAdjusted(own)
}

func (p *ownPage) setAdjusted(own domain.Planting) {
	p.adjusted.document.Edit(words.Say("adjusted plan"), func(f *domain.Farm) { f.Current = edit.StillGrown(f, own) })
	p.session.refresh()
}

func (p *ownPage) reveal(place domain.Place) bool {
	if place.Section != domain.InCurrent {
		return false
	}
	p.session.host.Open(ownTitle)
	p.shown.grid.Reveal(place)
	return true
}

func (p *ownPage) refresh() {
	s := p.session
	f, best := s.inputs, s.plan()
	for _, t := range []*ownTab{p.today, p.adjusted} {
		t.refresh(t == p.shown, best)
	}
	p.asked.SetText(words.Say("Best plan: {request}.", words.With{"request": explain.Request(words.Own, f, s.request())}))
	hope := ""
	if best.ready() {
		hope = explain.Hope(words.Own, f, best.value)
	}
	p.hope.Advise(hope, true)
	kit.ShowIf(hope != "", p.hope)
	kit.EnableIf(best.ready(), p.copy)

	p.rounder.refresh(best)
	var remark phrase
	if p.offered.question == ask(f, s.request()) && planting.Same(p.offered.planting, p.adjusted.planting()) {
		remark = p.offered.remark
	}
	plan := s.evaluate(p.judging, p.adjusted.planting())
	if p.shown == p.today {
		plan, remark = s.today(), nil
	}
	p.verdict.show(p.shown, plan, best, remark)
	p.showCharts(plan, best)
}

func (t *ownTab) refresh(shown bool, best outcome[*domain.Plan]) {
	kit.ShowIf(shown, t.root)
	if t.button.Importance = widget.MediumImportance; shown {
		t.button.Primary()
	}
	content := tabContent{farm: t.document.Farm()}
	if best.ready() {
		content.best = best.value
	}
	if content != t.loaded {
		t.loaded = content
		t.grid.Reload()
	}
}

func (p *ownPage) showCharts(plan, best outcome[*domain.Plan]) {
	comparison := chart.Comparison{Farm: p.session.inputs}
	add := func(name words.Message, own domain.Planting) {
		if planting.Given(own) {
			comparison.Names, comparison.Areas = append(comparison.Names, name.String()), append(comparison.Areas, own.Areas)
		}
	}
	if best.ready() {
		add("Best plan", best.value.Planting(best.farm))
	}
	add(p.today.column, p.today.planting())
	add(p.adjusted.column, p.adjusted.planting())
	p.areas.show(comparison, true)
	if plan.farm == nil || plan.err != nil {
		p.labor.show(chart.Notice{Heading: chart.Calendar{}.Title(words.Own), Text: words.Say("Enter areas to see when their work falls.")}, true)
		return
	}
	if len(plan.value.Sowings) > 0 {
		p.labor.show(chart.Plantings{Farm: plan.farm, Plan: plan.value, Member: account.Whole}, plan.current)
		return
	}
	p.labor.show(chart.Calendar{Farm: plan.farm, Usage: plan.value.Usage, Heading: p.shown.calendar}, plan.current)
}
