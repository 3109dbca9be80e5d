package ipm

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// point is x, the rows' prices y and the bounds' prices z. A column's distance from
// its lower bound is its x, and the distances from the upper bounds follow the columns.
// It serves for a step too, in which x has the columns alone.
type point struct{ x, y, z []float64 }

func (p *point) copyTo(to *point) *point {
	if to == nil {
		to = &point{}
	}
	to.x, to.y, to.z = append(to.x[:0], p.x...), append(to.y[:0], p.y...), append(to.z[:0], p.z...)
	return to
}

// of returns a run's part of a vector that is laid out as z is.
func (r run) of(v []float64) []float64 { return v[r.at:][:r.to-r.from] }

func (p *point) bounds(r run) lane.Bounds {
	return lane.Bounds{T: r.of(p.x), Z: r.of(p.z), Sign: r.sign}
}

// iterate is the state of the method.
type iterate struct {
	*form
	point
	Settings
	primal, dual []float64  // residuals: A x − b, and c + Aᵀ y − Σ sign·z
	against      []float64  // what the first is measured against
	d            []float64  // the inverse of the barrier's Hessian
	standings    []standing // by part
	refiner      *refiner   // if the settings ask for one
	step, trial  *direction
	keep         float64   // the share of the step that is yet to be taken
	mean         float64   // of t·z, when it was last measured
	prices       float64   // the largest price over usualPrice, and at least 1
	rooms        []float64 // scratch
	weights      float64   // the sum over the bounds
}

// vectors hands out parts of one allocation, each from the start of a cache line.
type vectors []float64

func (v *vectors) take(n int) []float64 {
	part := (*v)[:n:n]
	*v = (*v)[(n+lane.Count-1)&^(lane.Count-1):]
	return part
}

func newIterate(f *form, settings Settings) *iterate {
	n, m := len(f.c), len(f.b)
	space := make(vectors, 4*n+5*m+6*f.priced+15*lane.Count)
	it := &iterate{
		form: f, Settings: settings, point: point{space.take(f.priced), space.take(m), space.take(f.priced)},
		primal: space.take(m), dual: space.take(n), against: space.take(m), d: space.take(n),
		standings: make([]standing, len(f.parts)), mean: math.Inf(1),
	}
	for _, d := range []**direction{&it.step, &it.trial} {
		*d = &direction{point: point{space.take(n), space.take(m), space.take(f.priced)}, target: space.take(f.priced), reaches: make([]reach, len(f.parts))}
	}
	if settings.Precise || settings.Refined {
		it.refiner = it.newRefiner()
	}
	copy(it.against, f.b)
	for i := range it.parts {
		for k := range it.parts[i].bends {
			it.startBend(i, &it.parts[i].bends[k])
		}
	}
	it.startPrimal()
	it.startPrices()
	return it
}

// far is the distance from the upper bound that stands in for none.
const far = 1e30

// startPrimal starts each column at a part of its size, and each slack well
// inside its bounds.
func (it *iterate) startPrimal() {
	it.eachRun(func(_ *part, r run) {
		for j := r.from; j < r.to; j++ {
			if r.sign > 0 {
				it.x[j] = min(0.5, it.high[j]/2)
			} else if it.x[j] == 0 {
				it.x[j] = min(0, it.high[j]-1)
			}
		}
	})
	it.a.Products(it.primal, it.x[:len(it.c)], it.dual, it.y, nil, nil)
	for r, s := range it.slack {
		if s != none {
			it.x[s] = min(max(math.Abs(it.b[r]-it.primal[r]+it.x[s]), 1), it.high[s]/2)
		}
	}
	it.eachRun(func(_ *part, r run) {
		for j := r.from; j < r.to && r.sign < 0; j++ {
			it.x[r.at+j-r.from] = min(it.high[j]-it.x[j], far)
		}
	})
}

// startPrices makes each t·z the same.
func (it *iterate) startPrices() {
	product := 1.0 // prices that start below the costs block the first steps
	for i := range it.parts {
		p := &it.parts[i]
		product = max(product, floats.Norm(it.c[p.Col:p.ColEnd], math.Inf(1))/p.weight)
	}
	it.eachRun(func(p *part, r run) {
		z := r.of(it.z)
		floats.AddConst(p.weight*product, z)
		floats.Div(z, r.of(it.x))
		it.weights += p.weight * float64(len(z))
	})
	for r, s := range it.slack {
		if s != none && math.IsInf(it.high[s], 1) {
			it.y[r] = it.z[s]
		}
	}
}

// eachRun visits the runs of all parts. A column's lower bound comes before its upper one.
func (f *form) eachRun(visit func(*part, run)) {
	for i := range f.parts {
		for _, r := range f.parts[i].runs {
			visit(&f.parts[i], r)
		}
	}
}
