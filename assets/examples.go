// Package assets holds the files that are built into the programs.
package assets

import (
	"embed"
	"encoding/json"
	"io/fs"
	"path"
	"slices"
	"strings"
)

//go:embed examples/*.tanim
var exampleFiles embed.FS

// exampleOrder lists the examples from the simplest to the largest.
var exampleOrder = []string{"philippines", "vegetables", "monthly", "cooperative"}

// Example is a farm file that comes with Tanim.
type Example struct {
	ID    string // as typed on the command line
	Title string // the farm's name
	Data  []byte
}

// Examples returns the example farms, the Philippine farm first.
func Examples() []Example {
	var examples []Example
	names, _ := fs.Glob(exampleFiles, "examples/*.tanim") // the pattern is sound
	for _, name := range names {
		data, _ := exampleFiles.ReadFile(name) // embedded files cannot fail to read
		var farm struct{ Name string }
		_ = json.Unmarshal(data, &farm) // a test opens each example
		examples = append(examples, Example{ID: strings.TrimSuffix(path.Base(name), ".tanim"), Title: farm.Name, Data: data})
	}
	slices.SortFunc(examples, func(a, b Example) int {
		return slices.Index(exampleOrder, a.ID) - slices.Index(exampleOrder, b.ID)
	})
	return examples
}
