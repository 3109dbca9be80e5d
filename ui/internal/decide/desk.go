package decide

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

const (
	sideWidth   = 304
	mostFigures = 8
)

// desk is the frame of every page that follows the request: the controls at
// the left, and the headline and any warning over the page's own results.
type desk struct {
	session  *session
	root     *fyne.Container
	controls *controls
	figures  *headline
	head     *veiled
	hope     *warning
	hopeCard *veiled
	results  *fyne.Container
	side     fyne.CanvasObject
	trouble  *trouble
}

// newDesk frames a body. The side goes under the controls, and the foot, if
// there is one, stays in view when there is no plan.
func newDesk(s *session, side, body, foot fyne.CanvasObject) *desk {
	d := &desk{session: s, side: side, controls: newControls(s), figures: newHeadline(), hope: newWarning(), trouble: newTrouble(s)}
	export := kit.NewButton(words.Say("Export…"), nil, func() { s.export(handoutFile) })
	printing := kit.NewButton(words.Say("Print"), theme.DocumentPrintIcon(), s.printNow)
	copying := kit.NewButton(words.Say("Copy"), nil, s.copyResults)
	s.uncopied[d.controls.root] = true
	d.head = newVeiled(s, kit.Card(kit.Across([]float32{1, 0}, d.figures, kit.Middle(kit.Row(kit.Tight, copying, export, printing)))))
	d.hopeCard = newVeiled(s, d.hope.root)
	d.results = kit.Down([]float32{0, 0, 1}, d.head.root, d.hopeCard.root, body)
	right := container.NewStack(d.results, d.trouble.root)
	if foot != nil {
		right = kit.Down([]float32{1, 0}, right, foot)
	}
	left := container.NewVScroll(kit.Down([]float32{0, 1}, d.controls.root, side))
	d.root = kit.Across([]float32{0, 1}, kit.AtLeast(sideWidth, 0, left), right)
	return d
}

// update brings the frame up to date and returns the plan, which is not
// current while there is none or while a field holds a fault.
func (d *desk) update() outcome[*domain.Plan] {
	plan := d.session.plan()
	d.controls.refresh(plan)
	d.trouble.show(plan.err, plan.current)
	kit.ShowIf(plan.err == nil, d.results)
	kit.ShowIf(plan.err == nil, d.side)
	plan.current = plan.ready() && !d.controls.faulty()
	d.head.setCurrent(plan.current)
	if plan.farm == nil {
		d.hope.show("")
	} else {
		d.figures.show(explain.Headline(words.Own, plan.farm, plan.value, mostFigures))
		d.hope.show(explain.Hope(words.Own, plan.farm, plan.value))
	}
	d.hopeCard.setCurrent(plan.current)
	kit.ShowIf(d.hope.root.Visible(), d.hopeCard.root)
	return plan
}

// showAllocation shows the plan's areas on a card.
func showAllocation(card *chartCard, plan outcome[*domain.Plan]) {
	if plan.farm == nil {
		card.show(chart.Notice{Heading: chart.Allocation{}.Title(words.Own)}, false)
		return
	}
	card.show(chart.AllocationOf(plan.farm, plan.value.Usage), plan.current)
}
