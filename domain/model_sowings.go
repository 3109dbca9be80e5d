package domain

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver"
)

// This file has the sowings' part in the model. They are the last of the items. A growing
// crop's own item is the total of its sowings: it has the crop's bounds, and what does not hang on the date.

func (t *table) firstSowing() int { return len(t.Crops) + len(t.Activities) }

func (t *table) addSowings() {
	t.sowings = t.Farm.sowings()
	for _, s := range t.sowings {
		c := &t.items[s.Crop]
		c.Profit, c.Products = Some(0), nil
		it := item{Crop: s.Figures, unit: c.unit, broughtIn: s.broughtIn}
		if s.spare {
			it.MaxArea = Some(0)
		}
		t.items = append(t.items, it)
	}
}

// sowingsOf returns the range of the items that are a crop's sowings.
func (t *table) sowingsOf(crop int) (from, to int) {
	at := func(crop int) int {
		k, _ := slices.BinarySearchFunc(t.sowings, crop, func(s Sowing, crop int) int { return s.Crop - crop })
		return t.firstSowing() + k
	}
	return at(crop), at(crop + 1)
}

// addUp gives each growing crop the total of its sowings.
func (t *table) addUp(amounts []float64) {
	for j := range t.Crops {
		if from, to := t.sowingsOf(j); from < to {
			amounts[j] = tidy(floats.Sum(amounts[from:to]))
		}
	}
}

// fullestDays returns a land row's use on each day that may be its fullest, if that hangs on the sowings.
func (t *table) fullestDays(land solver.Linear) (days []solver.Linear) {
	if len(t.sowings) == 0 {
		return nil
	}
	allYear := only(land, func(j int, _ float64) bool { return !t.items[j].grows() })
	for _, s := range t.sowings {
		day := allYear
		for k := range t.sowings {
			if other := &t.sowings[k]; other.holds(s.first) {
				if at := slices.Index(land.Index, other.Crop); at >= 0 {
					day = with(day, t.firstSowing()+k, land.Coef[at])
				}
			}
		}
		if !slices.ContainsFunc(days, func(other solver.Linear) bool { return includes(other, day) }) {
			days = append(slices.DeleteFunc(days, func(other solver.Linear) bool { return includes(day, other) }), day)
		}
	}
	return days
}

// includes reports whether a sum has every term of another. Both are in order.
func includes(sum, part solver.Linear) bool {
	return !slices.ContainsFunc(part.Index, func(j int) bool {
		_, found := slices.BinarySearch(sum.Index, j)
		return !found
	})
}

// landUsed returns the use of each land row on its fullest day.
func (t *table) landUsed(amounts []float64) []float64 {
	used := totals(t.land, amounts)
	for i, days := range t.landDays {
		if len(days) > 0 {
			used[i] = slices.Max(totals(days, amounts))
		}
	}
	return used
}

// landOf returns a group's use of a land row: a variable that is at least each day's, if there are several.
func (m *model) landOf(g, i int) solver.Linear {
	switch days := m.landDays[i]; len(days) {
	case 0:
		return m.of(g, m.land[i])
	case 1:
		return m.of(g, days[0])
	}
	fullest := m.addVariable(-unlimited, unlimited, g)
	if !provides(m.land[i]) {
		m.Variables[fullest].Min = 0
	}
	for _, day := range m.landDays[i] {
		m.Constraints = append(m.Constraints, solver.Constraint{Sum: with(m.of(g, day), fullest, -1), Min: -unlimited})
	}
	return with(solver.Linear{}, fullest, 1)
}

// linkSowings holds each of a group's growing crops to the total of its sowings.
func (m *model) linkSowings(g int) {
	for j := range m.Crops {
		if from, to := m.sowingsOf(j); from < to {
			sum := with(solver.Linear{}, j, -1)
			for k := from; k < to; k++ {
				sum = with(sum, k, 1)
			}
			m.Constraints = append(m.Constraints, solver.Constraint{Sum: m.of(g, sum)})
		}
	}
}

// spread divides each growing crop's area among its sowings, in proportion to those listed
// for a member. Where none is, the sowings are left open, as NaN.
func (t *table) spread(amounts []float64, listed []SownArea) []float64 {
	for k, s := range t.sowings {
		for _, given := range listed {
			if given.Crop == t.Crops[s.Crop].Name && given.Sown == s.Sown && given.Watering == s.Watering {
				amounts[t.firstSowing()+k] += given.Area
			}
		}
	}
	for j := range t.Crops {
		from, to := t.sowingsOf(j)
		sum := floats.Sum(amounts[from:to])
		for k := from; k < to; k++ {
			switch {
			case amounts[j] == 0:
				amounts[k] = 0
			case sum == 0:
				amounts[k] = math.NaN()
			case math.Abs(sum-amounts[j]) > roundedTolerance*sum:
				amounts[k] = tidy(amounts[k] * amounts[j] / sum)
			}
		}
	}
	return amounts
}

// chooseSowings fills in the open sowings, of each holder or of everyone's total, for the most profit. If
// none keep to all the limits, they keep to the land if they can, and else each crop has its most profitable one.
func (t *table) chooseSowings(ctx context.Context, amounts [][]float64, gamma float64) error {
	if !slices.ContainsFunc(amounts, floats.HasNaN) {
		return nil
	}
	var m *model
	if len(amounts) == len(t.holders) {
		m = modelOf(t, t.groups(amounts))
	} else {
		m = newModel(t)
	}
	const hairLess = 1 - typedTolerance/2 // than areas that were typed, which may be a hair too large
	ownBounds := func(s Section) bool { return s == InCrops }
	for _, try := range []struct {
		part   float64
		lifted func(Section) bool
	}{{1, ownBounds}, {hairLess, ownBounds}, {hairLess, func(s Section) bool { return s != InLand && s != InProducts }}} {
		s, err := solver.Solve(ctx, m.withAmounts(amounts, try.part, try.lifted), solver.Request{Gamma: gamma, Order: []int{profitIndex}})
		if err != nil {
			continue
		}
		m.eachAmount(len(amounts), func(sum solver.Linear, holders group, j int) {
			for _, h := range holders {
				if area, _ := total(sum, s.X); math.IsNaN(amounts[h][j]) {
					amounts[h][j] = tidy(max(area, 0) / float64(len(holders)) / try.part)
				}
			}
		})
		break
	}
	for _, own := range amounts {
		t.sowTheBest(own)
	}
	return ctx.Err()
}

// eachAmount visits each group's amount of each item or, if fewer lists of amounts are given than there are holders, everyone's.
func (m *model) eachAmount(given int, visit func(sum solver.Linear, holders group, j int)) {
	for j := range m.items {
		if given < len(m.holders) {
			visit(m.cropTotal(j), group{0}, j)
			continue
		}
		for g, holders := range m.groups {
			visit(m.of(g, with(solver.Linear{}, j, 1)), holders, j)
		}
	}
}

// withAmounts returns the problem with a part of the amounts that are not open, and without some of its limits.
func (m *model) withAmounts(amounts [][]float64, part float64, lifted func(Section) bool) *solver.Problem {
	p := m.editable()
	m.eachAmount(len(amounts), func(sum solver.Linear, holders group, j int) {
		if fixed := part * float64(len(holders)) * amounts[holders[0]][j]; !math.IsNaN(fixed) {
			p.Constraints = append(p.Constraints, solver.Constraint{Sum: sum, Min: fixed, Max: fixed})
		}
	})
	for _, first := range m.first {
		for j := first; j < first+m.firstSowing(); j++ {
			if p.Variables[j].Whole = false; len(amounts) == len(m.holders) {
				p.Variables[j].Min, p.Variables[j].Max = 0, unlimited
			}
		}
	}
	for _, row := range m.rows {
		if c := &p.Constraints[row.index]; lifted(row.section) {
			c.Min, c.Max = -unlimited, unlimited
		}
	}
	return p
}

// sowTheBest gives each crop whose sowings are still open its most profitable one.
func (t *table) sowTheBest(amounts []float64) {
	for j := range t.Crops {
		from, to := t.sowingsOf(j)
		if !floats.HasNaN(amounts[from:to]) {
			continue
		}
		clear(amounts[from:to])
		margins := floats.AddTo(make([]float64, to-from), t.holders[0].profit[from:to], t.credit[from:to])
		amounts[from+floats.MaxIdx(margins)] = amounts[j]
	}
}

// sownAreas lists the sowings that have an area, for the whole farm and then for each member.
func (p *Plan) sownAreas(f *Farm) (areas []SownArea) {
	list := func(member string, u *Usage) {
		for k, area := range u.Sown {
			if s := &p.Sowings[k]; area != 0 {
				areas = append(areas, SownArea{member, f.Crops[s.Crop].Name, s.Sown, s.Watering, area})
			}
		}
	}
	list("", &p.Usage)
	for m := range p.Members {
		list(f.Members[m].Name, &p.Members[m])
	}
	return areas
}
