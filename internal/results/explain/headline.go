package explain

import (
	"math"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/objective"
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

// alarmingLoss is the share of the profit from which the cost of shortages is set in red.
const alarmingLoss = 0.1

// alarmingHarvest is the same for the share of the harvest that a dry year takes.
const alarmingHarvest = 0.25

// Headline returns at most limit figures that sum up a plan: the optimized
// objective, what is left of it if the hope fails, the chance of running short and,
// if that is high, its cost, and as many other objectives as there is room for.
func Headline(l words.Language, f *domain.Farm, p *domain.Plan, limit int) []Figure {
	target, objectives := objective.Of(f, p.Request.Optimize), Objectives(l, f, p, limit)
	var failed, short []Figure
	if stakes := AtStake(f, p.Objectives, p.AtGamma1); len(stakes) > 0 {
		o := stakes[max(slices.Index(stakes, target), 0)]
		if o == target {
			objectives[0].Label = l.Say("{objective} hoped for", words.With{"objective": inputs.ObjectiveLabel(l, o.Name)})
		}
		failed = []Figure{{l.Say("{objective} if the hope fails", words.With{"objective": inputs.ObjectiveLabel(l, o.Name)}), l.Amount(p.AtGamma1[o.Name], o.Unit), true}}
	}
	if len(p.Sowings) > 0 {
		if d := account.Of(f, p).Drought(); d.Full > 0 {
			short = []Figure{{l.Say("Harvest lost in a dry year"), l.Percent(math.Round(100*d.Lost.Dry/d.Full) / 100), d.Lost.Dry >= alarmingHarvest*d.Full}}
		}
	} else if chance := p.AnyShortProbability; slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return IsDrawnOn(f, s) }) {
		label := l.Say("Some supply runs short")
		if len(f.Supplies) == 1 {
			label = l.Say("{supply} runs short", words.With{"supply": f.Supplies[0].Name})
		}
		loss := shortageLoss(p)
		cost, often := Figure{l.Say("Shortages cost a year"), l.About(loss, f.Units.Money), true}, Figure{label, l.Often(chance), chance >= AlarmingChance}
		switch {
		case CostsByCrop(f) && chance >= words.Rarest && loss > 0: // a little shortage may well be best
			cost.Alarming = loss >= alarmingLoss*p.AtGamma1[domain.Profit]
			short = []Figure{cost}
		case chance >= AlarmingChance && loss > 0:
			short = []Figure{cost, often}
		default:
			short = []Figure{often}
		}
	}
	room := max(min(limit-len(failed)-len(short), len(objectives)), 1)
	return slices.Concat(objectives[:1], failed, objectives[1:room], short)
}

// Objectives returns figures for at most limit objectives, the optimized one first.
func Objectives(l words.Language, f *domain.Farm, p *domain.Plan, limit int) []Figure {
	target := objective.Of(f, p.Request.Optimize)
	order := append([]domain.Goal{target}, slices.DeleteFunc(f.Objectives(), func(o domain.Goal) bool { return o == target })...)
	var figures []Figure
	for _, o := range order[:min(limit, len(order))] {
		value := l.Amount(p.Objectives[o.Name], o.Unit)
		loss := (o.Name == domain.Profit || o.Name == domain.BadYearProfit) && strings.HasPrefix(words.English.Amount(p.Objectives[o.Name], o.Unit), "-")
		figures = append(figures, Figure{inputs.ObjectiveLabel(l, o.Name), value, loss})
	}
	return figures
}
