package assets

import (
	"encoding/json"
	"testing"
)

func TestEveryExampleIsListedUnderItsFarmsName(t *testing.T) {
	if files, err := exampleFiles.ReadDir("examples"); err != nil || len(files) != len(Examples()) {
		t.Errorf("%d files and %d examples, %v", len(files), len(Examples()), err)
	}
	for _, example := range Examples() {
		var farm struct{ Name string }
		if err := json.Unmarshal(example.Data, &farm); err != nil || farm.Name != example.Title {
			t.Errorf("%q is listed as %q, %v", farm.Name, example.Title, err)
		}
	}
}
