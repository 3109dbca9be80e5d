package account

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
)

// Levels is what a store holds in one year, as it leaves each of its supplies.
type Levels struct {
	Year string // empty if the years are all alike
	Held []float64

	spare float64 // what its supplies have, less what is drawn on them
}

// Store is how a plan uses a store.
type Store struct {
	domain.Store
	Unit string
	// Ordinary is the middle year by what the store's supplies have to spare, and
	// Driest the one in which they have least. If no year is drier, it has no Held.
	Ordinary, Driest Levels
	Years            []Levels
}

// StoreOf returns the use of store s.
func StoreOf(f *domain.Farm, p *domain.Plan, s int) Store {
	// Less than this share of its capacity is what the solver leaves in an empty store.
	const dregs = 1e-6
	store, names := Store{Store: f.Stores[s]}, f.HistoryYears()
	for y, year := range p.Years {
		levels, arrives := Levels{Held: append(slices.Clone(year.Stored[s]), 0)}, 0.0
		if len(p.YearProfits) > 0 {
			levels.Year = names[y]
		}
		for k, name := range store.Supplies {
			i := slices.IndexFunc(f.Supplies, func(s domain.Supply) bool { return s.Name == name })
			levels.spare += year.Supplies[i].Mean - (year.Supplies[i].Use - levels.Held[k] + arrives)
			store.Unit, arrives = f.Supplies[i].Unit, (1-store.Loss.Value)*levels.Held[k]
			if levels.Held[k] < dregs*store.Capacity.Value {
				levels.Held[k] = 0
			}
		}
		store.Years = append(store.Years, levels)
	}
	sorted := slices.SortedStableFunc(slices.Values(store.Years), func(a, b Levels) int { return cmp.Compare(a.spare, b.spare) })
	store.Ordinary = sorted[len(sorted)/2]
	if driest := sorted[0]; store.Ordinary.spare-driest.spare > dregs*store.Capacity.Value {
		store.Driest = driest
	}
	return store
}

// Most returns the most that the store holds in any year.
func (s Store) Most() (most float64) {
	for _, year := range s.Years {
		most = max(most, slices.Max(year.Held))
	}
	return most
}
