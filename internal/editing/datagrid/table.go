// Package datagrid lays a farm out as the tables that the user fills in, and
// takes typed and pasted cells back into it. It draws nothing.
//
// A Table describes one snapshot of a farm. Its methods that change a farm
// take a copy of that snapshot.
package datagrid

import (
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

// Kind is what a column holds.
type Kind int

// The kinds of column.
const (
	Number Kind = iota
	Name        // the row's name, which the user may change
	Label       // the row's name, which is set elsewhere
	Text
	Choice
)

// Summary is what a table shows beneath a column of numbers.
type Summary int

// The summaries.
const (
	NoSummary Summary = iota
	Total
	Average
)

// Table is rows and columns of a farm's inputs. The first column names the row.
type Table struct {
	// Noun is what a row is called. It is the zero Noun if rows cannot be added.
	Noun    words.Noun
	Rows    int
	Columns []Column
	Summary Summary

	// section is where the rows are, if they are a section's and may be changed here.
	section domain.Section
	amounts *amounts // set instead for a list of a supply's amounts
}

// Column is one input of each row.
type Column struct {
	Kind        Kind
	Title, Unit string
	Group       string // stands above neighboring columns that share it
	Help        string
	Blank       string // what an empty cell means, where that is not plain: "no limit"
	Choices     []string
	Summed      bool // has the table's Summary
	Shaded      bool // is tinted by size, to show a pattern
	Digits      int  // that a cell shows of its number, if not the usual many

	field     func(row int) domain.Place
	text      func(f *domain.Farm, row int) string
	setText   func(f *domain.Farm, row int, text string)
	number    func(f *domain.Farm, row int) domain.Optional
	setNumber func(f *domain.Farm, row int, v domain.Optional)
	inherited func(f *domain.Farm, row int) domain.Optional // what a blank stands for
	refuse    func(f *domain.Farm, row int, v domain.Optional) error
	enter     func(f *domain.Farm, row int, text string) error // stands for setText where a text may be refused
	value     func(f *domain.Farm, row int) value              // what a cell holds, if that is one input
	help      func(row int) string                             // stands for Help where rows differ
	concerns  func(row int) bool                               // see [Column.Concerns]
	clears    bool                                             // a Choice may be blank
	// dashIsZero is set where a blank does not mean 0, though a dash does.
	dashIsZero bool
	oneIsYes   bool
	ownTime    string // see [Column.StandIn]
	turned     bool   // it shows its numbers with the other sign
	order      int    // see [inputs.Input.Order]
}

// Editable reports whether the column takes typing.
func (c Column) Editable() bool { return c.field != nil }

// Place returns the input that a cell of an Editable column holds.
func (c Column) Place(row int) domain.Place { return c.field(row) }

// Concerns reports whether what is said of a cell's Place is about this cell, for several may share one.
func (c Column) Concerns(row int) bool { return c.concerns == nil || c.concerns(row) }

// Text returns a cell of a column that is not of numbers.
func (c Column) Text(f *domain.Farm, row int) string { return c.text(f, row) }

// Number returns a cell of a column of numbers.
func (c Column) Number(f *domain.Farm, row int) domain.Optional { return c.number(f, row) }

// Inherited returns the number that stands in for a blank cell, if one does.
func (c Column) Inherited(f *domain.Farm, row int) domain.Optional {
	if v, derived := c.derived(f, row); derived {
		figure := v.figure(f)
		if c.turned {
			figure.Value = -figure.Value
		}
		return figure
	}
	if c.inherited == nil {
		return domain.Optional{}
	}
	return c.inherited(f, row)
}

// derived returns a cell's value, and whether the weather works it out.
func (c Column) derived(f *domain.Farm, row int) (v value, derived bool) {
	if c.value == nil {
		return v, false
	}
	v = c.value(f, row)
	return v, v.derived(f)
}

// Derived reports whether the weather works out a cell, so that its figure is a rough one.
func (c Column) Derived(f *domain.Farm, row int) bool {
	_, derived := c.derived(f, row)
	return derived
}

// StandIn returns the words that stand in for a blank cell: what a growing crop has in place of a period, or else Blank.
func (c Column) StandIn(f *domain.Farm, row int) string {
	if c.Derived(f, row) {
		return c.ownTime
	}
	return c.Blank
}

// HelpFor returns the help for one cell.
func (c Column) HelpFor(f *domain.Farm, row int) string {
	if v, derived := c.derived(f, row); derived {
		return v.derivedHelp(f)
	}
	if c.help != nil {
		return c.help(row)
	}
	return c.Help
}

// Summarize returns the table's summary of some rows of a column.
func (t Table) Summarize(f *domain.Farm, column int, rows []int) domain.Optional {
	c, sum, count := t.Columns[column], 0.0, 0.0
	if !c.Summed {
		return domain.Optional{}
	}
	for _, row := range rows {
		v := c.Number(f, row)
		if !v.Set {
			v = c.Inherited(f, row)
		}
		if v.Set {
			sum, count = sum+v.Value, count+1
		}
	}
	if t.Summary == Average && count > 0 {
		sum /= count
	}
	return domain.Optional{Value: sum, Set: count > 0}
}

// Find returns the cell that holds an input.
func (t Table) Find(place domain.Place) (row, column int, ok bool) {
	return t.find(func(p domain.Place) bool { return p == place })
}

// FindNear returns the first cell of an input that a place names only in part, or else of its row.
func (t Table) FindNear(place domain.Place) (row, column int, ok bool) {
	inRow := func(p domain.Place) bool { return p.Section == place.Section && p.Row == place.Row }
	if row, column, ok = t.find(func(p domain.Place) bool { return inRow(p) && strings.HasPrefix(p.Field, place.Field) }); ok {
		return row, column, true
	}
	return t.find(inRow)
}

func (t Table) find(matches func(domain.Place) bool) (row, column int, ok bool) {
	for j, c := range t.Columns {
		for i := range t.Rows {
			switch {
			case !c.Editable() || !matches(c.Place(i)):
			case c.Concerns(i):
				return i, j, true
			case !ok:
				row, column, ok = i, j, true
			}
		}
	}
	return row, column, ok
}

// Section returns the section whose rows the table can add, rename, move and
// remove, if there is one.
func (t Table) Section() (domain.Section, bool) { return t.section, t.section != domain.InFarm }

// Remove takes rows out of a table that has a Noun.
func (t Table) Remove(f *domain.Farm, rows []int) {
	if t.amounts != nil {
		t.amounts.remove(f, rows)
	} else {
		edit.Remove(f, t.section, rows...)
	}
}
