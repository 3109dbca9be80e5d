// Package farmfile reads and writes farm files (NAME.tanim).
//
// Reading is strict about the file's shape and lenient about its figures: an
// unknown key or a reference to nothing is refused, but a half-entered farm
// opens, and [domain.Farm.Problems] then says what it lacks.
package farmfile

import (
	"bytes"
	"errors"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/charset"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
)

// Extension ends the name of a farm file.
const Extension = ".tanim"

// format is the newest version of the file that this program knows.
const format = 2

// Read opens the farm file at path. Its errors are sentences for the user.
func Read(path string) (*domain.Farm, error) {
	data, err := infile.Read(path)
	if err != nil {
		return nil, err
	}
	return Decode(path, data)
}

// Decode reads the content of a farm file, in any encoding that Notepad
// saves. Errors call the file by name, and give the line.
func Decode(name string, data []byte) (*domain.Farm, error) {
	if len(data) > infile.MaxBytes {
		return nil, infile.TooLarge(name)
	}
	encoding, _ := charset.Detect(data)
	text, err := charset.Decode(data, encoding)
	switch start := bytes.TrimSpace(text); {
	case err == nil && len(start) == 0:
		return nil, words.Error("{file} is empty, so there is no farm to open", words.With{"file": name})
	case err != nil || start[0] != '{' && !bytes.Contains(start, []byte(`"format"`)):
		return nil, words.Error("{file} is not a farm file. If it is a table or a workbook, import it", words.With{"file": name})
	}
	farm, err := source{name, text}.farm()
	if errors.As(err, new(domain.Problems)) && !norm.NFC.IsNormal(text) {
		// A Mac can write ñ as two characters, so that two names differ though they look alike.
		return source{name, norm.NFC.Bytes(text)}.farm()
	}
	return farm, err
}

func (s source) farm() (*domain.Farm, error) {
	farm, err := s.decode()
	if err != nil {
		return nil, err
	}
	if problems := structural(farm); len(problems) > 0 {
		return nil, s.locate(problems)
	}
	return farm, nil
}

// Write saves the farm at path, whole or not at all.
func Write(path string, farm *domain.Farm) error {
	data, err := Encode(farm)
	if err != nil {
		return words.Wrap(err, "{file} was not saved: {cause}", words.With{"file": path})
	}
	return atomicfile.WriteBytes(path, data)
}

// structural returns the problems that even a half-entered farm may not have.
func structural(farm *domain.Farm) domain.Problems {
	return slices.DeleteFunc(farm.Problems(), func(p domain.Problem) bool { return !p.Structural })
}
