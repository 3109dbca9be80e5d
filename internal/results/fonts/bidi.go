package fonts

import (
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/bidi"
	class "golang.org/x/text/unicode/bidi"
)

// The invisible characters that steer the bidirectional algorithm, UAX #9.
const (
	leftToRightMark     = "\u200E"
	leftToRightOverride = "\u202D"
	rightToLeftOverride = "\u202E"
	popOverride         = "\u202C"
)

func steers(r rune) bool { return unicode.Is(unicode.Bidi_Control, r) }

func hasClass(text []rune, classes ...class.Class) bool {
	return slices.ContainsFunc(text, func(r rune) bool {
		properties, _ := class.LookupRune(r)
		return slices.Contains(classes, properties.Class())
	})
}

// turns reports whether any of a text may run from right to left.
func turns(text []rune) bool {
	return hasClass(text, class.R, class.AL, class.RLE, class.RLO, class.RLI)
}

// levels returns each character's embedding level, which is odd where text runs
// from right to left. All of Tanim's languages run from left to right, so a
// paragraph does too unless it has no such letter, as a name on its own has not.
func levels(text []rune) []int {
	all := make([]int, len(text))
	if !turns(text) {
		return all
	}
	direction := bidi.RightToLeft
	if hasClass(text, class.L) {
		direction = bidi.LeftToRight
	}
	// The runs join neighbors of one direction, such as a name's last digit and the
	// English after it, whose levels differ. Only this field keeps them apart.
	resolved := reflect.ValueOf(new(bidi.Paragraph).Segment(text, direction)).FieldByName("levels")
	for i := range resolved.Len() {
		all[i] = int(resolved.Index(i).Int())
	}
	return all
}

// run is a stretch of a line at one embedding level.
type run struct{ start, end, level int }

func (r run) backward() bool { return r.level%2 == 1 }

// visualRuns cuts a line into runs, and orders them from left to right by rule L2.
func visualRuns(text []rune) []run {
	var runs []run
	highest := 0
	for i, level := range levels(text) {
		if i == 0 || level != runs[len(runs)-1].level {
			runs, highest = append(runs, run{i, i, level}), max(highest, level)
		}
		runs[len(runs)-1].end++
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && runs[end].level >= level {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
	return runs
}

// atLevels returns one line of a paragraph so that, laid out alone, it has the
// order that its levels in the paragraph give it.
func atLevels(line []rune, want []int) string {
	if slices.Equal(levels(line), want) {
		return string(line)
	}
	var out strings.Builder
	out.WriteString(leftToRightMark)
	level := 0
	for i, r := range line {
		if steers(r) {
			continue
		}
		for ; level > want[i]; level-- {
			out.WriteString(popOverride)
		}
		for ; level < want[i]; level++ {
			out.WriteString([]string{rightToLeftOverride, leftToRightOverride}[level%2])
		}
		out.WriteRune(r)
	}
	return out.String() + strings.Repeat(popOverride, level)
}
