package tabulate

import (
	"slices"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

const (
	gutter        = "  "
	terminalWidth = 100
	// headerWidth is where a heading is folded, unless its figures are wider.
	headerWidth = 12
)

// String returns the table in aligned columns, for a terminal. One that is too
// wide is cut into panels, each of which repeats the first column.
func (t *Table) String() string {
	l := t.layout()
	var body [][]string
	for _, row := range t.body() {
		line := make([]string, len(t.Header))
		for c, cell := range row {
			line[c] = Printable(cell.shown(l.decimalsOf(cell, c)))
		}
		body = append(body, line)
	}
	header := foldHeader(t.Header, widths(len(t.Header), body))
	width := widths(len(t.Header), slices.Concat(header, body))
	rule := make([]string, len(width))
	for c := range rule {
		rule[c] = strings.Repeat("-", width[c])
	}
	lines := slices.Concat(header, [][]string{rule}, body[:len(t.Rows)])
	if len(t.Footer) > 0 {
		lines = slices.Concat(lines, [][]string{rule}, body[len(t.Rows):])
	}

	var out strings.Builder
	for i, columns := range panels(width) {
		if i > 0 {
			out.WriteByte('\n')
		}
		for _, line := range lines {
			out.WriteString(align(line, columns, width, l.worded))
		}
	}
	return out.String()
}

// panels groups the columns so that each group fits a terminal.
func panels(width []int) [][]int {
	all, used := [][]int{{0}}, width[0]
	for c := 1; c < len(width); c++ {
		if used += len(gutter) + width[c]; used > terminalWidth && len(all[len(all)-1]) > 1 {
			all, used = append(all, []int{0}), width[0]+len(gutter)+width[c]
		}
		all[len(all)-1] = append(all[len(all)-1], c)
	}
	return all
}

// Printable replaces the characters that would move a terminal's cursor.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
}

func widths(columns int, lines [][]string) []int {
	width := make([]int, columns)
	for _, line := range lines {
		for c, s := range line {
			width[c] = max(width[c], uniseg.StringWidth(s))
		}
	}
	return width
}

// foldHeader returns the header's lines, with each heading at the bottom of its column.
func foldHeader(header []string, width []int) [][]string {
	var lines [][]string
	for c, heading := range header {
		parts := Fold(Printable(heading), max(width[c], headerWidth))
		for len(lines) < len(parts) {
			lines = append([][]string{make([]string, len(header))}, lines...)
		}
		for i, part := range parts {
			lines[len(lines)-len(parts)+i][c] = part
		}
	}
	return lines
}

// Fold breaks text between words into lines of about this width. A short
// phrase in brackets, such as a unit, stays on one line.
func Fold(text string, width int) []string {
	var words, lines []string
	for word := range strings.FieldsSeq(text) {
		if n := len(words) - 1; n >= 0 && strings.HasPrefix(words[n], "(") && !strings.Contains(words[n], ")") && len(words[n]) < headerWidth {
			words[n] += " " + word
		} else {
			words = append(words, word)
		}
	}
	for _, word := range words {
		if n := len(lines) - 1; n >= 0 && uniseg.StringWidth(lines[n]+" "+word) <= width {
			lines[n] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// align returns some columns of a line, or nothing if they are blank.
func align(line []string, columns, width []int, left []bool) string {
	padded := make([]string, len(columns))
	for i, c := range columns {
		pad := strings.Repeat(" ", width[c]-uniseg.StringWidth(line[c]))
		if left[c] {
			padded[i] = line[c] + pad
		} else {
			padded[i] = pad + line[c]
		}
	}
	if text := strings.TrimRight(strings.Join(padded, gutter), " "); text != "" {
		return text + "\n"
	}
	return ""
}
