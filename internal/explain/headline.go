package explain

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
)

// Figure is one of a plan's headline figures.
type Figure struct {
	Label, Value string
	Alarming     bool
}

// AlarmingChance is the chance of running short from which it is set in red:
// one year in five.
const AlarmingChance = 0.2

// Headline returns at most limit figures that sum up a plan: the optimized
// objective, what is left of it if the hope fails, the chance of running short and,
// if that is high, its cost, and as many other objectives as there is room for.
func Headline(l words.Language, f *domain.Farm, p *domain.Plan, limit int) []Figure {
	target, objectives := format.Objective(f, p.Request.Optimize), Objectives(l, f, p, limit)
	var failed, short []Figure
	if stakes := AtStake(f, p.Objectives, p.AtGamma1); len(stakes) > 0 {
		o := stakes[max(slices.Index(stakes, target), 0)]
		if o == target {
			objectives[0].Label += " hoped for"
		}
		failed = []Figure{{format.Label(o.Name) + " if the hope fails", format.Amount(p.AtGamma1[o.Name], o.Unit), true}}
	}
	if chance := p.AnyShortProbability; len(f.Supplies) > 0 {
		label := "Some supply runs short"
		if len(f.Supplies) == 1 {
			label = f.Supplies[0].Name + " runs short"
		}
		if cost := shortageLoss(f, p); chance >= AlarmingChance && cost > 0 {
			short = []Figure{{"Shortages cost a year", format.About(cost, f.Units.Money), true}}
		}
		short = append(short, Figure{label, format.Often(chance), chance >= AlarmingChance})
	}
	room := max(min(limit-len(failed)-len(short), len(objectives)), 1)
	return slices.Concat(objectives[:1], failed, objectives[1:room], short)
}

// MemberHeadline returns the figures that sum up member m's part in a plan.
func MemberHeadline(l words.Language, f *domain.Farm, p *domain.Plan, m int) []Figure {
	own, money := p.Members[m], f.Units.Money
	figures := []Figure{{Label: "Profit", Value: format.Amount(own.Net, money), Alarming: own.Net < 0}}
	if holding := f.Holding(f.Members[m]); holding > 0 {
		figures = append(figures,
			Figure{Label: "Profit per " + format.PerArea(f), Value: format.Amount(own.Net/holding, money)},
			Figure{Label: "Land", Value: format.Area(holding, f.Units.Area)})
	}
	return append(figures, Figure{Label: "Labor", Value: format.Amount(floats.Sum(own.Work), f.Units.Labor)})
}

// Objectives returns figures for at most limit objectives, the optimized one first.
func Objectives(l words.Language, f *domain.Farm, p *domain.Plan, limit int) []Figure {
	target := format.Objective(f, p.Request.Optimize)
	order := append([]domain.Goal{target}, slices.DeleteFunc(f.Objectives(), func(o domain.Goal) bool { return o == target })...)
	var figures []Figure
	for _, o := range order[:min(limit, len(order))] {
		value := format.Amount(p.Objectives[o.Name], o.Unit)
		loss := (o.Name == domain.Profit || o.Name == domain.BadYearProfit) && strings.HasPrefix(value, "-")
		figures = append(figures, Figure{format.Label(o.Name), value, loss})
	}
	return figures
}
