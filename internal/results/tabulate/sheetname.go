package tabulate

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/rivo/uniseg"
)

// longestSheetName is Excel's limit, in the units of UTF-16.
const longestSheetName = 31

// sheetName returns the name nearest to a title that Excel allows, and that is not taken.
func sheetName(title string, taken []string) string {
	title = strings.Join(strings.FieldsFunc(title, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`:\/?*[]`, r) }), " ")
	for n := 1; ; n++ {
		name, ending := "", ""
		if n > 1 {
			ending = " " + strconv.Itoa(n)
		}
		for letters := uniseg.NewGraphemes(title); letters.Next() && len(utf16.Encode([]rune(name+letters.Str()+ending))) <= longestSheetName; {
			name += letters.Str()
		}
		name = strings.TrimSpace(strings.Trim(name, "' ") + ending)
		reserved := name == "" || strings.EqualFold(name, "history")
		if !reserved && !slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) }) {
			return name
		}
	}
}
