package reshape

import (
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here read a dated table that has several series side by side.

// chooseGauges returns the only one of some columns, or the one that the user picks, or all of them.
func (s *shaper) chooseGauges(columns []int) ([]int, error) {
	if len(columns) == 1 {
		return columns, nil
	}
	headings := s.headings(columns)
	answer, err := s.Ask(ask.Question{Key: "column", Text: words.Say("The table has several dated series. Which is the rain or the water to import?"),
		Options: append(ask.Among(headings), ask.Option{Value: "all", Label: words.Say("All of them")})})
	if i := slices.Index(headings, answer); i >= 0 {
		return columns[i : i+1], err
	}
	return columns, err
}

// gatherAll gives each series a column for each month, which is named for both.
func (s *shaper) gatherAll(c calendar, dates []date, gauges []int) error {
	var header []layout.Placed
	years := map[string]map[int]layout.Placed{}
	for _, gauge := range gauges {
		one := *s
		err := one.gather(c, dates, gauge)
		if s.notes = one.notes; err != nil {
			return err
		}
		g := one.Grid
		if header == nil {
			header = []layout.Placed{g.Place(0, 0)}
		}
		for column := 1; column < len(g.Header); column++ {
			for r := 1; r < len(g.Rows); r++ {
				year := g.Place(r, 0)
				if years[year.Text] == nil {
					years[year.Text] = map[int]layout.Placed{0: year}
				}
				years[year.Text][len(header)] = g.Place(r, column)
			}
			header = append(header, g.Place(0, column).Saying(words.English.Heading(s.heading(gauge).Name+" "+g.Header[column].Text, one.Shape.Unit)))
		}
	}
	rows := [][]layout.Placed{header}
	for _, year := range slices.Sorted(maps.Keys(years)) {
		row := make([]layout.Placed, len(header))
		for column, cell := range years[year] {
			row[column] = cell
		}
		rows = append(rows, row)
	}
	s.Grid, s.Shape = s.Grid.Remade(rows), meaning.Shape{Kind: schema.RecordsKind, Gathered: true}
	return nil
}
