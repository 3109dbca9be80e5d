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

// ask puts an addition's questions, and says what the answers come to as they are typed.
func (d *Data) ask(a addition.Addition) {
	dialog := &modal.Dialog{Title: a.Title.String(), Width: 780}
	preface, outcome := kit.Paragraph(""), kit.Paragraph("")
	var questions *form.Questions
	tried := false
	fill := func(f *domain.Farm) *addition.Form {
		filled := a.Fill(f, questions.Answers)
		questions.Display(filled.Questions, tried)
		preface.SetText(filled.Preface)
		kit.ShowIf(filled.Preface != "", preface)
		outcome.Advise(words.Join(filled.Obstacle, filled.Outcome), filled.Obstacle != "")
		return filled
	}
	questions = form.NewQuestions(func() {
		fill(d.doc.Farm().Clone())
		dialog.Fit()
	})
	add := kit.NewButton(words.Say("Add##to the farm"), nil, func() {
		tried = true
		farm := d.doc.Farm().Clone()
		filled := fill(farm)
		if dialog.Fit(); !filled.Done() {
			questions.FocusFault()
			return
		}
		dialog.Close()
		d.doc.Edit(words.Say("add “{addition}”", words.With{"addition": a.Title.String()}), func(f *domain.Farm) { *f = *farm })
		d.host.Reveal(filled.Place)
		d.host.Notify(filled.Outcome)
	}).Primary()
	kit.EnableIf(len(fill(d.doc.Farm().Clone()).Questions) > 0, add)
	const around = 220 // the dialog's title, outcome and buttons
	asked := kit.Scrolling(kit.Column(kit.Gap, preface, questions.Box))
	asked.MostHeight = d.canvas().Size().Height/look.Scaled(1) - around
	dialog.Body = kit.Down([]float32{1, 0}, asked, kit.AtLeast(0, 57, container.NewStack(outcome)))
	dialog.Buttons, dialog.Focus = []*kit.Button{dialog.Closing(words.Say("Cancel"), nil), add}, questions.First()
	if dialog.Focus == nil {
		dialog.Focus = dialog.Buttons[0]
	}
	dialog.Show(d.canvas())
}
