package solver

import "math"

// Side is one side of an LR fuzzy number, with the shape 1 − t^Exponent. The
// zero value has no spread, and an Exponent of 0 stands for 1.
type Side struct{ Spread, Exponent float64 }

func (s Side) power() float64 {
	if s.Exponent == 0 {
		return 1
	}
	return 1 / s.Exponent
}

// Reach returns how far the number stretches to this side at possibility level
// gamma: Spread × (1 − γ)^(1/Exponent).
func (s Side) Reach(gamma float64) float64 { return s.Spread * math.Pow(1-gamma, s.power()) }

// cost returns the rise per unit of gamma in a cost that falls by price for each
// unit of reach. It is +Inf at γ = 1 for an Exponent above 1.
func (s Side) cost(price, gamma float64) float64 {
	if s.Spread == 0 || price == 0 {
		return 0
	}
	return price * s.Spread * s.power() * math.Pow(1-gamma, s.power()-1)
}
