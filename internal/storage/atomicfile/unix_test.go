//go:build linux || darwin

package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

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

// Two users and a group that they share. They need not have names.
const owner, colleague, office = 61001, 61002, 61000

// saveVariable names the file that a child process of the tests is to save.
const saveVariable = "TANIM_TEST_SAVE"

func TestMain(m *testing.M) {
	path := os.Getenv(saveVariable)
	if path == "" {
		os.Exit(m.Run())
	}
	if os.Geteuid() == 0 {
		if err := errors.Join(syscall.Setgroups([]int{office}), syscall.Setgid(colleague), syscall.Setuid(colleague)); err != nil {
			log.Fatal(err)
		}
	}
	if err := WriteBytes(path, []byte("new")); err != nil {
		fmt.Print(err)
	}
}

// saveAsUser saves "new" as an ordinary user: the one who runs the tests or, for root, the colleague.
func saveAsUser(t *testing.T, path string) error {
	t.Helper()
	self, err := os.Executable()
	check(t, err)
	child := exec.Command(self)
	// Starting in the folder spares the colleague the private ones above it.
	child.Dir, child.Stderr = filepath.Dir(path), os.Stderr
	child.Env = append(os.Environ(), saveVariable+"="+filepath.Base(path))
	said, err := child.Output()
	check(t, err)
	if len(said) > 0 {
		return errors.New(string(said))
	}
	return nil
}

// sharedFile returns a file in a folder that all may write. Root gives it to
// the user and the office. Anyone else keeps it, in the last of their groups.
func sharedFile(t *testing.T, user int, mode os.FileMode) string {
	path := oldFile(t)
	check(t, os.Chmod(filepath.Dir(path), 0o777))
	if os.Geteuid() == 0 {
		check(t, os.Chown(path, user, office))
	} else if groups, _ := os.Getgroups(); len(groups) > 0 {
		check(t, os.Chown(path, -1, groups[len(groups)-1]))
	}
	check(t, os.Chmod(path, mode))
	return path
}

func access(t *testing.T, path string) string {
	var info syscall.Stat_t
	check(t, syscall.Stat(path, &info))
	return fmt.Sprintf("owner %d, group %d, mode %o", info.Uid, info.Gid, info.Mode)
}

func TestOwnerGroupAndPermissionsAreKept(t *testing.T) {
	asSelf := func(_ *testing.T, path string) error { return WriteBytes(path, []byte("new")) }
	for name, c := range map[string]struct {
		user int
		save func(*testing.T, string) error
	}{"by a colleague": {owner, saveAsUser}, "by its owner": {colleague, saveAsUser}, "by an administrator": {owner, asSelf}} {
		t.Run(name, func(t *testing.T) {
			path := sharedFile(t, c.user, 0o660)
			want := access(t, path)
			check(t, c.save(t, path))
			expectOnly(t, path, "new")
			if got := access(t, path); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

func TestOnesOwnFileIsReplacedInOneStep(t *testing.T) {
	path := sharedFile(t, colleague, 0o660)
	reader, err := os.Open(path)
	check(t, err)
	defer reader.Close()
	check(t, saveAsUser(t, path))
	if seen, _ := io.ReadAll(reader); string(seen) != "old" {
		t.Errorf("a program that had the old file open read %q", seen)
	}
}

func TestAFileThatOnlyOthersMayWriteIsRefused(t *testing.T) {
	mode := os.FileMode(0o644)
	if os.Geteuid() != 0 { // the file cannot be given away
		mode = 0o464
	}
	path := sharedFile(t, owner, mode)
	expectSaid(t, saveAsUser(t, path), "you are not allowed to change this file", "The old file is unchanged")
	expectOnly(t, path, "old")
}

func TestAReadOnlyFolderLeavesTheOldFile(t *testing.T) {
	path := sharedFile(t, colleague, 0o644)
	folder := filepath.Dir(path)
	check(t, os.Chmod(folder, 0o555))
	t.Cleanup(func() { check(t, os.Chmod(folder, 0o755)) })
	expectSaid(t, saveAsUser(t, path), "the folder is read-only", "The old file is unchanged")
	expectOnly(t, path, "old")
}

func TestAccessListsAndTagsAreKept(t *testing.T) {
	// Linux's form of user::rw-, user:61002:rw-, group::r--, mask::rw-, other::---.
	const list = "\x02\x00\x00\x00" + "\x01\x00\x06\x00\xff\xff\xff\xff" + "\x02\x00\x06\x00\x4a\xee\x00\x00" +
		"\x04\x00\x04\x00\xff\xff\xff\xff" + "\x10\x00\x06\x00\xff\xff\xff\xff" + "\x20\x00\x00\x00\xff\xff\xff\xff"
	for name, value := range map[string]string{"system.posix_acl_access": list, "user.xdg.tags": "rice"} {
		t.Run(name, func(t *testing.T) {
			path := oldFile(t)
			if err := unix.Setxattr(path, name, []byte(value), 0); err != nil {
				t.Skip("this disk has no such attribute:", err)
			}
			check(t, WriteBytes(path, []byte("new")))
			if got := attributes(path)[name]; string(got) != value {
				t.Errorf("got %q", got)
			}
		})
	}
}

func TestALinkToAFileThatIsNotThereYetIsKept(t *testing.T) {
	folder := t.TempDir()
	link, loop := filepath.Join(folder, "link"), filepath.Join(folder, "loop")
	check(t, os.Mkdir(filepath.Join(folder, "farms"), 0o755))
	check(t, os.Symlink("farms/farm.tanim", link))
	check(t, WriteBytes(link, []byte("new")))
	expectOnly(t, filepath.Join(folder, "farms", "farm.tanim"), "new")
	check(t, os.Symlink("loop", loop))
	expectSaid(t, WriteBytes(loop, nil), "leads back to itself")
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
