package ui

import (
	"errors"
	"path/filepath"
	"strings"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/examples"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/storage/recovery"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/modal"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// leave calls next once the open farm is saved, or the user agrees to lose it.
func (s *shell) leave(next func()) {
	if !s.doc.Unsaved() {
		next()
		return
	}
	s.leaving = true
	question := modal.Ask(s.canvas(), words.Say("Save your changes?"),
		words.Say("“{farm}” has changes that are not saved.", words.With{"farm": s.farmName()}),
		modal.Answer{Label: words.Say("Don't save"), Do: next}, modal.Cancel,
		modal.Answer{Label: words.Say("Save"), Do: func() { s.save(next) }})
	question.OnClose = func() { s.leaving = false }
}

func (s *shell) quit() {
	if s.leaving {
		return
	}
	s.leaveAll(func() {
		s.keeper.Forget()
		s.settings.setWindowSize(s.canvas().Size())
		s.window.Close()
	})
}

func (s *shell) showExample(index int) {
	example := assets.Examples()[index]
	farm, err := examples.Open(example)
	if err != nil {
		s.ShowError(words.Say("The example was not opened"), err)
		return
	}
	s.doc.Replace(farm, document.File{})
	s.showFirstPage()
}

// showFirstPage turns to the plan or, if there can be none yet, to what is missing.
func (s *shell) showFirstPage() {
	if len(s.doc.Farm().Problems()) == 0 {
		s.Open(view.PlanPage)
	} else {
		s.show(s.pages[0])
	}
}

func (s *shell) chooseFile() {
	s.ChooseOpenPath(words.Say("Open a farm"), []string{farmfile.Extension}, s.openFile)
}

func (s *shell) openFile(path string) {
	if _, _, err := document.Read(path); err != nil {
		s.ShowError(words.Say("The farm was not opened"), err)
		return
	}
	s.leave(func() { s.load(path) }) // read again, since leaving may save to this very file
}

func (s *shell) load(path string) {
	farm, file, err := document.Read(path)
	if err != nil {
		s.ShowError(words.Say("The farm was not opened"), err)
		return
	}
	s.showFarm(farm, file)
}

func (s *shell) showFarm(farm *domain.Farm, file document.File) {
	s.remember(file.Path)
	s.doc.Replace(farm, file)
	s.showFirstPage()
}

func (s *shell) remember(path string) {
	s.settings.addRecent(path)
	s.settings.setLastFarm(path)
	s.settings.setFolder(filepath.Dir(path))
}

// save writes the farm to its file, and calls then, if set, once it is there.
func (s *shell) save(then func()) {
	if s.doc.File().Path == "" {
		s.saveAs(then)
		return
	}
	s.finishSave(s.doc.Save(), then)
}

func (s *shell) saveAs(then func()) {
	s.ChooseSavePath(words.Say("Save the farm"), s.fileStem()+farmfile.Extension, func(path string) {
		s.finishSave(s.doc.SaveAs(path), then)
	})
}

// fileStem is the name to suggest for the farm's files, without an extension.
func (s *shell) fileStem() string { return strings.TrimSuffix(s.farmName(), farmfile.Extension) }

func (s *shell) finishSave(err error, then func()) {
	elsewhere := modal.Answer{Label: words.Say("Save as…"), Do: func() { s.saveAs(then) }}
	switch path := s.doc.File().Path; {
	case errors.Is(err, document.ErrChangedOnDisk):
		modal.Ask(s.canvas(), words.Say("Someone else has changed this file"),
			words.Say("“{farm}” has changed since you opened it. Save yours under another name to keep both.", words.With{"farm": s.farmName()}),
			modal.Answer{Label: words.Say("Replace their changes"), Do: func() { s.finishSave(s.doc.SaveAs(path), then) }},
			modal.Cancel, elsewhere)
	case err != nil:
		modal.Ask(s.canvas(), words.Say("The farm was not saved"), err.Error(), modal.Cancel, elsewhere)
	default:
		s.remember(path)
		s.refreshMenus()
		s.Notify(words.Say("Saved {file}", words.With{"file": path}))
		if then != nil {
			then()
		}
	}
}

// offerRecovery asks about each piece of lost work in turn, until one is taken
// up. What is not discarded is offered again at the next start.
func (s *shell) offerRecovery(found []recovery.Lost) {
	if len(found) == 0 {
		return
	}
	lost := found[0]
	modal.Ask(s.canvas(), words.Say("Recover your unsaved work?"),
		words.Say("Tanim was closed before “{farm}” was saved. It kept your work as it was on {date} at {hour}:{minute}.", words.With{
			"farm": nameOf(lost.Farm, lost.File), "date": words.Own.Date(lost.Time), "hour": lost.Time.Format("15"), "minute": lost.Time.Format("04"),
		}),
		modal.Answer{Label: words.Say("Discard it"), Do: func() {
			lost.Discard()
			s.offerRecovery(found[1:])
		}},
		modal.Answer{Label: words.Say("Ask next time"), Do: func() { s.offerRecovery(found[1:]) }},
		modal.Answer{Label: words.Say("Recover"), Do: func() {
			s.doc.ReplaceUnsaved(lost.Farm, lost.File)
			if s.keeper.Flush() == nil { // the old copy goes only once there is a new one
				lost.Discard()
			}
			s.showFirstPage()
		}})
}
