package edit

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// relink makes every reference to a section's row use its new name or, if that
// is empty, drops them. Kept plans follow a new name, but keep a removed row.
func relink(f *domain.Farm, section domain.Section, from, to string) {
	if section == domain.InMembers && to == "" {
		withdraw(&f.Current, from)
	}
	if to == "" {
		f.Current.Sown = slices.DeleteFunc(f.Current.Sown, func(s domain.SownArea) bool {
			return section == domain.InCrops && s.Crop == from || section == domain.InMembers && s.Member == from
		})
	}
	s := inputs.SectionOf(section)
	for _, in := range inputs.All() {
		if in.Section == inputs.Log && to == "" {
			continue
		}
		if in.Section == inputs.Log && len(f.Log) > 0 { // a kept plan may still name a removed row that had the new name
			in.Follow(f, s, to, words.OfData().Say("{name} (removed)", words.With{"name": to}))
		}
		in.Follow(f, s, from, to)
	}
}

// withdraw takes a member's areas and activities out of the totals.
func withdraw(p *domain.Planting, member string) {
	subtract := func(totals, own map[string]float64) {
		for name, amount := range own {
			if total, ok := totals[name]; ok {
				totals[name] = max(total-amount, 0)
			}
		}
	}
	subtract(p.Areas, p.Members[member])
	subtract(p.Activities, p.MemberActivities[member])
}
