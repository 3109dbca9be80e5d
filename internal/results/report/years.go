package report

import (
	"context"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
)

// TestYears adds the backtest, if the plan has one. Progress is that of [backtest.Run].
func (r *Results) TestYears(ctx context.Context, progress func(string)) (err error) {
	if backtest.Wanted(r.Farm, r.Plan) {
		r.Backtest, err = backtest.Run(ctx, r.Farm, r.Plan.Request, progress)
	}
	return err
}

func hasYears(r Results) bool {
	return hasPlan(r) && (len(r.Plan.YearProfits) > 0 || r.Backtest != nil)
}

func (r Results) years() Table {
	f, p := r.Farm, r.Plan
	t := Table{Notes: []string{r.Say("What these areas would earn in a year like each of the past ones.")}, Rows: make([]row, len(f.HistoryYears()))}
	means := row{tabulate.Text(r.Say("Mean of the years"))}
	for _, c := range explain.YearByYear(r.Language, f, p, r.Backtest) {
		t.Header = append(t.Header, r.Heading(c.Name, c.Unit))
		for y, text := range c.Texts {
			t.Rows[y] = append(t.Rows[y], tabulate.Text(text))
		}
		for y, figure := range c.Figures {
			t.Rows[y] = append(t.Rows[y], tabulate.Number(figure))
		}
		if c.Figures != nil {
			means = append(means, tabulate.Number(c.Mean))
		}
	}
	t.Chart = &tabulate.Chart{Title: r.Say("Profit in each past year"), YTitle: t.Header[1], Series: []tabulate.Series{{Column: 1}}}
	if bad, varies := p.Objectives[domain.BadYearProfit]; varies {
		t.Footer = []row{labeled(inputs.ObjectiveLabel(r.Language, domain.BadYearProfit), numbers(bad))}
	}
	if test := r.Backtest; test != nil {
		t.Footer, t.Notes = append(t.Footer, means), append(t.Notes, explain.Backtest(r.Language, f, p, test), explain.OverAverage(r.Language, f, p, test))
		for y := range test.Years {
			t.Notes = withoutBlanks(append(t.Notes, explain.Untested(r.Language, f, test, y)))
		}
	}
	return t
}
