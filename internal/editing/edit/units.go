package edit

import (
	"reflect"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
)

// Relabeling is a unit that has been given another label, while its figures are still in the old one.
type Relabeling struct {
	source   inputs.Source
	From, To string
	Factor   float64 // how many of To make one of From
}

// Relabeled reports whether all that an edit did was to change one unit to
// another that it can be converted to, and whether any figure would change with it.
func Relabeled(before, after *domain.Farm) (Relabeling, bool) {
	for _, in := range inputs.All() {
		if !in.NamesUnit() || in.Section.Len(before) != in.Section.Len(after) {
			continue
		}
		for at, now := range in.Values(after) {
			r := Relabeling{source: inputs.Source{Input: in, Row: at.Row}, From: in.Get(before, at).Text, To: now.Text}
			if r.From == r.To {
				continue
			}
			var known bool
			if r.Factor, known = r.source.Factor(r.From, r.To); !known {
				return r, false
			}
			tried := before.Clone()
			in.Set(tried, at, now)
			onlyChange := reflect.DeepEqual(tried, after)
			r.Convert(tried)
			return r, onlyChange && r.Factor != 1 && !reflect.DeepEqual(tried, after)
		}
	}
	return Relabeling{}, false
}

// Convert restates the farm's figures in the new unit. Kept plans are restated
// too, and those that matched the farm still do.
func (r Relabeling) Convert(f *domain.Farm) {
	before := f.Fingerprint()
	r.source.Convert(f, r.Factor)
	if r.source.Input.Section == inputs.Supplies {
		r.convertStored(f, f.Supplies[r.source.Row].Name)
	}
	restamp(f, before)
}

// convertStored converts the supplies that share a store with one, since a store carries unit for unit.
func (r Relabeling) convertStored(f *domain.Farm, supply string) {
	for _, store := range f.Stores {
		for i := range f.Supplies {
			if s := &f.Supplies[i]; s.Unit == r.From && slices.Contains(store.Supplies, supply) && slices.Contains(store.Supplies, s.Name) {
				s.Unit = r.To
				inputs.Source{Input: r.source.Input, Row: i}.Convert(f, r.Factor)
				r.convertStored(f, s.Name)
			}
		}
	}
}
