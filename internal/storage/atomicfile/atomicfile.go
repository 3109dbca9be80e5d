// Package atomicfile replaces a file's content whole or not at all.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write gives path the content that fill writes. The file keeps its owner,
// group, permissions and links, and is refused if the user may not write to it.
//
// The content goes to a draft in the same folder, which takes the old file's
// place only once it is safely on disk. So after an error, a crash or a power
// cut, path holds all of the old content or all of the new. Where a new file
// cannot stand in for the old, as when that is somebody else's or has a second
// name, the finished draft is copied into it. A crash during that copy leaves
// the draft beside the file, as a spare.
//
// The error is a sentence for the user, and wraps its cause.
func Write(path string, fill func(io.Writer) error) error {
	old, _ := os.Stat(path) // nil if there is no old file
	if err := replace(path, old, fill); err != nil {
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
	mode := fs.FileMode(0o666)
	if old != nil {
		if err := checkWritable(path, old); err != nil {
			return err
		}
		mode = 0o600 // private until it has the old file's permissions
	}
	path, err := followLinks(path)
	if err != nil {
		return err
	}
	folder := filepath.Dir(path)
	draft, err := os.OpenFile(filepath.Join(folder, ".tanim-"+rand.Text()+".tmp"), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer discard(draft.Name())
	defer draft.Close()
	standsIn := old == nil || inherit(draft, path, old)
	if err := finish(draft, fill); err != nil {
		return err
	}
	if !standsIn {
		return copyInto(path, draft.Name())
	}
	if err := move(draft.Name(), path); err != nil {
		return err
	}
	syncFolder(folder)
	return nil
}

// checkWritable asks what a rename would not: whether the user may change the file.
func checkWritable(path string, old fs.FileInfo) error {
	switch {
	case !old.Mode().IsRegular():
		return errNotAFile
	case old.Mode().Perm()&0o222 == 0:
		return errReadOnly // even for an administrator
	}
	file, err := openToChange(path, os.O_WRONLY)
	if err != nil {
		return err
	}
	return file.Close()
}

// followLinks returns the file that a path leads to, which need not exist yet.
func followLinks(path string) (string, error) {
	const mostLinks = 40 // as in Linux
	for range mostLinks {
		folder, name := filepath.Split(path) // Dir would take "link/.." for "."
		if resolved, err := filepath.EvalSymlinks(folder); err == nil {
			path = filepath.Join(resolved, name)
		}
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil //nolint:nilerr // it is not a link
		}
		if !filepath.IsAbs(target) {
			target = filepath.Dir(path) + string(filepath.Separator) + target
		}
		path = target
	}
	return "", errLinkLoop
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
