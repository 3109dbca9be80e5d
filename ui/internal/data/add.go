package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/modal"
	"github.com/tanim-planner/tanim/ui/internal/view"
	"github.com/tanim-planner/tanim/ui/internal/weatherview"
)

// offer is one card of the page.
type offer struct {
	title, summary words.Message
	icon           fyne.Resource
	open           func()
}

// addPage offers all that a farm may have besides its crops, land and labor.
func (d *Data) addPage() *page {
	const across = 3
	var columns [across][]fyne.CanvasObject
	offers := []offer{
		{"Weather and soil", "A weather file, from which water needs are worked out.", look.CloudIcon, func() { weatherview.Import(d.host) }},
		{"Crops from the library", "Their water and harvest follow the weather.", look.CropIcon, d.chooseCrops},
	}
	for _, a := range addition.All {
		offers = append(offers, offer{a.Title, a.Summary, iconOf(a.Section), func() { d.ask(a) }})
	}
	for i, o := range offers {
		button := kit.NewButton(o.title.String(), o.icon, o.open)
		button.Alignment = widget.ButtonAlignLeading
		at := i * across / len(offers)
		columns[at] = append(columns[at], kit.Card(kit.Column(kit.Gap/2, button, kit.Paragraph(o.summary.String()).Quiet())))
	}
	var parts []fyne.CanvasObject
	for _, cards := range columns {
		parts = append(parts, kit.Column(kit.Gap, cards...))
	}
	return &page{
		Page: view.Page{Title: addTitle, Icon: theme.ContentAddIcon(), Content: frame(addTitle,
			words.Say("Each asks a few questions. What you add gets a page in the list, where it can be changed or removed."), folding([]float32{1, 1, 1}, parts...))},
		refresh: func() {},
	}
}

// asked is an addition's questions, with what the answers come to as they are typed.
type asked struct {
	*form.Questions
	addition         addition.Addition
	preface, outcome *kit.Text
	tried            bool
}

// newAsked calls changed whenever the questions may need other room.
func newAsked(a addition.Addition, farm func() *domain.Farm, changed func()) *asked {
	q := &asked{addition: a, preface: kit.Paragraph(""), outcome: kit.Paragraph("")}
	q.Questions = form.NewQuestions(func() {
		q.fill(farm().Clone())
		changed()
	})
	return q
}

func (q *asked) fill(f *domain.Farm) *addition.Form {
	filled := q.addition.Fill(f, q.Answers)
	q.Display(filled.Questions, q.tried)
	q.preface.SetText(filled.Preface)
	kit.ShowIf(filled.Preface != "", q.preface)
	q.outcome.Advise(words.Join(filled.Obstacle, filled.Outcome), filled.Obstacle != "")
	return filled
}

// insist is fill that shows what is not answered yet, and takes the keyboard there.
func (q *asked) insist(f *domain.Farm) *addition.Form {
	q.tried = true
	filled := q.fill(f)
	if q.tried = !filled.Done(); q.tried {
		q.FocusFault()
	}
	return filled
}

// ask puts an addition's questions in a dialog.
func (d *Data) ask(a addition.Addition) {
	d.askWith(a, words.Say("Add##to the farm"), words.Say("add “{addition}”", words.With{"addition": a.Title.String()}))
}

// askWith is ask with the labels of its button and of its step of Undo.
func (d *Data) askWith(a addition.Addition, button, action string) {
	dialog := &modal.Dialog{Title: a.Title.String(), Width: 780}
	questions := newAsked(a, d.doc.Farm, dialog.Fit)
	add := kit.NewButton(button, nil, func() {
		farm := d.doc.Farm().Clone()
		filled := questions.insist(farm)
		if dialog.Fit(); !filled.Done() {
			return
		}
		dialog.Close()
		d.doc.Edit(action, func(f *domain.Farm) { *f = *farm })
		d.host.Reveal(filled.Place)
		d.host.Notify(filled.Outcome)
	}).Primary()
	kit.EnableIf(len(questions.fill(d.doc.Farm().Clone()).Questions) > 0, add)
	const around = 220 // the dialog's title, outcome and buttons
	scroller := kit.Scrolling(kit.Column(kit.Gap, questions.preface, questions.Box))
	scroller.MostHeight = d.canvas().Size().Height/look.Scaled(1) - around
	dialog.Body = kit.Down([]float32{1, 0}, scroller, kit.AtLeast(0, 57, container.NewStack(questions.outcome)))
	dialog.Buttons, dialog.Focus = []*kit.Button{dialog.Closing(words.Say("Cancel"), nil), add}, questions.First()
	if dialog.Focus == nil {
		dialog.Focus = dialog.Buttons[0]
	}
	dialog.Show(d.canvas())
}
