package ipm

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

const (
	// maxCorrections is how often a step may be centered before it is taken.
	maxCorrections = 2
	// shortKeep is the share of the way to a bound that a short step goes. Going
	// closer would leave the next step shorter still.
	shortKeep = 0.9
	// lagShare is the share of the blocks that may take less than the others'
	// step, and maxLags how many times running one may.
	lagShare = 0.03
	maxLags  = 3
)

// advance takes one step: predict, correct, center, move.
func (it *iterate) advance(e errors) {
	d := it.step
	it.aim(d, func(p *part) {
		for k := p.bound; k < p.boundEnd; k++ {
			d.target[k] = -it.t[k] * it.z[k]
		}
	})
	center := it.center(e.mean)
	it.aim(d, func(p *part) {
		for k := p.bound; k < p.boundEnd; k++ {
			d.target[k] += p.weight*center - d.t[k]*d.z[k]
		}
	})
	for range maxCorrections {
		if !it.recenter(center) {
			break
		}
	}
	if it.Cautious || min(it.step.primal, it.step.dual) < shortKeep {
		it.move(shortKeep)
	} else {
		it.move(1 - min(0.02, max(e.mean, 1e-4)))
	}
}

// center returns the mean t·z to aim for: the further the predictor got, the less.
func (it *iterate) center(mean float64) float64 {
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

// recenter is Gondzio's correction. It looks past the end of a short step,
// pulls the products t·z that stray there back towards the center, and reports
// whether that made the step longer.
func (it *iterate) recenter(center float64) bool {
	const longEnough, lookAhead, band = 0.8, 0.25, 10
	d, trial := it.step, it.trial
	if min(d.primal, d.dual) > longEnough {
		return false
	}
	primal, dual := min(1, d.primal+lookAhead), min(1, d.dual+lookAhead)
	it.aim(trial, func(p *part) {
		low, high := p.weight*center/band, p.weight*center*band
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
	it.a.EachBlock(func(i int) {
		p, length := &it.parts[i], keep*d.primal
		if d.primalRoom[i] < d.primal {
			length = shortKeep * d.primalRoom[i]
			p.lags++
		} else {
			p.lags = 0
		}
		floats.AddScaled(it.x[p.Col:p.ColEnd], length, d.x[p.Col:p.ColEnd])
		floats.AddScaled(it.t[p.bound:p.boundEnd], length, d.t[p.bound:p.boundEnd])
		floats.AddScaled(it.z[p.bound:p.boundEnd], keep*d.dual, d.z[p.bound:p.boundEnd])
	})
	floats.AddScaled(it.y, keep*d.dual, d.y)
}
