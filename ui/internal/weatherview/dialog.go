package weatherview

import (
	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// Import asks for a weather file or a river's record, and puts it in the host's farm if the user agrees.
func Import(host Host) {
	show(host, "Import weather", nil, func(changed func()) *Picker { return NewPicker(host, changed) })
}

// ImportRiver is [Import] for a user who has a river's record.
func ImportRiver(host Host) {
	show(host, "Import a river's record", nil, func(changed func()) *Picker {
		p := NewPicker(host, changed)
		for _, forWeather := range p.Box.Objects[0].(*fyne.Container).Objects[2:] {
			forWeather.Hide()
		}
		p.outcome.SetText(words.Say("Give a gauge's file, or a table with a date and a flow in each row, under headings such as Date and Flow (L/s)."))
		return p
	})
}

// Preview is [Import] for tables that were found to be weather. The user may call otherwise instead.
func Preview(host view.Host, tables []*intake.Table, otherwise func()) {
	show(host, "Import weather", otherwise, func(changed func()) *Picker { return newPicker(host, changed) }).load(func() ([]*intake.Table, error) { return tables, nil })
}

func show(host view.Host, title words.Message, otherwise func(), build func(changed func()) *Picker) *Picker {
	dialog := &modal.Dialog{Title: title.String(), Width: 780, Height: 300}
	var p *Picker
	use := kit.NewButton(words.Say("Import"), nil, func() {
		if !p.ready() {
			return
		}
		place, label := domain.Place{Section: domain.InWeather}, words.Say("import the weather")
		if p.result.River != nil {
			place, label = domain.Place{Section: domain.InSupplies}, words.Say("import the river")
		}
		apply := p.result.Apply
		if f := host.Document().Farm(); p.result.River != nil && sources.Suit(f) {
			place.Section, apply = domain.InSources, func(f *domain.Farm) error { return sources.SetRiver(f, p.result.River.Volumes) }
		}
		if err := host.Document().Try(label, apply); err != nil {
			p.outcome.Advise(words.Sentence(err.Error()), true)
			return
		}
		dialog.Close()
		host.Reveal(place)
	}).Primary()
	use.Disable()
	p = build(func() {
		kit.EnableIf(p.ready(), use)
		dialog.Fit()
	})
	p.rivers = true
	body, cancel := kit.Scrolling(p.Box), dialog.Closing(words.Say("Cancel"), nil)
	body.MostHeight = 480
	dialog.Body, dialog.Buttons, dialog.Focus = body, []*kit.Button{cancel, use}, p.Focus
	if otherwise != nil {
		dialog.Aside = dialog.Closing(words.Say("Import as a plain table…"), otherwise).Flat()
	}
	dialog.Show(host.Window().Canvas())
	return p
}
