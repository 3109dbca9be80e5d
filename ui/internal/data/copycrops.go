package data

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/examples"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// copier is the dialog that copies crops from another farm.
type copier struct {
	modal.Dialog
	data    *Data
	sources []*domain.Farm
	from    int
	choice  *kit.Select
	checks  []*kit.Check
	list    *fyne.Container
	notes   *kit.Text
	copy    *kit.Button
}

// CopyCrops asks which crops to copy from an example or another farm file.
func (d *Data) CopyCrops() {
	c := &copier{data: d, list: container.NewGridWithColumns(3), notes: kit.Paragraph("")}
	c.choice = kit.NewSelect(nil, c.show)
	c.copy = c.Closing(words.Say("Copy"), c.finish).Primary()
	for _, example := range assets.Examples() {
		if farm, err := examples.Open(example); err == nil {
			c.add(farm, words.Say("Example: {title}", words.With{"title": example.Title}))
		}
	}
	browse := kit.NewButton(words.Say("Another farm file…"), nil, func() {
		d.host.ChooseOpenPath(words.Say("Copy crops from"), []string{farmfile.Extension}, c.open)
	})
	c.Title, c.Width, c.Height, c.Focus = words.Say("Copy crops"), 680, 480, c.choice
	c.Body = kit.Down([]float32{0, 1, 0},
		kit.Labeled(words.Say("From##which farm"), kit.Across([]float32{1, 0}, c.choice, browse), ""),
		kit.Card(container.NewVScroll(kit.Column(0, c.list))),
		kit.AtLeast(0, 96, container.NewVScroll(c.notes)))
	c.Aside = kit.NewButton(words.Say("All or none"), nil, c.toggleAll)
	c.Buttons = []*kit.Button{c.Closing(words.Say("Cancel"), nil), c.copy}
	c.show(0)
	c.Show(d.canvas())
}

func (c *copier) add(farm *domain.Farm, title string) {
	c.sources, c.choice.Options = append(c.sources, farm), append(c.choice.Options, title)
}

func (c *copier) open(path string) {
	farm, err := farmfile.Read(path)
	if err != nil {
		c.data.host.ShowError(words.Say("The farm was not opened"), err)
		return
	}
	c.add(farm, filepath.Base(path))
	c.show(len(c.sources) - 1)
}

func (c *copier) show(source int) {
	c.from, c.checks, c.list.Objects = source, nil, nil
	c.choice.Display(source)
	for _, crop := range c.sources[source].Crops {
		check := kit.NewCheck(crop.Name, func(bool) { c.preview() })
		c.checks, c.list.Objects = append(c.checks, check), append(c.list.Objects, check)
	}
	c.list.Refresh()
	c.preview()
}

func (c *copier) toggleAll() {
	tick := slices.ContainsFunc(c.checks, func(check *kit.Check) bool { return !check.Checked })
	for _, check := range c.checks {
		check.Checked = tick
	}
	c.list.Refresh()
	c.preview()
}

func (c *copier) ticked() (crops []int) {
	for j, check := range c.checks {
		if check.Checked {
			crops = append(crops, j)
		}
	}
	return crops
}

// preview tries the copy on a clone, and says what else it would change.
func (c *copier) preview() {
	crops := c.ticked()
	notes, err := edit.CopyCrops(c.data.doc.Farm().Clone(), c.sources[c.from], crops)
	kit.EnableIf(err == nil && len(crops) > 0, c.copy)
	if err != nil {
		c.notes.Advise(err.Error(), true)
		return
	}
	c.notes.Advise(cmp.Or(strings.Join(notes, "\n"), words.Say("Each crop comes with its profit, land, labor and water. Check them against local figures.")), false)
}

func (c *copier) finish() {
	crops := c.ticked()
	err := c.data.doc.Try(words.Say("copy crops"), func(f *domain.Farm) error {
		_, err := edit.CopyCrops(f, c.sources[c.from], crops)
		return err
	})
	if err != nil {
		c.data.host.ShowError(words.Say("No crops were copied"), err)
		return
	}
	c.data.host.Reveal(domain.Place{Section: domain.InCrops})
	c.data.host.Notify(words.Count(len(crops), "Copied {n} crop|Copied {n} crops"))
}
