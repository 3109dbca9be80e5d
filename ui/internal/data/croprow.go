package data

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/internal/editing/croplist"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// cropRow is the questions about one chosen crop.
type cropRow struct {
	choice  croplist.Choice
	content fyne.CanvasObject
	entries [croplist.Months]*kit.Entry
	months  [12]*kit.Check
}

var cropHelp = [croplist.Months]words.Message{
	croplist.Name:  "The crop's name, with its variety if that matters.",
	croplist.Yield: "The harvest when it has all the water that it needs. Tanim takes off what a dry year costs.",
	croplist.Price: "What a kg sells for at the farm.",
	croplist.Cost:  "Seed, fertilizer and other cash costs. Leave out the work, which is counted apart.",
	croplist.Work:  "All the work from preparing the land to the harvest, in days of 8 hours. Tanim spreads it over the season.",
	croplist.Days:  "From sowing, or transplanting, to the end of the harvest. The crop's stages stretch to fit.",
}

// cropColumns lines up a row's fields, or their headings.
func cropColumns(cells []fyne.CanvasObject) fyne.CanvasObject {
	return container.NewGridWithColumns(len(cells), cells...)
}

func (p *cropPicker) newRow(choice croplist.Choice) *cropRow {
	r := &cropRow{choice: choice}
	var fields, months []fyne.CanvasObject
	for field := range r.entries {
		entry := kit.NewEntry(choice.Texts[field])
		entry.OnChanged = func(text string) {
			r.choice.Texts[field] = text
			p.advise(cropHelp[field].String())
		}
		r.entries[field], fields = entry, append(fields, entry)
	}
	r.entries[croplist.Name].TextStyle.Bold = true
	for m := range r.months {
		check := kit.NewCheck(words.Own.ShortMonth(time.January+time.Month(m)), func(on bool) {
			r.choice.Ticked[m] = on
			p.advise(words.Say("The plan chooses among the months that you tick, and sows on the first day. The Growing page takes other days."))
		})
		check.Checked = choice.Ticked[m]
		r.months[m], months = check, append(months, check)
	}
	half := len(months) / 2
	r.content = kit.Column(0, cropColumns(fields), kit.Across([]float32{0, 1}, kit.Middle(kit.Label(words.Say("Sown in")).Quiet()),
		folding([]float32{0, 1}, kit.Row(0, months[:half]...), kit.Row(0, months[half:]...))))
	return r
}

func (r *cropRow) control(field croplist.Field) fyne.Focusable {
	if field == croplist.Months {
		return r.months[0]
	}
	return r.entries[field]
}
