// Package atomicfile replaces a file whole or not at all.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

var (
	errReadOnly = errors.New("the file is read-only. Save under another name")
	errNotAFile = errors.New("that name belongs to a folder or a device. Save under another name")
)

// Write gives path the content that fill writes. The content goes to a new
// file in the same folder, which takes the old one's place and permissions
// only once it is safely on disk. So after an error, a crash or a power cut,
// path holds all of the old content or all of the new. A symbolic link is
// followed.
//
// The error is a sentence for the user, and wraps its cause.
func Write(path string, fill func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, _ := os.Stat(target) // nil if there is no old file
	if err := replace(target, old, fill); err != nil {
		return &saveError{path: path, existed: old != nil && old.Mode().IsRegular(), cause: err}
	}
	return nil
}

// WriteBytes is [Write] for content that is already at hand.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func replace(path string, old fs.FileInfo, fill func(io.Writer) error) error {
	switch {
	case old == nil:
	case !old.Mode().IsRegular():
		return errNotAFile
	case old.Mode().Perm()&0o200 == 0:
		return errReadOnly // a rename would ignore the owner's wish
	}
	folder := filepath.Dir(path)
	draft, err := os.OpenFile(filepath.Join(folder, ".tanim-"+rand.Text()+".tmp"), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	defer draft.Close()
	if old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // a USB stick has no permissions to keep
	}
	if err := finish(draft, fill); err != nil {
		return err
	}
	if err := os.Rename(draft.Name(), path); err != nil {
		return err
	}
	syncFolder(folder)
	return nil
}

func finish(file *os.File, fill func(io.Writer) error) error {
	buffer := bufio.NewWriter(file)
	if err := fill(buffer); err != nil {
		return err
	}
	if err := buffer.Flush(); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

// syncFolder makes a rename outlast a power cut, on the systems that can.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		folder.Close()
	}
}

type saveError struct {
	path    string
	existed bool
	cause   error
}

func (e *saveError) Unwrap() error { return e.cause }

func (e *saveError) Error() string {
	message := fmt.Sprintf("%s was not saved: %s.", e.path, reason(e.cause))
	if e.existed {
		message += " The old file is unchanged."
	}
	return message
}
