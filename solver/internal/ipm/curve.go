package ipm

import (
	"math"

	"github.com/tanim-planner/tanim/solver/internal/law"
)

// curve stands for a hinge e ≥ G(u) with a continuous law.
//
// Newton's method on G jumps across a narrow law and back. But G lies below the
// wedge with slopes 0 and 1 that has its corner at any (ξ, G(ξ)), and touches it
// there, so the hinge holds exactly when for some ξ
//
//	G(ξ) ≤ e   (the floor)   and   G(ξ) + u − ξ ≤ e   (the ramp).
//
// At the optimum the ramp's share of the two prices is F(ξ). So ξ is taken from
// the prices, as a quantile. The barrier keeps that share inside (0, 1), and a
// narrow law becomes the easy case: ξ hardly moves, and the rows are linear.
//
// Only the ramp is a row of the matrix. The steps in ξ and in the floor's price
// are eliminated by hand, which changes the weights of e and of the ramp's slack.
type curve struct {
	law   law.Law
	row   int32
	value int32 // the column of e
	held  bool  // a row holds e. If none does, e may as well be counted from G(ξ)
}

// bend is the state of a curve. But for the floor's slack, which is in the units
// of e, all is in those of the row.
type bend struct {
	curve
	ramp, floor int32    // the columns of the slacks
	entry       *float64 // e's, in the row
	unit        float64  // of e
	limit       float64  // the row's b, but for ξ − G(ξ)

	corner, excess float64 // ξ and G(ξ), unscaled
	below, above   float64 // F(ξ) and 1 − F(ξ)
	price          float64 // of the floor and the ramp together
	give           float64 // ξ steps by this × (above × the ramp's step in price − below × the floor's)
	// The floor's price steps by (its aim − e's step) / spring + lean × the ramp's step.
	spring, lean float64
}

func (it *iterate) startBend(part int, b *bend) {
	b.entry = it.a.Entry(part, int(b.row), int(b.value))
	b.unit, b.limit, b.corner = -*b.entry, it.b[b.row], b.law.Mean()
	it.b[b.row] += b.corner / it.rowScale[b.row]
	it.against[b.row] = math.Inf(1) // see settle
}

// turn moves a curve's corner to the quantile that its prices give.
//
// In a good year, when only the bad ones count, both prices vanish. A step that the
// old prices made small then changes their ratio by much, and would throw the
// corner about. So it moves as the step foresaw, and the prices are shared out anew.
func (it *iterate) turn(b *bend) {
	x, z, scale := it.x, it.z, it.rowScale[b.row]
	floor, ramp := z[b.floor]/b.unit, z[b.ramp]
	price := floor + ramp
	if fall := 1 - price/b.price; fall > 0 && b.held {
		floor, ramp = floor+fall*(price*b.above-floor), ramp+fall*(price*b.below-ramp)
		z[b.floor], z[b.ramp] = floor*b.unit, ramp
	}
	*b.entry, it.y[b.row], b.price, b.below, b.above = -b.unit, ramp, price, ramp/price, floor/price
	corner, slope := b.law.Quantile(b.below, b.above)
	if b.corner, b.give = corner, slope/(scale*price); b.held {
		at := b.law.At(corner)
		if b.excess, corner = at.Excess, corner-at.Excess; b.above < b.below {
			corner = b.law.Mean() - at.Deficit
		}
	}
	it.b[b.row] = b.limit + corner/scale
	height := b.excess / (scale * b.unit)
	if t := x[b.value] - height; b.held && near(t, x[b.floor]) {
		x[b.floor] = t
	}
	x[b.value] = height + x[b.floor]
}

// near reports whether a slack may be changed to t without a step.
func near(t, slack float64) bool { return t > slack/4 && t < 4*slack }

// nearEnd is the mean t·z below which a curve's error is worked out with care.
const nearEnd = 1e-9

// settle lets the ramp's slack take up its residual if that is a small change, and
// returns the curve's error. In a law's far tails the corner never comes to rest, and need not.
func (it *iterate) settle(b *bend) float64 {
	x, residual, scale := it.x, it.primal[b.row], it.rowScale[b.row]
	if t := x[b.ramp] - residual; near(t, x[b.ramp]) {
		x[b.ramp], it.primal[b.row] = t, 0
		return 0
	}
	err := math.Abs(residual) / (1 + math.Abs(it.b[b.row]))
	if err < accuracy || it.mean > nearEnd {
		return err
	}
	at := b.law.At(b.corner + scale*(b.unit*x[b.floor]-x[b.ramp]+residual))
	tail := max(at.Below, b.below)
	if b.above < b.below {
		tail = max(at.Above, b.above)
	}
	if err *= min(1, b.price*tail); b.held {
		err = max(err, at.Excess/scale-b.unit*x[b.value])
	}
	return err
}

// weighBend sets the d of a curve's columns, and the entry that goes with it.
func (it *iterate) weighBend(b *bend, proximal float64) {
	floor, ramp := b.unit*b.unit*it.x[b.floor]/it.z[b.floor], it.x[b.ramp]/it.z[b.ramp]
	b.spring = floor + b.give*b.below*b.below
	b.lean = b.give * b.below * b.above / b.spring
	it.d[b.ramp] = ramp + b.give*b.above*b.above*floor/b.spring
	it.d[b.value] = b.spring / (b.unit*b.unit + proximal*b.spring)
	*b.entry = -b.unit * (1 + b.lean)
}

// floorAim is the step in the floor's slack that would meet its target with no step in its price.
func (it *iterate) floorAim(b *bend, d *direction) float64 {
	return b.unit * d.target[b.floor] / it.z[b.floor]
}

func (it *iterate) poseBend(b *bend, d *direction) {
	aim := it.floorAim(b, d)
	d.x[b.ramp] = (d.target[b.ramp]/it.z[b.ramp] + b.lean*aim) / it.d[b.ramp]
	d.x[b.value] += b.unit * aim / b.spring
}

// completeBend works out the steps in a curve's slacks.
func (it *iterate) completeBend(b *bend, d *direction) {
	ramp := d.y[b.row]
	floor := b.unit * ((it.floorAim(b, d)-b.unit*d.x[b.value])/b.spring + b.lean*ramp)
	d.x[b.ramp] = (d.target[b.ramp] - it.x[b.ramp]*ramp) / it.z[b.ramp]
	d.x[b.floor] = (d.target[b.floor] - it.x[b.floor]*floor) / it.z[b.floor]
}
