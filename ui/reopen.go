package ui

import (
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/words"
)

// slowestFolder is how long the start waits for the last farm, which may be on
// an office network that is out of reach.
const slowestFolder = 5 * time.Second

// showFirstFarm shows the file that was asked for, or else the one last used,
// or else the first example. A farm that may have caused a crash is left closed,
// or Tanim might never start again.
func (s *shell) showFirstFarm(path string, crashed bool) {
	last := s.settings.lastFarm()
	switch {
	case path != "":
		s.showExample(0)
		s.openFile(path)
	case last == "" || crashed:
		s.showExample(0)
	default:
		farm, file, err := readSoon(last, document.Read)
		if err == nil {
			s.showFarm(farm, file)
			return
		}
		s.settings.setLastFarm("") // it is said once, and the file stays among the recent ones
		s.showExample(0)
		s.ShowError(words.Say("Your last farm was not opened, so this is an example"), err)
	}
}

// readSoon gives up on a read that takes longer than slowestFolder.
func readSoon(path string, read func(string) (*domain.Farm, document.File, error)) (*domain.Farm, document.File, error) {
	var (
		farm *domain.Farm
		file document.File
		err  error
	)
	done := make(chan struct{})
	go func() {
		defer close(done)
		farm, file, err = read(path)
	}()
	select {
	case <-done:
		return farm, file, err
	case <-time.After(slowestFolder):
		return nil, document.File{}, words.Error("{file} cannot be reached. Connect its disk or network, and open it from the File menu", words.With{"file": path})
	}
}
