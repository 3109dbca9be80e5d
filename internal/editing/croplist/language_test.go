package croplist

import (
	"testing"

	"golang.org/x/text/language"

	"github.com/tanim-planner/tanim/internal/words"
)

func TestTheLibraryIsNamedAndSearchedInTheProgramsLanguage(t *testing.T) {
	l, err := words.Load(language.Swahili, []byte("msgid \"Wheat\"\nmsgstr \"Blé\"\nmsgid \"Tomato\"\nmsgstr \"トマト\""))
	if err != nil {
		t.Fatal(err)
	}
	defer words.Use(l)()
	for text, want := range map[string]string{"BLE": "Blé", "wheat": "Blé", "とまと": "トマト", "ﾄﾏ": "トマト"} {
		if found := Search(Offers(nil), text); len(found) == 0 || found[0].Texts[Name] != want {
			t.Errorf("%q does not find %s first", text, want)
		}
	}
}
