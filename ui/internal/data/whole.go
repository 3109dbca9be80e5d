package data

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// addAdvice stands in an empty table whose rows are best added by their questions.
func (d *Data) addAdvice(section domain.Section, question string) *fyne.Container {
	return kit.Empty(iconOf(section), question, words.Say("Tanim can ask a few questions, and fill in this table for you."),
		kit.NewButton(addTitle.String(), theme.ContentAddIcon(), func() { d.host.Open(addTitle) }).Primary())
}

func (d *Data) activitiesPage() *page {
	t := d.newSectionTable(domain.InActivities, datagrid.Activities)
	needs := d.newDetail(t.grid, t.names, "What {name} uses and provides", datagrid.ActivityNeeds)
	job := kit.NewButton(words.Say("Change work off the farm…"), nil, func() { d.ask(addition.OffFarm) })
	p := t.page(activitiesTitle, words.Say("What the farm does besides crops. The plan chooses how much of each."),
		folding([]float32{9, 4}, t.card(d.addAdvice(t.section, words.Say("Animals, rented land, or work in town?"))), needs.card), job)
	refresh := p.refresh
	p.refresh = func() {
		kit.ShowIf(addition.FirstJob(d.doc.Farm()) != "", job)
		kit.Relayout(p.Content)
		refresh()
	}
	p.reveal = func(place domain.Place) {
		if !needs.reveal(place.Row, place) {
			t.reveal(place)
		}
	}
	return p
}

func (d *Data) productsPage() *page {
	t := d.newSectionTable(domain.InProducts, datagrid.Products)
	prices := d.newDetail(t.grid, t.names, "Prices of {name}", datagrid.Prices)
	yields := d.newDetail(t.grid, t.names, "What yields or uses {name}", datagrid.Yields)
	p := t.page(productsTitle, words.Say("What is kept or fed comes first. The rest is sold, and what is lacking is bought."),
		folding([]float32{5, 4},
			kit.Down([]float32{1, 1}, kit.AtLeast(0, 210, t.card(d.addAdvice(t.section, words.Say("Is any harvest kept, fed or under contract?")))), prices.card), yields.card))
	p.reveal = func(place domain.Place) {
		if !prices.reveal(place.Row, place) && !yields.reveal(slices.Index(t.names(d.doc.Farm()), place.Key), place) {
			t.reveal(place)
		}
	}
	return p
}

func (d *Data) storesPage() *page {
	t := d.newSectionTable(domain.InStores, datagrid.Stores)
	return t.page(storesTitle, words.Say("A store, such as a pond or a tank, starts each year empty, and carries water from each of its supplies to the next."),
		t.card(d.addAdvice(t.section, words.Say("Is any water kept for later?"))))
}

func (d *Data) lossesPage() *page {
	g := d.newGrid(datagrid.Losses)
	return &page{
		Page: view.Page{Title: lossesTitle, Icon: theme.WarningIcon(), Focus: g.Focus, Content: frame(lossesTitle,
			words.Say("What each crop loses when water runs short. Clear them all to use one cost for each supply, as on the Water page."), kit.Card(advised(g, 1, g)))},
		refresh: g.Reload, reset: g.Reset, reveal: g.RevealNear,
	}
}
