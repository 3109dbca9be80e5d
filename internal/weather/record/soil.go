package record

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Soil is a kind of soil, with typical figures.
type Soil struct {
	Name                          words.Message
	Holds, RainShare, Percolation float64
}

// Soils go from light to heavy. What they hold lies within the ranges of FAO-56's
// table 19. The other figures are estimates.
var Soils = []Soil{
	{"Sand", 70, 0.9, 12},
	{"Loamy sand", 90, 0.9, 9},
	{"Sandy loam", 120, 0.85, 6},
	{"Loam", 140, 0.8, 4},
	{"Silt loam", 170, 0.8, 3},
	{"Clay loam", 160, 0.75, 2.5},
	{"Clay", 180, 0.7, 2},
}

// Loam is the place in Soils of the soil that a blank stands for.
const Loam = 3

// Apply gives a farm's soil the figures of this kind.
func (s Soil) Apply(to *domain.Soil) {
	to.Holds, to.RainShare, to.Percolation = domain.Some(s.Holds), domain.Some(s.RainShare), domain.Some(s.Percolation)
}

// SoilOf returns the place in Soils of the kind that has a farm's figures, or −1.
func SoilOf(soil domain.Soil) int {
	loam := Soils[Loam]
	return slices.IndexFunc(Soils, func(s Soil) bool {
		return s == Soil{s.Name, soil.Holds.Or(loam.Holds), soil.RainShare.Or(loam.RainShare), soil.Percolation.Or(loam.Percolation)}
	})
}
