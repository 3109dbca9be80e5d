package weatherfile

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/reshape"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// table is one of a file's, with the units that its publisher gives apart from its headings.
type table struct {
	*intake.Table
	units     map[string]string
	published bool
}

// series is the cells of one quantity, each with its date.
type series struct {
	table
	grid     layout.Grid
	heading  string
	quantity record.Quantity
	points   []point
	across   bool  // it has the months across the top
	titled   bool  // only the words around the table say what it is
	fault    error // in its dates
}

type point struct {
	when        record.When
	row, column int
}

func (s *series) blame(p point, cause error) error {
	return words.Wrap(cause, "{sheet}, {cell}: {cause}", words.With{"sheet": s.grid.Sheet.String(), "cell": s.grid.Address(p.row, p.column)})
}

var (
	stationHeadings = label.PhrasesOf("station, station id, station name, station number, site, site no, location, place, subdivision, district, estacion")
	fieldWidth      = regexp.MustCompile(`^\d+s$`) // which river gauges' files have under the header
	yearHeadings    = label.PhrasesOf("year, yr, yyyy").With("years.")
	monthHeadings   = label.PhrasesOf("month, mo, mon").With("month")
	dayHeadings     = label.PhrasesOf("day, dy, dd").With("day")
	valueHeadings   = label.PhrasesOf("value, amount, total, mm, depth").With("value")
)

func columnOf(g layout.Grid, headings label.Phrases) int {
	return slices.IndexFunc(g.Header, func(c cells.Cell) bool { return label.Parse(c.Text).IsJust(headings) })
}

// survey returns the table's series, with any answer to what it asks.
func (t table) survey() []*series {
	var answers ask.Answers
	for {
		all, err := t.series(&ask.Inquiry{Answers: answers}, false)
		q, asks := errors.AsType[*ask.Question](err)
		if !asks || len(q.Options) == 0 || answers.Of(q.Key) != "" {
			return all
		}
		answers = answers.With(q.Key, q.Options[0].Value)
	}
}

// series finds what the table has. If it is known to be weather, figures that nothing names are rain.
func (t table) series(inquiry *ask.Inquiry, isWeather bool) ([]*series, error) {
	own := *t.Table
	t.Table = &own
	if err := t.pickStation(inquiry); err != nil {
		return nil, err
	}
	all := t.monthsAcross()
	if all == nil {
		dated, err := reshape.ByDate(t.Table, schema.NewDirectory(&domain.Farm{}), inquiry)
		if err != nil {
			return nil, err
		}
		if all = t.monthsDown(); dated != nil {
			all = t.byDate(dated)
		}
	}
	return slices.DeleteFunc(all, func(s *series) bool { return !s.identify(isWeather) }), nil
}

// identify tells what a series is of: by its heading or, if it has none to speak of, by the words around the table.
func (s *series) identify(isWeather bool) (known bool) {
	if s.quantity, known = quantityOf(s.heading); known || s.heading != "" && !label.Parse(s.heading).Is(valueHeadings) {
		return known
	}
	s.titled = true
	for _, title := range slices.Backward(append([]string{strings.Join(s.Topics(), " "), s.Sheet, s.grid.At(0, 0).Text}, s.Grid.Titles...)) {
		if s.quantity, known = quantityOf(title); known {
			s.heading = strings.TrimSpace(title + " " + s.heading)
			return true
		}
	}
	s.quantity, s.heading = record.Rain, cmp.Or(s.heading, words.Say("Rain"))
	return isWeather
}

// pickStation keeps the rows of one station.
func (t table) pickStation(inquiry *ask.Inquiry) error {
	g, c := t.Grid, columnOf(t.Grid, stationHeadings)
	var stations []string
	seen := map[string]bool{"": true}
	for r := 1; c >= 0 && r < len(g.Rows); r++ {
		if name := g.At(r, c).Text; !seen[name] && !fieldWidth.MatchString(name) && len(g.Sheet.Rows[g.Rows[r]]) > g.Columns[c]+1 {
			stations, seen[name] = append(stations, name), true
		}
	}
	if len(stations) < 2 {
		return nil
	}
	station, err := inquiry.Ask(ask.Question{Key: g.Header[c].Text, Text: words.Say("Which station is nearest to the farm?"), Options: ask.Among(stations)})
	t.Grid = g.WithRows(func(r int) bool { return g.At(r, c).Text == station })
	return err
}

func (t table) byDate(d *reshape.Dated) (all []*series) {
	for _, c := range d.Columns {
		s := &series{table: t, grid: d.Grid, heading: d.Grid.Header[c].Text, fault: d.Fault}
		if s.heading == "" && len(d.Columns) > 1 {
			continue
		}
		for r, date := range d.Dates {
			if date[1] != 0 {
				s.points = append(s.points, point{record.When{Year: date[0], Month: date[1], Day: date[2]}, r, c})
			}
		}
		all = append(all, s)
	}
	return all
}

func yearIn(text string) int {
	if year, err := strconv.Atoi(strings.TrimSuffix(numeral.Western(text), ".0")); err == nil && year >= 1700 && year <= 2200 {
		return year
	}
	return 0
}

// monthsAcross reads a table with a column for each month, and a row for each year, each quantity or each of both.
func (t table) monthsAcross() (all []*series) {
	g := t.Grid
	var columns [12]int
	for m := range columns {
		if columns[m] = slices.IndexFunc(g.Header, func(c cells.Cell) bool { return int(label.MonthNamed(label.Parse(c.Text).Name)) == m+1 }); columns[m] < 0 {
			return nil
		}
	}
	if columnOf(g, dayHeadings) >= 0 || len(g.Rows) < 2 {
		return nil
	}
	years, named := columnOf(g, yearHeadings), -1
	for c := range g.Header {
		if years < 0 && c < slices.Min(columns[:]) && yearIn(g.At(1, c).Text) != 0 {
			years = c
		}
		for r := 1; r < len(g.Rows) && named < 0 && !slices.Contains(columns[:], c); r++ {
			if _, known := quantityOf(g.At(r, c).Text); known {
				named = c
			}
		}
	}
	byHeading := map[string]*series{}
	for r := 1; r < len(g.Rows); r++ {
		heading, year := "", 0
		if named >= 0 {
			heading = g.At(r, named).Text
		}
		if years >= 0 {
			if year = yearIn(g.At(r, years).Text); year == 0 && !strings.ContainsAny(g.At(r, years).Text, "0123456789") {
				continue // a mean or a total
			}
		}
		s := byHeading[heading]
		if s == nil {
			s = &series{table: t, grid: g, heading: heading, across: true}
			byHeading[heading], all = s, append(all, s)
		}
		if years >= 0 && year == 0 {
			s.fault = s.blame(point{row: r, column: years}, words.Error("{text} is not a year. Give each row one calendar year, such as 2015", words.With{"text": label.Quote(g.At(r, years).Text)}))
		}
		for m, c := range columns {
			s.points = append(s.points, point{record.When{Year: year, Month: m + 1}, r, c})
		}
	}
	return all
}

// monthsDown reads a table with a row for each month, and a column for each quantity or each year.
func (t table) monthsDown() (all []*series) {
	g := t.Grid
	months, rows := max(columnOf(g, monthHeadings), 0), map[int]int{}
	for r := 1; r < len(g.Rows); r++ {
		text := g.At(r, months).Text
		if m := int(label.MonthNamed(text)); m != 0 {
			rows[r] = m
		} else if m, err := strconv.Atoi(text); err == nil && m >= 1 && m <= 12 && columnOf(g, monthHeadings) >= 0 {
			rows[r] = m
		}
	}
	if len(rows) < 2 {
		return nil
	}
	yearly := &series{table: t, grid: g, across: true}
	for c, cell := range g.Header {
		s, year := yearly, yearIn(cell.Text)
		if year == 0 {
			s = &series{table: t, grid: g, heading: cell.Text}
		}
		for r := range g.Rows {
			if m := rows[r]; m != 0 && c != months {
				s.points = append(s.points, point{record.When{Year: year, Month: m}, r, c})
			}
		}
		if year == 0 && c != months {
			all = append(all, s)
		}
	}
	if len(yearly.points) > 0 {
		return []*series{yearly}
	}
	return all
}
