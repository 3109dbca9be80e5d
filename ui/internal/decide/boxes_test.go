package decide

import (
	"bytes"
	"testing"

	"fyne.io/fyne/v2/test"

	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func TestANameThatWouldBeBoxesIsWarnedOf(t *testing.T) {
	farm := testfarm.Example(t, "philippines")
	farm.Name = "Farm \u0378" // Unicode has no such character
	u := open(t, farm)
	test.Tap(u.plan.curve.save)
	u.sees("“Farm \u0378” will print with boxes")
	u.press("Cancel")

	u.press("Export")
	u.press("Save")
	u.sees("“Farm \u0378” will print with boxes")
	u.press("Go on with boxes")
	if !bytes.HasPrefix(u.saved(".pdf"), []byte("%PDF")) {
		t.Error("no handout was written")
	}
}
