package ui

import (
	"cmp"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/storage/recovery"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chooser"
	"github.com/tanim-planner/tanim/ui/internal/data"
	"github.com/tanim-planner/tanim/ui/internal/decide"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/modal"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// shell is the window around the pages. It is their [view.Host].
type shell struct {
	view.Runner
	window      fyne.Window
	doc         *document.Document
	settings    settings
	tongue      tongue
	autosaveDir string
	leaving     bool // the question about unsaved work is open
	keeper      *recovery.Keeper

	data     *data.Data
	decide   *decide.Section
	unlisten func() // parts the pages from the document
	pages    []*page
	shown    *page
	stage    *fyne.Container // holds the page in view
	sidebar  *sidebar
	status   *statusBar
	menus    menus
}

func newShell(app fyne.App, runner view.Runner, autosaveDir string) *shell {
	s := &shell{Runner: runner, doc: document.New(&domain.Farm{}), settings: settings{app}, autosaveDir: autosaveDir}
	s.settings.applyTheme()
	s.window = app.NewWindow(words.Say("Tanim"))
	s.keeper = recovery.Keep(s.doc, autosaveDir, func(err error) {
		fyne.LogError("Autosave failed", err) //words:data for the log
		s.Do(func() { s.status.warn(words.Say("Autosave is not working, so save often. The disk may be full.")) })
	})
	s.window.SetPadded(false)
	s.window.SetMaster()
	s.window.SetCloseIntercept(s.quit)
	s.window.SetOnDropped(s.dropped)
	s.window.Canvas().SetOnTypedKey(s.typedKey)
	app.Settings().AddListener(func(fyne.Settings) { s.restyle() })
	s.build()
	return s
}

// build makes all that has words in it.
func (s *shell) build() {
	s.unlisten = s.doc.MarkListeners()
	s.stage, s.status = container.NewStack(), newStatusBar(s)
	s.addPages()
	s.sidebar = newSidebar(s)
	s.refreshMenus()

	backdrop := kit.Paint(func(r *canvas.Rectangle, p *look.Palette) { r.FillColor = p.Page })
	s.window.SetContent(kit.Flush(kit.Across([]float32{0, 1},
		s.sidebar, kit.Flush(kit.Down([]float32{1, 0}, container.NewStack(backdrop, s.stage), s.status.content)))))
	s.doc.Listen(s.changed)
}

// CropsFolder implements [data.Host]. It is beside the autosaves.
func (s *shell) CropsFolder() string { return filepath.Join(filepath.Dir(s.autosaveDir), "my-crops") }

// start shows the first farm, and then whatever the last run left behind.
func (s *shell) start(path, crashLog string) {
	s.showFirstFarm(path, crashLog != "")
	s.offerRecovery(recovery.Find(s.autosaveDir))
	if crashLog != "" {
		modal.Tell(s.canvas(), words.Say("Tanim stopped unexpectedly last time"),
			words.Say("We are sorry. If you report the fault, please include this file:\n\n{file}", words.With{"file": crashLog}))
	}
}

func (s *shell) changed(change document.Change) {
	if s.shown != nil && (!s.applies(s.shown) || change == document.Replaced && !s.used(s.shown)) {
		s.show(s.pages[0])
	}
	s.refresh()
}

// refresh brings all that is around the page up to date.
func (s *shell) refresh() {
	title := words.Say("{farm} – Tanim", words.With{"farm": s.farmName()})
	if s.doc.Unsaved() {
		title = "*" + title
	}
	if title != s.window.Title() {
		s.window.SetTitle(title)
	}
	s.sidebar.update()
	s.status.update()
	s.refreshMenus()
}

// farmName is what the open farm is called in the title and in questions.
func (s *shell) farmName() string { return nameOf(s.doc.Farm(), s.doc.File()) }

func nameOf(farm *domain.Farm, file document.File) string {
	if file.Path != "" {
		return filepath.Base(file.Path)
	}
	return cmp.Or(farm.Name, words.Say("New farm"))
}

// typedKey gets the keys that no control has a use for.
func (s *shell) typedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyF1:
		s.showGuide()
	case fyne.KeyF6:
		s.canvas().FocusNext()
	case fyne.KeyEscape:
		s.canvas().Focus(s.sidebar)
	}
}

// commitTyping enters what is being typed, and reports false if it is at fault.
func (s *shell) commitTyping() bool {
	typist, ok := s.canvas().Focused().(kit.Typist)
	if ok && !typist.Commit() {
		s.status.warn(words.Say("First correct what you were typing, or press Esc to drop it."))
		return false
	}
	return true
}

// leaveAll is leave for closing the window. It first asks about typing that
// saving would not keep: text that was refused, or that an open dialog holds.
func (s *shell) leaveAll(next func()) {
	if s.commitTyping() && !kit.DialogHoldsTyping(s.canvas()) {
		s.leave(next)
		return
	}
	s.leaving = true
	question := modal.Ask(s.canvas(), words.Say("Quit without what you were typing?"), words.Say("It is not part of the farm yet, so it would be lost."),
		modal.Answer{Label: words.Say("Quit anyway"), Do: func() { s.leave(next) }}, modal.Answer{Label: words.Say("Go back")})
	question.OnClose = func() { s.leaving = false }
}

func (s *shell) inDialog() bool { return s.canvas().Overlays().Top() != nil }

func (s *shell) canvas() fyne.Canvas { return s.window.Canvas() }

// Document implements [view.Host].
func (s *shell) Document() *document.Document { return s.doc }

// Window implements [view.Host].
func (s *shell) Window() fyne.Window { return s.window }

// Notify implements [view.Host].
func (s *shell) Notify(message string) { s.status.notify(message) }

// Exported implements [view.Host].
func (s *shell) Exported(path string) { s.status.offerToOpen(path) }

// ShowError implements [view.Host].
func (s *shell) ShowError(title string, err error) { modal.Error(s.canvas(), title, err) }

// ChooseSavePath implements [view.Host].
func (s *shell) ChooseSavePath(title, name string, chosen func(path string)) {
	chooser.Save(s.canvas(), title, s.settings.folder(), name, s.rememberingFolder(chosen))
}

// ChooseOpenPath implements [data.Host].
func (s *shell) ChooseOpenPath(title string, extensions []string, chosen func(path string)) {
	chooser.Open(s.canvas(), title, s.settings.folder(), extensions, s.rememberingFolder(chosen))
}

func (s *shell) rememberingFolder(chosen func(path string)) func(string) {
	return func(path string) {
		s.settings.setFolder(filepath.Dir(path))
		chosen(path)
	}
}
