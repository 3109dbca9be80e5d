package ipm

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// bound is sign × (x[column] − its value) ≥ 0.
type bound struct {
	column int32
	sign   float32
}

// point is x and the rows' prices y, with each bound's distance t and price z.
// It serves for a step too.
type point struct{ x, y, t, z []float64 }

func (p *point) copyTo(to *point) *point {
	if to == nil {
		to = &point{}
	}
	to.x, to.y = append(to.x[:0], p.x...), append(to.y[:0], p.y...)
	to.t, to.z = append(to.t[:0], p.t...), append(to.z[:0], p.z...)
	return to
}

// iterate is the state of the method.
type iterate struct {
	*form
	point
	Settings
	bounds       []bound
	primal, dual []float64 // residuals: A x − b, and c + Aᵀ y − Σ sign·z
	d            []float64 // the inverse of the barrier's Hessian
	inverseT     []float64
	bends        []bend
	isCorner     []bool   // by column
	errors       []errors // by part
	step, trial  *direction
	prices       float64   // the largest price over usualPrice, and at least 1
	sorted       []float64 // scratch
	weights      float64   // the sum over the bounds
}

// bend is the state of a curve.
type bend struct {
	curve
	floorBound, rampBound int     // the bounds of the rows' slacks
	rampLimit             float64 // the ramp's b before any deficit
}

func newIterate(f *form, settings Settings) *iterate {
	n, m := len(f.c), len(f.b)
	it := &iterate{
		form: f, Settings: settings, point: point{x: make([]float64, n), y: make([]float64, m)},
		primal: make([]float64, m), dual: make([]float64, n), d: make([]float64, n), bounds: make([]bound, 0, n),
	}
	it.isCorner, it.errors = make([]bool, n), make([]errors, len(f.parts))
	it.startPrimal()
	lowBound := it.startBounds()
	for r, s := range f.slack {
		if s >= 0 && math.IsInf(f.high[s], 1) {
			it.y[r] = it.z[lowBound[s]]
		}
	}
	for _, c := range f.curves {
		c.floor, c.ramp, c.corner = f.rowPlace[c.floor], f.rowPlace[c.ramp], f.place[c.corner]
		it.isCorner[c.corner] = true
		it.bends = append(it.bends, bend{
			curve: c, floorBound: lowBound[f.slack[c.floor]], rampBound: lowBound[f.slack[c.ramp]], rampLimit: f.b[c.ramp],
		})
	}
	it.inverseT = make([]float64, len(it.t))
	it.step, it.trial = it.newDirection(), it.newDirection()
	return it
}

// startPrimal starts each column at a part of its size, and each slack well
// inside its bounds.
func (it *iterate) startPrimal() {
	for j, source := range it.source {
		if source >= 0 && it.low[j] == 0 {
			it.x[j] = min(0.5, it.high[j]/2)
		} else if source >= 0 {
			it.x[j] = min(0, it.high[j]-1)
		}
	}
	it.a.AddProduct(it.primal, it.x)
	for r, s := range it.slack {
		if s >= 0 {
			it.x[s] = min(max(math.Abs(it.b[r]-it.primal[r]), 1), it.high[s]/2)
		}
	}
}

// startBounds lists the bounds, with prices that make each t·z the same, and
// returns each column's lower one.
func (it *iterate) startBounds() (lowBound []int) {
	product := 1.0 // prices that start below the costs block the first steps
	for _, p := range it.parts {
		product = max(product, floats.Norm(it.c[p.Col:p.ColEnd], math.Inf(1))/p.weight)
	}
	lowBound = make([]int, len(it.x))
	it.t, it.z = make([]float64, 0, len(it.x)), make([]float64, 0, len(it.x))
	for i := range it.parts {
		p := &it.parts[i]
		add := func(j int, sign float32, t float64) {
			if !math.IsInf(t, 1) {
				it.bounds = append(it.bounds, bound{int32(j), sign})
				it.t, it.z = append(it.t, t), append(it.z, p.weight*product/t)
				it.weights += p.weight
			}
		}
		p.bound = len(it.bounds)
		for j := p.Col; j < p.ColEnd; j++ {
			lowBound[j] = len(it.bounds)
			add(j, 1, it.x[j]-it.low[j])
			add(j, -1, it.high[j]-it.x[j])
		}
		p.boundEnd = len(it.bounds)
	}
	return lowBound
}

// slackCurve is how many times its prices a curve's slacks must be for its corner
// to stay where it is. That is so in a good year, when only the bad ones count.
// Both prices then vanish, and their ratio would throw the corner about.
const slackCurve = 10

// bendCurves moves each curve's corner to the quantile that its prices give,
// and makes its two rows tangent there.
func (it *iterate) bendCurves() {
	for i := range it.bends {
		b := &it.bends[i]
		entries := it.a.Value[it.a.Start[b.corner]:]
		if min(it.t[b.floorBound], it.t[b.rampBound]) > slackCurve*max(it.z[b.floorBound], it.z[b.rampBound]) {
			entries[0], entries[1], it.x[b.corner], it.d[b.corner] = 0, 0, 0, 0
			continue
		}
		floorScale, rampScale := it.rowScale[b.floor], it.rowScale[b.ramp]
		floor, ramp := it.z[b.floorBound]/floorScale, it.z[b.rampBound]/rampScale
		weight, size := floor+ramp, it.size[it.source[b.corner]]
		below, above := ramp/weight, floor/weight
		corner, slope := b.law.Quantile(below, above)
		at := b.law.At(corner)
		entries[0], entries[1] = below*size/floorScale, -above*size/rampScale
		it.b[b.floor], it.b[b.ramp] = -at.Excess/floorScale, b.rampLimit-at.Deficit/rampScale
		it.x[b.corner], it.d[b.corner] = 0, slope/(weight*size*size)
	}
}

// absorb lets a row's slack take up its residual, if that is a small change.
func (it *iterate) absorb(row, bound int) {
	if t := it.t[bound] - it.primal[row]; t > it.t[bound]/4 && t < 4*it.t[bound] {
		it.t[bound], it.x[it.slack[row]], it.primal[row] = t, t, 0
	}
}
