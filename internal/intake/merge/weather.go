package merge

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

// fixedReader reads one of [schema.FixedSheets].
type fixedReader struct {
	*reader
	sheet   *schema.FixedSheet
	columns []fixedColumn // in the order of the sheet's own
}

// fixedColumn is a column, and where the table has it.
type fixedColumn struct {
	schema.FixedColumn
	c int
}

func (r *reader) readFixed(s *schema.FixedSheet) {
	f := &fixedReader{reader: r, sheet: s}
	if r.namesOnly || !f.findColumns() {
		return
	}
	height, _ := r.layout.Size()
	r.Rows = height - 1
	var order []int
	rows := map[int][]int{} // of the table, by row of the farm
	for row := 1; row < height; row++ {
		if i, ok := f.rowOf(row); ok {
			if rows[i] = append(rows[i], row); len(rows[i]) == 1 {
				order = append(order, i)
			}
		}
	}
	for _, i := range order {
		switch s.Layout {
		case schema.Dated:
			f.readDated(i, rows[i])
		case schema.Plantings:
			f.readPlantings(rows[i])
		default:
			f.readRow(i, rows[i])
		}
	}
}

// findColumns reports whether the table has the columns that it cannot do without.
func (f *fixedReader) findColumns() bool {
	header := f.layout.Header
	taken := make([]bool, len(header))
	taken[0] = f.sheet.Names != nil
	for _, col := range f.sheet.Spread(len(header)) {
		english := col.Heading(words.English, f.farm)
		c := slices.IndexFunc(header, func(cell cells.Cell) bool {
			return strings.EqualFold(cell.Text, english) || !col.Across && strings.EqualFold(cell.Text, words.English.Say(col.Label))
		})
		if c >= 0 {
			f.columns, taken[c] = append(f.columns, fixedColumn{col, c}), true
		} else if f.sheet.Layout != schema.RowEach {
			return !f.stop(words.Error("{table}: no column is headed {heading}. Put it back as it was exported",
				words.With{"table": f.Table.Name, "heading": label.Quote(col.Heading(words.Own, f.farm))}))
		}
	}
	for c, cell := range header {
		if !taken[c] {
			f.note(words.Say("Column {column} is left out: {heading} is not one of this sheet's headings.",
				words.With{"column": cells.ColumnName(c), "heading": label.Quote(cell.Text)}))
		}
	}
	return true
}

// rowOf returns the row of the farm that a row of the table is about. It adds a source that the farm lacks.
func (f *fixedReader) rowOf(row int) (int, bool) {
	section := f.sheet.Names
	if section == nil {
		return 0, true
	}
	cell, names := f.layout.At(row, 0), section.Names(f.farm)
	name, _ := schema.Dequote(cell.Text)
	if i := slices.Index(names, name); i >= 0 {
		return i, true
	}
	switch {
	case name == "":
		f.fail(row, 0, errors.New(section.Noun.Say("there are figures here but no name. Enter the {thing}'s name, or delete them")))
		return 0, false
	case section != inputs.Sources:
		if i, ok := f.names[schema.ListOf(section)].Find(f.judge.Label(cell)); ok {
			return i, true
		}
	case f.sheet.Layout == schema.RowEach && len(names) >= section.Most:
		f.fail(row, 0, errors.New(section.Noun.Count(section.Most, "this makes more than the limit of {n} {thing}|this makes more than the limit of {n} {things}")))
		return 0, false
	case f.sheet.Layout == schema.RowEach:
		f.farm.Sources = append(f.farm.Sources, domain.Source{Name: name})
		count := section.Noun.Count(1, "{n} {thing}|{n} {things}")
		f.noteAdded(count, words.Say("{count}: {names}", words.With{"count": count, "names": name}))
		return len(names), true
	}
	f.fail(row, 0, errors.New(section.Noun.Say("the farm has no {thing} called {name}. {hint}", words.With{"name": label.Quote(name), "hint": suggest.Hint(name, names)})))
	return 0, false
}

func (f *fixedReader) readRow(i int, rows []int) {
	var listed []inputs.Value
	var across schema.FixedColumn
	for _, col := range f.columns {
		v := f.cell(rows[0], col)
		for _, row := range rows[1:] {
			if more := f.cell(row, col); col.Down {
				v.Text = strings.TrimSpace(v.Text + " " + more.Text)
			} else if more != (inputs.Value{}) {
				f.fail(row, col.c, words.Error("this is already given in {cell}. Remove one", words.With{"cell": f.layout.Address(rows[0], col.c)}))
			}
		}
		if !col.Across {
			f.store(col.FixedColumn, i, v)
		} else if across = col.FixedColumn; v != (inputs.Value{}) {
			listed = append(listed, v)
		}
	}
	if across.Input == nil {
		return
	}
	for k, v := range listed {
		across.Position = k + 1
		f.store(across, i, v)
	}
	for across.Position = len(f.farm.Crops[i].Growing.Sown); across.Position > len(listed); across.Position-- {
		f.store(across, i, inputs.Value{})
	}
}

// readDated reads series that begin on the first row's date, and have every day or month after it.
func (f *fixedReader) readDated(i int, rows []int) {
	dates := f.columns[0]
	from := f.cell(rows[0], dates)
	if first, err := time.Parse(dates.Date.Kept, from.Text); err == nil {
		for k, row := range rows {
			if due := dates.Date.After(first, k); f.cell(row, dates).Text != due.Format(dates.Date.Kept) {
				f.fail(row, dates.c, words.Error("{date} should come here. Put the rows in order, with none left out or repeated", words.With{"date": dates.Date.Write(due)}))
				return
			}
		}
	} else if from.Text == "" && len(f.faults) == 0 && slices.ContainsFunc(rows, func(row int) bool { return !f.layout.At(row, dates.c).IsEmpty() }) {
		f.fail(rows[0], dates.c, words.Error("it is blank, but a later one is not. Fill it in, or move the later ones up"))
	}
	f.store(dates.FixedColumn, i, from)
	for _, col := range f.columns[1:] {
		var series []float64
		for k, row := range rows {
			if v := f.cell(row, col); v.Set && len(series) < k && len(f.faults) == 0 {
				f.fail(rows[len(series)], col.c, words.Error("it is blank, but a later one is not. Enter its figure, or 0 if there was none"))
			} else if v.Set {
				series = append(series, v.Value)
			}
		}
		old := col.Input.Series(f.farm, i)
		if len(old) != len(series) {
			f.noteFixed(col.Input, i, "", words.Count(len(old), "{n} figure|{n} figures"), words.Count(len(series), "{n} figure|{n} figures"))
		}
		for k := 0; len(old) == len(series) && k < len(old); k++ {
			if old[k] != series[k] {
				f.noteFixed(col.Input, i, f.layout.At(rows[k], dates.c).Text, words.Plain(old[k]), words.Plain(series[k]))
			}
		}
		col.Input.SetSeries(f.farm, i, series)
	}
}

func (f *fixedReader) readPlantings(rows []int) {
	for k, row := range rows {
		for _, col := range f.columns {
			col.Position = k + 1
			f.store(col.FixedColumn, 0, f.cell(row, col))
		}
	}
	if had := len(f.farm.Current.Sown); had > len(rows) {
		f.farm.Current.Sown = f.farm.Current.Sown[:len(rows)]
		f.changes.note(f.Kind.Title.String, words.Whole(had), words.Whole(len(rows)))
	}
}

// store sets a value, and notes the change.
func (f *fixedReader) store(col schema.FixedColumn, i int, v inputs.Value) {
	in, shown, position := col.Input, &schema.Field{}, ""
	old := in.Get(f.farm, col.At(i))
	if old == v {
		return
	}
	if in.Set(f.farm, col.At(i), v); in.Kind == inputs.Flag {
		shown.Reads = schema.AsFlag
	}
	if col.Position > 0 {
		position = strconv.Itoa(col.Position)
	}
	f.noteFixed(in, i, position, show(shown, old), show(shown, v))
}

// noteFixed notes a change to one entry of an input, if the farm had that row before.
func (f *fixedReader) noteFixed(in *inputs.Input, i int, entry, old, now string) {
	if i >= in.Section.Len(f.before) {
		return
	}
	f.changes.note(func() string {
		what := strings.TrimSpace(in.Label.Lower().String() + " " + entry)
		if in.Section.HasRows() {
			return words.Series([]string{in.Section.Name(f.farm, i), what})
		}
		return words.Series([]string{f.Kind.Title.String(), what})
	}, old, now)
}

// cell returns the value in a cell, which is blank if it has a fault.
func (f *fixedReader) cell(row int, col fixedColumn) inputs.Value {
	v, err := f.fixedValue(col.FixedColumn, f.layout.At(row, col.c))
	if err != nil {
		f.fail(row, col.c, err)
		return inputs.Value{}
	}
	return v
}

func (f *fixedReader) fixedValue(col schema.FixedColumn, cell cells.Cell) (inputs.Value, error) {
	text, quoted := schema.Dequote(cell.Text)
	switch kind := col.Input.Kind; {
	case cell.IsEmpty():
		return inputs.Value{}, nil
	case kind == inputs.Flag:
		return flag(cell)
	case kind == inputs.Number, kind == inputs.Series:
		figure, err := f.Table.Figure(cell)
		return some(figure), err
	case quoted:
	case col.Date != nil:
		return dateIn(cell, col.Date)
	case kind == inputs.Choice:
		var labels []string
		for _, o := range col.Input.Choices {
			if labels = append(labels, o.Label.String()); strings.EqualFold(text, o.Value) || schema.IsOwnHeading(text, o.Label) {
				return inputs.Value{Text: o.Value}, nil
			}
		}
		return inputs.Value{}, words.Error("{text} is not a choice here. Enter {choices}", words.With{"text": label.Quote(text), "choices": words.Either(labels)})
	}
	return inputs.Value{Text: text}, nil
}

// dateIn reads a date as the workbook writes it, or as a spreadsheet makes it once it is typed again.
func dateIn(cell cells.Cell, form *schema.DateForm) (inputs.Value, error) {
	if cell.Kind == cells.Date {
		return inputs.Value{Text: cell.Time().Format(form.Kept)}, nil
	}
	// A date in a cell that is formatted as text shows as Excel's count of days, which has five digits from 1927 on.
	if days := int(cell.Value); cell.Kind == cells.Number && float64(days) == cell.Value && days >= 10_000 && days < 100_000 {
		return inputs.Value{Text: time.Date(1899, time.December, 30+days, 0, 0, 0, 0, time.UTC).Format(form.Kept)}, nil
	}
	if date, ok := form.Read(cell.Text); ok {
		return inputs.Value{Text: date}, nil
	}
	example := form.Write(time.Date(1991, time.November, 30, 0, 0, 0, 0, time.UTC))
	return inputs.Value{}, words.Error("{text} cannot be read as a date. Write it as in {example}", words.With{"text": label.Quote(cell.Text), "example": example})
}
