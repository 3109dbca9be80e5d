package chart

import (
	"slices"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

const millimetres = "mm"

// RainByYear shows the rain of each of a farm's years, with the dry ones and the gaps marked.
type RainByYear struct{ Farm *domain.Farm }

// Title implements [Chart].
func (RainByYear) Title(l words.Language) string { return l.Say("Rain in each year") }

func (c RainByYear) build(f *figure) {
	years := record.Years(c.Farm.Weather, c.Farm.YearStarts)
	switch {
	case c.Farm.Weather.Basis == record.Averages:
		f.notice = f.Say("With averages, every year is the same.")
		return
	case len(years) == 0:
		f.notice = f.Say("The record has no whole year.")
		return
	}
	zeros := func() []float64 { return make([]float64, len(years)) }
	usual, dry := column{label: f.Say("In the record##of the weather"), values: zeros(), fill: fill{color: f.tint(water, 0.7)}}, column{label: f.Say("Dry year"), values: zeros(), fill: f.warningFill()}
	filled := column{label: f.Say("Gap, filled in"), values: zeros(), over: zeros(), fill: fill{color: f.tint(f.Ink, 0.35)}}
	picture, mean := columns{quantity: f.Say("Rain"), unit: millimetres}, 0.0
	for i, y := range years {
		measured := usual.values
		if y.Dry {
			measured = dry.values
		}
		measured[i] = max(y.Rain-y.FilledRain, 0)
		filled.values[i], filled.over[i] = y.FilledRain, measured[i]
		picture.slots, mean = append(picture.slots, y.Name), mean+y.Rain/float64(len(years))
	}
	picture.series, picture.limit = []column{usual, dry, filled}, column{label: f.Say("Average"), values: slices.Repeat([]float64{mean}, len(years))}
	picture.build(f)
	if !slices.ContainsFunc(years, func(y record.Year) bool { return y.Filled > 0 }) {
		return
	}
	gap := dot{color: f.Ink, rim: f.Paper, radius: f.em(0.35)} // since a gap in the dry season has no height
	f.key(f.Say("Has a gap"), gap)
	f.add(func(a area) {
		for i, y := range years {
			if y.Filled > 0 {
				gap.at(a.c, a.at(float64(i), y.Rain))
			}
		}
	})
}

// RainByMonth shows the rain and the ETo of an average year, from the month in which a farm's year starts.
type RainByMonth struct{ Farm *domain.Farm }

// Title implements [Chart].
func (RainByMonth) Title(l words.Language) string { return l.Say("An average year") }

func (c RainByMonth) build(f *figure) {
	rains, needs := record.Months(c.Farm.Weather)
	start, _ := calendar.Parse(c.Farm.YearStarts)
	rain, need := column{label: f.Say("Rain"), fill: fill{color: f.tint(water, 0.7)}}, column{label: f.Say("What grass would use (ETo)")}
	picture := columns{quantity: f.Say("Water"), unit: millimetres}
	for k := range 12 {
		m := (int(start.In(1).Month()) - 1 + k) % 12
		picture.slots, rain.values, need.values = append(picture.slots, f.ShortMonth(time.Month(m+1))), append(rain.values, rains[m]), append(need.values, needs[m])
	}
	if rain.empty() && need.empty() {
		f.notice = f.Say("Import the weather to see this.")
		return
	}
	picture.series, picture.limit = []column{rain}, need
	picture.build(f)
}
