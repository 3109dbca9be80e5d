package edit

import (
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
)

// Carry returns a planting that was made for one farm as it is for the farm
// after an edit. It leaves its argument alone.
func Carry(planting domain.Planting, before, after *domain.Farm) domain.Planting {
	if len(planting.Areas) == 0 {
		return planting
	}
	for _, section := range []domain.Section{domain.InCrops, domain.InMembers} {
		was, now := Names(before, section), Names(after, section)
		for i := range min(len(was), len(now)) {
			if len(was) == len(now) && was[i] != now[i] && !slices.Contains(now, was[i]) && !slices.Contains(was, now[i]) {
				holder := (&domain.Farm{Current: planting}).Clone()
				relink(holder, section, was[i], now[i])
				planting = holder.Current
			}
		}
	}
	return StillGrown(after, planting)
}

// StillGrown drops from a planting the crops that the farm no longer has. If
// any crop or member has changed, only the totals remain.
func StillGrown(f *domain.Farm, planting domain.Planting) domain.Planting {
	areas := maps.Clone(planting.Areas)
	maps.DeleteFunc(areas, func(name string, _ float64) bool {
		return !slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return c.Name == name })
	})
	unplanted := func(m domain.Member) bool {
		_, ok := planting.Members[m.Name]
		return !ok
	}
	if len(areas) == len(planting.Areas) && len(planting.Members) == len(f.Members) && !slices.ContainsFunc(f.Members, unplanted) {
		return planting
	}
	return domain.Planting{Areas: areas}
}
