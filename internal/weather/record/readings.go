// Package record makes a farm's daily weather from what was measured, however
// little that is, and says what the result holds and what it cannot know.
package record

import (
	"time"

	"github.com/tanim-planner/tanim/internal/weather/eto"
)

// Quantity is something that a station measures.
type Quantity int

// The quantities. Each is for one day, or for a month's mean day.
const (
	Rain      Quantity = iota // mm
	ETo                       // mm
	Tmax                      // °C
	Tmin                      // °C
	Tmean                     // °C
	Dew                       // °C
	RHmax                     // %
	RHmin                     // %
	RHmean                    // %
	Vapor                     // kPa
	Wind                      // m/s at 2 m
	Radiation                 // MJ per m²
	Sunshine                  // hours
	Flow                      // m³ down a river
	quantities
)

// When is a day; or with Day 0, a month; or with Year 0 too, that month in a typical year.
type When struct{ Year, Month, Day int }

// Days returns the length of its month.
func (w When) Days() int {
	if w.Year == 0 {
		w.Year = typicalYear
	}
	return time.Date(w.Year, time.Month(w.Month)+1, 0, 0, 0, 0, 0, time.UTC).Day()
}

// First returns its first day.
func (w When) First() time.Time {
	return time.Date(w.Year, time.Month(w.Month), max(w.Day, 1), 0, 0, 0, 0, time.UTC)
}

// On returns the When of a date.
func On(date time.Time) When {
	year, month, day := date.Date()
	return When{year, int(month), day}
}

// Readings are what was measured. A quantity may be daily while another is monthly or typical.
type Readings [quantities]map[When]float64

// Put adds a reading.
func (r *Readings) Put(q Quantity, when When, v float64) {
	if r[q] == nil {
		r[q] = map[When]float64{}
	}
	r[q][when] = v
}

// Has reports whether a quantity was measured at all.
func (r *Readings) Has(q Quantity) bool { return len(r[q]) > 0 }

// HasTemperature reports whether there are the temperatures that ETo needs.
func (r *Readings) HasTemperature() bool { return r.Has(Tmax) && r.Has(Tmin) || r.Has(Tmean) }

// at returns the day's own reading, or else its month's, or else the typical one.
func (r *Readings) at(q Quantity, day When) (float64, bool) {
	for _, when := range []When{day, {day.Year, day.Month, 0}, {0, day.Month, 0}} {
		if v, known := r[q][when]; known {
			return v, true
		}
	}
	return 0, false
}

// usualRange is the Tmax − Tmin of a place of which only the mean temperature is known.
const usualRange = 10

// reference returns a day's ETo and what had to be estimated for it, or false if it lacks a temperature.
func (r *Readings) reference(site eto.Site, date time.Time) (mm float64, estimated []string, ok bool) {
	when, d := On(date), eto.Day{Number: date.YearDay(), SoilHeat: r.soilHeat(date)}
	radiation, lit := r.at(Radiation, when)
	if hours, known := r.at(Sunshine, when); !lit && known {
		radiation, lit = site.FromSunshine(d.Number, hours), true
	}
	tmax, hasMax := r.at(Tmax, when)
	tmin, hasMin := r.at(Tmin, when)
	if !hasMax || !hasMin {
		mean, known := r.at(Tmean, when)
		if !known {
			return 0, nil, false
		}
		spread := float64(usualRange)
		if lit {
			spread = site.Range(d.Number, radiation)
		}
		tmax, tmin, estimated = mean+spread/2, mean-spread/2, append(estimated, noRange)
	}
	d.Tmax, d.Tmin, d.Radiation = max(tmax, tmin), min(tmax, tmin), radiation
	if !lit {
		d.Radiation, estimated = site.FromRange(d.Number, d.Tmax-d.Tmin), append(estimated, noSun)
	}
	if d.Vapor, ok = r.vapor(when, d); !ok {
		d.Vapor, estimated = eto.Saturation(d.Tmin), append(estimated, noHumidity)
	}
	if d.Wind, ok = r.at(Wind, when); !ok {
		d.Wind, estimated = eto.UsualWind, append(estimated, noWind)
	}
	return site.Reference(d), estimated, true
}

// vapor returns ea from the best of what there is, in FAO-56's order.
func (r *Readings) vapor(when When, d eto.Day) (float64, bool) {
	if v, known := r.at(Vapor, when); known {
		return v, true
	}
	if dew, known := r.at(Dew, when); known {
		return eto.Saturation(dew), true
	}
	highest, hasHighest := r.at(RHmax, when)
	if lowest, known := r.at(RHmin, when); known && hasHighest {
		return eto.Vapor(d.Tmax, d.Tmin, highest, lowest), true
	}
	if mean, known := r.at(RHmean, when); known {
		return eto.Vapor(d.Tmax, d.Tmin, mean, mean), true
	}
	return eto.Saturation(d.Tmin) * highest / 100, hasHighest // equation 18
}

// soilHeat returns G for monthly temperatures, by FAO-56's equation 43, and 0 for daily ones.
func (r *Readings) soilHeat(date time.Time) float64 {
	mean := func(monthsOn int) (float64, bool) {
		month := On(date.AddDate(0, monthsOn, 1-date.Day()))
		month.Day = 0
		tmax, hasMax := r.at(Tmax, month)
		if tmin, known := r.at(Tmin, month); known && hasMax {
			return (tmax + tmin) / 2, true
		}
		return r.at(Tmean, month)
	}
	before, hasBefore := mean(-1)
	if after, known := mean(1); known && hasBefore {
		return 0.07 * (after - before)
	}
	return 0
}
