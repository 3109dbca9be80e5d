package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// starter is the guided start of a new farm. The farm grows in a document of
// its own, so that canceling leaves the open one as it was.
type starter struct {
	modal.Dialog
	data  *Data
	draft *document.Document

	steps      []step
	at         int
	heading    *kit.Text
	back, next *kit.Button

	water     *kit.Check
	waterUnit *kit.Entry
	calendar  *calendarForm
	noWork    *kit.Check
}

type step struct {
	question string
	content  fyne.CanvasObject
	focus    fyne.Focusable
}

// NewFarm asks the first questions about a farm, and then replaces the open one
// with it.
func (d *Data) NewFarm() {
	s := &starter{data: d, heading: kit.Title(""), calendar: newCalendarForm(), draft: document.New(&domain.Farm{
		Units: domain.Units{Area: "ha"},
		Land:  []domain.Land{{Name: words.Say("Wet season"), Area: domain.Some(1)}, {Name: words.Say("Dry season"), Area: domain.Some(1)}},
	})}
	s.noWork = kit.NewCheck(words.Say("Leave work out: it never limits this farm"), func(on bool) { kit.ShowIf(!on, s.calendar.content) })
	s.steps = []step{s.namesStep(), s.landStep(), {words.Say("Who does the work?"), kit.Down([]float32{1, 0}, container.NewStack(s.calendar.content), s.noWork), s.calendar.span}}
	stack := container.NewStack()
	for _, step := range s.steps {
		stack.Add(step.content)
	}
	s.back, s.next = kit.NewButton(words.Say("Back"), nil, func() { s.turnTo(s.at - 1) }), kit.NewButton("", nil, s.advance).Primary()
	s.Title, s.Width, s.Height = words.Say("New farm"), 640, 390
	s.Body = kit.Down([]float32{0, 1}, s.heading, stack)
	s.Buttons = []*kit.Button{s.Closing(words.Say("Cancel"), nil), s.back, s.next}
	s.Show(d.canvas())
	s.turnTo(0)
}

func (s *starter) namesStep() step {
	fields := newLabels(s.draft)
	fields.show()
	s.waterUnit = kit.NewEntry("m³")
	s.water = kit.NewCheck(words.Say("Water may run short on this farm"), func(on bool) { kit.EnableIf(on, s.waterUnit) })
	s.water.Checked = true
	return step{words.Say("Whose farm is it?"), kit.Column(kit.Gap,
		fields.name.Box,
		kit.Across([]float32{1, 1}, fields.area.Box, fields.money.Box),
		kit.Across([]float32{1, 1}, kit.Middle(s.water), kit.Labeled(words.Say("Unit of water"), s.waterUnit, words.Say("Such as m³ or 1000 gal.")))), fields.name}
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
	return step{words.Say("How much land is there in each season?"), kit.Down([]float32{1, 0},
		kit.Across([]float32{1, 0}, advised(seasons, 1, seasons), buttons),
		kit.Hint(kit.LocalKeys(words.Say("Type over a name or an area to change it. Ctrl+Enter goes on.")))), seasons}
}

func (s *starter) turnTo(at int) {
	s.at = at
	for i, step := range s.steps {
		kit.ShowIf(i == at, step.content)
	}
	s.heading.SetText(words.Say("{step} of {steps}. {question}", words.With{"step": words.Whole(at + 1), "steps": words.Whole(len(s.steps)), "question": s.steps[at].question}))
	kit.EnableIf(at > 0, s.back)
	s.next.SetText(words.Say("Next"))
	if at == len(s.steps)-1 {
		s.next.SetText(words.Say("Enter the crops"))
	}
	s.Fit()
	s.data.canvas().Focus(s.steps[at].focus)
}

func (s *starter) advance() {
	if s.at < len(s.steps)-1 {
		s.turnTo(s.at + 1)
		return
	}
	farm, next := s.draft.Farm().Clone(), words.Say("Enter the crops here. The button on the right lists what is left to do.")
	if !s.noWork.Checked {
		calendar, err := s.calendar.calendar()
		if err != nil {
			return // the form says why
		}
		calendar.Apply(farm)
		next = words.Say("Enter the crops here, then their work on the Labor page. The button on the right lists what is left to do.")
	}
	if s.water.Checked {
		farm.Supplies = []domain.Supply{{Name: words.Say("Water"), Unit: edit.Tidy(s.waterUnit.Text), Amount: domain.Amount{Family: domain.Normal}}}
	}
	s.Close()
	s.data.doc.ReplaceUnsaved(farm, document.File{})
	s.data.host.Reveal(domain.Place{Section: domain.InCrops})
	s.data.host.Notify(next)
}
