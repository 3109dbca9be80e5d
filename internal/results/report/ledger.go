package report

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

// ledger sets out what each crop and activity adds to each objective and draws
// on each supply, so that its columns sum to the plan's figures.
type ledger struct {
	Results
	book       account.Book
	objectives []domain.Goal // those that are a sum over crops
	sums       []float64     // by objective, over the lines so far
}

func (r Results) ledger() *ledger {
	l := &ledger{Results: r, book: r.book()}
	l.objectives = slices.DeleteFunc(r.Farm.Objectives(), func(o domain.Goal) bool { return o.Name == domain.BadYearProfit })
	l.sums = make([]float64, len(l.objectives))
	return l
}

// header returns the headings after any names. An activity's amount has columns
// of its own, since it is never added to area.
func (l *ledger) header(names ...string) []string {
	header := slices.Concat(names, []string{l.Say("Crop"), l.Heading(l.Say("Area"), l.Farm.Units.Area)})
	if len(l.Farm.Activities) > 0 {
		header[len(names)] = l.Say("Crop or activity")
		header = append(header, l.Say("Amount"), l.Say("Unit"))
	}
	for _, o := range l.objectives {
		header = append(header, l.heading(o))
	}
	for _, supply := range l.Farm.Supplies {
		header = append(header, l.Heading(supply.Name, supply.Unit))
	}
	return header
}

// sizes returns blank cells for the area and the amount.
func (l *ledger) sizes() row {
	if len(l.Farm.Activities) > 0 {
		return make(row, 3)
	}
	return make(row, 1)
}

// lines returns a row for each crop and activity of member m, or of the whole.
func (l *ledger) lines(m int) []row {
	earnings, items := l.book.Earnings(m), l.book.ItemsOf(m)
	rows := make([]row, len(earnings))
	for j, amount := range account.Amounts(l.book.Usage(m)) {
		item, sizes := &items[j], l.sizes()
		if item.Activity {
			sizes[1], sizes[2] = tabulate.Number(amount), tabulate.Text(item.Unit)
		} else {
			sizes[0] = tabulate.Number(amount)
		}
		values := []float64{earnings[j], amount * item.Work(l.Farm)}
		for _, goal := range l.Farm.Goals {
			values = append(values, amount*item.Goals[goal.Name])
		}
		for k := range l.sums {
			l.sums[k] += values[k]
		}
		for _, draw := range item.Draw {
			values = append(values, amount*item.Needs(draw))
		}
		rows[j] = labeled(item.Name, sizes, numbers(values...))
	}
	return rows
}

// footer returns the rows that lead from the lines to the plan's objectives,
// and what is at risk. The figures start after this many columns of names.
func (l *ledger) footer(names int) []row {
	gap := slices.Concat(make(row, names-1), l.sizes())
	byObjective := func(label string, value func(k int, name string) float64) row {
		out := labeled(label, gap)
		for k, o := range l.objectives {
			out = append(out, tabulate.Number(value(k, o.Name)))
		}
		return out
	}
	var rows []row
	// Members' lines have products at one price, where the whole sells in tiers and by the year.
	const noise = 1e-9
	if pooled := sum(l.book.Earnings(account.Whole)) - l.sums[0]; len(l.Farm.Products) > 0 && math.Abs(pooled) > noise*math.Abs(l.sums[0]) {
		rows = append(rows, labeled(l.Say("Passed between members, and price differences"), gap, numbers(pooled)))
	}
	for _, cost := range l.book.Costs(l.Language, account.Whole) {
		rows = append(rows, labeled(cost.Label, gap, numbers(cost.Money)))
	}
	if len(l.Farm.Supplies) > 0 {
		rest := l.book.Rest(l.Language, account.Whole)
		rows = append(rows, byObjective(rest.Label, func(k int, name string) float64 {
			if name == domain.Profit {
				return rest.Money
			}
			return words.Round(l.Plan.Objectives[name], 12) - words.Round(l.sums[k], 12)
		}))
	}
	total, supplies := byObjective(l.Say("Total"), func(_ int, name string) float64 { return l.Plan.Objectives[name] }), l.book.Supplies(account.Whole)
	total[names] = tabulate.Number(sum(l.Plan.Areas))
	rows = append(rows, append(total, numbers(supplies.Needed...)...))
	if l.hopeful() {
		rows = append(rows, byObjective(l.Say("Total if the hope fails (γ = 1)"), func(_ int, name string) float64 { return l.Plan.AtGamma1[name] }))
	}
	bySupply := slices.Concat(gap, make(row, len(l.objectives)))
	if sum(supplies.Provided) > 0 {
		rows = append(rows, labeled(l.Say("Added by activities"), bySupply, numbers(supplies.Provided...)))
	}
	if len(l.Farm.Supplies) > 0 {
		chances := make(row, len(l.Plan.Supplies))
		for i := range chances {
			chances[i] = l.shortChance(l.Plan, i)
		}
		rows = append(rows, labeled(l.Say("Chance of running short"), bySupply, chances))
	}
	return rows
}

func (r Results) plan() Table {
	l := r.ledger()
	t := Table{Header: l.header(), Notes: withoutBlanks(append(r.summary(), explain.Earned(r.Language, r.Farm))), Rows: l.lines(account.Whole)}
	t.Chart = &tabulate.Chart{Title: r.Say("Area of each crop"), YTitle: t.Header[1], Series: []tabulate.Series{{Column: 1}}}
	t.Footer = l.footer(1)
	return t
}

func (r Results) memberCrops() Table {
	l := r.ledger()
	t := Table{Header: l.header(r.Say("Member")), Rows: make([]row, 0, len(r.Plan.Members)*len(l.book.Items))}
	t.Notes = withoutBlanks([]string{explain.Earned(r.Language, r.Farm), explain.WholeUnits(r.Language, r.Farm, r.Plan)})
	for m, member := range r.Farm.Members {
		for _, line := range l.lines(m) {
			t.Rows = append(t.Rows, labeled(member.Name, line))
		}
	}
	t.Footer = l.footer(2)
	return t
}
