//go:build !windows

package launch

import (
	"fmt"
	"os/exec"
	"runtime"
	"time"
)

// failsWithin is how long the opener gets to fail. On some desktops it goes on
// for as long as the file is open.
const failsWithin = 10 * time.Second

func open(path string) error {
	opener := exec.Command("xdg-open", path)
	if runtime.GOOS == "darwin" {
		opener = exec.Command("/usr/bin/open", path)
	}
	if opener.Start() != nil {
		return fmt.Errorf("%s is saved, but Tanim needs the package xdg-utils to open it. Install that, or open the file from its folder", path)
	}
	ended := make(chan error, 1)
	go func() { ended <- opener.Wait() }()
	select {
	case err := <-ended:
		if err != nil {
			return noProgram(path)
		}
	case <-time.After(failsWithin):
	}
	return nil
}
