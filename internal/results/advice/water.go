package advice

import (
	"cmp"
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
)

// likely is the least chance of running short for which a supply is singled out.
const likely = 0.01

// IsWater reports whether a supply is known to be water: it has dates, or is measured as water is.
func IsWater(s domain.Supply) bool {
	kind := units.Parse(s.Unit).Kind()
	return s.Dates != domain.Dates{} || kind == units.Volume || kind == units.Depth
}

// Queue is the order in which to serve some [account.Book.Items] when any of some supplies is short.
type Queue struct{ Supplies, Items []int }

// Queues returns those of member m, in the order of the year, for each supply that they have two users of.
// If some supplies are likely to run short, the others are left out. Supplies that agree share a queue.
func (a *Advice) Queues(m int) []Queue {
	var all, risky []Queue
	parts := a.parts(m)
	for _, i := range a.suppliesInOrder() {
		if items := a.ranked(m, parts, i); len(items) > 1 {
			all = a.join(all, i, items)
			if a.Plan.Supplies[i].ShortProbability >= likely {
				risky = a.join(risky, i, items)
			}
		}
	}
	if len(risky) > 0 {
		return risky
	}
	return all
}

func (a *Advice) suppliesInOrder() []int {
	order, start := make([]int, len(a.Farm.Supplies)), account.YearStart(a.Farm)
	for i := range order {
		order[i] = i
	}
	since := func(i int) int {
		if from, dated := calendar.Parse(a.Farm.Supplies[i].Dates[0]); dated {
			return from.Since(start)
		}
		return calendar.Days
	}
	slices.SortStableFunc(order, func(i, j int) int { return since(i) - since(j) })
	return order
}

// ranked returns the users of supply i by what each loses for a unit that it goes without, the most first.
// Years count by how short they run. Where no user has a cost of its own, a crop loses what the land
// that goes dry would have brought in.
func (a *Advice) ranked(m int, parts []part, i int) []int {
	const floor = 1e-6 // of the use, so that every year counts where none runs short
	f, items := a.Farm, a.ItemsOf(m)
	needed, lost, earned, stated := map[int]float64{}, map[int]float64{}, map[int]float64{}, false
	for y, year := range a.yearNames() {
		weight := a.Plan.Years[y].Supplies[i].ExpectedShortage + floor*a.Plan.Draw[i]
		for _, p := range parts {
			if need, cost, own := p.needs(year, &f.Supplies[i]); need > 0 && weight > 0 {
				needed[p.item], lost[p.item], stated = needed[p.item]+weight*need, lost[p.item]+weight*need*cost, stated || own
				earned[p.item] += weight * p.amount * a.takings(m, p.item, &items[p.item])
			}
		}
	}
	if !stated {
		lost = earned
	}
	return slices.SortedStableFunc(slices.Values(slices.Sorted(maps.Keys(needed))), func(j, k int) int {
		return cmp.Compare(lost[k]/needed[k], lost[j]/needed[j])
	})
}

// takings returns what one unit of item j brings in once its cost is spent.
func (a *Advice) takings(m, j int, it *account.Item) float64 {
	f := a.Farm
	if it.Activity {
		return it.Worth(f) + f.Activities[j-len(f.Crops)].Cost.Value
	}
	takings := it.Worth(f) + f.Crops[j].Cost.Value
	if m != account.Whole {
		takings += f.Members[m].Crops[it.Name].Profit.Or(it.Profit) - it.Profit
	}
	return takings
}

// join adds supply i to the last queue if that is of its kind and one order suits both, and else starts another.
func (a *Advice) join(queues []Queue, i int, items []int) []Queue {
	if n := len(queues) - 1; n >= 0 && IsWater(a.Farm.Supplies[i]) == IsWater(a.Farm.Supplies[queues[n].Supplies[0]]) {
		if both, agree := merge(queues[n].Items, items); agree {
			queues[n] = Queue{append(queues[n].Supplies, i), both}
			return queues
		}
	}
	return append(queues, Queue{[]int{i}, items})
}

// merge returns an order that keeps to two others, if there is one.
func merge(a, b []int) (both []int, agree bool) {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] == b[0]:
			both, a, b = append(both, a[0]), a[1:], b[1:]
		case !slices.Contains(b, a[0]):
			both, a = append(both, a[0]), a[1:]
		case !slices.Contains(a, b[0]):
			both, b = append(both, b[0]), b[1:]
		default:
			return nil, false
		}
	}
	return slices.Concat(both, a, b), true
}
