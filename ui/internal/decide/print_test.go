//go:build linux

package decide

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

// withPrograms makes these scripts the only programs on the PATH, and returns their folder.
func withPrograms(t *testing.T, scripts map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	t.Setenv("TMPDIR", dir)
	for name, script := range scripts {
		if err := os.WriteFile(filepath.Join(dir, name), []byte("#!/bin/sh\ncd \"$PATH\"\n"+script), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

const (
	spooler = `echo "$@" >arguments; /bin/cat >job`
	viewer  = `/bin/cp "$1" opened`
)

// wantPages takes away a PDF, which must have so many pages.
func wantPages(t *testing.T, path string, pages int) {
	t.Helper()
	pdf, _ := os.ReadFile(path)
	if got := strings.Count(string(pdf), "/Type /Page\n"); got != pages || os.Remove(path) != nil {
		t.Errorf("%s has %d pages, not %d", filepath.Base(path), got, pages)
	}
}

func (u user) printWithChoices() {
	u.PrintCommands()[1].Action()
	u.Settle()
}

func TestPrintingTakesOnePress(t *testing.T) {
	dir, u := withPrograms(t, map[string]string{"lp": spooler}), openPaper(t)
	u.press("Print")
	wantPages(t, filepath.Join(dir, "job"), 1)
	arguments, _ := os.ReadFile(filepath.Join(dir, "arguments"))
	if !strings.Contains(string(arguments), "-t Rainfed farm") || !strings.HasPrefix(strings.Join(u.Messages, ""), "Sent 1 page") || u.Window().Canvas().Overlays().Top() != nil {
		t.Errorf("lp %s, and the window says %v %v", arguments, u.Messages, u.Errors)
	}
}

func TestTheHandoutsLanguageIsChosenApartAndRemembered(t *testing.T) {
	defer words.Offer(words.Pseudo)()
	f := testfarm.Cooperative(t, 3)
	f.Name = "" // so that the job has a title in the handout's language
	dir, u := withPrograms(t, map[string]string{"lp": spooler}), open(t, f)
	u.printWithChoices()
	u.pick("The cooperative's page and a slip")
	u.pick("Pseudo")
	u.press("Print")
	wantPages(t, filepath.Join(dir, "job"), 4)
	u.press("Print")
	wantPages(t, filepath.Join(dir, "job"), 1)
	arguments, _ := os.ReadFile(filepath.Join(dir, "arguments"))
	if !strings.Contains(string(arguments), words.Disguise("Crop plan")) || !strings.HasPrefix(u.Messages[len(u.Messages)-1], "Sent 1 page") {
		t.Errorf("lp %s, and the window says %v", arguments, u.Messages)
	}
}

func TestWithoutAPrinterThePageOpensAsAPDF(t *testing.T) {
	for said, scripts := range map[string]map[string]string{
		"no printer set up":      {"xdg-open": viewer},
		"No default destination": {"xdg-open": viewer, "lp": "echo 'lp: Error - No default destination.' >&2; exit 1"},
	} {
		dir, u := withPrograms(t, scripts), openPaper(t)
		u.press("Print")
		u.sees("Nothing was printed", said, "as a PDF instead")
		wantPages(t, filepath.Join(dir, "opened"), 1)
	}
}

func TestPrintingAsksWhenTheChosenPlanIsNotTheOneInView(t *testing.T) {
	dir, u := withPrograms(t, map[string]string{"lp": spooler}), openPaper(t)
	u.keepSteps(dialogue[0], dialogue[1])
	u.Document().Edit("choose", func(f *domain.Farm) { f.Log[0].Chosen = true })
	u.Settle()
	u.press("Print")
	u.sees("Which plan")
	u.press("Print")
	wantPages(t, filepath.Join(dir, "job"), 1)
}
