package reshape

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
)

// dayColumn matches the heading of one day of a month: 7, D07 or Chuva07.
var dayColumn = regexp.MustCompile(`^(\pL*)[ _]?(\d\d?)$`)

// unfold gives each day a row, in a table that has the days of a month across the top, or the days down the side and the months across.
func (s *shaper) unfold() error {
	if len(s.Grid.Header) > 3*layout.Sampled || s.isOfFarm() {
		return nil
	}
	const shortestMonth = 28
	g, name := s.Grid, ""
	var across []int
	for c, cell := range g.Header {
		if match := dayColumn.FindStringSubmatch(cell.Text); match != nil && whole(match[2]) == len(across)+1 {
			across, name = append(across, c), match[1]
		}
	}
	c, dated := s.findCalendar()
	years, day, byDay := s.columns(isYearHeading), s.column(dayHeadings), dated && len(across) >= shortestMonth && c.day < 0
	if !byDay {
		across, name = s.columns(func(h label.Label) bool { return label.MonthNamed(h.Name) != 0 }), ""
		if len(across) < 2 || day < 0 || len(years) == 0 {
			return nil
		}
	}
	dates := make([]date, len(g.Rows))
	if byDay {
		var err error
		if dates, err = s.dates(c); err != nil {
			return err
		}
	}
	if !label.RainWords.AnyOf(label.Words(name)) {
		name = "value"
	}
	rows := [][]layout.Placed{{g.Place(0, 0).Saying("date"), g.Place(0, across[0]).Saying(name)}}
	for r := 1; r < len(g.Rows); r++ {
		for i, column := range across {
			d := date{year: dates[r].year, month: dates[r].month, day: i + 1}
			if !byDay {
				d = date{year: whole(g.At(r, years[0]).Text), month: int(label.MonthNamed(s.heading(column).Name)), day: whole(g.At(r, day).Text)}
			}
			if cell := g.Place(r, column); d.valid() && d.day > 0 {
				rows = append(rows, []layout.Placed{cell.Saying(strings.Join([]string{strconv.Itoa(d.year), strconv.Itoa(d.month), strconv.Itoa(d.day)}, "-")), cell})
			}
		}
	}
	var left []int
	for column := range g.Header {
		if !slices.Contains(across, column) && !slices.Contains(years, column) && column != day && (!byDay || !c.has(column)) {
			left = append(left, column)
		}
	}
	s.noteLeftOut(s.headings(left))
	s.Grid = g.Remade(rows)
	return nil
}
