package report

import (
	"image/color"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

// worth returns what easing an input gains per unit at first, how far that gain
// lasts, and what it comes to there. They are blank for an input that gains
// only when others are eased with it.
func (r Results) worth(section domain.Section, index int, fields ...string) row {
	is := func(p domain.Place) bool {
		return p.Section == section && p.Row == index && slices.Contains(fields, p.Field)
	}
	cells := row{tabulate.Number(0), {}, {}}
	for _, hold := range r.Reasons.Holds {
		switch {
		case is(hold.Place) && len(hold.With) == 0:
			cells[0] = tabulate.Number(hold.Worth)
		case is(hold.Place) || slices.ContainsFunc(hold.With, is):
			return make(row, len(cells))
		}
	}
	for _, w := range r.Reasons.WhatIfs {
		if is(w.Places[0]) {
			copy(cells[1:], numbers(math.Abs(w.Furthest.By), math.Abs(w.Furthest.Gain)))
		}
	}
	return cells
}

// addWorth adds last columns for what easing each row is worth, if the reasons are known.
func (r Results) addWorth(t *Table, worth func(i int) row) {
	if r.Reasons == nil {
		return
	}
	optimized := objective.Of(r.Farm, r.Plan.Request.Optimize)
	t.Header = append(t.Header, r.Heading(r.Say("Gain in {objective} per unit, at first", words.With{"objective": inputs.ObjectiveNoun(r.Language, optimized.Name)}), optimized.Unit),
		r.Say("The gain lasts for"), r.Heading(r.Say("Gain by then"), optimized.Unit))
	for i := range t.Rows {
		t.Rows[i] = append(t.Rows[i], worth(i)...)
	}
}

func (r Results) labor() Table {
	unit := r.Farm.Units.Labor
	t := Table{Header: []string{r.Say("Period")}}
	t.Chart = &tabulate.Chart{Title: r.Say("Labor in each period"), YTitle: r.Heading(r.Say("Labor"), unit)}
	var planted []account.Line
	items, amounts, labor := r.book().Items, account.Amounts(r.Plan.Usage), account.Labor(r.Farm, r.Plan.Usage)
	for _, line := range account.Lines(items) {
		if first := line.Items[0]; line.Sum(amounts) > 0 && (!items[first].Activity || items[first].Work(r.Farm) > 0) {
			t.Chart.Series = append(t.Chart.Series, tabulate.Series{Column: len(t.Header), Color: chart.CropColor(first)})
			planted, t.Header = append(planted, line), append(t.Header, r.Heading(line.Name, unit))
		}
	}
	t.Chart.Total = &tabulate.Series{Column: len(t.Header)}
	t.Header = append(t.Header, r.Heading(r.Say("Needed"), unit), r.Heading(r.Say("Hired"), unit), r.Heading(r.Say("Available"), unit))
	t.Chart.Ceiling = &tabulate.Series{Column: len(t.Header) - 1, Color: color.Black}
	totals := make([]float64, len(t.Header)-1)
	for i, period := range r.Farm.Labor {
		hours := make([]float64, len(planted))
		for c, line := range planted {
			for _, j := range line.Items {
				hours[c] += amounts[j] * items[j].Needs(items[j].Labor[period.Name])
			}
		}
		hours = append(hours, labor.Needed[i], r.Plan.Hired[i], labor.Available[i])
		for c, h := range hours {
			totals[c] += h
		}
		t.Rows = append(t.Rows, labeled(period.Name, numbers(hours...)))
	}
	t.Footer = []row{labeled(r.Say("Total"), numbers(totals...))}
	r.addWorth(&t, func(i int) row { return r.worth(domain.InLabor, i, "available") })
	return t
}

// shortChance returns the chance that a supply runs short, which is blank for one that nothing draws on.
func (r Results) shortChance(p *domain.Plan, i int) tabulate.Cell {
	if chance := p.Supplies[i].ShortProbability; !explain.IsIdle(r.Farm, r.Farm.Supplies[i], chance) {
		return tabulate.Share(chance)
	}
	return tabulate.Cell{}
}

func (r Results) water() Table {
	t := Table{Digits: tabulate.ByCell, Header: []string{
		r.Say("Supply"), r.Say("Unit"), r.Say("Use"), r.Say("Average amount"), r.Say("Chance of running short"), r.Say("How often"), r.Say("Expected shortage"),
		r.Say("Expected shortage at this γ"), r.Say("Expected surplus at this γ"),
	}}
	balance := r.book().Supplies(account.Whole)
	added, lost := Column{Name: r.Say("Added by activities"), Figures: balance.Provided}, Column{Name: r.Say("Shortages cost a year"), Unit: r.Farm.Units.Money}
	stored, released := Column{Name: r.Say("Put into storage")}, Column{Name: r.Say("Taken from storage")}
	for i, supply := range r.Farm.Supplies {
		risk := r.Plan.Supplies[i]
		often := r.Often(risk.ShortProbability)
		if explain.IsIdle(r.Farm, supply, risk.ShortProbability) {
			often = r.Say("not drawn on")
		}
		t.Rows = append(t.Rows, labeled(supply.Name, row{tabulate.Text(supply.Unit)}, numbers(balance.Needed[i], risk.Mean),
			row{r.shortChance(r.Plan, i), tabulate.Text(often)},
			numbers(risk.ExpectedShortage, risk.ExpectedOveruse, risk.ExpectedUnderuse)))
		net := words.Round(risk.Use, 10) - words.Round(r.Plan.Draw[i], 10)
		stored.Figures, released.Figures, lost.Figures = append(stored.Figures, max(net, 0)), append(released.Figures, max(-net, 0)), append(lost.Figures, risk.ExpectedLoss)
	}
	more := withoutZeros(added)
	if len(r.Farm.Stores) > 0 {
		more = append(more, stored, released)
	}
	if explain.CostsByCrop(r.Farm) {
		more = append(more, lost)
	}
	for _, c := range more {
		r.addColumn(&t, c)
	}
	r.addWorth(&t, func(i int) row { return r.worth(domain.InSupplies, i, "amount") })
	return t
}

func (r Results) limits() Table {
	f := r.Farm
	t := Table{Digits: tabulate.ByCell, Header: []string{r.Say("Limit"), r.Say("Unit"), r.Say("Least allowed"), r.Say("This plan"), r.Say("Most allowed")}}
	t.Notes = r.Explanation()
	var places []domain.Place
	add := func(section domain.Section, i int, name, unit string, least domain.Optional, used float64, most domain.Optional) {
		places = append(places, domain.Place{Section: section, Row: i})
		t.Rows = append(t.Rows, labeled(name, row{tabulate.Text(unit), tabulate.Optional(least), tabulate.Number(used), tabulate.Optional(most)}))
	}
	book, land, none := r.book(), account.Land(f, r.Plan.Usage), domain.Optional{}
	for i, row := range f.Land {
		add(domain.InLand, i, row.Name, f.Units.Area, none, land.Needed[i], domain.Some(land.Available[i]))
	}
	for i, limit := range f.Limits {
		if !limit.Each || len(f.Members) == 0 {
			add(domain.InLimits, i, limit.Name, limit.Unit, limit.Min, r.Plan.Limits[i], limit.Max)
			continue
		}
		add(domain.InLimits, i, r.Say("{limit}, all members together", words.With{"limit": limit.Name}), limit.Unit, none, r.Plan.Limits[i], none)
		for m, member := range f.Members {
			own := member.Bounds(limit)
			add(domain.InMembers, m, explain.OfMember(r.Language, limit.Name, member.Name), limit.Unit, own.Min, r.Plan.Members[m].Counted[i], own.Max)
		}
	}
	for j, crop := range f.Crops {
		if crop.MinArea.Set || crop.MaxArea.Set {
			add(domain.InCrops, j, r.Say("Area of {crop}", words.With{"crop": crop.Name}), f.Units.Area, crop.MinArea, r.Plan.Areas[j], crop.MaxArea)
		}
	}
	for k, a := range f.Activities {
		name, holders := a.Name, float64(max(len(f.Members), 1))
		if holders > 1 {
			name = r.Say("{limit}, all members together", words.With{"limit": a.Name})
		}
		if a.Min.Value, a.Max.Value = holders*a.Min.Value, holders*a.Max.Value; a.Min.Set || a.Max.Set {
			add(domain.InActivities, k, name, a.Unit, a.Min, r.Plan.Activities[k], a.Max)
		}
	}
	if cash := book.Cash(account.Whole); cash.BorrowMax > 0 && len(cash.Periods) > 0 {
		loan, _ := cash.Borrowing()
		add(domain.InCash, 0, r.Say("Most owed"), f.Units.Money, none, loan.Most, domain.Some(cash.BorrowMax))
	}
	for s, store := range f.Stores {
		use := account.StoreOf(f, r.Plan, s)
		add(domain.InStores, s, r.Say("{store} at its fullest", words.With{"store": store.Name}), use.Unit, none, use.Most(), store.Capacity)
	}
	r.addWorth(&t, func(i int) row {
		if places[i].Section == domain.InMembers { // it is eased for all at once
			return nil
		}
		return r.worth(places[i].Section, places[i].Row, "area", "min", "max", "min_area", "max_area", "borrow_max", "capacity")
	})
	return t
}

func (r Results) leftOut() Table {
	unit := r.moneyPerArea()
	t := Table{Header: []string{
		r.Say("Crop"), r.Heading(r.Say("Profit now"), unit), r.Heading(r.Say("More needed"), unit), r.Heading(r.Say("Planted from"), unit),
	}}
	t.Notes = []string{r.Say("How much more each crop would have to earn to enter the plan. A blank means that no profit would be enough.")}
	if len(r.Farm.Products) > 0 {
		t.Notes = append(t.Notes, r.Say("These figures count a crop's products at their price."))
	}
	items := account.Items(r.Farm)
	for _, out := range r.Reasons.LeftOut {
		crop := items[out.Crop]
		profit := crop.Worth(r.Farm)
		t.Rows = append(t.Rows, labeled(crop.Name, numbers(profit, out.Extra, profit+out.Extra)))
	}
	return t
}
