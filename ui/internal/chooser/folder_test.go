package chooser

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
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
