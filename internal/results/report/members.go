package report

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

const afterShortage words.Message = "A member's profit is crop profit less wages, and less a share of the expected costs: of shortages by use, and of leftovers by land."

const towardLeast words.Message = "Toward a member's least profit count their crops and activities, with all products at their price, less wages and interest."

func (r Results) members() Table {
	f, units := r.Farm, r.Farm.Units
	t := Table{Notes: []string{r.Say(afterShortage)}, Header: []string{
		r.Say("Member"), r.Heading(r.Say("Land"), units.Area), r.Heading(r.Say("Profit"), units.Money),
		r.Heading(r.Say("Profit on the land"), r.moneyPerArea()), r.Heading(r.Say("Guaranteed"), units.Money),
		r.Heading(r.Say("Labor"), units.Labor), r.Heading(r.Say("Hired"), units.Labor),
	}}
	for _, supply := range f.Supplies {
		t.Header = append(t.Header, r.Heading(supply.Name, supply.Unit), r.Say("Share of {supply}", words.With{"supply": supply.Name}))
	}
	margin := r.Say("Crop profit less wages")
	if len(f.Products)+len(f.Activities)+len(r.Plan.Cash) > 0 || f.FixedCost.Value != 0 {
		margin, t.Notes = r.Say("Counted toward least profit"), []string{explain.SharedCost(r.Language, f, r.Plan), r.Say(towardLeast)}
	}
	t.Header = append(t.Header, r.Heading(margin, units.Money), r.Heading(r.Say("Least profit"), units.Money))
	var allLand float64
	book, everyone := r.book(), make([]int, len(f.Members))
	drawn := book.Supplies(account.Whole).Needed
	for m, own := range r.Plan.Members {
		land := f.Holding(f.Members[m])
		allLand, everyone[m] = allLand+land, m
		line := labeled(f.Members[m].Name, numbers(land, own.Net, own.Net/land),
			row{tabulate.Optional(domain.Optional{Value: f.Guarantee.Value * land, Set: f.Guarantee.Set})}, numbers(account.Work(f, own), sum(own.Hired)))
		for i, draw := range book.Supplies(m).Needed {
			line = append(line, tabulate.Number(draw), tabulate.Share(draw/drawn[i]))
		}
		t.Rows = append(t.Rows, append(line, tabulate.Number(own.Margin), tabulate.Optional(f.Members[m].MinProfit)))
	}
	all := r.Plan.Usage
	total := labeled(r.Say("Total"), numbers(allLand, all.Net, all.Net/allLand), row{{}}, numbers(account.Work(f, all), sum(all.Hired)))
	for _, draw := range drawn {
		total = append(total, tabulate.Number(draw), tabulate.Cell{})
	}
	t.Footer = []row{append(total, tabulate.Number(all.Margin), tabulate.Cell{})}
	t.Notes = withoutBlanks(t.Notes)
	for _, c := range LoanColumns(r.Language, book, everyone) {
		r.addColumn(&t, c)
	}
	return t
}

func (r Results) memberLabor() Table {
	t := Table{Header: []string{r.Say("Member")}, Notes: []string{r.Say("The labor that each member needs, hired or not.")}}
	for _, period := range r.Farm.Labor {
		t.Header = append(t.Header, r.Heading(period.Name, r.Farm.Units.Labor))
	}
	for m, own := range r.Plan.Members {
		t.Rows = append(t.Rows, labeled(r.Farm.Members[m].Name, numbers(account.Labor(r.Farm, own).Needed...)))
	}
	t.Footer = []row{labeled(r.Say("Total"), numbers(account.Labor(r.Farm, r.Plan.Usage).Needed...))}
	return t
}
