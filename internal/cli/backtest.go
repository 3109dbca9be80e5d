package cli

import (
	"errors"
	"io"
	"math"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
)

const backtesting words.Message = "Planning without each year"

type backtestCommand struct {
	requestFlags
	JSON bool `name:"json" help:"${json}"`
}

func (b *backtestCommand) Run(c *console) error {
	farm, plan, err := b.solve(c, &outputFlags{JSON: b.JSON})
	if err != nil {
		return err
	}
	meter := c.startMeter(backtesting.String())
	test, err := planned(c, func() (*backtest.Result, error) {
		return backtest.Run(c.ctx, farm, plan.Request, meter.counting(backtesting))
	})
	meter.stop()
	if errors.Is(err, backtest.ErrTooFew) {
		return errors.New(words.Sentence(err.Error()))
	} else if err != nil {
		return err
	}
	if b.JSON {
		c.asJSON(func() { err = writeBacktestJSON(c.out, farm, test) })
	} else {
		t, _ := report.Results{Farm: farm, Plan: plan, Backtest: test}.Table(report.YearsTable)
		err = printTable(c.out, t)
	}
	for y, year := range test.Years {
		if err == nil && errors.Is(year.Failure, domain.ErrUncertified) {
			err = year.Failure
		} else if err == nil && year.Failure != nil {
			c.asJSON(func() { err = &domain.NoPlanError{Message: explain.Untested(words.Own, farm, test, y)} })
		}
	}
	return err
}

func writeBacktestJSON(out io.Writer, farm *domain.Farm, test *backtest.Result) error {
	w, names := newJSONWriter(out, farm), farm.HistoryYears()
	w.write(jsontext.BeginObject)
	w.object("years", func() {
		for y, year := range test.Years {
			w.number(names[y], year.Profit.Or(math.NaN()))
		}
	})
	w.number("mean", test.Mean().Or(math.NaN()))
	w.object("problems", func() {
		for y := range test.Years {
			if problem := explain.Untested(words.Own, farm, test, y); problem != "" {
				w.text(names[y], problem)
			}
		}
	})
	if test.Average != nil {
		w.object("average_year_plan", func() { w.plan(test.Average) })
	}
	w.write(jsontext.EndObject)
	return w.err
}
