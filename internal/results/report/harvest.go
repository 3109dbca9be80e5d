package report

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

// Column is a column of a table that the window and the handout show too. They
// multiply its unit out, so it is kept apart from its name.
type Column struct {
	Name, Unit string
	// Texts, or else Figures, has an entry for each row.
	Texts   []string
	Figures []float64
	// Units, if set, has each row's own.
	Units []string
}

// Shown returns the cells as people read them, each with its unit.
func (c Column) Shown(l words.Language) []string {
	cells := slices.Clone(c.Texts)
	for i, v := range c.Figures {
		if c.Units != nil {
			cells = append(cells, l.Amount(v, c.Units[i]))
		} else {
			cells = append(cells, l.Amount(v, c.Unit))
		}
	}
	return cells
}

func each[T, V any](things []T, of func(T) V) []V {
	values := make([]V, len(things))
	for i, thing := range things {
		values[i] = of(thing)
	}
	return values
}

// withoutZeros drops the columns whose figures are all 0.
func withoutZeros(columns ...Column) []Column {
	return slices.DeleteFunc(columns, func(c Column) bool {
		return c.Figures != nil && !slices.ContainsFunc(c.Figures, func(v float64) bool { return v != 0 })
	})
}

// tableOf lays out columns, the first of which has the rows' names.
func (r Results) tableOf(columns []Column, notes ...string) Table {
	t := Table{Notes: notes, Rows: make([]row, len(columns[0].Texts))}
	if i := slices.IndexFunc(columns, func(c Column) bool { return c.Units != nil }); i >= 0 {
		t.Digits, columns = tabulate.ByCell, slices.Insert(columns, i, Column{Name: r.Say("Unit"), Texts: columns[i].Units})
	}
	for _, c := range columns {
		r.addColumn(&t, c)
	}
	return t
}

func (r Results) addColumn(t *Table, c Column) {
	t.Header = append(t.Header, r.Heading(c.Name, c.Unit))
	for i, cell := range append(each(c.Texts, tabulate.Text), numbers(c.Figures...)...) {
		t.Rows[i] = append(t.Rows[i], cell)
	}
}

// HarvestColumns has a row for each product of member m, or of the whole. A column that would be empty is left out.
func HarvestColumns(l words.Language, b account.Book, m int) []Column {
	return withoutZeros(harvestColumns(l, b, m)...)
}

func harvestColumns(l words.Language, b account.Book, m int) []Column {
	f, trades := b.Farm, b.Trades(m)
	units := each(f.Products, func(p domain.Product) string { return p.Unit })
	amount := func(name words.Message, of func(domain.Trade) float64) Column {
		return Column{Name: l.Say(name), Figures: each(trades, of), Units: units}
	}
	return []Column{
		{Name: l.Say("Product"), Texts: each(f.Products, func(p domain.Product) string { return p.Name })},
		amount("Made", func(t domain.Trade) float64 { return t.Made }),
		amount("Bought", func(t domain.Trade) float64 { return t.Bought }),
		amount("Kept", func(t domain.Trade) float64 { return t.Kept }),
		amount("Fed or used", func(t domain.Trade) float64 { return t.Used }),
		amount("Sold", func(t domain.Trade) float64 { return t.Sold }),
		amount("Left over", func(t domain.Trade) float64 { return max(t.Unsold, 0) }),
		amount("Lacking", func(t domain.Trade) float64 { return max(-t.Unsold, 0) }),
		{Name: l.Say("Sold for"), Unit: f.Units.Money, Figures: each(trades, func(t domain.Trade) float64 { return t.Sales })},
		{Name: l.Say("Bought for"), Unit: f.Units.Money, Figures: each(trades, func(t domain.Trade) float64 { return t.Purchases })},
	}
}

func (r Results) harvest() Table {
	return r.tableOf(HarvestColumns(r.Language, r.book(), account.Whole), explain.Harvest(r.Language, r.Plan, account.Whole))
}

// ProfitColumns leads from what each crop and activity earns to the profit of member m, or of the whole.
func ProfitColumns(l words.Language, b account.Book, m int) []Column {
	var entries []account.Entry
	amounts, earnings := account.Amounts(b.Usage(m)), b.Earnings(m)
	for _, line := range account.Lines(b.Items) {
		if line.Sum(amounts) > 0 {
			entries = append(entries, account.Entry{Label: line.Name, Money: line.Sum(earnings)})
		}
	}
	entries = append(entries, b.Closing(l, m)...)
	return []Column{
		{Texts: each(entries, func(e account.Entry) string { return e.Label })},
		{Name: l.Say("Earnings"), Unit: b.Farm.Units.Money, Figures: each(entries, func(e account.Entry) float64 { return e.Money })},
	}
}

// CashColumns has a row for each period of member m, or of the whole. A column that would be empty is left out.
func CashColumns(l words.Language, b account.Book, m int) []Column {
	return withoutZeros(cashColumns(l, b, m)...)
}

func cashColumns(l words.Language, b account.Book, m int) []Column {
	periods := b.Cash(m).Periods
	money := func(name words.Message, of func(account.Period) float64) Column {
		return Column{Name: l.Say(name), Unit: b.Farm.Units.Money, Figures: each(periods, of)}
	}
	return []Column{
		{Name: l.Say("Period"), Texts: each(b.Farm.Labor, func(p domain.Period) string { return p.Name })},
		money("Money in", func(p account.Period) float64 { return p.In }),
		money("Costs paid", func(p account.Period) float64 { return p.Costs }),
		money("Wages", func(p account.Period) float64 { return p.Wages }),
		money("Interest", func(p account.Period) float64 { return p.Interest }),
		money("Household", func(p account.Period) float64 { return p.Household }),
		money("In hand", func(p account.Period) float64 { return p.InHand }),
		money("Owed", func(p account.Period) float64 { return p.Debt }),
	}
}

func (r Results) cash() Table {
	b := r.book()
	t := r.tableOf(cashColumns(r.Language, b, account.Whole), r.Join(explain.Cash(r.Language, b, account.Whole)...))
	owed := len(t.Header) - 1
	t.Chart = &tabulate.Chart{
		Title: r.Say("Cash and debt through the year"), YTitle: r.Farm.Units.Money,
		Series: []tabulate.Series{{Column: owed - 1}, {Column: owed, Color: chart.Light.Danger}},
	}
	return t
}

// StoreColumns has a row for each supply of a store, with its level in an ordinary year, the driest, and then every year.
func StoreColumns(l words.Language, s account.Store) []Column {
	columns := []Column{{Name: l.Say("Held after"), Texts: s.Supplies}, {Name: l.Say("An ordinary year"), Unit: s.Unit, Figures: s.Ordinary.Held}}
	if s.Driest.Held == nil {
		return columns
	}
	columns = append(columns, Column{Name: l.Say("The driest year"), Unit: s.Unit, Figures: s.Driest.Held})
	for _, year := range s.Years {
		columns = append(columns, Column{Name: year.Year, Unit: s.Unit, Figures: year.Held})
	}
	return columns
}

func (r Results) stores() Table {
	t := Table{Notes: append(explain.Stores(r.Language, r.Farm, r.Plan), r.Say(explain.Storing)), Header: []string{
		r.Say("Store"), r.Say("Held after"), r.Say("Unit"), r.Say("Capacity"), r.Say("An ordinary year"), r.Say("The driest year"),
	}}
	for s := range r.Farm.Stores {
		store := account.StoreOf(r.Farm, r.Plan, s)
		if store.Driest.Held == nil {
			store.Driest = store.Ordinary
		}
		for k, supply := range store.Supplies {
			t.Rows = append(t.Rows, labeled(store.Name, row{tabulate.Text(supply), tabulate.Text(store.Unit)},
				numbers(store.Capacity.Value, store.Ordinary.Held[k], store.Driest.Held[k])))
		}
	}
	return t
}

// ofEachMember sets the members' tables one under another.
func (r Results) ofEachMember(columns func(words.Language, account.Book, int) []Column, note string) (t Table) {
	b := r.book()
	for m, member := range r.Farm.Members {
		own := r.tableOf(columns(r.Language, b, m))
		t.Header, t.Digits, t.Notes = slices.Insert(own.Header, 0, r.Say("Member")), own.Digits, []string{note}
		for _, line := range own.Rows {
			t.Rows = append(t.Rows, labeled(member.Name, line))
		}
	}
	return t
}

func (r Results) memberHarvest() Table {
	return r.ofEachMember(harvestColumns, explain.Harvest(r.Language, r.Plan, 0))
}

func (r Results) memberCash() Table {
	return r.ofEachMember(cashColumns, r.Say("In an average year."))
}

// LoanColumns says for each of some members when they borrow, how much, and when it is repaid. It is empty if none borrows.
func LoanColumns(l words.Language, b account.Book, members []int) []Column {
	f := b.Farm
	most, interest := Column{Name: l.Say("Most owed"), Unit: f.Units.Money}, Column{Name: l.Say("Interest"), Unit: f.Units.Money}
	from, repaid := Column{Name: l.Say("Borrows from")}, Column{Name: l.Say("Repaid in")}
	for _, m := range members {
		loan, borrows := b.Cash(m).Borrowing()
		var first, last string
		if borrows {
			if first, last = f.Labor[loan.From].Name, l.Say("a later year"); loan.Repaid != account.Never {
				last = f.Labor[loan.Repaid].Name
			}
		}
		most.Figures, interest.Figures = append(most.Figures, loan.Most), append(interest.Figures, b.Usage(m).Interest)
		from.Texts, repaid.Texts = append(from.Texts, first), append(repaid.Texts, last)
	}
	if len(withoutZeros(most)) == 0 || len(members) == 0 {
		return nil
	}
	return []Column{from, most, repaid, interest}
}
