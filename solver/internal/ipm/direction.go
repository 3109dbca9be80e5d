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
	primal    lane.Set
	dual      float64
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
	floats.AddConst(proximal, it.d[p.slacks:p.ColEnd])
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
		it.a.Solve(it.d, d.x, d.y, pose, nil)
		it.refine(d)
		it.a.EachBlock(complete)
	} else {
		it.a.Solve(it.d, d.x, d.y, pose, complete)
	}
	d.primal, d.dual = it.length(d.reaches), 1
	for i := range d.reaches {
		d.dual = min(d.dual, d.reaches[i].dual)
	}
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
	if p.Wide {
		lane.Invert(found.Primal[:])
	} else {
		found.Primal = lane.All(1 / slices.Max(found.Primal[:]))
	}
	d.reaches[i] = reach{found.Primal, 1 / slices.Max(found.Dual[:]), found.ZDt, found.DtDz}
}

// length returns how much of a primal step to take. Among many blocks, some are
// always about to meet a bound. So that they do not hold up the rest, a few may
// lag behind; what that leaves in the linking rows, the next steps clear. None
// may lag for long, or it would never clear its own rows.
func (it *iterate) length(reaches []reach) float64 {
	laggards, length := int(lagShare*float64(it.blocks)), 1.0
	if it.Precise {
		laggards = 0
	}
	it.rooms = it.rooms[:0]
	for i := range it.parts {
		p := &it.parts[i]
		for l, room := range reaches[i].primal[:p.Lanes()] {
			switch {
			case room >= length:
			case laggards == 0 || p.members == 0 || int(p.lags[l]) >= maxLags:
				length = room
			default:
				it.rooms = append(it.rooms, room)
			}
		}
	}
	if len(it.rooms) > laggards {
		length = min(length, nth(it.rooms, laggards))
	}
	return length
}

// nth returns what would be in place n if the values were sorted, and shuffles them. It is Hoare's selection.
func nth(values []float64, n int) float64 {
	for low, high := 0, len(values)-1; low < high; {
		i, j, pivot := low, high, values[n]
		for i <= j {
			for values[i] < pivot {
				i++
			}
			for pivot < values[j] {
				j--
			}
			if i <= j {
				values[i], values[j], i, j = values[j], values[i], i+1, j-1
			}
		}
		if j < n {
			low = i
		}
		if n < i {
			high = j
		}
	}
	return values[n]
}
