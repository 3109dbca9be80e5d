package domain

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strconv"
	"sync"
	"time"

	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/weather/balance"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
)

// Sowing is one way to plant a [Growing] crop, with an area of its own in a plan.
type Sowing struct {
	Crop     int
	Sown     string
	Watering Watering // Irrigated or Rainfed
	// Shares is the part of the full yield in each of [Farm.HistoryYears], if its supplies do not run short.
	Shares []float64
	// Figures is what the weather and the dates make of one unit of area, as a plain crop's
	// Profit, History, Labor, Cash and ByYear. The crop's own Labor and Cash come on top.
	Figures Crop

	first     calendar.Day // on which it holds land
	days      int
	broughtIn string // the period of the harvest, if that is within the year
	spare     bool   // it is irrigated but never needs water, and may as well be rainfed
}

// SownArea is the area of one [Sowing], for a member or else for the whole farm.
type SownArea struct {
	Member   string   `json:"member,omitempty"`
	Crop     string   `json:"crop"`
	Sown     string   `json:"sown"`
	Watering Watering `json:"watering"`
	Area     float64  `json:"area"`
}

const (
	// taskDays is how long it takes to prepare, to plant and to harvest.
	taskDays = 10
	// longestSeason is the limit on the days from sowing to harvest.
	longestSeason = 1000
	// perMillimetre is the m³ that 1 mm comes to on 1 ha.
	perMillimetre = 10
)

// Sowings returns each sowing date and way to water of each growing crop. The error is [Problems].
func (f *Farm) Sowings() ([]Sowing, error) {
	if problems := f.problems(Request{}, Planting{}); len(problems) > 0 {
		return nil, problems
	}
	return f.sowings(), nil
}

func (f *Farm) sowings() []Sowing {
	if !f.grows() {
		return nil
	}
	s, byCrop := f.newSower(), make([][]Sowing, len(f.Crops))
	_ = inParallel(context.Background(), len(f.Crops), func(_ context.Context, j int) error { // nothing fails
		c := &f.Crops[j]
		for _, sown := range c.Growing.Sown {
			day, _ := calendar.Parse(sown)
			outcomes := s.seasons(c.Growing.crop(), day)
			for _, way := range c.Growing.ways() {
				byCrop[j] = append(byCrop[j], s.sow(Sowing{Crop: j, Sown: sown, Watering: way}, day, outcomes))
			}
		}
		return nil
	})
	return slices.Concat(byCrop...)
}

// sower has what all the sowings of a sound farm share.
type sower struct {
	*Farm
	years          []string
	soil           balance.Soil
	supply, period [calendar.Days]int // the row that covers each day, or balance.None
	sources        func() []int       // the supply that covers each day of the weather
	volumes        []float64          // by supply: what 1 mm at the roots of one unit of area takes
	site           [sha256.Size]byte  // identifies all but the crop that a season depends on
}

func (f *Farm) newSower() *sower {
	usual := func(v Optional, key string) float64 { return v.Or(inputs.Find("soil", key).Default.Value) }
	s := &sower{Farm: f, years: f.HistoryYears(), soil: balance.Soil{
		Holds: usual(f.Soil.Holds, "holds"), RainShare: usual(f.Soil.RainShare, "rain_share"), Percolation: usual(f.Soil.Percolation, "percolation"),
	}}
	s.supply, s.period = rowsByDay(f.Supplies, func(r Supply) Dates { return r.Dates }), rowsByDay(f.Labor, func(r Period) Dates { return r.Dates })
	hectares, _ := sizeIn(f.Units.Area, "ha")
	for _, supply := range f.Supplies {
		size, _ := sizeIn(supply.Unit, "m³")
		s.volumes = append(s.volumes, perMillimetre*hectares/size/usual(f.Soil.Efficiency, "efficiency"))
	}
	s.sources = sync.OnceValue(s.supplyByDate)
	site := fmt.Append(make([]byte, 0, 8*(len(f.Weather.Rain)+len(f.Weather.ETo))+4096), s.years, s.soil, s.supply, f.YearStarts, f.Weather.From)
	s.site = sha256.Sum256(appendFloats(appendFloats(site, f.Weather.Rain), f.Weather.ETo))
	return s
}

func (s *sower) supplyByDate() []int {
	supplies := make([]int, 0, len(s.Weather.Rain)+calendar.Days)
	for date, _ := time.Parse(time.DateOnly, s.Weather.From); len(supplies) < len(s.Weather.Rain); {
		// The rest of a month runs on in the calendar too, but for 29 February.
		first, next := calendar.Of(date), date.AddDate(0, 1, 1-date.Day())
		last := calendar.Of(next.AddDate(0, 0, -1))
		for d := range calendar.Day(next.Sub(date) / (24 * time.Hour)) {
			supplies = append(supplies, s.supply[min(first+d, last)])
		}
		date = next
	}
	return supplies
}

func appendFloats(to []byte, values []float64) []byte {
	for _, v := range values {
		to = binary.BigEndian.AppendUint64(to, math.Float64bits(v+0))
	}
	return to
}

// sizeIn returns how many of the standard unit a labelled one is. A blank is the standard one.
func sizeIn(label, standard string) (size float64, known bool) {
	if label == "" {
		return 1, true
	}
	return units.Parse(label).To(units.Parse(standard))
}

func rowsByDay[Row any](rows []Row, dates func(Row) Dates) (covering [calendar.Days]int) {
	for d := range covering {
		covering[d] = balance.None
	}
	for i, row := range rows {
		first, last, dated := dates(row).days()
		for n := 0; dated && n <= last.Since(first); n++ {
			covering[first.Plus(n)] = i
		}
	}
	return covering
}

type seasonKey struct {
	site [sha256.Size]byte
	crop balance.Crop
	sown calendar.Day
}

// seasons remembers the balances, which would otherwise take much of each solve.
var seasons struct {
	sync.Mutex
	known map[seasonKey][]balance.Outcome
}

// seasons returns the outcome of a sowing in each year.
func (s *sower) seasons(crop balance.Crop, sown calendar.Day) []balance.Outcome {
	const remembered = 1000
	key := seasonKey{s.site, crop, sown}
	seasons.Lock()
	outcomes, known := seasons.known[key]
	if seasons.Unlock(); known {
		return outcomes
	}
	outcomes, days := make([]balance.Outcome, len(s.years)), balance.Fallow+crop.Length()
	season := balance.Season{Crop: crop, Soil: s.soil}
	for y, name := range s.years {
		year, _ := strconv.Atoi(name)
		first, _ := s.Weather.span(s.dateIn(year, sown).AddDate(0, 0, -balance.Fallow), days)
		season.Rain, season.ETo, season.Sources = s.Weather.Rain[first:first+days], s.Weather.ETo[first:first+days], s.sources()[first+balance.Fallow:first+days]
		outcomes[y] = season.Run()
	}
	seasons.Lock()
	defer seasons.Unlock()
	if len(seasons.known) == 0 || len(seasons.known) >= remembered {
		seasons.known = map[seasonKey][]balance.Outcome{}
	}
	seasons.known[key] = outcomes
	return outcomes
}

// sow fills in a sowing's years, work and cash.
func (s *sower) sow(out Sowing, sown calendar.Day, outcomes []balance.Outcome) Sowing {
	c := &s.Crops[out.Crop]
	sales := c.Yield.Value * c.Price.Value
	revenue := sales
	for _, p := range s.Products {
		revenue += p.Worth() * max(c.Products[p.Name], 0)
	}
	out.Figures = Crop{Name: c.Name, History: make(map[string]float64, len(s.years)), ByYear: make(map[string]YearData, len(s.years))}
	out.spare = out.Watering == Irrigated && len(c.Growing.ways()) > 1
	for y, year := range s.years {
		share, data := outcomes[y].Rainfed, YearData{}
		if draws := outcomes[y].Draws; out.Watering == Irrigated && len(draws) > 0 {
			share, out.spare = outcomes[y].Irrigated, false
			data.Supplies, data.ShortCost = make(map[string]float64, len(draws)), make(map[string]float64, len(draws))
			for _, draw := range draws {
				name, need := s.Supplies[draw.Source].Name, draw.Depth*s.volumes[draw.Source]
				data.Supplies[name], data.ShortCost[name] = need, revenue*draw.Loss/need
			}
		}
		if len(c.Products) > 0 {
			data.Products = make(map[string]float64, len(c.Products))
		}
		for name, amount := range c.Products {
			data.Products[name] = min(amount, amount*share) // what it consumes is not scaled
		}
		out.Shares, out.Figures.History[year], out.Figures.ByYear[year] = append(out.Shares, share), share*sales-c.Cost.Value, data
	}
	mean := stat.Mean(out.Shares, nil)
	out.Figures.Profit = Some(mean*sales - c.Cost.Value)
	s.schedule(&out, sown, mean*revenue)
	return out
}

// schedule spreads a sowing's land, work and money over the year.
func (s *sower) schedule(out *Sowing, sown calendar.Day, revenue float64) {
	c := &s.Crops[out.Crop]
	length, work := c.Growing.Length(), c.Growing.Work
	out.first, out.days = sown.Plus(-taskDays), taskDays+length
	out.Figures.Labor, out.Figures.Cash = map[string]float64{}, map[string]float64{}
	spread := func(table map[string]float64, amount float64, from, to int) (last string) {
		for d := from; d < to; d++ {
			if i := s.period[sown.Plus(d)]; i != balance.None {
				last = s.Labor[i].Name
				table[last] += amount / float64(to-from)
			}
		}
		return last
	}
	spread(out.Figures.Labor, work.Prepare.Value, -taskDays, 0)
	spread(out.Figures.Labor, work.Plant.Value, 0, taskDays)
	spread(out.Figures.Labor, work.Care.Value, taskDays, length-taskDays)
	spread(out.Figures.Labor, work.Harvest.Value, length-taskDays, length)
	spread(out.Figures.Cash, -c.Cost.Value, 0, 1)
	if sown.Since(s.yearStart())+length <= calendar.Days {
		out.broughtIn = spread(out.Figures.Cash, revenue, length-1, length)
	}
}

// holds reports whether the sowing has its land on a day.
func (s *Sowing) holds(day calendar.Day) bool { return day.Since(s.first) < s.days }
