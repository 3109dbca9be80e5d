package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
	"github.com/tanim-planner/tanim/ui/internal/view"
	"github.com/tanim-planner/tanim/ui/internal/weatherview"
)

// sourcesPage shows where the water comes from, beside what that gives in each month.
func (d *Data) sourcesPage() *page {
	cards, months, years := kit.Column(kit.Gap), d.newGrid(datagrid.SourceWater), kit.Hint("")
	newAdd := func() *kit.Button {
		return kit.NewButton(words.Say("Add source…"), theme.ContentAddIcon(), func() { d.ask(addition.NewSource) })
	}
	supplies := kit.NewButton(words.Say("See the supplies"), nil, func() { d.host.Open(waterTitle) }).Flat()
	byHand := kit.Card(kit.Across([]float32{1, 0},
		kit.Paragraph(words.Say("Water that was made from these sources has been changed by hand. Plans use it as it stands, and it does not follow the sources.")).Tinted(theme.ColorNameError),
		kit.Middle(kit.NewButton(words.Say("Work it out again"), nil, func() { d.doc.Edit(words.Say("work out the water again"), sources.Remake) }))))
	filled := kit.Down([]float32{0, 1}, byHand, folding([]float32{4, 6}, kit.AtLeast(300, 200, kit.Scrolling(cards)),
		kit.Section(words.Say("Water in each month"), kit.Down([]float32{1, 0}, kit.AtLeast(0, 200, months), kit.Across([]float32{1, 0}, kit.Middle(years), supplies)))))
	empty := kit.Card(kit.Empty(iconOf(domain.InSources), words.Say("Is there water besides the rain?"),
		words.Say("Describe a well, a canal, a pond or water to buy, and Tanim works out what there is in each month."), newAdd().Primary()))
	add, detach := newAdd(), kit.NewButton(words.Say("Detach…"), nil, d.askToDetach)
	focus := func() { d.canvas().Focus(add) }
	return &page{
		Page: view.Page{Title: sourcesTitle, Icon: iconOf(domain.InSources), Focus: focus, Content: frame(sourcesTitle,
			words.Say("Where the water comes from. Each month's supply follows from this and the weather."), container.NewStack(filled, empty),
			add, kit.NewButton(words.Say("Add a river's record…"), theme.FolderOpenIcon(), func() { weatherview.ImportRiver(d.host) }), detach)},
		reset: months.Reset, reveal: func(domain.Place) { focus() },
		refresh: func() {
			f := d.doc.Farm()
			cards.Objects = nil
			for row := range f.Sources {
				cards.Objects = append(cards.Objects, d.sourceCard(row, focus))
			}
			cards.Refresh()
			months.Reload()
			years.SetText(dryYearsNote(f))
			kit.EnableIf(len(f.Sources) > 0, detach)
			kit.ShowIf(!sources.InStep(f), byHand)
			kit.ShowIf(len(f.Sources) > 0, filled)
			kit.ShowIf(len(f.Sources) == 0, empty)
			kit.Relayout(filled)
		},
	}
}

func dryYearsNote(f *domain.Farm) string {
	dry := sources.DryYears(f)
	if len(dry) == 0 {
		return words.Say("No weather record says which years were dry, so a source is taken to be weak in one year in five, whatever the rain.")
	}
	return words.Say("The dry years are those with the least rain: {years}.", words.With{"years": words.List(dry, 10)})
}

// sourceCard calls leave before the card is made anew, to take the keyboard elsewhere.
func (d *Data) sourceCard(row int, leave func()) fyne.CanvasObject {
	f := d.doc.Farm()
	s := f.Sources[row]
	with := words.With{"name": s.Name}
	change := kit.NewButton(words.Say("Change…"), theme.DocumentCreateIcon(), func() { d.askWith(addition.ChangeSource(row), words.Say("Change"), words.Say("change {name}", with)) })
	remove := kit.NewButton(words.Say("Remove"), theme.DeleteIcon(), func() {
		leave()
		d.doc.Edit(words.Say("remove {name}", with), func(f *domain.Farm) { edit.Remove(f, domain.InSources, row) })
		d.host.Notify(words.Say("Removed {name}. Undo takes that back.", with))
	})
	lines := kit.Column(kit.Gap/2, kit.Across([]float32{1, 0, 0}, kit.Middle(kit.Heading(s.Name).Clipped()), change, remove),
		kit.Paragraph(sources.Describe(f, s)), kit.Paragraph(sources.Gives(f, row)).Quiet())
	for _, p := range d.reviewed().problems {
		if p.Place.Section == domain.InSources && p.Place.Row == row {
			lines.Add(kit.Paragraph(p.Message).Tinted(theme.ColorNameError))
		}
	}
	return kit.Card(lines)
}

const detaching words.Message = "Detaching removes the sources and keeps each month's water as it stands, for you to edit. It then no longer follows the weather."

func (d *Data) detach() {
	d.doc.DetachSources(words.Say("detach the water"))
}

func (d *Data) askToDetach() {
	modal.Ask(d.canvas(), words.Say("Detach the water from its sources?"), detaching.String(), modal.Cancel, modal.Answer{Label: words.Say("Detach"), Do: func() {
		d.detach()
		d.host.Open(waterTitle)
	}})
}

// offerDetaching asks what is meant when an edit changes what was made from the sources.
func (d *Data) offerDetaching() {
	last, inStep := d.doc.Farm(), sources.InStep(d.doc.Farm())
	d.doc.Listen(func(change document.Change) {
		was := inStep
		if last != d.doc.Farm() {
			last, inStep = d.doc.Farm(), sources.InStep(d.doc.Farm())
		}
		if was && !inStep && change == document.Edited && d.doc.RedoLabel() == "" {
			d.host.Go(func() { d.host.Do(d.askAboutHandEdit) }) // later, or the Enter that ends the typing would answer
		}
	})
}

func (d *Data) askAboutHandEdit() {
	if sources.InStep(d.doc.Farm()) {
		return
	}
	modal.Ask(d.canvas(), words.Say("That is worked out from the water sources"), words.Join(words.Say("It is best changed on the Sources page."), detaching.String()),
		modal.Answer{Label: words.Say("Detach, and keep my change"), Do: d.detach},
		modal.Answer{Label: words.Say("Go to the sources"), Do: func() {
			d.doc.Edit(words.Say("work out the water again"), sources.Remake)
			d.host.Open(sourcesTitle)
		}})
}
