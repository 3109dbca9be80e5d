package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// members is the table of members, beside the crops of the one at its cursor.
type members struct {
	*sectionTable
	search *kit.Entry
	single *kit.Button
	crops  *detail
}

func (d *Data) membersPage() *page {
	m := &members{sectionTable: d.newSectionTable(domain.InMembers, datagrid.Members)}
	m.crops = d.newDetail(m.grid, m.names, "Crops of {name}", datagrid.MemberCrops)
	m.search = kit.NewEntry("")
	m.search.PlaceHolder, m.search.OnChanged, m.search.OnKey = words.Say("Find a member"), m.grid.Search, m.searchKey
	m.grid.OnUnsearch = func() { m.search.SetText("") }
	m.single = kit.NewButton(words.Say("Back to one farm…"), nil, m.dissolve)
	table := m.card(kit.Empty(look.PeopleIcon, words.Say("Is this a cooperative?"),
		words.Say("Members each have their own land and labor, which start as this farm's. Water, limits, each crop's least and most area, "+
			"and the levels on the Plan page are then for all of them together."),
		kit.NewButton(words.Say("Make it a cooperative"), theme.ContentAddIcon(), m.found).Primary(), d.importButton()))
	body := folding([]float32{3, 2}, table, m.crops.card)
	p := m.page(membersTitle, words.Say("The farms of a cooperative."), body, kit.AtLeast(190, 0, m.search), m.single)
	p.refresh, p.reveal = m.refreshAll, m.revealAny
	p.reset = func() {
		m.grid.Reset()
		m.search.SetText("") // the grid has forgotten it already
	}
	return p
}

func (m *members) refreshAll() {
	cooperative := len(m.data.doc.Farm().Members) > 0
	kit.EnableIf(cooperative, m.search)
	kit.EnableIf(cooperative, m.single)
	kit.ShowIf(cooperative, m.crops.card)
	m.refresh()
}

func (m *members) searchKey(key *fyne.KeyEvent) bool {
	switch {
	case kit.IsEnter(key), key.Name == fyne.KeyDown:
		m.grid.Focus()
	case key.Name == fyne.KeyEscape && m.search.Text != "":
		m.search.SetText("")
	default:
		return false
	}
	return true
}

func (m *members) revealAny(place domain.Place) {
	if !m.crops.reveal(place.Row, place) {
		m.reveal(place)
	}
}

// found turns a single farm into a cooperative of two like it.
func (m *members) found() {
	err := m.data.doc.Try(words.Say("make a cooperative"), func(f *domain.Farm) error { return edit.Insert(f, domain.InMembers, 0, "", "") })
	if err != nil {
		m.data.host.ShowError(words.Say("The farm was not changed"), err)
		return
	}
	m.grid.Select(0, 0)
	m.data.host.Notify(words.Say("The members share the water, the limits and the levels on the Plan page. Raise those to suit the whole cooperative."))
}

func (m *members) dissolve() {
	count := len(m.data.doc.Farm().Members)
	modal.Ask(m.data.canvas(), words.Say("Go back to a single farm?"),
		words.Count(count, "This removes {n} member. The farm keeps the figures on its Land and Labor pages.|"+
			"This removes {n} members. The farm keeps the figures on its Land and Labor pages."),
		modal.Cancel, modal.Answer{Label: words.Say("Remove the members"), Do: func() {
			m.search.SetText("")
			m.data.doc.Edit(words.Say("remove all members"), edit.RemoveMembers)
			m.grid.Focus()
		}})
}
