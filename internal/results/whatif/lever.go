package whatif

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
)

// lever is some inputs that hold a plan back, and are eased together.
type lever struct {
	farm          *domain.Farm
	plan          *domain.Plan
	places, along []domain.Place
	direction     float64 // +1 if easing raises them, −1 if it lowers them
	worth         float64 // the gain per unit, at first
	size          float64 // their magnitude on this farm
	reach         float64 // how far they are eased at the most
}

// leversOf turns holds into levers. The members' least profits make one.
func leversOf(f *domain.Farm, p *domain.Plan, holds []domain.Hold) (levers []lever) {
	floors := -1
	for _, hold := range holds {
		at := hold.Place
		if hold.Worth <= 0 {
			continue
		}
		if at.Section == domain.InMembers && floors >= 0 {
			levers[floors].places, levers[floors].worth = append(levers[floors].places, at), levers[floors].worth+hold.Worth
			continue
		} else if at.Section == domain.InMembers {
			floors = len(levers)
		}
		l := lever{farm: f, plan: p, places: []domain.Place{at}, direction: 1, worth: hold.Worth}
		for _, other := range hold.With {
			if other.Section == at.Section {
				l.places = append(l.places, other)
			} else {
				l.along = append(l.along, other)
			}
		}
		if at.Section == domain.InLand || at.Section == domain.InLabor {
			l.worth *= float64(max(len(f.Members), 1))
		}
		if isFloor(f, at) {
			l.direction = -1
		}
		l.size = l.magnitude(at)
		if l.reach = words.RoundUp(farthest*l.size, 1); at.Field == "min_area" {
			l.reach = l.size
		}
		levers = append(levers, l)
	}
	return levers
}

func isFloor(f *domain.Farm, at domain.Place) bool {
	if at.Section == domain.InRequest {
		return objective.Of(f, at.Key).Sense == domain.Maximize
	}
	return slices.Contains([]string{"min", "min_area", "min_profit", "guarantee"}, at.Field)
}

// magnitude returns an input's value or, where that is 0, what the crops would
// use of it on the land that is planted.
func (l lever) magnitude(at domain.Place) float64 {
	f, p, holders := l.farm, l.plan, float64(max(len(l.farm.Members), 1))
	area := floats.Sum(p.Areas)
	if area == 0 {
		area = 1
	}
	value, need := 0.0, func(domain.Crop) float64 { return 1 }
	switch at.Section {
	case domain.InLand:
		value, area = p.Land[at.Row]/holders, area/holders
	case domain.InLabor:
		value, area = p.Work[at.Row]/holders, area/holders
		need = func(c domain.Crop) float64 { return c.Labor[f.Labor[at.Row].Name] }
	case domain.InSupplies:
		value, need = p.Draw[at.Row], func(c domain.Crop) float64 { return c.Supplies[f.Supplies[at.Row].Name] }
	case domain.InLimits:
		value, need = bound(f, at).Value, func(c domain.Crop) float64 { return c.Limits[f.Limits[at.Row].Name] }
	case domain.InRequest:
		value = p.Request.Levels[at.Key]
	default:
		value = bound(f, at).Value
	}
	if value != 0 {
		return math.Abs(value)
	}
	for _, crop := range f.Crops {
		value = max(value, area*math.Abs(need(crop)))
	}
	return value
}

// lack returns how much more of some land or labor a plan uses than the farm
// has: in a cooperative, the most for any member.
func (l lever) lack(p *domain.Plan, at domain.Place) (most float64) {
	members, usages := l.farm.Members, p.Members
	if len(members) == 0 {
		members, usages = []domain.Member{{}}, []domain.Usage{p.Usage}
	}
	for m, own := range usages {
		if at.Section == domain.InLand {
			most = max(most, own.Land[at.Row]-members[m].Area(l.farm.Land[at.Row]))
		} else {
			most = max(most, own.Work[at.Row]-own.Hired[at.Row]-members[m].Available(l.farm.Labor[at.Row]))
		}
	}
	return most
}

// bound returns the figure at a place that [domain.Hold] lists, but for a level or a supply.
func bound(f *domain.Farm, at domain.Place) *domain.Optional {
	switch i := at.Row; at.Field {
	case "area":
		return &f.Land[i].Area
	case "available":
		return &f.Labor[i].Available
	case "hire_max":
		return &f.Labor[i].HireMax
	case "min":
		return &f.Limits[i].Min
	case "max":
		return &f.Limits[i].Max
	case "min_area":
		return &f.Crops[i].MinArea
	case "max_area":
		return &f.Crops[i].MaxArea
	case "min_profit":
		return &f.Members[i].MinProfit
	}
	return &f.Guarantee
}

// add changes an input. A supply's whole amount moves, and so does every member's land or labor.
func add(f *domain.Farm, at domain.Place, by float64) {
	switch {
	case at.Section == domain.InRequest:
		f.Request.Levels[at.Key] += by
	case at.Section == domain.InSupplies:
		a := &f.Supplies[at.Row].Amount
		floats.AddConst(by, a.Values)
		for _, figure := range []*domain.Optional{&a.Mean, &a.Min, &a.Mode, &a.Max} {
			if figure.Set {
				figure.Value += by
			}
		}
	case ByMember(f, at):
		for m := range f.Members {
			if member := &f.Members[m]; at.Section == domain.InLand {
				set(&member.Land, f.Land[at.Row].Name, member.Area(f.Land[at.Row])+by)
			} else {
				set(&member.Labor, f.Labor[at.Row].Name, member.Available(f.Labor[at.Row])+by)
			}
		}
	default:
		bound(f, at).Value += by
	}
}

// ByMember reports whether a place is land or labor of which some member has a
// figure of their own, so that changing the typical farm's would not reach everyone.
func ByMember(f *domain.Farm, at domain.Place) bool {
	return slices.ContainsFunc(f.Members, func(m domain.Member) (own bool) {
		switch at.Field {
		case "area":
			_, own = m.Land[f.Land[at.Row].Name]
		case "available":
			_, own = m.Labor[f.Labor[at.Row].Name]
			own = own || m.LaborEach.Set
		}
		return own
	})
}

func set(table *map[string]float64, name string, v float64) {
	if *table == nil {
		*table = map[string]float64{}
	}
	(*table)[name] = v
}
