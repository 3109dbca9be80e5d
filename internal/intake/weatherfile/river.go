package weatherfile

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/fit"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// River is what a gauge measured.
type River struct {
	// Volumes are the m³ that the farm may take in each month that was measured.
	Volumes map[record.When]float64
}

func byDate(a, b record.When) int { return a.First().Compare(b.First()) }

// makeRiver takes each month's mean flow, if at least half of its days were measured.
func (r *reader) makeRiver() error {
	share := 0.0
	err := r.typed(ask.Question{Key: "share", Text: words.Say("What percent of the flow may this farm take?"), Answer: "100"},
		"Leave out what others take, and what must stay in the river.", func(answer string) (err error) {
			if share, err = numeral.ParseTyped(strings.TrimRight(answer, "% ")); err != nil || share <= 0 || share > 100 {
				return words.Error("{text} is not a share. Enter more than 0, and at most 100", words.With{"text": label.Quote(answer)})
			}
			return nil
		})
	if err != nil {
		return err
	}
	flows, sums, days := r.readings[record.Flow], map[record.When]float64{}, map[record.When]int{}
	for _, when := range slices.SortedFunc(maps.Keys(flows), byDate) {
		month, n := record.When{Year: when.Year, Month: when.Month}, 1
		if when.Day == 0 {
			n = when.Days()
		}
		sums[month], days[month] = sums[month]+flows[when]*float64(n), days[month]+n
	}
	river := &River{Volumes: map[record.When]float64{}}
	var dropped []string
	for _, month := range slices.SortedFunc(maps.Keys(sums), byDate) {
		if 2*days[month] < month.Days() {
			dropped = append(dropped, monthName(month))
			continue
		}
		river.Volumes[month] = math.Round(sums[month] / float64(days[month]) * float64(month.Days()) * share / 100)
	}
	if len(river.Volumes) == 0 {
		return words.Error("{file} has no month with a flow for half of its days. Import a longer record", words.With{"file": r.Name})
	}
	if r.River = river; len(dropped) > 0 {
		r.Notes = append(r.Notes, words.Say("Left out for lacking over half of the days: {months}.", words.With{"months": words.List(dropped, 6)}))
	}
	return nil
}

func monthName(w record.When) string {
	return words.Say("{month} {year}", words.With{"month": words.Own.ShortMonth(time.Month(w.Month)), "year": strconv.Itoa(w.Year)})
}

func (r *River) summary() string {
	months := slices.SortedFunc(maps.Keys(r.Volumes), byDate)
	return words.Count(len(months), "A river's flow in {n} month, which gives the farm {volume}.|A river's flow in {n} months, of which the driest gives the farm {volume}.",
		words.With{"volume": words.About(slices.Min(slices.Collect(maps.Values(r.Volumes))), "m³")})
}

// apply gives the farm a dated supply for each month. Years that were not measured have a curve that fits those that were.
func (r *River) apply(f *domain.Farm) error {
	start, _ := calendar.Parse(f.YearStarts)
	years, supplies := f.HistoryYears(), slices.Clone(f.Supplies)
	measured, open := map[string]bool{}, len(years) == 0 && !record.Used(f)
	var months [12]domain.Supply
	for _, when := range slices.SortedFunc(maps.Keys(r.Volumes), byDate) {
		s, year := &months[when.Month-1], when.Year
		if calendar.Of(when.First()) < start {
			year--
		}
		if name := strconv.Itoa(year); when.Year != 0 && (open || slices.Contains(years, name)) {
			if s.ByYear == nil {
				s.ByYear = map[string]float64{}
			}
			s.ByYear[name], measured[name] = r.Volumes[when], true
		}
		s.Record = append(s.Record, r.Volumes[when])
	}
	for k := range months {
		month := (start.In(1).Month()+time.Month(k)-1)%12 + 1
		s := months[month-1]
		if s.Record == nil {
			continue
		}
		first, _ := calendar.Parse(record.FirstOf(month))
		last := first.Plus(record.When{Month: int(month)}.Days() - 1)
		s.Name, s.Unit, s.Dates = words.OfData().Say("River in {month}", words.With{"month": words.OfData().ShortMonth(month)}), "m³", domain.Dates{first.String(), last.String()}
		var err error
		if s.Amount, err = fit.Record(domain.Gamma, s.Record); err != nil || slices.Min(s.Record) == slices.Max(s.Record) {
			s.Amount = domain.Amount{Family: domain.Discrete, Values: slices.Clone(s.Record)}
		}
		if supplies, err = placed(supplies, s, first, last); err != nil {
			return err
		}
	}
	if f.Supplies = supplies; open {
		f.Years = slices.Sorted(maps.Keys(measured))
	}
	return nil
}

// placed adds a supply, or renews the figures of the one with its name.
func placed(supplies []domain.Supply, s domain.Supply, first, last calendar.Day) ([]domain.Supply, error) {
	for i := range supplies {
		old := &supplies[i]
		if old.Name == s.Name && old.Unit == s.Unit {
			old.Dates, old.Amount, old.Record, old.ByYear = s.Dates, s.Amount, s.Record, s.ByYear
			return supplies, nil
		}
		from, dated := calendar.Parse(old.Dates[0])
		if to, _ := calendar.Parse(old.Dates[1]); old.Name == s.Name || dated && (from.Within(first, last) || first.Within(from, to)) {
			return nil, words.Error("the farm has {supply} on the river's dates, and crops draw on one supply at a time. Remove it first", words.With{"supply": label.Quote(old.Name)})
		}
	}
	return append(supplies, s), nil
}
