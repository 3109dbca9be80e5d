package data

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/kit"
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

// describe returns a line of the farm's summary.
func (p part) describe(f *domain.Farm) string {
	if p.section == domain.InCash {
		return words.Say("{page}: {amount} at the start", words.With{"page": p.title.String(), "amount": words.Amount(f.Cash.Start.Value, f.Units.Money)})
	}
	if p.section == domain.InWeather {
		return words.Count(len(record.Years(f.Weather, f.YearStarts)), "{page}: {n} whole year|{page}: {n} whole years", words.With{"page": p.title.String()})
	}
	names := edit.Names(f, p.section)
	with := words.With{"page": p.title.String(), "names": words.List(names, 4)}
	switch {
	case len(names) == 0:
		return words.Say("{page}: none", with)
	case p.section == domain.InMembers:
		return words.Count(len(names), "{page}: a cooperative of {n}|{page}: a cooperative of {n}", with)
	case len(names) > 2 && (p.section == domain.InLabor || p.section == domain.InYears):
		//words:nouns period year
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
	fixed := form.New(d.doc, inputs.Find("", "fixed_cost"), nil)
	others["fixed_cost"] = fixed
	about := kit.Section(words.Say("About##a heading over the farm's name and notes"), kit.Down([]float32{0, 0, 0, 1}, fields.name.Box, fixed.Box, others.Others(d.doc, inputs.Farm, nil), notes.Box))

	summary := kit.NewList()
	var listed []part
	summary.OnPick = func(i int) { d.host.Open(listed[i].title) }
	problems := newProblemList(d.host.Reveal)
	ready := kit.Empty(theme.ConfirmIcon(), words.Say("Ready to plan"), words.Say("Nothing is missing or out of range."),
		kit.NewButton(words.Say("See the plan"), theme.NavigateNextIcon(), func() { d.host.Open(view.PlanPage) }).Primary())
	body := folding([]float32{1, 1},
		kit.Down([]float32{1, 0}, about, units),
		kit.Down([]float32{0, 1},
			kit.Section(words.Say("What has been entered"), kit.AtLeast(0, 240, summary)),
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
			kit.ShowIf(d.doc.Farm().FixedCost.Set || d.canvas().Focused() == fixed, fixed.Box)
			kit.Relayout(about)
			listed = slices.DeleteFunc(slices.Clone(parts), func(p part) bool { return !uses(d.doc.Farm(), p.title) })
			items := make([]kit.Item, len(listed))
			for i, p := range listed {
				items[i] = kit.Item{Icon: theme.NewPrimaryThemedResource(p.icon), Text: p.describe(d.doc.Farm())}
			}
			summary.SetItems(items)
			problems.show(d.reviewed())
			kit.ShowIf(len(problems.findings) > 0, problems.content)
			kit.ShowIf(len(problems.findings) == 0, ready)
		},
	}
}
