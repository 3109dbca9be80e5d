package report

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

type row = []tabulate.Cell

func numbers(values ...float64) row {
	cells := make(row, len(values))
	for i, v := range values {
		cells[i] = tabulate.Number(v)
	}
	return cells
}

func labeled(label string, cells ...row) row {
	return append(row{tabulate.Text(label)}, slices.Concat(cells...)...)
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

func (r Results) heading(o domain.Goal) string {
	return r.Heading(inputs.ObjectiveLabel(r.Language, o.Name), o.Unit)
}

// moneyPerArea names the unit of a crop's profit: "PHP per ha".
func (r Results) moneyPerArea() string {
	return r.Rate(r.Per(cmp.Or(r.Farm.Units.Money, r.Say("money"))), r.Per(r.Farm.Units.Area))
}

func (r Results) hopeful() bool { return r.Plan.Request.Gamma.Value < 1 }

func (r Results) objectives() Table {
	optimized := objective.Of(r.Farm, r.Plan.Request.Optimize)
	t := Table{Digits: tabulate.ByCell, Header: []string{r.Say("Objective"), r.Say("Asked for"), r.Say("Level"), r.Say("This plan")}}
	if r.hopeful() {
		t.Header = append(t.Header, r.Say("This plan if the hope fails (γ = 1)"))
	}
	t.Header = append(t.Header, r.Heading(r.Say("Change in {objective} per unit more of the level", words.With{"objective": inputs.ObjectiveNoun(r.Language, optimized.Name)}), optimized.Unit))
	for _, o := range r.Farm.Objectives() {
		values := numbers(r.Plan.Objectives[o.Name])
		if r.hopeful() {
			values = append(values, tabulate.Number(r.Plan.AtGamma1[o.Name]))
		}
		asked := row{tabulate.Text(r.wish(o, r.Plan.Request)), tabulate.Lookup(r.Plan.Request.Levels, o.Name)}
		t.Rows = append(t.Rows, labeled(r.heading(o), asked, values, row{tabulate.Lookup(r.Plan.Tradeoffs, o.Name)}))
	}
	outlook := make(row, len(t.Header))
	outlook[0], outlook[2] = tabulate.Text(r.Say("Water outlook (γ)")), tabulate.Number(r.Plan.Request.Gamma.Value)
	outlook[len(outlook)-1] = tabulate.Number(r.Plan.GammaSlope)
	t.Rows = append(t.Rows, outlook)
	return t
}

// wish says what a request asks of an objective.
func (r Results) wish(o domain.Goal, request domain.Request) string {
	best, bound := r.Say("lowest"), r.Say("at most")
	if o.Sense == domain.Maximize {
		best, bound = r.Say("highest"), r.Say("at least")
	}
	if o.Name == request.Optimize {
		return best
	}
	if _, ok := request.Levels[o.Name]; ok {
		return bound
	}
	return ""
}
