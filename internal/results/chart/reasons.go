package chart

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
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
	for i, area := range LandOf(farm) {
		add(explain.LandIn(f.Language, farm.Land[i].Name), p.Land[i], area)
	}
	for i, s := range farm.Supplies {
		if law, err := s.Amount.Distribution(); err == nil {
			add(s.Name, p.Draw[i], law.Mean())
		}
	}
	for i, limit := range farm.Limits {
		add(limit.Name, p.Limits[i], limit.Max.Value)
	}
	for i, period := range farm.Labor {
		add(explain.LaborIn(f.Language, period.Name), p.Work[i], p.Available[i])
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
	for _, out := range slices.SortedStableFunc(slices.Values(c.LeftOut), func(a, b domain.LeftOut) int { return cmp.Compare(a.Extra, b.Extra) }) {
		if crop := c.Farm.Crops[out.Crop]; !math.IsInf(out.Extra, 1) {
			profit := max(crop.UnitProfit().Value, 0)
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
