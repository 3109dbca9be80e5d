package suggest

import "testing"

func TestHint(t *testing.T) {
	for typed, want := range map[string]string{
		"labour": `Did you mean "labor"?`,
		"PROFIT": `Did you mean "profit"?`,
		"water":  "Choose from: profit, labor.",
		"":       "Choose from: profit, labor.",
	} {
		if got := Hint(typed, []string{"profit", "labor"}); got != want {
			t.Errorf("Hint(%q) = %q", typed, got)
		}
	}
}
