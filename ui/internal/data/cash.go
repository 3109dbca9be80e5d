package data

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

func itemNames(f *domain.Farm) []string {
	return slices.Concat(edit.Names(f, domain.InCrops), edit.Names(f, domain.InActivities))
}

func (d *Data) cashPage() *page {
	fields, times := form.Set{}, d.newGrid(datagrid.Times)
	var pairs []fyne.CanvasObject
	for pair := range slices.Chunk(fields.Others(d.doc, inputs.Cash, nil).Objects, 2) {
		pairs = append(pairs, kit.Across([]float32{1, 1}, pair...))
	}
	figures := kit.Card(folding(slices.Repeat([]float32{1}, len(pairs)), pairs...))
	flows := d.newDetail(times, itemNames, "Other money for {name}", datagrid.Flows)
	body := kit.Down([]float32{0, 1}, figures, folding([]float32{7, 4},
		kit.Section(words.Say("When each is paid for and sold"), advised(times, 2, kit.AtLeast(0, 150, times))), flows.card))
	loan := addition.All[slices.IndexFunc(addition.All, func(a addition.Addition) bool { return a.Section == domain.InCash })]
	actions := []fyne.CanvasObject{
		kit.NewButton(words.Say("Change the loan…"), nil, func() { d.ask(loan) }),
		kit.NewButton(words.Say("Fill in blank periods"), nil, func() { d.doc.Edit(words.Say("fill in the periods"), edit.ProposeTimes) }),
		kit.NewButton(words.Say("Stop following cash"), theme.DeleteIcon(), func() {
			d.doc.Edit(words.Say("stop following cash"), edit.StopCash)
			d.host.Open(addTitle)
			d.host.Notify(words.Say("Cash is not followed. Undo takes that back."))
		}),
	}
	return &page{
		Page:  view.Page{Title: cashTitle, Icon: iconOf(domain.InCash), Content: frame(cashTitle, words.Say("Every plan must be able to pay its way in every period."), body, actions...)},
		reset: times.Reset,
		refresh: func() {
			for key, field := range fields {
				field.Display(d.problem(domain.Place{Section: domain.InCash, Field: key}))
			}
			times.Reload()
		},
		reveal: func(place domain.Place) {
			row := place.Row
			if place.Section == domain.InActivities {
				row += len(d.doc.Farm().Crops)
			}
			if place.Section == domain.InCash {
				cmp.Or(fields[place.Field], fields["start"]).Focus()
			} else if !flows.reveal(row, place) {
				times.RevealNear(place)
			}
		},
	}
}
