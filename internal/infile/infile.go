// Package infile reads a file that the user named, up to the stated size.
package infile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// MaxBytes is the stated limit on a file, and on a workbook once unzipped.
const MaxBytes = 64 << 20

// TooLarge returns the error for content of more than MaxBytes.
func TooLarge(name string) error {
	return fmt.Errorf("%s is larger than the limit of %d MB", name, MaxBytes>>20)
}

// Read returns the content of a file. Its errors are sentences for the user.
func Read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, &readError{path, err}
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, &readError{path, err}
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder. Choose a file in it", path)
	case info.Size() > MaxBytes:
		return nil, TooLarge(path)
	}
	// A pipe reports no size, so the limit is also kept while reading.
	content := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := content.ReadFrom(io.LimitReader(file, MaxBytes+1)); err != nil {
		return nil, &readError{path, err}
	}
	if content.Len() > MaxBytes {
		return nil, TooLarge(path)
	}
	return content.Bytes(), nil
}

type readError struct {
	path  string
	cause error
}

func (e *readError) Unwrap() error { return e.cause }

func (e *readError) Error() string {
	switch {
	case errors.Is(e.cause, fs.ErrNotExist):
		return e.path + " does not exist. Check the name and the folder"
	case errors.Is(e.cause, fs.ErrPermission):
		return e.path + " cannot be read: you do not have permission. Ask its owner for a copy"
	}
	return fmt.Sprintf("%s cannot be read: %v", e.path, errors.Unwrap(e.cause))
}
