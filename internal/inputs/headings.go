package inputs

import (
	_ "embed"
	"strings"

	"github.com/tanim-planner/tanim/internal/words"
)

//go:embed headings.txt
var headingsFile string

// translated holds the phrases of each language, by the key that headings.txt gives them.
var translated = func() map[string][]string {
	byKey := map[string][]string{}
	for line := range strings.Lines(headingsFile) {
		if parts := strings.Split(strings.TrimSpace(line), " | "); len(parts) > 1 && line[0] != '#' {
			byKey[parts[0]] = parts[1:]
		}
	}
	return byKey
}()

// Translations returns what headings.txt has for a key, in all its languages.
func Translations(key string) words.Vocabulary {
	return words.Vocabulary(strings.Join(translated[key], ","))
}

// Headings returns all that import takes for the input, besides its label.
func (in *Input) Headings() words.Vocabulary {
	return in.Synonyms + "," + Translations(in.Section.Key+"."+in.Key)
}
