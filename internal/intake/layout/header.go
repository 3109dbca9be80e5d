package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

// line is a row of a sheet that has something in it.
type line struct {
	row      int
	content  []cells.Cell
	filled   []cells.Cell // the cells that are not empty
	start    int          // the column of filled[0]
	afterGap bool         // an empty row comes before it
}

// newLine returns the line of a row, unless that is empty.
func newLine(row int, content []cells.Cell) (line, bool) {
	start := slices.IndexFunc(content, func(c cells.Cell) bool { return !c.IsEmpty() })
	return line{row: row, content: content, filled: slices.DeleteFunc(slices.Clone(content), cells.Cell.IsEmpty), start: start}, start >= 0
}

func linesOf(s *cells.Sheet) []line {
	var lines []line
	for row, content := range s.Rows {
		l, ok := newLine(row, content)
		if !ok {
			continue
		}
		if len(lines) > 0 {
			above := lines[len(lines)-1]
			l = l.without(above)
			l.afterGap = above.row < row-1
		}
		lines = append(lines, l)
	}
	return lines
}

// hasFigures reports whether the line holds numbers other than the years or
// the counting (1, 2, 3) that a header may have.
func (l line) hasFigures() bool {
	count, years, counting := 0, true, true
	for _, c := range l.filled {
		if IsFigure(c) {
			count++
			years, counting = years && label.YearPattern.MatchString(c.Text), counting && c.Text == strconv.Itoa(count)
		}
	}
	return count > 0 && !years && (!counting || count < 3) && !l.countsParts()
}

// namesColumns reports whether the line starts as a header does.
func (l line) namesColumns() bool {
	return !l.hasFigures() && slices.ContainsFunc(l.filled[:min(len(l.filled), 2)], func(c cells.Cell) bool { return schema.IsNameHeading(label.Parse(c.Text)) })
}

// isNote reports whether the line is a remark, and no part of a table.
func (l line) isNote() bool {
	return len(l.filled) <= 2 && label.NotePattern.MatchString(l.filled[0].Text) && (len(l.filled) == 1 || !IsFigure(l.filled[1]) || strings.HasSuffix(l.filled[0].Text, ":"))
}

func (l line) repeats(other line) bool { return slices.Equal(l.filled, other.filled) }

// Find returns the tables on a sheet, from the top down.
func Find(s *cells.Sheet) []Grid {
	var grids []Grid
	for lines := linesOf(s); len(lines) > 0; {
		header := findHeader(lines)
		end := findEnd(lines, header)
		grids = append(grids, newGrid(s, lines[:end], header).sideBySide()...)
		lines = lines[end:]
	}
	return grids
}

// findHeader returns the first line that starts as a header does and is about
// as wide as the rows under it, or failing that the first that is wide enough.
func findHeader(lines []line) int {
	const deepest, lookAhead = 40, 3
	top := slices.DeleteFunc(slices.Clone(lines[:min(len(lines), deepest)]), line.isNote)
	oneColumn := !slices.ContainsFunc(top, func(l line) bool { return len(l.filled) > 1 })
	var first *line
	for i, l := range top {
		below := top[i+1 : min(i+1+lookAhead, len(top))]
		widest, left := len(l.filled), l.start
		for _, next := range below {
			widest, left = max(widest, len(next.filled)), min(left, next.start)
		}
		blankCorner := l.start > left && len(l.filled) == widest-1 && (widest > 2 || below[0].hasFigures())
		wideEnough := blankCorner || len(l.filled) > 1 && 2*len(l.filled) > widest
		if oneColumn {
			wideEnough = len(below) == 0 || IsFigure(below[0].filled[0]) || l.namesColumns() && !below[0].namesColumns()
		}
		// "Season, Wet" above the table is a detail of its title.
		detail := len(l.filled) == 2 && len(below) > 0 && below[0].namesColumns() && (below[0].afterGap || widest > 2)
		if !wideEnough || detail {
			continue
		}
		// A row of data may start with "Crops", as the next does, and have figures that pass for years.
		isData := l.hasFigures() || len(below) > 0 && below[0].hasFigures() && below[0].filled[0] == l.filled[0]
		if isData && first != nil && !first.hasFigures() {
			break
		}
		isHeader := l.namesColumns() || blankCorner && !l.hasFigures()
		if first == nil || isHeader {
			first = &l
		}
		if isHeader {
			break
		}
	}
	return max(slices.IndexFunc(lines, func(l line) bool { return first != nil && l.row == first.row }), 0)
}

// findEnd returns where a second table on the sheet starts, with its title.
func findEnd(lines []line, header int) int {
	for i := header + 2; i < len(lines)-1; i++ {
		start := i
		if len(lines[i-1].filled) == 1 && lines[i-1].afterGap {
			start--
		}
		l := lines[i]
		if !lines[start].afterGap || start <= header+1 || len(l.filled) < 2 || !l.namesColumns() || l.repeats(lines[header]) {
			continue
		}
		// With crops across the top, a row of their seasons is no header.
		if !label.Parse(l.filled[0].Text).Is(schema.Season.Headings()) || schema.IsKeyword(label.Parse(l.filled[1].Text)) {
			return start
		}
	}
	return len(lines)
}

func newGrid(s *cells.Sheet, lines []line, header int) Grid {
	g := Grid{Sheet: s, Rows: []int{lines[header].row}}
	for _, l := range lines[:header] {
		for _, c := range l.filled {
			g.Titles = append(g.Titles, c.Text)
		}
	}
	headings := lines[header].content
	if header > 0 && !lines[header].afterGap && lines[header].start > lines[header-1].start && lines[header-1].namesColumns() {
		headings = g.stack(lines[header-1].content, headings)
	}
	body := lines[header+1:]
	if len(body) > 1 && body[0].start > lines[header].start && !body[0].hasFigures() && isSubheader(headings, body[0].content) {
		headings, body = g.stack(headings, body[0].content), body[1:]
	}
	g.addRows(body, lines[header])
	g.addColumns(headings)
	return g
}

// addRows takes the body's lines, less notes and any repeat of the header.
func (g *Grid) addRows(body []line, header line) {
	end := len(body)
	for i := len(body) - 1; i > 0 && !slices.ContainsFunc(body[i].filled, IsFigure) && len(body[i].filled) <= 2; i-- {
		if body[i].afterGap && len(body[i].filled) < len(header.filled) && !body[i-1].afterGap {
			end = i
		}
	}
	for i, l := range body {
		switch {
		case i >= end || l.isNote():
			g.Footnotes = append(g.Footnotes, l.row)
		case !l.repeats(header):
			g.Rows = append(g.Rows, l.row)
		}
	}
}

func (g *Grid) addColumns(headings []cells.Cell) {
	used := map[int]bool{}
	mark := func(row []cells.Cell) {
		for c, cell := range row {
			if !cell.IsEmpty() {
				used[c] = true
			}
		}
	}
	mark(headings)
	for _, r := range g.Rows[1:] {
		mark(g.Sheet.Rows[r])
	}
	for c := range used {
		g.Columns = append(g.Columns, c)
	}
	slices.Sort(g.Columns)
	for _, c := range g.Columns {
		g.Header = append(g.Header, cellAt(headings, c))
	}
}
