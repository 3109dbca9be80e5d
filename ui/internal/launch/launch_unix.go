//go:build !windows

package launch

import (
	"os/exec"
	"runtime"
	"time"

	"github.com/tanim-planner/tanim/internal/words"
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
		return words.Error("{file} is saved, but Tanim needs the package xdg-utils to open it. Install that, or open the file from its folder",
			words.With{"file": path})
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
