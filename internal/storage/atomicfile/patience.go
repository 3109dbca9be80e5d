package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// Tests put another system in place of these.
var (
	onWindows = runtime.GOOS == "windows"
	rename    = os.Rename
)

// The pause between tries doubles, so that all of them take about 2.5 seconds.
const firstPause, lastPause = 10 * time.Millisecond, 1280 * time.Millisecond

// patiently tries again while Windows answers with one of the codes. A virus
// scanner or a sync client holds each new or changed file open for a moment.
func patiently(try func() error, codes ...syscall.Errno) error {
	for pause := firstPause; ; pause *= 2 {
		err := try()
		if code, _ := errors.AsType[syscall.Errno](err); !onWindows || !slices.Contains(codes, code) || pause > lastPause {
			return err
		}
		time.Sleep(pause)
	}
}

// move renames a file. Windows denies access when it is the target that is held open.
func move(from, to string) error {
	return patiently(func() error { return rename(from, to) }, windowsAccessDenied, windowsSharingViolation, windowsLockViolation)
}

// discard removes a draft, if it is still there.
func discard(path string) {
	_ = patiently(func() error { return os.Remove(path) }, windowsSharingViolation) // one that stays does no harm
}

// openToChange opens a file that exists, and leaves its content as it is.
func openToChange(path string, flag int) (file *os.File, err error) {
	err = patiently(func() error {
		file, err = os.OpenFile(path, flag, 0)
		return err
	}, windowsSharingViolation, windowsLockViolation)
	if errors.Is(err, fs.ErrPermission) {
		return nil, errNotAllowed
	}
	return file, err
}
