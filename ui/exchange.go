package ui

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/farmfile"
)

// Import implements [data.Host].
func (s *shell) Import() {}

// ImportPasted implements [data.Host].
func (s *shell) ImportPasted(string) {}

func (s *shell) exportData() {}

// dropped opens a farm file that was dropped on the window, and imports anything else.
func (s *shell) dropped(_ fyne.Position, files []fyne.URI) {
	if s.inDialog() || len(files) == 0 || !s.commitTyping() {
		return
	}
	paths := make([]string, len(files))
	for i, file := range files {
		paths[i] = filepath.FromSlash(file.Path())
		if strings.EqualFold(file.Extension(), farmfile.Extension) {
			s.openFile(paths[i])
			return
		}
	}
}
