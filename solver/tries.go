package solver

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/ipm"
	"github.com/tanim-planner/tanim/solver/internal/law"
)

// try is one way to go about a program.
type try struct {
	spread float64 // for convex.Measure, if it is not the usual one
	margin float64 // for easeTo
	reach  float64 // for around, if it is not 0
	fine   float64 // for softened, if it is not 0
	ipm.Settings
}

// The usual try serves nearly always. The others are for a level at the very edge
// of what can be met, and for figures whose magnitudes mislead the scaling.
var (
	usual = try{Settings: ipm.Settings{Proximal: 1e-8, Lagging: true}}
	// quick tries take little longer than that.
	quick = []try{
		{fine: 10, Settings: ipm.Settings{Proximal: 1e-8}},
		{Settings: ipm.Settings{Proximal: 1e-8, Refined: true}},
		{spread: 1e6, margin: 4e-9, reach: 1e-3, Settings: ipm.Settings{Proximal: 1e-8}},
		{fine: 3, Settings: ipm.Settings{Proximal: 1e-8, Refined: true}},
		{margin: 8e-9, Settings: ipm.Settings{Proximal: 1e-8, Refined: true}},
		{margin: 2e-9, Settings: ipm.Settings{Proximal: 1e-5}},
		{spread: 1e6, margin: 8e-9, reach: 0.03, Settings: ipm.Settings{Proximal: 1e-7}},
		{fine: 3, Settings: ipm.Settings{Proximal: 1e-7, Cautious: true}},
		{margin: 8e-9, Settings: ipm.Settings{Proximal: 1e-7, Cautious: true}},
		{spread: 1e6, margin: 5e-10, reach: 1e-5, Settings: ipm.Settings{Proximal: 1e-8}},
	}
	// precise tries give a level less room, and take many times as long.
	precise = []try{
		{margin: 1e-11, Settings: ipm.Settings{Proximal: 1e-8, Precise: true}},
		{margin: 5e-10, Settings: ipm.Settings{Proximal: 1e-7, Precise: true, Cautious: true}},
		{spread: 1e6, margin: 5e-10, Settings: ipm.Settings{Proximal: 1e-10, Precise: true, Cautious: true}},
		{spread: 1, margin: 5e-10, Settings: ipm.Settings{Proximal: 1e-8, Precise: true, Cautious: true}},
		{margin: 8e-9, Settings: ipm.Settings{Proximal: 1e-6, Precise: true, Cautious: true}},
	}
)

// largeProgram is the number of rows, with a hinge as four, from which a precise try makes the user wait.
const largeProgram = 500

// retries returns the tries to follow the usual one, and the error at which to stop.
func retries(p *convex.Program) (tries []try, enough float64) {
	if len(p.Rows)+4*len(p.Hinges) < largeProgram {
		return slices.Concat(precise[:2], quick, precise[2:]), goodEnough
	}
	return slices.Concat(quick, precise), tolerable
}

// variant returns the program that a try solves, given the best answer so far and any feasible point.
func (how try) variant(best *optimum, feasible []float64) *convex.Program {
	p := best.program
	if how.fine > 0 {
		return softened(best, how.fine)
	}
	if feasible != nil {
		p = easeTo(p, best.scale, feasible, best.X, how.margin)
	}
	if how.reach > 0 {
		p = around(p, best.scale, best.X, how.reach)
	}
	return p
}

// easable reports whether a row may be eased. To ease one that holds with all columns at rest
// would only let dust in, and an equality's hair of a range would have an enormous price.
func easable(p *convex.Program, row *convex.Row, rest []float64) bool {
	value, _ := row.At(rest)
	return row.Min < row.Max && (value < row.Min || value > row.Max || p.Hinged(*row))
}

// softened returns a program in which the row with the most at stake may be broken, for a fine
// that is some times its price so far. That has an inside, however close a level is to its best.
func softened(best *optimum, fine float64) *convex.Program {
	p, rest := best.program.Clone(), best.program.Rest()
	dearest, stake, unit := -1, 0.0, 0.0
	for i, price := range best.RowPrice {
		if row := &p.Rows[i]; price != 0 && easable(p, row, rest) {
			if _, magnitude := best.scale.RowAt(*row, best.X); math.Abs(price)*magnitude > stake {
				dearest, stake, unit = i, math.Abs(price)*magnitude, math.Copysign(magnitude, -price)
			}
		}
	}
	if dearest >= 0 {
		p.Rows[dearest].Linear = p.Rows[dearest].With(len(p.Columns), unit)
		p.Columns = append(p.Columns, convex.Column{Max: 1, Cost: fine * stake, Block: -1})
	}
	return p
}

// easeTo returns p with its rows moved so that x keeps to them by a margin, which gives an
// inside to a level that can only just be met. The margin is relative to a row at x or
// near the answer, whichever is less.
//
// A margin past goodEnough moves a row however well x keeps to it. Where a level's price runs
// into the millions, only the gain from that outweighs the rounding in the bound.
func easeTo(p *convex.Program, scale convex.Scale, x, answer []float64, margin float64) *convex.Program {
	eased, rest := p.Clone(), p.Rest()
	for i := range eased.Rows {
		row := &eased.Rows[i]
		if !easable(p, row, rest) {
			continue
		}
		value, magnitude := scale.RowAt(*row, x)
		if _, there := scale.RowAt(*row, answer); there < magnitude {
			magnitude = there
		}
		low, high := value, value
		if margin > goodEnough {
			low, high = min(low, row.Min), max(high, row.Max)
		}
		row.Min, row.Max = min(row.Min, low-margin*magnitude), max(row.Max, high+margin*magnitude)
	}
	return eased
}

// around returns a program with each column kept near a point, within a share of its size.
// Seen so close up, a sliver is wide. The answer holds for p if it stays clear of these bounds.
func around(p *convex.Program, scale convex.Scale, x []float64, share float64) *convex.Program {
	near := p.Clone()
	for j := range near.Columns {
		if c, reach := &near.Columns[j], share*max(scale.Size[j], math.Abs(x[j])); !p.IsHinge(j) {
			c.Min, c.Max = max(c.Min, x[j]-reach), min(c.Max, x[j]+reach)
		}
	}
	return near
}

// steepnesses are tried in turn by blunt.
var steepnesses = []float64{30, 1e3, 1e5, 1e7, 1e9}

// blunt returns a program for a kink whose cost dwarfs all others, where the
// last digit of a use costs more than the gap allows. Each hinge comes a hair
// early, and costs at most steepest times what the rest does: any cost that
// stops the use at the kink gives the same point. No column may stray far past
// what would fill a hinge, or the iteration starts out there and stalls.
func blunt(p *convex.Program, steepest float64) *convex.Program {
	const hair, stray = 1e-9, 4 // of a use, and of a column's size
	blunted, rest, tight := p.Clone(), slices.Clone(p.Columns), convex.Measure(p, 1)
	for _, h := range p.Hinges {
		rest[h.Column].Cost = 0
	}
	most := steepest * convex.TypicalCost(rest, tight)
	for i, h := range p.Hinges {
		lowest, _ := h.Law.Quantile(1e-16, 1)
		if use := h.Largest(tight.Size); use > 0 {
			blunted.Hinges[i].Shift += hair * min(use, math.Abs(h.Law.Mean()), math.Abs(lowest))
			blunted.Columns[h.Column].Cost = min(p.Columns[h.Column].Cost, most/use)
			if share := blunted.Columns[h.Column].Cost / p.Columns[h.Column].Cost; share < 1 && len(h.Law.Kinks()) > 1 {
				blunted.Hinges[i].Law = law.Lowest(h.Law, share)
			}
		}
		for _, j := range h.Index {
			c := &blunted.Columns[j]
			c.Max = min(c.Max, c.Rest()+stray*tight.Size[j])
		}
	}
	return blunted
}
