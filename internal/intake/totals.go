package intake

import "math"

// Totals are known by their labels; see label.isTotal. The functions here find
// those with no label, or one in other words, by adding up.

// addsUpTo reports whether total is the sum of two or more parts, allowing for rounding.
func addsUpTo(total float64, parts []float64) bool {
	const slack = 0.005
	sum := 0.0
	for _, part := range parts {
		sum += part
	}
	return len(parts) > 1 && math.Abs(total-sum) <= slack*math.Abs(total)
}

// figureAt returns the number in a cell, or 0.
func (r *reader) figureAt(row, column int) float64 {
	v, _ := r.figure(r.layout.at(row, column)) // a fault is reported where the cell is read
	return v
}

func (r *reader) isZero(row, column int) bool {
	v, err := r.figure(r.layout.at(row, column))
	return v == 0 && err == nil
}

// sumsRows returns how many of a row's figures are the sum of the rows read
// before it, or 0 unless all of them are.
func (r *reader) sumsRows(row int) (count int) {
	for c, col := range r.layout.columns {
		total := r.figureAt(row, c)
		if col.field == LeaveOut || col.field.reads == asName || total == 0 {
			continue
		}
		parts := make([]float64, len(r.records))
		for i, rec := range r.records {
			parts[i] = r.figureAt(rec.row, c)
		}
		if !addsUpTo(total, parts) {
			return 0
		}
		count++
	}
	return count
}

// sumsColumns returns how many of a column's figures are the sum of the crops'
// columns before it, or 0 unless all of them are.
func (r *reader) sumsColumns(c int) (count int) {
	for _, rec := range r.records {
		var parts []float64
		for before, col := range r.layout.columns[:c] {
			if col.naming == byHeading && col.field != LeaveOut {
				parts = append(parts, r.figureAt(rec.row, before))
			}
		}
		total := r.figureAt(rec.row, c)
		if !addsUpTo(total, parts) {
			return 0
		}
		if total != 0 {
			count++
		}
	}
	return count
}

// coincidence is how many sums must hold before a name is taken for a total's.
const coincidence = 2

// couldBeTotal reports whether a name is neither the farm's nor like those of its list.
func (r *reader) couldBeTotal(l list, name label) bool {
	return r.judge.own == nil && !name.exact && !r.judge.seems(l, name)
}

// isTotalRow reports whether the last row holds totals under a name of its own, such as "Whole year".
func (r *reader) isTotalRow(row int, name label) bool {
	height, _ := r.layout.size()
	return row == height-1 && r.sumsRows(row) >= coincidence && r.couldBeTotal(r.Kind.rows, name)
}

// personalNames are given names that are also the words for a total or a summary.
var personalNames = phrasesOf("max, min, suma, sum")

// isPerson reports whether a name that could head a summary is a member's. It
// is, unless the row adds up the others or is next to another summary.
func (r *reader) isPerson(l list, name label, row, column int) bool {
	if l != members || !personalNames.anyOf(words(name.name)) {
		return false
	}
	height, _ := r.layout.size()
	summary := func(row int) bool {
		if row == height {
			return false
		}
		other := r.judge.label(r.layout.at(row, column))
		return other.is(summaries) || other.is(totals)
	}
	if !r.known.has(members, name) && (r.sumsRows(row) > 0 || name.is(summaries) && (summary(row-1) || summary(row+1))) {
		r.notef("%s is taken for a summary and left out. If it is a member, write the name in straight quotes.", quote(name.whole))
		return false
	}
	return true
}

// dropTotalColumn leaves out the last named column if it holds totals under a name of its own.
func (r *reader) dropTotalColumn() {
	for c := len(r.layout.columns) - 1; c > 0; c-- {
		col := &r.layout.columns[c]
		if col.naming != byHeading {
			continue
		}
		if r.Table.Fields[c] == nil && r.sumsColumns(c) >= coincidence && r.couldBeTotal(r.layout.missing(col.field)[0], col.name) {
			col.leaveOut("it adds up the others, so it is taken for a total")
			r.Columns[c].Field = LeaveOut
		}
		return
	}
}
