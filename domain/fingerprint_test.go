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

// Saved logs hold these, so they may never change.
func TestFingerprintsOfFormat2Stay(t *testing.T) {
	for name, want := range map[string]string{"every-key-2": "02926994311dd3a3", "weather": "f4ce9d0f4bb242b4"} {
		if got := read(t, "..", "internal", "storage", "farmfile", "testdata", name).Fingerprint(); got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}
