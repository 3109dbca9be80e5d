package intake

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/table"
)

// dataSheet is a sheet of the data workbook.
type dataSheet struct {
	name  string
	kind  *Kind
	help  string
	build func(*exporter) table.Table
}

func dataSheets() []dataSheet {
	return []dataSheet{
		{"Farm", settingsKind, "Fill in the sheets that your farm needs, then import this workbook into Tanim. Units are labels: nothing is converted. " +
			"On every sheet, write " + unknownFigure + " for a figure that is not known yet.", (*exporter).settings},
		{"Crops", cropsKind, "A row for each crop. Give its profit on one {area}, or else its yield, price and cost. The areas may stay blank.", (*exporter).crops},
		{"Land", landKind, "A row for each season, month or kind of field, and a column for each crop. Write 1 where a crop occupies that land.", (*exporter).land},
		{"Labor", laborKind, "A row for each period, in calendar order, and a column for each crop with the labor that one {area} needs. " +
			"Nobody is hired in a period that has no wage.", (*exporter).labor},
		{"Water needs", waterKind, "A row for each supply, and a column for each crop with what one {area} draws on it.", (*exporter).waterNeeds},
		{"Supplies", waterKind, "A row for each supply. Normal, lognormal and gamma take a mean and a standard deviation; uniform takes least and most; " +
			"triangular takes least, most likely and most. Leave all of these blank to use the years on the sheet Water records.", (*exporter).supplies},
		{"Water records", recordsKind, "A column for each supply, with its amount in each past year.", (*exporter).records},
		{"Water outcomes", recordsKind, "A row for each amount that a discrete supply can have. Its probabilities add up to 1.", (*exporter).outcomes},
		{"Limits", limitsKind, "A row for each firm limit, such as cash or seed, and a column for each crop with what one {area} counts toward it.", (*exporter).limits},
		{"Goals", goalsKind, "A row for each further objective, and a column for each crop with what one {area} adds to it. The sense is min or max.", (*exporter).goals},
		{"Profit history", historyKind, "A row for each past year, and a column for each crop with its profit on one {area}. A crop's column may stay blank.", (*exporter).history},
		{"Members", membersKind, "For a cooperative: a row for each member. What is left blank comes from the sheets Land and Labor.", (*exporter).members},
		{"Member crops", membersKind, "For a cooperative: a row wherever a crop differs on a member's land.", (*exporter).memberCrops},
	}
}

// sheetKind returns the kind of a sheet of the data workbook, even one that
// was saved as CSV. It is known by its title and the start of its help.
func sheetKind(g grid) *Kind {
	const start = len("A row for each")
	for _, s := range dataSheets() {
		if i := slices.Index(g.titles, s.name); i >= 0 && i+1 < len(g.titles) && strings.HasPrefix(g.titles[i+1], s.help[:start]) {
			return s.kind
		}
	}
	return nil
}

// WriteWorkbook writes all of a farm's data as a workbook that can be filled
// in, and that [Merge] reads back into the same farm. It refuses a farm whose
// workbook would be past the stated limit on a file.
func WriteWorkbook(w io.Writer, f *domain.Farm) error {
	e := newExporter(f)
	var tables []table.Table
	for _, s := range dataSheets() {
		t := s.build(e)
		t.Title, t.Digits, t.Notes = s.name, table.AsTyped, []string{strings.ReplaceAll(s.help, "{area}", areaNoun(f))}
		if len(t.Rows) > 0 || s.name != "Water outcomes" {
			tables = append(tables, t)
		}
	}
	if len(f.Log) > 0 {
		pieces, err := packLog(f.Log)
		if err != nil {
			return err
		}
		log := table.Table{Title: "Log", Header: []string{logHeading}, Hidden: true}
		for _, piece := range pieces {
			log.Rows = append(log.Rows, []table.Cell{table.Text(piece)})
		}
		tables = append(tables, log)
	}
	var book bytes.Buffer
	if err := table.WriteWorkbook(&book, f.Name, tables); err != nil {
		return err
	}
	if err := cells.CheckWorkbook("its workbook", book.Bytes()); err != nil {
		return fmt.Errorf("the farm is too large to be imported again, since %w. Keep it as a farm file", err)
	}
	_, err := book.WriteTo(w)
	return err
}

func areaNoun(f *domain.Farm) string {
	if f.Units.Area == "" {
		return "unit of area"
	}
	return f.Units.Area
}

// exporter builds the sheets of one farm.
type exporter struct {
	farm  *domain.Farm
	names [listCount][]string // as they are written
}

func newExporter(f *domain.Farm) *exporter {
	copied := *f
	copied.Years = f.HistoryYears()
	e := &exporter{farm: &copied}
	for l, x := range newDirectory(e.farm) {
		for i, name := range x.names {
			if x.isMistakable(i) {
				name = `"` + name + `"`
			}
			e.names[l] = append(e.names[l], name)
		}
	}
	return e
}

func (e *exporter) cell(f *Field, at place) table.Cell {
	v := f.get(e.farm, at)
	if v.number.Set || f.reads != asText && v.text == "" {
		if !v.number.Set && f.reads == asRequired && e.lacks(f, at) {
			return table.Text(unknownFigure)
		}
		return table.Optional(v.number)
	}
	if _, quoted := unquote(v.text); quoted || v.text != strings.TrimSpace(v.text) {
		v.text = `"` + v.text + `"`
	}
	return table.Text(v.text)
}

// lacks reports whether a blank in a field that needs a figure would be read as 0.
func (e *exporter) lacks(f *Field, at place) bool {
	switch f {
	case profit:
		return !e.farm.Crops[at[crops]].UnitProfit().Set
	case pastProfit:
		return len(e.farm.Crops[at[crops]].History) > 0
	}
	return true
}
