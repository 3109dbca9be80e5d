package explain

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// Figure is one of a plan's headline figures.
type Figure struct {
	Label, Value string
	Alarming     bool
}

// alarmingChance is the chance of running short from which it is set in red:
// one year in five.
const alarmingChance = 0.2

// Headline returns at most limit figures that sum up a plan: the optimized
// objective, what is left of it if the hope fails, the riskiest supply, and as
// many other objectives as there is room for.
func Headline(f *domain.Farm, p *domain.Plan, limit int) []Figure {
	figure := func(o domain.Goal) Figure {
		return Figure{Label: format.Label(o.Name), Value: format.Amount(p.Objectives[o.Name], o.Unit)}
	}
	target := format.Objective(f, p.Request.Optimize)
	first := []Figure{figure(target)}
	if stakes := AtStake(f, p.Objectives, p.AtGamma1); len(stakes) > 0 {
		o := stakes[max(slices.Index(stakes, target), 0)]
		if o == target {
			first[0].Label += " hoped for"
		}
		first = append(first, Figure{format.Label(o.Name) + " if the hope fails", format.Amount(p.AtGamma1[o.Name], o.Unit), true})
	}
	var others, last []Figure
	if order := Riskiest(p); len(order) > 0 {
		chance := p.Supplies[order[0]].ShortProbability
		last = []Figure{{f.Supplies[order[0]].Name + " runs short", format.Often(chance), chance >= alarmingChance}}
	}
	for _, o := range f.Objectives() {
		if o != target && len(first)+len(others)+len(last) < limit {
			others = append(others, figure(o))
		}
	}
	return slices.Concat(first, others, last)
}

// MemberHeadline returns the figures that sum up member m's part in a plan.
func MemberHeadline(f *domain.Farm, p *domain.Plan, m int) []Figure {
	own, money := p.Members[m], f.Units.Money
	figures := []Figure{{Label: "Crop profit less wages", Value: format.Amount(own.Margin, money)}}
	if holding := f.Holding(f.Members[m]); holding > 0 {
		figures = append(figures,
			Figure{Label: "Profit per " + format.Per(f.Units.Area), Value: format.Amount(own.Margin/holding, money)},
			Figure{Label: "Land", Value: format.Area(holding, f.Units.Area)})
	}
	return append(figures, Figure{Label: "Labor", Value: format.Amount(floats.Sum(own.Work), f.Units.Labor)})
}
