// Package layout finds the tables on a sheet: the header of each, which may be of
// two rows, and its body, apart from the titles and notes around it. It does not
// say what they hold.
package layout

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/numeral"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// Sampled is how many rows or columns are looked at to judge them all.
const Sampled = 40

// Grid is the header and the body of one table, without the titles, notes and
// empty rows and columns around it. It is a view of a sheet, so each cell
// knows where it came from. Row 0 is the header.
type Grid struct {
	Sheet         *cells.Sheet
	Rows, Columns []int        // positions in the sheet
	Header        []cells.Cell // by position in columns; it may join two rows of the sheet
	Titles        []string     // the text above the header
	Footnotes     []int        // rows of the sheet that were taken for notes
	Turned        bool
	origins       [][]Placed // of the sheet's cells, if the table was remade
}

// Size counts the rows, with the header, and the columns.
func (g Grid) Size() (height, width int) {
	if g.Turned {
		return len(g.Columns), len(g.Rows)
	}
	return len(g.Rows), len(g.Columns)
}

// At returns the cell in a row and a column.
func (g Grid) At(r, c int) cells.Cell {
	if g.Turned {
		r, c = c, r
	}
	if r == 0 {
		return g.Header[c]
	}
	return cellAt(g.Sheet.Rows[g.Rows[r]], g.Columns[c])
}

// Address says where a cell is in the user's own file.
func (g Grid) Address(r, c int) string {
	place := g.Place(r, c)
	if g.Turned {
		r, c = c, r
	}
	where := words.With{"row": strconv.Itoa(place.Row + 1), "column": cells.ColumnName(place.Column)}
	if heading := g.Header[c].Text; heading != "" && r > 0 {
		return words.Say("row {row}, column {column} ({heading})", where, words.With{"heading": label.Quote(heading)})
	}
	return words.Say("row {row}, column {column}", where)
}

func cellAt(row []cells.Cell, column int) cells.Cell {
	if column < len(row) {
		return row[column]
	}
	return cells.Cell{}
}

// IsFigure reports whether a cell holds a number, though it may be stored as text.
func IsFigure(c cells.Cell) bool {
	return c.Kind == cells.Number || c.Kind == cells.Text && strings.ContainsFunc(c.Text, unicode.IsDigit) && numeral.Is(c.Text)
}

// IsTicked reports whether the first rows are a cropping calendar, with marks in place of figures.
func (g Grid) IsTicked() bool {
	height, width := g.Size()
	ticked := false
	for r := 1; r < min(height, Sampled); r++ {
		for c := 1; c < min(width, Sampled); c++ {
			if IsFigure(g.At(r, c)) {
				return false
			}
			ticked = ticked || IsTick(g.At(r, c))
		}
	}
	return ticked
}

// sideBySide cuts a grid where an empty column parts it from a second table,
// which has names and figures of its own.
func (g Grid) sideBySide() []Grid {
	const narrowest = 2
	for c := narrowest; c <= len(g.Columns)-narrowest && len(g.Rows) > 1; c++ {
		if g.Columns[c] == g.Columns[c-1]+1 {
			continue
		}
		heading := label.Parse(g.Header[c].Text)
		startsTable := schema.IsNameHeading(heading) && !heading.Is(schema.Season.Headings()) && !g.At(1, c).IsEmpty() && !IsFigure(g.At(1, c))
		if startsTable && slices.ContainsFunc(g.Header[1:c], func(h cells.Cell) bool { return schema.IsKeyword(label.Parse(h.Text)) }) {
			left, right := g, g
			left.Columns, left.Header = g.Columns[:c], g.Header[:c]
			right.Columns, right.Header = g.Columns[c:], g.Header[c:]
			return append([]Grid{left}, right.sideBySide()...)
		}
	}
	return []Grid{g}
}

// ColumnOf returns the column that has one of the data workbook's own headings, or −1.
func (g Grid) ColumnOf(heading words.Message) int {
	return slices.IndexFunc(g.Header, func(c cells.Cell) bool { return schema.IsOwnHeading(c.Text, heading) })
}

var ticks = label.PhrasesOf("x, yes, y, true")

// IsTick reports whether a cell says yes, as an x does.
func IsTick(cell cells.Cell) bool {
	return cell.Text == "✓" || ticks[label.PhraseKey(label.Words(cell.Text))]
}

// Mark returns the decimal mark that the numbers show.
func (g Grid) Mark() numeral.Mark {
	var texts []string
	for _, r := range g.Rows[1:] {
		for _, cell := range g.Sheet.Rows[r] {
			if cell.Kind == cells.Text && cell.Text != "" {
				texts = append(texts, cell.Text)
			}
		}
	}
	return numeral.Detect(texts)
}
