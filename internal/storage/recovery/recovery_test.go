package recovery

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
)

const crashDirVariable = "TANIM_TEST_CRASH_DIR"

// TestMain lets a test run this program as a Tanim that crashes.
func TestMain(m *testing.M) {
	if dir := os.Getenv(crashDirVariable); dir != "" {
		_, _ = LogCrashes(dir)
		doc := document.New(&domain.Farm{})
		Keep(doc, dir, func(error) {})
		doc.ReplaceUnsaved(halfEntered(), document.File{Path: "santos.tanim", Digest: "1"})
		for range 1000 {
			if farms, _ := filepath.Glob(filepath.Join(dir, "*.tanim")); len(farms) > 0 {
				break
			}
			time.Sleep(10 * time.Millisecond)
		}
		panic("the harvest failed")
	}
	os.Exit(m.Run())
}

func halfEntered() *domain.Farm {
	return &domain.Farm{Name: "Santos", Land: []domain.Land{{Name: "Wet"}}, Crops: []domain.Crop{{Name: "Rice"}}}
}

func TestACrashLeavesTheWorkAndALog(t *testing.T) {
	dir := t.TempDir()
	crash := exec.Command(os.Args[0])
	crash.Env = append(os.Environ(), crashDirVariable+"="+dir)
	if crash.Run() == nil {
		t.Fatal("the program did not crash")
	}

	found := Find(dir)
	if len(found) != 1 || found[0].Farm.Crops[0].Name != "Rice" || found[0].File != (document.File{Path: "santos.tanim", Digest: "1"}) {
		t.Fatalf("found %+v", found)
	}
	if found[0].Discard(); len(Find(dir)) != 0 {
		t.Error("discarded work is still offered")
	}
	log, err := os.ReadFile(setAside(filepath.Join(dir, logName)))
	if err != nil || !strings.Contains(string(log), "the harvest failed") {
		t.Errorf("the log holds %q, %v", log, err)
	}
	if again := setAside(filepath.Join(dir, logName)); again != "" {
		t.Errorf("the crash is reported twice, as %s", again)
	}
}

func keeping(t *testing.T) (*document.Document, *Keeper, string) {
	dir, doc := t.TempDir(), document.New(&domain.Farm{})
	k := Keep(doc, dir, func(err error) { t.Error(err) })
	doc.ReplaceUnsaved(halfEntered(), document.File{})
	if err := k.Flush(); err != nil {
		t.Fatal(err)
	}
	return doc, k, dir
}

func TestARunningTanimsWorkIsNotOffered(t *testing.T) {
	_, k, dir := keeping(t)
	if found := Find(dir); len(found) != 0 {
		t.Errorf("found %+v", found)
	}
	if err := k.Close(); err != nil || len(Find(dir)) != 1 {
		t.Errorf("once it has stopped, its work is not offered: %v", err)
	}
}

func TestSavingLeavesNothingBehind(t *testing.T) {
	doc, k, dir := keeping(t)
	if err := doc.SaveAs(filepath.Join(t.TempDir(), "a.tanim")); err != nil {
		t.Fatal(err)
	}
	if err := k.Close(); err != nil {
		t.Fatal(err)
	}
	if left, _ := os.ReadDir(dir); len(left) != 0 {
		t.Errorf("left %v", left)
	}
}
