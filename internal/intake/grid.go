package intake

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/number"
)

// grid is the header and the body of one table, without the titles, notes and
// empty rows and columns around it. It is a view of a sheet, so each cell
// knows where it came from. Row 0 is the header.
type grid struct {
	sheet         *cells.Sheet
	rows, columns []int        // positions in the sheet
	header        []cells.Cell // by position in columns; it may join two rows of the sheet
	titles        []string     // the text above the header
	footnotes     []int        // rows of the sheet that were taken for notes
	turned        bool
}

func (g grid) size() (height, width int) {
	if g.turned {
		return len(g.columns), len(g.rows)
	}
	return len(g.rows), len(g.columns)
}

func (g grid) at(r, c int) cells.Cell {
	if g.turned {
		r, c = c, r
	}
	if r == 0 {
		return g.header[c]
	}
	return cellAt(g.sheet.Rows[g.rows[r]], g.columns[c])
}

// address says where a cell is in the user's own file.
func (g grid) address(r, c int) string {
	if g.turned {
		r, c = c, r
	}
	column := cells.ColumnName(g.columns[c])
	if heading := g.header[c].Text; heading != "" && r > 0 {
		column += " (" + quote(heading) + ")"
	}
	return "row " + strconv.Itoa(g.rows[r]+1) + ", column " + column
}

// quote puts a user's text, cut short, in a message.
func quote(text string) string {
	const longest = 50
	text, _ = unquote(strings.Join(strings.Fields(text), " "))
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return `"` + text + `"`
}

func cellAt(row []cells.Cell, column int) cells.Cell {
	if column < len(row) {
		return row[column]
	}
	return cells.Cell{}
}

func isFigure(c cells.Cell) bool {
	return c.Kind == cells.Number || c.Kind == cells.Text && strings.ContainsFunc(c.Text, unicode.IsDigit) && number.Is(c.Text)
}

// isTicked reports whether the first rows are a cropping calendar, with marks in place of figures.
func (g grid) isTicked() bool {
	height, width := g.size()
	ticked := false
	for r := 1; r < min(height, sampled); r++ {
		for c := 1; c < min(width, sampled); c++ {
			if isFigure(g.at(r, c)) {
				return false
			}
			ticked = ticked || isTick(g.at(r, c))
		}
	}
	return ticked
}

// sideBySide cuts a grid where an empty column parts it from a second table,
// which has names and figures of its own.
func (g grid) sideBySide() []grid {
	const narrowest = 2
	for c := narrowest; c <= len(g.columns)-narrowest && len(g.rows) > 1; c++ {
		if g.columns[c] == g.columns[c-1]+1 {
			continue
		}
		heading := parseLabel(g.header[c].Text)
		startsTable := isNameHeading(heading) && !heading.is(season.headings) && !g.at(1, c).IsEmpty() && !isFigure(g.at(1, c))
		if startsTable && slices.ContainsFunc(g.header[1:c], func(h cells.Cell) bool { return isKeyword(parseLabel(h.Text)) }) {
			left, right := g, g
			left.columns, left.header = g.columns[:c], g.header[:c]
			right.columns, right.header = g.columns[c:], g.header[c:]
			return append([]grid{left}, right.sideBySide()...)
		}
	}
	return []grid{g}
}
