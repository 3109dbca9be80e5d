package data

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// yearsPage shows one of the tables of past years at a time.
func (d *Data) yearsPage() *page {
	shown, lacks := 0, kit.Paragraph("")
	t := d.newSectionTable(domain.InYears, func(f *domain.Farm) datagrid.Table {
		table := datagrid.Years[shown].Table(f)
		lacks.SetText(datagrid.Years[shown].Lacks.String())
		kit.ShowIf(len(table.Columns) == 1, lacks)
		return table
	})
	var titles []string
	for _, table := range datagrid.Years {
		titles = append(titles, table.Title.String())
	}
	var choice *kit.Select
	show := func(i int) {
		shown = max(i, 0)
		choice.Display(shown)
		t.refresh()
	}
	choice = kit.NewSelect(titles, func(i int) {
		if typist, ok := d.canvas().Focused().(kit.Typist); ok && !typist.Commit() {
			typist.Abandon()
		}
		show(i)
	})
	choice.Display(shown)
	sharePlace := domain.Place{Field: "bad_year_share"}
	share := form.New(d.doc, inputs.Find("", sharePlace.Field), nil)
	shareCard := kit.Card(kit.Across([]float32{1, 3}, share.Box, kit.Middle(kit.Inset(0, kit.Gap, kit.Paragraph(
		words.Say("Bad-year profit is a plan's average over its worst years: 0.2, or 20%, means the worst year in five. "+
			"Of past profits, only the ups and downs are used. The usual profit comes from the Crops page.")).Quiet()))))
	p := t.page(yearsTitle, words.Say("What differed in each year, to see what a plan would earn in a bad one."),
		kit.Down([]float32{0, 1, 0}, lacks, kit.AtLeast(0, 270, t.card(kit.Empty(look.PastIcon, words.Say("Do you have records of past years?"),
			words.Say("They are optional. With five years or more, Tanim can favor crops that do not fail together."),
			t.addButton().Primary(), d.importButton()))), shareCard), kit.AtLeast(190, 0, choice))
	p.refresh = func() {
		t.refresh()
		share.Display(d.problem(sharePlace))
	}
	p.reset = func() {
		t.grid.Reset()
		shown = max(slices.IndexFunc(datagrid.Years, func(y datagrid.Yearly) bool { return y.Filled(d.doc.Farm()) }), 0)
		choice.Display(shown)
	}
	p.reveal = func(place domain.Place) {
		if place == sharePlace {
			share.Focus()
			return
		}
		show(slices.IndexFunc(datagrid.Years, func(y datagrid.Yearly) bool {
			_, _, ok := y.Table(d.doc.Farm()).Find(place)
			return ok
		}))
		t.reveal(place)
	}
	return p
}
