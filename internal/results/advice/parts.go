package advice

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
)

// part is a sowing, a plain crop or an activity that is in a plan.
type part struct {
	item    int // among [account.Book.Items]
	amount  float64
	shares  []float64 // of a sowing's full yield, by year; nil for any other
	history map[string]float64
	usual   domain.YearData
	byYear  map[string]domain.YearData
}

// parts returns those of member m.
func (a *Advice) parts(m int) (parts []part) {
	f, u := a.Farm, a.Usage(m)
	add := func(p part) {
		if p.amount > 0 {
			parts = append(parts, p)
		}
	}
	for j, c := range f.Crops {
		if c.Growing.IsZero() {
			add(part{j, u.Areas[j], nil, c.History, domain.YearData{Supplies: c.Supplies, ShortCost: c.ShortCost, Products: c.Products}, c.ByYear})
		}
	}
	for k, s := range a.Plan.Sowings {
		add(part{s.Crop, u.Sown[k], s.Shares, s.Figures.History, domain.YearData{}, s.Figures.ByYear})
	}
	for k, c := range f.Activities {
		add(part{len(f.Crops) + k, u.Activities[k], nil, c.History, domain.YearData{Supplies: c.Supplies, ShortCost: c.ShortCost, Products: c.Products}, c.ByYear})
	}
	return parts
}

func entry(own, usual map[string]float64, name string) (v float64, ok bool) {
	if v, ok = own[name]; !ok {
		v, ok = usual[name]
	}
	return v, ok
}

// makes returns what one unit yields of a product in a year or, if negative, consumes.
func (p *part) makes(year, product string) float64 {
	v, _ := entry(p.byYear[year].Products, p.usual.Products, product)
	return v
}

// needs returns what all of it needs of a supply in a year, and what each unit short costs it, if it has a cost of its own.
func (p *part) needs(year string, s *domain.Supply) (need, cost float64, own bool) {
	need, _ = entry(p.byYear[year].Supplies, p.usual.Supplies, s.Name)
	cost, own = entry(p.byYear[year].ShortCost, p.usual.ShortCost, s.Name)
	if most, capped := s.Overuse[domain.Profit]; capped && (!own || most < cost) {
		cost = most
	}
	return max(need, 0) * p.amount, cost, own
}

// yearNames names the plan's years, or its one average year with a blank.
func (a *Advice) yearNames() []string {
	if len(a.Plan.YearProfits) == 0 {
		return []string{""}
	}
	return a.Farm.HistoryYears()
}

// atStake returns, by item and year, what member m would lose with no supply at all.
func (a *Advice) atStake(m int) map[int]years {
	stakes, names := map[int]years{}, a.yearNames()
	for _, part := range a.parts(m) {
		if stakes[part.item] == nil {
			stakes[part.item] = make(years, len(names))
		}
		for y, year := range names {
			for i := range a.Farm.Supplies {
				need, cost, _ := part.needs(year, &a.Farm.Supplies[i])
				stakes[part.item][y] += need * cost
			}
		}
	}
	return stakes
}

// losses returns, by item and year, member m's part in what shortages cost. It goes by what each has at stake.
func (a *Advice) losses(m int) []years {
	own, all, losses := a.atStake(m), a.atStake(account.Whole), make([]years, len(a.Items))
	for j := range losses {
		losses[j] = make(years, len(a.Plan.Years))
		for y, stake := range own[j] {
			if stake > 0 {
				losses[j][y] = a.Plan.Years[y].Loss[j] * stake / all[j][y]
			}
		}
	}
	return losses
}
