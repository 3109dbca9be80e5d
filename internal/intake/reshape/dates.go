package reshape

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

var (
	dateHeadings    = label.PhrasesOf("date, datetime, date time, timestamp, yyyymmdd, yyyymm, year month, observation date").With("date")
	monthHeadings   = label.PhrasesOf("month, mo, mon, mm").With("month")
	dayHeadings     = label.PhrasesOf("day, dy, dd").With("day")
	yearDayHeadings = label.PhrasesOf("doy, day of year, julian day")
	partHeadings    = label.PhrasesOf("dekad, decade, decena, pentad, dasarian, quincena, fortnight, 旬")
	timeHeadings    = label.PhrasesOf("time, hr")

	dateParts = regexp.MustCompile(`^(\d{1,4}|\pL{3,}\.?)(?:[-/. ]+|年)(\d{1,4}|\pL{3,}\.?)(?:(?:[-/., ]+|月)(\d{1,4})日?|月)?(?:[ T]+(\d\d?:\d\d.*))?$`)
)

// date is when a row was measured. Its day is 0 for a whole month, and its month 0 if it is no date.
type date struct {
	year, month, day int
	timed            bool // it has a time of day
}

func daysIn(year, month int) int {
	return time.Date(year, time.Month(month)+1, 0, 0, 0, 0, 0, time.UTC).Day()
}

func (d date) valid() bool {
	return d.year >= 1700 && d.year <= 2200 && d.month >= 1 && d.month <= 12 && d.day >= 0 && d.day <= daysIn(d.year, d.month)
}

func whole(text string) int {
	n, _ := strconv.Atoi(numeral.Western(text)) // 0 is no year, month or day
	return n
}

func monthIn(text string) int {
	if n := whole(text); n != 0 {
		return n
	}
	return int(label.MonthNamed(text))
}

// readDate reads a date with its day before its month, or after it. Only 01/02/2020 and the like depend on which.
func readDate(cell cells.Cell, dayFirst bool) date {
	if cell.Kind == cells.Date {
		t := cell.Time()
		return date{t.Year(), int(t.Month()), t.Day(), t.Hour()+t.Minute() > 0}
	}
	text := numeral.Western(cell.Text)
	if serial := whole(text); serial >= 10_000 && serial < 80_000 { // a spreadsheet's count of days
		t := time.Date(1899, time.December, 30+serial, 0, 0, 0, 0, time.UTC)
		return date{year: t.Year(), month: int(t.Month()), day: t.Day()}
	}
	if len(text) == len("20200131") && whole(text) > 0 {
		text = text[:4] + "-" + text[4:6] + "-" + text[6:]
	}
	if len(text) == len("202001") && whole(text) > 0 {
		text = text[:4] + "-" + text[4:]
	}
	p := dateParts.FindStringSubmatch(text)
	var d date
	switch {
	case p == nil:
	case len(p[1]) == 4 && whole(p[1]) > 0:
		d = date{year: whole(p[1]), month: monthIn(p[2]), day: whole(p[3])}
	case p[3] == "":
		if d = (date{year: whole(p[2]), month: monthIn(p[1])}); whole(p[1]) != 0 && strings.Contains(text, ".") {
			return date{} // a decimal
		}
	case whole(p[2]) == 0 || dayFirst && whole(p[1]) != 0:
		d = date{year: fullYear(p[3]), month: monthIn(p[2]), day: cmp.Or(whole(p[1]), -1)}
	default:
		d = date{year: fullYear(p[3]), month: monthIn(p[1]), day: whole(p[2])}
	}
	if !d.valid() {
		return date{}
	}
	d.timed = p[4] != ""
	return d
}

// fullYear reads a year of two digits as spreadsheets do.
func fullYear(text string) int {
	switch n := whole(text); {
	case len(text) != 2:
		return n
	case n < 30:
		return 2000 + n
	default:
		return 1900 + n
	}
}

// shortMonth matches a month and a year as spreadsheets show them: Jan-20.
var shortMonth = regexp.MustCompile(`^(\pL{3,})\.?[-/ '](\d\d)$`)

// spellYears writes Jan-20 as Jan 2020, in a table of water whose rows go from month to month and come round to one again.
func (s *shaper) spellYears() {
	if len(s.columns(isOfWater)) == 0 && !label.WaterWords.AnyOf(s.Topics()) {
		return
	}
	for c := range s.Grid.Header {
		seen, previous, r := map[time.Month]bool{}, time.Month(0), 1
		for ; r < len(s.Grid.Rows); r++ {
			parts := shortMonth.FindStringSubmatch(s.Grid.At(r, c).Text)
			if parts == nil || s.Grid.At(r, c).Kind != cells.Text || slices.Contains([]time.Month{0, previous}, label.MonthNamed(parts[1])) {
				break
			}
			previous = label.MonthNamed(parts[1])
			seen[previous] = true
		}
		if r == len(s.Grid.Rows) && len(seen) < r-1 {
			s.rewrite(c, func(text string) string {
				parts := shortMonth.FindStringSubmatch(text)
				return parts[1] + " " + strconv.Itoa(fullYear(parts[2]))
			})
		}
	}
}

// calendar says which columns give a row's date. Those that the table lacks are −1.
type calendar struct{ date, year, month, day, yearDay, time, part int }

func (c calendar) has(column int) bool {
	return slices.Contains([]int{c.date, c.year, c.month, c.day, c.yearDay, c.time, c.part}, column)
}

// findCalendar looks for a year and a month, or else for a column of dates.
func (s *shaper) findCalendar() (c calendar, ok bool) {
	g := s.Grid
	c = calendar{-1, -1, s.column(monthHeadings), s.column(dayHeadings), s.column(yearDayHeadings), s.column(timeHeadings), s.column(partHeadings)}
	if years := s.columns(isYearHeading); len(years) > 0 && max(c.month, c.yearDay) >= 0 {
		c.year = years[0]
		return c, true
	}
	for column := range g.Header {
		dated := 0
		for _, r := range []int{1, len(g.Rows) / 2, len(g.Rows) - 1} {
			cell := g.At(r, column)
			plainNumber := whole(cell.Text) != 0 && cell.Kind != cells.Date && !s.heading(column).IsJust(dateHeadings) || strings.Count(cell.Text, ".") == 1 && numeral.Is(cell.Text)
			if !plainNumber && (readDate(cell, true).valid() || readDate(cell, false).valid()) {
				dated++
			}
		}
		if dated >= 2 {
			return calendar{column, -1, -1, -1, -1, c.time, c.part}, true
		}
	}
	return c, false
}

// dates returns that of each row, by its position in the grid.
func (s *shaper) dates(c calendar) ([]date, error) {
	g := s.Grid
	all := make([]date, len(g.Rows))
	if c.date >= 0 {
		return s.datesIn(c.date)
	}
	for r, year := 1, 0; r < len(all); r++ {
		if cell := g.At(r, c.year); !cell.IsEmpty() { // a blank repeats the year above
			year = whole(strings.TrimSuffix(cell.Text, "年"))
		}
		d := date{year: year}
		if c.month >= 0 {
			d.month = monthIn(g.At(r, c.month).Text)
		} else if n := whole(g.At(r, c.yearDay).Text); n > 0 && n <= 366 {
			t := time.Date(year, time.January, n, 0, 0, 0, 0, time.UTC)
			d = date{year: t.Year(), month: int(t.Month()), day: t.Day()}
		}
		if c.month >= 0 && c.day >= 0 {
			d.day = cmp.Or(whole(g.At(r, c.day).Text), -1)
		}
		if d.valid() {
			all[r] = d
		}
	}
	return all, nil
}

// datesIn reads a column of dates in the order that makes dates of most of them, and asks if both do.
func (s *shaper) datesIn(c int) ([]date, error) {
	g := s.Grid
	dayFirst, monthFirst := make([]date, len(g.Rows)), make([]date, len(g.Rows))
	lead, example := 0, ""
	for r := 1; r < len(g.Rows); r++ {
		cell := g.At(r, c)
		a := readDate(cell, true)
		b := a
		if len(cell.Text) < 4 || whole(cell.Text[:4]) == 0 {
			b = readDate(cell, false)
		}
		switch dayFirst[r], monthFirst[r] = a, b; {
		case a == b:
		case !b.valid():
			lead++
		case !a.valid():
			lead--
		default:
			example = cmp.Or(example, cell.Text)
		}
	}
	if lead == 0 && example != "" {
		answer, err := s.Ask(ask.Question{Key: "dates", Text: words.Say("In {date}, which comes first?", words.With{"date": label.Quote(example)}), Options: []ask.Option{
			{Value: "day-first", Label: words.Say("The day")}, {Value: "month-first", Label: words.Say("The month")},
		}})
		if answer == "day-first" || err != nil {
			return dayFirst, err
		}
		return monthFirst, nil
	}
	if lead < 0 {
		return monthFirst, nil
	}
	return dayFirst, nil
}
