package whatif

import (
	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
)

func inputAt(at domain.Place) (*inputs.Input, inputs.At) {
	return inputs.Find(string(at.Section), at.Field), inputs.At{Row: at.Row, Keys: [2]string{at.Key}}
}

// figure returns the number at a place that [domain.Hold] lists, but for a level or a supply.
func figure(f *domain.Farm, at domain.Place) float64 {
	in, where := inputAt(at)
	return in.Get(f, where).Value
}

func number(v float64) inputs.Value { return inputs.Value{Figure: inputs.Figure{Value: v, Set: true}} }

// add changes an input. A supply's whole amount moves, in every year, and so
// does every member's own figure for what each of them has.
func add(f *domain.Farm, at domain.Place, by float64) {
	switch in, where := inputAt(at); {
	case at.Section == domain.InSupplies:
		s := &f.Supplies[at.Row]
		floats.AddConst(by, s.Amount.Values)
		for _, figure := range []*domain.Optional{&s.Amount.Mean, &s.Amount.Min, &s.Amount.Mode, &s.Amount.Max} {
			if figure.Set {
				figure.Value += by
			}
		}
		for year := range s.ByYear {
			s.ByYear[year] += by
		}
	case ByMember(f, at):
		own, name := MembersOwn(f, at)
		for m, member := range f.Members {
			has, mine := domain.Optional(in.Get(f, where).Figure), inputs.At{Row: m, Keys: [2]string{name}}
			if at.Section == domain.InLabor {
				has = domain.Some(member.Available(f.Labor[at.Row]))
			} else if v := own.Get(f, mine); v.Set {
				has = domain.Optional(v.Figure)
			}
			if has.Set || at.Section == domain.InCash { // where there is no limit, there stays none
				own.Set(f, mine, number(has.Value+by))
			}
		}
	default:
		in.Set(f, where, number(in.Get(f, where).Value+by))
	}
}

// ForEach reports whether a place is something that each member of a cooperative has apart.
func ForEach(f *domain.Farm, at domain.Place) bool {
	switch at.Section {
	case domain.InLand, domain.InLabor, domain.InCash, domain.InActivities:
		return len(f.Members) > 0
	case domain.InLimits:
		return len(f.Members) > 0 && f.Limits[at.Row].Each
	}
	return false
}

// MembersOwn returns the input by which a member may differ from a place, and the
// name that it is looked up by. It is nil if there is none.
func MembersOwn(f *domain.Farm, at domain.Place) (own *inputs.Input, name string) {
	switch section := string(at.Section); {
	case !ForEach(f, at):
	case at.Field == "area" || at.Field == "available":
		return inputs.Find("members", section), inputs.SectionOf(section).Name(f, at.Row)
	case at.Section == domain.InLimits:
		return inputs.Find("members", section+"."+at.Field), f.Limits[at.Row].Name
	default:
		return inputs.Find("members", section+"."+at.Field), ""
	}
	return nil, ""
}

// ByMember reports whether some member has a figure of their own for a place, so
// that changing the typical farm's would not reach everyone.
func ByMember(f *domain.Farm, at domain.Place) bool {
	own, name := MembersOwn(f, at)
	for m := 0; own != nil && m < len(f.Members); m++ {
		if own.Get(f, inputs.At{Row: m, Keys: [2]string{name}}).Set || at.Section == domain.InLabor && f.Members[m].LaborEach.Set {
			return true
		}
	}
	return false
}
