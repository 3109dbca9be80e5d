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
	want := s.Curve()
	for d := range want {
		want[d] *= s.ETo[Fallow+d]
	}
	water, got := make([]float64, len(want)), make([]float64, len(want))
	grow := func(give func(d int, z *rootZone) float64) float64 {
		z := z
		for d, etc := range want {
			z.rain(s.Rain[Fallow+d])
			z.soak(give(d, &z))
			got[d] = z.dry(etc)
		}
		return s.share(got, want)
	}
	without := func(source int) float64 {
		return grow(func(d int, _ *rootZone) float64 {
			if s.Sources[d] == None || s.Sources[d] == source {
				return 0
			}
			return water[d]
		})
	}
	out := Outcome{Rainfed: without(None)}
	grow(func(d int, z *rootZone) float64 {
		water[d] = max(0, z.depletion-z.target(d, want[d]))
		return water[d]
	})
	out.Irrigated = without(None)
	supplied := 0.0
	for d, source := range s.Sources {
		if source == None || water[d] == 0 {
			continue
		}
		k := slices.IndexFunc(out.Draws, func(w Draw) bool { return w.Source == source })
		if k < 0 {
			k, out.Draws = len(out.Draws), append(out.Draws, Draw{Source: source})
		}
		out.Draws[k].Depth += water[d]
		supplied += water[d]
	}
	for k, w := range out.Draws {
		out.Draws[k].Loss = max(out.Irrigated-without(w.Source), (out.Irrigated-out.Rainfed)*w.Depth/supplied, 0)
	}
	return out
}

// share returns the part of the full yield that is left when a crop got less than it wanted.
func (c Crop) share(got, want []float64) float64 {
	gotBy, wantBy := make([]float64, len(got)+1), make([]float64, len(got)+1)
	for d := range got {
		gotBy[d+1], wantBy[d+1] = gotBy[d]+got[d], wantBy[d]+want[d]
	}
	met := func(from, to int) float64 {
		if to = min(to, len(got)); wantBy[to] > wantBy[from] {
			return (gotBy[to] - gotBy[from]) / (wantBy[to] - wantBy[from])
		}
		return 1
	}
	share, first := 1-c.Ky*(1-met(0, len(got))), c.Stages[0]
	for d := first; d <= max(first, first+c.Stages[1]+c.Stages[2]-spell); d++ {
		share = min(share, 2*met(d, d+spell))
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
	z.depletion = max(lowest, z.depletion-depth)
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
	left := z.total - z.depletion
	got := min(etc*min(1, left/(z.total-z.easy)), left)
	z.depletion += got
	z.depletion += min(z.Percolation, max(0, -z.depletion))
	return got
}
