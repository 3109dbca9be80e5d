package intake

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/number"
	"github.com/tanim-planner/tanim/internal/table"
)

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
