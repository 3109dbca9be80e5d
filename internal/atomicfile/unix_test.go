//go:build linux || darwin

package atomicfile

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A limit on the size of files makes the system itself refuse a write, as a full disk does.
func TestAFullDiskLeavesTheOldFile(t *testing.T) {
	path := oldFile(t)
	var limit syscall.Rlimit
	check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := WriteBytes(path, make([]byte, 2<<20))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	expectSaid(t, err, "the disk is full", "The old file is unchanged")
	expectOnly(t, path, "old")
}

func TestAReadOnlyFolderLeavesTheOldFile(t *testing.T) {
	path := oldFile(t)
	folder := filepath.Dir(path)
	check(t, os.Chmod(folder, 0o555))
	t.Cleanup(func() { check(t, os.Chmod(folder, 0o755)) })
	if os.Geteuid() == 0 { // root may write anywhere
		const nobody = 65534
		check(t, os.Chmod(filepath.Dir(folder), 0o755))
		if err := syscall.Seteuid(nobody); err != nil {
			t.Skip("cannot act as an ordinary user:", err)
		}
		defer func() { check(t, syscall.Seteuid(0)) }()
		if _, err := os.Stat(path); err != nil {
			t.Skip("an ordinary user cannot reach the folder:", err)
		}
	}
	expectSaid(t, WriteBytes(path, []byte("new")), "the folder is read-only", "The old file is unchanged")
	expectOnly(t, path, "old")
}

func TestLinksAndPermissionsAreKept(t *testing.T) {
	path, link := oldFile(t), filepath.Join(t.TempDir(), "link")
	check(t, os.Chmod(path, 0o640))
	check(t, os.Symlink(path, link))
	check(t, WriteBytes(link, []byte("new")))
	expectOnly(t, path, "new")
	if info, _ := os.Stat(path); info.Mode().Perm() != 0o640 {
		t.Errorf("the permissions are now %v", info.Mode())
	}
}
