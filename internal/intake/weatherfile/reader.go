package weatherfile

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/weather/eto"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// reader is one reading of a file.
type reader struct {
	*File
	Result
	inquiry      *ask.Inquiry
	help, faults map[string]string // by a question's key
	place        site
	readings     record.Readings
	codes        map[string]bool      // the figures that stood for missing ones
	coded        map[record.When]bool // when the rain was one of them
}

func (r *reader) read() error {
	r.place, r.codes, r.coded = r.site, map[string]bool{}, map[record.When]bool{}
	all, err := r.allSeries()
	if err != nil {
		return err
	}
	var waiting error // so that all that can be asked is asked at once
	for _, s := range all {
		if err := r.take(s); errors.As(err, new(*ask.Question)) {
			waiting = cmp.Or(waiting, err)
		} else if err != nil {
			return err
		}
	}
	if len(r.codes) > 0 {
		r.Notes = append(r.Notes, meaning.CodesNote(slices.Sorted(maps.Keys(r.codes))))
	}
	switch {
	case waiting != nil:
		return waiting
	case r.readings.Has(record.Flow):
		return r.makeRiver()
	}
	if err := cmp.Or(r.needRain(all), r.askAboutGaps()); err != nil && !errors.As(err, new(*ask.Question)) {
		return err
	} else if err := cmp.Or(err, r.needTemperature(), r.needPlace()); err != nil {
		return err
	}
	w, err := record.Make(&r.readings, eto.Site{Latitude: r.place.latitude.Value, Elevation: r.place.elevation.Value})
	if err != nil {
		return words.Wrap(err, "{file}: {cause}", words.With{"file": r.Name})
	}
	w.Place, w.Latitude, w.Elevation = r.place.name, r.place.latitude, r.place.elevation
	r.Weather = w
	return nil
}

// allSeries returns the series that are needed, with Tmin before Tmax.
func (r *reader) allSeries() (all []*series, err error) {
	for _, t := range r.tables {
		found, err := t.series(r.inquiry, len(r.tables) == 1)
		if err == nil {
			found, err = r.oneOfEach(found)
		}
		if err != nil {
			return nil, err
		}
		if all = append(all, found...); len(found) > 0 {
			r.place.findInColumns(found[0].Grid)
		} else if len(t.Grid.Rows) > 2 {
			r.Notes = append(r.Notes, words.Say("{table} has no weather, and is left out. Import it on its own.", words.With{"table": t.Name}))
		}
	}
	has := func(q record.Quantity) bool {
		return slices.ContainsFunc(all, func(s *series) bool { return s.quantity == q && s.isFilled() })
	}
	if len(all) == 0 && len(r.tables) > 0 && !r.published {
		return nil, words.Error("{file} has no weather that Tanim can find. It needs a row of headings, such as Date, Rain (mm), Tmax and Tmin, and then a row for each day or month",
			words.With{"file": r.Name})
	}
	river, given, mean := has(record.Flow) && !has(record.Rain), has(record.ETo), has(record.Tmean)
	if has(record.Flow) && !river {
		r.Notes = append(r.Notes, words.Say("The flow is left out. To use it, import it without the rain."))
	}
	all = slices.DeleteFunc(all, func(s *series) bool {
		// In POWER's monthly files these are the month's extremes, and not its usual day.
		extreme := s.across && (s.heading == "T2M_MAX" || s.heading == "T2M_MIN") && mean
		return river != (s.quantity == record.Flow) || given && !river && s.quantity > record.ETo || extreme
	})
	slices.SortStableFunc(all, func(a, b *series) int {
		if a.quantity+b.quantity == record.Tmax+record.Tmin && min(a.quantity, b.quantity) == record.Tmax {
			return int(b.quantity - a.quantity)
		}
		return int(a.quantity - b.quantity)
	})
	return all, nil
}

func (s *series) isFilled() bool {
	return slices.ContainsFunc(s.points, func(p point) bool { return strings.ContainsAny(s.grid.At(p.row, p.column).Text, "0123456789") })
}

// oneOfEach keeps a table's first series of each quantity, but asks which is the rain or the flow.
func (r *reader) oneOfEach(found []*series) (kept []*series, err error) {
	found = slices.DeleteFunc(found, func(s *series) bool { return !s.isFilled() })
	for _, s := range found {
		if slices.ContainsFunc(kept, func(k *series) bool { return k.quantity == s.quantity }) {
			continue
		}
		rivals := slices.DeleteFunc(slices.Clone(found), func(other *series) bool { return other.quantity != s.quantity })
		if len(rivals) > 1 && (s.quantity == record.Rain || s.quantity == record.Flow) {
			q := ask.Question{Key: "column", Text: words.Say("Which column is to be read?")}
			for _, rival := range rivals {
				q.Options = append(q.Options, ask.Option{Value: rival.heading, Label: rival.heading})
			}
			if s.published {
				q.Answer = s.heading
			}
			heading, err := r.inquiry.Ask(q)
			if err != nil {
				return nil, err
			}
			s = rivals[max(slices.IndexFunc(rivals, func(rival *series) bool { return rival.heading == heading }), 0)]
		}
		kept = append(kept, s)
	}
	return kept, nil
}

// typed asks for something that is typed, and asks again if use refuses it.
func (r *reader) typed(q ask.Question, help words.Message, use func(answer string) error) error {
	r.help[q.Key] = help.String()
	answer, err := r.inquiry.Ask(q)
	if err != nil {
		return err
	}
	if err := use(answer); err != nil {
		r.faults[q.Key] = words.Sentence(err.Error())
		return r.inquiry.Again(q)
	}
	return nil
}

// typical reads a quantity's figure for each month from January. One figure may stand for all of a temperature's.
func (r *reader) typical(q record.Quantity, answer string) error {
	texts := strings.Fields(strings.NewReplacer(";", " ", ", ", " ", "°C", "", "°", "").Replace(answer))
	if len(texts) == 1 && strings.Count(answer, ",") > 1 {
		texts = strings.Split(texts[0], ",")
	}
	if len(texts) == 1 && q != record.Rain {
		texts = slices.Repeat(texts, 12)
	}
	if len(texts) != 12 {
		return words.Error("{fault}", words.With{"fault": words.Count(len(texts), "That is {n} figure. Enter twelve, with spaces between them|That is {n} figures. Enter twelve, with spaces between them")})
	}
	for i, text := range texts {
		when := record.When{Month: i + 1}
		v, err := numeral.ParseTyped(text)
		if err != nil {
			return err
		}
		if q == record.Rain {
			v /= float64(when.Days())
		}
		if high, known := r.readings[record.Tmax][when]; q == record.Tmin && known && v >= high {
			return words.Error("{text} is not below the afternoon's temperature. Check both", words.With{"text": label.Quote(text)})
		}
		if m := measures[q]; v < m.least || v > m.most {
			return words.Error("{text} cannot be. Check it, and its unit", words.With{"text": label.Quote(text)})
		}
		r.readings.Put(q, when, v)
	}
	return nil
}

// needRain asks for the rain that goes with averages. Dated weather must have its own.
func (r *reader) needRain(all []*series) error {
	switch {
	case r.readings.Has(record.Rain):
		return nil
	case len(r.tables) == 0 || len(all) > 0 && all[0].points[0].when.Year == 0:
		return r.typed(ask.Question{Key: "rain", Text: words.Say("How many mm of rain does each month have?")}, "Twelve figures from January on, with spaces between them.",
			func(answer string) error { return r.typical(record.Rain, answer) })
	case r.published:
		return words.Error("{file} has no rain. Download it again for ten years or more, with Precipitation among the parameters", words.With{"file": r.Name})
	}
	return words.Error("{file} has no rain. Add a column with a heading such as Rain (mm)", words.With{"file": r.Name})
}

// askAboutGaps asks what the blanks stand for in daily rain that never says 0.
func (r *reader) askAboutGaps() error {
	rain := r.readings[record.Rain]
	first, last := record.When{Year: 9999}, record.When{}
	for when, mm := range rain {
		if mm == 0 || when.Day == 0 {
			return nil
		}
		if when.First().Before(first.First()) {
			first = when
		}
		if when.First().After(last.First()) {
			last = when
		}
	}
	if len(rain) == 0 || !first.First().AddDate(0, 0, len(rain)-1).Before(last.First()) {
		return nil
	}
	answer, err := r.inquiry.Ask(ask.Question{Key: "gaps", Text: words.Say("What do the days with no figure stand for?"), Options: []ask.Option{
		{Value: "zero", Label: words.Say("No rain")}, {Value: "missing", Label: words.Say("Not measured")},
	}})
	first.Day, last.Day = 1, last.Days()
	for day := first.First(); answer == "zero" && !day.After(last.First()); day = day.AddDate(0, 0, 1) {
		if _, known := rain[record.On(day)]; !known && !r.coded[record.On(day)] {
			rain[record.On(day)] = 0
		}
	}
	return err
}

func (r *reader) needTemperature() error {
	if r.readings.Has(record.ETo) || r.readings.HasTemperature() {
		return nil
	}
	const help words.Message = "One figure for the year, or twelve from January on."
	r.readings[record.Tmax], r.readings[record.Tmin] = nil, nil
	return cmp.Or(
		r.typed(ask.Question{Key: "tmax", Text: words.Say("How warm is a usual afternoon, in °C?")}, help, func(answer string) error { return r.typical(record.Tmax, answer) }),
		r.typed(ask.Question{Key: "tmin", Text: words.Say("How cool is a usual dawn, in °C?")}, help, func(answer string) error { return r.typical(record.Tmin, answer) }))
}

// needPlace asks for what ETo needs and the file does not say. An answer overrules the file.
func (r *reader) needPlace() error {
	need := func(q ask.Question, help words.Message, into *domain.Optional, parse func(string) (float64, error)) error {
		if r.inquiry.Answers.Of(q.Key) == "" && (into.Set || r.readings.Has(record.ETo)) {
			return nil
		}
		return r.typed(q, help, func(answer string) error {
			v, err := parse(answer)
			*into = domain.Some(v)
			return err
		})
	}
	return cmp.Or(
		need(ask.Question{Key: Latitude, Text: words.Say("What is the latitude of the place?")}, "As a phone's map shows it, such as 14.2 N or 15.1 S.", &r.place.latitude, parseLatitude),
		need(ask.Question{Key: Elevation, Text: words.Say("How many metres above the sea is it?")}, "The nearest 100 m will do.", &r.place.elevation, typedElevation))
}
