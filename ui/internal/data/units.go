package data

import (
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// offerConversions asks, whenever a unit is changed to one that it converts to,
// whether the figures should follow. Until it is answered, only the label has changed.
func (d *Data) offerConversions() {
	last := d.doc.Farm()
	d.doc.Listen(func(change document.Change) {
		before := last
		if last = d.doc.Farm(); change != document.Edited || d.doc.RedoLabel() != "" {
			return
		}
		if r, ok := edit.Relabeled(before, last); ok {
			d.host.Go(func() { d.host.Do(func() { d.askToConvert(r) }) }) // later, or the Enter that ends the typing would answer
		}
	})
}

func (d *Data) askToConvert(r edit.Relabeling) {
	with := words.With{"from": r.From, "to": r.To, "one": words.Attach("1", words.Unit{Name: r.From}),
		"many": words.Attach(words.Significant(r.Factor, 6), words.Unit{Name: r.To})}
	modal.Ask(d.canvas(), words.Say("Convert the figures from {from} to {to}?", with),
		words.Say("{one} is {many}. Converting restates every figure and kept plan, so that the farm stays the same. "+
			"Keep the figures if they were in {to} all along.", with),
		modal.Answer{Label: words.Say("Keep the figures")},
		modal.Answer{Label: words.Say("Convert"), Do: func() { d.doc.EditWhole(words.Say("convert the figures"), r.Convert) }})
}
