package chooser

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/adrg/xdg"
)

func TestFoldersComeFirstAndOtherFilesAreLeftOut(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"b.XLSX", "A.xlsx", "~$A.xlsx", ".hidden.xlsx", "notes.txt"} {
		if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.Mkdir(filepath.Join(dir, "z"), 0o700); err != nil {
		t.Fatal(err)
	}
	entries, err := list(dir, []string{".xlsx"})
	var names []string
	for _, e := range entries {
		names = append(names, e.name)
	}
	if want := []string{"z", "A.xlsx", "b.XLSX"}; err != nil || !slices.Equal(names, want) {
		t.Errorf("got %q, %v", names, err)
	}
}

func TestAFarmsNameCannotNameAnotherFolder(t *testing.T) {
	if got := safeName(`../Piña: 2024/25?.tanim`); got != "-Piña- 2024-25-.tanim" {
		t.Errorf("got %q", got)
	}
}

func TestTheUsualFoldersAreFoundWhenTranslatedOrMoved(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux lists them in a file")
	}
	t.Cleanup(xdg.Reload)
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	for _, name := range []string{"XDG_DOCUMENTS_DIR", "XDG_DESKTOP_DIR", "XDG_DOWNLOAD_DIR", "OneDrive"} {
		t.Setenv(name, "")
	}
	want := []entry{{"Documentos", home + "/OneDrive/Documentos", true}, {"ダウンロード", home + "/ダウンロード", true}, {"Home", home, true}}
	const dirs = `XDG_DOCUMENTS_DIR="$HOME/OneDrive/Documentos"
XDG_DESKTOP_DIR="$HOME/"
XDG_DOWNLOAD_DIR="$HOME/ダウンロード"`
	if err := errors.Join(os.MkdirAll(want[0].path, 0o700), os.Mkdir(want[1].path, 0o700), os.WriteFile(home+"/user-dirs.dirs", []byte(dirs), 0o600)); err != nil {
		t.Fatal(err)
	}
	xdg.Reload()
	if got := places(); len(got) < len(want) || !slices.Equal(got[:len(want)], want) {
		t.Errorf("got %v", got)
	}
}

func TestAFolderThatCannotBeMadeIsExplained(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "taken"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"": "Type a name", "..": "a dot", "2025/26": "any of", "taken": "already named", strings.Repeat("x", 300): "was not made",
	} {
		if path, refusal := makeFolder(dir, name); path != "" || !strings.Contains(refusal, want) {
			t.Errorf("%.20q gave %q, %q", name, path, refusal)
		}
	}
}
