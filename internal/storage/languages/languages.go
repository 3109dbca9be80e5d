// Package languages keeps the user's own catalogs, which correct a language or add one.
package languages

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/language"

	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
)

const extension = ".po"

// Folder is where the catalogs are kept, each named for its language's tag.
type Folder string

// In returns the folder within Tanim's own.
func In(dir string) Folder { return Folder(filepath.Join(dir, "languages")) }

// Offer puts the built-in languages on offer, and the folder's over them. A file with
// a fault is left out, and the error has a line for each fault.
func (f Folder) Offer() error {
	entries, _ := os.ReadDir(string(f)) // most users have no such folder
	var own []words.Language
	var faults []error
	for _, entry := range entries {
		// Notepad adds .txt to a name, and Windows then hides it.
		name := strings.TrimSuffix(strings.ToLower(entry.Name()), ".txt")
		if code, ok := strings.CutSuffix(name, extension); ok && !strings.HasPrefix(name, ".") {
			if l, err := read(filepath.Join(string(f), entry.Name()), code); err != nil {
				faults = append(faults, err)
			} else {
				own = append(own, l)
			}
		}
	}
	words.Offer(own...)
	return errors.Join(faults...)
}

func read(path, code string) (words.Language, error) {
	with := words.With{"file": path}
	tag, err := tagOf(code)
	if err != nil {
		return words.Language{}, words.Error("{file} is not named for a language. Name it by the language's code, such as sw.po or pt-BR.po", with)
	}
	data, err := infile.Read(path)
	if err != nil {
		return words.Language{}, err
	}
	l, err := words.Load(tag, data)
	if err == nil {
		return l, nil
	}
	var faults []error
	for line := range strings.SplitSeq(err.Error(), "\n") {
		faults = append(faults, words.Wrap(errors.New(line), "{file}, {cause}", with))
	}
	return l, errors.Join(faults...)
}

func tagOf(code string) (language.Tag, error) {
	tag, err := language.Parse(strings.TrimSpace(code))
	if base, _, _ := tag.Raw(); err != nil || base == (language.Base{}) {
		return tag, words.Error("“{text}” is not a language's code. Enter one such as fr, sw or pt-BR.", words.With{"text": code})
	}
	return tag, nil
}

// Start writes the catalog to start from for a language's code, unless the folder has one, and returns its path.
func (f Folder) Start(code string) (path string, err error) {
	tag, err := tagOf(code)
	if err != nil {
		return "", err
	}
	path = filepath.Join(string(f), tag.String()+extension)
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	if err := os.MkdirAll(string(f), 0o777); err != nil {
		return "", words.Wrap(err, "{file} was not saved: {cause}", words.With{"file": path})
	}
	return path, atomicfile.WriteBytes(path, words.Starter(tag).Bytes())
}
