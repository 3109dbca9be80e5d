// Package view is the agreement between the window and its pages.
package view

import (
	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/words"
)

// PlanPage is the title of the page that the window opens on.
const PlanPage words.Message = "Plan"

// Page is one entry of the window's navigation. Only Title and Content are
// required.
type Page struct {
	// Title also identifies the page, whatever the language.
	Title   words.Message
	Icon    fyne.Resource
	Content fyne.CanvasObject
	// Applies says whether a farm has this page at all.
	Applies func(*domain.Farm) bool
	// OnShow and OnHide are called as the page comes into view and leaves it.
	OnShow, OnHide func()
	// Focus puts the keyboard where work on the page begins, if that is not
	// its first control.
	Focus func()
	// Faults counts the page's inputs that need mending.
	Faults func() int
	// Reveal takes the keyboard to an input, and reports whether the page has
	// it. It is called whether or not the page is in view, and opens the page
	// itself through [Host.Open].
	Reveal func(domain.Place) bool
}

// Host is what the window does for its pages. Except for Do, call it only on
// Fyne's thread.
type Host interface {
	Runner
	Document() *document.Document
	Window() fyne.Window
	// Open turns to the page with this title.
	Open(title words.Message)
	// Reveal turns to the page that has an input, and puts the keyboard there.
	Reveal(place domain.Place)
	// ChooseSavePath asks where to save, and calls chosen unless the user
	// cancels. The name is a suggestion, whose extension the path will have.
	// The file is not opened, and the user has agreed to replace any that is there.
	ChooseSavePath(title, name string, chosen func(path string))
	// Notify shows a passing message at the foot of the window: "Copied 6 cells".
	Notify(message string)
	// Exported says that a file for another program was saved, and offers to open it.
	Exported(path string)
	// ShowError shows a failure under a title such as "The plan was not saved".
	ShowError(title string, err error)
}

// Runner keeps slow work off Fyne's thread, in a way that tests can wait for.
type Runner interface {
	// Go runs work in the background.
	Go(work func())
	// Do runs update on Fyne's thread. Work calls it to show progress and results.
	Do(update func())
}

// Background is the Runner of the real window.
type Background struct{}

// Go implements [Runner].
func (Background) Go(work func()) { go work() }

// Do implements [Runner].
func (Background) Do(update func()) { fyne.Do(update) }
