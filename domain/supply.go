package domain

import (
	"math"

	"github.com/tanim-planner/tanim/solver"
)

// Supply is an amount that crops draw on and that is both random and vague:
// water by season, month or source, or what a market will take.
type Supply struct {
	Name   string `json:"name"`
	Unit   string `json:"unit,omitempty"`
	Amount Amount `json:"amount"`
	// Record keeps the past years' amounts that Amount was fitted to. It
	// never changes a result.
	Record []float64 `json:"record,omitempty"`
	Below  Side      `json:"below,omitzero"`
	Above  Side      `json:"above,omitzero"`
	// Overuse and Underuse map an objective's name to what each unit that
	// runs short, or is left over, costs it.
	Overuse  map[string]float64 `json:"overuse,omitempty"`
	Underuse map[string]float64 `json:"underuse,omitempty"`
	// ByYear maps a year to that year's amount, which is then certain.
	ByYear map[string]float64 `json:"by_year,omitempty"`
	// Dates are the days on which a [Growing] crop draws on it.
	Dates Dates `json:"dates,omitzero"`
}

// Family names a kind of distribution.
type Family string

// The families, and the fields of [Amount] that each reads.
const (
	Normal     Family = "normal"     // Mean, SD
	LogNormal  Family = "lognormal"  // Mean, SD
	Gamma      Family = "gamma"      // Mean, SD
	Uniform    Family = "uniform"    // Min, Max
	Triangular Family = "triangular" // Min, Mode, Max
	Discrete   Family = "discrete"   // Values, and Probabilities unless all are equal
)

// Amount is the random center of a supply. Fields that its family does not
// read must be blank.
type Amount struct {
	Family        Family    `json:"distribution"`
	Mean          Optional  `json:"mean,omitzero"`
	SD            Optional  `json:"sd,omitzero"`
	Min           Optional  `json:"min,omitzero"`
	Mode          Optional  `json:"mode,omitzero"`
	Max           Optional  `json:"max,omitzero"`
	Values        []float64 `json:"values,omitempty"`
	Probabilities []float64 `json:"probabilities,omitempty"`
}

// Distribution returns the amount's distribution, or an error if its
// parameters do not define one.
func (a Amount) Distribution() (solver.Distribution, error) {
	missing := math.NaN()
	switch a.Family {
	case Normal:
		return solver.Normal(a.Mean.Or(missing), a.SD.Or(missing))
	case LogNormal:
		return solver.LogNormal(a.Mean.Or(missing), a.SD.Or(missing))
	case Gamma:
		return solver.Gamma(a.Mean.Or(missing), a.SD.Or(missing))
	case Uniform:
		return solver.Uniform(a.Min.Or(missing), a.Max.Or(missing))
	case Triangular:
		return solver.Triangular(a.Min.Or(missing), a.Mode.Or(missing), a.Max.Or(missing))
	case Discrete:
		return solver.Discrete(a.Values, a.Probabilities)
	}
	return solver.Distribution{}, solver.ErrInvalid
}

// Side is how far a supply may lie to one side of its center. Its shape is
// 1 − t^Exponent, and a blank Exponent is 1.
type Side struct {
	Spread   float64  `json:"spread"`
	Exponent Optional `json:"exponent,omitzero"`
}

// Reach returns how far the band stretches to this side at possibility level
// gamma.
func (s Side) Reach(gamma float64) float64 { return s.shape().Reach(gamma) }

func (s Side) shape() solver.Side {
	return solver.Side{Spread: s.Spread, Exponent: s.Exponent.Or(1)}
}
