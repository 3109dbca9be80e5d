// Package modal shows dialogs that work from the keyboard: Enter presses the
// main button, and Esc closes.
package modal

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

const messageWidth = 480

// Dialog is a panel over the window. Fill in its fields, then call Show.
type Dialog struct {
	Title string
	Body  fyne.CanvasObject
	// Width and Height are for normal text. The dialog grows to fit its body.
	Width, Height float32
	// Buttons stand at the bottom right, and Enter presses the primary one.
	// They close the dialog only by calling Close.
	Buttons []*kit.Button
	// Aside, if set, stands at the bottom left.
	Aside fyne.CanvasObject
	// Focus gets the keyboard first. If it is nil, the primary button does.
	Focus fyne.Focusable
	// OnClose, if set, is called however the dialog closes.
	OnClose func()

	popUp     *widget.PopUp
	outerKeys func(*fyne.KeyEvent)
}

// Show opens the dialog.
func (d *Dialog) Show(canvas fyne.Canvas) {
	foot := kit.Row(kit.Gap, layout.NewSpacer())
	if d.Aside != nil {
		foot.Objects = []fyne.CanvasObject{d.Aside, layout.NewSpacer()}
	}
	for _, button := range d.Buttons {
		foot.Add(kit.AtLeast(84, 0, button))
	}
	content := kit.Down([]float32{0, 1, 0}, kit.Heading(d.Title).Clipped(), kit.Inset(kit.Tight, 0, d.Body), foot)
	d.popUp = widget.NewModalPopUp(kit.Inset(kit.Gap+2, kit.Wide, content), canvas)
	d.outerKeys = canvas.OnTypedKey()
	canvas.SetOnTypedKey(d.typedKey)
	d.Fit()
	d.popUp.Show()
	if d.Focus != nil {
		canvas.Focus(d.Focus)
	} else if primary := d.primary(); primary != nil {
		canvas.Focus(primary)
	}
}

// Fit sizes the dialog to its body, within the window.
func (d *Dialog) Fit() {
	size := fyne.NewSize(look.Scaled(d.Width), look.Scaled(d.Height))
	if room := d.popUp.Canvas.Size(); !room.IsZero() {
		size = size.Min(room.SubtractWidthHeight(2*kit.Wide, 2*kit.Wide))
	}
	d.popUp.Content.Resize(size) // wrapped text knows its height only once it has its width
	d.popUp.Resize(size.Max(d.popUp.MinSize()))
}

// Close takes the dialog away.
func (d *Dialog) Close() {
	if !d.popUp.Visible() {
		return
	}
	d.popUp.Canvas.SetOnTypedKey(d.outerKeys)
	d.popUp.Hide()
	if d.OnClose != nil {
		d.OnClose()
	}
}

// Closing returns a button that closes the dialog and then calls do, if set.
func (d *Dialog) Closing(label string, do func()) *kit.Button {
	return kit.NewButton(label, nil, func() {
		d.Close()
		if do != nil {
			do()
		}
	})
}

func (d *Dialog) primary() *kit.Button {
	for _, button := range d.Buttons {
		if button.Importance == widget.HighImportance {
			return button
		}
	}
	return nil
}

func (d *Dialog) typedKey(key *fyne.KeyEvent) {
	switch primary := d.primary(); {
	case key.Name == fyne.KeyEscape:
		d.Close()
	case kit.IsEnter(key) && primary != nil:
		primary.Tapped(nil)
	case key.Name == fyne.KeyLeft:
		d.popUp.Canvas.FocusPrevious()
	case key.Name == fyne.KeyRight, key.Name == fyne.KeyF6:
		d.popUp.Canvas.FocusNext()
	}
}

// Answer is a button of a question. Do may be nil.
type Answer struct {
	Label string
	Do    func()
}

// Cancel is the answer that does nothing. Ask gives it its label.
var Cancel = Answer{}

// Ask puts a question. Enter gives the last answer, and Esc none.
func Ask(canvas fyne.Canvas, title, text string, answers ...Answer) *Dialog {
	d := &Dialog{Title: title, Body: kit.Paragraph(text), Width: messageWidth}
	for _, answer := range answers {
		d.Buttons = append(d.Buttons, d.Closing(cmp.Or(answer.Label, words.Say("Cancel")), answer.Do))
	}
	d.Buttons[len(answers)-1].Primary()
	d.Show(canvas)
	return d
}

// Tell shows a message.
func Tell(canvas fyne.Canvas, title, text string) {
	Ask(canvas, title, text, Answer{Label: words.Say("OK")})
}
