package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/data"
	"github.com/tanim-planner/tanim/ui/internal/decide"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// The two groups of pages.
const (
	enterGroup  words.Message = "Enter##the pages on which data is entered"
	decideGroup words.Message = "Decide"
)

// page is a view.Page in its place in the window.
type page struct {
	view.Page
	group   words.Message
	frame   *container.Scroll // scrolls only in a small window, or with large text
	restyle bool              // the theme changed while it was out of view
}

func (s *shell) addPages() {
	s.data = data.New(s)
	s.addGroup(enterGroup, s.data.Pages())
	s.decide = decide.New(s)
	s.addGroup(decideGroup, s.decide.Pages())
	s.menus.results = s.decide.ExportMenu()
	s.menus.print = s.decide.PrintCommands()
	s.menus.copy = s.decide.CopyCommand()
	s.menus.keep = s.decide.KeepCommand()
}

// dropPages ends the pages' work, so that others can be built.
func (s *shell) dropPages() {
	s.canvas().Unfocus()
	if s.shown.OnHide != nil {
		s.shown.OnHide()
	}
	s.decide.Stop()
	s.unlisten()
	s.pages, s.shown, s.menus = nil, nil, menus{}
}

func (s *shell) addGroup(group words.Message, pages []view.Page) {
	for _, p := range pages {
		s.pages = append(s.pages, &page{Page: p, group: group, frame: container.NewScroll(p.Content)})
	}
}

func (s *shell) used(p *page) bool { return p.Applies == nil || p.Applies(s.doc.Farm()) }

// opens reports whether a page can be turned to. One on which data is entered can before it has any.
func (s *shell) opens(p *page) bool { return p.group == enterGroup || s.used(p) }

// applies reports whether the side list has a page. One that has been emptied stays until it is left.
func (s *shell) applies(p *page) bool { return p == s.shown && s.opens(p) || s.used(p) }

// offered returns the pages that the open farm has.
func (s *shell) offered() []*page {
	return slices.DeleteFunc(slices.Clone(s.pages), func(p *page) bool { return !s.applies(p) })
}

// Open implements [view.Host].
func (s *shell) Open(title words.Message) {
	for _, p := range s.pages {
		if p.Title == title && s.opens(p) {
			s.show(p)
		}
	}
}

// turn goes some pages forward or back, round the ends.
func (s *shell) turn(by int) {
	pages := s.offered()
	s.show(pages[(slices.Index(pages, s.shown)+by+len(pages))%len(pages)])
}

func (s *shell) show(p *page) {
	if p == s.shown {
		return
	}
	if !s.inDialog() {
		s.canvas().Focus(s.sidebar) // the keyboard must not stay on a page that is gone
	}
	if s.shown != nil && s.shown.OnHide != nil {
		s.shown.OnHide()
	}
	s.shown = p
	s.stage.Objects = []fyne.CanvasObject{p.frame}
	p.frame.Resize(s.stage.Size())
	if p.OnShow != nil {
		p.OnShow()
	}
	if p.restyle {
		p.restyle = false
		p.Content.Refresh()
	}
	s.canvas().Refresh(s.stage)
	s.sidebar.update()
	s.status.update()
}

// restyle notes a new theme. Fyne applies it only to what is in view.
func (s *shell) restyle() {
	for _, p := range s.pages {
		p.restyle = p != s.shown
	}
}

// Reveal implements [view.Host].
func (s *shell) Reveal(place domain.Place) {
	for _, p := range s.pages {
		if p.Reveal != nil && s.opens(p) && p.Reveal(place) {
			return
		}
	}
	s.Open(view.PlanPage) // which says what is wrong with a request
}

// enterPage takes the keyboard from the sidebar into the page in view.
func (s *shell) enterPage() {
	if s.shown.Focus != nil {
		s.shown.Focus()
	} else {
		s.canvas().FocusNext()
	}
}
