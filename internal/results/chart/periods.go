package chart

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// columns is a row of slots with a bar or two in each, and a line across them.
type columns struct {
	quantity, unit string
	slots          []string
	series         []column
	abreast        bool // the series stand side by side, and not on one spot
	limit          column
}

// column is one figure for each slot. One that is 0 throughout is left out.
type column struct {
	label  string
	values []float64
	fill   fill
	down   bool      // it hangs below 0
	over   []float64 // if set, it stands on these
}

func (c column) foot(i int) float64 {
	if c.over != nil {
		return c.over[i]
	}
	return 0
}

func (c column) at(i int) float64 {
	if c.down {
		return -c.values[i]
	}
	return c.foot(i) + c.values[i]
}

func (c column) empty() bool {
	return !slices.ContainsFunc(c.values, func(v float64) bool { return v != 0 })
}

func (c columns) build(f *figure) {
	all := spanOf(0)
	for _, s := range append(slices.Clone(c.series), c.limit) {
		for i := range s.values {
			all = all.with(s.at(i))
		}
	}
	f.xNames(c.slots)
	f.yValues(c.quantity, words.UnitOf(c.unit), all.padded(0.06))
	for _, s := range c.series {
		if c.abreast || !s.empty() {
			f.key(s.label, s.fill)
		}
	}
	line := f.dashed(f.Ink, 1.4)
	if !c.limit.empty() {
		f.key(c.limit.label, stroke(line))
	}
	f.add(func(a area) {
		for i := range c.slots {
			left, width := float64(i)-a.barHalf(), 2*a.barHalf()
			for k, s := range c.series {
				from, to := left, left+width
				if n := float64(len(c.series)); c.abreast {
					from, to = left+width*float64(k)/n, left+width*float64(k+1)/n
				}
				if s.values[i] != 0 {
					s.fill.paint(a.c, a.box(from, s.foot(i), to, s.at(i)))
				}
			}
			if !c.limit.empty() {
				a.c.StrokeLine2(line, a.x(float64(i)-0.5), a.y(c.limit.at(i)), a.x(float64(i)+0.5), a.y(c.limit.at(i)))
			}
			a.explain(a.box(float64(i)-0.5, a.plot.Y.Min, float64(i)+0.5, a.plot.Y.Max), func() string { return c.reading(a.Language, i) })
		}
		a.across(a.solid(a.muted(), 1), 0)
	})
}

func (c columns) reading(l words.Language, i int) string {
	lines := []string{c.slots[i]}
	for _, s := range append(slices.Clone(c.series), c.limit) {
		if !s.empty() && (c.abreast || s.values[i] != 0) {
			lines = append(lines, l.Say("{subject}: {detail}", words.With{"subject": s.label, "detail": l.Amount(s.values[i], c.unit)}))
		}
	}
	return strings.Join(lines, "\n")
}

// warningFill marks debt and shortage, which on paper are hatched too.
func (s Style) warningFill() fill {
	if s.Hatch {
		return fill{s.Danger, rising, s.Paper}
	}
	return fill{color: s.Danger}
}

// Cash shows the money in hand and owed at the end of each period.
type Cash struct {
	Farm *domain.Farm
	Cash account.Cash
}

// Title implements [Chart].
func (Cash) Title(l words.Language) string { return l.Say("Cash and debt through the year") }

func (c Cash) build(f *figure) {
	if len(c.Cash.Periods) == 0 {
		f.notice = f.Say("Enter the cash at the start of the year to see this.")
		return
	}
	held, owed := column{label: f.Say("In hand"), fill: fill{color: f.tint(f.Accent, 0.65)}}, column{label: f.Say("Owed"), fill: f.warningFill(), down: true}
	picture := columns{quantity: f.Say("At the end of each period"), unit: c.Farm.Units.Money}
	for i, p := range c.Cash.Periods {
		picture.slots, held.values, owed.values = append(picture.slots, c.Farm.Labor[i].Name), append(held.values, p.InHand), append(owed.values, p.Debt)
	}
	// A limit that is far off would flatten the bars.
	const near = 3
	if loan, borrows := c.Cash.Borrowing(); borrows && c.Cash.BorrowMax < near*loan.Most {
		picture.limit = column{label: f.Say("Most that can be borrowed"), values: slices.Repeat([]float64{c.Cash.BorrowMax}, len(picture.slots)), down: true}
	}
	picture.series = []column{held, owed}
	picture.build(f)
}

// Store shows what a pond or a tank holds after each of its supplies.
type Store struct{ account.Store }

// Title implements [Chart].
func (c Store) Title(l words.Language) string {
	return l.Say("Level of {store}", words.With{"store": c.Name})
}

func (c Store) build(f *figure) {
	picture := columns{
		quantity: f.Say("Held after each"), unit: c.Unit, slots: c.Supplies, abreast: true,
		series: []column{{label: f.Say("An ordinary year"), values: c.Ordinary.Held, fill: fill{color: f.tint(water, 0.7)}}},
		limit:  column{label: f.Say("Full"), values: slices.Repeat([]float64{c.Capacity.Value}, len(c.Supplies))},
	}
	if c.Driest.Held != nil {
		picture.series = append(picture.series, column{label: f.Say("The driest year, {year}", words.With{"year": c.Driest.Year}), values: c.Driest.Held, fill: f.cropFill(4, 1)})
	}
	picture.build(f)
}

// SupplyOf returns the chart of a plan's use of supply i: year by year if its years differ.
func SupplyOf(f *domain.Farm, p *domain.Plan, i int) Chart {
	if account.Varies(p, i) {
		return supplyYears{f, p, i}
	}
	return Supply{Supply: f.Supplies[i], Gamma: p.Request.Gamma.Value, Use: domain.Some(p.Supplies[i].Use)}
}

// supplyYears shows what a plan gets of a supply in each year, and what it lacks.
type supplyYears struct {
	farm   *domain.Farm
	plan   *domain.Plan
	supply int
}

// Title implements [Chart].
func (c supplyYears) Title(words.Language) string { return c.farm.Supplies[c.supply].Name }

func (c supplyYears) build(f *figure) {
	short, got := column{label: f.Say("Short"), fill: f.warningFill()}, column{label: f.Say("Drawn"), fill: fill{color: f.tint(water, 0.7)}}
	there := column{label: f.Say("What there is")}
	for _, year := range c.plan.Years {
		risk := year.Supplies[c.supply]
		got.values, there.values = append(got.values, max(risk.Use-risk.ExpectedShortage, 0)), append(there.values, risk.Mean)
		short.values = append(short.values, risk.ExpectedShortage)
	}
	short.over = got.values
	quantity := f.Say("Amount")
	if slices.ContainsFunc(c.farm.Stores, func(s domain.Store) bool { return slices.Contains(s.Supplies, c.Title(f.Language)) }) {
		quantity = f.Say("After storing and releasing")
	}
	columns{quantity: quantity, unit: c.farm.Supplies[c.supply].Unit, slots: c.farm.HistoryYears(), series: []column{got, short}, limit: there}.build(f)
}
