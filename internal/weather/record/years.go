package record

import (
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
)

// Year is one whole farm year of a record.
type Year struct {
	Name      string
	Rain, ETo float64 // mm
	// Filled counts the days whose rain was filled in, and FilledRain is their mm.
	Filled     int
	FilledRain float64
	// Dry is set for the driest fifth of the years, if there are several and they differ.
	Dry bool
}

// Years returns the years that a record has whole, each beginning on a day such as "06-01".
func Years(w domain.Weather, starts string) (years []Year) {
	from, err := time.Parse(time.DateOnly, w.From)
	if err != nil {
		return nil
	}
	start, _ := calendar.Parse(starts)
	filled := readStretches(w.FilledRain)
	var rains []float64
	for year := from.Year(); ; year++ {
		first, end := daysBetween(from, start.In(year)), daysBetween(from, start.In(year+1))
		if end > min(len(w.Rain), len(w.ETo)) {
			break
		}
		if first < 0 {
			continue
		}
		y := Year{Name: strconv.Itoa(year), Rain: total(w.Rain[first:end]), ETo: total(w.ETo[first:end])}
		for _, s := range filled {
			at := daysBetween(from, s.from)
			if a, b := max(at, first), min(at+s.days, end); a < b {
				y.Filled, y.FilledRain = y.Filled+b-a, y.FilledRain+total(w.Rain[a:b])
			}
		}
		years, rains = append(years, y), append(rains, y.Rain)
	}
	slices.Sort(rains)
	for i, y := range years {
		years[i].Dry = len(years) > 2 && y.Rain <= rains[(len(rains)-1)/5] && y.Rain < 0.99*rains[len(rains)/2]
	}
	return years
}

// Months returns the mm of rain and of ETo in each month of an average year, from January.
func Months(w domain.Weather) (rain, reference [12]float64) {
	from, _ := time.Parse(time.DateOnly, w.From) // validation reports one that is not a date
	monthly := func(mm []float64) (sums [12]float64) {
		for m, mean := range (series{from, mm}).means() {
			if !math.IsNaN(mean) {
				sums[m] = mean * float64(When{Month: m + 1}.Days())
			}
		}
		if w.Basis != Averages {
			sums[1] *= 28.25 / 28 // for the leap years
		}
		return sums
	}
	return monthly(w.Rain), monthly(w.ETo)
}

// YearStart proposes the day on which a farm's year begins: the first of the month in which the main rains do.
func YearStart(w domain.Weather) string {
	rain, _ := Months(w)
	return onset(rain)
}

// onset goes back from the wettest month through those that have half the average. With no dry month it is January.
func onset(rain [12]float64) string {
	wettest, month := slices.Index(rain[:], slices.Max(rain[:])), 0
	for back := range 11 {
		if m := (wettest - back + 12) % 12; rain[(m+11)%12] < total(rain[:])/24 {
			month = m
			break
		}
	}
	return FirstOf(time.Month(month + 1))
}

// FirstOf returns the first day of a month, as in "06-01".
func FirstOf(month time.Month) string {
	return calendar.Of(When{typicalYear, int(month), 1}.First()).String()
}

// Adopt gives a farm a record. Its year starts with the rains, unless something in it is dated already.
func Adopt(f *domain.Farm, w domain.Weather) {
	dated := len(f.Years) > 0 || slices.ContainsFunc(f.Labor, func(p domain.Period) bool { return p.Dates != domain.Dates{} }) ||
		slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return s.Dates != domain.Dates{} })
	if f.YearStarts == "" && !dated && !grows(f) {
		f.YearStarts = YearStart(w)
	}
	f.Weather = w
}

func grows(f *domain.Farm) bool {
	return slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return !c.Growing.IsZero() })
}

// Used reports whether a farm has weather, or crops that need it.
func Used(f *domain.Farm) bool { return f.Weather.From != "" || len(f.Weather.Rain) > 0 || grows(f) }

// StartYear moves the start of a farm's year. Periods that all have dates keep to
// the order of the year, in which cash is followed.
func StartYear(f *domain.Farm, starts string) {
	f.YearStarts = starts
	start, _ := calendar.Parse(starts)
	since := func(p domain.Period) int {
		first, _ := calendar.Parse(p.Dates[0])
		return first.Since(start)
	}
	if !slices.ContainsFunc(f.Labor, func(p domain.Period) bool { return p.Dates == domain.Dates{} }) {
		slices.SortStableFunc(f.Labor, func(a, b domain.Period) int { return since(a) - since(b) })
	}
}
