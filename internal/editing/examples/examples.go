// Package examples opens the bundled farms with names in the user's language.
package examples

import (
	"strconv"
	"time"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
)

// names are those of the examples' rows that follow no pattern.
var names = []words.Message{
	"Rice", "Wet-season rice", "Dry-season rice", "Rice grain", "Corn", "Maize", "Wheat", "Sugar beets", "Tobacco", "Tomato", "Garlic", "Onion",
	"Mung bean", "Peanut", "Sweet pepper", "Pepper##the vegetable", "Watermelon", "Carrot", "Celery", "Cucumber",
	"Wet season", "Dry season", "Land", "Field", "Year", "Dry-season water", "Well##for water",
	"Credit", "Cash for inputs", "Rotation", "Staple food", "Nitrogen", "Legume area",
}

// Open returns a fresh copy of an example.
func Open(e assets.Example) (*domain.Farm, error) {
	f, err := farmfile.Decode(e.Title, e.Data)
	if err != nil {
		return nil, err
	}
	f.Name = e.Title
	local, said := map[string]string{}, namesIn(words.OfData(), len(f.Members))
	for i, english := range namesIn(words.English, len(f.Members)) {
		local[english] = said[i]
	}
	for _, section := range inputs.Named {
		for row, name := range section.Names(f) {
			if to, known := local[name]; known {
				// Where a translation makes two names alike, the second stays English.
				_ = edit.Rename(f, domain.Section(section.Key), map[int]string{row: to})
			}
		}
	}
	return f, nil
}

// namesIn returns every name that an example may have, in the same order for each language.
func namesIn(l words.Language, members int) (all []string) {
	for _, name := range names {
		all = append(all, l.Say(name))
	}
	for m := time.January; m <= time.December; m++ {
		with := words.With{"month": l.ShortMonth(m), "water": l.Say("Water")}
		all = append(append(all, with["month"], l.Say("{water} in {month}", with)), l.Thirds(with["month"])...)
	}
	for m := range members {
		all = append(all, l.Say("Member {number}", words.With{"number": strconv.Itoa(m + 1)}))
	}
	return all
}
