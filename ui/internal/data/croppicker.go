package data

import (
	"cmp"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/croplist"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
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
	save          *kit.Button
}

// newCropPicker returns the form for a farm, of which it reads the units.
func (d *Data) newCropPicker(farm func() *domain.Farm) *cropPicker {
	p := &cropPicker{data: d, farm: farm, search: kit.NewEntry(""), list: kit.NewList(), chosen: kit.Column(kit.Gap), advice: kit.Paragraph("")}
	p.focus, p.search.PlaceHolder = p.search, words.Say("Find a crop")
	p.search.OnChanged, p.search.OnKey, p.list.OnMark = func(string) { p.showOffers() }, p.searchKey, p.toggle
	p.save = kit.NewButton(words.Say("Save My crops as a file…"), nil, p.saveMine)
	p.empty = kit.Empty(look.CropIcon, words.Say("Which crops could be grown?"),
		words.Say("Tick them in the list. For one that is not there, take the most like it and change its name."))
	var headings []fyne.CanvasObject
	for field := range p.headings {
		p.headings[field] = kit.Hint("")
		headings = append(headings, p.headings[field])
	}
	offered := kit.Down([]float32{0, 1, 0, 0}, p.search, kit.Card(p.list), kit.NewButton(words.Say("Open a colleague's crops…"), nil, p.openList), p.save)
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

func (d *Data) myCrops() croplist.Store { return croplist.Store(d.host.CropsFolder()) }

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
		p.advice.Advise(words.Say("{input}: {problem}", words.With{"input": cmp.Or(edit.Tidy(r.choice.Texts[croplist.Name]), r.choice.Title()), "problem": fault.Message}), true)
		return false
	}
	*f = *tried
	if err := p.data.myCrops().Keep(list); err != nil {
		p.data.host.ShowError(words.Say("The crops were not kept as My crops"), err)
	}
	return true
}

func (p *cropPicker) saveMine() {
	p.data.host.ChooseSavePath(words.Say("Save My crops"), p.mine.Name+farmfile.Extension, func(path string) {
		if err := farmfile.Write(path, p.mine); err != nil {
			p.data.host.ShowError(words.Say("My crops were not saved"), err)
			return
		}
		p.advise(words.Count(len(p.mine.Crops), "Saved {n} crop in {file}.|Saved {n} crops in {file}.", words.With{"file": filepath.Base(path)}))
	})
}

// openList adds the crops of a file to My crops, and asks before it replaces any.
func (p *cropPicker) openList() {
	title := words.Say("The crops were not opened")
	p.data.host.ChooseOpenPath(words.Say("Open a colleague's crops"), []string{farmfile.Extension}, func(path string) {
		file := words.With{"file": filepath.Base(path)}
		list, err := croplist.Read(path)
		if err == nil && len(list.Crops) == 0 {
			err = words.Error("{file} has no crops with sowing dates. For others, use “Copy from a farm” on the Crops page.", file)
		}
		var mine *domain.Farm
		if err == nil {
			mine, _, err = p.data.myCrops().List(list.Units)
		}
		if err != nil {
			p.data.host.ShowError(title, err)
			return
		}
		keep := func(crops []domain.Crop) {
			list.Crops = crops
			if err := p.data.myCrops().Keep(list); err != nil {
				p.data.host.ShowError(title, err)
				return
			}
			p.refresh()
			p.advise(words.Join(words.Count(len(crops), "My crops has {n} crop from {file}.|My crops has {n} crops from {file}.", file), p.note))
		}
		fresh := slices.DeleteFunc(slices.Clone(list.Crops), func(c domain.Crop) bool {
			return slices.ContainsFunc(mine.Crops, func(own domain.Crop) bool { return edit.Key(own.Name) == edit.Key(c.Name) })
		})
		if len(fresh) == len(list.Crops) {
			keep(fresh)
			return
		}
		modal.Ask(p.data.canvas(), words.Say("Whose figures should be kept?"),
			words.Count(len(list.Crops)-len(fresh), "{n} crop in {file} is in My crops already.|{n} crops in {file} are in My crops already.", file), modal.Cancel,
			modal.Answer{Label: words.Say("Take theirs"), Do: func() { keep(list.Crops) }}, modal.Answer{Label: words.Say("Keep mine"), Do: func() { keep(fresh) }})
	})
}

// chooseCrops offers the form for the open farm.
func (d *Data) chooseCrops() {
	p := d.newCropPicker(d.doc.Farm)
	dialog := &modal.Dialog{Title: words.Say("Crops from the library"), Width: 1100, Height: 620, Body: p.content, Focus: p.focus}
	notes := edit.Lacks(d.doc.Farm())
	if len(d.doc.Farm().Crops) > 0 {
		notes = append(notes, words.Say("A crop with the name of one of this farm's takes its place."))
	}
	if len(notes) > 0 {
		dialog.Body = kit.Down([]float32{0, 1}, kit.Paragraph(words.Join(notes...)).Quiet(), p.content)
	}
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
