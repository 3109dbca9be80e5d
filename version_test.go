package tanim

import (
	"regexp"
	"testing"
)

// The Windows resources and the Mac bundle take exactly three numbers.
func TestVersionIsThreeNumbers(t *testing.T) {
	if v := Version(); !regexp.MustCompile(`^\d+\.\d+\.\d+$`).MatchString(v) {
		t.Errorf("Version() = %q", v)
	}
}
