package databook

import (
	"slices"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

// weatherSheets are the [schema.FixedSheets]. A workbook has only those that its farm has values for.
var weatherSheets = func() (all []dataSheet) {
	for _, s := range schema.FixedSheets {
		all = append(all, dataSheet{s.Kind.Title, s.Kind, s.Help, (*exporter).fixed})
	}
	return all
}()

// FixedGrid returns the table on one of [schema.FixedSheets]: every row beneath its title and its help.
func FixedGrid(s *cells.Sheet) (g layout.Grid, ok bool) {
	g.Sheet = s
	width := 0
	for r, row := range s.Rows {
		switch first := slices.IndexFunc(row, func(c cells.Cell) bool { return !c.IsEmpty() }); {
		case first < 0:
		case len(g.Titles) < 2:
			g.Titles = append(g.Titles, row[first].Text)
		default:
			g.Rows, width = append(g.Rows, r), max(width, len(row))
		}
	}
	if len(g.Rows) == 0 || schema.FixedSheetOf(KindOf(g.Titles)) == nil {
		return g, false
	}
	g.Header = make([]cells.Cell, width)
	copy(g.Header, s.Rows[g.Rows[0]])
	for c := range width {
		g.Columns = append(g.Columns, c)
	}
	return g, true
}

// yearsAreTheWeathers reports whether a farm's years follow its weather, and need no rows for past profits. To list them would fix them.
func yearsAreTheWeathers(f *domain.Farm) bool {
	return len(f.Years) == 0 && len(f.Weather.Rain) > 0 && !slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return len(c.History) > 0 })
}

func (e *exporter) fixed(k *schema.Kind) (t tabulate.Table) {
	s, sowings := schema.FixedSheetOf(k), 1
	for _, crop := range e.farm.Crops {
		sowings = max(sowings, len(crop.Growing.Sown))
	}
	columns, names := s.Spread(sowings), []string{""}
	if s.Names != nil {
		t.Header, names = []string{s.Names.Inputs()[0].Label.String()}, s.Names.Names(e.farm)
	}
	for _, c := range columns {
		t.Header = append(t.Header, c.Heading(words.Own, e.farm))
	}
	used := s.Names == inputs.Sources && s.Layout == schema.RowEach
	for i, name := range names {
		down, height := make([][]tabulate.Cell, len(columns)), 0
		for j, c := range columns {
			down[j] = e.fixedColumn(s, c, i)
			height = max(height, len(down[j]))
		}
		for r := range height {
			var row []tabulate.Cell
			if s.Names != nil {
				row = append(row, tabulate.Text(schema.Enquote(name)))
			}
			for _, column := range down {
				var cell tabulate.Cell
				if r < len(column) {
					cell = column[r]
				}
				row, used = append(row, cell), used || cell != tabulate.Cell{}
			}
			t.Rows = append(t.Rows, row)
		}
	}
	if !used {
		t.Rows = nil
	}
	return t
}

// fixedColumn returns a column's cells for one row of the farm.
func (e *exporter) fixedColumn(s *schema.FixedSheet, c schema.FixedColumn, row int) (all []tabulate.Cell) {
	switch {
	case s.Layout == schema.Plantings:
		for c.Position = 1; c.Position <= len(e.farm.Current.Sown); c.Position++ {
			all = append(all, fixedCell(c, c.Input.Get(e.farm, c.At(0))))
		}
		return all
	case c.Input.Kind == inputs.Series:
		for _, figure := range c.Input.Series(e.farm, row) {
			all = append(all, tabulate.Number(figure))
		}
		return all
	}
	v := c.Input.Get(e.farm, c.At(row))
	if parts := strings.Split(v.Text, " "); c.Down && !slices.Contains(parts, "") {
		for _, part := range parts {
			all = append(all, fixedCell(c, inputs.Value{Text: part}))
		}
		return all
	}
	if s.Layout != schema.Dated {
		return []tabulate.Cell{fixedCell(c, v)}
	}
	if v.Text != "" {
		all = append(all, fixedCell(c, v))
	}
	if first, err := time.Parse(c.Date.Kept, v.Text); err == nil {
		for _, series := range s.Columns[1:] {
			for len(all) < len(series.Input.Series(e.farm, row)) {
				all = append(all, tabulate.Text(c.Date.Write(c.Date.After(first, len(all)))))
			}
		}
	}
	return all
}

// fixedCell writes a date as text, which a spreadsheet keeps as it is. What is no date, or no choice, goes in quotes.
func fixedCell(c schema.FixedColumn, v inputs.Value) tabulate.Cell {
	switch {
	case v.Set && c.Input.Kind == inputs.Flag:
		return tabulate.Text(schema.Yes.String())
	case v.Set:
		return tabulate.Number(v.Value)
	case v.Text == "":
		return tabulate.Cell{}
	case c.Date != nil:
		if date, err := time.Parse(c.Date.Kept, v.Text); err == nil {
			return tabulate.Text(c.Date.Write(date))
		}
	case c.Input.Kind == inputs.Choice:
		if i := slices.IndexFunc(c.Input.Choices, func(o inputs.Option) bool { return o.Value == v.Text }); i >= 0 {
			return tabulate.Text(c.Input.Choices[i].Label.String())
		}
	default:
		return tabulate.Text(schema.Enquote(v.Text))
	}
	return tabulate.Text(`"` + v.Text + `"`)
}
