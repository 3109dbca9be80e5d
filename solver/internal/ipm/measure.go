package ipm

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// errors is how far a point, or a part of it, is from an optimum, in scaled terms.
type errors struct {
	primal, dual float64
	mean         float64 // of t·z
	undecided    float64 // the largest min(t, z)
	price        float64 // the largest z
}

func (e errors) worst() float64 { return max(e.primal, e.dual, e.undecided) }

func (e errors) merit() float64 { return e.primal + e.dual + math.Sqrt(e.mean) }

// usualPrice is the largest scaled price that the tolerances are made for.
const usualPrice = 30

// measure finds the residuals.
func (it *iterate) measure() errors {
	it.bendCurves()
	floats.ScaleTo(it.primal, -1, it.b)
	copy(it.dual, it.c)
	it.a.AddProducts(it.primal, it.x, it.dual, it.y, it.measurePart)
	for _, b := range it.bends {
		it.absorb(b.floor, b.floorBound)
		it.absorb(b.ramp, b.rampBound)
	}
	e := errors{primal: relative(it.primal, it.b)}
	for _, own := range it.errors {
		e.dual, e.undecided, e.price = max(e.dual, own.dual), max(e.undecided, own.undecided), max(e.price, own.price)
		e.mean += own.mean
	}
	it.prices = max(1, e.price/usualPrice)
	e.dual /= it.prices
	return e
}

func (it *iterate) measurePart(i int) {
	var e errors
	p := &it.parts[i]
	for k := p.bound; k < p.boundEnd; k++ {
		b, t, z := it.bounds[k], it.t[k], it.z[k]
		it.dual[b.column] -= float64(b.sign) * z
		e.mean += t * z
		if z > e.price {
			e.price = z
		}
		if t > e.undecided && z > e.undecided {
			e.undecided = min(t, z)
		}
	}
	e.mean, e.price = e.mean/max(it.weights, 1), e.price/p.weight
	e.dual = relative(it.dual[p.Col:p.ColEnd], it.c[p.Col:p.ColEnd])
	it.errors[i] = e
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
