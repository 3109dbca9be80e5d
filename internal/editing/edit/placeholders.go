package edit

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// DropPlaceholders removes from f, which is before with tables imported into it,
// the blank supply and the idle calendar that the tables have brought others for.
// A new farm has both. It returns a sentence for each removal.
func DropPlaceholders(f, before *domain.Farm) (notes []string) {
	if old, added := split(f, before, domain.InSupplies); len(old) == 1 && len(added) > 0 {
		s := f.Supplies[old[0]]
		if blankSupply(s) && !Used(f, domain.InSupplies, s.Name) {
			if len(added) == 1 && f.Supplies[added[0]].Unit == "" {
				f.Supplies[added[0]].Unit = s.Unit
			}
			Remove(f, domain.InSupplies, old...)
			notes = append(notes, words.Say("Removes the supply “{name}”, for which nothing has been entered.", words.With{"name": s.Name}))
		}
	}
	old, added := split(f, before, domain.InLabor)
	inUse := func(i int) bool {
		p := f.Labor[i]
		return p.HireWage.Set || Used(f, domain.InLabor, p.Name) ||
			slices.ContainsFunc(f.Members, func(m domain.Member) bool {
				_, own := m.Labor[p.Name]
				return own
			})
	}
	unfinished := func(i int) bool { return !f.Labor[i].Available.Set }
	if len(old) > 0 && len(added) > 1 && !slices.ContainsFunc(old, inUse) && slices.ContainsFunc(added, inUse) && !slices.ContainsFunc(added, unfinished) {
		notes = append(notes, words.Say("Removes the earlier calendar ({periods}), in which no crop needs work.",
			words.With{"periods": words.List(Names(before, domain.InLabor), 3)}))
		Remove(f, domain.InLabor, old...)
	}
	return notes
}

// split returns the rows of a section that before has too, and the others.
func split(f, before *domain.Farm, section domain.Section) (old, added []int) {
	had := Names(before, section)
	for i, name := range Names(f, section) {
		if slices.Contains(had, name) {
			old = append(old, i)
		} else {
			added = append(added, i)
		}
	}
	return old, added
}

func blankSupply(s domain.Supply) bool {
	a := s.Amount
	return !a.Mean.Set && !a.SD.Set && !a.Min.Set && !a.Mode.Set && !a.Max.Set &&
		len(a.Values)+len(s.Record)+len(s.Overuse)+len(s.Underuse) == 0 && s.Below == domain.Side{} && s.Above == domain.Side{}
}
