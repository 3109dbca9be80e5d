// Package infile reads a file that the user named, up to the stated size.
package infile

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/tanim-planner/tanim/internal/words"
)

// MaxBytes is the stated limit on a file, and on a workbook once unzipped.
const MaxBytes = 64 << 20

// TooLarge returns the error for content of more than MaxBytes.
func TooLarge(name string) error {
	return words.Error("{file} is larger than the limit of {size} MB", words.With{"file": name, "size": words.Whole(MaxBytes >> 20)})
}

// Read returns the content of a file. Its errors are sentences for the user.
func Read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, unreadable(path, err)
	case info.IsDir():
		return nil, words.Error("{file} is a folder. Choose a file in it", words.With{"file": path})
	case info.Size() > MaxBytes:
		return nil, TooLarge(path)
	}
	// A pipe reports no size, so the limit is also kept while reading.
	content := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := content.ReadFrom(io.LimitReader(file, MaxBytes+1)); err != nil {
		return nil, unreadable(path, err)
	}
	if content.Len() > MaxBytes {
		return nil, TooLarge(path)
	}
	return content.Bytes(), nil
}

func unreadable(path string, err error) error {
	with := words.With{"file": path}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return words.Wrap(err, "{file} does not exist. Check the name and the folder", with)
	case errors.Is(err, fs.ErrPermission):
		return words.Wrap(err, "{file} cannot be read: you do not have permission. Ask its owner for a copy", with)
	}
	return words.Wrap(cmp.Or(errors.Unwrap(err), err), "{file} cannot be read: {cause}", with)
}
