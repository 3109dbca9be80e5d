package words

import (
	"testing"
	"time"
)

func TestADateNamesItsMonth(t *testing.T) {
	for month := time.January; month <= time.December; month++ {
		day := time.Date(2025, month, 4, 0, 0, 0, 0, time.UTC)
		if got, want := English.Date(day), day.Format("January 2, 2006"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
