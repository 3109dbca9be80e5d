package decide

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// membersPage shows how a cooperative's plan falls on its members.
type membersPage struct {
	*desk
	guarantee        *guaranteeCard
	spread, calendar *chartCard
	search           *kit.Entry
	count            *kit.Text
	table            *table
	list             *veiled

	shown outcome[*domain.Plan]
	rows  []int // the member in each row of the table
}

func newMembersPage(s *session) *membersPage {
	p := &membersPage{
		guarantee: newGuaranteeCard(s), spread: newChartCard(s), calendar: newChartCard(s),
		search: kit.NewEntry(""), count: kit.Label("").Quiet().Clipped(), table: newTable(2),
	}
	p.search.PlaceHolder, p.search.OnChanged = words.Say("Find a member"), func(string) { p.showTable() }
	p.table.onMove = func(int) { p.showCalendar() }
	s.onReset = append(s.onReset, func() { p.search.SetText("") })
	top := kit.Across([]float32{0, 1, 0}, kit.Middle(kit.Heading(words.Say("Each member's part"))), kit.Middle(p.count), kit.AtLeast(200, 0, p.search))
	p.list = newVeiled(s, kit.Card(kit.Down([]float32{0, 1}, top, p.table)))
	charts := kit.Across([]float32{1, 1}, p.spread.root, p.calendar.root)
	p.desk = newDesk(s, p.guarantee.root, kit.Down([]float32{1, 1}, charts, p.list.root), nil)
	return p
}

func (p *membersPage) refresh() {
	plan := p.update()
	kit.ShowIf(plan.err == nil || noPlan(plan.err), p.side) // the guarantee may be the cause
	without := p.guarantee.refresh(plan)
	p.list.setCurrent(plan.current)
	changed := plan.value != p.shown.value
	p.shown = plan
	if plan.farm == nil {
		return
	}
	p.spread.show(chart.Spread{Farm: plan.farm, Plan: plan.value, Without: without}, plan.current)
	if changed {
		p.showTable()
	}
	p.showCalendar()
}

func (p *membersPage) reveal(place domain.Place) bool {
	if place.Field != "guarantee" {
		return false
	}
	p.session.host.Open(membersTitle)
	p.session.host.Window().Canvas().Focus(p.guarantee.dial.field)
	return true
}

func (p *membersPage) showTable() {
	f := p.shown.farm
	if f == nil {
		return
	}
	sought := strings.ToLower(strings.TrimSpace(p.search.Text))
	p.rows = nil
	for m, member := range f.Members {
		if strings.Contains(strings.ToLower(member.Name), sought) {
			p.rows = append(p.rows, m)
		}
	}
	count := words.Count(len(f.Members), "{n} member.|{n} members.")
	if len(p.rows) < len(f.Members) {
		count = words.Count(len(f.Members), "{found} of {n} member.|{found} of {n} members.", words.With{"found": words.Whole(len(p.rows))})
	}
	p.count.SetText(words.Join(count, words.Say("Select one to see their calendar.")))
	p.table.show(memberColumns(f, p.shown.value, p.rows))
	p.showCalendar()
}

func (p *membersPage) showCalendar() {
	row := p.table.row()
	if row < 0 || row >= len(p.rows) {
		p.calendar.show(chart.Notice{Heading: chart.Calendar{}.Title(words.Own), Text: words.Say("No member has that name.")}, p.shown.current)
		return
	}
	f, m := p.shown.farm, p.rows[row]
	p.calendar.show(chart.Calendar{Farm: f, Usage: p.shown.value.Members[m], Owner: f.Members[m].Name}, p.shown.current)
}

// memberColumns lays out some members' results, one to a row.
func memberColumns(f *domain.Farm, plan *domain.Plan, members []int) []series {
	column := func(name, unit string, digits int, of func(own domain.Usage, holding float64) float64) series {
		return figures(name, unit, digits, each(members, func(m int) float64 { return of(plan.Members[m], f.Holding(f.Members[m])) }))
	}
	columns := []series{
		{name: words.Say("Member"), words: true, cells: each(members, func(m int) cell { return cell{text: f.Members[m].Name} })},
		column(words.Say("Land"), f.Units.Area, 3, func(_ domain.Usage, holding float64) float64 { return holding }),
		column(words.Say("Profit"), f.Units.Money, 4, func(own domain.Usage, _ float64) float64 { return own.Net }),
		column(words.Say("Profit per {unit}", words.With{"unit": words.PerArea(f.Units.Area)}), f.Units.Money, 4, func(own domain.Usage, holding float64) float64 {
			if holding == 0 {
				return math.NaN()
			}
			return own.Net / holding
		}),
		column(words.Say("Labor"), f.Units.Labor, 3, func(own domain.Usage, _ float64) float64 { return account.Work(f, own) }),
	}
	if slices.ContainsFunc(plan.Hired, func(hired float64) bool { return hired > 0 }) {
		columns = append(columns, column(words.Say("Hired"), f.Units.Labor, 3, func(own domain.Usage, _ float64) float64 { return floats.Sum(own.Hired) }))
	}
	book := account.Of(f, plan)
	for i, all := range book.Supplies(account.Whole).Needed {
		if all > 0 {
			columns = append(columns, figures(f.Supplies[i].Name, words.Say("% of use"), 3, each(members, func(m int) float64 { return 100 * book.Supplies(m).Needed[i] / all })))
		}
	}
	for j, crop := range f.Crops {
		if plan.Areas[j] > 0 {
			columns = append(columns, column(crop.Name, f.Units.Area, 3, func(own domain.Usage, _ float64) float64 { return own.Areas[j] }))
		}
	}
	for k, a := range f.Activities {
		if plan.Activities[k] > 0 {
			columns = append(columns, column(a.Name, a.Unit, 3, func(own domain.Usage, _ float64) float64 { return own.Activities[k] }))
		}
	}
	return append(columns, seriesOf(report.LoanColumns(words.Own, book, members), 3)...)
}
