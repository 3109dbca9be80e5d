package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chartview"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// water is the page of supplies. It shows one at a time, beside its picture.
type water struct {
	*Data
	index int // of the supply on show

	form         *supplyForm
	picture      *chartview.View
	needs, costs *grid.Grid
	costsHeading *kit.Text

	choice                *kit.Select
	remove, sooner, later *kit.Button
	filled, empty         fyne.CanvasObject
}

func (d *Data) waterPage() *page {
	w := &water{Data: d, picture: chartview.New(), costsHeading: kit.Heading("").Clipped()}
	w.form = newSupplyForm(w)
	w.needs = d.newGrid(func(f *domain.Farm) datagrid.Table { return datagrid.Needs(f, w.index) })
	w.costs = d.newGrid(func(f *domain.Farm) datagrid.Table { return datagrid.Costs(f, w.index) })
	w.filled = kit.Down([]float32{0, 1},
		folding([]float32{4, 7},
			kit.AtLeast(290, 300, w.form.amount),
			kit.Card(kit.Across([]float32{2, 3}, w.form.listBox, w.picture))),
		folding([]float32{4, 7},
			kit.Card(kit.Down([]float32{0, 1}, w.costsHeading, advised(w.costs, 2, kit.AtLeast(0, 150, w.costs)))),
			kit.Across([]float32{5, 4}, kit.Section(words.Say("What each crop needs"), advised(w.needs, 1, kit.AtLeast(0, 170, w.needs))), w.form.band)))
	w.empty = kit.Card(kit.Empty(look.DropIcon, words.Say("Could water run short?"),
		words.Say("Add a supply for each season or source of water whose amount is uncertain. "+
			"A supply can also be what a market will take."),
		kit.NewButton(words.Say("Add supply"), theme.ContentAddIcon(), w.add).Primary(), d.importButton()))
	content := frame(waterTitle, words.Say("How much there may be, and what running short costs."), container.NewStack(w.filled, w.empty), w.buttons()...)
	return &page{
		Page:    view.Page{Title: waterTitle, Icon: look.DropIcon, Content: content, Focus: w.focus},
		refresh: w.refresh, reveal: w.reveal, reset: func() { w.index = 0 },
	}
}

func (w *water) buttons() []fyne.CanvasObject {
	w.choice = kit.NewSelect(nil, w.show)
	w.choice.PlaceHolder = words.Say("No supply yet")
	w.remove = kit.NewButton(words.Say("Remove"), theme.DeleteIcon(), w.removeShown)
	w.sooner = kit.NewButton(words.Say("Up"), theme.MoveUpIcon(), func() { w.move(-1) })
	w.later = kit.NewButton(words.Say("Down"), theme.MoveDownIcon(), func() { w.move(1) })
	return []fyne.CanvasObject{
		kit.AtLeast(250, 0, w.choice), kit.NewButton(words.Say("Add supply"), theme.ContentAddIcon(), w.add), w.remove, w.sooner, w.later,
	}
}

// supply returns the supply on show, in any copy of the farm.
func (w *water) supply(f *domain.Farm) *domain.Supply { return &f.Supplies[w.index] }

func (w *water) place(field string) domain.Place {
	return domain.Place{Section: domain.InSupplies, Row: w.index, Field: field}
}

func (w *water) show(index int) {
	w.form.abandon()
	w.index = index
	w.refresh()
}

func (w *water) refresh() {
	f := w.doc.Farm()
	count := len(f.Supplies)
	w.index = max(min(w.index, count-1), 0)
	w.choice.Options = edit.Names(f, domain.InSupplies)
	w.choice.Display(w.index)
	kit.EnableIf(count > 0, w.choice)
	kit.EnableIf(count > 0, w.remove)
	kit.EnableIf(w.index > 0, w.sooner)
	kit.EnableIf(w.index < count-1, w.later)
	kit.ShowIf(count == 0, w.empty)
	kit.ShowIf(count > 0, w.filled)
	if count == 0 {
		w.form.abandon()
		switch w.canvas().Focused().(type) {
		case *form.Field, *grid.Grid, *kit.Select: // these must not outlive their supply
			w.canvas().Unfocus()
		}
		return
	}
	s := *w.supply(f)
	w.form.refresh(s)
	w.picture.Set(chart.Supply{Supply: s, Gamma: min(max(f.Request.Gamma.Or(1), 0), 1)})
	w.costsHeading.SetText(words.Say("What each {unit} short costs", words.With{"unit": words.Per(s.Unit)}))
	w.needs.Reload()
	w.costs.Reload()
	kit.Relayout(w.filled)
}

func (w *water) focus() {
	if w.filled.Visible() {
		w.form.name.Focus()
	} else {
		w.canvas().FocusNext()
	}
}

func (w *water) reveal(place domain.Place) {
	w.show(place.Row)
	if w.filled.Visible() && !w.costs.Reveal(place) {
		w.form.reveal(place.Field)
	}
}

func (w *water) add() {
	count := len(w.doc.Farm().Supplies)
	if err := w.doc.Try(words.Say("add supply"), edit.AddSupply); err != nil {
		w.host.ShowError(words.Say("No supply was added"), err)
		return
	}
	w.show(count)
	w.form.name.Focus()
}

func (w *water) removeShown() {
	w.form.abandon()
	name := w.supply(w.doc.Farm()).Name
	w.doc.Edit(words.Say("remove {name}", words.With{"name": name}), func(f *domain.Farm) { edit.Remove(f, domain.InSupplies, w.index) })
	w.host.Notify(words.Say("Removed {name}. Undo takes that back.", words.With{"name": name}))
}

func (w *water) move(by int) {
	from := w.index
	w.index += by
	w.doc.Edit(words.Say("move supply"), func(f *domain.Farm) { edit.Move(f, domain.InSupplies, from, from+by) })
}
