package data

import (
	"slices"

	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

const growingTitle words.Message = "Growing"

func growingNames(f *domain.Farm) (names []string) {
	for _, j := range datagrid.GrowingCrops(f) {
		names = append(names, f.Crops[j].Name)
	}
	return names
}

// growingPage has the dates and the figures of the crops that grow by the weather.
func (d *Data) growingPage() *page {
	crops := d.newGrid(datagrid.Growing)
	figures := d.newDetail(crops, growingNames, "How {name} grows", datagrid.Growth)
	keep := kit.NewButton(words.Say("Keep as My crops"), theme.DocumentSaveIcon(), d.keepCrops)
	body := folding([]float32{5, 4}, kit.Card(advised(crops, 2, kit.AtLeast(0, 150, crops))), figures.card)
	return &page{
		Page: view.Page{Title: growingTitle, Icon: theme.CalendarIcon(), Focus: crops.Focus, Content: frame(growingTitle,
			words.Say("When each crop may be sown, and how it takes water. The plan chooses among the dates."), body,
			kit.NewButton(words.Say("From the library…"), look.CropIcon, d.chooseCrops), keep)},
		reset: crops.Reset,
		refresh: func() {
			crops.Reload()
			figures.grid.Reload()
			kit.EnableIf(len(growingNames(d.doc.Farm())) > 0, keep)
		},
		reveal: func(place domain.Place) {
			if !figures.reveal(slices.Index(datagrid.GrowingCrops(d.doc.Farm()), place.Row), place) {
				crops.RevealNear(place)
			}
		},
	}
}
