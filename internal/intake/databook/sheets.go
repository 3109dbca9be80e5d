package databook

import (
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/tabulate"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// sheetOf lays out a table with a row for each name of a list.
type sheetOf struct {
	*exporter
	tabulate.Table
	rows schema.List
}

func (e *exporter) sheet(rows schema.List) *sheetOf {
	s := &sheetOf{exporter: e, rows: rows, Table: tabulate.Table{Header: []string{schema.NameFields[rows].Label.String()}}}
	for _, name := range e.names[rows] {
		s.Rows = append(s.Rows, []tabulate.Cell{tabulate.Text(name)})
	}
	return s
}

// own lays out the inputs of a kind's rows.
func (e *exporter) own(k *schema.Kind) tabulate.Table { return e.sheet(k.Rows).withInputs().Table }

// needs lays out a kind's figure for each crop.
func (e *exporter) needs(k *schema.Kind) tabulate.Table { return e.sheet(k.Rows).byCrop(k.Rest) }

// whole lays out both.
func (e *exporter) whole(k *schema.Kind) tabulate.Table {
	return e.sheet(k.Rows).withInputs().byCrop(k.Rest)
}

// withInputs adds the columns of every input of the rows that no other sheet has.
func (s *sheetOf) withInputs() *sheetOf {
	for _, f := range schema.FieldsUnder(s.rows) {
		switch {
		case f.Input.Format > s.format:
		case len(f.By) == 1:
			s.add(s.heading(f), f, schema.Place{})
		case !slices.Contains(memberCropFields, f) && !slices.ContainsFunc(schema.DataKinds, func(k *schema.Kind) bool { return k.Rest == f }):
			s.byName(f)
		}
	}
	return s
}

func (e *exporter) heading(f *schema.Field) string {
	return words.Heading(f.Label.String(), f.Unit(e.farm, inputs.At{Row: -1}))
}

// keyed returns the heading of a field's value for one name. The colon is how import parts the two.
func keyed(f *schema.Field, name string) string { return f.Keyword.String() + ": " + name }

func (s *sheetOf) add(heading string, f *schema.Field, at schema.Place) {
	s.Header = append(s.Header, heading)
	for i := range s.Rows {
		at[s.rows] = i
		s.Rows[i] = append(s.Rows[i], s.cell(f, at))
	}
}

// byCrop adds a column for each crop.
func (s *sheetOf) byCrop(f *schema.Field) tabulate.Table {
	for j, name := range s.names[schema.Crops] {
		s.add(name, f, schema.Place{schema.Crops: j})
	}
	return s.Table
}

// byName adds a column for each name of a list that has a value in it. A member's
// land and the effect on profit have theirs in any case, to be filled in.
func (s *sheetOf) byName(f *schema.Field) {
	l := f.By[1]
	for i, name := range s.names[l] {
		var at schema.Place
		at[l] = i
		wanted := f == schema.MemberLand || l == schema.Objectives && name == domain.Profit
		for at[s.rows] = 0; at[s.rows] < len(s.Rows) && !wanted; at[s.rows]++ {
			wanted = s.get(f, at) != inputs.Value{}
		}
		if wanted {
			s.add(keyed(f, name), f, at)
		}
	}
}

func (e *exporter) settings(*schema.Kind) tabulate.Table {
	t := tabulate.Table{Header: []string{schema.SettingHeading.String(), schema.ValueHeading.String()}}
	for _, f := range schema.Settings {
		if f.Input.Format <= e.format {
			t.Rows = append(t.Rows, []tabulate.Cell{tabulate.Text(f.Label.String()), e.cell(f, schema.Place{})})
		}
	}
	for _, f := range schema.ObjectiveSettings {
		for i, name := range e.names[schema.Objectives] {
			if cell := e.cell(f, schema.Place{schema.Objectives: i}); !cell.IsBlank() || name == domain.Labor {
				t.Rows = append(t.Rows, []tabulate.Cell{tabulate.Text(keyed(f, name)), cell})
			}
		}
	}
	return t
}

// isPlainRecord reports whether a supply's amount is past years, taken as they are.
func isPlainRecord(s domain.Supply) bool { return len(s.Record)+len(s.Amount.Probabilities) == 0 }

func (e *exporter) records(*schema.Kind) tabulate.Table {
	t := tabulate.Table{Header: append([]string{schema.NameFields[schema.Years].Label.String()}, e.names[schema.Supplies]...)}
	for i, supply := range e.farm.Supplies {
		record := supply.Record
		if isPlainRecord(supply) {
			record = supply.Amount.Values
		}
		for y, amount := range record {
			if y == len(t.Rows) {
				t.Rows = append(t.Rows, make([]tabulate.Cell, len(t.Header)))
				t.Rows[y][0] = tabulate.Text(words.Say("Year {number}", words.With{"number": strconv.Itoa(y + 1)}))
			}
			t.Rows[y][1+i] = tabulate.Number(amount)
		}
	}
	return t
}

func (e *exporter) outcomes(*schema.Kind) tabulate.Table {
	t := tabulate.Table{Header: []string{schema.NameFields[schema.Supplies].Label.String(), schema.PastAmount.Label.String(), schema.Probability.Label.String()}}
	for i, supply := range e.farm.Supplies {
		a := supply.Amount
		for k := 0; k < max(len(a.Values), len(a.Probabilities)) && !isPlainRecord(supply); k++ {
			row := []tabulate.Cell{tabulate.Text(e.names[schema.Supplies][i]), {}, {}}
			for c, series := range [][]float64{a.Values, a.Probabilities} {
				if k < len(series) {
					row[1+c] = tabulate.Number(series[k])
				}
			}
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

var memberCropFields = schema.FieldsBy(schema.Members, schema.Crops)

func (e *exporter) memberCrops(*schema.Kind) tabulate.Table {
	return e.long(memberCropFields, e.heading, nil)
}

// long lays out fields that the same lists locate, with a row for each place that has a value.
func (e *exporter) long(fields []*schema.Field, heading func(*schema.Field) string, measure func(schema.Place) tabulate.Cell) (t tabulate.Table) {
	by := fields[0].By
	for _, l := range by {
		t.Header = append(t.Header, schema.NameFields[l].Label.String())
	}
	for _, f := range fields {
		t.Header = append(t.Header, heading(f))
	}
	if measure != nil {
		t.Header = append(t.Header, schema.MeasureHeading.String())
	}
	for _, positions := range e.placesWithValues(fields) {
		var at schema.Place
		var row []tabulate.Cell
		for i, l := range by {
			at[l], row = positions[i], append(row, tabulate.Text(e.names[l][positions[i]]))
		}
		for _, f := range fields {
			row = append(row, e.cell(f, at))
		}
		if measure != nil {
			row = append(row, measure(at))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// placesWithValues returns, in order, the positions in the fields' lists at which any has a value.
func (e *exporter) placesWithValues(fields []*schema.Field) (places [][schema.MostLists]int) {
	for _, f := range fields {
		for at, v := range f.Input.Values(e.farm) {
			if p, ok := e.known.PlaceOf(f, at); ok && v != (inputs.Value{}) {
				places = append(places, f.Positions(p))
			}
		}
	}
	slices.SortFunc(places, func(a, b [schema.MostLists]int) int { return slices.Compare(a[:], b[:]) })
	return slices.Compact(places)
}
