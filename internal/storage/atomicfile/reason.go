package atomicfile

import (
	"errors"
	"io/fs"
	"strings"
	"syscall"

	"github.com/tanim-planner/tanim/internal/words"
)

const (
	errReadOnly   words.Message = "the file is read-only. Save under another name"
	errNotAllowed words.Message = "you are not allowed to change this file. Save under another name, or ask its owner for permission"
	errNotAFile   words.Message = "that name belongs to a folder or a device. Save under another name"
	errLinkLoop   words.Message = "that name is a link that leads back to itself. Save under another name"
)

type saveError struct {
	path    string
	existed bool
	cause   error
}

func (e *saveError) Unwrap() error { return e.cause }

func (e *saveError) Error() string {
	with := words.With{"file": e.path, "reason": reason(e.cause)}
	if damage, ok := errors.AsType[*damageError](e.cause); ok {
		return words.Say("{file} was not saved: {reason}. The old file may be damaged, but all that you saved is in {spare}.", with, words.With{"spare": damage.spare})
	}
	if e.existed {
		return words.Say("{file} was not saved: {reason}. The old file is unchanged.", with)
	}
	return words.Say("{file} was not saved: {reason}.", with)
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
		return words.Say("the disk is full. Free some space, or save to another disk")
	case code == syscall.EROFS, onWindows && code == windowsWriteProtect:
		return words.Say("the disk is read-only. Save to another disk")
	case onWindows && (code == windowsSharingViolation || code == windowsLockViolation || errors.Is(code, fs.ErrPermission)):
		return words.Say("it is open in another program, or the folder is read-only. Close it there, or save to another folder")
	case errors.Is(code, fs.ErrPermission):
		return words.Say("the folder is read-only. Save to another folder")
	case errors.Is(code, fs.ErrNotExist):
		return words.Say("the folder does not exist. Create it, or save to another folder")
	}
	return strings.TrimSuffix(words.Reason(code), ".")
}
