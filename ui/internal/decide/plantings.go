package decide

import (
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// plantingsPage shows when to sow, the harvest to expect, and every figure that the weather gave.
type plantingsPage struct {
	*topic
	words sentences
	note  *kit.Text
}

func newPlantingsPage(s *session) *plantingsPage {
	p := &plantingsPage{words: newSentences(), note: kit.Hint("")}
	p.topic = newTopic(s, kit.Section(words.Say("What to expect"), kit.Scrolling(p.words.root)), "The figures", p.note, 0.48)
	return p
}

func (p *plantingsPage) refresh() {
	plan, ok := p.begin()
	if !ok || len(plan.value.Sowings) == 0 { // an earlier plan, of the farm before it had any
		return
	}
	f, l, book := plan.farm, words.Own, account.Of(plan.farm, plan.value)
	views := []struct {
		name, note string
		columns    func(words.Language, account.Book) []report.Column
	}{
		{words.Say("The harvest to expect"), words.Say(report.ExpectedNote), report.ExpectedColumns},
		{words.Say("Planting calendar"), "", func(l words.Language, b account.Book) []report.Column {
			return report.CalendarColumns(l, b, account.Whole)
		}},
		{words.Say("Water needs"), "", report.NeedColumns},
		{words.Say("Every sowing"), report.PerAreaNote(l, f), report.SowingColumns},
		{words.Say("Sowings by year"), report.PerAreaNote(l, f), report.SowingYearColumns},
	}
	var options []string
	for _, view := range views {
		options = append(options, view.name)
	}
	for _, member := range f.Members {
		options = append(options, member.Name)
	}
	m := account.Whole
	if i := p.choose(options); i < len(views) {
		p.table.show(seriesOf(views[i].columns(l, book), 3))
		p.note.SetText(views[i].note)
	} else {
		m = i - len(views)
		p.table.show(seriesOf(report.CalendarColumns(l, book, m), 3))
		p.note.SetText("")
	}
	p.picture.show(chart.Plantings{Farm: f, Plan: plan.value, Member: m}, plan.current)
	p.words.show(explain.Drought(l, f, plan.value), explain.Unseen(l, f))
}
