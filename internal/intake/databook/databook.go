// Package databook writes the data workbook: all of a farm's inputs, laid out so
// that they can be filled in and imported back. It also knows its own sheets again.
package databook

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/results/tabulate"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
)

// dataSheet is a sheet of the data workbook.
type dataSheet struct {
	name words.Message
	kind *schema.Kind
	// help may use {area}, which is one unit of it, and {unknown}.
	help  words.Message
	build func(*exporter, *schema.Kind) tabulate.Table
}

const outcomesSheet words.Message = "Water outcomes"

var dataSheets = []dataSheet{
	{"Farm", schema.SettingsKind, "Fill in the sheets that your farm needs, then import this workbook into Tanim. Units are labels: nothing is converted. " +
		"On every sheet, write {unknown} for a figure that is not known yet.", (*exporter).settings},
	{"Crops", schema.CropsKind, "A row for each crop. Give its profit on one {area}, or else its yield, price and cost. The areas may stay blank.", (*exporter).own},
	{"Land", schema.LandKind, "A row for each season, month or kind of field, and a column for each crop. Write 1 where a crop occupies that land.", (*exporter).whole},
	{"Labor", schema.LaborKind, "A row for each period, in calendar order, and a column for each crop with the labor that one {area} needs. " +
		"Nobody is hired in a period that has no wage.", (*exporter).whole},
	{"Water needs", schema.WaterKind, "A row for each supply, and a column for each crop with what one {area} draws on it.", (*exporter).needs},
	{"Supplies", schema.WaterKind, "A row for each supply. Normal, lognormal and gamma take a mean and a standard deviation; uniform takes least and most; " +
		"triangular takes least, most likely and most. Leave all of these blank to use the years on the sheet Water records.", (*exporter).own},
	{"Water records", schema.RecordsKind, "A column for each supply, with its amount in each past year.", (*exporter).records},
	{outcomesSheet, schema.RecordsKind, "A row for each amount that a discrete supply can have. Its probabilities add up to 1.", (*exporter).outcomes},
	{"Limits", schema.LimitsKind, "A row for each firm limit, such as cash or seed, and a column for each crop with what one {area} counts toward it.", (*exporter).whole},
	{"Goals", schema.GoalsKind, "A row for each further objective, and a column for each crop with what one {area} adds to it. The sense is min or max.", (*exporter).whole},
	{"Profit history", schema.HistoryKind, "A row for each past year, and a column for each crop with its profit on one {area}. A crop's column may stay blank.", (*exporter).whole},
	{"Members", schema.MembersKind, "For a cooperative: a row for each member. What is left blank comes from the sheets Land and Labor.", (*exporter).own},
	{"Member crops", schema.MembersKind, "For a cooperative: a row wherever a crop differs on a member's land.", (*exporter).memberCrops},
}

var allSheets = slices.Concat(dataSheets, wholeSheets, weatherSheets)

// Write writes all of a farm's data as a workbook that can be filled
// in, and that is imported back into the same farm. It refuses a farm whose
// workbook would be past the stated limit on a file.
func Write(w io.Writer, f *domain.Farm) error {
	e := newExporter(f)
	values := words.With{"area": words.PerArea(f.Units.Area), "unknown": schema.UnknownFigure}
	var tables []tabulate.Table
	for _, s := range allSheets {
		t := s.build(e, s.kind)
		if s.kind == schema.HistoryKind && yearsAreTheWeathers(f) {
			t.Rows = nil
		}
		t.Title, t.Digits, t.Notes = s.name.String(), tabulate.AsTyped, []string{words.Say(s.help, values)}
		if len(t.Rows) > 0 || s.name != outcomesSheet && !s.kind.IsWhole() && schema.FixedSheetOf(s.kind) == nil {
			tables = append(tables, t)
		}
	}
	if len(f.Log) > 0 {
		pieces, err := packLog(f.Log)
		if err != nil {
			return err
		}
		log := tabulate.Table{Title: words.Say("Log"), Header: []string{schema.LogHeading.String()}, Hidden: true}
		for _, piece := range pieces {
			log.Rows = append(log.Rows, []tabulate.Cell{tabulate.Text(piece)})
		}
		tables = append(tables, log)
	}
	var book bytes.Buffer
	if err := tabulate.WriteWorkbook(&book, f.Name, tables); err != nil {
		return err
	}
	if cells.CheckWorkbook(f.Name, book.Bytes()) != nil {
		return words.Error("the farm is too large to be imported again, since its workbook, once unzipped, is larger than the limit of {most} MB. Keep it as a farm file",
			words.With{"most": words.Whole(infile.MaxBytes >> 20)})
	}
	_, err := book.WriteTo(w)
	return err
}

// exporter builds the sheets of one farm.
type exporter struct {
	farm   *domain.Farm
	known  *schema.Directory
	names  [schema.ListCount][]string // as they are written
	format int                        // of the farm, whose workbook has no input of a later one
}

func newExporter(f *domain.Farm) *exporter {
	copied := *f
	copied.Years = f.HistoryYears()
	e := &exporter{farm: &copied, known: schema.NewDirectory(&copied), format: inputs.FileFormat(&copied)}
	for l, x := range e.known {
		for i, name := range x.Names {
			if isMistakable(x, i) {
				name = `"` + name + `"`
			}
			e.names[l] = append(e.names[l], name)
		}
	}
	return e
}

func (e *exporter) get(f *schema.Field, at schema.Place) inputs.Value {
	return f.Input.Get(e.farm, e.known.At(f, at))
}

func (e *exporter) cell(f *schema.Field, at schema.Place) tabulate.Cell {
	v := e.get(f, at)
	switch {
	case f.Reads == schema.AsFlag && v.Set:
		return tabulate.Text(schema.Yes.String())
	case f.Opposite != nil && f.Negative != (v.Value < 0):
		return tabulate.Cell{}
	case f.Negative:
		return tabulate.Number(-v.Value)
	}
	if v.Set || f.Reads != schema.AsText && v.Text == "" {
		if !v.Set && f.Reads == schema.AsRequired && e.lacks(f, at) {
			return tabulate.Text(schema.UnknownFigure)
		}
		return tabulate.Optional(domain.Optional(v.Figure))
	}
	if f.Reads == schema.AsChoice && words.Spoken() != words.English {
		if i := slices.IndexFunc(f.Input.Choices, func(o inputs.Option) bool { return o.Value == v.Text }); i >= 0 {
			return tabulate.Text(f.Input.Choices[i].Label.String())
		}
	}
	if _, quoted := label.Unquote(v.Text); quoted || v.Text != strings.TrimSpace(v.Text) {
		v.Text = `"` + v.Text + `"`
	}
	return tabulate.Text(v.Text)
}

// lacks reports whether a blank in a field that needs a figure would be read as 0.
func (e *exporter) lacks(f *schema.Field, at schema.Place) bool {
	switch f {
	case schema.Profit:
		return !e.farm.Crops[at[schema.Crops]].UnitProfit().Set
	case schema.PastProfit:
		return len(e.farm.Crops[at[schema.Crops]].History) > 0
	}
	return true
}
