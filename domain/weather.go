package domain

import (
	"slices"
	"strconv"
	"time"

	"github.com/tanim-planner/tanim/internal/weather/balance"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
)

// Weather is a daily record in mm, from which the needs and yields of [Growing] crops are worked out.
type Weather struct {
	From string    `json:"from,omitempty"` // the first day, as in "1991-01-01"
	Rain []float64 `json:"rain,omitempty"`
	ETo  []float64 `json:"eto,omitempty"` // what short grass with all the water it wants would use

	// The rest says where the record came from, and never changes a result.
	Place     string   `json:"place,omitempty"`
	Latitude  Optional `json:"latitude,omitzero"`  // in degrees north
	Elevation Optional `json:"elevation,omitzero"` // in metres
	// Basis is "monthly" or "averages" if the rain was not measured daily.
	Basis string `json:"basis,omitempty"`
	// Estimated names what ETo was worked out without, as in "humidity wind".
	Estimated string `json:"estimated,omitempty"`
	// FilledRain and FilledETo list the stretches that were not measured, as in "1991-03-01/1991-03-31 1994-07-02/1994-07-02".
	FilledRain string `json:"filled_rain,omitempty"`
	FilledETo  string `json:"filled_eto,omitempty"`
}

// Soil is what the fields do with water.
type Soil struct {
	Holds       Optional `json:"holds,omitzero"`       // mm in a metre; 140 if blank
	RainShare   Optional `json:"rain_share,omitzero"`  // that soaks in; 0.8 if blank
	Percolation Optional `json:"percolation,omitzero"` // a paddy's loss in mm a day; 4 if blank
	Efficiency  Optional `json:"efficiency,omitzero"`  // the share of irrigation that reaches the roots; 0.6 if blank
}

// Dates are a first and a last day of the year, both included, as in "11-01" and "11-30".
type Dates [2]string

// days returns the two days, if both can be read.
func (d Dates) days() (first, last calendar.Day, ok bool) {
	first, okFirst := calendar.Parse(d[0])
	last, okLast := calendar.Parse(d[1])
	return first, last, okFirst && okLast
}

// Watering says where a crop's water comes from.
type Watering string

// The ways to water. Either, which a blank stands for, leaves the choice to the plan.
const (
	Either    Watering = "either"
	Irrigated Watering = "irrigated"
	Rainfed   Watering = "rainfed"
)

// Growing says when a crop may be sown and how it takes water, after FAO-56. The
// crop's Yield and Products are then what it gives with all the water that it needs.
type Growing struct {
	Sown      []string    `json:"sown,omitempty"` // days of the year, as in "11-01"
	Watering  Watering    `json:"watering,omitempty"`
	Stages    [4]Optional `json:"stages,omitzero"`    // in days: initial, development, mid-season and late
	Kc        [3]Optional `json:"kc,omitzero"`        // at the start, in mid-season and at the end
	Roots     Optional    `json:"roots,omitzero"`     // their depth in metres
	Depletion Optional    `json:"depletion,omitzero"` // the share of the soil's water that comes without stress
	Ky        Optional    `json:"ky,omitzero"`        // the share of the yield lost per share of the water lacked
	Paddy     bool        `json:"paddy,omitempty"`
	Work      Tasks       `json:"work,omitzero"`
}

// Tasks is the labor for one unit of area: in the ten days before sowing, in the
// first ten after it, in the last ten, and for Care between those.
type Tasks struct {
	Prepare Optional `json:"prepare,omitzero"`
	Plant   Optional `json:"plant,omitzero"`
	Care    Optional `json:"care,omitzero"`
	Harvest Optional `json:"harvest,omitzero"`
}

// IsZero reports whether nothing is said, so that the crop is a plain one.
func (g Growing) IsZero() bool {
	return len(g.Sown) == 0 && g.Watering == "" && g.Stages == [4]Optional{} && g.Kc == [3]Optional{} &&
		!g.Roots.Set && !g.Depletion.Set && !g.Ky.Set && !g.Paddy && g.Work == Tasks{}
}

// Length returns the days from sowing to harvest.
func (g Growing) Length() int { return g.crop().Length() }

func (g Growing) crop() balance.Crop {
	c := balance.Crop{Roots: g.Roots.Value, Depletion: g.Depletion.Value, Ky: g.Ky.Value, Paddy: g.Paddy}
	for s, days := range g.Stages {
		c.Stages[s] = int(min(max(days.Value, 0), longestSeason+1))
	}
	for s, kc := range g.Kc {
		c.Kc[s] = kc.Value
	}
	return c
}

func (g Growing) ways() []Watering {
	if g.Watering == Irrigated || g.Watering == Rainfed {
		return []Watering{g.Watering}
	}
	return []Watering{Irrigated, Rainfed}
}

func (c Crop) grows() bool { return !c.Growing.IsZero() }

func (f *Farm) grows() bool { return slices.ContainsFunc(f.Crops, Crop.grows) }

// yearStart returns the day on which the farm's year begins.
func (f *Farm) yearStart() calendar.Day {
	day, _ := calendar.Parse(f.YearStarts)
	return day
}

// dateIn returns the date of a day in the farm's year of that number.
func (f *Farm) dateIn(year int, day calendar.Day) time.Time {
	if day < f.yearStart() {
		year++
	}
	return day.In(year)
}

// span returns where some days from a date begin in the record, and whether it has them all.
func (w Weather) span(from time.Time, days int) (first int, covered bool) {
	const day = 24 * 60 * 60
	start, err := time.Parse(time.DateOnly, w.From)
	first = int((from.Unix() - start.Unix()) / day)
	return first, err == nil && first >= 0 && first+days <= min(len(w.Rain), len(w.ETo))
}

// uncovered returns the first crop and sowing of a year that the weather does not cover, or −1.
func (f *Farm) uncovered(year int) (crop int, sown time.Time) {
	for j, c := range f.Crops {
		for _, text := range c.Growing.Sown {
			day, known := calendar.Parse(text)
			sown = f.dateIn(year, day)
			if _, covered := f.Weather.span(sown.AddDate(0, 0, -balance.Fallow), balance.Fallow+c.Growing.Length()); known && !covered {
				return j, sown
			}
		}
	}
	return -1, sown
}

// weatherYears names the farm's years that the record has any day of.
func (f *Farm) weatherYears() (years []string) {
	from, err := time.Parse(time.DateOnly, f.Weather.From)
	if err != nil || len(f.Weather.Rain) == 0 {
		return nil
	}
	end := from.AddDate(0, 0, len(f.Weather.Rain))
	for year := from.Year() - 1; f.yearStart().In(year).Before(end); year++ {
		if f.yearStart().In(year + 1).After(from) {
			years = append(years, strconv.Itoa(year))
		}
	}
	return years
}

// coveredYears names the years in which the record covers every sowing or, with none, the whole year.
func (f *Farm) coveredYears() []string {
	sows := slices.ContainsFunc(f.Crops, func(c Crop) bool { return len(c.Growing.Sown) > 0 })
	return slices.DeleteFunc(f.weatherYears(), func(name string) bool {
		year, _ := strconv.Atoi(name)
		crop, _ := f.uncovered(year)
		_, whole := f.Weather.span(f.yearStart().In(year), calendar.Days)
		return crop >= 0 || !sows && !whole
	})
}
