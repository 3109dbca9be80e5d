package merge

import (
	"errors"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/internal/words/suggest"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/reshape"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// reader merges one table into a draft.
type reader struct {
	*draft
	*Reading
	judge       *meaning.Judge
	layout      *meaning.Mapping
	records     []record
	cropsBefore int              // how many the draft had before this table
	parts       map[part]float64 // their sums
	ended       []target         // the blank cells of lists
	faults      []error

	periodsBefore int
	shaped        *meaning.Table // the table in a plain layout
	inquiry       *ask.Inquiry
	// titleUnits are those in its titles, nearest first, and shared those that its columns state.
	titleUnits  []string
	shared      map[inputs.Measure][]units.Unit
	conversions map[route]conversion
	wholeArea   int // the column of areas that its money is for, if it is not for one unit
	largest     map[*schema.Field]float64
	// costsNegative is set if costs are written with a minus, and sideIncome if the revenue comes on top of yield × price.
	costsNegative, sideIncome bool
	grouped                   int // how many of the records a subtotal has covered
}

// newReader tells what a table is.
func (d *draft) newReader(t *meaning.Table) *reader {
	r := &reader{
		draft: d, Reading: &Reading{Table: t, Kind: t.Kind}, judge: meaning.NewJudge(t, d.known), parts: map[part]float64{},
		shaped: t, inquiry: &ask.Inquiry{Table: t.Name, Answers: t.Answers}, conversions: map[route]conversion{}, largest: map[*schema.Field]float64{},
	}
	if t.Kind == nil {
		r.Kind = t.OwnKind()
	}
	if t.Kind == nil && r.Kind == nil && t.Grid.Sheet.Hidden {
		r.Kind, r.Notes = schema.Skip, []string{words.Say("The sheet is hidden, so it is not imported.")}
	}
	r.layout = meaning.Unread(t.Grid)
	if r.Kind == nil || r.Kind.Holds != nil {
		r.detect()
	}
	r.grid = r.layout.Grid
	for c, col := range r.layout.Columns {
		r.Columns = append(r.Columns, Column{Heading: r.layout.At(0, c).Text, Field: col.Field})
	}
	return r
}

func (r *reader) detect() {
	var l *meaning.Mapping
	shaped, notes, err := reshape.Table(r.judge.MarkWhole(r.Table), r.known, r.inquiry)
	if r.Notes = notes; err == nil {
		r.shaped, r.judge = shaped, meaning.NewJudge(shaped, r.known)
		l, err = r.judge.Detect(shaped)
	}
	unknown, _ := errors.AsType[*meaning.KindError](err)
	switch {
	case err == nil:
		r.layout, r.Kind, r.Turned = l, l.Kind, l.Turned
	case unknown == nil:
		r.stop(err)
	case r.Table.Optional && len(unknown.Holds) > 0:
		r.Kind, r.Notes = schema.Skip, []string{words.Say("It holds figures of {subjects}, which Tanim has no use for, so it is not imported.", words.With{"subjects": words.List(unknown.Holds, 5)})}
	case r.Table.Optional && len(unknown.Likely) == 0:
		r.Kind, r.Notes = schema.Skip, []string{words.Say("Its headings are not those of any table that Tanim reads, so it is not imported.")}
	default:
		r.faults = append(r.faults, err)
	}
}

// note says what was left out or assumed.
func (r *reader) note(text string) {
	if len(r.Notes) < 3*mostFaults && !slices.Contains(r.Notes, text) {
		r.Notes = append(r.Notes, text)
	}
}

// stop records a fault of the whole table, or a question, once. It reports whether there is one.
func (r *reader) stop(fault error) bool {
	if fault != nil && !slices.ContainsFunc(r.faults, func(old error) bool { return old.Error() == fault.Error() }) {
		r.faults = append(r.faults, fault)
	}
	return fault != nil
}

// fail records a fault in a cell.
func (r *reader) fail(row, column int, fault error) {
	switch {
	case errors.As(fault, new(*ask.Question)):
		r.stop(fault)
	case len(r.faults) < mostFaults:
		r.faults = append(r.faults, words.Wrap(fault, "{sheet}, {cell}: {cause}", words.With{"sheet": r.layout.Sheet.String(), "cell": r.layout.Address(row, column)}))
	case len(r.faults) == mostFaults:
		r.faults = append(r.faults, words.Error("{table}: there are more faults after these", words.With{"table": r.Table.Name}))
	}
}

// notAnObjective returns the fault in a name that should be an objective's.
func (r *reader) notAnObjective(name label.Label) error {
	return words.Error("{name} is not an objective. {hint}", words.With{"name": label.Quote(name.Name), "hint": suggest.Hint(name.Name, r.names[schema.Objectives].Names)})
}

func (r *reader) read() {
	if s := schema.FixedSheetOf(r.Kind); s != nil {
		r.readFixed(s)
		return
	}
	switch r.Kind {
	case schema.SettingsKind:
		r.readSettings()
		return
	case schema.LogKind:
		r.readLog()
		return
	}
	if r.layout.NameColumn(r.Kind.Rows) < 0 && r.Kind != schema.RecordsKind {
		//words:nouns -source
		r.faults = append(r.faults, errors.New(r.Kind.RowNoun().Say("{table}: no column names each {thing}. Add one that is headed {heading}",
			words.With{"table": r.Table.Name, "heading": label.Quote(schema.NameFields[r.Kind.Rows].Label.String())})))
		return
	}
	r.cropsBefore, r.periodsBefore = len(r.farm.Crops), len(r.farm.Labor)
	yearsBefore, order := len(r.farm.Years), r.calendars[schema.Years]
	r.findRecords()
	if r.Rows = len(r.records); r.full {
		return
	}
	r.dropTotalColumn()
	r.survey()
	if !r.namesOnly && (r.stop(r.checkEvidence()) || r.stop(r.placeMoney()) || r.stop(r.settleRivals()) || r.stop(r.checkBasis())) {
		return
	}
	r.survey() // of the columns that are left
	if r.Kind.IsYearly() {
		r.readYearly(yearsBefore, order)
	} else {
		r.readColumns()
	}
	var rows []string
	for _, row := range r.layout.Footnotes {
		rows = append(rows, strconv.Itoa(row+1))
	}
	if len(rows) > 0 {
		r.note(words.Count(len(rows), "Taken for notes and left out: row {rows}.|Taken for notes and left out: row {rows}.", words.With{"rows": words.List(rows, 6)}))
	}
}

// targets returns the list that a column's heading supplies a name from, and
// the positions in it that the column's values go to.
func (r *reader) targets(c int) (from schema.List, positions []int, err error) {
	col := r.layout.Columns[c]
	missing := r.layout.Missing(col.Field)
	switch {
	case len(missing) == 0:
		return schema.Objectives, []int{0}, nil
	case col.Naming == meaning.ByDefault && r.namesOnly:
		return 0, nil, nil
	case col.Naming == meaning.ByDefault:
		positions, err = r.defaults(missing[0])
		return missing[0], positions, err
	case len(missing) > 1 || col.Name.Name == "":
		//words:nouns +objective -source
		return 0, nil, errors.New(missing[0].Section().Noun.Say("the heading must name the {thing}"))
	case missing[0] == schema.Objectives && !r.names.Has(schema.Objectives, col.Name):
		return 0, nil, r.notAnObjective(col.Name)
	}
	return missing[0], []int{r.resolve(missing[0], col.Name)}, nil
}

// unitsFirst returns the columns in the order to read them: a row's unit comes before the figures that are in it.
func (r *reader) unitsFirst() []int {
	var first, rest []int
	for c, col := range r.layout.Columns {
		if col.Field.Input != nil && (col.Field.Input.NamesUnit() || col.Field.Input.Refers == inputs.Supplies) { // a store counts as its supplies do
			first = append(first, c)
		} else {
			rest = append(rest, c)
		}
	}
	return append(first, rest...)
}

func (r *reader) readColumns() {
	taken := map[address]int{}
	var blanks []target
	for _, c := range r.unitsFirst() {
		col := r.layout.Columns[c]
		if col.Field == schema.LeaveOut {
			r.leaveOut(c)
		}
		if col.Field == schema.LeaveOut || col.Field.Reads == schema.AsName {
			continue
		}
		from, positions, err := r.targets(c)
		if err != nil {
			r.fail(0, c, err)
		}
		if r.pastLimit(0, c) {
			return
		}
		for _, position := range positions {
			key := address{col.Field, [schema.MostLists]int32{int32(position)}}
			if first, repeated := taken[key]; repeated && col.Field.Reads != schema.AsPart {
				r.fail(0, c, r.sameAs(c, first))
				break
			}
			if taken[key] = c; !r.namesOnly {
				blanks = append(blanks, r.readColumn(c, from, position)...)
			}
		}
	}
	if !r.namesOnly {
		if r.judge.Own == schema.CropsKind { // whose products are on a later sheet
			r.last = append(r.last, func() { r.fillBlanks(blanks) })
		} else {
			r.fillBlanks(blanks)
		}
		r.settle()
	}
}

// sameAs returns the fault in a column that repeats an earlier one.
func (r *reader) sameAs(c, first int) error {
	return words.Error("{heading} holds the same thing as {cell}. Rename or remove one",
		words.With{"heading": label.Quote(r.layout.Columns[c].Heading.Whole), "cell": r.layout.Address(0, first)})
}

// leaveOut says that a column is not read, unless it plainly holds no data.
func (r *reader) leaveOut(c int) {
	col := r.layout.Columns[c]
	if col.Note != "" && col.Figures+col.Texts > 0 {
		r.note(words.Say(col.Note, words.With{"heading": label.Quote(col.Heading.Whole)}))
	}
	if col.Heading.Name != "" || r.Table.Fields[c] != nil || c < r.layout.NameColumn(r.Kind.Rows) || r.sumsColumns(c) > 0 {
		return
	}
	for _, rec := range r.records {
		if cell := r.layout.At(rec.row, c); layout.IsFigure(cell) {
			r.fail(rec.row, c, words.Error("{text} has no heading. Give it one, or delete it; in a CSV file, a number with a comma in it needs quotes",
				words.With{"text": label.Quote(cell.Text)}))
			return
		}
	}
}
