// Package launch hands a file to the system's program for it. Fyne's OpenURL
// does not learn whether that worked.
package launch

import (
	"os"
	"path/filepath"

	"github.com/tanim-planner/tanim/internal/words"
)

// Open may take some seconds. Its error is a sentence for the user.
func Open(path string) error {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute // which cannot be taken for a flag
	}
	if _, err := os.Stat(path); err != nil {
		return words.Error("{file} has been moved or removed. Export it again", words.With{"file": path})
	}
	return open(path)
}

func noProgram(path string) error {
	return words.Error("{file} is saved, but no program on this computer would open it. Install one for {extension} files, or copy the file to another computer",
		words.With{"file": path, "extension": filepath.Ext(path)})
}
