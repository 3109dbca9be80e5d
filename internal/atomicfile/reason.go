package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"syscall"
)

var (
	errReadOnly   = errors.New("the file is read-only. Save under another name")
	errNotAllowed = errors.New("you are not allowed to change this file. Save under another name, or ask its owner for permission")
	errNotAFile   = errors.New("that name belongs to a folder or a device. Save under another name")
	errLinkLoop   = errors.New("that name is a link that leads back to itself. Save under another name")
)

type saveError struct {
	path    string
	existed bool
	cause   error
}

func (e *saveError) Unwrap() error { return e.cause }

func (e *saveError) Error() string {
	if damage, ok := errors.AsType[*damageError](e.cause); ok {
		return fmt.Sprintf("%s was not saved: %s. The old file may be damaged, but all that you saved is in %s.", e.path, reason(e.cause), damage.spare)
	}
	if e.existed {
		return fmt.Sprintf("%s was not saved: %s. The old file is unchanged.", e.path, reason(e.cause))
	}
	return fmt.Sprintf("%s was not saved: %s.", e.path, reason(e.cause))
}

// damageError is a failure that left a file half written.
type damageError struct {
	spare string // the file that has the new content
	cause error
}

func (e *damageError) Unwrap() error { return e.cause }
func (e *damageError) Error() string { return e.cause.Error() }

// Windows' own error codes, which package syscall does not name.
const (
	windowsAccessDenied     = syscall.Errno(5)
	windowsWriteProtect     = syscall.Errno(19)
	windowsSharingViolation = syscall.Errno(32)
	windowsLockViolation    = syscall.Errno(33)
	windowsHandleDiskFull   = syscall.Errno(39)
	windowsDiskFull         = syscall.Errno(112)
)

// reason says why a save failed and what to do, without naming the draft file.
func reason(err error) string {
	var code syscall.Errno
	if !errors.As(err, &code) {
		return strings.TrimSuffix(err.Error(), ".")
	}
	switch {
	case code == syscall.ENOSPC, code == syscall.EDQUOT, code == syscall.EFBIG,
		onWindows && (code == windowsDiskFull || code == windowsHandleDiskFull):
		return "the disk is full. Free some space, or save to another disk"
	case code == syscall.EROFS, onWindows && code == windowsWriteProtect:
		return "the disk is read-only. Save to another disk"
	case onWindows && (code == windowsSharingViolation || code == windowsLockViolation || errors.Is(code, fs.ErrPermission)):
		return "it is open in another program, or the folder is read-only. Close it there, or save to another folder"
	case errors.Is(code, fs.ErrPermission):
		return "the folder is read-only. Save to another folder"
	case errors.Is(code, fs.ErrNotExist):
		return "the folder does not exist. Create it, or save to another folder"
	}
	return strings.TrimSuffix(code.Error(), ".")
}
