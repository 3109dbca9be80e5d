package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"golang.org/x/text/language"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

const root = "../../.."

var extracted = sync.OnceValues(func() ([]words.Entry, error) { return extract(root) })

func TestEachCatalogHasJustTheProgramsMessages(t *testing.T) {
	messages, err := extracted()
	if err != nil {
		t.Fatal(err)
	}
	for _, l := range words.Languages()[1:] {
		t.Run(l.Tag(), func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join(root, catalogs, l.Tag()+".po"))
			tag := language.Make(l.Tag())
			file, faults := words.Read(tag, data) // named values and plural forms
			if err := errors.Join(err, faults); err != nil {
				t.Fatal(err)
			}
			_, missing, unused := file.InStep(tag, messages)
			for what, ids := range map[string][]string{"missing": missing, "unused": unused} {
				if len(ids) > 0 {
					t.Errorf("%d messages are %s; run make catalogs. The first: %q", len(ids), what, ids[:min(len(ids), 10)])
				}
			}
			if _, err := os.Stat(filepath.Join(root, "docs/glossary", l.Tag()+".md")); err != nil {
				t.Error("it has no glossary: ", err)
			}
		})
	}
}

func TestEveryWayToSayAMessageIsFound(t *testing.T) {
	messages, err := extracted()
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]bool{
		"Barley": true, "Vegetable farm": true, "May##short": true, "{n} year in 10|{n} years in 10": true,
		"Every crop needs a name.": true, "add amount": true, "{flag}: the farm has no objective named {name}. {hint}": true,
		"Every {thing} needs a name.": false, "Every amount needs a name.": false, "{flag}: the farm has no store named {name}. {hint}": false,
		"barley": false,
	}
	for _, kind := range schema.MergeOrder {
		want[string(kind.Title.Lower())] = true
		for _, field := range kind.Fields() {
			want[string(field.Label.Lower())] = true
		}
	}
	for _, in := range inputs.Soil.Inputs() {
		want[string(in.Label.Lower())] = true
	}
	for id, said := range want {
		if slices.ContainsFunc(messages, func(e words.Entry) bool { return e.ID == id }) != said {
			t.Errorf("%q: want found = %t", id, said)
		}
	}
	topics, _ := filepath.Glob(filepath.Join(root, guide, "*.md"))
	for _, path := range topics {
		if !slices.ContainsFunc(messages, func(e words.Entry) bool { return e.Source == guide+"/"+filepath.Base(path) }) {
			t.Errorf("the catalogs would lack the guide's topic %s", path)
		}
	}
}
