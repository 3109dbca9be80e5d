package merge

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// Totals are known by their labels. The functions here find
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
	v, _ := r.figure(r.layout.At(row, column)) // a fault is reported where the cell is read
	return v
}

func (r *reader) isZero(row, column int) bool {
	v, err := r.figure(r.layout.At(row, column))
	return v == 0 && err == nil
}

// sumsRows returns how many of a row's figures are the sum of the rows read
// before it, or 0 unless all of them are.
func (r *reader) sumsRows(row int) int { return r.sumsRecords(row, r.records) }

func (r *reader) sumsRecords(row int, records []record) (count int) {
	for c, col := range r.layout.Columns {
		total := r.figureAt(row, c)
		if col.Field == schema.LeaveOut || col.Field.Reads == schema.AsName || total == 0 {
			continue
		}
		parts := make([]float64, len(records))
		for i, rec := range records {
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
		for before, col := range r.layout.Columns[:c] {
			if col.Naming == meaning.ByHeading && col.Field != schema.LeaveOut {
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
func (r *reader) couldBeTotal(l schema.List, name label.Label) bool {
	return r.judge.Own == nil && !name.Exact && !r.judge.Seems(l, name)
}

// isTotalRow reports whether the last row holds totals under a name of its own, such as "Whole year".
func (r *reader) isTotalRow(row int, name label.Label) bool {
	height, _ := r.layout.Size()
	all := label.Words(name.Name)
	if named := label.Totals.AnyOf(all) || everything.AnyOf(all); named || name.Is(groupNames) { // "Sum of crops", but not Choy Sum
		sums := max(r.sumsRows(row), r.sumsRecords(row, r.records[r.grouped:]))
		if sums == 0 || !named && sums < coincidence { // Vegetables may well be a crop
			return false
		}
		r.grouped = len(r.records)
		return true
	}
	if row != height-1 || !r.couldBeTotal(r.Kind.Rows, name) {
		return false
	}
	sums := r.sumsRows(row)
	if sums == 1 && len(r.records) > coincidence {
		r.note(words.Say("{name} is read, though its figure adds up those above it. If it is a total, name it Total.", words.With{"name": label.Quote(name.Whole)}))
	}
	return sums >= coincidence
}

var everything = label.PhrasesOf("all, overall, combined, aggregate, todo, tou, toute, semua, lahat, 全体, 全部, सभी")

// groupWords may follow the word for a total, to say what it is the total of.
var groupWords = label.PhrasesOf(`grand, sub, all, crop, area, land, season, wet, dry, kharif, rabi, year, farm, member, farmer, cooperative, hour, labor, water,
	cost, profit, income, general, annual, overall, irrigated, rainfed, foodgrain, food, available, need`)

// isNameAfterAll reports whether a crop or a member whose name starts or ends like a total's is
// none: the farm has it, or its name is of no group and none of its figures adds up those above.
func (r *reader) isNameAfterAll(l schema.List, name label.Label, row int) bool {
	rest := slices.DeleteFunc(label.Words(name.Name), func(word string) bool { return label.Totals[word] })
	if l != schema.Crops && l != schema.Members || len(rest) == 0 || name.Is(label.Summaries) {
		return false
	}
	if r.known.Has(l, name) {
		return true
	}
	height, _ := r.layout.Size()
	if len(rest) < 2 || groupWords.AnyOf(rest) || groupNames.AnyOf(rest) || len(r.namedLists()) > 1 || row == height-1 || r.isBare(row) {
		return false
	}
	for c, col := range r.layout.Columns {
		var parts []float64
		for i := len(r.records) - 1; i >= max(len(r.records)-inputs.Crops.Most, 0) && col.Field.Reads != schema.AsName && r.figureAt(row, c) != 0; i-- {
			if parts = append(parts, r.figureAt(r.records[i].row, c)); addsUpTo(r.figureAt(row, c), append(parts, 0)) {
				return false
			}
		}
	}
	r.note(words.Say("{name} adds up no others, so it is taken for a name and not for a total.", words.With{"name": label.Quote(name.Whole)}))
	return true
}

// personalNames are given names that are also the words for a total or a summary.
var personalNames = label.PhrasesOf("max, min, suma, sum")

// isPerson reports whether a name that could head a summary is a member's. It
// is, unless the row adds up the others or is next to another summary.
func (r *reader) isPerson(l schema.List, name label.Label, row, column int) bool {
	if l != schema.Members || !personalNames.AnyOf(label.Words(name.Name)) {
		return false
	}
	height, _ := r.layout.Size()
	summary := func(row int) bool {
		if row == height {
			return false
		}
		other := r.judge.Label(r.layout.At(row, column))
		return other.Is(label.Summaries) || other.Is(label.Totals)
	}
	if !r.known.Has(schema.Members, name) && (r.sumsRows(row) > 0 || name.Is(label.Summaries) && (summary(row-1) || summary(row+1))) {
		return false
	}
	return true
}

// dropTotalColumn leaves out the last named column if it holds totals under a name of its own.
func (r *reader) dropTotalColumn() {
	for c := len(r.layout.Columns) - 1; c > 0; c-- {
		col := &r.layout.Columns[c]
		if col.Naming != meaning.ByHeading {
			continue
		}
		list, sums, all := r.layout.Missing(col.Field)[0], r.sumsColumns(c), label.Words(col.Name.Name)
		named := (label.Totals.AnyOf(all) || everything.AnyOf(all)) && r.judge.Own == nil && !col.Name.Exact
		if r.Table.Fields[c] == nil && (named && sums >= coincidence || (sums >= coincidence || named && sums > 0) && r.couldBeTotal(list, col.Name)) {
			r.drop(c, subtotalNote)
		}
		return
	}
}
