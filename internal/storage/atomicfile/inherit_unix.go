//go:build linux || darwin

package atomicfile

import (
	"bytes"
	"io/fs"
	"os"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

// inherit gives the draft what it can of the old file's owner, group and
// permissions, and reports whether it can then stand in for that file. It goes
// by what comes of each change, since a memory stick refuses them all and yet
// has the same owner and permissions for every file.
func inherit(draft *os.File, path string, old fs.FileInfo) bool {
	want := old.Sys().(*syscall.Stat_t)
	if draft.Chown(int(want.Uid), int(want.Gid)) != nil {
		_ = draft.Chown(-1, int(want.Gid)) // so that the group can open a spare
	}
	var got syscall.Stat_t
	if syscall.Stat(draft.Name(), &got) != nil || got.Gid != want.Gid {
		return false // and the draft stays closed to the wrong group
	}
	listed := copyAttributes(draft.Name(), path)
	_ = draft.Chmod(old.Mode())
	return syscall.Stat(draft.Name(), &got) == nil && got.Uid == want.Uid && got.Mode == want.Mode && listed && want.Nlink <= 1
}

// copyAttributes copies a file's extended attributes, such as its tags. It
// reports false if the access lists, which Linux keeps among them, still differ.
func copyAttributes(to, from string) bool {
	same, want, got := true, attributes(from), attributes(to)
	note := func(name string, err error) { same = same && (err == nil || !strings.HasPrefix(name, "system.")) }
	for name := range got { // from the folder
		if _, wanted := want[name]; !wanted {
			note(name, unix.Removexattr(to, name))
		}
	}
	for name, value := range want {
		if !bytes.Equal(got[name], value) {
			note(name, unix.Setxattr(to, name, value, 0))
		}
	}
	return same
}

// attributes returns the extended attributes of a file that can be read.
func attributes(path string) map[string][]byte {
	const most = 64 << 10 // Linux's limit, for a value and for the list of names
	all, buffer := map[string][]byte{}, make([]byte, most)
	n, err := unix.Listxattr(path, buffer)
	if err != nil {
		return nil
	}
	for name := range strings.SplitSeq(string(buffer[:n]), "\x00") {
		if n, err := unix.Getxattr(path, name, buffer); err == nil {
			all[name] = bytes.Clone(buffer[:n])
		}
	}
	return all
}
