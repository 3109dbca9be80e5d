package atomicfile

import (
	"crypto/rand"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/tanim-planner/tanim/internal/words"
)

// copyInto gives the file at path the content of a finished draft, without
// making a new file of it. Until that is done, the draft has a name under which
// the user would find it.
func copyInto(path, draft string) error {
	content, err := os.ReadFile(draft)
	if err != nil {
		return err
	}
	file, err := openToChange(path, os.O_RDWR)
	if err != nil {
		return err
	}
	defer file.Close() // overwrite has synced it
	old, err := io.ReadAll(file)
	if err != nil {
		return err
	}
	spare := spareName(path)
	if err := move(draft, spare); err != nil {
		return err
	}
	syncFolder(filepath.Dir(path))
	return overwriteOrRestore(file, old, content, spare)
}

// spareName turns farm.tanim into a name such as "farm (spare K3F7QA).tanim".
func spareName(path string) string {
	const mostLetters = 50 // of up to four bytes each, in a name of at most 255
	folder, name := filepath.Split(path)
	extension := filepath.Ext(name)
	stem := []rune(strings.TrimSuffix(name, extension))
	name = words.Say("{name} (spare {code}){extension}##a file's name", words.With{"name": string(stem[:min(len(stem), mostLetters)]), "code": rand.Text()[:6], "extension": extension})
	return folder + name
}

// storage is an open file.
type storage interface {
	io.WriterAt
	Truncate(size int64) error
	Sync() error
}

// overwriteOrRestore removes the spare, unless the file ends up with neither content.
func overwriteOrRestore(file storage, old, content []byte, spare string) error {
	touched, err := overwrite(file, len(old), content)
	switch {
	case err == nil:
	case !touched && file.Truncate(int64(len(old))) == nil:
	default:
		if _, again := overwrite(file, len(old), old); again != nil {
			return &damageError{spare: spare, cause: err}
		}
	}
	discard(spare)
	return err
}

// overwrite first writes what goes beyond the file's size, so that a full disk
// shows before any old byte is touched.
func overwrite(file storage, size int, content []byte) (touched bool, err error) {
	size = min(size, len(content))
	if _, err := file.WriteAt(content[size:], int64(size)); err != nil {
		return false, err
	}
	if _, err := file.WriteAt(content[:size], 0); err != nil {
		return true, err
	}
	if err := file.Truncate(int64(len(content))); err != nil {
		return true, err
	}
	return true, file.Sync()
}
