package recovery

import (
	"os"
	"path/filepath"
	"runtime/debug"
	"time"
)

const logName = "crash.log"

// LogCrashes has the runtime write any crash to a log in dir. If the last run
// left one there, it returns that log's path.
func LogCrashes(dir string) (earlier string, err error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return "", err
	}
	path := filepath.Join(dir, logName)
	earlier = setAside(path)
	log, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return earlier, err
	}
	defer log.Close() // the runtime keeps a descriptor of its own
	return earlier, debug.SetCrashOutput(log, debug.CrashOptions{})
}

// setAside renames a log that holds a crash after its time, and returns the new
// path. For any other it returns "".
func setAside(path string) string {
	info, err := os.Stat(path)
	if err != nil || info.Size() == 0 {
		return ""
	}
	dated := filepath.Join(filepath.Dir(path), "crash-"+info.ModTime().Format(time.DateOnly+"-150405")+".log")
	if os.Rename(path, dated) != nil {
		return ""
	}
	return dated
}

// StateDir is the folder for autosaves, crash logs and whatever else is the user's own.
func StateDir() string {
	dir, err := os.UserConfigDir()
	if err != nil {
		dir = os.TempDir()
	}
	return filepath.Join(dir, "Tanim") //words:data
}
