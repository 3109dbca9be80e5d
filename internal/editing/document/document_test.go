package document

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

func named(name string) func(*domain.Farm) { return func(f *domain.Farm) { f.Name = name } }

func TestUndoAndRedoWalkTheSnapshots(t *testing.T) {
	first := &domain.Farm{Name: "a", Crops: []domain.Crop{{Name: "Rice"}}}
	d := New(first)
	d.Edit("rename", named("b"))
	second := d.Farm()
	if first.Name != "a" || second.Name != "b" || !d.Unsaved() {
		t.Fatalf("after an edit: old %q, new %q, unsaved %v", first.Name, second.Name, d.Unsaved())
	}
	if &first.Crops[0] != &second.Crops[0] {
		t.Error("the unchanged crops are held twice")
	}
	if d.Undo(); d.Farm() != first || d.Unsaved() || d.RedoLabel() != "rename" {
		t.Errorf("undo gave %q, unsaved %v, redo %q", d.Farm().Name, d.Unsaved(), d.RedoLabel())
	}
	if d.Redo(); d.Farm() != second {
		t.Errorf("redo gave %q", d.Farm().Name)
	}
	d.Undo()
	if d.Edit("other", named("c")); d.RedoLabel() != "" {
		t.Error("a new edit left something to redo")
	}
}

func TestRefusedAndEmptyEditsLeaveNoTrace(t *testing.T) {
	d := New(&domain.Farm{Name: "a"})
	d.Listen(func(Change) { t.Error("a listener was called") })
	d.Edit("same", named("a"))
	refusal := errors.New("no")
	err := d.Try("refused", func(f *domain.Farm) error {
		f.Name = "b"
		return refusal
	})
	if !errors.Is(err, refusal) || d.Farm().Name != "a" || d.Unsaved() || d.UndoLabel() != "" {
		t.Errorf("error %v, name %q, undo %q", err, d.Farm().Name, d.UndoLabel())
	}
}

func TestARunOfAdjustmentsIsUndoneTogetherButNotPastASave(t *testing.T) {
	d := New(&domain.Farm{})
	d.Adjust("name", named("a"))
	d.Adjust("name", named("ab"))
	if err := d.SaveAs(filepath.Join(t.TempDir(), "a.tanim")); err != nil {
		t.Fatal(err)
	}
	d.Adjust("name", named("abc"))
	d.Adjust("other", named("x"))
	var names []string
	for d.UndoLabel() != "" {
		d.Undo()
		names = append(names, d.Farm().Name)
	}
	if want := []string{"abc", "ab", ""}; !slices.Equal(names, want) {
		t.Errorf("undoing gave %q, want %q", names, want)
	}
}

func TestSaveLeavesSomeoneElsesChangesAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "farm.tanim")
	mine := New(&domain.Farm{Name: "first"})
	if err := mine.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	farm, file, err := Read(path)
	if err != nil {
		t.Fatal(err)
	}
	theirs := New(&domain.Farm{})
	theirs.Replace(farm, file)
	theirs.Edit("", named("their"))
	if err := theirs.Save(); err != nil {
		t.Fatal(err)
	}

	mine.Edit("", named("mine"))
	if err := mine.Save(); !errors.Is(err, ErrChangedOnDisk) || !mine.Unsaved() {
		t.Errorf("saving over a changed file: %v", err)
	}
	if farm, _, _ := Read(path); farm.Name != "their" {
		t.Errorf("the file now holds %q", farm.Name)
	}
	if err := os.Remove(path); err != nil {
		t.Fatal(err)
	}
	if err := mine.Save(); err != nil || mine.Unsaved() {
		t.Errorf("saving where the file has gone: %v", err)
	}
}

func TestAFailedSaveChangesNothing(t *testing.T) {
	d := New(&domain.Farm{})
	d.Edit("", named("a"))
	if err := d.SaveAs(filepath.Join(t.TempDir(), "missing", "a.tanim")); err == nil || !d.Unsaved() || d.File().Path != "" {
		t.Errorf("error %v, unsaved %v, file %q", err, d.Unsaved(), d.File().Path)
	}
}
