package cli

import (
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func TestANameThatWouldBeBoxesIsWarnedOf(t *testing.T) {
	t.Chdir(t.TempDir())
	farm := testfarm.Example(t, "philippines")
	farm.Name = "Farm \u0378" // Unicode has no such character
	must(0, farmfile.Write("farm.tanim", farm))
	for file, want := range map[string]bool{"plan.pdf": true, "plan.svg": true, "plan.csv": false} {
		status, _, messages := run(t.Context(), "solve farm.tanim --out "+file)
		if status != 0 || strings.Contains(messages, "“Farm \u0378” will print with boxes") != want {
			t.Errorf("%s: status %d, %q", file, status, messages)
		}
	}
}
