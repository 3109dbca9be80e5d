package cli

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
)

// The names of the charts.
const (
	areasChart    = "areas"
	calendarChart = "calendar"
	needsChart    = "water-needs"
	landChart     = "land"
	laborChart    = "labor"
	waterChart    = "water"
	harvestChart  = "harvest"
	cashChart     = "cash"
	storeChart    = "store"
	yearsChart    = "years"
	membersChart  = "members"
	curveChart    = "curve"
	mixChart      = "mix"
)

var chartNames = []string{areasChart, calendarChart, needsChart, landChart, laborChart, waterChart, harvestChart, cashChart, storeChart, yearsChart, membersChart, curveChart, mixChart}

// chartOf returns the named chart of the results, or the main one if the name is empty.
func chartOf(r report.Results, name string) (chart.Chart, error) {
	f, p := r.Farm, r.Plan
	switch {
	case len(r.Curve) > 0 && name == mixChart:
		return chart.Mix{Along: pareto(r)}, nil
	case len(r.Curve) > 0 && (name == curveChart || name == ""):
		return pareto(r), nil
	case p == nil:
	case len(p.Sowings) > 0 && (name == calendarChart || name == ""):
		return chart.Plantings{Farm: f, Plan: p, Member: account.Whole}, nil
	case len(p.Sowings) > 0 && name == needsChart:
		return chart.WaterNeeds{Farm: f, Plan: p}, nil
	case name == areasChart, name == "":
		return chart.AllocationOf(f, p.Usage), nil
	case name == landChart && len(f.Land) > 0:
		return chart.LandUse(chart.AllocationOf(f, p.Usage)), nil
	case name == laborChart && len(f.Labor) > 0:
		return chart.Calendar{Farm: f, Usage: p.Usage}, nil
	case name == waterChart && len(f.Supplies) > 0:
		return chart.SupplyOf(f, p, explain.Riskiest(f, p)[0]), nil
	case name == harvestChart && len(f.Products) > 0:
		return chart.Harvest{Farm: f, Trades: p.Trades}, nil
	case name == cashChart && len(p.Cash) > 0:
		return chart.Cash{Farm: f, Cash: account.Of(f, p).Cash(account.Whole)}, nil
	case name == storeChart && len(f.Stores) > 0:
		return chart.Store{Store: account.StoreOf(f, p, 0)}, nil
	case name == yearsChart && len(p.YearProfits) > 0:
		return chart.Years{Farm: f, Plan: p, Backtest: r.Backtest}, nil
	case name == membersChart && len(p.Members) > 0:
		return chart.Spread{Farm: f, Plan: p}, nil
	}
	return nil, words.Error("--chart {name}: these results have nothing to draw in that chart", words.With{"name": name})
}

func pareto(r report.Results) chart.Pareto {
	return chart.Pareto{Farm: r.Farm, X: r.Vary, Y: r.Curve[0].Request.Optimize, Curves: [][]*domain.Plan{r.Curve}, Plan: r.Plan}
}
