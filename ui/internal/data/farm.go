package data

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/document"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// labels are the fields for a farm's name and units.
type labels struct{ name, area, money, labor *form.Field }

func newLabels(doc *document.Document) labels {
	return labels{
		name:  form.Text(doc, "Name of the farm", "", func(f *domain.Farm) *string { return &f.Name }),
		area:  form.Text(doc, "Unit of area", "Such as ha, acre or m².", func(f *domain.Farm) *string { return &f.Units.Area }),
		money: form.Text(doc, "Currency", "Such as PHP, or 1000 PHP to type in thousands.", func(f *domain.Farm) *string { return &f.Units.Money }),
		labor: form.Text(doc, "Unit of labor", "Such as h or days.", func(f *domain.Farm) *string { return &f.Units.Labor }),
	}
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
	switch {
	case len(names) == 0:
		return p.title.String() + ": none"
	case p.section == domain.InMembers:
		return fmt.Sprintf("%s: a cooperative of %s", p.title, format.Number(float64(len(names))))
	case len(names) > 2 && (p.section == domain.InLabor || p.section == domain.InYears):
		return fmt.Sprintf("%s: %s, from %s to %s", p.title, format.Count(len(names), edit.Noun(p.section)), names[0], names[len(names)-1])
	}
	return p.title.String() + ": " + format.List(names, 4)
}

func (d *Data) farmPage() *page {
	fields := newLabels(d.doc)
	notes := form.Notes(d.doc, "Notes", func(f *domain.Farm) *string { return &f.Notes })
	notes.PlaceHolder = "Whose farm it is, and where the figures come from"
	units := kit.Section("Units", kit.Column(kit.Gap,
		kit.Across([]float32{2, 3, 2}, fields.area.Box, fields.money.Box, fields.labor.Box),
		kit.Paragraph("Units are labels only. Changing one does not convert the figures that you have entered.").Quiet()))
	about := kit.Section("About", kit.Down([]float32{0, 1}, fields.name.Box, notes.Box))

	summary := kit.NewList()
	summary.OnPick = func(i int) { d.host.Open(parts[i].title) }
	problems := newProblemList(d.host.Reveal)
	ready := kit.Empty(theme.ConfirmIcon(), "Ready to plan", "Nothing is missing or out of range.",
		kit.NewButton("See the plan", theme.NavigateNextIcon(), func() { d.host.Open(view.PlanPage) }).Primary())
	body := folding([]float32{1, 1},
		kit.Down([]float32{1, 0}, about, units),
		kit.Down([]float32{0, 1},
			kit.Section("What has been entered", kit.AtLeast(0, 30*float32(len(parts)), summary)),
			kit.Section("What is left to do", container.NewStack(problems.content, ready))))

	return &page{
		Page: view.Page{Title: farmTitle, Icon: theme.HomeIcon(), Content: frame(farmTitle, "The farm's name and units, and how complete it is.", body)},
		refresh: func() {
			fields.show()
			notes.Display("")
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
