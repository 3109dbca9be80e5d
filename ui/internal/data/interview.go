package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view"
	"github.com/tanim-planner/tanim/ui/internal/weatherview"
)

// interview starts a farm from what a farmer knows. Each step works on a copy of
// what those before it made, so that going back loses no answer.
type interview struct {
	wizard
	farm *domain.Farm // as the steps before the one in view left it
}

// NewFarm asks about a farm, replaces the open one with it, and shows its plan.
func (d *Data) NewFarm() {
	v := &interview{wizard: wizard{data: d, last: words.Say("Make the plan")}, farm: &domain.Farm{}}
	names := document.New(&domain.Farm{Units: domain.Units{Area: "ha"}})
	v.steps = []step{v.placeStep(names), v.asking(addition.Land), v.asking(addition.Water), v.asking(addition.Household), v.cropsStep(), v.asking(addition.Food)}
	v.Aside = v.Closing(words.Say("I have the figures: start with empty tables"), func() { d.startEmpty(names.Farm()) })
	v.open(1120, 660, func(farm *domain.Farm) {
		sources.Remake(farm)
		d.doc.ReplaceUnsaved(farm, document.File{})
		d.host.Open(view.PlanPage)
		d.host.Notify(words.Say("Every answer can be changed on the pages under “Enter”."))
	})
}

func (v *interview) placeStep(names *document.Document) step {
	fields, fault := newLabels(names), kit.Paragraph("")
	fields.show()
	picker := weatherview.NewPicker(v.data.host, func() {
		fault.SetText("")
		v.Fit()
	})
	return step{
		question: words.Say("Where is the farm, and what is its weather?"), focus: fields.name,
		content: kit.Across([]float32{2, 5},
			kit.Column(kit.Gap, fields.name.Box, fields.area.Box, fields.money.Box),
			kit.Section(words.Say("Weather"), kit.Down([]float32{1, 0}, picker.Box, fault))),
		apply: func(f *domain.Farm) bool {
			if !fields.area.Commit() || !fields.money.Commit() {
				return false
			}
			f.Name, f.Units = names.Farm().Name, names.Farm().Units
			if _, known := sources.SquareMeters(f); !known {
				fields.area.Display(words.Say("Water cannot be worked out in that unit. Use one such as ha, acre or m²."))
				fields.area.Focus()
				return false
			}
			fields.show()
			weather, ready := picker.Weather()
			if !ready {
				fault.Advise(words.Say("The crops' water is worked out from the weather, so give a record first. With none, start with empty tables."), true)
				v.data.canvas().Focus(picker.Focus)
				return false
			}
			record.Adopt(f, weather)
			return true
		},
	}
}

func (v *interview) cropsStep() step {
	picker := v.data.newCropPicker(func() *domain.Farm { return v.farm })
	return step{
		question: words.Say("What could be grown?"), content: picker.content, focus: picker.focus, apply: picker.apply,
		enter: func(f *domain.Farm) fyne.Focusable {
			v.farm = f
			picker.refresh()
			return picker.focus
		},
	}
}

// asking makes a step of an addition's questions.
func (v *interview) asking(a addition.Addition) step {
	asked := newAsked(a, func() *domain.Farm { return v.farm }, func() { v.Fit() })
	return step{
		question: a.Title.String(),
		content:  kit.Across([]float32{4, 1}, kit.Scrolling(kit.Column(kit.Gap, asked.preface, asked.Box, asked.outcome)), container.NewStack()),
		apply:    func(f *domain.Farm) bool { return asked.insist(f).Done() },
		enter: func(f *domain.Farm) fyne.Focusable {
			v.farm = f
			asked.fill(f.Clone())
			return asked.First()
		},
	}
}
