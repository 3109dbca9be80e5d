package ipm

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// direction is a Newton step that aims to change each t·z by target.
type direction struct {
	point
	target       []float64
	reaches      []reach // by part
	primal, dual float64 // how much is taken of it
}

// reach is how much of a step a part's bounds allow, and what it does to their t·z.
type reach struct {
	rooms     [2]lane.Set // by side
	zDt, dtDz lane.Set
}

func (it *iterate) factor(ctx context.Context) error {
	if it.Precise {
		return it.a.FactorPrecisely(ctx, it.d, it.weighColumns)
	}
	return it.a.Factor(ctx, it.d, it.weighColumns)
}

// weighColumns sets a part's d.
func (it *iterate) weighColumns(i int) {
	p := &it.parts[i]
	proximal := it.Proximal * it.prices * p.weight // in step with the rounding that prices bring
	clear(it.d[p.Col:p.ColEnd])
	floats.AddConst(proximal, it.d[p.slacks:p.Shared])
	if it.Refined { // which makes up for the shared columns' rounding
		floats.AddConst(it.Proximal, it.d[p.Shared:p.ColEnd])
	} else {
		floats.AddConst(proximal, it.d[p.Shared:p.ColEnd])
	}
	for _, r := range p.runs {
		lane.Quotients(it.d[r.from:r.to], 1, 0, 1, r.of(it.z), r.of(it.x))
	}
	lane.Invert(it.d[p.Col:p.ColEnd])
	for k := range p.bends {
		it.weighBend(&p.bends[k], proximal)
	}
}

// aim solves for the direction that clears the residuals and meets the target
// that setTarget gives each run.
func (it *iterate) aim(d *direction, setTarget func(*part, run)) {
	pose := func(i int) {
		p := &it.parts[i]
		copy(d.y[p.Row:p.RowEnd], it.primal[p.Row:])
		for _, r := range p.runs {
			setTarget(p, r)
		}
		floats.ScaleTo(d.x[p.Col:p.ColEnd], -1, it.dual[p.Col:p.ColEnd])
		for _, r := range p.runs {
			lane.Quotients(d.x[r.from:r.to], 1, 0, r.sign, r.of(d.target), r.of(it.x))
		}
		for k := range p.bends {
			it.poseBend(&p.bends[k], d)
		}
	}
	complete := func(i int) { it.complete(d, i) }
	links := it.parts[len(it.parts)-1].Row
	copy(d.y[links:], it.primal[links:])
	if it.Precise || it.Refined && it.mean < refineBelow {
		it.a.EachBlock(pose)
		copy(it.refiner.posed, d.x)
		it.a.Solve(it.d, d.x, d.y, nil, nil)
		it.refine(d)
		it.a.EachBlock(complete)
	} else {
		it.a.Solve(it.d, d.x, d.y, pose, complete)
	}
	d.primal, d.dual = it.length(d, primalSide), it.length(d, dualSide)
	if it.Cautious {
		d.primal = min(d.primal, d.dual)
		d.dual = d.primal
	}
}

// complete works out a part's steps in z, and the room that they leave.
func (it *iterate) complete(d *direction, i int) {
	p := &it.parts[i]
	for k := range p.bends {
		it.completeBend(&p.bends[k], d)
	}
	found := lane.Reach{Primal: lane.All(1), Dual: lane.All(1)}
	for _, r := range p.runs {
		bounds := it.bounds(r)
		bounds.Complete(r.of(d.z), d.x[r.from:], r.of(d.target), &found)
	}
	r := &d.reaches[i]
	*r = reach{[2]lane.Set{found.Primal, found.Dual}, found.ZDt, found.DtDz}
	for s := range r.rooms {
		if rooms := &r.rooms[s]; p.Wide {
			lane.Invert(rooms[:])
		} else {
			*rooms = lane.All(1 / slices.Max(rooms[:]))
		}
	}
}
