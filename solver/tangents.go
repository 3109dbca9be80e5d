package solver

import (
	"context"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/ipm"
	"github.com/tanim-planner/tanim/solver/internal/law"
)

// tangentLeeway lets the gap stay at under half of what is promised, since each further round is a solve.
const tangentLeeway = 40

// byTangents solves a program with each curved hinge replaced by some of its
// tangents, and adds more around the answer until the two agree. It takes
// several solves, but each is of a linear program, which the iteration does not
// lose its way in when a hinge's price all but vanishes.
func byTangents(ctx context.Context, p *convex.Program, scale convex.Scale, settings ipm.Settings, check func(*convex.Solution) *optimum) (best *optimum, err error) {
	const rounds = 14
	linear, touches := p.Clone(), make([][]float64, len(p.Hinges))
	for i, h := range p.Hinges {
		for _, below := range []float64{1e-6, 0.01, 0.15, 0.5, 0.85, 0.99, 1 - 1e-6} {
			u, _ := h.Law.Quantile(below, 1-below)
			touches[i] = append(touches[i], u)
		}
	}
	for range rounds {
		for i, h := range p.Hinges {
			if h.Law.Kinks() == nil {
				linear.Hinges[i].Law = law.Tangents(h.Law, touches[i])
			}
		}
		sol, err := ipm.Solve(ctx, linear, scale, settings)
		if err != nil {
			return nil, err
		}
		own := slices.Clone(sol.X)
		if o := check(sol); best == nil || o.err(1) < best.err(1) {
			best = o
		}
		if best.err(tangentLeeway) <= goodEnough {
			break
		}
		settings.Precise = settings.Precise || convex.Violation(linear, scale, own) > goodEnough
		for i, h := range p.Hinges {
			if u := h.Argument(own); sol.X[h.Column] > own[h.Column] {
				gap := nearest(touches[i], u) / 2.5
				touches[i] = append(touches[i], u-2*gap, u-gap, u, u+gap, u+2*gap)
			}
		}
	}
	return best, nil
}

// nearest returns the distance from u to the nearest of some points.
func nearest(points []float64, u float64) float64 {
	distance := math.Inf(1)
	for _, point := range points {
		distance = min(distance, math.Abs(point-u))
	}
	return distance
}
