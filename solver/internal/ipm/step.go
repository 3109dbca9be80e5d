package ipm

import (
	"context"

	"gonum.org/v1/gonum/floats"
)

// direction is a Newton step that aims to change each t·z by target, and how
// much of it the bounds allow in the primal and in the dual.
type direction struct {
	point
	target       []float64
	primal, dual float64
}

func newDirection(like *point) *direction {
	return &direction{point: *like.copyTo(nil), target: make([]float64, len(like.t))}
}

func (it *iterate) factor(ctx context.Context) error {
	proximal := it.Proximal * it.prices // in step with the rounding that prices bring
	for j, source := range it.source {
		if it.d[j] = 0; source >= 0 {
			it.d[j] = proximal
		}
	}
	for k, b := range it.bounds {
		it.inverseT[k] = 1 / it.t[k]
		it.d[b.column] += it.z[k] * it.inverseT[k]
	}
	for j, h := range it.d {
		it.d[j] = 1 / h
	}
	for _, b := range it.bends {
		it.d[b.corner] = b.give
	}
	if it.Precise {
		return it.a.FactorPrecisely(ctx, it.d)
	}
	return it.a.Factor(ctx, it.d)
}

// refine corrects a direction for what it leaves of the primal residual.
func (it *iterate) refine(d *direction) {
	x, y := make([]float64, len(d.x)), make([]float64, len(d.y))
	for range 2 {
		clear(x)
		copy(y, it.primal)
		it.a.AddProduct(y, d.x)
		it.a.Solve(it.d, x, y)
		floats.Add(d.x, x)
		floats.Add(d.y, y)
	}
}

// aim solves for the direction that meets its target and clears the residuals.
func (it *iterate) aim(d *direction) {
	floats.ScaleTo(d.x, -1, it.dual)
	for k, b := range it.bounds {
		d.x[b.column] += float64(b.sign) * d.target[k] * it.inverseT[k]
	}
	copy(d.y, it.primal)
	it.a.Solve(it.d, d.x, d.y)
	if it.Precise {
		it.refine(d)
	}
	primal, dual := 1.0, 1.0 // the inverses of the step lengths
	for k, b := range it.bounds {
		dt := float64(b.sign) * d.x[b.column]
		dz := (d.target[k] - it.z[k]*dt) * it.inverseT[k]
		d.t[k], d.z[k] = dt, dz
		if shrink := -dt * it.inverseT[k]; shrink > primal {
			primal = shrink
		}
		if -dz > dual*it.z[k] {
			dual = -dz / it.z[k]
		}
	}
	if it.Cautious {
		primal = max(primal, dual)
		dual = primal
	}
	d.primal, d.dual = 1/primal, 1/dual
}

// advance takes one step: predict, correct, centre, move.
func (it *iterate) advance(e errors) {
	d := it.step
	for k, t := range it.t {
		d.target[k] = -t * it.z[k]
	}
	it.aim(d)

	reached := 0.0
	for k, t := range it.t {
		reached += (t + d.primal*d.t[k]) * (it.z[k] + d.dual*d.z[k])
	}
	ratio := 0.0
	if e.mean > 0 {
		ratio = min(1, max(0, reached)/it.weights/e.mean)
	}
	least := 1e-4
	if it.Cautious {
		least = 0.1
	}
	centre := e.mean * max(ratio*ratio*ratio, least)
	for k := range d.target {
		d.target[k] += it.weight[k]*centre - d.t[k]*d.z[k]
	}
	it.aim(d)
	for range maxCorrections {
		if !it.recentre(centre) {
			break
		}
	}

	d = it.step
	keep := 1 - min(0.02, max(e.mean, 1e-4))
	if it.Cautious {
		keep = 0.9
	}
	primal, dual := keep*d.primal, keep*d.dual
	floats.AddScaled(it.x, primal, d.x)
	floats.AddScaled(it.t, primal, d.t)
	floats.AddScaled(it.y, dual, d.y)
	floats.AddScaled(it.z, dual, d.z)
}

// maxCorrections is how often a step may be centred before it is taken.
const maxCorrections = 2

// recentre is Gondzio's correction. It looks past the end of a short step,
// pulls the products t·z that stray there back towards the centre, and reports
// whether that made the step longer.
func (it *iterate) recentre(centre float64) bool {
	const longEnough, lookAhead, band = 0.8, 0.25, 10
	d, trial := it.step, it.trial
	if min(d.primal, d.dual) > longEnough {
		return false
	}
	primal, dual := min(1, d.primal+lookAhead), min(1, d.dual+lookAhead)
	for k, t := range it.t {
		low, high := it.weight[k]*centre/band, it.weight[k]*centre*band
		trial.target[k] = d.target[k]
		if product := (t + primal*d.t[k]) * (it.z[k] + dual*d.z[k]); product < low {
			trial.target[k] += low - product
		} else if product > high {
			trial.target[k] -= min(high, product-high)
		}
	}
	it.aim(trial)
	if trial.primal+trial.dual < 1.02*(d.primal+d.dual) || min(trial.primal, trial.dual) < min(d.primal, d.dual) {
		return false
	}
	it.step, it.trial = trial, d
	return true
}
