// Package synthetic makes seeded random farms for tests and benchmarks. None of
// its figures describes a real farm.
package synthetic

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/tanim-planner/tanim/domain"
)

// Shape says what a farm has.
type Shape struct {
	Crops, Periods, Supplies, Members, Years int
	// Families are those that the supplies take in turn.
	Families []domain.Family
	// Hiring lets labor be hired. Extras adds goals, limits, a twin crop, and
	// recourse costs on more than profit.
	Hiring, Extras bool
}

// Families lists every family.
var Families = []domain.Family{domain.Normal, domain.LogNormal, domain.Gamma, domain.Uniform, domain.Triangular, domain.Discrete}

var seasons = []string{"Wet", "Dry", "Summer"}

type maker struct {
	*rand.Rand
	Shape
	farm *domain.Farm
}

func newMaker(seed uint64) *maker {
	return &maker{Rand: rand.New(rand.NewPCG(seed, 1)), farm: &domain.Farm{
		Name: fmt.Sprint("Synthetic farm ", seed), Units: domain.Units{Area: "ha", Money: "USD", Labor: "h"},
	}}
}

// Small returns a small farm or cooperative whose shape is random too.
func Small(seed uint64) *domain.Farm {
	m := newMaker(seed)
	m.Shape = Shape{
		Crops: 3 + m.IntN(10), Periods: 3 * (1 + m.IntN(4)), Supplies: m.IntN(5), Members: max(0, m.IntN(10)-6),
		Years: 5 * m.IntN(2), Families: append(Families[m.IntN(len(Families)):], Families...), Hiring: m.IntN(2) == 0, Extras: m.IntN(3) > 0,
	}
	return m.build()
}

// Farm returns a farm of the given shape.
func Farm(seed uint64, shape Shape) *domain.Farm {
	m := newMaker(seed)
	m.Shape = shape
	return m.build()
}

// between returns a number with two decimals.
func (m *maker) between(low, high float64) float64 {
	return math.Round(100*(low+(high-low)*m.Float64())) / 100
}

func pick[T any](m *maker, choices ...T) T { return choices[m.IntN(len(choices))] }

func (m *maker) size() float64 { return float64(max(m.Members, 1)) }

func (m *maker) build() *domain.Farm {
	f := m.farm
	for _, season := range seasons {
		f.Land = append(f.Land, domain.Land{Name: season, Area: domain.Some(2)})
	}
	for i := range m.Periods {
		p := domain.Period{Name: fmt.Sprint("Period ", i+1), Available: domain.Some(200)}
		if m.Hiring {
			p.HireWage, p.HireMax = domain.Some(m.between(0.02, 0.1)), pick(m, domain.Optional{}, domain.Some(50))
		}
		f.Labor = append(f.Labor, p)
	}
	for i := range m.Supplies {
		f.Supplies = append(f.Supplies, m.supply(i))
	}
	for j := range m.Crops {
		f.Crops = append(f.Crops, m.crop(j))
	}
	if m.Extras {
		m.addExtras()
	}
	for i := range m.Members {
		f.Members = append(f.Members, m.member(i))
	}
	return f
}

func (m *maker) supply(i int) domain.Supply {
	mean := m.size() * m.between(100, 300)
	width := mean * pick(m, 0.01, 0.1, 0.3)
	a := domain.Amount{Family: m.Families[i%len(m.Families)]}
	switch a.Family {
	case domain.Discrete:
		for range 1 + m.IntN(20) {
			a.Values = append(a.Values, m.between(mean-width, mean+width))
		}
	case domain.Triangular:
		a.Min, a.Mode, a.Max = domain.Some(mean-2*width), domain.Some(mean), domain.Some(mean+width)
	case domain.Uniform:
		a.Min, a.Max = domain.Some(mean-width), domain.Some(mean+width)
	default:
		a.Mean, a.SD = domain.Some(mean), domain.Some(width)
	}
	side := func() domain.Side {
		return domain.Side{Spread: m.between(0, mean/5), Exponent: domain.Some(pick(m, 0.5, 1, 2))}
	}
	return domain.Supply{
		Name: fmt.Sprint("Water ", i+1), Unit: "m³", Amount: a, Below: side(), Above: side(),
		Overuse: map[string]float64{domain.Profit: pick(m, 0.05, 0.5, 10)},
	}
}

// crop returns a crop that grows in one season, which has a third of the
// periods and of the supplies.
func (m *maker) crop(j int) domain.Crop {
	season, profit := j%len(seasons), m.between(4, 45)
	c := domain.Crop{
		Name: fmt.Sprint("Crop ", j+1), Profit: domain.Some(profit), Land: map[string]float64{seasons[season]: 1},
		Labor: map[string]float64{}, Supplies: map[string]float64{}, History: map[string]float64{},
	}
	for i, p := range m.farm.Labor {
		if i*len(seasons)/m.Periods == season && m.IntN(5) > 0 {
			c.Labor[p.Name] = pick(m, 8.0, 20, 45, 90, 200)
		}
	}
	for i, s := range m.farm.Supplies {
		if i%len(seasons) == season {
			c.Supplies[s.Name] = m.between(30, 320)
		}
	}
	for year := range m.Years {
		c.History[fmt.Sprint(2001+year)] = m.between(0, 2*profit)
	}
	if m.IntN(4) == 0 {
		c.MaxArea = domain.Some(m.size() * m.between(0.2, 0.8))
	}
	return c
}

func (m *maker) addExtras() {
	f := m.farm
	f.Goals = []domain.Goal{{Name: "Nitrogen", Unit: "kg", Sense: domain.Minimize}, {Name: "Food", Unit: "t", Sense: domain.Maximize}}
	f.Limits = []domain.Limit{
		{Name: "Cash", Unit: "USD", Max: domain.Some(m.size() * m.between(10, 40))},
		{Name: "Rotation", Unit: "ha", Min: domain.Some(0), Max: pick(m, domain.Optional{}, domain.Some(0))},
	}
	for j := range f.Crops {
		f.Crops[j].Goals = map[string]float64{"Nitrogen": m.between(0, 120), "Food": pick(m, 0.0, 0, 3, 6)}
		f.Crops[j].Limits = map[string]float64{"Cash": m.between(1, 12)}
	}
	f.Crops[0].Limits["Rotation"], f.Crops[1].Limits["Rotation"] = 1, -1
	f.Crops[2].MinArea = domain.Some(m.size() * 0.1)
	twin := f.Crops[m.IntN(len(f.Crops))]
	twin.Name, twin.MinArea, twin.Goals = "Twin", domain.Optional{}, map[string]float64{"Nitrogen": m.between(0, 120)}
	f.Crops = append(f.Crops, twin)
	for i := range f.Supplies {
		f.Supplies[i].Overuse[domain.Labor] = pick(m, 0, 0.5)
		f.Supplies[i].Underuse = map[string]float64{pick(m, domain.Profit, "Food"): pick(m, 0, 0.01)}
	}
}

func (m *maker) member(i int) domain.Member {
	area := m.between(0.5, 3)
	member := domain.Member{
		Name: fmt.Sprint("Member ", i+1), LaborEach: domain.Some(m.between(100, 300)), MinProfit: domain.Some(2 * area),
		Land: map[string]float64{}, Crops: map[string]domain.MemberCrop{},
	}
	for _, season := range seasons {
		member.Land[season] = area
	}
	for _, c := range m.farm.Crops {
		if m.IntN(3) == 0 {
			member.Crops[c.Name] = domain.MemberCrop{Profit: domain.Some(c.Profit.Value * m.between(0.7, 1.3))}
		}
	}
	return member
}
