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
	figures := t.figuresByYear()
	t.resolveMarkets(figures)
	return t.resolveDraws(figures)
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
	for j := range t.items {
		for _, data := range t.items[j].ByYear {
			if _, own := of(data)[name]; own {
				return true
			}
		}
	}
	return false
}

// figuresByYear returns each item's own figures in each year.
func (t *table) figuresByYear() [][]YearData {
	figures := make([][]YearData, len(t.years))
	for y, year := range t.years {
		figures[y] = make([]YearData, len(t.items))
		for j := range t.items {
			figures[y][j] = t.items[j].ByYear[year.name]
		}
	}
	return figures
}

func (t *table) sumIn(year []YearData, of yearly, name string) solver.Linear {
	sum := solver.Linear{Index: make([]int, 0, fewTerms), Coef: make([]float64, 0, fewTerms)}
	for j := range t.items {
		if v, _ := t.items[j].in(year[j], of, name); v != 0 {
			sum.Index, sum.Coef = append(sum.Index, j), append(sum.Coef, v)
		}
	}
	return t.stock.keep(sum)
}

// fewTerms is the room that a sum is first given on the stack.
const fewTerms = 64

func (t *table) resolveMarkets(figures [][]YearData) {
	t.credit = make([]float64, len(t.items))
	for _, p := range t.Products {
		var m *market
		steady := len(p.ByYear) == 0 && !t.differs(productsOf, p.Name)
		for y := range t.years {
			if name := t.years[y].name; m == nil || !steady {
				m = &market{t.sumIn(figures[y], productsOf, p.Name), 1, steady}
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

func (t *table) resolveDraws(figures [][]YearData) error {
	stored := make([]bool, len(t.Supplies))
	for _, f := range t.flows {
		stored[f.from], stored[f.to] = true, true
	}
	costs := make([][][]float64, len(t.years)) // by year and supply, for each term of the use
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
			var own []float64
			if name := t.years[y].name; d == nil || !steady {
				d = &draw{Recourse: solver.Recourse{Use: t.sumIn(figures[y], suppliesOf, s.Name), Amount: usual, Below: s.Below.shape(), Above: s.Above.shape()}, steady: steady}
				if amount, certain := s.ByYear[name]; certain {
					if d.Amount, err = solver.Normal(amount, 0); err != nil {
						return err
					}
				}
				own, uses = t.shortCosts(figures[y], s, d.Use), append(uses, d.Use)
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
				d.rank(costs[y][i], &t.stock)
			}
		}
	}
	return nil
}

// shortCosts returns what each term of a supply's use loses by a unit short, and 0 for those that provide.
// In a farm of format 1, the supply's own cost is paid even on a use of nothing, and then stands alone.
func (t *table) shortCosts(year []YearData, s *Supply, use solver.Linear) []float64 {
	usual, hasUsual := s.Overuse[Profit]
	if len(use.Index) == 0 && usual > 0 && inputs.FormatOf(t.Farm) == 1 {
		return []float64{usual}
	}
	costs := make([]float64, len(use.Index), len(use.Index)+2)
	for k, j := range use.Index {
		if own, hasOwn := t.items[j].in(year[j], shortCostsOf, s.Name); use.Coef[k] > 0 && hasOwn && (!hasUsual || own < usual) {
			costs[k] = own
		} else if use.Coef[k] > 0 {
			costs[k] = usual
		}
	}
	return costs
}

// addFlows makes what each store takes a use, at the highest cost among the users
// of its supplies, and what it gives a provision.
func (t *table) addFlows(draws []*draw, costs [][]float64) {
	for s, store := range t.Stores {
		dearest := 0.0
		for _, f := range t.flows {
			if f.store == s {
				dearest = slices.Max(slices.Concat([]float64{dearest}, costs[f.from], costs[f.to]))
			}
		}
		for k, f := range t.flows {
			if j := len(t.items) + k; f.store == s {
				draws[f.from].Use, costs[f.from] = with(draws[f.from].Use, j, 1), append(costs[f.from], dearest)
				draws[f.to].Use, costs[f.to] = with(draws[f.to].Use, j, store.Loss.Value-1), append(costs[f.to], 0)
			}
		}
	}
}

// rank sorts the users by their costs, since water goes first to what would lose most.
func (d *draw) rank(costs []float64, from *stock) {
	rising := append(slices.Clip(costs), 0)
	slices.Sort(rising)
	rising = slices.Compact(rising)
	d.ranks = make([]rank, 0, len(rising)-1)
	use := solver.Linear{Index: make([]int, 0, fewTerms), Coef: make([]float64, 0, fewTerms)}
	users := solver.Linear{Index: make([]int, 0, fewTerms), Coef: make([]float64, 0, fewTerms)}
	for n := len(rising) - 1; n > 0; n-- {
		use.Index, use.Coef, users.Index, users.Coef = use.Index[:0], use.Coef[:0], users.Index[:0], users.Coef[:0]
		for k, coef := range d.Use.Coef {
			if coef <= 0 || costs[k] >= rising[n] {
				use.Index, use.Coef = append(use.Index, d.Use.Index[k]), append(use.Coef, coef)
			}
			if costs[k] == rising[n] {
				users.Index, users.Coef = append(users.Index, d.Use.Index[k]), append(users.Coef, coef)
			}
		}
		d.ranks = append(d.ranks, rank{cost: rising[n], step: rising[n] - rising[n-1], use: from.keep(use), users: from.keep(users)})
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
