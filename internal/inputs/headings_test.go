package inputs

import (
	"strings"
	"testing"
)

func TestEveryLineOfHeadingsHasEightLanguagesAndAKeyThatExists(t *testing.T) {
	for key, languages := range translated {
		if len(languages) != 8 {
			t.Errorf("%s has %d languages", key, len(languages))
		}
		if section, rest, ok := strings.Cut(key, "."); ok && section != "month" && Find(section, rest) == nil {
			t.Errorf("%s is no input", key)
		}
	}
}
