package lane

// Bounds is a run of an interior-point method's bounds, each at a distance T > 0
// and with a price Z > 0. A step dx in their columns changes T by Sign × dx.
type Bounds struct {
	T, Z []float64
	Sign float64
}

// Standing is what [Bounds.Measure] gathers.
type Standing struct {
	Product   Set // the sum of t·z
	Price     Set // the largest z
	Undecided Set // the largest min(t, z)
}

// Measure takes the prices out of the columns' dual residuals, and adds to s.
func (b *Bounds) Measure(dual []float64, s *Standing) {
	t, z := b.T[:len(dual)], b.Z[:len(dual)]
	n := head(len(dual))
	if n > 0 {
		measure(dual[:n], t, z, b.Sign, s)
	}
	for i := n; i < len(dual); i++ {
		l := i & (Count - 1)
		dual[i] -= b.Sign * z[i]
		s.Product[l] += t[i] * z[i]
		if z[i] > s.Price[l] {
			s.Price[l] = z[i]
		}
		if t[i] > s.Undecided[l] && z[i] > s.Undecided[l] {
			s.Undecided[l] = min(t[i], z[i])
		}
	}
}

// Reach is what [Bounds.Complete] gathers.
type Reach struct {
	Primal, Dual Set // the largest −dt/t and −dz/z
	ZDt, DtDz    Set // sums
}

// Complete sets dz so that, with dx, it changes each t·z by its target to first
// order, and adds to r.
func (b *Bounds) Complete(dz, dx, target []float64, r *Reach) {
	t, z := b.T[:len(dz)], b.Z[:len(dz)]
	dx, target = dx[:len(dz)], target[:len(dz)]
	n := head(len(dz))
	if n > 0 {
		complete(dz[:n], dx, target, t, z, b.Sign, r)
	}
	for i := n; i < len(dz); i++ {
		l, dt, inverse := i&(Count-1), b.Sign*dx[i], 1/t[i]
		dz[i] = (target[i] - z[i]*dt) * inverse
		r.ZDt[l] += z[i] * dt
		r.DtDz[l] += dt * dz[i]
		if shrink := -dt * inverse; shrink > r.Primal[l] {
			r.Primal[l] = shrink
		}
		if -dz[i] > r.Dual[l]*z[i] {
			r.Dual[l] = -dz[i] / z[i]
		}
	}
}

// Recenter sets pulled to target, plus what would bring t·z between low and high
// after these parts of a step. It pulls down by no more than high.
func (b *Bounds) Recenter(pulled, target, dx, dz []float64, primal, dual, low, high float64) {
	t, z := b.T[:len(pulled)], b.Z[:len(pulled)]
	target, dx, dz = target[:len(pulled)], dx[:len(pulled)], dz[:len(pulled)]
	n := head(len(pulled))
	if primal *= b.Sign; n > 0 {
		recenter(pulled[:n], target, dx, dz, t, z, primal, dual, low, high)
	}
	for i := n; i < len(pulled); i++ {
		pulled[i] = target[i]
		if product := (t[i] + primal*dx[i]) * (z[i] + dual*dz[i]); product < low {
			pulled[i] += low - product
		} else if product > high {
			pulled[i] -= min(high, product-high)
		}
	}
}
