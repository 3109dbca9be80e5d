package data

import (
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

func (d *Data) cropsPage() *page {
	t := d.newSectionTable(domain.InCrops, datagrid.Crops)
	copyButton := kit.NewButton(words.Say("Copy from a farm…"), theme.ContentCopyIcon(), d.CopyCrops)
	libraryButton := func() *kit.Button {
		return kit.NewButton(words.Say("From the library…"), look.CropIcon, d.chooseCrops)
	}
	return t.page(cropsTitle, words.Say("What each crop earns, when it is in the field, and the water it needs."),
		t.card(kit.Empty(look.CropIcon, words.Say("Which crops could be grown?"),
			words.Say("Type a name in the first row, or paste rows from a spreadsheet. You can also start from the library, or the crops of an example."),
			t.addButton().Primary(), libraryButton(), copyButton, d.importButton()), cropTips...),
		libraryButton())
}

func (d *Data) landPage() *page {
	t := d.newSectionTable(domain.InLand, datagrid.Land)
	return t.page(landTitle, words.Say("The area to be had in each season, month or kind of field, and the crops that share it."),
		t.card(kit.Empty(look.LandIcon, words.Say("How much land is there?"),
			words.Say("Add a row for each season. If crops overlap in time, add a row for each month instead."),
			t.addButton().Primary(), kit.NewButton(words.Say("Add the twelve months"), nil, d.addMonths)), landTips...))
}

func (d *Data) laborPage() *page {
	t := d.newSectionTable(domain.InLabor, datagrid.Labor)
	return t.page(laborTitle, words.Say("The work at hand through the year, the work each crop needs, and any hiring."),
		t.card(kit.Empty(look.WorkIcon, words.Say("When is the work done?"),
			words.Say("Set up a calendar of months, ten-day periods or weeks, then enter the hours that each crop needs in each."),
			kit.NewButton(words.Say("Set up a calendar…"), theme.CalendarIcon(), d.setUpCalendar).Primary(), d.importButton())))
}

func (d *Data) limitsPage() *page {
	t := d.newSectionTable(domain.InLimits, datagrid.Limits)
	return t.page(limitsTitle, words.Say("Firm rules that every plan must keep to."),
		t.card(kit.Empty(look.LimitIcon, words.Say("Is anything else scarce, or required?"),
			words.Say("Limits are optional. Use one for the seed at hand, a crop rotation or a water right."),
			t.addButton().Primary()), limitTips...))
}

func (d *Data) goalsPage() *page {
	t := d.newSectionTable(domain.InGoals, datagrid.Goals)
	return t.page(goalsTitle, words.Say("What else matters besides profit and labor. Each goal gets a slider on the Plan page."),
		t.card(kit.Empty(look.GoalIcon, words.Say("Does anything else matter?"),
			words.Say("Goals are optional. Use one to weigh profit against the food grown, the fertilizer bought or the soil lost."),
			t.addButton().Primary()), goalTips...))
}
