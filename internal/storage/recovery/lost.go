package recovery

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

// Lost is the unsaved work of a Tanim that is no longer running.
type Lost struct {
	Farm *domain.Farm
	File document.File // what it is a change to; zero if it was never saved
	Time time.Time

	base string
}

// Find returns the lost work in dir, the newest first.
func Find(dir string) []Lost {
	entries, _ := os.ReadDir(dir) // there is no folder before the first autosave
	var found []Lost
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), farmfile.Extension); ok {
			if lost, ok := read(filepath.Join(dir, name)); ok {
				found = append(found, lost)
			}
		}
	}
	slices.SortFunc(found, func(a, b Lost) int { return b.Time.Compare(a.Time) })
	return found
}

func read(base string) (Lost, bool) {
	lock := flock.New(base + lockExtension)
	defer lock.Close()
	if free, err := lock.TryLock(); err == nil && !free {
		return Lost{}, false
	}
	path := base + farmfile.Extension
	info, err := os.Stat(path)
	if err != nil {
		return Lost{}, false
	}
	lost := Lost{Time: info.ModTime(), base: base}
	if content, err := os.ReadFile(base + originExtension); err == nil {
		_ = json.Unmarshal(content, &lost.File) // without it, saving asks where
	}
	lost.Farm, err = farmfile.Read(path)
	return lost, err == nil
}

// Discard deletes the lost work.
func (l Lost) Discard() { remove(l.base) }
