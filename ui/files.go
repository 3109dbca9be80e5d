package ui

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/document"
	"github.com/tanim-planner/tanim/internal/farmfile"
	"github.com/tanim-planner/tanim/internal/recovery"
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
	question := modal.Ask(s.canvas(), "Save your changes?", fmt.Sprintf("“%s” has changes that are not saved.", s.farmName()),
		modal.Answer{Label: "Don't save", Do: next}, modal.Cancel,
		modal.Answer{Label: "Save", Do: func() { s.save(next) }})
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
	farm, err := farmfile.Decode(example.Title, example.Data)
	if err != nil {
		s.ShowError("The example was not opened", err)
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
	s.ChooseOpenPath("Open a farm", []string{farmfile.Extension}, s.openFile)
}

func (s *shell) openFile(path string) {
	if _, _, err := document.Read(path); err != nil {
		s.ShowError("The farm was not opened", err)
		return
	}
	s.leave(func() { s.load(path) }) // read again, since leaving may save to this very file
}

func (s *shell) load(path string) {
	farm, file, err := document.Read(path)
	if err != nil {
		s.ShowError("The farm was not opened", err)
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
	s.ChooseSavePath("Save the farm", s.fileStem()+farmfile.Extension, func(path string) {
		s.finishSave(s.doc.SaveAs(path), then)
	})
}

// fileStem is the name to suggest for the farm's files, without an extension.
func (s *shell) fileStem() string { return strings.TrimSuffix(s.farmName(), farmfile.Extension) }

func (s *shell) finishSave(err error, then func()) {
	elsewhere := modal.Answer{Label: "Save as…", Do: func() { s.saveAs(then) }}
	switch path := s.doc.File().Path; {
	case errors.Is(err, document.ErrChangedOnDisk):
		modal.Ask(s.canvas(), "Someone else has changed this file",
			fmt.Sprintf("“%s” has changed since you opened it. Save yours under another name to keep both.", s.farmName()),
			modal.Answer{Label: "Replace their changes", Do: func() { s.finishSave(s.doc.SaveAs(path), then) }},
			modal.Cancel, elsewhere)
	case err != nil:
		modal.Ask(s.canvas(), "The farm was not saved", err.Error(), modal.Cancel, elsewhere)
	default:
		s.remember(path)
		s.refreshMenus()
		s.Notify("Saved " + path)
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
	modal.Ask(s.canvas(), "Recover your unsaved work?",
		fmt.Sprintf("Tanim was closed before “%s” was saved. It kept your work as it was on %s.",
			nameOf(lost.Farm, lost.File), lost.Time.Format("January 2 at 15:04")),
		modal.Answer{Label: "Discard it", Do: func() {
			lost.Discard()
			s.offerRecovery(found[1:])
		}},
		modal.Answer{Label: "Ask next time", Do: func() { s.offerRecovery(found[1:]) }},
		modal.Answer{Label: "Recover", Do: func() {
			s.doc.ReplaceUnsaved(lost.Farm, lost.File)
			if s.keeper.Flush() == nil { // the old copy goes only once there is a new one
				lost.Discard()
			}
			s.showFirstPage()
		}})
}
