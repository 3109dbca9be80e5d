package ui

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/weatherfile"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chooser"
	"github.com/tanim-planner/tanim/ui/internal/importview"
	"github.com/tanim-planner/tanim/ui/internal/launch"
)

// Import implements [data.Host]. It also lists .xls workbooks, which cannot
// be read, so that the user learns how to save them.
func (s *shell) Import() {
	extensions := slices.Concat(weatherfile.Extensions, []string{".xls"})
	chooser.OpenSeveral(s.canvas(), words.Say("Import spreadsheets"), s.settings.folder(), extensions, func(paths []string) {
		s.settings.setFolder(filepath.Dir(paths[0]))
		importview.Show(s, paths)
	})
}

// ImportPasted implements [data.Host].
func (s *shell) ImportPasted(text string) { importview.ShowPasted(s, text) }

func (s *shell) exportData() {
	farm, stem := s.doc.Farm(), words.Say("{farm} data##a file's name", words.With{"farm": s.fileStem()})
	s.ChooseSavePath(words.Say("Export the data"), stem+".xlsx", func(path string) {
		s.Notify(words.Say("Writing {file}…", words.With{"file": path}))
		s.Go(func() {
			err := atomicfile.Write(path, func(w io.Writer) error { return intake.WriteWorkbook(w, farm) })
			s.Do(func() {
				if err != nil {
					s.Notify("")
					s.ShowError(words.Say("The workbook was not saved"), err)
					return
				}
				s.Exported(path)
			})
		})
	})
}

// openOutside hands a file to the system's program for it.
func (s *shell) openOutside(path string) {
	s.Go(func() {
		if err := launch.Open(path); err != nil {
			s.Do(func() { s.ShowError(words.Say("The file was not opened"), err) })
		}
	})
}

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
	importview.Show(s, paths)
}
