// Package balance follows the water in a crop's root zone day by day, after chapters 6 and 8 of
// FAO Irrigation and Drainage Paper 56 (Allen and others, 1998). Depths are in mm.
package balance

import "slices"

const (
	// Fallow is how many days before sowing the balance begins, with a dry soil.
	Fallow = 60
	// fallowKc is the coefficient of the bare field.
	fallowKc = 0.5
	// ponded is the depth of the water that a paddy can hold standing.
	ponded = 100
	// spell is the length of a drought that a crop may not outlive, whatever the rest of the season brings.
	spell = 30
)

// Soil is what the field does with water.
type Soil struct {
	Holds       float64 // in a metre of depth
	RainShare   float64 // that soaks in
	Percolation float64 // a day, from standing water
}

// Crop is how a crop takes water, and what it loses without.
type Crop struct {
	Stages           [4]int
	Kc               [3]float64
	Roots, Depletion float64
	Ky               float64
	Paddy            bool
}

// Length returns the days from sowing to harvest.
func (c Crop) Length() int { return c.Stages[0] + c.Stages[1] + c.Stages[2] + c.Stages[3] }

// Curve returns the crop's coefficient on each of those days.
func (c Crop) Curve() []float64 {
	curve := make([]float64, 0, c.Length())
	levels := [...]float64{c.Kc[0], c.Kc[0], c.Kc[1], c.Kc[1], c.Kc[2]}
	for s, days := range c.Stages {
		for d := range days {
			curve = append(curve, levels[s]+(levels[s+1]-levels[s])*float64(d+1)/float64(days))
		}
	}
	return curve
}

// Season is one sowing in one year.
type Season struct {
	Crop
	Soil
	Rain, ETo []float64 // from Fallow days before sowing to harvest
	// Sources has the supply that can water each day from sowing, or None.
	Sources []int
}

// None is the source of a day that no supply covers.
const None = -1

// Outcome is what a season gives, and what it takes.
type Outcome struct {
	// Rainfed and Irrigated are shares of the full yield.
	Rainfed, Irrigated float64
	Draws              []Draw // if it is irrigated
}

// Draw is the water that reaches the roots from one supply, and the share of the full yield that hangs on it.
type Draw struct {
	Source      int
	Depth, Loss float64
}

// Run works out the season on rain alone, with all the water that its sources
// cover, and without each of them in turn.
func (s Season) Run() Outcome {
	z := s.rootZone()
	for d := range Fallow {
		z.rain(s.Rain[d])
		z.dry(fallowKc * s.ETo[d])
	}
	want, water := s.Curve(), make([]float64, s.Length())
	var out Outcome
	supplied, full := 0.0, z
	for d, source := range s.Sources {
		want[d] *= s.ETo[Fallow+d]
		full.rain(s.Rain[Fallow+d])
		depth := max(0, full.depletion-full.target(d, want[d]))
		full.soak(depth)
		if full.dry(want[d]); source == None || depth == 0 {
			continue
		}
		k := slices.IndexFunc(out.Draws, func(w Draw) bool { return w.Source == source })
		if k < 0 {
			k, out.Draws = len(out.Draws), append(out.Draws, Draw{Source: source})
		}
		water[d], supplied = depth, supplied+depth
		out.Draws[k].Depth += depth
	}
	shares := s.grow(z, want, water, out.Draws)
	out.Rainfed, out.Irrigated = shares[len(out.Draws)], shares[len(out.Draws)+1]
	for k, w := range out.Draws {
		out.Draws[k].Loss = max(out.Irrigated-shares[k], (out.Irrigated-out.Rainfed)*w.Depth/supplied, 0)
	}
	return out
}

// grow returns the shares of the full yield without each draw's water, without any, and with all.
// The fields go through each day together, since one alone would keep the processor waiting.
func (s Season) grow(z rootZone, want, water []float64, draws []Draw) []float64 {
	fields, days := len(draws)+2, len(want)+1
	depletions, gotBy := slices.Repeat([]float64{z.depletion}, fields), make([]float64, (fields+1)*days)
	wantBy := gotBy[fields*days:]
	for d, etc := range want {
		wantBy[d+1] = wantBy[d] + etc
		for k := range depletions {
			z.depletion = depletions[k]
			if z.rain(s.Rain[Fallow+d]); k > len(draws) || k < len(draws) && draws[k].Source != s.Sources[d] {
				z.soak(water[d])
			}
			gotBy[k*days+d+1] = gotBy[k*days+d] + z.dry(etc)
			depletions[k] = z.depletion
		}
	}
	shares := depletions
	for k := range shares {
		shares[k] = s.share(gotBy[k*days:][:days], wantBy)
	}
	return shares
}

// share returns the part of the full yield that is left when a crop got less than it wanted, given both up to each day.
func (c *Crop) share(gotBy, wantBy []float64) float64 {
	days := len(gotBy) - 1
	met := func(from, to int) float64 {
		if to = min(to, days); wantBy[to] > wantBy[from] {
			return (gotBy[to] - gotBy[from]) / (wantBy[to] - wantBy[from])
		}
		return 1
	}
	share, first := 1-c.Ky*(1-met(0, days)), c.Stages[0]
	for d := first; d <= max(first, first+c.Stages[1]+c.Stages[2]-spell); d++ {
		if most := 2 * met(d, d+spell); most < share {
			share = most
		}
	}
	return max(share, 0)
}

// rootZone holds total when it is full, of which easy comes without stress. A negative depletion is standing water.
type rootZone struct {
	Soil
	paddy                  bool
	total, easy, depletion float64
}

func (s Season) rootZone() rootZone {
	total := s.Holds * s.Roots
	return rootZone{s.Soil, s.Paddy, total, s.Depletion * total, total}
}

func (z *rootZone) rain(depth float64) {
	if !z.paddy {
		depth *= z.RainShare
	}
	z.soak(depth)
}

func (z *rootZone) soak(depth float64) {
	lowest := 0.0
	if z.paddy {
		lowest = -ponded
	}
	if z.depletion -= depth; z.depletion < lowest {
		z.depletion = lowest
	}
}

// target returns the depletion that irrigation brings a day down to.
func (z *rootZone) target(day int, etc float64) float64 {
	switch {
	case !z.paddy:
		return z.easy
	case day == 0:
		return -ponded
	}
	return -etc - z.Percolation
}

// dry takes out a day's water, and returns how much the crop got.
func (z *rootZone) dry(etc float64) float64 {
	got, left := etc, z.total-z.depletion
	if z.depletion > z.easy {
		got *= left / (z.total - z.easy)
	}
	if got > left {
		got = left
	}
	if z.depletion += got; z.depletion < 0 {
		z.depletion += min(z.Percolation, -z.depletion)
	}
	return got
}
