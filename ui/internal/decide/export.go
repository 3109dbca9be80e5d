package decide

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

// fileKind is a kind of file that results are exported as.
type fileKind int

const (
	handoutFile fileKind = iota
	workbookFile
	tableFile
	// printout is no file: it goes to the printer.
	printout
)

// ExportMenu returns the menu that exports results.
func (d *Section) ExportMenu() *fyne.MenuItem {
	item := func(label words.Message, kind fileKind, key fyne.KeyName) *fyne.MenuItem {
		return command(label, key, func() { d.session.export(kind) })
	}
	menu := fyne.NewMenuItem(words.Say("Export results"), nil)
	menu.ChildMenu = fyne.NewMenu("",
		item("Plan to print (PDF)…", handoutFile, ""),
		item("Results workbook (Excel)…", workbookFile, fyne.KeyE),
		item("One table (CSV)…", tableFile, ""))
	return menu
}

// candidate is a plan that may be exported, or the reason that there is none.
type candidate struct {
	name string
	farm *domain.Farm
	plan *domain.Plan
	err  error
	note string // what the user should know of it
	// These go with it: the user's own note on its step of the log, and how Tanim came by it.
	own    string
	remark phrase
}

// phrase is something to say in whichever language it is wanted. It may be nil.
type phrase func(words.Language) string

func (p phrase) in(l words.Language) string {
	if p == nil {
		return ""
	}
	return p(l)
}

// export asks what to write or print, and does so.
func (s *session) export(kind fileKind) {
	s.withCandidates(kind, func(candidates []candidate) { newExportDialog(s, kind, candidates).show() })
}

// withCandidates offers the user's own plan if that is in view, and else the
// log's chosen plan and the one for the present request.
func (s *session) withCandidates(kind fileKind, offer func([]candidate)) {
	if s.own != nil {
		offer([]candidate{*s.own})
		return
	}
	failed := words.Message("Nothing was exported")
	if kind == printout {
		failed = "Nothing was printed"
	}
	f, log, r, data, solve := s.inputs, s.farm().Log, s.request(), s.data, s.solver()
	var candidates []candidate
	s.await(words.Say("Getting the plan ready"), failed, func(ctx context.Context, _ func(string)) error {
		present := candidate{name: words.Say("The plan on the Plan page"), farm: f}
		present.plan, present.err = solve(ctx)
		candidates = []candidate{present}
		if i := slices.IndexFunc(log, func(step domain.Step) bool { return step.Chosen }); i >= 0 {
			if sameStep(log[i], domain.Step{Data: data(), Status: domain.Optimal, Request: r}) {
				candidates[0].own = log[i].Note
			} else {
				candidates = []candidate{chosenPlan(ctx, f, log[i], i, data()), present}
			}
		}
		return ctx.Err()
	}, func() { offer(candidates) })
}

// chosenPlan makes step i of the log into a whole plan again.
func chosenPlan(ctx context.Context, f *domain.Farm, step domain.Step, i int, data string) candidate {
	c := candidate{name: words.Say("The chosen plan (step {number})", words.With{"number": words.Whole(i + 1)}), farm: f, own: step.Note}
	if step.Data == data && step.Status == domain.Optimal {
		c.plan, c.err = domain.Solve(ctx, f, step.Request)
		return c
	}
	if step.Data != data {
		c.note = words.Say("This step was made on older data. Its areas are exported with the figures that they give now.")
	}
	c.plan, c.err = domain.Evaluate(ctx, f, knownOnly(f, step.Request), edit.StillGrown(f, step.Planting))
	return c
}
