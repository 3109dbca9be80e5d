package importer

import (
	"io"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/number"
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

// sheetKind returns the kind of a sheet of the data workbook, which has its name for a title.
func sheetKind(g grid) *Kind {
	for _, s := range dataSheets() {
		if strings.EqualFold(g.sheet.Name, s.name) && len(g.titles) > 1 && slices.ContainsFunc(g.titles, func(title string) bool { return strings.EqualFold(title, s.name) }) {
			return s.kind
		}
	}
	return nil
}

// WriteWorkbook writes all of a farm's data as a workbook that can be filled
// in, and that [Merge] reads back into the same farm.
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
	return table.WriteWorkbook(w, f.Name, tables)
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

// isMistakable reports whether a name, written bare, could be read as anything
// but itself: a keyword, a total, a note, a name with a unit, or an earlier name.
func (x *index) isMistakable(i int) bool {
	name := x.names[i]
	l := parseLabel(name)
	if x.list == objectives && i < 3 {
		return false
	}
	written, _ := day(name)
	for _, spelling := range []string{x.fold(name), written} {
		if first, ok := x.folded[spelling]; ok && first != i {
			return true
		}
	}
	heading := x.list == crops || x.list == supplies // the others are only ever in a row, or after a keyword
	return l.name != name || l.exact || len(l.keys) == 0 || l.isTotal() || isKeyword(l) || notePattern.MatchString(name) ||
		x.list == supplies && l.is(anyWater) && name != "Water" ||
		heading && (l.is(remarks) || isNameHeading(l) && name != "Water" || number.Is(name) || strings.Contains(name, ":") || isRestKeyword(l))
}

func isRestKeyword(l label) bool {
	return l.name != "Water" && slices.ContainsFunc(dataKinds, func(k *Kind) bool {
		return k.rest != nil && (l.is(k.rest.headings) || slices.ContainsFunc(k.fields, func(f *Field) bool {
			_, _, ok := split(l, f)
			return ok && f != k.rest && len(f.by) > 1
		}))
	})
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

// sheetOf lays out a table with a row for each name of a list.
type sheetOf struct {
	*exporter
	table.Table
	rows list
}

func (e *exporter) sheet(rows list, fields ...*Field) *sheetOf {
	s := &sheetOf{exporter: e, rows: rows, Table: table.Table{Header: []string{nameFields[rows].Label}}}
	for _, name := range e.names[rows] {
		s.Rows = append(s.Rows, []table.Cell{table.Text(name)})
	}
	for _, f := range fields {
		s.add(e.heading(f), f, place{})
	}
	return s
}

func (e *exporter) heading(f *Field) string {
	if f.unit == nil {
		return f.Label
	}
	return format.Heading(f.Label, f.unit(e.farm, place{}))
}

func (s *sheetOf) add(heading string, f *Field, at place) {
	s.Header = append(s.Header, heading)
	for i := range s.Rows {
		at[s.rows] = i
		s.Rows[i] = append(s.Rows[i], s.cell(f, at))
	}
}

// byCrop adds a column for each crop.
func (s *sheetOf) byCrop(f *Field) table.Table {
	for j, name := range s.names[crops] {
		s.add(name, f, place{crops: j})
	}
	return s.Table
}

// byName adds a column for each name of a list that has a value in it, or that keep wants.
func (s *sheetOf) byName(keyword string, f *Field, keep func(i int) bool) {
	l := f.by[1]
	for i, name := range s.names[l] {
		var at place
		at[l] = i
		wanted := keep(i)
		for at[s.rows] = 0; at[s.rows] < len(s.Rows) && !wanted; at[s.rows]++ {
			wanted = f.get(s.farm, at).number.Set
		}
		if wanted {
			s.add(keyword+": "+name, f, at)
		}
	}
}

func (e *exporter) settings() table.Table {
	t := table.Table{Header: []string{settingHeading, valueHeading}}
	for _, f := range settings {
		t.Rows = append(t.Rows, []table.Cell{table.Text(f.Label), e.cell(f, place{})})
	}
	for i, name := range e.names[objectives] {
		if cell := e.cell(level, place{objectives: i}); !cell.IsBlank() || name == domain.Labor {
			t.Rows = append(t.Rows, []table.Cell{table.Text(level.Label + ": " + name), cell})
		}
	}
	return t
}

func (e *exporter) crops() table.Table {
	return e.sheet(crops, profit, yield, price, cost, minArea, maxArea, current).Table
}
func (e *exporter) land() table.Table { return e.sheet(lands, landArea).byCrop(landUse) }
func (e *exporter) labor() table.Table {
	return e.sheet(periods, laborAtHand, hireWage, hireMax).byCrop(laborNeed)
}
func (e *exporter) waterNeeds() table.Table { return e.sheet(supplies).byCrop(waterNeed) }
func (e *exporter) limits() table.Table {
	return e.sheet(limits, limitUnit, limitMin, limitMax).byCrop(limitUse)
}
func (e *exporter) goals() table.Table   { return e.sheet(goals, goalUnit, goalSense).byCrop(goalUse) }
func (e *exporter) history() table.Table { return e.sheet(years).byCrop(pastProfit) }

func (e *exporter) supplies() table.Table {
	s := e.sheet(supplies, supplyUnit, distribution, mean, sd, least, likely, most, spreadBelow, spreadAbove, exponentBelow, exponentAbove)
	for _, f := range []*Field{shortageCost, surplusCost} {
		s.byName(f.Label, f, func(i int) bool { return e.names[objectives][i] == domain.Profit })
	}
	return s.Table
}

// isPlainRecord reports whether a supply's amount is past years, taken as they are.
func isPlainRecord(s domain.Supply) bool { return len(s.Record)+len(s.Amount.Probabilities) == 0 }

func (e *exporter) records() table.Table {
	t := table.Table{Header: append([]string{nameFields[years].Label}, e.names[supplies]...)}
	for i, supply := range e.farm.Supplies {
		record := supply.Record
		if isPlainRecord(supply) {
			record = supply.Amount.Values
		}
		for y, amount := range record {
			if y == len(t.Rows) {
				t.Rows = append(t.Rows, make([]table.Cell, len(t.Header)))
				t.Rows[y][0] = table.Text("Year " + number.Text(float64(y+1)))
			}
			t.Rows[y][1+i] = table.Number(amount)
		}
	}
	return t
}

func (e *exporter) outcomes() table.Table {
	t := table.Table{Header: []string{nameFields[supplies].Label, pastAmount.Label, probability.Label}}
	for i, supply := range e.farm.Supplies {
		a := supply.Amount
		for k := 0; k < max(len(a.Values), len(a.Probabilities)) && !isPlainRecord(supply); k++ {
			row := []table.Cell{table.Text(e.names[supplies][i]), {}, {}}
			for c, series := range [][]float64{a.Values, a.Probabilities} {
				if k < len(series) {
					row[1+c] = table.Number(series[k])
				}
			}
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

func (e *exporter) members() table.Table {
	s := e.sheet(members)
	s.byName("Land", memberLand, func(int) bool { return true })
	s.add(e.heading(laborEach), laborEach, place{})
	s.add(e.heading(minProfit), minProfit, place{})
	s.byName("Labor", memberLabor, func(int) bool { return false })
	return s.Table
}

func (e *exporter) memberCrops() table.Table {
	fields := []*Field{ownProfit, ownMinArea, ownMaxArea, ownCurrent}
	t := table.Table{Header: append([]string{nameFields[members].Label, nameFields[crops].Label}, namesOf(fields, e.heading)...)}
	for m, member := range e.names[members] {
		for j, crop := range e.names[crops] {
			row := []table.Cell{table.Text(member), table.Text(crop)}
			for _, f := range fields {
				row = append(row, e.cell(f, place{members: m, crops: j}))
			}
			if slices.ContainsFunc(row[2:], func(c table.Cell) bool { return !c.IsBlank() }) {
				t.Rows = append(t.Rows, row)
			}
		}
	}
	return t
}
