// Package sources makes a farm's twelve monthly supplies, its ponds' stores and
// its purchases of water from its [domain.Source] rows, and keeps them in step.
package sources

import (
	"slices"
	"strconv"
	"time"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/record"
)

// The kinds of source.
const (
	Pump   = "pump"
	Canal  = "canal"
	River  = "river"
	Pond   = "pond"
	Bought = "bought"
)

// Unit is the one that sources are measured in.
const Unit = "m³"

// monthLayout is how a river's first month is written.
const monthLayout = "2006-01"

const (
	// perHour is the m³ that 1 L/s comes to in an hour.
	perHour = 3.6
	// commonYear has no leap day.
	commonYear = 2001
	// dryShare is the share of the years that are dry, where no weather says which.
	dryShare = 0.2
)

// Month is the water of one month of the farm's year, in m³.
type Month struct {
	time.Month
	// Ordinary and Dry are the means of those years, for each source.
	Ordinary, Dry []float64
	// Spread is how far their sum may be off.
	Spread float64

	years []float64 // the total in each of [site.years]
}

// Months returns the water of each month, from the one in which the farm's year begins.
func Months(f *domain.Farm) []Month { return newSite(f).months() }

// DryYears names the years of the weather in which sources are weaker.
func DryYears(f *domain.Farm) (names []string) {
	for _, y := range newSite(f).years {
		if y.dry && y.number != 0 {
			names = append(names, strconv.Itoa(y.number))
		}
	}
	return names
}

type year struct {
	number int // 0 for one that stands for no real year
	dry    bool
}

// site is what the sources' water depends on.
type site struct {
	*domain.Farm
	first time.Month
	// years are the whole years of the weather or, without any, four ordinary ones and a dry one.
	years []year
	rain  series
}

func newSite(f *domain.Farm) site {
	start, _ := calendar.Parse(f.YearStarts)
	s := site{Farm: f, first: start.In(1).Month(), rain: monthlyRain(f.Weather)}
	for _, y := range record.Years(f.Weather, f.YearStarts) {
		number, _ := strconv.Atoi(y.Name)
		s.years = append(s.years, year{number, y.Dry})
	}
	if len(s.years) == 0 {
		s.years = []year{{}, {}, {}, {}, {dry: true}}
	}
	return s
}

func (s site) months() []Month {
	months := make([]Month, 12)
	for k := range months {
		m := &months[k]
		m.Month, m.years = (s.first+time.Month(k)-1)%12+1, make([]float64, len(s.years))
		for _, source := range s.Sources {
			var ordinary, dry []float64
			for i, y := range s.years {
				v := s.gives(source, m.Month, y)
				m.years[i] += v
				m.Spread += v * source.Doubt.Value / float64(len(s.years))
				if y.dry {
					dry = append(dry, v)
				} else {
					ordinary = append(ordinary, v)
				}
			}
			m.Ordinary = append(m.Ordinary, meanOr(ordinary, s.gives(source, m.Month, year{})))
			m.Dry = append(m.Dry, meanOr(dry, s.gives(source, m.Month, year{dry: true})))
		}
	}
	return months
}

func meanOr(values []float64, otherwise float64) float64 {
	if len(values) == 0 {
		return otherwise
	}
	return stat.Mean(values, nil)
}

// gives returns the water of a source in a month of one of the farm's years.
func (s site) gives(source domain.Source, month time.Month, y year) float64 {
	if y.number != 0 && month < s.first {
		y.number++
	}
	days := daysOf(month, source.Dates)
	open := float64(len(days)) / float64(len(daysOf(month, domain.Dates{})))
	water := 0.0
	if every := source.Every.Or(1); every > 0 {
		water = source.Flow.Value * perHour * source.Hours.Or(24) * float64(len(days)) / every
	}
	switch source.Kind {
	case Pump, Canal:
		if weak := daysOf(month, source.DryDates); y.dry && len(days) > 0 {
			weak = slices.DeleteFunc(weak, func(d calendar.Day) bool { return !slices.Contains(days, d) })
			water *= 1 - source.DryLoss.Value*float64(len(weak))/float64(len(days))
		}
	case River:
		from, _ := time.Parse(monthLayout, source.From)
		flowing := series{monthNumber(from), source.Volumes}.in(month, y) * source.Share.Or(1) * open
		if source.Flow.Set {
			return max(min(water*s.count(source), flowing), 0)
		}
		return max(flowing, 0)
	case Pond:
		runoff := source.Share.Or(1 - s.Soil.RainShare.Or(inputs.Find("soil", "rain_share").Default.Value))
		water = min(s.rain.in(month, y)/1000*source.Catchment.Value*runoff, source.Capacity.Value) // the rest spills
	default:
		return 0
	}
	return max(water, 0) * s.count(source)
}

// count returns how many there are of a source.
func (s site) count(source domain.Source) float64 {
	if source.Each {
		return float64(max(len(s.Members), 1))
	}
	return 1
}

// SquareMeters returns the size of the farm's unit of area, if that is known.
func SquareMeters(f *domain.Farm) (size float64, known bool) {
	if f.Units.Area == "" {
		return 10_000, true
	}
	return units.Parse(f.Units.Area).To(units.Parse("m²"))
}

// Span returns the dates from the start of one month to the end of another.
func Span(from, to time.Month) domain.Dates {
	return domain.Dates{calendar.Of(firstOf(from)).String(), calendar.Of(firstOf(to + 1)).Plus(-1).String()}
}

func firstOf(month time.Month) time.Time {
	return time.Date(commonYear, month, 1, 0, 0, 0, 0, time.UTC)
}

// daysOf returns the days of a month that lie within some dates, or all of them for blank ones.
func daysOf(month time.Month, dates domain.Dates) (days []calendar.Day) {
	first, dated := calendar.Parse(dates[0])
	last, _ := calendar.Parse(dates[1])
	start := calendar.Of(firstOf(month))
	for n := range calendar.Of(firstOf(month + 1)).Since(start) {
		if day := start.Plus(n); !dated || day.Within(first, last) {
			days = append(days, day)
		}
	}
	return days
}

// series is a record by month.
type series struct {
	first  int // see [monthNumber]
	values []float64
}

func monthNumber(date time.Time) int { return 12*date.Year() + int(date.Month()-time.January) }

// in returns a month of a calendar year. Outside the record it is that month's mean
// or, in a dry year, what the lowest fifth of the record's years stay within.
func (r series) in(month time.Month, y year) float64 {
	if i := 12*y.number + int(month-time.January) - r.first; y.number != 0 && i >= 0 && i < len(r.values) {
		return r.values[i]
	}
	var same []float64
	for i := ((int(month-time.January)-r.first)%12 + 12) % 12; i < len(r.values); i += 12 {
		same = append(same, r.values[i])
	}
	if y.dry && len(same) > 0 {
		slices.Sort(same)
		return stat.Quantile(dryShare, stat.Empirical, same, nil)
	}
	return meanOr(same, 0)
}

// monthlyRain sums the whole months of the weather.
func monthlyRain(w domain.Weather) (r series) {
	from, err := time.Parse(time.DateOnly, w.From)
	if err != nil {
		return r
	}
	index := func(date time.Time) int { return int((date.Unix() - from.Unix()) / (24 * 60 * 60)) }
	month := from.AddDate(0, 0, 1-from.Day())
	if from.Day() > 1 {
		month = month.AddDate(0, 1, 0)
	}
	for r.first = monthNumber(month); index(month.AddDate(0, 1, 0)) <= len(w.Rain); month = month.AddDate(0, 1, 0) {
		r.values = append(r.values, floats.Sum(w.Rain[index(month):index(month.AddDate(0, 1, 0))]))
	}
	return r
}
