package document

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
)

// ErrChangedOnDisk is returned by Save in place of overwriting somebody else's
// changes.
const ErrChangedOnDisk words.Message = "the file was changed by someone else"

// File is where a farm is kept, and what was there when Tanim last read or
// wrote it. The content is compared, since the clocks of shared folders and
// memory sticks cannot be trusted.
type File struct {
	Path   string `json:"path,omitempty"`
	Digest string `json:"digest,omitempty"`
}

func fileOf(path string, content []byte) File {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return File{Path: path, Digest: fmt.Sprintf("%x", sha256.Sum256(content))}
}

// changed reports whether the file holds other content now. One that is gone
// has nothing to lose.
func (f File) changed() bool {
	if _, err := os.Stat(f.Path); errors.Is(err, fs.ErrNotExist) {
		return false
	}
	content, err := infile.Read(f.Path)
	return err != nil || fileOf(f.Path, content) != f
}

// Read opens a farm file, for [Document.Replace].
func Read(path string) (*domain.Farm, File, error) {
	content, err := infile.Read(path)
	if err != nil {
		return nil, File{}, err
	}
	farm, err := farmfile.Decode(filepath.Base(path), content)
	if err != nil {
		return nil, File{}, err
	}
	return farm, fileOf(path, content), nil
}

// File returns the document's file. Its Path is empty until it has one.
func (d *Document) File() File { return d.file }

// Save writes the farm to the file that it must already have.
func (d *Document) Save() error {
	if d.file.changed() {
		return ErrChangedOnDisk
	}
	return d.SaveAs(d.file.Path)
}

// SaveAs writes the farm to path, replacing whatever is there, and makes that
// the document's file. After an error both are as they were.
func (d *Document) SaveAs(path string) error {
	content, err := farmfile.Encode(d.Whole())
	if err != nil {
		return err
	}
	if err := atomicfile.WriteBytes(path, content); err != nil {
		return err
	}
	d.saved, d.file, d.adjusting = d.state, fileOf(path, content), false
	d.announce(Saved)
	return nil
}
