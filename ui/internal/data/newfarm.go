package data

import (
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// starter asks for a farm's units, seasons and workers, and leaves its other tables empty.
type starter struct {
	wizard
	draft *document.Document

	water     *kit.Check
	waterUnit *kit.Entry
}

// startEmpty replaces the open farm with one for those who have the figures. It begins with the name and units of another.
func (d *Data) startEmpty(named *domain.Farm) {
	s := &starter{wizard: wizard{data: d, last: words.Say("Enter the crops")}, draft: document.New(&domain.Farm{
		Name: named.Name, Units: named.Units,
		Land: []domain.Land{{Name: words.Say("Wet season"), Area: domain.Some(1)}, {Name: words.Say("Dry season"), Area: domain.Some(1)}},
	})}
	s.steps = []step{s.namesStep(), s.landStep(), s.workStep()}
	s.open(640, 390, func(farm *domain.Farm) {
		d.doc.ReplaceUnsaved(farm, document.File{})
		d.host.Reveal(domain.Place{Section: domain.InCrops})
		next := words.Message("Enter the crops here, then their work on the Labor page. The button on the right lists what is left to do.")
		if len(farm.Labor) == 0 {
			next = "Enter the crops here. The button on the right lists what is left to do."
		}
		d.host.Notify(words.Say(next))
	})
}

func (s *starter) namesStep() step {
	fields := newLabels(s.draft)
	fields.show()
	s.waterUnit = kit.NewEntry("m³")
	s.water = kit.NewCheck(words.Say("Water may run short on this farm"), func(on bool) { kit.EnableIf(on, s.waterUnit) })
	s.water.Checked = true
	return step{question: words.Say("Whose farm is it?"), content: kit.Column(kit.Gap,
		fields.name.Box,
		kit.Across([]float32{1, 1}, fields.area.Box, fields.money.Box),
		kit.Across([]float32{1, 1}, kit.Middle(s.water), kit.Labeled(words.Say("Unit of water"), s.waterUnit, words.Say("Such as m³ or 1000 gal.")))), focus: fields.name}
}

func (s *starter) landStep() step {
	review := newReview(s.draft.Farm())
	seasons := grid.New(grid.Source{
		Document: s.draft, Table: datagrid.Land,
		Problem: func(place domain.Place) string { return review.at(place) },
	})
	s.draft.Listen(func(document.Change) {
		review = newReview(s.draft.Farm())
		seasons.Reload()
	})
	seasons.Reload()
	buttons := kit.Column(kit.Gap/2, kit.NewButton(words.Say("Add season"), nil, seasons.AddRow), kit.NewButton(words.Say("Remove"), nil, seasons.RemoveRows))
	return step{question: words.Say("How much land is there in each season?"), content: kit.Down([]float32{1, 0},
		kit.Across([]float32{1, 0}, advised(seasons, 1, seasons), buttons),
		kit.Hint(kit.LocalKeys(words.Say("Type over a name or an area to change it. Ctrl+Enter goes on.")))), focus: seasons}
}

func (s *starter) workStep() step {
	work := newCalendarForm()
	none := kit.NewCheck(words.Say("Leave work out: it never limits this farm"), func(on bool) { kit.ShowIf(!on, work.content) })
	content := kit.Down([]float32{1, 0}, container.NewStack(work.content), none)
	return step{question: words.Say("Who does the work?"), content: content, focus: work.span, apply: func(f *domain.Farm) bool {
		calendar, err := work.calendar()
		if err != nil && !none.Checked {
			return false // the form says why
		}
		if *f = *s.draft.Farm().Clone(); !none.Checked {
			calendar.Apply(f)
		}
		if s.water.Checked {
			f.Supplies = []domain.Supply{{Name: words.Say("Water"), Unit: edit.Tidy(s.waterUnit.Text), Amount: domain.Amount{Family: domain.Normal}}}
		}
		return true
	}}
}
