package data

import (
	"path/filepath"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/croplist"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

func (d *Data) myCrops() croplist.Store { return croplist.Store(d.host.CropsFolder()) }

func (p *cropPicker) forgetMine() {
	offer := p.found[p.selected]
	modal.Ask(p.data.canvas(), words.Say("Remove {crop} from My crops?", words.With{"crop": offer.Title()}), words.Say("Farms that have it keep it."),
		modal.Cancel, modal.Answer{Label: words.Say("Remove"), Do: func() {
			if err := p.data.myCrops().Forget(p.farm().Units, offer.Title()); err != nil {
				p.data.host.ShowError(words.Say("My crops were not saved"), err)
				return
			}
			if p.rowOf(offer) >= 0 {
				p.toggle(p.selected)
			}
			p.refresh()
			p.data.canvas().Focus(p.search)
		}})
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
			err = words.Error("{file} has no crops with sowing dates. For others, use “Copy from a farm”.", file)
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

// keepCrops keeps the farm's growing crops, as they are now, for the next farm.
func (d *Data) keepCrops() {
	list, err := croplist.ListOf(d.doc.Farm())
	if err == nil {
		err = d.myCrops().Keep(list)
	}
	if err != nil {
		d.host.ShowError(words.Say("The crops were not kept as My crops"), err)
		return
	}
	d.host.Notify(words.Count(len(list.Crops), "Kept {n} crop as My crops, for the next farm.|Kept {n} crops as My crops, for the next farm."))
}
