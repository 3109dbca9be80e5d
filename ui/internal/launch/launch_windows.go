package launch

import (
	"errors"
	"runtime"

	"golang.org/x/sys/windows"
)

func open(path string) error {
	file, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return noProgram(path)
	}
	// The shell may pass the file on through COM, which is set up thread by thread.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE) == nil {
		defer windows.CoUninitialize()
	}
	if err := windows.ShellExecute(0, nil, file, nil, nil, windows.SW_SHOWNORMAL); err != nil && !errors.Is(err, windows.ERROR_CANCELLED) {
		return noProgram(path)
	}
	return nil
}
