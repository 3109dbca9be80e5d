package reshape

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here gather a dated series of rain or flow into a row for each year and a column for each month.

var (
	// notWater marks what else is measured day by day.
	notWater = label.PhrasesOf(`temperature, temp, tmax, tmin, tavg, tmean, t2m, humidity, wind, sun, sunshine, radiation, pressure, snow, evaporation,
		evapotranspiration, eto, et0, price, cost, yield, profit, 気温, 气温, temperatura, suhu`)
	bearings = label.PhrasesOf("lat, latitude, lon, long, longitude, elevation, altitude, id, no, number, code, cd, flag, quality, period, day, index")
	stocks   = label.PhrasesOf("storage, stored, level, content")
)

// isOfFarm reports whether the headings are those of a farm's own tables, whose dates are periods.
func (s *shaper) isOfFarm() bool {
	return !s.mayBe(schema.RecordsKind) || len(s.Grid.Rows) < 3 || s.Kind == nil && len(s.columns(func(h label.Label) bool {
		all := label.Words(h.Name)
		return isCropHeading(h) || h.Is(schema.NameFields[schema.Members].Headings()) || h.Is(totals[schema.LaborKind].Headings()) && !h.Is(label.Summaries) ||
			h.Is(schema.LaborNeed.Headings()) && !h.IsJust(timeHeadings) || s.known.Has(schema.Crops, h) || label.CommonCrops.AnyOf(all) && !isYearHeading(h)
	})) > 0
}

func isOfWater(h label.Label) bool {
	return label.RainWords.AnyOf(label.Words(h.Name)) || label.LooksLikeWater(h) || units.Parse(h.Unit).Kind() == units.Volume
}

// gauges returns the columns that may hold the series: those of water, if any say so.
func (s *shaper) gauges(c calendar) (water, others []int) {
	for column := range s.Grid.Header {
		h := s.heading(column)
		withUnit := h.Unit != "" && strings.HasSuffix(s.Grid.At(1, column).Text, h.Unit)
		switch all := label.Words(h.Name); {
		case c.has(column) || !s.Grid.HasFigures(column) && !withUnit || bearings.AnyOf(all) && !label.IsUnit(h.Unit) || places.AnyOf(all) && len(all) == 1 || h.Is(label.Remarks):
		case notWater.AnyOf(all) || slices.Contains(all, "period"):
		case isOfWater(h) || s.known.Has(schema.Supplies, h):
			water = append(water, column)
		default:
			others = append(others, column)
		}
	}
	return water, others
}

func (s *shaper) series() error {
	if len(s.Grid.Header) > 2*layout.Sampled || s.isOfFarm() || label.LaborWords.AnyOf(s.Topics()) && !label.WaterWords.AnyOf(s.Topics()) && s.Kind == nil {
		return nil
	}
	if c := s.column(schema.NameFields[schema.Supplies].Headings()); c >= 0 && !s.Grid.HasFigures(c) {
		return nil
	}
	s.dropFormatRow()
	s.spellYears()
	c, ok := s.findCalendar()
	if !ok {
		return nil
	}
	dates, err := s.dates(c)
	if err != nil || !isSeries(dates, c) {
		return err
	}
	water, others := s.gauges(c)
	if len(water) > 0 {
		others = water
	} else if len(others) == 0 || s.Kind == nil && notWater.AnyOf(s.Topics()) && !label.WaterWords.AnyOf(s.Topics()) {
		return &meaning.KindError{Table: &s.Table, Holds: s.headings(s.columns(func(h label.Label) bool { return notWater.AnyOf(label.Words(h.Name)) }))}
	}
	chosen, err := s.chooseGauges(others)
	if err != nil {
		return err
	}
	var left []int
	for column := range s.Grid.Header {
		if !slices.Contains(chosen, column) && !c.has(column) {
			left = append(left, column)
		}
	}
	s.noteLeftOut(s.headings(left))
	if len(chosen) > 1 {
		return s.gatherAll(c, dates, chosen)
	}
	return s.gather(c, dates, chosen[0])
}

// dropFormatRow leaves out the row of field widths, such as 5s and 20d, that river gauges' files have under the header.
func (s *shaper) dropFormatRow() {
	for c := range s.Grid.Header {
		text := s.Grid.At(1, c).Text
		if len(text) < 2 || whole(text[:len(text)-1]) == 0 || !strings.ContainsAny(text[len(text)-1:], "sdn") {
			return
		}
	}
	s.Grid = s.Grid.WithRows(func(r int) bool { return r > 1 })
}

// isSeries reports whether most rows have dates, and a column of dates has several in some year.
func isSeries(dates []date, c calendar) bool {
	years, dated := map[int]bool{}, 0
	for _, d := range dates {
		if d.valid() {
			years[d.year], dated = true, dated+1
		}
	}
	return 2*dated >= len(dates) && (c.date < 0 || len(years) < dated)
}

// findUnit finds the series' unit in its heading, a column of units or a title, and otherwise asks.
func (s *shaper) findUnit(gauge int) error {
	heading := s.heading(gauge).Whole
	unit := label.UnitIn(heading)
	if c := s.column(label.UnitHeadings); unit == "" && c >= 0 {
		if all := s.values(c); len(all) > 1 {
			return words.Error("{table}: the series is in more than one unit: {units}. Give all its rows in one", words.With{"table": s.Name, "units": words.List(all, 4)})
		} else if len(all) == 1 {
			unit = all[0]
		}
	}
	for _, title := range slices.Backward(s.Grid.Titles) {
		if stated := label.TitleUnit(title); unit == "" && meaning.IsWater(units.Parse(stated)) {
			unit = stated
		}
	}
	if !meaning.IsWater(units.Parse(unit)) {
		unit = s.heading(gauge).Unit
	}
	return s.askUnit(heading, unit)
}

func (s *shaper) askUnit(heading, found string) (err error) {
	s.Shape.Series, s.Shape.Unit = heading, cmp.Or(s.Table.Answers.Of(ask.Unit+heading), found)
	if found == "" {
		s.Shape.Unit, err = s.Ask(meaning.WaterUnitQuestion(heading))
	}
	return err
}

// month is what a series has for one month.
type month struct {
	sum     float64
	count   int
	days    uint32 // a bit for each day that has a row
	lacking bool   // a row has no figure
	first   int    // row
}

type yearMonth struct{ year, month int }

// tally adds up the rows of each month.
func (s *shaper) tally(c calendar, dates []date, gauge int) (map[yearMonth]*month, error) {
	g := s.Grid
	figures, known, largest := make([]float64, len(dates)), make([]bool, len(dates)), 0.0
	var undated []string
	flags := map[string]bool{}
	for r := 1; r < len(dates); r++ {
		cell := g.At(r, gauge)
		switch when := g.At(r, max(c.date, c.month, c.yearDay)); {
		case !dates[r].valid() && strings.ContainsAny(when.Text, "0123456789") && layout.IsFigure(cell):
			return nil, s.fault(r, max(c.date, c.month, c.yearDay), words.Error("{text} is not a date. Write it as in 2020-01-31", words.With{"text": label.Quote(when.Text)}))
		case !dates[r].valid():
			undated = append(undated, strconv.Itoa(g.Place(r, 0).Row+1))
		case cell.IsEmpty() || layout.IsUnknown(cell) || cell.Text == "NaN": //words:data
		case layout.IsTrace(cell):
			known[r] = true
		case cell.Kind == cells.Text && unicode.IsLetter([]rune(cell.Text)[0]) && !strings.ContainsFunc(cell.Text, unicode.IsDigit): // such as Ice
			flags[label.Quote(cell.Text)] = true
		default:
			if cell.Kind == cells.Text {
				cell.Text = strings.TrimSuffix(strings.TrimRight(cell.Text, "*#"), s.Shape.Unit) // which mark an estimate
			}
			v, err := s.Figure(cell)
			if err != nil {
				return nil, s.fault(r, gauge, err)
			}
			if figures[r], known[r] = v, true; !layout.LooksLikeCode(v) {
				largest = max(largest, v)
			}
		}
	}
	if len(flags) > 0 {
		s.note(words.Say("{text} is read as a figure that is not known.", words.With{"text": words.List(slices.Sorted(maps.Keys(flags)), 6)}))
	}
	if err := s.settleTraces(figures); err != nil {
		return nil, err
	}
	if len(undated) > 0 {
		s.note(words.Say("Left out for having no date: row {rows}.", words.With{"rows": words.List(undated, 6)}))
	}
	months, codes := map[yearMonth]*month{}, map[string]bool{}
	for r, d := range dates {
		if !d.valid() {
			continue
		}
		m := months[yearMonth{d.year, d.month}]
		if m == nil {
			m = &month{first: r}
			months[yearMonth{d.year, d.month}] = m
		}
		if m.days&(1<<d.day) != 0 && !d.timed && !dates[r-1].timed && max(c.time, c.part) < 0 {
			return nil, s.fault(r, max(c.date, c.month, c.yearDay), words.Error("an earlier row has the same date. Keep one station's rows, with each date once"))
		}
		if m.days |= 1 << d.day; known[r] && (layout.IsCode(figures[r], largest) || figures[r] < 0) {
			codes[numeral.Text(figures[r])], known[r] = true, false
		}
		if m.lacking = m.lacking || !known[r]; known[r] {
			m.sum, m.count = m.sum+figures[r], m.count+1
		}
	}
	if len(codes) > 0 {
		s.note(meaning.CodesNote(slices.Sorted(maps.Keys(codes))))
	}
	return months, nil
}

// settleTraces asks about the −1 that some weather services write for a trace of rain, and others for a missing figure.
func (s *shaper) settleTraces(figures []float64) error {
	if !slices.Contains(figures, -1) || units.Parse(s.Shape.Unit).Kind() != units.Depth {
		return nil
	}
	answer, err := s.Ask(ask.Question{Key: "trace", Text: words.Say("Does −1 stand for a trace of rain, which counts as 0? If not, it is a missing figure."), Options: ask.YesOrNo()})
	for r, v := range figures {
		if v == -1 && answer == "yes" {
			figures[r] = 0
		}
	}
	return err
}

func (s *shaper) gather(c calendar, dates []date, gauge int) error {
	if err := s.findUnit(gauge); err != nil {
		return err
	}
	months, err := s.tally(c, dates, gauge)
	if err != nil {
		return err
	}
	keys := slices.SortedFunc(maps.Keys(months), func(a, b yearMonth) int { return cmp.Or(a.year-b.year, a.month-b.month) })
	daily := slices.ContainsFunc(keys, func(k yearMonth) bool { return bits.OnesCount32(months[k].days) > 1 })
	isShort := func(k yearMonth) bool { return daily && bits.OnesCount32(months[k].days) < daysIn(k.year, k.month) }
	averaged := slices.Contains(units.Parse(s.Shape.Unit).Per(), units.Time) || stocks.AnyOf(label.Words(s.Shape.Series))
	dry, parts := false, 0 // parts is how many dekads or the like a whole month has
	if c.part >= 0 && !daily {
		for _, m := range months {
			parts = max(parts, m.count)
		}
	}
	if !averaged && (len(keys) > 2 && slices.ContainsFunc(keys[1:len(keys)-1], isShort) || !slices.ContainsFunc(keys, func(k yearMonth) bool { return !isShort(k) })) {
		answer, err := s.Ask(ask.Question{Key: "gaps", Text: words.Say("Some days have no row. What do they stand for?"), Options: []ask.Option{
			{Value: "zero", Label: words.Say("No rain or water")}, {Value: "missing", Label: words.Say("Not measured")},
		}})
		if dry = answer == "zero"; err != nil {
			return err
		}
	}
	g := s.Grid
	rows, columnOf := [][]layout.Placed{{g.Place(0, max(c.date, c.year)).Saying(words.English.Say(schema.NameFields[schema.Years].Label))}}, map[int]int{}
	for m := 1; m <= 12; m++ {
		i := slices.IndexFunc(keys, func(k yearMonth) bool { return k.month == m })
		if i < 0 && !dry {
			continue
		}
		name := time.Month(m).String()[:3]
		if i >= 0 && c.month >= 0 && whole(g.At(months[keys[i]].first, c.month).Text) == 0 {
			name = g.At(months[keys[i]].first, c.month).Text
		}
		columnOf[m], rows[0] = len(rows[0]), append(rows[0], g.Place(0, gauge).Saying(name))
	}
	if dry { // a month with no row at all had no rain either
		for k, last := keys[0], keys[len(keys)-1]; k != last; k = (yearMonth{k.year + k.month/12, k.month%12 + 1}) {
			if months[k] == nil {
				months[k], keys = &month{count: 1, first: months[last].first}, append(keys, k)
			}
		}
		slices.SortFunc(keys, func(a, b yearMonth) int { return cmp.Or(a.year-b.year, a.month-b.month) })
	}
	var dropped []string
	for i, k := range keys {
		m := months[k]
		at := g.Place(m.first, gauge)
		if i == 0 || keys[i-1].year != k.year {
			rows = append(rows, slices.Repeat([]layout.Placed{at.Saying("")}, len(rows[0])))
			rows[len(rows)-1][0] = at.Saying(strconv.Itoa(k.year))
		}
		switch {
		case m.count == 0, !averaged && (m.lacking || m.count < parts || isShort(k) && !dry):
			dropped = append(dropped, time.Date(k.year, time.Month(k.month), 1, 0, 0, 0, 0, time.UTC).Format("2006-01"))
			continue
		case averaged:
			at.Cell = number(m.sum / float64(m.count))
		default:
			at.Cell = number(m.sum)
		}
		rows[len(rows)-1][columnOf[k.month]] = at
	}
	s.noteGathered(daily || parts > 1, averaged, dropped)
	s.Grid, s.Shape.Kind, s.Shape.Gathered = g.Remade(rows), schema.RecordsKind, true
	var empty []int
	for column := range rows[0] {
		if !slices.ContainsFunc(rows[1:], func(row []layout.Placed) bool { return !row[column].IsEmpty() }) {
			empty = append(empty, column)
		}
	}
	if s.Grid = s.Grid.Without(empty...); len(s.Grid.Columns) < 2 {
		return words.Error("{table}: no month of {heading} has all its figures. Fill in or remove the days that lack one", words.With{"table": s.Name, "heading": label.Quote(s.Shape.Series)})
	}
	return nil
}

func (s *shaper) noteGathered(daily, averaged bool, dropped []string) {
	heading := words.With{"heading": label.Quote(s.Shape.Series)}
	switch {
	case !daily:
		s.note(words.Say("{heading} is set out by year and month. Each month is a supply, with a record of its own.", heading))
	case averaged:
		s.note(words.Say("{heading} is averaged over the days of each month that have a figure. Each month is a supply, with a record of its own.", heading))
	default:
		s.note(words.Say("{heading} is added up for each month. Each month is a supply, with a record of its own.", heading))
	}
	if len(dropped) > 0 {
		s.note(words.Count(len(dropped), "{n} month has missing figures, and is left out: {months}.|{n} months have missing figures, and are left out: {months}.",
			words.With{"months": words.List(dropped, 6)}))
	}
}

// months keeps, of a table with a row for each year and a column for each month, only those and any other supply.
func (s *shaper) months() error {
	months, years := s.columns(func(h label.Label) bool { return label.MonthNamed(h.Name) != 0 }), s.columns(isYearHeading)
	if len(months) < 2 || len(years) == 0 || s.isOfFarm() {
		return nil
	}
	if about := s.Topics(); s.Kind == nil && notWater.AnyOf(about) && !label.WaterWords.AnyOf(about) && !label.RainWords.AnyOf(about) {
		return &meaning.KindError{Table: &s.Table, Holds: slices.DeleteFunc(about, func(word string) bool { return !notWater[word] })}
	}
	var left []int
	for c := range s.Grid.Header {
		h := s.heading(c)
		isSupply := s.Grid.HasFigures(c) && !h.IsTotal() && (s.known.Has(schema.Supplies, h) || label.WaterWords.AnyOf(label.Words(h.Name)) && !label.RainWords.AnyOf(label.Words(h.Name)))
		if c != years[0] && !slices.Contains(months, c) && !isSupply && (!h.IsJust(label.UnitHeadings)) {
			left = append(left, c)
		}
	}
	s.noteLeftOut(s.headings(left))
	s.Grid, s.Shape.Kind = s.Grid.Without(left...), schema.RecordsKind
	return nil
}
