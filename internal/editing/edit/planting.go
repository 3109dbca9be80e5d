package edit

import (
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
)

// Carry returns a planting that was made for one farm as it is for the farm
// after an edit. It leaves its argument alone.
func Carry(p domain.Planting, before, after *domain.Farm) domain.Planting {
	if !planting.Given(p) {
		return p
	}
	for _, section := range []domain.Section{domain.InCrops, domain.InActivities, domain.InMembers} {
		was, now := Names(before, section), Names(after, section)
		for i := range min(len(was), len(now)) {
			if len(was) == len(now) && was[i] != now[i] && !slices.Contains(now, was[i]) && !slices.Contains(was, now[i]) {
				holder := (&domain.Farm{Current: p}).Clone()
				relink(holder, section, was[i], now[i])
				p = holder.Current
			}
		}
	}
	return StillGrown(after, p)
}

// StillGrown drops from a planting the crops and activities that the farm no
// longer has. If any of those or a member has changed, only the totals remain.
func StillGrown(f *domain.Farm, p domain.Planting) domain.Planting {
	known := func(amounts map[string]float64, section domain.Section) map[string]float64 {
		amounts, names := maps.Clone(amounts), Names(f, section)
		maps.DeleteFunc(amounts, func(name string, _ float64) bool { return !slices.Contains(names, name) })
		return amounts
	}
	totals := domain.Planting{Areas: known(p.Areas, domain.InCrops), Activities: known(p.Activities, domain.InActivities)}
	unplanted := func(m domain.Member) bool {
		_, ok := p.Members[m.Name]
		return !ok
	}
	if maps.Equal(totals.Areas, p.Areas) && maps.Equal(totals.Activities, p.Activities) && len(p.Members) == len(f.Members) && !slices.ContainsFunc(f.Members, unplanted) {
		return p
	}
	for _, sown := range p.Sown {
		if _, grown := totals.Areas[sown.Crop]; grown {
			sown.Member = ""
			totals.Sown = append(totals.Sown, sown)
		}
	}
	return totals
}
