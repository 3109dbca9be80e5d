package edit

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Stored reports whether a store fills from a supply, or gives to it.
func Stored(f *domain.Farm, supply string) bool {
	return slices.ContainsFunc(f.Stores, func(s domain.Store) bool { return slices.Contains(s.Supplies, supply) })
}

// resizeInflow keeps a store's first supply in step with a new capacity, if
// nothing else uses that supply and all that is said of it is that it fills the store.
func resizeInflow(f *domain.Farm, store domain.Store, capacity float64) {
	if len(store.Supplies) == 0 || store.Capacity.Value <= 0 || capacity <= 0 || Used(f, domain.InSupplies, store.Supplies[0]) {
		return
	}
	for i := range f.Supplies {
		switch a := &f.Supplies[i].Amount; {
		case f.Supplies[i].Name != store.Supplies[0]:
		case a.Family == domain.Normal && a.SD == domain.Some(0) && a.Mean == store.Capacity:
			a.Mean.Value = capacity
		case a.Family == domain.Uniform && a.Max == store.Capacity:
			a.Min.Value, a.Max.Value = words.Round(a.Min.Value*capacity/a.Max.Value, shownDigits), capacity
		}
	}
}
