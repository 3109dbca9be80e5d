package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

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
