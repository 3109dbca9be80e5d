package data

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// labels are the fields for a farm's name and units.
type labels struct{ name, area, money, labor *form.Field }

func newLabels(doc *document.Document) labels {
	field := func(key string) *form.Field { return form.New(doc, inputs.Find("", key), nil) }
	return labels{field("name"), field("units.area"), field("units.money"), field("units.labor")}
}

func (l labels) show() {
	for _, field := range []*form.Field{l.name, l.area, l.money, l.labor} {
		field.Display("")
	}
}

// part is a line of the farm's summary, which leads to a page.
type part struct {
	title   words.Message
	icon    fyne.Resource
	section domain.Section
}

var parts = []part{
	{cropsTitle, look.CropIcon, domain.InCrops},
	{landTitle, look.LandIcon, domain.InLand},
	{laborTitle, look.WorkIcon, domain.InLabor},
	{waterTitle, look.DropIcon, domain.InSupplies},
	{limitsTitle, look.LimitIcon, domain.InLimits},
	{goalsTitle, look.GoalIcon, domain.InGoals},
	{historyTitle, look.PastIcon, domain.InYears},
	{membersTitle, look.PeopleIcon, domain.InMembers},
}

func (p part) describe(f *domain.Farm) string {
	names := edit.Names(f, p.section)
	with := words.With{"page": p.title.String(), "names": words.List(names, 4)}
	switch {
	case len(names) == 0:
		return words.Say("{page}: none", with)
	case p.section == domain.InMembers:
		return words.Count(len(names), "{page}: a cooperative of {n}|{page}: a cooperative of {n}", with)
	case len(names) > 2 && (p.section == domain.InLabor || p.section == domain.InYears):
		return edit.Noun(p.section).Count(len(names), "{page}: {n} {thing}, from {first} to {last}|{page}: {n} {things}, from {first} to {last}",
			with, words.With{"first": names[0], "last": names[len(names)-1]})
	}
	return words.Say("{page}: {names}", with)
}

func (d *Data) farmPage() *page {
	fields := newLabels(d.doc)
	notes, others := form.Notes(d.doc, inputs.Find("", "notes")), form.Set{}
	units := kit.Section(words.Say("Units"), kit.Column(kit.Gap,
		kit.Across([]float32{2, 3, 2}, fields.area.Box, fields.money.Box, fields.labor.Box),
		kit.Paragraph(words.Say("When you change a unit to one that Tanim knows, it offers to convert your figures.")).Quiet()))
	about := kit.Section(words.Say("About"), kit.Down([]float32{0, 0, 1}, fields.name.Box, others.Others(d.doc, inputs.Farm, nil), notes.Box))

	summary := kit.NewList()
	summary.OnPick = func(i int) { d.host.Open(parts[i].title) }
	problems := newProblemList(d.host.Reveal)
	ready := kit.Empty(theme.ConfirmIcon(), words.Say("Ready to plan"), words.Say("Nothing is missing or out of range."),
		kit.NewButton(words.Say("See the plan"), theme.NavigateNextIcon(), func() { d.host.Open(view.PlanPage) }).Primary())
	body := folding([]float32{1, 1},
		kit.Down([]float32{1, 0}, about, units),
		kit.Down([]float32{0, 1},
			kit.Section(words.Say("What has been entered"), kit.AtLeast(0, 30*float32(len(parts)), summary)),
			kit.Section(words.Say("What is left to do"), container.NewStack(problems.content, ready))))

	return &page{
		Page:   view.Page{Title: farmTitle, Icon: theme.HomeIcon(), Content: frame(farmTitle, words.Say("The farm's name and units, and how complete it is."), body)},
		reveal: func(place domain.Place) { cmp.Or(others[place.Field], fields.name).Focus() },
		refresh: func() {
			fields.show()
			notes.Display("")
			for key, field := range others {
				field.Display(d.problem(domain.Place{Field: key}))
			}
			items := make([]kit.Item, len(parts))
			for i, p := range parts {
				items[i] = kit.Item{Icon: theme.NewPrimaryThemedResource(p.icon), Text: p.describe(d.doc.Farm())}
			}
			summary.SetItems(items)
			problems.show(d.reviewed())
			kit.ShowIf(len(problems.findings) > 0, problems.content)
			kit.ShowIf(len(problems.findings) == 0, ready)
		},
	}
}
