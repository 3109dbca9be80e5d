package importview

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// preview is the dialog. Each choice that the user makes merges the tables again.
type preview struct {
	host     view.Host
	sources  []*source
	outcome  *intake.Outcome // of the last merge to finish
	removals []string        // what that merge made needless
	merges   int             // how many have started
	answered bool            // the button that had the keyboard is about to go
	typing   *typed          // the field that was last typed in
	current  int             // the table in view, among all of them

	dialog   modal.Dialog
	list     *kit.List
	choices  *choices
	columns  *columns
	findings *findings
	status   *kit.Text
	accept   *kit.Button
}

func newPreview(host view.Host, sources []*source) *preview {
	p := &preview{host: host, sources: sources, list: kit.NewList(), status: kit.Label(words.Say("Reading…")).Quiet()}
	p.choices, p.columns, p.findings = newChoices(p), newColumns(p), newFindings(p)
	p.accept = kit.NewButton(words.Say("Import"), nil, p.apply).Primary()
	p.list.OnMove = p.turnTo
	p.list.OnPick = p.turnTo

	body := kit.Down([]float32{0, 0, 1}, p.choices.content, p.columns.content, p.findings.content)
	if len(snapshot(sources)) > 1 {
		tables := kit.Down([]float32{0, 1}, kit.Caption(words.Say("Tables")), kit.AtLeast(170, 0, p.list))
		body = kit.Across([]float32{0, 1}, tables, body)
	}
	p.dialog = modal.Dialog{
		Title: words.Say("Import"), Body: body, Width: 1080, Height: 700, Aside: kit.Middle(p.status),
		Buttons: []*kit.Button{p.dialog.Closing(words.Say("Cancel"), nil), p.accept},
	}
	if len(sources) == 1 {
		p.dialog.Title = words.Say("Import: {file}", words.With{"file": sources[0].name})
	}
	return p
}

func (p *preview) show() {
	p.dialog.Show(p.host.Window().Canvas())
	p.merge()
}

// table returns the table in view, and the source that it is from.
func (p *preview) table() (*intake.Table, *source) {
	i := p.current
	for _, s := range p.sources {
		if i < len(s.tables) {
			return s.tables[i], s
		}
		i -= len(s.tables)
	}
	return p.sources[0].tables[0], p.sources[0]
}

func (p *preview) reading() *intake.Reading { return p.outcome.Readings[p.current] }

// choose changes what the user has said of the table in view.
func (p *preview) choose(change func(*intake.Choices)) {
	if p.outcome == nil {
		return
	}
	t, _ := p.table()
	change(&t.Choices)
	p.merge()
}

// recode reads the file in view again, in another encoding.
func (p *preview) recode(encoding string) {
	_, s := p.table()
	if err := s.decode(encoding); err != nil {
		p.host.ShowError(words.Say("The file is not in that encoding"), err)
	}
	p.merge()
}

func (p *preview) merge() {
	p.merges++
	merge, farm, tables := p.merges, p.host.Document().Farm(), snapshot(p.sources)
	p.accept.Disable()
	p.host.Go(func() {
		outcome := intake.Merge(farm, tables)
		var removals []string
		if outcome.Err == nil {
			removals = edit.DropPlaceholders(outcome.Farm, farm)
		}
		p.host.Do(func() {
			if merge == p.merges {
				p.removals = removals
				p.merged(outcome)
			}
		})
	})
}

func (p *preview) merged(outcome *intake.Outcome) {
	first := p.outcome == nil
	p.outcome, p.current = outcome, min(p.current, len(outcome.Readings)-1)
	if first { // start where the user is needed, or else at the first table with data
		p.current = max(slices.IndexFunc(outcome.Readings, func(r *intake.Reading) bool { return r.Kind.Fields() != nil }), 0)
		if i := slices.IndexFunc(outcome.Readings, func(r *intake.Reading) bool { return r.Err != nil }); i >= 0 {
			p.current = i
		}
	}
	items := make([]kit.Item, len(outcome.Readings))
	for i, r := range outcome.Readings {
		items[i] = kit.Item{Icon: iconOf(r), Text: cmp.Or(r.Table.Sheet, r.Table.Name)}
		if kind := r.Table.Shape.Kind; kind != nil { // one part of a sheet
			items[i].Text = kind.Title.String()
		}
	}
	p.list.SetItems(items)
	p.list.MoveTo(p.current)
	p.refresh()

	ready := outcome.Err == nil && !slices.ContainsFunc(p.sources, func(s *source) bool { return s.unsure })
	kit.EnableIf(ready && !outcome.None(), p.accept)
	if first || p.answered {
		p.focus()
	}
	switch {
	case !ready:
		p.status.SetText(words.Say("Nothing can be imported until what is in red is settled."))
	case outcome.None():
		p.status.SetText(words.Say("There is nothing new to import."))
	default:
		p.status.SetText(words.Say("Undo takes back the whole import."))
	}
}

// focus puts the keyboard on what is to be done next.
func (p *preview) focus() {
	var next fyne.Focusable = p.choices.kind.Select
	switch {
	case !p.accept.Disabled():
		next = p.accept
	case len(p.findings.answers) > 0:
		next = p.findings.answers[0]
	case p.findings.open != nil:
		next = p.findings.open
	}
	p.answered = false
	p.host.Window().Canvas().Focus(next)
}

func iconOf(r *intake.Reading) fyne.Resource {
	switch {
	case r.Err != nil:
		return theme.NewErrorThemedResource(theme.ErrorIcon())
	case len(r.Notes) > 0:
		return theme.NewWarningThemedResource(theme.WarningIcon())
	case r.Rows == 0:
		return theme.NewDisabledResource(theme.ContentRemoveIcon())
	}
	return theme.NewPrimaryThemedResource(theme.ConfirmIcon())
}

func (p *preview) turnTo(index int) {
	if index != p.current {
		p.current, p.columns.first = index, 0
		p.refresh()
	}
}

func (p *preview) refresh() {
	p.choices.refresh()
	p.columns.refresh()
	p.findings.refresh()
	p.dialog.Body.Refresh()
}

func (p *preview) apply() {
	if p.typing != nil { // what it changes is to be seen first
		p.typing.commit()
	}
	if p.accept.Disabled() {
		return
	}
	p.dialog.Close()
	p.host.Document().Edit(words.Say("import##what Undo takes back"), func(f *domain.Farm) { *f = *p.outcome.Farm })
	p.host.Notify(words.Join(words.Say("Imported."), summary(p.outcome)))
}
