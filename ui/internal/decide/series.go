package decide

import (
	"math"

	"github.com/tanim-planner/tanim/internal/words"
)

// tone is how a cell is set.
type tone int

const (
	plain tone = iota
	quiet
	strong
	alarming
)

type cell struct {
	text string
	tone tone
	// briefer are other ways to say it, for a column that is too narrow; the shortest last.
	briefer []string
}

// series is a name and its cells: a column of a table, or a row.
type series struct {
	name, unit string
	cells      []cell
	words      bool // the cells are text, not figures
}

// figures returns a series of numbers, multiplied out and to the same decimals.
// NaN leaves a cell blank, and a zero is quiet.
func figures(name, unit string, digits int, values []float64) series {
	u := words.UnitOf(unit)
	s := series{name: name, unit: u.Name, cells: make([]cell, len(values))}
	for i, text := range words.Column(each(values, func(v float64) float64 { return v * u.Scale }), digits) {
		if values[i] == 0 {
			s.cells[i] = cell{text: "0", tone: quiet}
		} else if !math.IsNaN(values[i]) {
			s.cells[i].text = text
		}
	}
	return s
}

func each[T, V any](items []T, of func(T) V) []V {
	values := make([]V, len(items))
	for i, item := range items {
		values[i] = of(item)
	}
	return values
}

// transposed turns measures into a column of names and a column for each plan.
func transposed(measures []series, plans []string) []series {
	columns := []series{{words: true, cells: each(measures, func(m series) cell { return cell{text: words.Heading(m.name, m.unit)} })}}
	for i, name := range plans {
		columns = append(columns, series{name: name, cells: each(measures, func(m series) cell { return m.cells[i] })})
	}
	return columns
}
