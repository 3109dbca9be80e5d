package domain

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver"
)

// extra returns the least rise in a crop's profit that makes it pay for some
// holder: its reduced cost, over the weight that profit has in the optimum.
func (e *explainer) extra(ctx context.Context, j int) float64 {
	if e.Crops[j].MaxArea == Some(0) {
		return math.Inf(1)
	}
	prices := e.beside(ctx, func(p *solver.Problem) {
		p.Constraints = append(p.Constraints, solver.Constraint{Sum: e.cropTotal(j), Min: nudge * e.usual, Max: unlimited})
	})
	if prices == nil {
		return math.Inf(1)
	}
	forcing := -floats.Sum(prices.ConstraintPrices[len(e.Constraints):])
	common := 0.0
	for l, goal := range e.objectives {
		if goal.Name == Profit || goal.Name == BadYearProfit {
			if common += prices.LevelPrices[l]; goal.Name == e.plan.Request.Optimize {
				common++
			}
		}
	}
	weights := slices.Repeat([]float64{common}, len(e.groups))
	for _, row := range e.rows {
		if row.section == InMembers {
			weights[row.group] -= prices.ConstraintPrices[row.index]
		}
	}
	if e.plan.tariff != nil {
		floats.Sub(weights, prices.ConstraintPrices[len(e.Constraints)-len(weights):len(e.Constraints)])
	}
	least := math.Inf(1)
	for g, weight := range weights {
		if !e.canPlant(g, j) {
			continue
		}
		reduced := forcing + prices.ReducedCosts[e.first[g]+j]
		if reduced <= 0 {
			return 0
		}
		least = min(least, reduced/weight)
	}
	return least
}

// canPlant reports whether a group has any of the land and labor for a crop.
func (e *explainer) canPlant(g, j int) bool {
	h := &e.holders[e.groups[g][0]]
	for i, need := range e.land {
		if h.land[i] == 0 && !provides(need) && slices.Contains(need.Index, j) {
			return false
		}
	}
	for i, need := range e.labor {
		if e.laborBound(h, i) == 0 && !provides(need) && slices.Contains(need.Index, j) {
			return false
		}
	}
	return h.maxArea[j] > 0
}
