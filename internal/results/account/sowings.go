package account

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/words"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
)

// Preparing is the days for which a planting holds its land before it is sown.
const Preparing = 10

// Grows reports whether any crop grows by the weather.
func Grows(f *domain.Farm) bool {
	return slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return !c.Growing.IsZero() })
}

// sowingsOf returns a farm's sowings. One that cannot be planned has none.
func sowingsOf(f *domain.Farm) (sowings []domain.Sowing) {
	if Grows(f) {
		sowings, _ = f.Sowings()
	}
	return sowings
}

// perSowing returns the figures of each sowing.
func perSowing(f *domain.Farm, sowings []domain.Sowing) []Item {
	if len(sowings) == 0 {
		return nil
	}
	plain := domain.Farm{Supplies: f.Supplies, Products: f.Products, Years: f.HistoryYears()}
	for _, s := range sowings {
		plain.Crops = append(plain.Crops, s.Figures)
	}
	return entered(&plain)
}

// blend gives each growing crop the mean figures of its sowings, weighed by these
// areas. One that is not planted has those of the sowing that is worth most.
func blend(f *domain.Farm, items []Item, sowings []domain.Sowing, each []Item, areas []float64) []Item {
	if len(sowings) == 0 {
		return items
	}
	items = slices.Clone(items)
	for j := range f.Crops {
		weights, best := make([]float64, len(sowings)), -1
		for k, s := range sowings {
			if s.Crop == j && k < len(areas) {
				weights[k] = areas[k]
			}
			if s.Crop == j && (best < 0 || each[k].Worth(f) > each[best].Worth(f)) {
				best = k
			}
		}
		if best < 0 {
			continue
		}
		if floats.Sum(weights) <= 0 {
			weights[best] = 1
		}
		floats.Scale(1/floats.Sum(weights), weights)
		items[j] = items[j].sown(each, weights)
	}
	return items
}

// sown returns a growing crop's figures, with its sowings in these shares.
func (it *Item) sown(each []Item, shares []float64) Item {
	out := *it
	out.Profit, out.Labor, out.cash = 0, map[string]float64{}, map[string]float64{}
	out.Draw, out.Makes, out.Uses = make([]float64, len(it.Draw)), make([]float64, len(it.Makes)), make([]float64, len(it.Uses))
	maps.Copy(out.Labor, it.Labor)
	for period, money := range it.cash {
		out.cash[period] = min(money, 0)
	}
	for k, share := range shares {
		if share == 0 {
			continue
		}
		s := &each[k]
		out.Profit += share * s.Profit
		floats.AddScaled(out.Draw, share, s.Draw)
		floats.AddScaled(out.Makes, share, s.Makes)
		floats.AddScaled(out.Uses, share, s.Uses)
		for period, work := range s.Labor {
			out.Labor[period] += share * work
		}
		for period, money := range s.cash { // one sowing's sales must not hide another's costs
			out.cash[period] += share * min(money, 0)
		}
	}
	return out
}

// Planting is a sowing with its dates and its area.
type Planting struct {
	domain.Sowing
	Day  calendar.Day // of sowing
	Days int          // to harvest
	Area float64
	// Unit has the figures of one unit of area. Only a [Book] fills it in.
	Unit Item
}

// Harvest returns its last day in the field.
func (p *Planting) Harvest() calendar.Day { return p.Day.Plus(p.Days - 1) }

// YearStart returns the first day of the farm's year.
func YearStart(f *domain.Farm) calendar.Day {
	day, _ := calendar.Parse(f.YearStarts)
	return day
}

func plantings(f *domain.Farm, sowings []domain.Sowing, areas []float64) []Planting {
	all := make([]Planting, len(sowings))
	for k, s := range sowings {
		day, _ := calendar.Parse(s.Sown)
		all[k] = Planting{Sowing: s, Day: day, Days: f.Crops[s.Crop].Growing.Length(), Area: areas[k]}
	}
	return all
}

// Sowings returns every sowing that is open to member m, planted or not.
func (b Book) Sowings(m int) []Planting {
	all := plantings(b.Farm, b.Plan.Sowings, b.Usage(m).Sown)
	for k := range all {
		all[k].Unit = b.entered[all[k].Crop].sown(b.sowings[k:k+1], []float64{1})
	}
	return all
}

// Calendar returns what member m plants, in the order of the farm's year.
func (b Book) Calendar(m int) []Planting {
	planted, start := slices.DeleteFunc(b.Sowings(m), func(p Planting) bool { return p.Area <= 0 }), YearStart(b.Farm)
	slices.SortStableFunc(planted, func(p, q Planting) int { return p.Day.Since(start) - q.Day.Since(start) })
	return planted
}

// Standing returns, by land row, the area of each crop on that row's fullest day. It is nil without sowings.
func Standing(f *domain.Farm, u domain.Usage) (byRow [][]float64) {
	sowings := sowingsOf(f)
	if len(sowings) == 0 || len(sowings) != len(u.Sown) {
		return nil
	}
	all := plantings(f, sowings, u.Sown)
	for _, row := range f.Land {
		var fullest []float64
		most := math.Inf(-1)
		for _, first := range all {
			areas, used := slices.Clone(u.Areas), 0.0
			for _, p := range all {
				areas[p.Crop] = 0
			}
			for _, p := range all {
				if first.Day.Since(p.Day) < Preparing+p.Days {
					areas[p.Crop] += p.Area
				}
			}
			for j, area := range areas {
				used += area * f.Crops[j].Land[row.Name]
			}
			if used > most {
				fullest, most = areas, used
			}
		}
		byRow = append(byRow, fullest)
	}
	return byRow
}

// Expected is a figure in the average year, the ordinary one, and the dry ones.
type Expected struct{ Mean, Ordinary, Dry float64 }

// Reaping is what a growing crop gives, with shortages counted.
type Reaping struct {
	Crop int
	// Full is its harvest with all the water that it needs, in Unit: that of its yield, or else of its first product.
	Full float64
	Unit string
	// Share is the part of that to expect.
	Share Expected
}

// Drought is what the weather and shortages leave of a plan's growing crops. The
// ordinary year is the middle one for each figure, and the dry years are the
// farm's share of bad years in which most is lost.
type Drought struct {
	Crops []Reaping
	Full  float64 // the worth of the full harvest
	Lost  Expected
	// ByYear is the worth that is lost in each year.
	ByYear []float64

	dry []float64 // each year's weight
}

// Drought returns that of the whole.
func (b Book) Drought() Drought {
	f, p := b.Farm, b.Plan
	var d Drought
	var shares [][]float64
	lost := make([]float64, len(p.Years))
	for j, c := range f.Crops {
		if c.Growing.IsZero() || p.Areas[j] <= 0 {
			continue
		}
		r := Reaping{Crop: j, Full: c.Yield.Value * p.Areas[j], Unit: c.YieldUnit}
		for _, product := range f.Products {
			if made := c.Products[product.Name]; r.Full == 0 && made > 0 {
				r.Full, r.Unit = made*p.Areas[j], product.Unit
			}
		}
		share := make([]float64, len(lost))
		for k, s := range p.Sowings {
			if s.Crop == j {
				floats.AddScaled(share, p.Sown[k]/p.Areas[j], s.Shares)
			}
		}
		worth := Revenue(f, &c) * p.Areas[j]
		for y := range share {
			if worth > 0 {
				share[y] = max(share[y]-p.Years[y].Loss[j]/worth, 0)
			}
			lost[y] += worth * max(1-share[y], 0)
		}
		d.Crops, d.Full, shares = append(d.Crops, r), d.Full+worth, append(shares, share)
	}
	d.ByYear, d.dry = lost, Worst(f, lost)
	for i := range d.Crops {
		d.Crops[i].Share = d.expect(shares[i])
	}
	d.Lost = d.expect(lost)
	return d
}

// Revenue returns the worth of a growing crop's full harvest on one unit of area.
func Revenue(f *domain.Farm, c *domain.Crop) float64 {
	revenue := c.Yield.Value * c.Price.Value
	for _, product := range f.Products {
		revenue += max(c.Products[product.Name], 0) * product.Worth()
	}
	return revenue
}

// BadShare returns the share of the years that count as bad.
func BadShare(f *domain.Farm) float64 {
	return f.BadYearShare.Or(inputs.Find("", "bad_year_share").Default.Value)
}

// Worst returns each year's weight in the mean of the [BadShare] of years that lose most.
func Worst(f *domain.Farm, lost []float64) []float64 {
	order, weights, bad := make([]int, len(lost)), make([]float64, len(lost)), BadShare(f)*float64(len(lost))
	floats.ArgsortStable(slices.Clone(lost), order)
	slices.Reverse(order)
	for k, y := range order {
		weights[y] = min(max(bad-float64(k), 0), 1) / bad
	}
	return weights
}

func (d Drought) expect(byYear []float64) Expected {
	return Expected{floats.Sum(byYear) / float64(len(byYear)), slices.Sorted(slices.Values(byYear))[len(byYear)/2], floats.Dot(d.dry, byYear)}
}

// Watering is a dated supply: what the plan needs of it, what there is, and what is lacking.
// What a store gives counts as at hand, and what it takes does not.
type Watering struct {
	Supply                int
	From                  calendar.Day
	Needed, AtHand, Short Expected
}

// Water returns the supplies that have dates, in the order of the farm's year.
func (b Book) Water() (all []Watering) {
	f, p, d := b.Farm, b.Plan, b.Drought()
	for i, supply := range f.Supplies {
		from, dated := calendar.Parse(supply.Dates[0])
		if !dated {
			continue
		}
		var needed, atHand, short []float64
		for _, year := range p.Years {
			risk, stored := year.Supplies[i], 0.0
			for s, store := range f.Stores {
				k := slices.Index(store.Supplies, supply.Name)
				if k > 0 {
					stored -= (1 - store.Loss.Value) * year.Stored[s][k-1]
				}
				if k >= 0 && k < len(year.Stored[s]) {
					stored += year.Stored[s][k]
				}
			}
			need := risk.Use - stored
			if need < noise*math.Abs(stored) {
				need = 0
			}
			needed, atHand, short = append(needed, need), append(atHand, max(risk.Mean-stored, 0)), append(short, risk.ExpectedShortage)
		}
		all = append(all, Watering{i, from, d.expect(needed), d.expect(atHand), d.expect(short)})
	}
	start := YearStart(f)
	slices.SortStableFunc(all, func(v, w Watering) int { return cmp.Compare(v.From.Since(start), w.From.Since(start)) })
	return all
}

// Way says whether it is irrigated or rainfed.
func (p *Planting) Way(l words.Language) string {
	if p.Watering == domain.Irrigated {
		return l.Say("irrigated")
	}
	return l.Say("rainfed")
}

// DayName writes a day of the year: "1 Nov".
func DayName(l words.Language, d calendar.Day) string { return l.Day(d.In(1)) }
