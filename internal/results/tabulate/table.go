// Package tabulate writes a table of names and numbers to a terminal, a CSV file
// or a workbook, so that each table is built once.
package tabulate

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/words"

	"github.com/tanim-planner/tanim/domain"
)

const (
	// shownDigits is how many significant digits the largest figure of a column
	// shows: as many as the source paper prints.
	shownDigits  = 5
	mostDecimals = 7
	// resultDigits keeps all that a plan is accurate to, and drops the noise of binary arithmetic.
	resultDigits = 12
)

// Table is a header and rows. A row may be shorter than the header.
type Table struct {
	ID    string // as typed on the command line
	Title string // which its sheet is named after
	// Notes are sentences that a workbook shows above the header.
	Notes  []string
	Header []string
	Rows   [][]Cell
	// Footer holds totals, which are set apart from Rows and left out of Chart.
	Footer [][]Cell
	Digits Digits
	Chart  *Chart
	Hidden bool // in a workbook
}

// Digits says how figures are rounded for show.
type Digits int

// The ways to round.
const (
	ByColumn Digits = iota // a column has one unit, so its figures line up
	ByCell                 // each row has its own unit
	AsTyped                // data, shown in full
)

type kind uint8

const (
	blank kind = iota
	text
	figure
	share
)

// Cell is text, a number or, as its zero value, blank.
type Cell struct {
	kind  kind
	text  string
	value float64
}

// Text returns a cell that stays text, whatever it looks like.
func Text(s string) Cell {
	if s == "" {
		return Cell{}
	}
	return Cell{kind: text, text: s}
}

// Number returns a cell that holds v, or a blank if v is not finite.
func Number(v float64) Cell {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return Cell{}
	}
	return Cell{kind: figure, value: v + 0} // adding 0 turns −0 into 0
}

// Optional returns a number or a blank.
func Optional(o domain.Optional) Cell {
	if !o.Set {
		return Cell{}
	}
	return Number(o.Value)
}

// Lookup returns the number that a map has for a name, or a blank.
func Lookup(figures map[string]float64, name string) Cell {
	v, ok := figures[name]
	return Optional(domain.Optional{Value: v, Set: ok})
}

// Share returns a fraction that is shown as a percentage.
func Share(v float64) Cell {
	cell := Number(v)
	if cell.kind == figure {
		cell.kind = share
	}
	return cell
}

// IsBlank reports whether the cell holds nothing.
func (c Cell) IsBlank() bool { return c.kind == blank }

// String returns the cell's text, or its number in full.
func (c Cell) String() string {
	if c.kind == figure || c.kind == share {
		return words.Plain(c.value)
	}
	return c.text
}

// shown returns the cell as people read it.
func (c Cell) shown(decimals int) string {
	switch c.kind {
	case figure:
		return words.Fixed(c.value, decimals)
	case share:
		return words.Say("{figure}%", words.With{"figure": words.Fixed(100*c.value, 2)})
	}
	return c.text
}

// layout is how a table's columns are shown.
type layout struct {
	digits   Digits
	decimals []int
	worded   []bool // the column holds text, and so is set to the left
}

func (t *Table) body() [][]Cell { return slices.Concat(t.Rows, t.Footer) }

func (t *Table) layout() layout {
	columns := make([][]float64, len(t.Header))
	l := layout{digits: t.Digits, decimals: make([]int, len(columns)), worded: make([]bool, len(columns))}
	for _, row := range t.body() {
		for c, cell := range row {
			l.worded[c] = l.worded[c] || cell.kind == text
			if cell.kind == figure {
				columns[c] = append(columns[c], cell.value)
			}
		}
	}
	for c, values := range columns {
		l.worded[c] = l.worded[c] || c == 0 && len(values) == 0
		l.decimals[c] = decimalsFor(values...)
	}
	return l
}

func (l layout) decimalsOf(cell Cell, column int) int {
	if l.digits == ByColumn {
		return l.decimals[column]
	}
	return decimalsFor(cell.value)
}

// decimalsFor returns the decimals that show the largest value to shownDigits,
// less those that are zero in every value.
func decimalsFor(values ...float64) int {
	largest := 0.0
	for _, v := range values {
		largest = max(largest, math.Abs(v))
	}
	needed, most := 0, min(words.Decimals(largest, shownDigits), mostDecimals)
	for _, v := range values {
		for needed < most && math.Mod(math.Round(v*math.Pow10(most)), math.Pow10(most-needed)) != 0 {
			needed++
		}
	}
	return needed
}
