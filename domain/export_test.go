package domain

import (
	"errors"
	"maps"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver"
)

// PeerProblem is what scripts/bench/problem.py reads: minimize Loss and the
// shortages' costs, within the bounds on the variables and the rows.
type PeerProblem struct {
	Variables []peerBounds
	Rows      []peerRow
	Loss      solver.Linear
	Shortages []peerShortage
}

// peerBounds are finite, since JSON has no infinity.
type peerBounds struct{ Min, Max float64 }

type peerRow struct {
	peerBounds
	Sum solver.Linear
}

// peerShortage is Cost × E[max(Use − Reach − the amount, 0)].
type peerShortage struct {
	Use                   solver.Linear
	Cost, Reach, Mean, SD float64
	Family                Family
	Min, Mode, Max        float64
}

func peerBoundsOf(low, high float64) peerBounds {
	return peerBounds{max(low, -math.MaxFloat64), min(high, math.MaxFloat64)}
}

// shareThroughTotals puts the uses and the shared rows in terms of the items'
// totals, which gives a simplex method shorter columns.
func (m *model) shareThroughTotals() {
	m.addTotals()
	shorten := func(sum solver.Linear) (short solver.Linear) {
		for k, j := range sum.Index {
			if item := j - m.first[0]; item < len(m.items) {
				short = with(short, m.totals[item], sum.Coef[k])
			} else if j >= m.firstFlow[0] {
				short = with(short, j, sum.Coef[k])
			}
		}
		return short
	}
	for k := range m.Recourse {
		m.Recourse[k].Use = shorten(m.Recourse[k].Use)
	}
	for _, row := range m.rows {
		if row.group == shared {
			m.Constraints[row.index].Sum = shorten(m.Constraints[row.index].Sum)
		}
	}
}

// ForPeers returns the problem that Solve builds for the farm's own request,
// without what only breaks ties.
func ForPeers(f *Farm) (*PeerProblem, error) {
	t, err := compile(f, f.Request, Planting{})
	if err != nil {
		return nil, err
	}
	m, r := newModel(t), f.Request.Filled()
	if len(m.groups) > 1 && m.totals == nil {
		m.shareThroughTotals()
	}
	request, profit := m.request(r), m.Objectives[profitIndex]
	costs := func(q []float64) bool { return slices.ContainsFunc(q, func(cost float64) bool { return cost > 0 }) }
	covered := r.Optimize == Profit && !costs(profit.Underuse) && !m.guaranteed()
	p := &PeerProblem{Loss: profit.Cost}
	for _, v := range m.Variables {
		covered = covered && !v.Whole
		p.Variables = append(p.Variables, peerBoundsOf(v.Min, v.Max))
	}
	for _, c := range m.Constraints {
		p.Rows = append(p.Rows, peerRow{peerBoundsOf(c.Min, c.Max), c.Sum})
	}
	for _, name := range slices.Sorted(maps.Keys(r.Levels)) {
		l := m.objectiveIndex(name)
		o := m.Objectives[l]
		covered = covered && name != BadYearProfit && !costs(o.Overuse) && !costs(o.Underuse)
		p.Rows = append(p.Rows, peerRow{peerBoundsOf(-unlimited, request.Levels[l]), o.Cost})
	}
	for k, cost := range profit.Overuse {
		if row, a := m.Recourse[k], m.Supplies[m.terms[k].supply].Amount; cost > 0 {
			covered = covered && (a.Family != Discrete || row.Amount.SD() == 0)
			p.Shortages = append(p.Shortages, peerShortage{
				Use: row.Use, Cost: cost, Reach: row.Above.Reach(request.Gamma), Mean: row.Amount.Mean(), SD: row.Amount.SD(),
				Family: a.Family, Min: a.Min.Value, Mode: a.Mode.Value, Max: a.Max.Value,
			})
		}
	}
	if !covered {
		return nil, errors.New("the peers cover only the most profit under linear limits, with shortages of continuous or certain supplies")
	}
	return p, nil
}
