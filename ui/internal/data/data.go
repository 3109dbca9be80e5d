// Package data has the pages on which a farm is entered, and the dialogs that
// help to enter one.
package data

import (
	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// Host is what these pages need of the window.
type Host interface {
	view.Host
	ChooseOpenPath(title string, extensions []string, chosen func(path string))
	// Import asks for a spreadsheet, and previews it. ImportPasted previews cells
	// from the clipboard.
	Import()
	ImportPasted(text string)
	// CropsFolder is where My crops are kept.
	CropsFolder() string
}

// Data is the pages of one window.
type Data struct {
	host   Host
	doc    *document.Document
	pages  []*page
	review *review
}

// page is brought up to date only while it is in view.
type page struct {
	view.Page
	refresh func() // shows the document as it is now
	reset   func() // forgets what was selected in the last farm; may be nil
	// reveal takes the keyboard to one of the page's inputs.
	reveal func(domain.Place)

	shown bool
	drawn *domain.Farm
}

// New builds the pages.
func New(host Host) *Data {
	d := &Data{host: host, doc: host.Document()}
	d.pages = []*page{
		d.farmPage(), d.weatherPage(), d.cropsPage(), d.growingPage(), d.landPage(), d.laborPage(), d.sourcesPage(), d.waterPage(), d.lossesPage(), d.storesPage(),
		d.activitiesPage(), d.productsPage(), d.cashPage(), d.limitsPage(), d.goalsPage(), d.yearsPage(), d.membersPage(), d.addPage(),
	}
	for _, p := range d.pages {
		d.connect(p)
	}
	d.offerConversions()
	d.offerDetaching()
	return d
}

// Pages returns the pages in the order of the navigation.
func (d *Data) Pages() []view.Page {
	pages := make([]view.Page, len(d.pages))
	for i, p := range d.pages {
		pages[i] = p.Page
	}
	return pages
}

func (d *Data) connect(p *page) {
	catchUp := func() {
		if p.shown && p.drawn != d.doc.Farm() {
			p.drawn = d.doc.Farm()
			p.refresh()
		}
	}
	p.OnShow = func() {
		p.shown = true
		catchUp()
	}
	p.OnHide = func() { p.shown = false }
	p.Faults = func() int { return d.reviewed().faults[p.Title] }
	p.Applies = func(f *domain.Farm) bool { return uses(f, p.Title) || p.Faults() > 0 }
	p.Reveal = func(place domain.Place) bool {
		if pageOf(place) != p.Title {
			return false
		}
		d.host.Open(p.Title)
		p.reveal(place)
		return true
	}
	d.doc.Listen(func(change document.Change) {
		if change == document.Replaced && p.reset != nil {
			p.reset()
		}
		catchUp()
	})
}

func (d *Data) canvas() fyne.Canvas { return d.host.Window().Canvas() }
