package weatherfile

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/weather/eto"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// figures returns a series' points that have a number, with those numbers as they are written.
func (r *reader) figures(s *series) (points []point, figures []float64, err error) {
	largest := 0.0
	for _, p := range s.points {
		cell, v := s.grid.At(p.row, p.column), 0.0
		switch {
		case s.quantity == record.Rain && layout.IsTrace(cell):
		case cell.Kind == cells.Text && (numeral.IsBlank(cell.Text) || strings.EqualFold(cell.Text, "nan")) || layout.IsUnknown(cell):
			continue
		default:
			if cell.Kind == cells.Text {
				cell.Text = strings.TrimRight(cell.Text, "*#%") // the first two mark an estimate
				cell.Text = s.withoutUnit(cell.Text)
			}
			if v, err = s.Figure(cell); err != nil {
				return nil, nil, s.blame(p, err)
			}
		}
		if points, figures = append(points, p), append(figures, v); !layout.LooksLikeCode(v) {
			largest = max(largest, v)
		}
	}
	kept := 0
	for i, v := range figures {
		if layout.IsCode(v, largest) {
			r.coded[points[i].when] = r.coded[points[i].when] || s.quantity == record.Rain
			r.codes[numeral.Text(v)] = true
			continue
		}
		points[kept], figures[kept], kept = points[i], v, kept+1
	}
	return points[:kept], figures[:kept], nil
}

// withoutUnit returns a cell's text without the unit after its figure, if that is the heading's own.
func (s *series) withoutUnit(text string) string {
	figure := strings.TrimRightFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
	if m := measures[s.quantity]; figure != text && figure != "" && m.stated(s.heading) != "" && m.stated(text[len(figure):]) == m.stated(s.heading) {
		return figure
	}
	return text
}

// inTenths reports whether a table is GHCN-Daily's own, which has whole tenths.
//
//words:data
func (s *series) inTenths() bool {
	has := func(heading string) int {
		return slices.IndexFunc(s.grid.Header, func(c cells.Cell) bool { return strings.EqualFold(c.Text, heading) })
	}
	rain := has("PRCP")
	return rain >= 0 && has("STATION") >= 0 && has("DATE") >= 0 &&
		!slices.ContainsFunc(s.points, func(p point) bool { return strings.ContainsAny(s.grid.At(p.row, rain).Text, ".,") })
}

// unitOf returns the unit that is stated for a series, or else asks, proposing any that its figures show.
func (r *reader) unitOf(s *series, figures []float64, monthly bool) (unit, error) {
	m, key := measures[s.quantity], ask.Unit+s.heading
	value := cmp.Or(m.stated(s.units[s.heading]), m.stated(s.heading))
	if value == "" && (s.titled || s.quantity == record.Rain) {
		value = m.stated(strings.Join(slices.DeleteFunc(slices.Clone(s.Grid.Titles), func(title string) bool {
			q, known := quantityOf(title)
			return !s.titled && (!known || q != s.quantity)
		}), " "))
	}
	guess, usual := likely(s.quantity, figures, monthly)
	if s.quantity == record.ETo && value == "mm" && guess == "mm/day" && monthly { // no month has so little
		value = ""
	}
	sure := value != ""
	if i := slices.IndexFunc(m.units, func(u unit) bool { return strings.HasPrefix(string(u.value), "0.1") }); !sure && i >= 0 && s.inTenths() {
		value = string(m.units[i].value)
	} else if !sure {
		value, sure = guess, usual && guess != ""
	}
	var err error
	if !sure || r.inquiry.Answers.Of(key) != "" {
		q := ask.Question{Key: key, Text: words.Say("What is the unit of {heading}?", words.With{"heading": label.Quote(s.heading)}), Answer: value}
		for _, u := range m.units {
			q.Options = append(q.Options, ask.Option{Value: string(u.value), Label: u.label.String()})
		}
		r.help[key] = words.Say("The file does not say. Its figures go up to {most}.", words.With{"most": words.Number(slices.Max(figures))})
		value, err = r.inquiry.Ask(q)
	}
	return m.units[max(slices.IndexFunc(m.units, func(u unit) bool { return string(u.value) == value }), 0)], err
}

var windHeight = regexp.MustCompile(`(?:\D(\d\d?) ?m| u(10)) `)

// height returns the metres at which wind was measured.
func (s *series) height() float64 {
	if m := windHeight.FindStringSubmatch(plain(s.heading)); m != nil {
		if metres, _ := strconv.Atoi(m[1] + m[2]); metres > 1 { // the pattern has seen to it
			return float64(metres)
		}
	}
	if strings.EqualFold(s.heading, "awnd") { // GHCN-Daily's
		return 10
	}
	return 2
}

// take adds a series to the readings.
func (r *reader) take(s *series) error {
	points, figures, err := r.figures(s)
	if err = cmp.Or(s.fault, err); err != nil || len(points) == 0 {
		return err
	}
	// Spreadsheets give a month as its first day.
	monthly := !slices.ContainsFunc(s.points, func(p point) bool { return p.when.Day > 1 })
	u, err := r.unitOf(s, figures, monthly)
	if err != nil {
		return err
	}
	m, height, seen := measures[s.quantity], s.height(), map[record.When]bool{}
	for i, p := range points {
		v := (figures[i] - u.zero) * u.size
		if monthly {
			if p.when.Day = 0; u.total {
				v /= float64(p.when.Days())
			}
		}
		if v < m.least || v > m.most {
			return s.blame(p, words.Error("{text} cannot be, since it means {value} {unit}. Correct it, clear the cell, or check the unit",
				words.With{"text": s.grid.At(p.row, p.column).Text, "value": words.Number(v), "unit": m.own.String()}))
		}
		switch s.quantity {
		case record.Wind:
			v = eto.WindAt2m(v, height)
		case record.ETo:
			v = max(v, 0) // dew
		}
		if old, has := r.readings[s.quantity][p.when]; seen[p.when] || has && math.Abs(old-v) > 1e-9 {
			return s.blame(p, words.Error("an earlier row has the same date. Keep one station's figures, with one row for each day or month and none for hours"))
		}
		if low, known := r.readings[record.Tmin][p.when]; s.quantity == record.Tmax && known && v < low {
			return s.blame(p, words.Error("the highest temperature, {high} °C, is below the lowest, {low} °C. Correct or clear them", words.With{"high": words.Number(v), "low": words.Number(low)}))
		}
		seen[p.when] = true
		r.readings.Put(s.quantity, p.when, v)
	}
	return nil
}
