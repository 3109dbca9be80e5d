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

// ledger sets out what each crop adds to each objective and draws on each
// supply, so that its columns sum to the plan's figures.
type ledger struct {
	Results
	objectives []domain.Goal // those that are a sum over crops
	labor      []float64     // per unit of area, by crop
	sums       []float64     // by objective, over the lines so far
}

func (r Results) ledger() *ledger {
	l := &ledger{Results: r, labor: make([]float64, len(r.Farm.Crops))}
	l.objectives = slices.DeleteFunc(r.Farm.Objectives(), func(o domain.Goal) bool { return o.Name == domain.BadYearProfit })
	l.sums = make([]float64, len(l.objectives))
	for j, crop := range r.Farm.Crops {
		for _, period := range r.Farm.Labor {
			l.labor[j] += crop.Labor[period.Name]
		}
	}
	return l
}

func (l *ledger) header(names ...string) []string {
	header := slices.Concat(names, []string{l.Heading(l.Say("Area"), l.Farm.Units.Area)})
	for _, o := range l.objectives {
		header = append(header, l.heading(o))
	}
	for _, supply := range l.Farm.Supplies {
		header = append(header, l.Heading(supply.Name, supply.Unit))
	}
	return header
}

// line returns the figures for an area of crop j that earns this profit.
func (l *ledger) line(j int, area, profit float64) row {
	crop := &l.Farm.Crops[j]
	values := []float64{area, profit, area * l.labor[j]}
	for _, goal := range l.Farm.Goals {
		values = append(values, area*crop.Goals[goal.Name])
	}
	for k := range l.sums {
		l.sums[k] += values[1+k]
	}
	for _, supply := range l.Farm.Supplies {
		values = append(values, area*crop.Supplies[supply.Name])
	}
	return numbers(values...)
}

// footer returns the rows that lead from the lines to the plan's objectives,
// and what is at risk. The figures start after this many columns of names.
func (l *ledger) footer(names int) []row {
	gap := make(row, names-1)
	byObjective := func(label string, value func(k int, name string) float64) row {
		out := labeled(label, gap, row{{}})
		for k, o := range l.objectives {
			out = append(out, tabulate.Number(value(k, o.Name)))
		}
		return out
	}
	var rows []row
	if sum(l.Plan.Hired) > 0 {
		rows = append(rows, labeled(l.Say("Wages"), gap, row{{}}, numbers(l.Plan.Margin-l.sums[0])))
		l.sums[0] = l.Plan.Margin
	}
	if len(l.Farm.Supplies) > 0 {
		label := l.Say("Expected shortage cost")
		if slices.ContainsFunc(l.Farm.Supplies, func(s domain.Supply) bool { return len(s.Underuse) > 0 }) {
			label = l.Say("Expected shortage and surplus cost")
		}
		rows = append(rows, byObjective(label, func(k int, name string) float64 {
			return words.Round(l.Plan.Objectives[name], 12) - words.Round(l.sums[k], 12)
		}))
	}
	total := byObjective(l.Say("Total"), func(_ int, name string) float64 { return l.Plan.Objectives[name] })
	total[names] = tabulate.Number(sum(l.Plan.Areas))
	rows = append(rows, append(total, numbers(l.Plan.Draw...)...))
	if l.hopeful() {
		rows = append(rows, byObjective(l.Say("Total if the hope fails (γ = 1)"), func(_ int, name string) float64 { return l.Plan.AtGamma1[name] }))
	}
	if len(l.Farm.Supplies) > 0 {
		chances := labeled(l.Say("Chance of running short"), gap, make(row, 1+len(l.objectives)))
		for _, risk := range l.Plan.Supplies {
			chances = append(chances, tabulate.Share(risk.ShortProbability))
		}
		rows = append(rows, chances)
	}
	return rows
}

func (r Results) plan() Table {
	l := r.ledger()
	t := Table{Header: l.header(r.Say("Crop")), Notes: r.summary()}
	t.Chart = &tabulate.Chart{Title: r.Say("Area of each crop"), YTitle: t.Header[1], Series: []tabulate.Series{{Column: 1}}}
	for j, crop := range r.Farm.Crops {
		t.Rows = append(t.Rows, labeled(crop.Name, l.line(j, r.Plan.Areas[j], r.cropProfit(j))))
	}
	t.Footer = l.footer(1)
	return t
}

// cropProfit returns what crop j earns, at each member's own profit.
func (r Results) cropProfit(j int) (profit float64) {
	if len(r.Plan.Members) == 0 {
		return r.Plan.Areas[j] * r.Farm.Crops[j].UnitProfit().Value
	}
	for m := range r.Plan.Members {
		profit += r.memberProfit(m, j)
	}
	return profit
}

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

func (r Results) years() Table {
	t := Table{Header: []string{r.Say("Year"), r.Heading(r.Say("Profit"), r.Farm.Units.Money)}}
	t.Notes = []string{r.Say("What these areas would earn in a year like each of the past ones.")}
	t.Chart = &tabulate.Chart{Title: r.Say("Profit in each past year"), YTitle: t.Header[1], Series: []tabulate.Series{{Column: 1}}}
	for y, year := range r.Farm.HistoryYears() {
		t.Rows = append(t.Rows, labeled(year, numbers(r.Plan.YearProfits[y])))
	}
	t.Footer = []row{labeled(inputs.ObjectiveLabel(r.Language, domain.BadYearProfit), numbers(r.Plan.Objectives[domain.BadYearProfit]))}
	return t
}
