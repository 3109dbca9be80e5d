package decide

import (
	"cmp"

	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// calendarPage shows when the plan needs its labor and its land.
type calendarPage struct {
	*desk
	areas, labor, land *chartCard
	words              sentences
	wordsCard          *veiled
}

func newCalendarPage(s *session) *calendarPage {
	p := &calendarPage{areas: newChartCard(s), labor: newChartCard(s), land: newChartCard(s), words: newSentences()}
	p.wordsCard = newVeiled(s, kit.Section(words.Say("The work"), kit.Scrolling(p.words.root)))
	lower := kit.Across([]float32{5, 3}, p.land.root, p.wordsCard.root)
	p.desk = newDesk(s, p.areas.root, kit.Down([]float32{3, 2}, p.labor.root, lower), nil)
	return p
}

func (p *calendarPage) refresh() {
	plan := p.update()
	showAllocation(p.areas, plan)
	p.wordsCard.setCurrent(plan.current)
	if plan.farm == nil {
		return
	}
	f, usage := plan.farm, plan.value.Usage
	p.labor.show(chart.Calendar{Farm: f, Usage: usage}, plan.current)
	p.land.show(chart.LandUse(chart.AllocationOf(f, usage)), plan.current)
	p.words.show(cmp.Or(explain.Workload(words.Own, f, usage), words.Say("This plan needs no labor.")), explain.FullPeriods(words.Own, f, usage))
}
