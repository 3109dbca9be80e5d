package recovery

import (
	"os"
	"path/filepath"
	"runtime/debug"
	"time"
)

// LogCrashes has the runtime write any crash to crash.log in dir. If the last
// run left one there, it is renamed for its time, and that path is returned.
func LogCrashes(dir string) (earlier string, err error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return "", err
	}
	path := filepath.Join(dir, "crash.log")
	if info, err := os.Stat(path); err == nil && info.Size() > 0 {
		dated := filepath.Join(dir, "crash-"+info.ModTime().Format(time.DateOnly+"-150405")+".log")
		if os.Rename(path, dated) == nil {
			earlier = dated
		}
	}
	log, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return earlier, err
	}
	defer log.Close() // the runtime keeps a descriptor of its own
	return earlier, debug.SetCrashOutput(log, debug.CrashOptions{})
}
