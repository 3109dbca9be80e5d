// Package launch hands a file to the system's program for it. Fyne's OpenURL
// does not learn whether that worked.
package launch

import (
	"fmt"
	"os"
	"path/filepath"
)

// Open may take some seconds. Its error is a sentence for the user.
func Open(path string) error {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute // which cannot be taken for a flag
	}
	if _, err := os.Stat(path); err != nil {
		return fmt.Errorf("%s has been moved or removed. Export it again", path)
	}
	return open(path)
}

func noProgram(path string) error {
	return fmt.Errorf("%s is saved, but no program on this computer would open it. Install one for %s files, or copy the file to another computer",
		path, filepath.Ext(path))
}
