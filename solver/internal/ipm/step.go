package ipm

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// maxCorrections is how often a step may be centred before it is taken.
	maxCorrections = 2
	// shortKeep is the share of the way to a bound that a short step goes. Going
	// closer would leave the next step shorter still.
	shortKeep = 0.9
	// lagShare is the share of the blocks that may take less than the others' step.
	lagShare = 0.03
)

// direction is a Newton step that aims to change each t·z by target.
type direction struct {
	point
	target []float64
	// primalRoom and dualRoom are how much of it each part's bounds allow, and
	// primal and dual how much is taken of it.
	primalRoom, dualRoom []float64
	primal, dual         float64
}

func (it *iterate) newDirection() *direction {
	return &direction{
		point: *it.copyTo(nil), target: make([]float64, len(it.t)),
		primalRoom: make([]float64, len(it.parts)), dualRoom: make([]float64, len(it.parts)),
	}
}

func (it *iterate) factor(ctx context.Context) error {
	proximal := it.Proximal * it.prices // in step with the rounding that prices bring
	it.eachPart(func(_ int, p *part) {
		for j := p.Col; j < p.ColEnd; j++ {
			if it.d[j] = 0; it.source[j] >= 0 {
				it.d[j] = proximal
			}
		}
		for k := p.bound; k < p.boundEnd; k++ {
			it.inverseT[k] = 1 / it.t[k]
			it.d[it.bounds[k].column] += it.z[k] * it.inverseT[k]
		}
		for j := p.Col; j < p.ColEnd; j++ {
			it.d[j] = 1 / it.d[j]
		}
	})
	for _, b := range it.bends {
		it.d[b.corner] = b.give
	}
	if it.Precise {
		return it.a.FactorPrecisely(ctx, it.d)
	}
	return it.a.Factor(ctx, it.d)
}

// aim solves for the direction that clears the residuals and meets the target
// that setTarget gives each part.
func (it *iterate) aim(d *direction, setTarget func(*part)) {
	it.eachPart(func(_ int, p *part) {
		setTarget(p)
		floats.ScaleTo(d.x[p.Col:p.ColEnd], -1, it.dual[p.Col:p.ColEnd])
		for k := p.bound; k < p.boundEnd; k++ {
			b := it.bounds[k]
			d.x[b.column] += float64(b.sign) * d.target[k] * it.inverseT[k]
		}
	})
	copy(d.y, it.primal)
	it.a.Solve(it.d, d.x, d.y)
	if it.Precise {
		it.refine(d)
	}
	it.eachPart(func(i int, p *part) {
		primal, dual := 1.0, 1.0 // the inverses of the room
		for k := p.bound; k < p.boundEnd; k++ {
			b, z, inverseT := it.bounds[k], it.z[k], it.inverseT[k]
			dt := float64(b.sign) * d.x[b.column]
			dz := (d.target[k] - z*dt) * inverseT
			d.t[k], d.z[k] = dt, dz
			if shrink := -dt * inverseT; shrink > primal {
				primal = shrink
			}
			if -dz > dual*z {
				dual = -dz / z
			}
		}
		d.primalRoom[i], d.dualRoom[i] = 1/primal, 1/dual
	})
	d.primal, d.dual = it.length(d.primalRoom), slices.Min(d.dualRoom)
	if it.Cautious {
		d.primal = min(d.primal, d.dual)
		d.dual = d.primal
	}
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

// advance takes one step: predict, correct, centre, move.
func (it *iterate) advance(e errors) {
	d := it.step
	it.aim(d, func(p *part) {
		for k := p.bound; k < p.boundEnd; k++ {
			d.target[k] = -it.t[k] * it.z[k]
		}
	})
	centre := it.centre(e.mean)
	it.aim(d, func(p *part) {
		for k := p.bound; k < p.boundEnd; k++ {
			d.target[k] += p.weight*centre - d.t[k]*d.z[k]
		}
	})
	for range maxCorrections {
		if !it.recentre(centre) {
			break
		}
	}
	if it.Cautious || min(it.step.primal, it.step.dual) < shortKeep {
		it.move(shortKeep)
	} else {
		it.move(1 - min(0.02, max(e.mean, 1e-4)))
	}
}

// centre returns the mean t·z to aim for: the further the predictor got, the less.
func (it *iterate) centre(mean float64) float64 {
	d, reached := it.step, 0.0
	for k, t := range it.t {
		reached += math.Abs((t + d.primal*d.t[k]) * (it.z[k] + d.dual*d.z[k]))
	}
	ratio, least := 0.0, 1e-4
	if mean > 0 {
		ratio = min(1, reached/it.weights/mean)
	}
	if it.Cautious {
		least = 0.1
	}
	return mean * max(ratio*ratio*ratio, least)
}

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
	it.aim(trial, func(p *part) {
		low, high := p.weight*centre/band, p.weight*centre*band
		for k := p.bound; k < p.boundEnd; k++ {
			trial.target[k] = d.target[k]
			if product := (it.t[k] + primal*d.t[k]) * (it.z[k] + dual*d.z[k]); product < low {
				trial.target[k] += low - product
			} else if product > high {
				trial.target[k] -= min(high, product-high)
			}
		}
	})
	if trial.primal+trial.dual < 1.02*(d.primal+d.dual) || min(trial.primal, trial.dual) < min(d.primal, d.dual) {
		return false
	}
	it.step, it.trial = trial, d
	return true
}

// move takes the step, going at most the share keep of the way to any bound.
func (it *iterate) move(keep float64) {
	d := it.step
	it.eachPart(func(i int, p *part) {
		length := keep * d.primal
		if d.primalRoom[i] < d.primal {
			length = shortKeep * d.primalRoom[i]
		}
		floats.AddScaled(it.x[p.Col:p.ColEnd], length, d.x[p.Col:p.ColEnd])
		floats.AddScaled(it.t[p.bound:p.boundEnd], length, d.t[p.bound:p.boundEnd])
	})
	floats.AddScaled(it.y, keep*d.dual, d.y)
	floats.AddScaled(it.z, keep*d.dual, d.z)
}

// length returns how much of a primal step to take. Among many blocks, some are
// always about to meet a bound. So that they do not hold up the rest, a few may
// lag behind; what that leaves in the linking rows, the next steps clear.
func (it *iterate) length(room []float64) float64 {
	laggards := int(lagShare * float64(it.blocks))
	if it.Precise || laggards == 0 {
		return slices.Min(room)
	}
	length := 1.0
	it.sorted = it.sorted[:0]
	for i, p := range it.parts {
		if !p.own {
			length = min(length, room[i])
		} else if room[i] < 1 {
			it.sorted = append(it.sorted, room[i])
		}
	}
	if len(it.sorted) > laggards {
		slices.Sort(it.sorted)
		length = min(length, it.sorted[laggards])
	}
	return length
}
