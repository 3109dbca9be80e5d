package ipm

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// errors is how far a point, or a part of it, is from an optimum, in scaled terms.
type errors struct {
	primal, dual float64
	curves       float64 // what is left of their corners' moves, which only the end brings to rest
	mean         float64 // of t·z
	undecided    float64 // the largest min(t, z)
	price        float64 // the largest z
}

func (e errors) worst() float64 { return max(e.primal, e.dual, e.curves, e.undecided) }

// progress returns three measures, a fall in any of which is progress.
func (e errors) progress() [3]float64 {
	return [3]float64{e.primal + e.dual, e.primal + e.dual + e.curves, e.primal + e.dual + math.Sqrt(e.mean)}
}

// standing is a part's errors, and each lane's sum of t·z.
type standing struct {
	errors
	products lane.Set
}

// usualPrice is the largest scaled price that the tolerances are made for.
const usualPrice = 30

// tailsDecided turns the mean t·z into the error of a part with curves. The laws' tails
// give it prices of every magnitude, so one of them is always as small as its distance.
const tailsDecided = 10

// measure takes the step that is due, and finds the residuals.
func (it *iterate) measure() errors {
	last := len(it.parts) - 1
	links := it.parts[last].Row
	it.move(last, len(it.y))
	it.a.Products(it.primal, it.x[:len(it.c)], it.dual, it.y, func(i int) {
		p := &it.parts[i]
		if i != last {
			it.move(i, p.RowEnd)
		}
		for k := range p.bends {
			it.turn(&p.bends[k])
		}
		copy(it.dual[p.Col:p.ColEnd], it.c[p.Col:])
	}, it.measurePart)
	floats.Sub(it.primal[links:], it.b[links:])
	var e errors
	for i := range it.parts {
		own := &it.standings[i]
		e.primal, e.dual, e.curves = max(e.primal, own.primal), max(e.dual, own.dual), max(e.curves, own.curves, it.settleBends(&it.parts[i], true))
		e.undecided, e.price, e.mean = max(e.undecided, own.undecided), max(e.price, own.price), e.mean+own.mean
	}
	it.prices, it.mean = max(1, e.price/usualPrice), e.mean
	e.primal, e.dual = max(e.primal, lane.Relative(it.primal[links:], it.against[links:])), e.dual/it.prices
	return e
}

func (it *iterate) measurePart(i int) {
	p, e := &it.parts[i], &it.standings[i]
	primal := it.primal[p.Row:p.RowEnd]
	floats.Sub(primal, it.b[p.Row:p.RowEnd])
	e.curves, e.primal = it.settleBends(p, false), lane.Relative(primal, it.against[p.Row:])
	var s lane.Standing
	for _, r := range p.runs {
		bounds := it.bounds(r)
		bounds.Measure(it.dual[r.from:r.to], &s)
	}
	for k := range p.bends {
		b := &p.bends[k]
		it.dual[b.value] += it.dual[b.floor]
		it.dual[b.floor], it.dual[b.ramp] = 0, 0
	}
	e.products, e.mean = s.Product, floats.Sum(s.Product[:])/max(it.weights, 1)
	e.price, e.undecided = slices.Max(s.Price[:])/p.weight, slices.Max(s.Undecided[:])
	if len(p.bends) > 0 && !it.Precise {
		e.undecided = min(e.undecided, tailsDecided*it.mean)
	}
	e.dual = lane.Relative(it.dual[p.Col:p.ColEnd], it.c[p.Col:])
}

// settleBends settles those of a part's curves whose rows are links, or the others, and returns their largest error.
func (it *iterate) settleBends(p *part, linked bool) (worst float64) {
	for k := range p.bends {
		if b := &p.bends[k]; int(b.row) >= p.RowEnd == linked {
			worst = max(worst, it.settle(b))
		}
	}
	return worst
}
