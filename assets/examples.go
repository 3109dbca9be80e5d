// Package assets holds the files that are built into the programs.
package assets

import (
	"embed"

	"github.com/tanim-planner/tanim/internal/words"
)

//go:embed examples/*.tanim
var exampleFiles embed.FS

// titles lists the examples from the simplest to the largest, each with its farm's name.
var titles = []struct {
	id    string
	title words.Message
}{
	{"philippines", "Rainfed farm, Philippines"},
	{"vegetables", "Vegetable farm"},
	{"farmer", "The farmer's problem"},
	{"monthly", "Irrigated farm, month by month (synthetic)"},
	{"monsoon", "Rice and vegetables, from the weather (synthetic)"},
	{"cooperative", "Cooperative of 30 (synthetic)"},
}

// Example is a farm file that comes with Tanim.
type Example struct {
	ID    string // as typed on the command line
	Title string // the farm's name, in the program's language
	Data  []byte
}

// Examples returns the example farms, the Philippine farm first.
func Examples() []Example {
	examples := make([]Example, len(titles))
	for i, e := range titles {
		data, _ := exampleFiles.ReadFile("examples/" + e.id + ".tanim") // a test opens each example
		examples[i] = Example{ID: e.id, Title: e.title.String(), Data: data}
	}
	return examples
}
