package tabulate

import "testing"

func TestAnyTitleGivesASheetsName(t *testing.T) {
	taken := []string{"plan", "Rendements des activités par an"}
	for title, want := range map[string]string{
		"Eau : besoins/mois?": "Eau besoins mois", "'Año'": "Año", "Plan": "Plan 2", "History": "History 2", "[]": "2",
		"Rendements des activités par année": "Rendements des activités par 2",
	} {
		if got := sheetName(title, taken); got != want {
			t.Errorf("%q is %q, want %q", title, got, want)
		}
	}
}
