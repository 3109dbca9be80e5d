package domain

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

// table is a sound farm with its names resolved to indices. Its sums run over
// the items.
type table struct {
	*Farm
	language                   words.Language // of its clauses
	items                      []item
	objectives                 []Goal
	land, labor, limits, goals []solver.Linear
	sowings                    []Sowing
	landDays                   [][]solver.Linear // by land row; see [table.fullestDays]
	work                       solver.Linear     // all the labor that an item needs
	// uses is each supply's net use in the mean year, and takes the same without what is provided.
	uses, takes []solver.Linear
	years       []year          // one average year, if nothing varies
	flows       []flow          // what the stores carry, in each year
	credit      []float64       // by item: the worth of its products in the mean year
	income      []solver.Linear // by period: the cash that comes in; nil if cash is not followed
	withheld    []float64       // by period: the worth of what a holder keeps, which does not come in

	largestProfit []float64 // by item: its magnitude for any holder
	stock         stock     // for use while it is compiled
	holders       []holder  // one for each member, or one for a single farm
}

// holder is whoever plants: a member, or a single farm.
type holder struct {
	profit, minArea, maxArea []float64 // by item
	land, available          []float64
	least, most              []float64 // by limit; infinite unless it holds for each
	cash                     Cash
	minProfit                Optional
	holding, landShare       float64 // its [Farm.Holding], and its share of everyone's
}

// The indices of the first two objectives.
const (
	profitIndex = iota
	laborIndex
	firstGoal
)

// compile checks a farm, a request and a planting, and resolves the farm.
func compile(f *Farm, r Request, p Planting) (*table, error) {
	if problems := f.problems(r, p); len(problems) > 0 {
		return nil, problems
	}
	t := &table{Farm: f, items: f.items(), objectives: f.Objectives()}
	t.addSowings()
	t.land = t.sums(InLand, func(c *item) map[string]float64 { return c.Land })
	for _, land := range t.land {
		t.landDays = append(t.landDays, t.fullestDays(land))
	}
	t.labor = t.sums(InLabor, func(c *item) map[string]float64 { return c.Labor })
	t.limits = t.sums(InLimits, func(c *item) map[string]float64 { return c.Limits })
	t.goals = t.sums(InGoals, func(c *item) map[string]float64 { return c.Goals })
	t.work = combine(len(t.items), positiveParts(t.labor), 1)
	if err := t.resolveYears(); err != nil {
		return nil, err
	}
	t.resolveHolders()
	t.resolveCash()
	return t, nil
}

// sum returns the sum whose coefficient for each item is given.
func (t *table) sum(of func(*item) float64) (sum solver.Linear) {
	for j := range t.items {
		if v := of(&t.items[j]); v != 0 {
			sum.Index, sum.Coef = append(sum.Index, j), append(sum.Coef, v)
		}
	}
	return sum
}

// sums turns the items' maps for a section into one sum for each of its rows.
func (t *table) sums(s Section, of func(*item) map[string]float64) []solver.Linear {
	rows := t.rowNames(s)
	sums := make([]solver.Linear, len(rows))
	for i, name := range rows {
		sums[i] = t.sum(func(it *item) float64 { return of(it)[name] })
	}
	return sums
}

// combine returns factor × the total of some sums. What cancels to within
// rounding is left out.
func combine(items int, sums []solver.Linear, factor float64) solver.Linear {
	const rounding = 1e-13
	total, gross := make([]float64, items), make([]float64, items)
	for _, sum := range sums {
		for k, j := range sum.Index {
			total[j] += sum.Coef[k]
			gross[j] += math.Abs(sum.Coef[k])
		}
	}
	var out solver.Linear
	for j, v := range total {
		if math.Abs(v) > rounding*gross[j] {
			out.Index, out.Coef = append(out.Index, j), append(out.Coef, factor*v)
		}
	}
	return out
}

// only returns the terms of a sum that keep wants.
func only(sum solver.Linear, keep func(j int, coef float64) bool) solver.Linear {
	part := solver.Linear{Index: make([]int, 0, len(sum.Index)), Coef: make([]float64, 0, len(sum.Index))}
	for k, j := range sum.Index {
		if keep(j, sum.Coef[k]) {
			part.Index, part.Coef = append(part.Index, j), append(part.Coef, sum.Coef[k])
		}
	}
	return clipped(part)
}

func clipped(sum solver.Linear) solver.Linear {
	return solver.Linear{Index: slices.Clip(sum.Index), Coef: slices.Clip(sum.Coef)}
}

// stock hands out the memory for many short sums from few allocations.
type stock struct {
	index []int
	coef  []float64
}

func take[T any](from *[]T, n int) []T {
	const least, most = 256, 16 << 10
	if cap(*from)-len(*from) < n {
		*from = make([]T, 0, max(n, min(2*cap(*from), most), least))
	}
	*from = (*from)[:len(*from)+n]
	return slices.Clip((*from)[len(*from)-n:])
}

// keep returns a copy of a sum.
func (s *stock) keep(sum solver.Linear) solver.Linear {
	kept := solver.Linear{Index: take(&s.index, len(sum.Index)), Coef: take(&s.coef, len(sum.Index))}
	copy(kept.Index, sum.Index)
	copy(kept.Coef, sum.Coef)
	return kept
}

// provides reports whether a sum has a negative term.
func provides(sum solver.Linear) bool { return len(sum.Coef) > 0 && slices.Min(sum.Coef) < 0 }

func positiveParts(sums []solver.Linear) []solver.Linear {
	parts := slices.Clone(sums)
	for i, sum := range sums {
		if provides(sum) {
			parts[i] = only(sum, func(_ int, coef float64) bool { return coef > 0 })
		}
	}
	return parts
}

// total returns a sum's value, and the total of its terms' magnitudes.
func total(sum solver.Linear, x []float64) (value, gross float64) {
	coef := sum.Coef[:len(sum.Index)]
	for k, j := range sum.Index {
		value += coef[k] * x[j]
		gross += math.Abs(coef[k] * x[j])
	}
	return value, gross
}

func (t *table) cooperative() bool { return len(t.Members) > 0 }

func (t *table) resolveHolders() {
	members := t.Members
	if !t.cooperative() {
		members = []Member{{}}
	}
	t.holders, t.largestProfit = make([]holder, len(members)), make([]float64, len(t.items))
	allLand := 0.0
	for m, member := range members {
		t.holders[m] = t.newHolder(member)
		allLand += t.holders[m].holding
	}
	for m := range t.holders {
		if t.holders[m].landShare = 1 / float64(len(members)); allLand > 0 {
			t.holders[m].landShare = t.holders[m].holding / allLand
		}
	}
}

func (t *table) newHolder(member Member) holder {
	n, space := len(t.items), &t.stock.coef
	h := holder{
		profit: take(space, n), minArea: take(space, n), maxArea: take(space, n),
		land: take(space, len(t.Land)), available: take(space, len(t.Labor)),
		cash: t.CashOf(member), minProfit: member.MinProfit, holding: t.Holding(member),
	}
	for j := range t.items {
		it, own := &t.items[j], member.Crops[t.items[j].Name]
		switch {
		case it.activity || !t.cooperative(): // a crop's bounds are otherwise on the members' total
			own = MemberCrop{MinArea: it.MinArea, MaxArea: it.MaxArea}
		case j >= t.firstSowing():
			own = MemberCrop{Profit: own.Profit, MaxArea: it.MaxArea}
		case it.grows():
			own.Profit = Optional{}
		}
		h.profit[j], h.minArea[j], h.maxArea[j] = own.Profit.Or(it.Profit.Value), own.MinArea.Or(0), own.MaxArea.Or(unlimited)
		t.largestProfit[j] = max(t.largestProfit[j], math.Abs(h.profit[j])+math.Abs(t.credit[j]))
	}
	for i, l := range t.Land {
		h.land[i] = member.Area(l)
	}
	for i, p := range t.Labor {
		h.available[i] = member.Available(p)
	}
	for _, l := range t.Limits {
		var b Bounds
		if t.forEach(l) {
			b = member.Bounds(l)
		}
		h.least, h.most = append(h.least, b.Min.Or(-unlimited)), append(h.most, b.Max.Or(unlimited))
	}
	return h
}

// forEach reports whether a limit binds each holder apart from the others.
func (t *table) forEach(l Limit) bool { return l.Each && t.cooperative() }

// group is the holders that have the same data. They are planned as one, which
// gives them the same plan and, the problem being convex, loses nothing.
type group []int

// groups returns the holders in groups. Given amounts, those must match too.
func (t *table) groups(amounts [][]float64) []group {
	var groups []group
	var key []byte
	seen := make(map[string]int, len(t.holders))
	for m, h := range t.holders {
		parts := [][]float64{h.profit, h.minArea, h.maxArea, h.land, h.available, h.least, h.most, {
			h.minProfit.Or(-unlimited), h.cash.Start.Value, h.cash.BorrowMax.Value, h.cash.Interest.Value, h.cash.Spending.Value,
		}, nil}
		if amounts != nil {
			parts[len(parts)-1] = amounts[m]
		}
		key = key[:0]
		for _, part := range parts {
			for _, v := range part {
				key = binary.LittleEndian.AppendUint64(key, math.Float64bits(v+0))
			}
		}
		g, known := seen[string(key)]
		if !known {
			g, seen[string(key)], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[g] = append(groups[g], m)
	}
	return groups
}

func (t *table) objectiveIndex(name string) int {
	return slices.IndexFunc(t.objectives, func(g Goal) bool { return g.Name == name })
}

// hasBadYears reports whether the last objective is bad-year profit.
func (t *table) hasBadYears() bool { return t.objectives[len(t.objectives)-1].Name == BadYearProfit }

// badYears is how many of the years count as bad. It may be a fraction.
func (t *table) badYears() float64 {
	return t.BadYearShare.Or(defaultBadYearShare) * float64(len(t.years))
}
