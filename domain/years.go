package domain

import (
	"cmp"
	"maps"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/solver"
)

// year is all that happens together. Its sums run over the items and, for a
// supply, then over the table's flows. What is the same in every year is shared
// among them, so that it is solved for once.
type year struct {
	name      string
	deviation solver.Linear // of the items' profits from their usual
	draws     []*draw       // by supply
	markets   []*market     // by product
}

// draw is a supply in one year. Its Recourse has the whole use.
type draw struct {
	solver.Recourse
	steady bool
	// ranks are its users by what a shortage costs them, the dearest first.
	ranks []rank
}

// rank is the users of a supply who lose the same by each unit short.
type rank struct {
	cost float64
	// step is cost less that of the next rank. It is paid on the shortage of use:
	// that of this rank and those before it, less all that is provided.
	step  float64
	use   solver.Linear
	users solver.Linear
}

// market is a product in one year.
type market struct {
	made   solver.Linear // less what is consumed
	factor float64       // on its prices
	steady bool
}

// flow is what a store carries from one supply to the next.
type flow struct{ store, from, to int }

func (t *table) resolveYears() error {
	t.years = []year{{}}
	if t.hasBadYears() {
		t.years = nil
		for _, name := range t.HistoryYears() {
			t.years = append(t.years, year{name: name})
		}
		t.resolveDeviations()
	}
	supplies := t.rowNames(InSupplies)
	for s, store := range t.Stores {
		for k, to := range store.Supplies[1:] {
			t.flows = append(t.flows, flow{s, slices.Index(supplies, store.Supplies[k]), slices.Index(supplies, to)})
		}
	}
	t.resolveMarkets()
	return t.resolveDraws()
}

func (t *table) resolveDeviations() {
	const rounding = 1e-13 // of a history's mean
	for j := range t.items {
		history := t.items[j].History
		if len(history) == 0 {
			continue
		}
		mean := stat.Mean(slices.Sorted(maps.Values(history)), nil)
		for y := range t.years {
			past, listed := history[t.years[y].name]
			if d := past - mean; listed && d*d > rounding*rounding*mean*mean {
				t.years[y].deviation = with(t.years[y].deviation, j, d)
			}
		}
	}
}

// differs reports whether any item has a figure of its own for a name in some year.
func (t *table) differs(of yearly, name string) bool {
	return slices.ContainsFunc(t.items, func(it item) bool {
		for _, data := range it.ByYear {
			if _, own := of(data)[name]; own {
				return true
			}
		}
		return false
	})
}

func (t *table) sumIn(year string, of yearly, name string) solver.Linear {
	return t.sum(func(it *item) float64 {
		v, _ := it.in(year, of, name)
		return v
	})
}

func (t *table) resolveMarkets() {
	t.credit = make([]float64, len(t.items))
	for _, p := range t.Products {
		var m *market
		steady := len(p.ByYear) == 0 && !t.differs(productsOf, p.Name)
		for y := range t.years {
			if name := t.years[y].name; m == nil || !steady {
				m = &market{t.sumIn(name, productsOf, p.Name), 1, steady}
				if factor, own := p.ByYear[name]; own {
					m.factor = factor
				}
			}
			t.years[y].markets = append(t.years[y].markets, m)
			for k, j := range m.made.Index {
				t.credit[j] += p.Worth() * m.made.Coef[k] / float64(len(t.years))
			}
		}
	}
}

func (t *table) resolveDraws() error {
	stored := make([]bool, len(t.Supplies))
	for _, f := range t.flows {
		stored[f.from], stored[f.to] = true, true
	}
	costs := make([][]map[int]float64, len(t.years)) // by year and supply
	for i := range t.Supplies {
		s := &t.Supplies[i]
		usual, err := s.Amount.Distribution()
		if err != nil {
			return err
		}
		steady := len(t.years) == 1 || !stored[i] && len(s.ByYear) == 0 && !t.differs(suppliesOf, s.Name) && !t.differs(shortCostsOf, s.Name)
		var d *draw
		var uses []solver.Linear
		for y := range t.years {
			var own map[int]float64
			if name := t.years[y].name; d == nil || !steady {
				d = &draw{Recourse: solver.Recourse{Use: t.sumIn(name, suppliesOf, s.Name), Amount: usual, Below: s.Below.shape(), Above: s.Above.shape()}, steady: steady}
				if amount, certain := s.ByYear[name]; certain {
					if d.Amount, err = solver.Normal(amount, 0); err != nil {
						return err
					}
				}
				own, uses = t.shortCosts(name, s, d.Use), append(uses, d.Use)
			}
			t.years[y].draws, costs[y] = append(t.years[y].draws, d), append(costs[y], own)
		}
		share := 1 / float64(len(uses))
		t.uses, t.takes = append(t.uses, combine(len(t.items), uses, share)), append(t.takes, combine(len(t.items), positiveParts(uses), share))
	}
	for y := range t.years {
		t.addFlows(t.years[y].draws, costs[y])
		for i, d := range t.years[y].draws {
			if costs[y][i] != nil {
				d.rank(costs[y][i])
			}
		}
	}
	return nil
}

// nobody stands among a supply's users for its own cost, where the farm is one
// of format 1: that is paid even on a use of nothing.
const nobody = -1

// shortCosts returns what each user of a supply loses by a unit short.
func (t *table) shortCosts(year string, s *Supply, use solver.Linear) map[int]float64 {
	usual, hasUsual := s.Overuse[Profit]
	costs := map[int]float64{}
	if len(use.Index) == 0 && inputs.FormatOf(t.Farm) == 1 {
		costs[nobody] = usual
	}
	for k, j := range use.Index {
		if own, hasOwn := t.items[j].in(year, shortCostsOf, s.Name); use.Coef[k] > 0 && hasOwn && (!hasUsual || own < usual) {
			costs[j] = own
		} else if use.Coef[k] > 0 {
			costs[j] = usual
		}
	}
	return costs
}

// addFlows makes what each store takes a use, at the highest cost among the users
// of its supplies, and what it gives a provision.
func (t *table) addFlows(draws []*draw, costs []map[int]float64) {
	for s, store := range t.Stores {
		dearest := 0.0
		for _, f := range t.flows {
			if f.store == s {
				dearest = slices.Max(slices.Concat([]float64{dearest}, slices.Collect(maps.Values(costs[f.from])), slices.Collect(maps.Values(costs[f.to]))))
			}
		}
		for k, f := range t.flows {
			if j := len(t.items) + k; f.store == s {
				draws[f.from].Use, costs[f.from][j] = with(draws[f.from].Use, j, 1), dearest
				draws[f.to].Use = with(draws[f.to].Use, j, store.Loss.Value-1)
			}
		}
	}
}

// rank sorts the users by their costs, since water goes first to what would lose most.
func (d *draw) rank(costs map[int]float64) {
	distinct := slices.Compact(slices.SortedFunc(maps.Values(costs), func(a, b float64) int { return cmp.Compare(b, a) }))
	for k, cost := range distinct {
		r := rank{cost: cost, step: cost, use: d.Use}
		if k+1 < len(distinct) {
			r.step -= distinct[k+1]
			r.use = only(d.Use, func(j int, coef float64) bool { return coef <= 0 || costs[j] >= cost })
		}
		r.users = only(d.Use, func(j int, coef float64) bool { return coef > 0 && costs[j] == cost })
		if cost > 0 {
			d.ranks = append(d.ranks, r)
		}
	}
}

// resolveCash lays out when the money of each item comes and goes.
func (t *table) resolveCash() {
	if !t.Cash.Start.Set {
		return
	}
	periods := t.rowNames(InLabor)
	t.withheld = make([]float64, len(periods))
	for _, period := range periods {
		var sum solver.Linear
		for j := range t.items {
			it := &t.items[j]
			in := it.Cash[period]
			if it.Paid == period {
				in -= it.Cost.Value
			}
			if it.Sold == period {
				in += it.Profit.Value + it.Cost.Value + t.credit[j]
			}
			if in != 0 {
				sum.Index, sum.Coef = append(sum.Index, j), append(sum.Coef, in)
			}
		}
		t.income = append(t.income, sum)
	}
	for i, p := range t.Products {
		first := len(periods)
		for _, y := range t.years {
			for k, j := range y.markets[i].made.Index {
				if sold := slices.Index(periods, cmp.Or(t.items[j].Sold, t.items[j].broughtIn)); sold >= 0 && y.markets[i].made.Coef[k] > 0 {
					first = min(first, sold)
				}
			}
		}
		if first < len(periods) {
			t.withheld[first] += p.Need.Value * p.Worth() / float64(len(t.holders))
		}
	}
}

// keptWorth is the worth of all that the households keep.
func (t *table) keptWorth() (worth float64) {
	for _, p := range t.Products {
		worth += p.Need.Value * p.Worth()
	}
	return worth
}
