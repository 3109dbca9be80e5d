package ipm

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"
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
	if it.Precise {
		return it.a.FactorPrecisely(ctx, it.d, it.weighColumns)
	}
	return it.a.Factor(ctx, it.d, it.weighColumns)
}

// weighColumns sets a part's d. A curve's corner has its own already.
func (it *iterate) weighColumns(i int) {
	p := &it.parts[i]
	proximal := it.Proximal * it.prices * p.weight // in step with the rounding that prices bring
	k := p.bound
	for j := p.Col; j < p.ColEnd; j++ {
		curvature := proximal
		if it.source[j] < 0 {
			curvature = 0
		}
		for ; k < p.boundEnd && int(it.bounds[k].column) == j; k++ {
			it.inverseT[k] = 1 / it.t[k]
			curvature += it.z[k] * it.inverseT[k]
		}
		if !it.isCorner[j] {
			it.d[j] = 1 / curvature
		}
	}
}

// aim solves for the direction that clears the residuals and meets the target
// that setTarget gives each part.
func (it *iterate) aim(d *direction, setTarget func(*part)) {
	pose := func(i int) {
		p := &it.parts[i]
		setTarget(p)
		floats.ScaleTo(d.x[p.Col:p.ColEnd], -1, it.dual[p.Col:p.ColEnd])
		for k := p.bound; k < p.boundEnd; k++ {
			b := it.bounds[k]
			d.x[b.column] += float64(b.sign) * d.target[k] * it.inverseT[k]
		}
	}
	complete := func(i int) { it.complete(d, i) }
	copy(d.y, it.primal)
	if it.Precise {
		it.a.Solve(it.d, d.x, d.y, pose, nil)
		it.refine(d)
		it.a.EachBlock(complete)
	} else {
		it.a.Solve(it.d, d.x, d.y, pose, complete)
	}
	d.primal, d.dual = it.length(d.primalRoom), slices.Min(d.dualRoom)
	if it.Cautious {
		d.primal = min(d.primal, d.dual)
		d.dual = d.primal
	}
}

// complete works out a part's steps in t and z, and the room that they leave.
func (it *iterate) complete(d *direction, i int) {
	p := &it.parts[i]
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
}

// refine corrects a direction for what it leaves of the primal residual.
func (it *iterate) refine(d *direction) {
	x, y := make([]float64, len(d.x)), make([]float64, len(d.y))
	for range 2 {
		clear(x)
		copy(y, it.primal)
		it.a.AddProduct(y, d.x)
		it.a.Solve(it.d, x, y, nil, nil)
		floats.Add(d.x, x)
		floats.Add(d.y, y)
	}
}

// length returns how much of a primal step to take. Among many blocks, some are
// always about to meet a bound. So that they do not hold up the rest, a few may
// lag behind; what that leaves in the linking rows, the next steps clear. None
// may lag for long, or it would never clear its own rows.
func (it *iterate) length(room []float64) float64 {
	laggards := int(lagShare * float64(it.blocks))
	if it.Precise || laggards == 0 {
		return slices.Min(room)
	}
	length := 1.0
	it.sorted = it.sorted[:0]
	for i, p := range it.parts {
		if !p.own || p.lags >= maxLags {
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
