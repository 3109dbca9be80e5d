package balance

import (
	"math"
	"slices"
	"testing"
)

func TestTheCurveOfFAO56Example28(t *testing.T) {
	curve := Crop{Stages: [4]int{25, 25, 30, 20}, Kc: [3]float64{0.15, 1.19, 0.35}}.Curve()
	for day, want := range map[int]float64{20: 0.15, 40: 0.77, 70: 1.19, 95: 0.56} {
		if math.Abs(curve[day-1]-want) > 0.005 {
			t.Errorf("day %d: %v, want %v", day, curve[day-1], want)
		}
	}
}

func TestTheDepletionOfFAO56Example37(t *testing.T) {
	z := rootZone{total: 160, easy: 64, depletion: 55}
	for day, want := range []float64{61.0, 67.0, 72.8, 78.3, 83.4, 88.2, 92.6, 96.9, 100.8, 104.5} {
		if z.dry(1.2 * 5); math.Abs(z.depletion-want) > 0.05 {
			t.Errorf("day %d: %v, want %v", day+1, z.depletion, want)
		}
	}
}

// desert has no rain and takes 5 mm a day for 100 days, of which one supply covers 40 and another 60.
func desert() Season {
	return Season{
		Crop: Crop{Stages: [4]int{25, 25, 25, 25}, Kc: [3]float64{1, 1, 1}, Roots: 1, Depletion: 0.5, Ky: 1},
		Soil: Soil{Holds: 100, RainShare: 0.8, Percolation: 4},
		Rain: make([]float64, 160), ETo: slices.Repeat([]float64{5}, 160), Sources: append(make([]int, 40), slices.Repeat([]int{1}, 60)...),
	}
}

func TestADesertOnPaper(t *testing.T) {
	s := desert()
	// The first day fills half of 100 mm, and each later one makes up for the day before.
	if out := s.Run(); out.Rainfed != 0 || out.Irrigated != 1 || out.Draws[0].Depth != 50+39*5 || out.Draws[1].Depth != 60*5 {
		t.Errorf("dry land: %+v", out)
	}
	// A paddy takes 100 mm to fill the soil and 100 to stand, and ends with none standing.
	s.Paddy = true
	if out := s.Run(); math.Abs(out.Draws[0].Depth+out.Draws[1].Depth-(100+100*(5+4))) > 1e-9 {
		t.Errorf("paddy: %+v", out)
	}
	s.Paddy, s.Rain = false, slices.Repeat([]float64{20}, 160)
	if out := s.Run(); out.Rainfed != 1 || len(out.Draws) > 0 {
		t.Errorf("with rain on every day: %+v", out)
	}
}
