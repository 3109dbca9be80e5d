// Package form has fields that show one input of a document each, with a line
// of help that gives way to whatever is wrong.
package form

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// Field is a labeled entry for one input.
type Field struct {
	kit.Entry
	// Box is the entry with its label and help, to be put on a page.
	Box fyne.CanvasObject

	doc    *document.Document
	bound  binding
	help   string
	advice *kit.Text
	label  *kit.Text
	alarm  *kit.Painted

	known, before string // the input's text now, and when typing began
	pending       bool   // the entry holds typing that the document lacks
	fault         string // why it does
	problem       string // what is wrong with the document's value
	busy          bool   // the field is changing itself or the document
}

// binding ties a field to its input.
type binding struct {
	label string // for Undo
	get   func(*domain.Farm) string
	set   func(f *domain.Farm, text string) error
	title func(*domain.Farm) string // the field's label, where that follows the farm's units
	live  bool                      // takes each key as it comes; set must then change nothing on an error
}

func newField(doc *document.Document, label, help string, bound binding) *Field {
	f := &Field{doc: doc, bound: bound, help: help, advice: kit.Hint(help), label: kit.Label(label)}
	f.Extend(f)
	f.OnChanged, f.OnKey, f.OnLeave = f.typed, f.key, func() { f.Commit() }
	f.alarm = kit.Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Error, 2, theme.InputRadiusSize()
	})
	f.Box = kit.Column(kit.Tight, f.label, container.NewStack(f, f.alarm), f.advice)
	f.advise()
	return f
}

// Display shows the document's value and its problem, if any. Typing in hand
// stays unless the value has changed under it.
func (f *Field) Display(problem string) {
	if f.problem = problem; f.bound.title != nil {
		f.label.SetText(f.bound.title(f.doc.Farm()))
	}
	if text := f.bound.get(f.doc.Farm()); text != f.known {
		f.known = text
		if !f.busy {
			f.restore()
		}
	}
	f.advise()
}

// restore makes the entry say what the document does.
func (f *Field) restore() {
	f.busy = true
	f.SetText(f.known)
	f.busy, f.pending, f.fault, f.before = false, false, "", f.known
	f.advise()
}

// Focus gives the field the keyboard.
func (f *Field) Focus() { kit.CanvasOf(f).Focus(f) }

func (f *Field) advise() {
	text, bad := f.help, f.fault != "" || f.problem != ""
	if f.fault != "" {
		text = f.fault
	} else if f.problem != "" {
		text = f.problem
	}
	f.advice.Advise(text, bad)
	kit.ShowIf(text != "", f.advice)
	kit.ShowIf(bad, f.alarm)
}

func (f *Field) typed(text string) {
	if f.busy {
		return
	}
	f.pending, f.fault = true, ""
	if f.bound.live {
		if err := f.apply(text); err != nil {
			_ = f.apply(f.before) // or "16 h" would leave 16 behind; the old text is sound
			f.pending = true
			if !numeral.IsSum(text) { // a sum is unfinished for much of its typing
				f.fault = err.Error()
			}
		}
	}
	f.advise()
}

func (f *Field) apply(text string) (err error) {
	f.busy = true
	if f.bound.live {
		f.doc.Adjust(f.bound.label, func(farm *domain.Farm) { err = f.bound.set(farm, text) })
	} else {
		err = f.doc.Try(f.bound.label, func(farm *domain.Farm) error { return f.bound.set(farm, text) })
	}
	f.busy, f.pending, f.known = false, err != nil, f.bound.get(f.doc.Farm())
	return err
}

// Commit implements [kit.Typist].
func (f *Field) Commit() bool {
	var err error
	if f.pending {
		err = f.apply(f.Text)
	}
	if err == nil {
		if f.before = f.known; f.Text != f.known { // show how it was understood
			f.restore()
		}
		return true
	}
	f.fault = err.Error()
	f.advise()
	return false
}

// Abandon implements [kit.Typist].
func (f *Field) Abandon() bool {
	pending := f.pending
	if pending {
		f.restore()
	}
	return pending
}

func (f *Field) key(key *fyne.KeyEvent) bool {
	if key.Name == fyne.KeyEscape {
		return f.Abandon()
	}
	return kit.IsEnter(key) && !f.MultiLine && !f.Commit()
}
