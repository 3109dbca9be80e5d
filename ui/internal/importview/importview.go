// Package importview is the dialog that shows what Tanim understood of the
// tables to be imported and what they will change, and lets the user correct it.
package importview

import (
	"errors"
	"maps"
	"path/filepath"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/charset"
	"github.com/tanim-planner/tanim/internal/intake/weatherfile"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/view"
	"github.com/tanim-planner/tanim/ui/internal/weatherview"
)

const failure words.Message = "Nothing was imported"

// source is a file to be imported, or pasted text.
type source struct {
	name   string
	data   []byte
	tables []*intake.Table
	// unsure is set until the user has seen to an encoding that could not be told.
	unsure bool
}

// decode reads the source's tables in an encoding or, if that is empty, in the one that it shows.
func (s *source) decode(encoding string) error {
	tables, err := intake.Decode(s.name, s.data, encoding)
	if s.unsure = errors.As(err, new(*cells.EncodingError)); s.unsure {
		tables, err = intake.Decode(s.name, s.data, charset.Windows1252)
	}
	if err == nil {
		s.tables = tables
	}
	return err
}

// Show previews the import of files into the host's document, and makes it one
// edit if the user agrees.
func Show(host view.Host, paths []string) {
	open(host, func() (sources []*source, err error) {
		for _, path := range weatherfile.WithCompanions(paths) {
			s := &source{name: filepath.Base(path)}
			if s.data, err = infile.Read(path); err != nil {
				return nil, err
			}
			if err := s.decode(""); err != nil {
				return nil, err
			}
			sources = append(sources, s)
		}
		return sources, nil
	})
}

// ShowPasted is [Show] for a table that was copied from a spreadsheet with its headings.
func ShowPasted(host view.Host, text string) {
	open(host, func() ([]*source, error) {
		s := &source{name: words.Say("Pasted table"), data: []byte(text)}
		return []*source{s}, s.decode(charset.UTF8)
	})
}

func open(host view.Host, read func() ([]*source, error)) {
	farm := host.Document().Farm()
	host.Go(func() {
		sources, err := read()
		tables := snapshot(sources)
		isWeather := err == nil && weatherfile.Of(tables).Claims(farm)
		host.Do(func() {
			if err != nil {
				host.ShowError(failure.String(), err)
				return
			}
			if preview := func() { newPreview(host, sources).show() }; isWeather {
				weatherview.Preview(host, tables, preview)
			} else {
				preview()
			}
		})
	})
}

// snapshot copies the tables, so that they can be merged while the user goes on choosing.
func snapshot(sources []*source) (tables []*intake.Table) {
	for _, s := range sources {
		for _, t := range s.tables {
			copied := *t
			copied.Fields = maps.Clone(t.Fields)
			tables = append(tables, &copied)
		}
	}
	return tables
}
