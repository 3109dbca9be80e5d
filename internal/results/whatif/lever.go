package whatif

import (
	"cmp"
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
		if ForEach(f, at) {
			l.worth *= float64(max(len(f.Members), 1))
		}
		if isFloor(f, at) {
			l.direction = -1
		}
		l.size = l.magnitude(at)
		if l.reach = words.RoundUp(farthest*l.size, 1); at.Field == "min_area" || at.Field == "need" || at.Section == domain.InActivities && at.Field == "min" {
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
	return slices.Contains([]string{"min", "min_area", "min_profit", "guarantee", "need"}, at.Field)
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
		value, area = cmp.Or(max(p.Land[at.Row], 0)/holders, figure(f, at)), area/holders
	case domain.InLabor:
		value, area = max(p.Work[at.Row], 0)/holders, area/holders
		need = func(c domain.Crop) float64 { return c.Labor[f.Labor[at.Row].Name] }
	case domain.InSupplies:
		value, need = p.Draw[at.Row], func(c domain.Crop) float64 { return c.Supplies[f.Supplies[at.Row].Name] }
	case domain.InLimits:
		value, need = figure(f, at), func(c domain.Crop) float64 { return c.Limits[f.Limits[at.Row].Name] }
	case domain.InRequest:
		value = p.Request.Levels[at.Key]
	case domain.InCash:
		value = cmp.Or(figure(f, at), f.Cash.Start.Value, p.Margin/holders)
	case domain.InStores:
		value = cmp.Or(figure(f, at), floats.Max(p.Draw))
	case domain.InProducts:
		value = cmp.Or(figure(f, at), p.Trades[at.Row].Made+p.Trades[at.Row].Used)
	case domain.InActivities:
		value = cmp.Or(figure(f, at), 1)
	default:
		value = figure(f, at)
	}
	if value != 0 {
		return math.Abs(value)
	}
	for _, crop := range f.Crops {
		value = max(value, area*math.Abs(need(crop)))
	}
	for _, s := range p.Sowings {
		value = max(value, area*math.Abs(need(s.Figures)))
		for _, year := range s.Figures.ByYear {
			value = max(value, area*math.Abs(need(domain.Crop{Supplies: year.Supplies})))
		}
	}
	return cmp.Or(value, 1)
}

// round makes an amount that the lever can be eased by no smaller, and round.
func (l lever) round(by float64) float64 {
	if at := l.places[0]; at.Section == domain.InActivities && l.farm.Activities[at.Row].Whole {
		return math.Ceil(words.RoundUp(by, 2))
	}
	return words.RoundUp(by, 2)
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
