package ipm

import (
	"math"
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
	step, trial  *direction
	prices       float64   // the largest price over usualPrice, and at least 1
	weight       []float64 // by bound: its share of the barrier
	weights      float64   // their sum
}

// bend is the state of a curve.
type bend struct {
	curve
	floorBound, rampBound int     // the bounds of the rows' slacks
	rampLimit             float64 // the ramp's b before any deficit
	give                  float64 // the inverse curvature in ξ
}

func newIterate(f *form, settings Settings) *iterate {
	n, m := len(f.c), len(f.b)
	it := &iterate{
		form: f, Settings: settings, point: point{x: make([]float64, n), y: make([]float64, m)},
		primal: make([]float64, m), dual: make([]float64, n), d: make([]float64, n), bounds: make([]bound, 0, n),
	}
	it.startPrimal()
	product := 1.0 // prices that start below the costs block the first steps
	for j, c := range f.c {
		product = max(product, math.Abs(c)/it.weightOf(j))
	}
	lowBound := make([]int, n)
	for j, x := range it.x {
		if lowBound[j] = len(it.bounds); !math.IsInf(f.low[j], -1) {
			it.addBound(j, 1, x-f.low[j], product)
		}
		if !math.IsInf(f.high[j], 1) {
			it.addBound(j, -1, f.high[j]-x, product)
		}
	}
	for r, s := range f.slack {
		if s >= 0 && math.IsInf(f.high[s], 1) {
			it.y[r] = it.z[lowBound[s]]
		}
	}
	for _, c := range f.curves {
		c.floor, c.ramp, c.corner = f.rowPlace[c.floor], f.rowPlace[c.ramp], f.place[c.corner]
		it.bends = append(it.bends, bend{
			curve: c, floorBound: lowBound[f.slack[c.floor]], rampBound: lowBound[f.slack[c.ramp]], rampLimit: f.b[c.ramp],
		})
	}
	it.inverseT = make([]float64, len(it.t))
	it.step, it.trial = newDirection(&it.point), newDirection(&it.point)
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

func (it *iterate) addBound(j int, sign float32, t, product float64) {
	it.bounds = append(it.bounds, bound{int32(j), sign})
	it.t, it.z = append(it.t, t), append(it.z, it.weightOf(j)*product/t)
	it.weight, it.weights = append(it.weight, it.weightOf(j)), it.weights+it.weightOf(j)
}

// weightOf gives a column that is common to all blocks as much of the barrier as
// one column from each. A thousand blocks then follow much the same path as ten,
// in about as many steps.
func (f *form) weightOf(j int) float64 {
	if f.common[j] {
		return float64(max(f.blocks, 1))
	}
	return 1
}

// bendCurves moves each curve's corner to the quantile that its prices give,
// and makes its two rows tangent there.
func (it *iterate) bendCurves() {
	for i := range it.bends {
		b := &it.bends[i]
		floorScale, rampScale := it.rowScale[b.floor], it.rowScale[b.ramp]
		floor, ramp := it.z[b.floorBound]/floorScale, it.z[b.rampBound]/rampScale
		weight, size := floor+ramp, it.size[it.source[b.corner]]
		below, above := ramp/weight, floor/weight
		corner, slope := b.law.Quantile(below, above)
		at := b.law.At(corner)
		entries := it.a.Value[it.a.Start[b.corner]:]
		entries[0], entries[1] = below*size/floorScale, -above*size/rampScale
		it.b[b.floor], it.b[b.ramp] = -at.Excess/floorScale, b.rampLimit-at.Deficit/rampScale
		it.x[b.corner], b.give = 0, slope/(weight*size*size)
	}
}

// absorb lets a row's slack take up its residual, if that is a small change.
func (it *iterate) absorb(row, bound int) {
	if t := it.t[bound] - it.primal[row]; t > it.t[bound]/4 && t < 4*it.t[bound] {
		it.t[bound], it.x[it.slack[row]], it.primal[row] = t, t, 0
	}
}

// errors is how far a point is from an optimum, in scaled terms.
type errors struct {
	primal, dual float64
	mean         float64 // of t·z
	undecided    float64 // the largest min(t, z)
}

func (e errors) worst() float64 { return max(e.primal, e.dual, e.undecided) }

func (e errors) merit() float64 { return e.primal + e.dual + math.Sqrt(e.mean) }

// usualPrice is the largest scaled price that the tolerances are made for.
const usualPrice = 30

// measure finds the residuals.
func (it *iterate) measure() errors {
	it.bendCurves()
	for r, b := range it.b {
		it.primal[r] = -b
	}
	it.a.AddProduct(it.primal, it.x)
	for _, b := range it.bends {
		it.absorb(b.floor, b.floorBound)
		it.absorb(b.ramp, b.rampBound)
	}
	copy(it.dual, it.c)
	it.a.AddTransposed(it.dual, it.y)

	var e errors
	largest := float64(usualPrice)
	for k, b := range it.bounds {
		t, z := it.t[k], it.z[k]
		it.dual[b.column] -= float64(b.sign) * z
		e.mean += t * z
		if z > largest*it.weight[k] {
			largest = z / it.weight[k]
		}
		if t > e.undecided && z > e.undecided {
			e.undecided = min(t, z)
		}
	}
	e.mean /= max(it.weights, 1)
	e.primal, e.dual = relative(it.primal, it.b), relative(it.dual, it.c)
	it.prices = largest / usualPrice
	e.dual /= it.prices
	return e
}

func relative(residual, to []float64) float64 {
	worst := 0.0
	for i, r := range residual {
		if r = math.Abs(r); !(r <= worst) {
			worst = max(worst, r/(1+math.Abs(to[i])))
		}
	}
	return worst
}
