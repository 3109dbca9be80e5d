package edit

import "github.com/tanim-planner/tanim/domain"

// link is a change to a name that other things refer to. An empty to removes it.
type link struct{ from, to string }

func follow[V any](m *map[string]V, l link) {
	v, ok := (*m)[l.from]
	if !ok {
		return
	}
	if l.to != "" {
		put(m, l.to, v)
	}
	drop(m, l.from)
}

// relink brings every reference to a section's row in line with l.
func relink(f *domain.Farm, section domain.Section, l link) {
	for i := range f.Crops {
		if numbers := Coefficients(&f.Crops[i], section); numbers != nil {
			follow(numbers, l)
		}
	}
	switch section {
	case domain.InLand, domain.InLabor, domain.InCrops:
		relinkMembers(f.Members, section, l)
	case domain.InGoals:
		relinkRequest(&f.Request, l)
		for i := range f.Supplies {
			follow(&f.Supplies[i].Overuse, l)
			follow(&f.Supplies[i].Underuse, l)
		}
	case domain.InMembers:
		if l.to == "" {
			withdraw(&f.Current, l.from)
		}
	}
	relinkPlanting(&f.Current, section, l)
	if l.to == "" {
		return
	}
	for i := range f.Log {
		// A kept plan may still name a removed row that had the new name.
		relinkStep(&f.Log[i], section, link{from: l.to, to: l.to + " (removed)"})
		relinkStep(&f.Log[i], section, l)
	}
}

func relinkMembers(members []domain.Member, section domain.Section, l link) {
	for i := range members {
		switch m := &members[i]; section {
		case domain.InLand:
			follow(&m.Land, l)
		case domain.InLabor:
			follow(&m.Labor, l)
		case domain.InCrops:
			follow(&m.Crops, l)
		}
	}
}

func relinkRequest(r *domain.Request, l link) {
	follow(&r.Levels, l)
	if r.Optimize == l.from && l.to != "" {
		r.Optimize = l.to
	}
}

func relinkPlanting(p *domain.Planting, section domain.Section, l link) {
	switch section {
	case domain.InCrops:
		follow(&p.Areas, l)
		for member, areas := range p.Members {
			follow(&areas, l)
			if areas == nil {
				p.Members[member] = map[string]float64{}
			}
		}
	case domain.InMembers:
		follow(&p.Members, l)
	}
}

// withdraw takes a member's areas out of the totals.
func withdraw(p *domain.Planting, member string) {
	for crop, area := range p.Members[member] {
		if total, ok := p.Areas[crop]; ok {
			p.Areas[crop] = max(total-area, 0)
		}
	}
}

func relinkStep(s *domain.Step, section domain.Section, l link) {
	relinkPlanting(&s.Planting, section, l)
	switch section {
	case domain.InSupplies:
		follow(&s.ShortProbability, l)
	case domain.InGoals:
		relinkRequest(&s.Request, l)
		follow(&s.Objectives, l)
		follow(&s.AtGamma1, l)
	}
}
