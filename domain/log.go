package domain

import "math"

// Step is one kept plan in the interaction log. It stands on its own, so it
// may name crops and objectives that the farm no longer has.
type Step struct {
	Status     Status             `json:"status"`
	Request    Request            `json:"request"`
	Objectives map[string]float64 `json:"objectives"`
	AtGamma1   map[string]float64 `json:"at_gamma_1"`
	GammaSlope Optional           `json:"gamma_slope,omitzero"` // blank where it is infinite
	// ShortProbability maps each supply to the chance of running short.
	ShortProbability map[string]float64 `json:"short_probability,omitempty"`
	Planting
	// Data is the farm's [Farm.Fingerprint] when the step was made.
	Data   string `json:"data"`
	Note   string `json:"note,omitempty"`
	Chosen bool   `json:"chosen,omitempty"`
}

// Step returns the log entry for a plan of farm f.
func (p *Plan) Step(f *Farm) Step {
	step := Step{
		Status: p.Status, Request: p.Request, Objectives: p.Objectives, AtGamma1: p.AtGamma1,
		Planting: p.Planting(f), Data: f.Fingerprint(),
	}
	if !math.IsInf(p.GammaSlope, 0) {
		step.GammaSlope = Some(p.GammaSlope)
	}
	if len(f.Supplies) > 0 {
		step.ShortProbability = map[string]float64{}
	}
	for i, s := range f.Supplies {
		step.ShortProbability[s.Name] = p.Supplies[i].ShortProbability
	}
	return step
}
