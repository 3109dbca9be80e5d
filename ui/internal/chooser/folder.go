package chooser

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/adrg/xdg"

	"github.com/tanim-planner/tanim/internal/words"
)

// entry is a file or a folder, under the name that the user sees.
type entry struct {
	name, path string
	folder     bool
}

// list returns the folders in dir and then the files that have one of the
// extensions, leaving out hidden ones and Excel's lock files.
func list(dir string, extensions []string) ([]entry, error) {
	found, err := os.ReadDir(dir)
	var folders, files []entry
	for _, item := range found {
		e := entry{name: item.Name(), path: filepath.Join(dir, item.Name())}
		e.folder = item.IsDir() || !item.Type().IsRegular() && isFolder(e.path)
		switch {
		case strings.HasPrefix(e.name, "."), strings.HasPrefix(e.name, "~$"):
		case e.folder:
			folders = append(folders, e)
		case hasExtension(e.name, extensions):
			files = append(files, e)
		}
	}
	byName := func(a, b entry) int { return cmp.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	return append(folders, files...), err
}

func hasExtension(name string, extensions []string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(name)))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// places returns the usual folders, wherever the system keeps them and whatever
// it calls them, and then the drives.
func places() []entry {
	var all []entry
	add := func(name, path string) {
		if isFolder(path) {
			all = append(all, entry{name, path, true})
		}
	}
	home, _ := os.UserHomeDir()
	for _, path := range []string{xdg.UserDirs.Documents, xdg.UserDirs.Desktop, xdg.UserDirs.Download} {
		if path = filepath.Clean(path); path != filepath.Clean(home) { // which is how Linux says that there is none
			add(filepath.Base(path), path)
		}
	}
	add("OneDrive", os.Getenv("OneDrive")) //words:data
	add(words.Say("Home##the user's own folder"), home)
	if runtime.GOOS == "windows" {
		for letter := 'C'; letter <= 'Z'; letter++ {
			add(words.Say("Drive {letter}:", words.With{"letter": string(letter)}), string(letter)+`:\`)
		}
		return all
	}
	user := filepath.Base(home)
	for _, mounts := range []string{"/Volumes", "/media/" + user, "/run/media/" + user} {
		drives, _ := list(mounts, nil) // most computers lack two of the three
		all = append(all, drives...)
	}
	add(words.Say("Computer"), "/")
	return all
}

// safeName turns a farm's name into one that every system allows for a file.
func safeName(name string) string {
	return strings.Trim(strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`<>:"/\|?*`, r) {
			return '-'
		}
		return r
	}, name), " .")
}
