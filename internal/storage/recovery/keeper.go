// Package recovery keeps what a crash or a power cut would lose: the unsaved
// farm, and the reason for the crash.
//
// Each running Tanim has three files of its own in one folder. NAME.tanim is an
// ordinary farm file, NAME.origin says which file it is a change to, and
// NAME.lock is locked for as long as the program lives.
package recovery

import (
	"crypto/rand"
	"encoding/json"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

// delay is the most work that a power cut can lose. It spares the disk a write
// for each key.
const delay = time.Second

const originExtension, lockExtension = ".origin", ".lock"

// Keeper autosaves a document in the background.
type Keeper struct {
	base   string // the path of its files, less the extension
	failed func(error)

	mu      sync.Mutex // guards pending
	pending *snapshot

	writing sync.Mutex // guards the files, and the fields below
	lock    *flock.Flock
	origin  *document.File // as last written
}

// snapshot is what the autosave should be. A nil farm means none.
type snapshot struct {
	farm *domain.Farm
	file document.File
}

// Keep autosaves doc in dir whenever it has unsaved work. Failed is called, on
// another goroutine, when an autosave cannot be written.
func Keep(doc *document.Document, dir string, failed func(error)) *Keeper {
	base := filepath.Join(dir, rand.Text())
	k := &Keeper{base: base, failed: failed, lock: flock.New(base + lockExtension)}
	doc.Listen(func(document.Change) {
		if doc.Unsaved() {
			k.schedule(&snapshot{doc.Whole(), doc.File()})
		} else {
			k.Forget()
		}
	})
	return k
}

// Forget drops the autosave, for work that the user chose not to keep.
func (k *Keeper) Forget() { k.schedule(&snapshot{}) }

func (k *Keeper) schedule(next *snapshot) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.pending == nil {
		time.AfterFunc(delay, func() {
			if err := k.Flush(); err != nil {
				k.failed(err)
			}
		})
	}
	k.pending = next
}

// Flush brings the autosave up to date at once.
func (k *Keeper) Flush() error {
	k.writing.Lock()
	defer k.writing.Unlock()
	k.mu.Lock()
	next := k.pending
	k.pending = nil
	k.mu.Unlock()
	switch {
	case next == nil:
		return nil
	case next.farm == nil:
		k.clear()
		return nil
	}
	if err := k.claim(next.file); err != nil {
		return err
	}
	return farmfile.Write(k.base+farmfile.Extension, next.farm)
}

// claim takes the lock, and records which file the autosave belongs to.
func (k *Keeper) claim(origin document.File) error {
	if k.origin != nil && *k.origin == origin {
		return nil
	}
	k.clear() // so that no farm is ever found beside another's origin
	if err := os.MkdirAll(filepath.Dir(k.base), 0o700); err != nil {
		return err
	}
	_, _ = k.lock.TryLock() // on a disk without locks, an autosave is still worth having
	content, err := json.Marshal(origin)
	if err != nil {
		return err
	}
	if err := atomicfile.WriteBytes(k.base+originExtension, content); err != nil {
		return err
	}
	k.origin = &origin
	return nil
}

func (k *Keeper) clear() {
	k.origin = nil
	os.Remove(k.base + farmfile.Extension) // before the lock goes, or another Tanim might offer it
	k.lock.Close()
	remove(k.base)
}

// Close writes what is pending, and leaves any autosave for the next start to find.
func (k *Keeper) Close() error {
	err := k.Flush()
	k.writing.Lock()
	defer k.writing.Unlock()
	k.lock.Close()
	return err
}

// remove deletes one program's files. One that stays is only offered again.
func remove(base string) {
	for _, extension := range []string{farmfile.Extension, originExtension, lockExtension} {
		os.Remove(base + extension)
	}
}
