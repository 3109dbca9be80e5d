package data

import (
	"time"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// calendarForm asks for the periods of the year, and workers × hours × days.
type calendarForm struct {
	content              fyne.CanvasObject
	span, start          *kit.Select
	workers, hours, days *kit.Entry
	outcome              *kit.Text
}

func newCalendarForm() *calendarForm {
	c := &calendarForm{workers: kit.NewEntry("2"), hours: kit.NewEntry("8"), days: kit.NewEntry(""), outcome: kit.Paragraph("")}
	c.span = kit.NewSelect([]string{edit.Months: words.Say("Months"), edit.TenDays: words.Say("Ten-day periods"), edit.Weeks: words.Say("Weeks")}, func(i int) {
		c.days.SetText(numeral.Shown(edit.Span(i).UsualDays()))
	})
	var months []string
	for m := time.January; m <= time.December; m++ {
		months = append(months, words.Own.Month(m))
	}
	c.start = kit.NewSelect(months, func(int) { c.preview() })
	for _, field := range []*kit.Entry{c.workers, c.hours, c.days} {
		field.OnChanged = func(string) { c.preview() }
	}
	c.content = kit.Column(kit.Gap,
		kit.Across([]float32{1, 1},
			kit.Labeled(words.Say("Plan the work by"), c.span, words.Say("Shorter periods show the busiest days better.")),
			kit.Labeled(words.Say("The farm's year begins in"), c.start, words.Say("Usually when the land is first prepared."))),
		kit.Across([]float32{1, 1, 1},
			kit.Labeled(words.Say("Workers"), c.workers, words.Say("Half time counts as 0.5.")),
			kit.Labeled(words.Say("Hours a day"), c.hours, words.Say("For each worker.")),
			kit.Labeled(words.Say("Days a period"), c.days, words.Say("Not counting days off."))),
		kit.AtLeast(0, 38, c.outcome))
	c.start.Display(0)
	c.span.SetSelectedIndex(int(edit.Months))
	return c
}

// calendar returns what has been entered, or a sentence on what is wrong.
func (c *calendarForm) calendar() (edit.Calendar, error) {
	calendar := edit.Calendar{Span: edit.Span(c.span.SelectedIndex()), Start: time.Month(c.start.SelectedIndex() + 1)}
	const mostWorkers = 1e6
	for _, field := range []struct {
		rule  words.Message
		entry *kit.Entry
		to    *float64
		most  float64
	}{
		{"Workers must be a number above 0, and at most {most}.", c.workers, &calendar.Workers, mostWorkers},
		{"Hours a day must be a number above 0, and at most {most}.", c.hours, &calendar.Hours, 24},
		{"Days a period must be a number above 0, and at most {most}.", c.days, &calendar.Days, calendar.Span.MostDays()},
	} {
		v, err := numeral.Entered(field.entry.Text)
		if err != nil || v <= 0 || v > field.most {
			return calendar, words.Error(field.rule, words.With{"most": words.Number(field.most)})
		}
		*field.to = v
	}
	return calendar, nil
}

func (c *calendarForm) preview() {
	calendar, err := c.calendar()
	if err != nil {
		c.outcome.Advise(err.Error(), true)
		return
	}
	periods := calendar.Periods()
	c.outcome.Advise(words.Count(len(periods),
		"That makes {n} period, from {first} to {last}, with {hours} hours of work in it. You can change it later.|"+
			"That makes {n} periods, from {first} to {last}, with {hours} hours of work in each. You can change any of them later.",
		words.With{"first": periods[0].Name, "last": periods[len(periods)-1].Name, "hours": words.Number(calendar.Available())}), false)
}

// setUpCalendar fills an empty labor table.
func (d *Data) setUpCalendar() {
	c := newCalendarForm()
	dialog := &modal.Dialog{Title: words.Say("Set up a calendar"), Body: c.content, Width: 620, Focus: c.span}
	dialog.Buttons = []*kit.Button{dialog.Closing(words.Say("Cancel"), nil), kit.NewButton(words.Say("Add the periods"), nil, func() {
		if calendar, err := c.calendar(); err == nil {
			dialog.Close()
			d.doc.Edit(words.Say("set up a calendar"), calendar.Apply)
			d.host.Reveal(domain.Place{Section: domain.InLabor, Field: "available"})
		}
	}).Primary()}
	dialog.Show(d.canvas())
}

// addMonths fills an empty land table.
func (d *Data) addMonths() {
	d.doc.Edit(words.Say("add the months"), func(f *domain.Farm) {
		for _, month := range (edit.Calendar{Span: edit.Months, Start: time.January}).Periods() {
			f.Land = append(f.Land, domain.Land{Name: month.Name})
		}
	})
	d.host.Reveal(domain.Place{Section: domain.InLand, Field: "area"})
	d.host.Notify(kit.LocalKeys(words.Say("Type the area for January. Then select the column and press Ctrl+D to fill it down.")))
}
