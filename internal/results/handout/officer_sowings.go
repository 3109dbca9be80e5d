package handout

import (
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
)

// columns sets a report's columns as a table.
func (h *officer) columns(columns []report.Column) {
	var header []string
	rows := make([][]string, len(columns[0].Texts))
	for _, c := range columns {
		header = append(header, c.Name)
		for i, cell := range c.Shown(h.Language) {
			rows[i] = append(rows[i], cell)
		}
	}
	h.table(header, rows)
}

// calendar sets the plantings of the whole, and the water and the harvest that go with them.
func (h *officer) calendar() {
	f, p := h.farm, h.plan
	if len(p.Sowings) == 0 {
		return
	}
	h.section("When to sow")
	h.charts(max(190, min(vg.Length(60+12*len(h.book.Calendar(account.Whole))), 0.7*height)), chart.Plantings{Farm: f, Plan: p, Member: account.Whole})
	h.columns(report.CalendarColumns(h.Language, h.book, account.Whole))
	h.paragraph(small, explain.Unseen(h.Language, f))
	h.section("The harvest to expect")
	h.paragraph(body, explain.Drought(h.Language, f, p))
	h.columns(report.ExpectedColumns(h.Language, h.book))
	h.paragraph(small, h.Say(report.ExpectedNote))
	if len(h.book.Water()) > 0 {
		h.charts(150, chart.WaterNeeds{Farm: f, Plan: p})
	}
}
