package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func oldFile(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "farm.tanim")
	if err := os.WriteFile(path, []byte("old"), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// expectOnly checks the file's content, and that no draft lies beside it.
func expectOnly(t *testing.T, path, content string) {
	t.Helper()
	data, _ := os.ReadFile(path)
	entries, _ := os.ReadDir(filepath.Dir(path))
	if string(data) != content || len(entries) != 1 {
		t.Errorf("the file holds %.20q among %d files; want %q alone", data, len(entries), content)
	}
}

func expectSaid(t *testing.T, err error, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("got %v, want %q in it", err, phrase)
		}
	}
}

func TestWriteReplacesTheFile(t *testing.T) {
	path := oldFile(t)
	if err := WriteBytes(path, []byte("new")); err != nil {
		t.Fatal(err)
	}
	expectOnly(t, path, "new")
}

func TestAFailureHalfwayLeavesTheOldFile(t *testing.T) {
	path := oldFile(t)
	err := Write(path, func(w io.Writer) error {
		_, err := w.Write(make([]byte, 1<<16))
		return errors.Join(err, syscall.ENOSPC)
	})
	expectSaid(t, err, path, "the disk is full", "The old file is unchanged")
	if !errors.Is(err, syscall.ENOSPC) {
		t.Error("the cause is lost")
	}
	expectOnly(t, path, "old")
}

func TestPlacesThatCannotBeWritten(t *testing.T) {
	path := oldFile(t)
	expectSaid(t, WriteBytes(filepath.Dir(path), nil), "a folder")
	expectSaid(t, WriteBytes(filepath.Join(filepath.Dir(path), "missing", "a"), nil), "the folder does not exist")
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	expectSaid(t, WriteBytes(path, nil), "the file is read-only")
	expectOnly(t, path, "old")
}

func TestEveryNameOfAFileGetsTheNewContent(t *testing.T) {
	path, other := oldFile(t), filepath.Join(t.TempDir(), "other")
	check(t, os.Link(path, other))
	for _, content := range []string{"longer than before", "short", ""} {
		check(t, WriteBytes(path, []byte(content)))
		expectOnly(t, path, content)
		expectOnly(t, other, content)
	}
}

func TestARenameThatWindowsBlocksIsTriedAgainForAWhile(t *testing.T) {
	defer func(was bool) { onWindows, rename = was, os.Rename }(onWindows)
	onWindows = true
	synctest.Test(t, func(t *testing.T) {
		path := oldFile(t)
		refusals := []syscall.Errno{windowsSharingViolation, windowsAccessDenied, windowsLockViolation}
		rename = func(from, to string) (err error) {
			if len(refusals) == 0 {
				return os.Rename(from, to)
			}
			err, refusals = &os.LinkError{Err: refusals[0]}, refusals[1:]
			return err
		}
		check(t, WriteBytes(path, []byte("new")))
		rename = func(string, string) error { return windowsSharingViolation }
		expectSaid(t, WriteBytes(path, []byte("newer")), "open in another program", "The old file is unchanged")
		expectOnly(t, path, "new")
	})
}

// failingDisk stops halfway through the writes that it is told to, counted from 1.
type failingDisk struct {
	*os.File
	fails  func(write int) bool
	writes int
}

func (d *failingDisk) WriteAt(data []byte, at int64) (int, error) {
	if d.writes++; d.fails(d.writes) {
		n, _ := d.File.WriteAt(data[:len(data)/2], at)
		return n, syscall.ENOSPC
	}
	return d.File.WriteAt(data, at)
}

func TestACopyThatFailsLeavesTheOldContentOrASpare(t *testing.T) {
	for name, c := range map[string]struct {
		fails   func(int) bool
		damaged bool
	}{
		"from the start": {func(int) bool { return true }, false},
		"once":           {func(write int) bool { return write == 2 }, false},
		"from halfway":   {func(write int) bool { return write >= 2 }, true},
	} {
		t.Run(name, func(t *testing.T) {
			path, content := oldFile(t), []byte("new and longer")
			spare := spareName(path)
			check(t, os.WriteFile(spare, content, 0o600))
			file, err := os.OpenFile(path, os.O_RDWR, 0)
			check(t, err)
			defer file.Close()
			err = &saveError{path, true, overwriteOrRestore(&failingDisk{File: file, fails: c.fails}, []byte("old"), content, spare)}
			if c.damaged {
				expectSaid(t, err, "may be damaged", spare)
				check(t, os.Remove(spare))
				return
			}
			expectSaid(t, err, "the disk is full", "The old file is unchanged")
			expectOnly(t, path, "old")
		})
	}
}
