package chart

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Slack shows how much a plan uses of each thing that is limited, the fullest first.
type Slack struct {
	Farm *domain.Farm
	Plan *domain.Plan
}

// Title implements [Chart].
func (Slack) Title(l words.Language) string { return l.Say("How much of each is used") }

func (c Slack) build(f *figure) {
	farm, p := c.Farm, c.Plan
	var bars []bar
	add := func(label string, used, available float64) {
		if available > 0 && used > 0 {
			bars = append(bars, bar{label: label, value: f.Percent(used / available), length: used / available, track: 1, color: f.tint(f.Accent, 0.8)})
		}
	}
	for _, o := range farm.Objectives() {
		if o.Sense == domain.Minimize {
			add(f.Say("Your limit on {objective}", words.With{"objective": inputs.ObjectiveNoun(f.Language, o.Name)}), p.Objectives[o.Name], p.Request.Levels[o.Name])
		}
	}
	book := account.Of(farm, p)
	land, supplies, labor := account.Land(farm, p.Usage), book.Supplies(account.Whole), account.Labor(farm, p.Usage)
	for i, row := range farm.Land {
		add(explain.LandIn(f.Language, row.Name), land.Needed[i], land.Available[i])
	}
	for i, s := range farm.Supplies { // with what stores take and give
		add(s.Name, p.Supplies[i].Use+supplies.Provided[i], supplies.Available[i])
	}
	// fullest adds the member who comes nearest to a limit of their own.
	fullest := func(name string, of func(m int) (used, most float64)) {
		who, share := 0, 0.0
		for m := range p.Members {
			if used, most := of(m); most > 0 && used/most > share {
				who, share = m, used/most
			}
		}
		add(explain.OfMember(f.Language, name, farm.Members[who].Name), share, 1)
	}
	for i, limit := range farm.Limits {
		if limit.Each && len(p.Members) > 0 {
			fullest(limit.Name, func(m int) (float64, float64) {
				return p.Members[m].Counted[i], farm.Members[m].Bounds(limit).Max.Value
			})
		} else {
			add(limit.Name, p.Limits[i], limit.Max.Value)
		}
	}
	credit := func(m int) (owed, most float64) {
		cash := book.Cash(m)
		loan, _ := cash.Borrowing()
		return loan.Most, cash.BorrowMax
	}
	if len(p.Members) > 0 && len(p.Cash) > 0 {
		fullest(f.Say("Loan"), credit)
	} else if len(p.Cash) > 0 {
		owed, most := credit(account.Whole)
		add(f.Say("Loan"), owed, most)
	}
	for s, store := range farm.Stores {
		add(store.Name, slices.Max(account.StoreOf(farm, p, s).Ordinary.Held), store.Capacity.Value)
	}
	for i, period := range farm.Labor {
		add(explain.LaborIn(f.Language, period.Name), labor.Needed[i], labor.Available[i])
	}
	if len(bars) == 0 {
		f.notice = f.Say("This plan uses nothing that is limited.")
		return
	}
	slices.SortStableFunc(bars, func(a, b bar) int { return cmp.Compare(words.Round(b.length, 6), words.Round(a.length, 6)) })
	f.caption = f.Say("Of what there is in an average year, without hiring")
	f.add(func(a area) { a.listBars(bars[:min(len(bars), a.barsThatFit()*3/4)]) })
}

// Shortfall shows what each crop that is left out earns, against what it would
// have to earn to be planted. The nearest miss is first.
type Shortfall struct {
	Farm    *domain.Farm
	LeftOut []domain.LeftOut
}

// Title implements [Chart].
func (Shortfall) Title(l words.Language) string { return l.Say("How near each comes") }

func (c Shortfall) build(f *figure) {
	var bars []bar
	items := account.Items(c.Farm)
	for _, out := range slices.SortedStableFunc(slices.Values(c.LeftOut), func(a, b domain.LeftOut) int { return cmp.Compare(a.Extra, b.Extra) }) {
		if crop := items[out.Crop]; !math.IsInf(out.Extra, 1) {
			profit := max(crop.Worth(c.Farm), 0)
			bars = append(bars, bar{
				label: crop.Name, value: f.Change(words.RoundUp(out.Extra, 3), c.Farm.Units.Money),
				length: profit, track: profit + out.Extra, color: CropColor(out.Crop),
			})
		}
	}
	if len(bars) == 0 {
		f.notice = f.Say("No crop is waiting for a better price.")
		return
	}
	f.caption = f.Say("Profit per {unit}", words.With{"unit": f.PerArea(c.Farm.Units.Area)})
	f.key(f.Say("What it lacks"), fill{color: f.trackColor()})
	f.add(func(a area) { a.listBars(bars[:min(len(bars), a.barsThatFit()*3/4)]) })
}
