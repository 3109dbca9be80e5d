package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

// The functions here read a header of two rows.

// without returns a second row of headings less those that are merged down into
// it from the line above. It returns any other line as it is.
func (l line) without(above line) line {
	if l.row != above.row+1 || l.start != above.start || l.filled[0] != above.filled[0] || !above.namesColumns() {
		return l
	}
	content := slices.Clone(l.content)
	for c, cell := range content {
		if cell == cellAt(above.content, c) {
			content[c] = cells.Cell{}
		}
	}
	if rest, ok := newLine(l.row, content); ok && !rest.hasFigures() && isSubheader(above.content, content) {
		return rest
	}
	return l
}

// countsParts reports whether the line numbers the parts of each heading above it: 1, 2, 3, 1, 2, 3.
func (l line) countsParts() bool {
	const fewest = 4
	count := 0
	for _, c := range l.filled {
		if c.Text == "1" && count > 1 {
			count = 0
		}
		if count++; c.Text != strconv.Itoa(count) {
			return false
		}
	}
	return len(l.filled) >= fewest
}

// isSubheader reports whether a row that has no name holds units, or headings
// for the columns that the header left blank.
func isSubheader(header, row []cells.Cell) bool {
	for c, cell := range row {
		if !cell.IsEmpty() && cellAt(header, c).IsEmpty() {
			return true
		}
	}
	return holdsUnits(row)
}

// holdsUnits reports whether at least half of a row is units, so that the rest must be too.
func holdsUnits(row []cells.Cell) bool {
	lead := 0
	for _, cell := range row {
		if label.IsUnit(cell.Text) {
			lead++
		} else if !cell.IsEmpty() {
			lead--
		}
	}
	return lead >= 0
}

// stack joins two rows of headings. The lower one gives units, or the names
// under a heading that spans several columns. That heading becomes a title,
// unless the names need it to be told apart.
func (g *Grid) stack(upper, lower []cells.Cell) []cells.Cell {
	joined := make([]cells.Cell, max(len(upper), len(lower)))
	spans := map[int]string{} // the heading over each name
	var span string
	units := holdsUnits(lower)
	for c := range joined {
		top, bottom := cellAt(upper, c), cellAt(lower, c)
		switch {
		case bottom.IsEmpty(), strings.HasSuffix(top.Text, "("+strings.Trim(bottom.Text, "()[]")+")"): // a unit that is given twice
			joined[c], span = top, ""
		case !top.IsEmpty() && (units || label.IsUnit(bottom.Text)) && (!cellAt(upper, c+1).IsEmpty() || cellAt(lower, c+1).IsEmpty()):
			joined[c].Text, span = top.Text+" ("+strings.Trim(bottom.Text, "()[]")+")", ""
		default:
			if !top.IsEmpty() {
				span, g.Titles = top.Text, append(g.Titles, top.Text)
			}
			if joined[c] = bottom; span != "" {
				spans[c] = span
			}
		}
	}
	qualify(joined, spans)
	return joined
}

// qualify puts each spanning heading before the names under it, if a name
// comes twice (May 1, June 1) or the headings are of different needs (Labor: May, Water: June).
func qualify(names []cells.Cell, spans map[int]string) {
	seen, needs, repeated := map[string]bool{}, map[*schema.Field]bool{}, false
	for c, span := range spans {
		name := label.Fold(names[c].Text)
		repeated, seen[name] = repeated || seen[name], true
		if f := schema.NeedNamed(span); f != nil {
			needs[f] = true
		}
	}
	for c, span := range spans {
		if len(needs) > 1 && schema.NeedNamed(span) != nil {
			names[c] = cells.Cell{Text: span + ": " + names[c].Text}
		} else if repeated {
			names[c] = cells.Cell{Text: span + " " + names[c].Text}
		}
	}
}
