package record

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/weather/balance"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/eto"
	"github.com/tanim-planner/tanim/internal/words"
)

// The values of [domain.Weather.Basis]. It is blank for daily rain.
const (
	Monthly  = "monthly"
	Averages = "averages"
)

// The words of [domain.Weather.Estimated].
const (
	noTemperature = "temperature"
	noRange       = "range"
	noHumidity    = "humidity"
	noWind        = "wind"
	noSun         = "sun"
)

const (
	// typicalYear is the first whole year of a record of averages. Neither it nor the next two is a leap year.
	typicalYear = 2001
	// ample days hold a farm year that starts on any day, with the fallow before it and the longest crop after it.
	ample = balance.Fallow + 3*calendar.Days
	// usualSeason is as long as most crops stand.
	usualSeason = 150
	mostETo     = 30
)

// Make returns the daily record that some readings give. The site counts only where they have no ETo.
func Make(r *Readings, site eto.Site) (w domain.Weather, err error) {
	from, days, basis := r.span()
	if days > inputs.MostDays {
		return w, words.Error("the rain runs from {first} to {last}, which is over 100 years. Check those dates, or leave out the oldest", between(words.Own, from, days))
	}
	rain := seriesOf(from, days, func(date time.Time) (float64, bool) { return r.at(Rain, On(date)) })
	if err := rain.lacking("no year has rain for {months}. A plan needs every month, so import a record of a year or more"); err != nil {
		return w, err
	}
	if 2*len(rain.gaps()) > days {
		return w, words.Error("most days from {first} to {last} have no figure for rain. Check those dates, or keep only the years that were measured", between(words.Own, from, days))
	}
	estimated := map[string]int{}
	reference := seriesOf(from, days, func(date time.Time) (float64, bool) {
		if r.Has(ETo) {
			return r.at(ETo, On(date))
		}
		mm, lacks, ok := r.reference(site, date)
		for _, what := range lacks {
			estimated[what]++
		}
		return math.Round(min(mm, mostETo)*100) / 100, ok
	})
	if err := reference.lacking("no year with rain has temperatures or ETo for {months}. Add them, or remove their columns and give typical temperatures"); err != nil {
		return w, err
	}
	if _, typical := r[Tmax][When{Month: 1}]; typical && basis != Averages && !r.Has(ETo) {
		estimated[noTemperature] = days
	}
	if starts, _ := calendar.Parse(onset(rain.means())); days < balance.Fallow+starts.Since(calendar.Of(from).Plus(balance.Fallow))+calendar.Days+usualSeason {
		more := slices.Repeat([]float64{math.NaN()}, ample-days)
		rain.mm, reference.mm = append(rain.mm, more...), append(reference.mm, more...)
	}
	w = domain.Weather{
		From: from.Format(time.DateOnly), Basis: basis, Estimated: strings.Join(slices.Sorted(maps.Keys(estimated)), " "),
		FilledRain: stretches(from, rain.gaps()), FilledETo: stretches(from, reference.gaps()),
	}
	w.Rain, w.ETo = rain.filled(rain.middleYears()), reference.filled(nil)
	return w, nil
}

// span returns the days that the rain covers, and how finely.
func (r *Readings) span() (from time.Time, days int, basis string) {
	var until time.Time
	basis = Monthly
	for when := range r[Rain] {
		if when.Year == 0 {
			continue
		}
		first := when.First()
		end := first.AddDate(0, 1, 0)
		if when.Day > 0 {
			end, basis = first.AddDate(0, 0, 1), ""
		}
		if from.IsZero() || first.Before(from) {
			from = first
		}
		if end.After(until) {
			until = end
		}
	}
	if from.IsZero() {
		return When{typicalYear, 1, 1}.First().AddDate(0, 0, -balance.Fallow), ample, Averages
	}
	return from, daysBetween(from, until), basis
}

func daysBetween(from, to time.Time) int { return int((to.Unix() - from.Unix()) / (24 * 60 * 60)) }

// series is the mm of each day from a date, and NaN where they are not known.
type series struct {
	from time.Time
	mm   []float64
}

func seriesOf(from time.Time, days int, of func(time.Time) (float64, bool)) series {
	s := series{from, make([]float64, days)}
	for d := range s.mm {
		var known bool
		if s.mm[d], known = of(s.date(d)); !known {
			s.mm[d] = math.NaN()
		}
	}
	return s
}

func (s series) date(d int) time.Time { return s.from.AddDate(0, 0, d) }

func (s series) gaps() (days []int) {
	for d, v := range s.mm {
		if math.IsNaN(v) {
			days = append(days, d)
		}
	}
	return days
}

// means returns the mean day of each month from January, and NaN for one that has none.
func (s series) means() (means [12]float64) {
	var days [12]float64
	for d, v := range s.mm {
		if m := s.date(d).Month() - 1; !math.IsNaN(v) {
			means[m], days[m] = means[m]+v, days[m]+1
		}
	}
	for m := range means {
		means[m] /= days[m]
	}
	return means
}

// lacking returns an error that names the months which no year has, if there are any.
func (s series) lacking(complaint words.Message) error {
	var months []string
	for m, mean := range s.means() {
		if math.IsNaN(mean) {
			months = append(months, words.Own.Month(time.Month(m+1)))
		}
	}
	if len(months) == 0 {
		return nil
	}
	return words.Error(complaint, words.With{"months": words.List(months, 4)})
}

// middleYears returns, for each month that some year has whole, its days in the year whose total is the median.
// Borrowed rain has the dry spells that an average would hide.
func (s series) middleYears() map[time.Month][]float64 {
	whole, middle := map[time.Month][][]float64{}, map[time.Month][]float64{}
	for d := range s.mm {
		if when := On(s.date(d)); when.Day == 1 && d+when.Days() <= len(s.mm) {
			if days := s.mm[d : d+when.Days()]; !math.IsNaN(total(days)) {
				whole[time.Month(when.Month)] = append(whole[time.Month(when.Month)], days)
			}
		}
	}
	for month, years := range whole {
		slices.SortStableFunc(years, func(a, b []float64) int { return cmp.Compare(total(a), total(b)) })
		middle[month] = years[(len(years)-1)/2]
	}
	return middle
}

func total(values []float64) (sum float64) {
	for _, v := range values {
		sum += v
	}
	return sum
}

// filled returns the days to a thousandth of a mm, with each gap taken from a month that is lent, or else from the month's mean.
func (s series) filled(lent map[time.Month][]float64) []float64 {
	means, all := s.means(), slices.Clone(s.mm)
	for _, d := range s.gaps() {
		_, month, day := s.date(d).Date()
		if all[d] = means[month-1]; day <= len(lent[month]) {
			all[d] = lent[month][day-1]
		}
	}
	for d, v := range all {
		all[d] = math.Round(v*1000) / 1000
	}
	return all
}

// stretches writes days in rising order as [domain.Weather.FilledRain] has them.
func stretches(from time.Time, days []int) string {
	var all []string
	for first := 0; first < len(days); {
		last := first
		for last+1 < len(days) && days[last+1] == days[last]+1 {
			last++
		}
		all = append(all, from.AddDate(0, 0, days[first]).Format(time.DateOnly)+"/"+from.AddDate(0, 0, days[last]).Format(time.DateOnly))
		first = last + 1
	}
	return strings.Join(all, " ")
}

// stretch is some days from a date.
type stretch struct {
	from time.Time
	days int
}

// readStretches passes over what cannot be read, since no plan depends on it.
func readStretches(text string) (all []stretch) {
	for pair := range strings.FieldsSeq(text) {
		a, b, _ := strings.Cut(pair, "/")
		first, errFirst := time.Parse(time.DateOnly, a)
		if last, err := time.Parse(time.DateOnly, b); err == nil && errFirst == nil && !last.Before(first) {
			all = append(all, stretch{first, daysBetween(first, last) + 1})
		}
	}
	return all
}
