package decide

import (
	"context"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// mostReasons is how many reasons a list holds. Only the largest farms have
// more, and the results workbook has them all.
const mostReasons = 60

// reasonsPage says why the plan is as it is.
type reasonsPage struct {
	*desk
	areas, slack, shortfall *chartCard
	holds, leftOut          *reasonList
}

func newReasonsPage(s *session) *reasonsPage {
	p := &reasonsPage{
		areas: newChartCard(s), slack: newChartCard(s), shortfall: newChartCard(s),
		holds:   newReasonList(s, "What holds the plan back", "The most at stake comes first. Each figure was found by making the change and planning again.", explain.NoHolds),
		leftOut: newReasonList(s, "Why other crops are left out", "", "Every crop is planted."),
	}
	p.desk = newDesk(s, p.areas.root, kit.Down([]float32{5, 3},
		kit.Across([]float32{1, 1}, p.holds.root, p.leftOut.root), kit.Across([]float32{1, 1}, p.slack.root, p.shortfall.root)), nil)
	return p
}

func (p *reasonsPage) refresh() {
	plan := p.update()
	showAllocation(p.areas, plan)
	if plan.farm != nil {
		p.slack.show(chart.Slack{Farm: plan.farm, Plan: plan.value}, plan.current)
	}
	reasons := p.session.reasons(plan)
	p.holds.show(reasons.value.holds, reasons.value.untried, reasons.err, reasons.current)
	p.leftOut.show(reasons.value.leftOut, "", reasons.err, reasons.current)
	if reasons.farm != nil {
		p.shortfall.show(chart.Shortfall{Farm: reasons.farm, LeftOut: reasons.value.crops}, reasons.ready())
	}
}

// explained is the reasons for a plan.
type explained struct {
	holds, leftOut []explain.Reason
	crops          []domain.LeftOut
	untried        string
}

// reasons returns the reasons for a plan, which are no more current than it is.
func (s *session) reasons(plan outcome[*domain.Plan]) outcome[explained] {
	if !plan.ready() {
		stale := s.explaining.latest
		stale.current = false
		return stale
	}
	f, best := plan.farm, plan.value
	return s.explaining.get(ask(f, best.Request), func(ctx context.Context, _ func(explained, string)) (explained, error) {
		r, err := whatif.Find(ctx, f, best)
		if err != nil {
			return explained{}, err
		}
		return explained{explain.HoldReasons(words.Own, f, best, r), explain.LeftOutReasons(words.Own, f, r.Reasons), r.LeftOut, explain.Untried(words.Own, r)}, nil
	})
}

// reasonList is a card of reasons, each of which leads to its input.
type reasonList struct {
	*veiled
	session *session
	box     *fyne.Container
	note    *kit.Text
	none    words.Message
	lines   []*reasonLine
}

type reasonLine struct {
	root            *fyne.Container
	subject, detail *kit.Text
	place           domain.Place
}

func newReasonList(s *session, heading, help, none words.Message) *reasonList {
	l := &reasonList{session: s, box: kit.Column(kit.Tight + 2), note: kit.Paragraph("").Quiet(), none: none}
	hint := kit.Hint(help.String())
	kit.ShowIf(help != "", hint)
	l.veiled = newVeiled(s, kit.Section(heading.String(), kit.Down([]float32{1, 0}, kit.Scrolling(l.box), hint)))
	return l
}

func (l *reasonList) show(reasons []explain.Reason, note string, err error, current bool) {
	l.setCurrent(current)
	switch {
	case err != nil:
		reasons, note = nil, words.Sentence(err.Error())
	case len(reasons) == 0 && current:
		note = l.none.String()
	case len(reasons) > mostReasons:
		reasons, note = reasons[:mostReasons], words.Count(len(reasons)-mostReasons,
			"And {n} more, which the results workbook lists.|And {n} more, which the results workbook lists.")
	}
	l.box.Objects = nil
	for i, reason := range reasons {
		if i == len(l.lines) {
			line := &reasonLine{subject: kit.Strong("").Clipped(), detail: kit.Paragraph("")}
			line.root = l.session.link(kit.Column(1, line.subject, line.detail), func() domain.Place { return line.place })
			l.lines = append(l.lines, line)
		}
		line := l.lines[i]
		line.subject.SetText(reason.Subject)
		line.detail.SetText(reason.Detail)
		line.place = reason.Place
		l.box.Objects = append(l.box.Objects, line.root)
	}
	l.note.SetText(note)
	kit.ShowIf(note != "", l.note)
	l.box.Objects = append(l.box.Objects, l.note)
}
