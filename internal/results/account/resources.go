package account

import (
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
)

// Balance is, row by row, what is needed of something and what there is. What
// activities provide is part of what there is, and never a negative need.
type Balance struct{ Needed, Available, Provided []float64 }

func balance(net, own, provided []float64) Balance {
	b := Balance{slices.Clone(net), slices.Clone(own), provided}
	floats.Add(b.Needed, provided)
	floats.Add(b.Available, provided)
	return b
}

// provided returns what these amounts of the activities add to each of n rows.
func provided(amounts []float64, n int, entry func(activity, row int) float64) []float64 {
	sums := make([]float64, n)
	for k, amount := range amounts {
		for i := range sums {
			sums[i] += amount * max(-entry(k, i), 0)
		}
	}
	return sums
}

// Labor returns the labor of each period, before hiring by the hour.
func Labor(f *domain.Farm, u domain.Usage) Balance {
	return balance(u.Work, u.Available, provided(u.Activities, len(f.Labor), func(k, i int) float64 { return f.Activities[k].Labor[f.Labor[i].Name] }))
}

// Work returns all the labor that is needed, hired or not.
func Work(f *domain.Farm, u domain.Usage) float64 { return floats.Sum(Labor(f, u).Needed) }

// Land returns the area of each land row: that of these members or, given none, of the whole.
func Land(f *domain.Farm, u domain.Usage, members ...domain.Member) Balance {
	return balance(u.Land, OwnLand(f, members...), provided(u.Activities, len(f.Land), func(k, i int) float64 { return f.Activities[k].Land[f.Land[i].Name] }))
}

// OwnLand returns the area of each land row that these members have between
// them or, given none, that the whole farm or cooperative has.
func OwnLand(f *domain.Farm, members ...domain.Member) []float64 {
	if len(members) == 0 {
		members = f.Members
	}
	if len(members) == 0 {
		members = []domain.Member{{}}
	}
	land := make([]float64, len(f.Land))
	for i, row := range f.Land {
		for _, m := range members {
			land[i] += m.Area(row)
		}
	}
	return land
}

// Book is a plan, with what is needed to account for it.
type Book struct {
	Farm  *domain.Farm
	Plan  *domain.Plan
	Items []Item // of the whole

	entered, sowings []Item
	allLand          func() float64 // of the members
}

// Of returns the book of a plan that was made for f.
func Of(f *domain.Farm, p *domain.Plan) Book {
	items, sowings := entered(f), perSowing(f, p.Sowings)
	return Book{f, p, blend(f, items, p.Sowings, sowings, p.Sown), items, sowings, sync.OnceValue(func() (all float64) {
		for _, member := range f.Members {
			all += f.Holding(member)
		}
		return all
	})}
}

// ItemsOf returns the items as member m sows them.
func (b Book) ItemsOf(m int) []Item {
	if m == Whole {
		return b.Items
	}
	return blend(b.Farm, b.entered, b.Plan.Sowings, b.sowings, b.Usage(m).Sown)
}

// Whole stands in place of a member for the whole farm or cooperative.
const Whole = -1

// Usage returns that of member m, or of the [Whole].
func (b Book) Usage(m int) domain.Usage {
	if m == Whole {
		return b.Plan.Usage
	}
	return b.Plan.Members[m]
}

// Supplies returns what member m needs of each supply before any store, and what there is for all.
func (b Book) Supplies(m int) Balance {
	u, means := b.Usage(m), make([]float64, len(b.Plan.Supplies))
	for i, risk := range b.Plan.Supplies {
		means[i] = risk.Mean
	}
	return balance(u.Draw, means, provided(u.Activities, len(means), func(k, i int) float64 { return b.Items[len(u.Areas)+k].Draw[i] }))
}

// ShortCosts returns every cost that a crop or an activity has of its own for going without a supply.
func ShortCosts(f *domain.Farm, supply string) (costs []float64) {
	add := func(usual map[string]float64, byYear map[string]domain.YearData) {
		if cost, own := usual[supply]; own {
			costs = append(costs, cost)
		}
		for _, year := range byYear {
			if cost, own := year.ShortCost[supply]; own {
				costs = append(costs, cost)
			}
		}
	}
	for j := range f.Crops {
		add(f.Crops[j].ShortCost, f.Crops[j].ByYear)
	}
	for k := range f.Activities {
		add(f.Activities[k].ShortCost, f.Activities[k].ByYear)
	}
	return costs
}

// Varies reports whether the use of supply i, or what there is of it, differs among a plan's years.
func Varies(p *domain.Plan, i int) bool {
	first := p.Years[0].Supplies[i]
	return slices.ContainsFunc(p.Years, func(y domain.Year) bool { return y.Supplies[i] != first })
}
