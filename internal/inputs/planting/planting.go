// Package planting asks of a [domain.Planting] what holds for its crops and its activities alike.
package planting

import (
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
)

// Given reports whether a planting names any area or amount.
func Given(p domain.Planting) bool {
	return len(p.Areas)+len(p.Activities)+len(p.Members)+len(p.MemberActivities) > 0
}

// Same reports whether two plantings have the same totals, sown in the same way.
func Same(a, b domain.Planting) bool {
	return maps.Equal(a.Areas, b.Areas) && maps.Equal(a.Activities, b.Activities) && slices.Equal(a.Sown, b.Sown)
}
