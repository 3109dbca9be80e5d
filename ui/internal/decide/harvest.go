package decide

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// wholeFarmPages returns the pages that only a farm with products, cash or stores has.
func (d *Section) wholeFarmPages() []view.Page {
	harvest, cash, store := newHarvestPage(d.session), newCashPage(d.session), newStorePage(d.session)
	pages := []view.Page{
		d.page("Harvest", theme.StorageIcon(), harvest.root, harvest.refresh),
		d.page("Cash and debt", theme.HistoryIcon(), cash.root, cash.refresh),
		d.page("Stored water", theme.MoveDownIcon(), store.root, store.refresh),
	}
	pages[0].Applies = func(f *domain.Farm) bool { return len(f.Products) > 0 }
	pages[1].Applies = func(f *domain.Farm) bool { return f.Cash.Start.Set }
	pages[2].Applies = func(f *domain.Farm) bool { return len(f.Stores) > 0 }
	return pages
}

// topic is a page with a chart, a card beside it, and a table beneath. Its list
// chooses whose figures they are, where there is a choice.
type topic struct {
	*desk
	areas, picture *chartCard
	beside, below  *veiled
	table          *table
	which          *kit.Select
	chosen         int
}

func newTopic(s *session, beside fyne.CanvasObject, heading words.Message, foot fyne.CanvasObject, tableShare float32) *topic {
	p := &topic{areas: newChartCard(s), picture: newChartCard(s), beside: newVeiled(s, beside), table: newTable(2)}
	s.onReset = append(s.onReset, func() { p.chosen = 0 })
	p.which = kit.NewSelect(nil, func(i int) {
		p.chosen = i
		s.refresh()
	})
	top := kit.Across([]float32{1, 0}, kit.Middle(kit.Heading(heading.String())), kit.AtLeast(220, 0, p.which))
	p.below = newVeiled(s, kit.Card(kit.Down([]float32{0, 1, 0}, top, p.table, foot)))
	p.desk = newDesk(s, p.areas.root, kit.Down([]float32{1 - tableShare, tableShare}, kit.Across([]float32{4, 3}, p.picture.root, p.beside.root), p.below.root), nil)
	return p
}

// begin brings the frame up to date, and returns the plan and whether there is one to show.
func (p *topic) begin() (outcome[*domain.Plan], bool) {
	plan := p.update()
	showAllocation(p.areas, plan)
	for _, card := range []*veiled{p.picture.veiled, p.beside, p.below} {
		card.setCurrent(plan.current)
	}
	return plan, plan.farm != nil && plan.value != nil
}

// choose lists the options, and returns the one that is chosen.
func (p *topic) choose(options []string) int {
	if p.chosen >= len(options) {
		p.chosen = 0
	}
	p.which.Options = options
	p.which.Display(p.chosen)
	kit.ShowIf(len(options) > 1, p.which)
	return p.chosen
}

// member returns the member who is chosen, or [account.Whole], and turns the areas to theirs.
func (p *topic) member(plan outcome[*domain.Plan]) int {
	f := plan.farm
	names := each(f.Members, func(m domain.Member) string { return m.Name })
	m := account.Whole + p.choose(slices.Insert(names, 0, words.Say("The whole cooperative")))
	if m != account.Whole {
		p.areas.show(chart.AllocationOf(f, plan.value.Members[m], f.Members[m]), plan.current)
	}
	return m
}

// seriesOf sets a report's columns for the window.
func seriesOf(columns []report.Column, digits int) []series {
	return each(columns, func(c report.Column) series {
		if c.Figures != nil && c.Units == nil {
			return figures(c.Name, c.Unit, digits, c.Figures)
		}
		s := series{name: c.Name, words: c.Figures == nil, cells: each(c.Shown(words.Own), func(text string) cell { return cell{text: text} })}
		for i, v := range c.Figures {
			if v == 0 {
				s.cells[i] = cell{text: "0", tone: quiet}
			}
		}
		return s
	})
}

// harvestPage shows what becomes of each product, and how that makes the profit.
type harvestPage struct {
	*topic
	profit *table
	note   *kit.Text
}

func newHarvestPage(s *session) *harvestPage {
	p := &harvestPage{profit: newTable(2), note: kit.Hint("")}
	p.topic = newTopic(s, kit.Section(words.Say("Where the profit comes from"), p.profit), "Made, kept, sold and bought", p.note, 0.36)
	return p
}

func (p *harvestPage) refresh() {
	plan, ok := p.begin()
	if !ok {
		return
	}
	f, book, m := plan.farm, account.Of(plan.farm, plan.value), p.member(plan)
	p.picture.show(chart.Harvest{Farm: f, Trades: book.Trades(m)}, plan.current)
	p.table.show(seriesOf(report.HarvestColumns(words.Own, book, m), 4))
	profit := seriesOf(report.ProfitColumns(words.Own, book, m), 4)
	for _, column := range profit {
		column.cells[len(column.cells)-1].tone = strong
	}
	p.profit.show(profit)
	p.note.SetText(words.Join(explain.Harvest(words.Own, plan.value, m), explain.Earned(words.Own, f)))
}

// cashPage shows cash and debt through the year.
type cashPage struct {
	*topic
	words sentences
}

func newCashPage(s *session) *cashPage {
	p := &cashPage{words: newSentences()}
	p.topic = newTopic(s, kit.Section(words.Say("When to borrow"), kit.Scrolling(p.words.root)), "Period by period",
		kit.Hint(words.Say("What the household keeps brings in no money. Interest on one period's debt is paid in the next.")), 0.5)
	return p
}

func (p *cashPage) refresh() {
	plan, ok := p.begin()
	if !ok {
		return
	}
	book, m := account.Of(plan.farm, plan.value), p.member(plan)
	p.picture.show(chart.Cash{Farm: plan.farm, Cash: book.Cash(m)}, plan.current)
	if p.words.show(explain.Cash(words.Own, book, m)...); len(plan.value.Cash) > 0 {
		p.table.show(seriesOf(report.CashColumns(words.Own, book, m), 3))
	}
}

// storePage shows the level of a pond or a tank.
type storePage struct {
	*topic
	words sentences
}

func newStorePage(s *session) *storePage {
	p := &storePage{words: newSentences()}
	p.topic = newTopic(s, kit.Section(words.Say("How full it gets"), kit.Scrolling(p.words.root)), "Its level, year by year",
		kit.Hint(explain.Storing.String()), 0.45)
	return p
}

func (p *storePage) refresh() {
	plan, ok := p.begin()
	if !ok || len(plan.farm.Stores) == 0 { // an earlier plan, of the farm before it had one
		return
	}
	store := account.StoreOf(plan.farm, plan.value, p.choose(each(plan.farm.Stores, func(s domain.Store) string { return s.Name })))
	p.picture.show(chart.Store{Store: store}, plan.current)
	p.words.show(explain.Store(words.Own, store)...)
	p.table.show(seriesOf(report.StoreColumns(words.Own, store), 3))
}
