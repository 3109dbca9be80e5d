package ipm

import (
	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

const (
	// maxCorrections is how often a step may be centered before it is taken.
	maxCorrections = 2
	// shortKeep is the share of the way to a bound that a short step goes. Going
	// closer would leave the next step shorter still.
	shortKeep = 0.9
)

// advance finds the next step: predict, correct, center.
func (it *iterate) advance() {
	d := it.step
	it.aim(d, func(_ *part, r run) { lane.Products(r.of(d.target), 0, 0, -1, r.of(it.x), r.of(it.z)) })
	center := it.center()
	it.aim(d, func(p *part, r run) {
		lane.Products(r.of(d.target), 1, p.weight*center, -r.sign, d.x[r.from:], r.of(d.z))
	})
	for range maxCorrections {
		if !it.recenter(center) {
			break
		}
	}
	if it.keep = shortKeep; !it.Cautious && min(it.step.primal, it.step.dual) >= shortKeep {
		it.keep = 1 - min(0.02, max(it.mean, 1e-4))
	}
}

// center returns the mean t·z to aim for: the further the predictor got, the less.
func (it *iterate) center() float64 {
	d, reached := it.step, 0.0
	for i := range d.reaches {
		r := &d.reaches[i]
		for l, product := range it.standings[i].products { // the predictor has z·dt + t·dz = −t·z
			primal, dual := min(d.primal, r.rooms[primalSide][l]), min(d.dual, r.rooms[dualSide][l])
			reached += (1-dual)*product + (primal-dual)*r.zDt[l] + primal*dual*r.dtDz[l]
		}
	}
	ratio, least := 0.0, 1e-4
	if it.mean > 0 {
		ratio = min(1, reached/it.weights/it.mean)
	}
	if it.Cautious {
		least = 0.1
	}
	return it.mean * max(ratio*ratio*ratio, least)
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
	it.aim(trial, func(p *part, r run) {
		bounds := it.bounds(r)
		bounds.Recenter(r.of(trial.target), r.of(d.target), d.x[r.from:], r.of(d.z), primal, dual, p.weight*center/band, p.weight*center*band)
	})
	if trial.primal+trial.dual < 1.02*(d.primal+d.dual) || min(trial.primal, trial.dual) < min(d.primal, d.dual) {
		return false
	}
	it.step, it.trial = trial, d
	return true
}

// move has a part, with its rows up to one, take the step. It goes at most the share keep of the way to any bound.
func (it *iterate) move(i, rowEnd int) {
	if it.keep == 0 {
		return
	}
	d, p := it.step, &it.parts[i]
	forth, dual := it.lengths(i, primalSide, d.primal), it.lengths(i, dualSide, d.dual)
	lane.AddScaled(it.x[p.Col:p.ColEnd], &forth, d.x[p.Col:])
	lane.AddScaled(it.y[p.Row:rowEnd], &dual, d.y[p.Row:])
	floats.Scale(-1, forth[:])
	for _, r := range p.runs {
		if lane.AddScaled(r.of(it.z), &dual, r.of(d.z)); r.sign < 0 {
			lane.AddScaled(r.of(it.x), &forth, d.x[r.from:])
		}
	}
}
