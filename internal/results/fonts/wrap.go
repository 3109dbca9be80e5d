package fonts

import (
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/segmenter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// Measure gives the width of a line, in any unit. The window and the charts each
// have one, and break text by the same rules.
type Measure func(line string) float64

func measureOf(style text.Style) Measure {
	return func(line string) float64 { return float64(style.Width(line)) }
}

// Fit shortens a line to a width, ending it with an ellipsis.
func Fit(style text.Style, line string, width vg.Length) string {
	return measureOf(style).Fit(clean(line), float64(width))
}

// Wrap breaks a paragraph into lines of a width; see [Measure.Wrap].
func Wrap(style text.Style, paragraph string, width vg.Length) []string {
	return measureOf(style).Wrap(strings.TrimSpace(clean(paragraph)), float64(width))
}

// Fit shortens a line to a width, between graphemes, and ends it with an ellipsis.
func (m Measure) Fit(line string, width float64) string {
	if m(line) <= width {
		return line
	}
	runes := []rune(line)
	head := trimmed(runes[:m.fitting(runes, width-m("…"))])
	shown := append(slices.Clip(head), '…')
	if len(head) == 0 || !turns(runes) {
		return string(shown)
	}
	kept := levels(runes)[:len(head)]
	return atLevels(shown, append(kept, slices.Min(kept)))
}

// fitting returns the length of the most whole graphemes that fit in a width.
func (m Measure) fitting(text []rune, width float64) int {
	ends := graphemeEnds(text)
	// Doubling first keeps the search short when the text is far too long.
	most := 1
	for most < len(ends) && m(string(text[:ends[most]])) <= width {
		most *= 2
	}
	n := sort.Search(min(most, len(ends))-1, func(n int) bool { return m(string(text[:ends[n+1]])) > width })
	return ends[n]
}

// graphemeEnds returns 0, and where each character that a reader sees ends, by UAX #29.
func graphemeEnds(text []rune) []int {
	var s segmenter.Segmenter
	s.Init(text)
	ends := []int{0}
	for it := s.GraphemeIterator(); it.Next(); {
		ends = append(ends, it.Grapheme().Offset+len(it.Grapheme().Text))
	}
	return ends
}

// Pieces cuts a paragraph wherever a line may end by UAX #14, except after a
// slash or a dash inside a word, so that "kg/ha" and "5–10" stay whole. A piece
// keeps the spaces after it.
func Pieces(paragraph string) (pieces []string) {
	var s segmenter.Segmenter
	s.Init([]rune(paragraph))
	open := false
	for it := s.LineIterator(); it.Next(); {
		piece := it.Line().Text
		if !open {
			pieces = append(pieces, "")
		}
		pieces[len(pieces)-1] += string(piece)
		open = strings.ContainsRune("/-–", piece[len(piece)-1])
	}
	return pieces
}

// Wrap breaks a paragraph into lines of a width: between [Pieces], and between
// the graphemes of one that is wider than a line. A figure stays with its unit
// where that leaves the line half full. It measures piece by piece, since the
// widths of those are remembered.
func (m Measure) Wrap(paragraph string, width float64) (lines []string) {
	runes := []rune(paragraph)
	resolved := levels(runes)
	start, end := 0, 0 // of the line so far
	used := 0.0        // its width
	best, usedAtBest := 0, 0.0
	endLine := func(at int) {
		if line := trimmed(runes[start:at]); len(line) > 0 {
			lines = append(lines, atLevels(line, resolved[start:start+len(line)]))
		}
		start = at
	}
	for _, piece := range Pieces(paragraph) {
		word := trimmed([]rune(piece))
		need := m(string(word))
		if used+need > width && best > start && usedAtBest > width/2 && used-usedAtBest+need <= width {
			endLine(best)
			used -= usedAtBest
		}
		if used+need > width {
			endLine(end)
			used = 0
		}
		next := end + len([]rune(piece))
		for need > width {
			n := m.fitting(word, width)
			if n == 0 {
				n = graphemeEnds(word)[1]
			}
			if n == len(word) {
				break
			}
			end, word = end+n, word[n:]
			endLine(end)
			need = m(string(word))
		}
		used += need + m(string(runes[end+len(word):next]))
		if end = next; len(word) == 0 || !unicode.IsDigit(word[len(word)-1]) {
			best, usedAtBest = end, used
		}
	}
	endLine(end)
	return lines
}

// trimmed returns text without the spaces at its end, which take no room there.
func trimmed(text []rune) []rune {
	for len(text) > 0 && unicode.IsSpace(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	return text
}
