package units

import (
	"slices"
	"strings"
	"unicode"
)

// counted are things that are counted and have no fixed size, in the singular.
//
//words:data
var counted = strings.Fields(`animal bag bale basket bin bird bottle box bucket bunch bundle bushel can cart cartload cavan cow crate dozen drum egg
	goat head hen hive load month pail pig piece plant plot sack season seedling shift tank tray tree trip truckload unit worker year`)

// Singular returns a label as it is said of one: "day" for "days", and "sack of
// rice" for "sacks of rice". A word that it does not know stays as it is, as does
// a multiple such as "1000 gallons".
//
//words:data
func Singular(label string) string {
	if scale, _ := Split(label); scale != 1 {
		return label
	}
	end := len(label)
	for _, after := range []string{" of ", " per ", "/", " ("} {
		if at := strings.Index(label[:end], after); at >= 0 {
			end = at
		}
	}
	word := strings.ToLower(label[len(strings.TrimRightFunc(label[:end], unicode.IsLetter)):end])
	if countOf.MatchString(label) && !slices.Contains(counted, strings.TrimSuffix(word, "s")) { // 100 liters, but not 50 kg sacks
		return label
	}
	for _, ending := range []string{"s", "es"} {
		stem, plural := strings.CutSuffix(word, ending)
		_, measure := known[stem]
		if plural && len(stem) > 1 && (measure || currencies[stem] != "" || slices.Contains(counted, stem)) {
			return label[:end-len(ending)] + label[end:]
		}
	}
	return label
}
