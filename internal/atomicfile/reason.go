package atomicfile

import (
	"errors"
	"io/fs"
	"runtime"
	"strings"
	"syscall"
)

// Windows' own error codes, which package syscall does not name.
const (
	windowsWriteProtect     = syscall.Errno(19)
	windowsSharingViolation = syscall.Errno(32)
	windowsHandleDiskFull   = syscall.Errno(39)
	windowsDiskFull         = syscall.Errno(112)
)

// reason says why a save failed and what to do, without naming the draft file.
func reason(err error) string {
	var code syscall.Errno
	if !errors.As(err, &code) {
		return strings.TrimSuffix(err.Error(), ".")
	}
	windows := runtime.GOOS == "windows"
	switch {
	case code == syscall.ENOSPC, code == syscall.EDQUOT, code == syscall.EFBIG,
		windows && (code == windowsDiskFull || code == windowsHandleDiskFull):
		return "the disk is full. Free some space, or save to another disk"
	case code == syscall.EROFS, windows && code == windowsWriteProtect:
		return "the disk is read-only. Save to another disk"
	case windows && (code == windowsSharingViolation || errors.Is(code, fs.ErrPermission)):
		return "it is open in another program, or the folder is read-only. Close it there, or save to another folder"
	case errors.Is(code, fs.ErrPermission):
		return "the folder is read-only. Save to another folder"
	case errors.Is(code, fs.ErrNotExist):
		return "the folder does not exist. Create it, or save to another folder"
	}
	return strings.TrimSuffix(code.Error(), ".")
}
