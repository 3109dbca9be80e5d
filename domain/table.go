package domain

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver"
)

// table is a sound farm with its names resolved to indices. Its sums run over
// the crops.
type table struct {
	*Farm
	objectives                 []Goal
	land, labor, limits, goals []solver.Linear
	work                       solver.Linear   // all of a crop's labor
	deviations                 []solver.Linear // by year: history less its mean
	supplies                   []solver.Recourse
	largestProfit              []float64 // by crop: its magnitude for any holder
	holders                    []holder  // one for each member, or one for a single farm
}

// holder is whoever plants: a member, or a single farm.
type holder struct {
	profit, minArea, maxArea []float64 // by crop
	land, available          []float64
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
	t := &table{Farm: f, objectives: f.Objectives()}
	t.land = f.sums(InLand, func(c *Crop) map[string]float64 { return c.Land })
	t.labor = f.sums(InLabor, func(c *Crop) map[string]float64 { return c.Labor })
	t.limits = f.sums(InLimits, func(c *Crop) map[string]float64 { return c.Limits })
	t.goals = f.sums(InGoals, func(c *Crop) map[string]float64 { return c.Goals })
	t.work = combine(len(f.Crops), t.labor, 1)
	if f.varies() {
		history := f.sums(InYears, func(c *Crop) map[string]float64 { return c.History })
		lessMean := combine(len(f.Crops), history, -1/float64(len(history)))
		for _, year := range history {
			t.deviations = append(t.deviations, combine(len(f.Crops), []solver.Linear{year, lessMean}, 1))
		}
	}
	for i, use := range f.sums(InSupplies, func(c *Crop) map[string]float64 { return c.Supplies }) {
		s := f.Supplies[i]
		amount, err := s.Amount.Distribution()
		if err != nil {
			return nil, err
		}
		t.supplies = append(t.supplies, solver.Recourse{Use: use, Amount: amount, Below: s.Below.shape(), Above: s.Above.shape()})
	}
	t.resolveHolders()
	return t, nil
}

// sums turns the crops' maps for a section into one sum for each of its rows.
func (f *Farm) sums(s Section, of func(*Crop) map[string]float64) []solver.Linear {
	rows := f.rowNames(s)
	sums := make([]solver.Linear, len(rows))
	for i, name := range rows {
		for j := range f.Crops {
			if v := of(&f.Crops[j])[name]; v != 0 {
				sums[i].Index, sums[i].Coef = append(sums[i].Index, j), append(sums[i].Coef, v)
			}
		}
	}
	return sums
}

// combine returns factor × the total of some sums. What cancels to within
// rounding is left out.
func combine(crops int, sums []solver.Linear, factor float64) solver.Linear {
	const rounding = 1e-13
	total, gross := make([]float64, crops), make([]float64, crops)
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

// total returns a sum's value, and the total of its terms' magnitudes.
func total(sum solver.Linear, x []float64) (value, gross float64) {
	for k, j := range sum.Index {
		value += sum.Coef[k] * x[j]
		gross += math.Abs(sum.Coef[k] * x[j])
	}
	return value, gross
}

func (t *table) cooperative() bool { return len(t.Members) > 0 }

func (t *table) resolveHolders() {
	members := t.Members
	if !t.cooperative() {
		own := map[string]MemberCrop{}
		for _, c := range t.Crops {
			own[c.Name] = MemberCrop{MinArea: c.MinArea, MaxArea: c.MaxArea}
		}
		members = []Member{{Crops: own}}
	}
	t.holders, t.largestProfit = make([]holder, len(members)), make([]float64, len(t.Crops))
	allLand := 0.0
	for m, member := range members {
		h, n := &t.holders[m], len(t.Crops)
		h.profit, h.minArea, h.maxArea = make([]float64, n), make([]float64, n), make([]float64, n)
		h.land, h.available, h.minProfit = make([]float64, len(t.Land)), make([]float64, len(t.Labor)), member.MinProfit
		for j := range t.Crops {
			own := member.Crops[t.Crops[j].Name]
			h.profit[j], h.minArea[j], h.maxArea[j] = own.Profit.Or(t.Crops[j].UnitProfit().Value), own.MinArea.Or(0), own.MaxArea.Or(math.Inf(1))
			t.largestProfit[j] = max(t.largestProfit[j], math.Abs(h.profit[j]))
		}
		for i, l := range t.Land {
			h.land[i] = member.Area(l)
		}
		h.holding = t.Holding(member)
		allLand += h.holding
		for i, p := range t.Labor {
			h.available[i] = member.Available(p)
		}
	}
	for m := range t.holders {
		if t.holders[m].landShare = 1 / float64(len(members)); allLand > 0 {
			t.holders[m].landShare = t.holders[m].holding / allLand
		}
	}
}

// group is the holders that have the same data. They are planned as one, which
// gives them the same plan and, the problem being convex, loses nothing.
type group []int

// groups returns the holders in groups. Given areas, those must match too.
func (t *table) groups(areas [][]float64) []group {
	var groups []group
	var key []byte
	seen := make(map[string]int, len(t.holders))
	for m, h := range t.holders {
		parts := [][]float64{h.profit, h.minArea, h.maxArea, h.land, h.available, {h.minProfit.Or(math.Inf(-1))}, nil}
		if areas != nil {
			parts[len(parts)-1] = areas[m]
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

// costs returns what a unit of each supply that runs short, or is left over,
// costs an objective.
func (t *table) costs(objective string) (overuse, underuse []float64) {
	if objective == BadYearProfit {
		objective = Profit
	}
	overuse, underuse = make([]float64, len(t.Supplies)), make([]float64, len(t.Supplies))
	for i := range t.Supplies {
		overuse[i], underuse[i] = t.Supplies[i].Overuse[objective], t.Supplies[i].Underuse[objective]
	}
	return overuse, underuse
}

// badYears is how many of the years count as bad. It may be a fraction.
func (t *table) badYears() float64 {
	return t.BadYearShare.Or(defaultBadYearShare) * float64(len(t.deviations))
}
