package words

import (
	"errors"
	"io/fs"
	"strings"
	"syscall"
)

// systemFaults are the system's own errors that a user is likely to meet.
var systemFaults = []struct {
	is   error
	text Message
}{
	{syscall.ENOTDIR, "not a directory"},
	{syscall.EISDIR, "is a directory"},
	{fs.ErrNotExist, "no such file or directory"},
	{fs.ErrPermission, "permission denied"},
	{syscall.ENOSPC, "no space left on device"},
	{syscall.EROFS, "read-only file system"},
	{syscall.ENAMETOOLONG, "file name too long"},
	{syscall.EIO, "input/output error"},
}

// Reason returns an error's text, with any common error of the system in the program's language.
func Reason(err error) string {
	if code, ok := errors.AsType[syscall.Errno](err); ok {
		for _, fault := range systemFaults {
			if errors.Is(code, fault.is) {
				return strings.Replace(err.Error(), code.Error(), fault.text.String(), 1)
			}
		}
	}
	return err.Error()
}
