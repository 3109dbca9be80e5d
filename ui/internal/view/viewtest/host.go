// Package viewtest stands in for the window in tests of its pages.
package viewtest

import (
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// Host is a [view.Host] that shows pages in a test window, and records what
// they ask of it.
type Host struct {
	Runner
	// Dir is where ChooseSavePath puts each file, under its suggested name.
	Dir      string
	Revealed []domain.Place
	Messages []string
	Errors   []error

	doc    *document.Document
	window fyne.Window
	pages  []view.Page
	shown  view.Page
}

// NewHost starts a test app whose document holds farm.
func NewHost(tb testing.TB, farm *domain.Farm) *Host {
	h := &Host{Dir: tb.TempDir(), doc: document.New(farm), window: test.NewTempApp(tb).NewWindow("")}
	tb.Cleanup(h.Settle)
	return h
}

// Add gives the host pages to open.
func (h *Host) Add(pages ...view.Page) { h.pages = append(h.pages, pages...) }

// Shown returns the page in view.
func (h *Host) Shown() view.Page { return h.shown }

// Document implements [view.Host].
func (h *Host) Document() *document.Document { return h.doc }

// Window implements [view.Host].
func (h *Host) Window() fyne.Window { return h.window }

// Open implements [view.Host].
func (h *Host) Open(title words.Message) {
	i := slices.IndexFunc(h.pages, func(p view.Page) bool { return p.Title == title })
	if i < 0 || title == h.shown.Title {
		return
	}
	if h.shown.OnHide != nil {
		h.shown.OnHide()
	}
	h.shown = h.pages[i]
	h.window.SetContent(h.shown.Content)
	h.window.Resize(fyne.NewSize(1190, 660)) // what a 1366 × 768 screen leaves for a page
	if h.shown.OnShow != nil {
		h.shown.OnShow()
	}
}

// Reveal implements [view.Host].
func (h *Host) Reveal(place domain.Place) {
	h.Revealed = append(h.Revealed, place)
	for _, page := range h.pages {
		if page.Reveal != nil && page.Reveal(place) {
			return
		}
	}
}

// ChooseSavePath implements [view.Host].
func (h *Host) ChooseSavePath(_, name string, chosen func(path string)) {
	chosen(filepath.Join(h.Dir, name))
}

// Notify implements [view.Host].
func (h *Host) Notify(message string) { h.Messages = append(h.Messages, message) }

// Exported implements [view.Host].
func (h *Host) Exported(path string) { h.Notify("Saved " + path) }

// ShowError implements [view.Host].
func (h *Host) ShowError(_ string, err error) { h.Errors = append(h.Errors, err) }
