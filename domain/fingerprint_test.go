package domain_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

// The sum is that of release 1.0's fingerprints, which saved logs hold.
func TestFingerprintsAreThoseOfTheRelease(t *testing.T) {
	sum := sha256.New()
	fmt.Fprint(sum, read(t, "..", "internal", "storage", "farmfile", "testdata", "every-key").Fingerprint())
	for seed := range uint64(100) {
		fmt.Fprint(sum, synthetic.Small(seed).Fingerprint())
	}
	if got := fmt.Sprintf("%.8x", sum.Sum(nil)); got != "3348d1a07e4bd284" {
		t.Errorf("got %s", got)
	}
}
