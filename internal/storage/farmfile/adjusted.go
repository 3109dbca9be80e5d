package farmfile

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
)

// adjustedMark stands in place of a fingerprint in the step that holds the
// adjusted plan. Format 1 has no key for that plan, and release 1.0 refuses a
// key that it does not know, but it can restore such a step.
const adjustedMark = "adjusted"

// JoinAdjusted returns a farm as its file holds it, with the areas that are
// being adjusted by hand, if any, as the last step of its log.
func JoinAdjusted(farm *domain.Farm, adjusted domain.Planting) *domain.Farm {
	if !planting.Given(adjusted) {
		return farm
	}
	joined := *farm
	joined.Log = append(slices.Clip(farm.Log), domain.Step{
		Status: domain.Feasible, Request: farm.Request.Filled(), Planting: adjusted,
		Data: adjustedMark, Note: "Adjusted plan, not checked against the limits", //words:data for release 1.0, which speaks English
	})
	return &joined
}

// SplitAdjusted undoes [JoinAdjusted]. A step that was chosen in release 1.0
// stays in the log.
func SplitAdjusted(joined *domain.Farm) (farm *domain.Farm, adjusted domain.Planting) {
	for i, step := range slices.Backward(joined.Log) {
		if step.Data == adjustedMark && !step.Chosen {
			split := *joined
			split.Log = slices.Concat(joined.Log[:i], joined.Log[i+1:])
			return &split, step.Planting
		}
	}
	return joined, domain.Planting{}
}
