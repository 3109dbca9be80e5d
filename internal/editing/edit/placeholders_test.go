package edit

import (
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func TestAnImportRemovesNothingThatHoldsFigures(t *testing.T) {
	before := testfarm.Example(t, "philippines")
	for j := range before.Crops {
		before.Crops[j].Supplies = nil // the supply is unused, but its amount has been entered
	}
	f := before.Clone()
	f.Supplies = append(f.Supplies, domain.Supply{Name: "Well"})
	f.Labor = append(f.Labor, domain.Period{Name: "A", Available: domain.Some(1)}, domain.Period{Name: "B", Available: domain.Some(1)})
	f.Crops[0].Labor["A"] = 1
	imported := f.Fingerprint()
	if notes := DropPlaceholders(f, before); notes != nil || f.Fingerprint() != imported {
		t.Errorf("the farm changed: %q", notes)
	}
}
