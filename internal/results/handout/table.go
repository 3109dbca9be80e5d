package handout

import (
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// longTable is the number of rows past which a table is set in two halves,
// side by side.
const longTable = 12

// nameLines is how many lines a row's name may take. On paper, a name that is
// cut short cannot be looked up.
const nameLines = 3

// figures sets a plan's headline figures in a row.
func (s *sheet) figures(figures []explain.Figure) {
	const height, largest = 44, 16
	s.need(height)
	s.y -= 6
	each, size := width/vg.Length(len(figures)), vg.Length(largest)
	for _, figure := range figures {
		size = min(size, (each-10)/fonts.Shape(figure.Value, true).Width(1))
	}
	for i, figure := range figures {
		x, value := left+vg.Length(i)*each, fonts.Bold(fonts.Style(size, ink))
		if figure.Alarming {
			value.Color = chart.Print.Danger
		}
		s.write(small, x, fonts.Fit(small, figure.Label, each-6))
		s.c.FillText(value, vg.Point{X: x, Y: s.y - small.Height("") - value.Height("")}, figure.Value)
	}
	s.y -= height - 6
}

// table sets rows under a header. The first column is names, and the rest figures.
func (s *sheet) table(header []string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	halves, style := 1, body
	if len(rows) > longTable {
		halves, style = 2, fonts.Style(8, ink)
	}
	each, lines := (width+gutter)/vg.Length(halves)-gutter, (len(rows)+halves-1)/halves
	pitch := style.Height("") + 2
	line := func(style text.Style, rule draw.LineStyle, cells func(half int) []string) {
		height := style.Height("")
		for half := range halves {
			if row := cells(half); row != nil {
				height = max(height, s.row(style, left+vg.Length(half)*(each+gutter), each, row))
			}
		}
		s.y -= height + 1
		s.rule(rule, left, right)
		s.y--
	}
	for i := range lines {
		page := s.page
		if s.need(pitch * nameLines); i == 0 || s.page != page {
			line(fonts.Bold(style), draw.LineStyle{Color: ink, Width: 0.7}, func(int) []string { return header })
		}
		line(style, hairline, func(half int) []string {
			if n := half*lines + i; n < len(rows) {
				return rows[n]
			}
			return nil
		})
	}
	s.y -= 6
}

// row sets one row, and returns its height.
func (s *sheet) row(style text.Style, x, span vg.Length, cells []string) vg.Length {
	const nameColumns = 1.9 // the name is as wide as this many figures
	column := span / (vg.Length(len(cells)) - 1 + nameColumns)
	lines := fonts.Wrap(style, cells[0], nameColumns*column)
	if last := nameLines - 1; len(lines) > nameLines {
		lines = append(lines[:last], fonts.Fit(style, strings.Join(lines[last:], " "), nameColumns*column))
	}
	name := strings.Join(lines, "\n")
	s.write(style, x, name)
	for i, cell := range cells[1:] {
		// A figure is never cut short: it is set smaller instead.
		fitted := flushRight(style)
		fitted.Font.Size *= min(1, (column-5)/max(style.Width(cell), 1))
		s.write(fitted, x+(vg.Length(i+1)+nameColumns)*column, cell)
	}
	return style.Height(name)
}
