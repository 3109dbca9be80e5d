package report

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

const afterShortage words.Message = "A member's profit is crop profit less wages, and less a share of the expected costs: of shortages by use, and of leftovers by land."

func (r Results) memberProfit(m, j int) float64 {
	crop := &r.Farm.Crops[j]
	return r.Plan.Members[m].Areas[j] * r.Farm.Members[m].Crops[crop.Name].Profit.Or(crop.UnitProfit().Value)
}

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
	t.Header = append(t.Header, r.Heading(r.Say("Crop profit less wages"), units.Money), r.Heading(r.Say("Least profit"), units.Money))
	var allLand float64
	for m, own := range r.Plan.Members {
		land := f.Holding(f.Members[m])
		allLand += land
		line := labeled(f.Members[m].Name, numbers(land, own.Net, own.Net/land),
			row{tabulate.Optional(domain.Optional{Value: f.Guarantee.Value * land, Set: f.Guarantee.Set})}, numbers(sum(own.Work), sum(own.Hired)))
		for i, draw := range own.Draw {
			line = append(line, tabulate.Number(draw), tabulate.Share(draw/r.Plan.Draw[i]))
		}
		t.Rows = append(t.Rows, append(line, tabulate.Number(own.Margin), tabulate.Optional(f.Members[m].MinProfit)))
	}
	all := r.Plan.Usage
	total := labeled(r.Say("Total"), numbers(allLand, all.Net, all.Net/allLand), row{{}}, numbers(sum(all.Work), sum(all.Hired)))
	for _, draw := range all.Draw {
		total = append(total, tabulate.Number(draw), tabulate.Cell{})
	}
	t.Footer = []row{append(total, tabulate.Number(all.Margin), tabulate.Cell{})}
	return t
}

func (r Results) memberCrops() Table {
	l := r.ledger()
	t := Table{Header: l.header(r.Say("Member"), r.Say("Crop")), Rows: make([]row, 0, len(r.Plan.Members)*len(r.Farm.Crops))}
	for m, own := range r.Plan.Members {
		for j, area := range own.Areas {
			name := row{tabulate.Text(r.Farm.Crops[j].Name)}
			t.Rows = append(t.Rows, labeled(r.Farm.Members[m].Name, name, l.line(j, area, r.memberProfit(m, j))))
		}
	}
	t.Footer = l.footer(2)
	return t
}

func (r Results) memberLabor() Table {
	t := Table{Header: []string{r.Say("Member")}, Notes: []string{r.Say("The labor that each member's crops need, hired or not.")}}
	for _, period := range r.Farm.Labor {
		t.Header = append(t.Header, r.Heading(period.Name, r.Farm.Units.Labor))
	}
	for m, own := range r.Plan.Members {
		t.Rows = append(t.Rows, labeled(r.Farm.Members[m].Name, numbers(own.Work...)))
	}
	t.Footer = []row{labeled(r.Say("Total"), numbers(r.Plan.Work...))}
	return t
}
