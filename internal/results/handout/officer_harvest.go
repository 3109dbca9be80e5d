package handout

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
)

// ledger sets the table of what is planted and done, down to the profit.
func (h *officer) ledger() {
	const m = account.Whole
	f, amounts, earnings := h.farm, account.Amounts(h.book.Usage(m)), h.book.Earnings(m)
	var rows [][]string
	var areas, earned, work []float64
	for j, item := range h.book.ItemsOf(m) {
		if amounts[j] == 0 {
			continue
		}
		rows = append(rows, []string{item.Name, h.Area(amounts[j], item.Unit), "", ""})
		earned, work = append(earned, earnings[j]), append(work, item.Work(f)*amounts[j])
		if !item.Activity {
			areas = append(areas, amounts[j])
		}
	}
	header := []string{h.Say("Crop"), h.Say("Area"), h.Say("Earnings"), h.Say("Labor")}
	if len(areas) < len(rows) {
		header[0], header[1] = h.Say("Crop or activity"), h.Say("Amount")
	}
	if closing := h.book.Closing(h.Language, m); len(rows) > 0 || len(closing) > 1 {
		for _, entry := range closing {
			rows, earned = append(rows, []string{entry.Label, "", "", ""}), append(earned, entry.Money)
		}
	}
	column := func(c int, values []float64, unit string, digits int) {
		u := words.UnitOf(unit)
		for i := range values {
			values[i] *= u.Scale
		}
		for i, figure := range h.Column(values, digits) {
			rows[i][c] = h.Attach(figure, u)
		}
	}
	digits := 3
	if len(areas) > 0 && slices.Max(areas) > 10*slices.Min(areas) {
		digits++ // so that the small areas keep two
	}
	column(1, areas, f.Units.Area, digits)
	column(2, earned, f.Units.Money, 4)
	column(3, work, f.Units.Labor, 3)
	h.table(header, rows)
	h.paragraph(small, h.Join(explain.Earned(h.Language, f), explain.WholeUnits(h.Language, f, h.plan)))
}

// harvest sets what becomes of each product.
func (h *officer) harvest() {
	const m = account.Whole
	columns := report.HarvestColumns(h.Language, h.book, m)
	if len(columns) < 2 {
		return
	}
	var header []string
	rows := make([][]string, len(h.farm.Products))
	for _, c := range columns {
		header = append(header, c.Name)
		for i, cell := range c.Shown(h.Language) {
			if c.Figures != nil && c.Figures[i] == 0 {
				cell = ""
			}
			rows[i] = append(rows[i], cell)
		}
	}
	rows = slices.DeleteFunc(rows, func(row []string) bool { return slices.Max(row[1:]) == "" })
	h.table(header, rows)
	h.paragraph(small, explain.Harvest(h.Language, h.plan, m))
}

// throughTheYear sets the harvest, the cash and the stores of the whole.
func (h *officer) throughTheYear() {
	f, p := h.farm, h.plan
	h.section("The harvest")
	h.harvest()
	if len(p.Cash) > 0 {
		h.section("Cash and debt")
		h.charts(140, chart.Cash{Farm: f, Cash: h.book.Cash(account.Whole)})
		h.paragraph(body, h.Join(explain.Cash(h.Language, h.book, account.Whole)...))
	}
	h.section("Stored water")
	var charts []chart.Chart
	for s := range f.Stores {
		charts = append(charts, chart.Store{Store: account.StoreOf(f, p, s)})
	}
	h.charts(130, charts...)
	h.bullets(explain.Stores(h.Language, f, p))
	if len(f.Stores) > 0 {
		h.paragraph(small, h.Say(explain.Storing))
	}
}
