package decide

import (
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// logRows shows the paper's four steps without scrolling.
const logRows = 4

// keep adds a plan to the log, unless it is there already.
func (s *session) keep(plan outcome[*domain.Plan]) {
	if !plan.ready() {
		return
	}
	step := plan.value.Step(plan.farm)
	if i := slices.IndexFunc(s.farm().Log, func(kept domain.Step) bool { return sameStep(kept, step) }); i >= 0 {
		s.host.Notify(words.Say("This plan is already step {number} of the log.", words.With{"number": words.Whole(i + 1)}))
		return
	}
	s.host.Document().Edit(words.Say("keep plan"), func(f *domain.Farm) { f.Log = append(f.Log, step) })
	s.host.Notify(words.Say("Kept as step {number} of the log.", words.With{"number": words.Whole(len(s.farm().Log))}))
}

func sameStep(a, b domain.Step) bool {
	return a.Data == b.Data && a.Status == b.Status && sameRequest(a.Request, b.Request) &&
		(a.Status == domain.Optimal || planting.Same(a.Planting, b.Planting))
}

func sameRequest(a, b domain.Request) bool {
	a, b = a.Filled(), b.Filled()
	return a.Gamma == b.Gamma && a.Optimize == b.Optimize && maps.Equal(a.Levels, b.Levels)
}

// logCard is the interaction log, with what can be done to a step.
type logCard struct {
	session *session
	adjust  func(domain.Planting)
	root    *fyne.Container
	table   *table
	empty   fyne.CanvasObject
	actions *fyne.Container

	restore, note, choose, remove *kit.Button

	log  []domain.Step // as the table shows it
	farm *domain.Farm
}

func newLogCard(s *session, adjust func(domain.Planting)) *logCard {
	l := &logCard{session: s, adjust: adjust, table: newTable(0)}
	action := func(label words.Message, icon fyne.Resource, do func(i int)) *kit.Button {
		return kit.NewButton(label.String(), icon, func() {
			if i := l.table.row(); i >= 0 && i < len(l.log) {
				do(i)
			}
		}).Flat()
	}
	l.restore = action("Restore", theme.HistoryIcon(), l.restoreStep)
	l.note = action("Note…", theme.DocumentCreateIcon(), l.editNote)
	l.choose = action("Choose", theme.ConfirmIcon(), l.toggleChosen)
	l.remove = action("Delete", theme.DeleteIcon(), l.deleteStep)
	l.table.onMove, l.table.onPick = l.showActions, l.restoreStep
	l.actions = kit.Row(kit.Tight, l.restore, l.note, l.choose, l.remove)
	l.empty = kit.Paragraph(words.Say("Press “Keep this plan” for each plan that is worth a second look. " +
		"It is listed here and saved with the farm, so that you can go back to it, compare it, and choose one.")).Quiet()
	s.uncopied[l.empty] = true
	l.root = kit.Card(kit.Column(kit.Tight,
		kit.Row(0, kit.Middle(kit.Heading(words.Say("Log of kept plans"))), layout.NewSpacer(), l.actions),
		container.NewStack(l.empty, l.table)))
	return l
}

func (l *logCard) refresh() {
	s := l.session
	log := s.farm().Log
	if l.farm == s.inputs && len(log) == len(l.log) && (len(log) == 0 || &log[0] == &l.log[0]) {
		return
	}
	grew := len(log) > len(l.log)
	l.log, l.farm = log, s.inputs
	kit.ShowIf(len(log) == 0, l.empty)
	kit.ShowIf(len(log) > 0, l.table)
	kit.ShowIf(len(log) > 0, l.actions)
	l.table.leastRows = min(len(log), logRows)
	l.table.show(logColumns(s.inputs, log, s.data()))
	if grew {
		l.table.moveTo(len(log) - 1)
	}
	l.showActions(l.table.row())
}

func (l *logCard) showActions(i int) {
	if i >= 0 && i < len(l.log) && l.log[i].Chosen {
		l.choose.SetText(words.Say("Unchoose"))
	} else {
		l.choose.SetText(words.Say("Choose"))
	}
}

func (l *logCard) restoreStep(i int) {
	s, step := l.session, l.log[i]
	s.adopt(step.Request)
	switch {
	case step.Status != domain.Optimal:
		l.adjust(step.Planting)
	case step.Data != s.data():
		s.host.Notify(words.Say("Step {number} was made on older data. This is the same request on the data as it is now.", words.With{"number": words.Whole(i + 1)}))
	default:
		s.host.Notify(words.Say("Restored step {number}.", words.With{"number": words.Whole(i + 1)}))
	}
}

func (l *logCard) editNote(i int) {
	s, field := l.session, kit.NewEntry(l.log[i].Note)
	d := &modal.Dialog{Title: words.Say("Note on step {number}", words.With{"number": words.Whole(i + 1)}), Body: field, Focus: field, Width: 440}
	d.Buttons = []*kit.Button{d.Closing(words.Say("Cancel"), nil), d.Closing(words.Say("Save note"), func() {
		s.editStep("note", i, func(f *domain.Farm) { f.Log[i].Note = strings.TrimSpace(field.Text) })
	}).Primary()}
	d.Show(s.host.Window().Canvas())
}

// toggleChosen marks step i as the one chosen plan. One that rests on a hope,
// or breaks a limit, is chosen only after that has been said.
func (l *logCard) toggleChosen(i int) {
	s, step := l.session, l.log[i]
	toggle := func() {
		s.editStep("choice of plan", i, func(f *domain.Farm) {
			for k := range f.Log {
				f.Log[k].Chosen = k == i && !step.Chosen
			}
		})
	}
	cautions := strings.Join(s.cautions(step), "\n\n")
	if step.Chosen || cautions == "" {
		toggle()
		return
	}
	modal.Ask(s.host.Window().Canvas(), words.Say("Choose step {number}?", words.With{"number": words.Whole(i + 1)}), cautions,
		modal.Answer{Label: words.Say("Choose it anyway"), Do: toggle}, modal.Answer{Label: words.Say("Go back")})
}

// cautions returns what anyone must know who takes a step as their plan.
func (s *session) cautions(step domain.Step) []string {
	var cautions []string
	if hope := explain.StepHope(words.Own, s.inputs, step); hope != "" {
		cautions = append(cautions, hope)
	}
	if step.Status == domain.Infeasible {
		cautions = append(cautions, words.Say("Its areas break a limit."))
	}
	if step.Data != s.data() {
		cautions = append(cautions, words.Say("It was made on older data, so its figures may no longer hold."))
	}
	return cautions
}

func (l *logCard) deleteStep(i int) {
	l.session.editStep("delete step", i, func(f *domain.Farm) { f.Log = slices.Delete(f.Log, i, i+1) })
	l.session.host.Notify(words.Say("Deleted step {number}. Undo brings it back.", words.With{"number": words.Whole(i + 1)}))
}

// editStep edits the log, unless step i has gone while a dialog was open.
func (s *session) editStep(label words.Message, i int, change func(*domain.Farm)) {
	if i < len(s.farm().Log) {
		s.host.Document().Edit(label.String(), change)
	}
}
