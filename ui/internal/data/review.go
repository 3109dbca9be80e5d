package data

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// review is all that is wrong or doubtful in one snapshot of the farm.
type review struct {
	farm               *domain.Farm
	problems, cautions domain.Problems
	messages           map[domain.Place]string
	faults             map[words.Message]int // by page
}

func newReview(f *domain.Farm) *review {
	r := &review{farm: f, problems: f.Problems(), cautions: datagrid.Cautions(f), messages: map[domain.Place]string{}, faults: map[words.Message]int{}}
	for _, p := range r.problems {
		r.messages[p.Place] = p.Message
		r.faults[pageOf(p.Place)]++
	}
	return r
}

func (d *Data) reviewed() *review {
	if d.review == nil || d.review.farm != d.doc.Farm() {
		d.review = newReview(d.doc.Farm())
	}
	return d.review
}

// problem returns what is wrong with an input, to be shown beside it, or "".
func (d *Data) problem(place domain.Place) string { return d.reviewed().at(place) }

// at leaves off the message's opening, which only says where the input is.
func (r *review) at(place domain.Place) string {
	message := r.messages[place]
	if colon := words.Say("{input}: {problem}", words.With{"input": "", "problem": ""}); strings.Contains(message, colon) {
		return words.Capital(message[strings.LastIndex(message, colon)+len(colon):])
	}
	return message
}

// Outstanding says how many inputs need attention, or "", and whether any of
// them keeps the farm from being planned.
func (d *Data) Outstanding() (summary string, blocking bool) {
	var parts []string
	r := d.reviewed()
	if n := len(r.problems); n > 0 {
		parts = append(parts, words.Count(n, "{n} to fix|{n} to fix"))
	}
	if n := len(r.cautions); n > 0 {
		parts = append(parts, words.Count(n, "{n} to check|{n} to check"))
	}
	return words.Series(parts), len(r.problems) > 0
}

// problemList lists a review's findings, each of which leads to its input.
type problemList struct {
	content  fyne.CanvasObject
	list     *kit.List
	findings domain.Problems
}

func newProblemList(reveal func(domain.Place)) *problemList {
	l := &problemList{list: kit.NewList()}
	help := words.Say("Choose a line to go to that figure.")
	full := kit.Hint(help)
	l.list.OnMove = func(i int) { full.SetText(l.findings[i].Message) } // a long line is cut short in the list
	l.list.OnPick = func(i int) {
		full.SetText(help)
		reveal(l.findings[i].Place)
	}
	l.content = kit.Down([]float32{1, 0}, l.list, full)
	return l
}

func (l *problemList) show(r *review) {
	l.findings = slices.Concat(r.problems, r.cautions)
	items := make([]kit.Item, len(l.findings))
	fault, doubt := theme.NewErrorThemedResource(theme.ErrorIcon()), theme.NewWarningThemedResource(theme.WarningIcon())
	for i, finding := range l.findings {
		items[i] = kit.Item{Icon: doubt, Text: finding.Message}
		if i < len(r.problems) {
			items[i].Icon = fault
		}
	}
	l.list.SetItems(items)
}

// ShowProblems opens the list of what is left to fix or check.
func (d *Data) ShowProblems() {
	summary, _ := d.Outstanding()
	if summary == "" {
		d.host.Notify(words.Say("There is nothing to fix."))
		return
	}
	dialog := &modal.Dialog{Title: words.Say("Problems: {summary}", words.With{"summary": summary}), Width: 820, Height: 400}
	problems := newProblemList(func(place domain.Place) {
		dialog.Close()
		d.host.Reveal(place)
	})
	problems.show(d.reviewed())
	dialog.Body, dialog.Focus, dialog.Buttons = problems.content, problems.list, []*kit.Button{dialog.Closing(words.Say("Close"), nil)}
	dialog.Show(d.canvas())
}
