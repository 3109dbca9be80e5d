package data

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/croplist"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// cropPicker is the form on which crops are chosen from the library and My crops, and given their local figures.
type cropPicker struct {
	content fyne.CanvasObject
	focus   fyne.Focusable

	data          *Data
	farm          func() *domain.Farm
	mine          *domain.Farm
	offers, found []croplist.Choice
	rows          []*cropRow
	note          string // about My crops

	search        *kit.Entry
	list          *kit.List
	chosen, empty *fyne.Container
	headings      [croplist.Months]*kit.Text
	advice        *kit.Text
	save, forget  *kit.Button
	selected      int // among those found
}

// newCropPicker returns the form for a farm, of which it reads the units.
func (d *Data) newCropPicker(farm func() *domain.Farm) *cropPicker {
	p := &cropPicker{data: d, farm: farm, search: kit.NewEntry(""), list: kit.NewList(), chosen: kit.Column(kit.Gap), advice: kit.Paragraph("")}
	p.focus, p.search.PlaceHolder, p.list.Whole = p.search, words.Say("Find a crop"), true
	p.search.OnChanged, p.search.OnKey, p.list.OnMark = func(string) { p.showOffers() }, p.searchKey, p.toggle
	p.save = kit.NewButton(words.Say("Save My crops as a file…"), nil, p.saveMine)
	p.forget = kit.NewButton(words.Say("Remove from My crops"), nil, p.forgetMine)
	p.list.OnMove = func(i int) {
		p.selected = i
		kit.EnableIf(p.found[i].Mine, p.forget)
	}
	p.empty = kit.Empty(look.CropIcon, words.Say("Which crops could be grown?"),
		words.Say("Tick them in the list. For one that is not there, take the most like it and change its name."))
	var headings []fyne.CanvasObject
	for field := range p.headings {
		p.headings[field] = kit.Hint("")
		headings = append(headings, p.headings[field])
	}
	offered := kit.Down([]float32{0, 1, 0}, p.search, kit.Card(p.list),
		kit.Column(kit.Tight, kit.NewButton(words.Say("Open a colleague's crops…"), nil, p.openList), p.save, p.forget))
	p.content = kit.Across([]float32{0, 1}, kit.AtLeast(215, 0, offered), kit.Down([]float32{0, 0, 1, 0},
		kit.Paragraph(words.Say("Rough figures will do. Tick only the months in which farmers here would sow: Tanim sees drought, but not floods, frost, heat or pests.")),
		cropColumns(headings), container.NewStack(kit.Scrolling(p.chosen), p.empty), kit.AtLeast(0, 38, p.advice)))
	p.refresh()
	return p
}

// refresh reads My crops in the farm's units as they are now.
func (p *cropPicker) refresh() {
	u := p.farm().Units
	area := cmp.Or(u.Area, "ha")
	for field, heading := range [...][2]string{
		croplist.Name:  {words.Say("Crop"), words.Say("or its variety")},
		croplist.Yield: {words.Say("Good yield"), words.Rate(words.Say("kg"), area)},
		croplist.Price: {words.Say("Price"), words.Rate(u.Money, words.Say("kg"))},
		croplist.Cost:  {words.Say("Cash cost"), words.Rate(u.Money, area)},
		croplist.Work:  {words.Say("Work"), words.Rate(words.Say("person-days"), area)},
		croplist.Days:  {words.Say("Days to harvest"), words.Say("change if known")},
	} {
		p.headings[field].SetText(heading[0] + "\n" + heading[1])
	}
	var err error
	if p.mine, p.note, err = p.data.myCrops().List(u); err != nil {
		p.mine, p.note = &domain.Farm{}, words.Say("My crops could not be read: {cause}", words.With{"cause": err.Error()})
	}
	p.offers = croplist.Offers(p.mine.Crops)
	kit.EnableIf(len(p.mine.Crops) > 0, p.save)
	p.showOffers()
	p.advise("")
}

// advise shows a line of help or, without one, what becomes of the figures.
func (p *cropPicker) advise(help string) {
	p.advice.Advise(cmp.Or(help, p.note, words.Say("What you enter is kept as My crops, for the next farm.")), false)
}

func (p *cropPicker) rowOf(offer croplist.Choice) int {
	return slices.IndexFunc(p.rows, func(r *cropRow) bool { return r.choice.Title() == offer.Title() })
}

func (p *cropPicker) tick(offer croplist.Choice) fyne.Resource {
	if p.rowOf(offer) >= 0 {
		return theme.NewPrimaryThemedResource(theme.CheckButtonCheckedIcon())
	}
	return theme.CheckButtonIcon()
}

func (p *cropPicker) showOffers() {
	p.found = croplist.Search(p.offers, p.search.Text)
	items := make([]kit.Item, len(p.found))
	for i, offer := range p.found {
		if items[i] = (kit.Item{Icon: p.tick(offer), Text: offer.Title()}); offer.Mine {
			items[i].Text = words.Say("{crop} (mine)", words.With{"crop": offer.Title()})
		}
	}
	p.list.SetItems(items)
	p.forget.Disable()
}

// searchKey makes Enter take the first crop that is found, and go to its figures.
func (p *cropPicker) searchKey(key *fyne.KeyEvent) bool {
	switch {
	case key.Name == fyne.KeyDown:
		p.data.canvas().Focus(p.list)
	case !kit.IsEnter(key) || p.search.Text == "":
		return false
	case len(p.found) == 0:
		p.advice.Advise(words.Say("The library has no such crop. Take the most like it, and change its name."), true)
	default:
		offer := p.found[0]
		if p.rowOf(offer) < 0 {
			p.toggle(0)
		}
		p.search.SetText("")
		p.data.canvas().Focus(p.rows[p.rowOf(offer)].control(croplist.Yield))
	}
	return true
}

func (p *cropPicker) toggle(found int) {
	offer := p.found[found]
	if i := p.rowOf(offer); i >= 0 {
		p.rows = slices.Delete(p.rows, i, i+1)
	} else {
		p.rows = append(p.rows, p.newRow(offer))
	}
	p.list.SetIcon(found, p.tick(offer))
	p.chosen.Objects = nil
	for _, r := range p.rows {
		p.chosen.Objects = append(p.chosen.Objects, r.content)
	}
	kit.ShowIf(len(p.rows) == 0, p.empty)
	p.chosen.Refresh()
	kit.Relayout(p.content)
	if i := p.rowOf(offer); i >= 0 {
		kit.ScrollTo(p.content, p.rows[i].content)
	}
}

// apply adds the chosen crops to a farm, and keeps them as My crops. If it
// cannot, it leaves the farm alone and takes the keyboard to the fault.
func (p *cropPicker) apply(f *domain.Farm) bool {
	if len(p.rows) == 0 {
		p.data.canvas().Focus(p.search)
		p.advice.Advise(words.Say("Tick at least one crop in the list."), true)
		return false
	}
	choices := make([]croplist.Choice, len(p.rows))
	for i, r := range p.rows {
		choices[i] = r.choice
	}
	tried := f.Clone()
	list, fault := croplist.Add(tried, choices)
	if fault != nil {
		r := p.rows[fault.Choice]
		p.data.canvas().Focus(r.control(fault.Field))
		kit.ScrollTo(p.content, r.content)
		p.advice.Advise(words.Say("{input}: {problem}", words.With{"input": cmp.Or(edit.Tidy(r.choice.Texts[croplist.Name]), r.choice.Title()), "problem": fault.Message}), true)
		return false
	}
	*f = *tried
	if err := p.data.myCrops().Keep(list); err != nil {
		p.data.host.ShowError(words.Say("The crops were not kept as My crops"), err)
	}
	return true
}

// chooseCrops offers the form for the open farm.
func (d *Data) chooseCrops() {
	p := d.newCropPicker(d.doc.Farm)
	dialog := &modal.Dialog{Title: words.Say("Crops from the library"), Width: 1100, Height: 620, Body: p.content, Focus: p.focus}
	notes := edit.Lacks(d.doc.Farm())
	if len(d.doc.Farm().Crops) > 0 {
		notes = append(notes, words.Say("If the farm has a crop of the same name, these figures replace its own."))
	}
	if len(notes) > 0 {
		dialog.Body = kit.Down([]float32{0, 1}, kit.Paragraph(words.Join(notes...)).Quiet(), p.content)
	}
	dialog.Aside = dialog.Closing(words.Say("Copy from a farm…"), d.CopyCrops)
	dialog.Buttons = []*kit.Button{dialog.Closing(words.Say("Cancel"), nil), kit.NewButton(words.Say("Add##to the farm"), nil, func() {
		farm := d.doc.Farm().Clone()
		if !p.apply(farm) {
			return
		}
		dialog.Close()
		d.doc.Edit(words.Say("add crops from the library"), func(f *domain.Farm) { *f = *farm })
		d.host.Reveal(domain.Place{Section: domain.InCrops})
		d.host.Notify(words.Join(append([]string{words.Count(len(p.rows), "Added {n} crop.|Added {n} crops.")}, edit.Lacks(farm)...)...))
	}).Primary()}
	dialog.Show(d.canvas())
}
