// Package merge reads the figures of tables into a copy of a farm, matching rows
// and columns to the farm's by name. It lists the changes, notes what it leaves
// out or assumes, and says where each fault is.
package merge

import (
	"errors"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// Outcome is what an import would do.
type Outcome struct {
	// Farm is the farm after the import, or nil if Err is set.
	Farm     *domain.Farm
	Err      error
	Readings []*Reading // one for each table
	Changes
	// Counts has, for each line of Added, how many things it adds: "2 crops".
	Counts []string
}

// Reading is what was understood of one table.
type Reading struct {
	Table   *meaning.Table
	Kind    *schema.Kind // nil if it cannot be told
	Turned  bool
	Columns []Column
	Rows    int      // how many were read
	Notes   []string // what was left out or assumed
	// Err is what stops the import. It may wrap a [*KindError] or a
	// [*number.AmbiguousError], which the table's Choices settle, or one of Questions.
	Err error
	// Questions are all that was asked, with or without an answer.
	Questions []*ask.Question
	// Profits are those that the table's crops end up with, in ProfitUnit.
	Profits    []CropProfit
	ProfitUnit string

	grid layout.Grid // as it was read, which may be reshaped
}

// CropProfit is what one unit of a crop's area earns.
type CropProfit struct {
	Crop   string
	Profit domain.Optional
}

// Column is what was understood of one column.
type Column struct {
	Heading string
	Field   *schema.Field
	// Unit is what its figures were taken to be in, and Conversion what was done to them. The
	// user corrects the unit by an answer under UnitKey, which is empty if they have none.
	Unit, Conversion, UnitKey string
}

// Sample returns the text of the table's first rows, in the order of Columns.
func (r *Reading) Sample(rows int) [][]string {
	g := r.grid
	g.Turned = r.Turned
	height, width := g.Size()
	sample := make([][]string, min(rows, height-1))
	for i := range sample {
		for c := range width {
			sample[i] = append(sample[i], g.At(i+1, c).Text)
		}
	}
	return sample
}

// Tables works out what the tables would make of a farm, which it leaves as it
// is. Rows and columns are matched to the farm's by name, and the rest are
// added. Either every table is merged or none is.
func Tables(into *domain.Farm, tables []*meaning.Table) *Outcome {
	known := schema.NewDirectory(into)
	if len(tables) > 1 { // the names in one table help to tell what another is
		scout := newDraft(into, known)
		scout.namesOnly = true
		scout.mergeAll(tables)
		known = scout.names
	}
	d := newDraft(into, known)
	out := &Outcome{Readings: d.mergeAll(tables)}
	var faults []error
	for _, reading := range out.Readings {
		faults = append(faults, reading.Err)
	}
	if out.Err = errors.Join(faults...); out.Err != nil {
		return out
	}
	if !slices.ContainsFunc(out.Readings, func(r *Reading) bool { return r.Rows > 0 }) {
		out.Err = words.Error("{file} has no rows of crops, labor, water, past profits or members to import", words.With{"file": tables[0].File})
		return out
	}
	d.finish()
	if broken := slices.DeleteFunc(d.farm.Problems(), func(p domain.Problem) bool { return !p.Structural }); len(broken) > 0 {
		out.Err = broken[:min(len(broken), mostFaults)]
		return out
	}
	out.Farm, out.Changes, out.Counts = d.farm, d.changes, d.counts
	return out
}
