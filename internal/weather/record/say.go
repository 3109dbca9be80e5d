package record

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

func day(l words.Language, date time.Time) string {
	return l.Say("{day} {month} {year}", words.With{"day": strconv.Itoa(date.Day()), "month": l.ShortMonth(date.Month()), "year": strconv.Itoa(date.Year())})
}

func between(l words.Language, from time.Time, days int) words.With {
	return words.With{"first": day(l, from), "last": day(l, from.AddDate(0, 0, days-1))}
}

// Summary says where and when a record is from, and what an average year of it has.
func Summary(l words.Language, w domain.Weather) string {
	from, err := time.Parse(time.DateOnly, w.From)
	if err != nil || len(w.Rain) == 0 {
		return ""
	}
	covers := l.Say("Daily weather from {first} to {last}.", between(l, from, len(w.Rain)))
	switch w.Basis {
	case Monthly:
		covers = l.Say("Monthly weather from {first} to {last}.", between(l, from, len(w.Rain)))
	case Averages:
		covers = l.Say("The averages of twelve months.")
	}
	rain, reference := Months(w)
	return l.Join(site(l, w), covers, l.Say("An average year has {rain} mm of rain, and well-watered grass would use {eto} mm (ETo).",
		words.With{"rain": l.Fixed(total(rain[:]), 0), "eto": l.Fixed(total(reference[:]), 0)}))
}

func site(l words.Language, w domain.Weather) string {
	var parts []string
	if w.Place != "" {
		parts = append(parts, w.Place)
	}
	if degrees := w.Latitude.Value; degrees < 0 {
		parts = append(parts, l.Say("{degrees}° south", words.With{"degrees": l.Number(-degrees)}))
	} else if w.Latitude.Set {
		parts = append(parts, l.Say("{degrees}° north", words.With{"degrees": l.Number(degrees)}))
	}
	if w.Elevation.Set {
		parts = append(parts, l.Say("{metres} m above the sea", words.With{"metres": l.Fixed(w.Elevation.Value, 0)}))
	}
	if len(parts) == 0 {
		return ""
	}
	return l.Say("{sentence}.", words.With{"sentence": l.Series(parts)})
}

var estimates = []struct {
	word string
	said words.Message
}{
	{noTemperature, "Temperatures are typical ones, the same in every year."},
	{noRange, "Where only a mean temperature is given, the day's high and low are estimated from the sun, or set 10 °C apart."},
	{noHumidity, "Where humidity is missing, the air is taken to be saturated at the day's lowest temperature."},
	{noWind, "Where wind is missing, it is taken to be 2 m/s."},
	{noSun, "Where sunshine is missing, it is estimated from the gap between the day's high and low."},
}

// Filled says what in a record was not measured, and how it was filled in.
func Filled(l words.Language, w domain.Weather) (said []string) {
	if days, when := listed(l, w.FilledRain); days > 0 {
		said = append(said, l.Count(days, "Rain is missing on {n} day: {dates}. It is taken from the same date in a year of middling rain.|"+
			"Rain is missing on {n} days: {dates}. It is taken from the same dates in a year of middling rain.", when))
	}
	if days, when := listed(l, w.FilledETo); days > 0 && w.FilledETo == w.FilledRain {
		said = append(said, l.Say("ETo is missing then too, and is the average for the month."))
	} else if days > 0 {
		said = append(said, l.Count(days, "ETo is missing on {n} day: {dates}. It is the average for the month.|ETo is missing on {n} days: {dates}. It is the average for the month.", when))
	}
	for _, e := range estimates {
		if slices.Contains(strings.Fields(w.Estimated), e.word) {
			said = append(said, l.Say(e.said))
		}
	}
	return said
}

func listed(l words.Language, text string) (days int, with words.With) {
	var names []string
	for _, s := range readStretches(text) {
		name := day(l, s.from)
		if s.days > 1 {
			name = l.Say("{first} to {last}", between(l, s.from, s.days))
		}
		days, names = days+s.days, append(names, name)
	}
	return days, words.With{"dates": l.List(names, 3)}
}

// Caveats says what a plan cannot know from this record. A long daily one gives nothing to say.
func Caveats(l words.Language, w domain.Weather) (said []string) {
	const fewYears = 10
	if len(w.Rain) == 0 {
		return nil
	}
	if w.Basis == Averages {
		return []string{l.Say("The weather is twelve monthly averages, so every year is the same and the rain falls evenly. " +
			"The plan cannot know bad years or dry spells, and rainfed crops will do worse than it says.")}
	}
	if w.Basis == Monthly {
		said = append(said, l.Say("The rain is known only by the month, and is spread evenly over its days. The plan cannot know dry spells, so rainfed crops may do worse than it says."))
	}
	if slices.Contains(strings.Fields(w.Estimated), noTemperature) {
		said = append(said, l.Say("Only rain was measured. The crops' thirst comes from typical temperatures, so the plan cannot know hot years, and its water needs are rough."))
	}
	filled, _ := listed(l, w.FilledRain)
	if years := max((len(w.Rain)-filled)/calendar.Days, 1); years < fewYears {
		said = append(said, l.Count(years, "The weather has only {n} year of measured rain, so the plan may not have seen a really bad one.|"+
			"The weather has only {n} years of measured rain, so the plan may not have seen a really bad one."))
	}
	if share := float64(filled) / float64(len(w.Rain)); share > 0.1 {
		said = append(said, l.Say("The rain of {share} of the days was filled in from middling years, so the years look more alike than they are.", words.With{"share": l.Percent(min(share, 1))}))
	}
	return said
}
