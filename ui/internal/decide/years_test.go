package decide

import (
	"math"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestYearByYear(t *testing.T) {
	u := open(t, testfarm.Example(t, "farmer"))
	u.turnTo("Year by year")
	u.sees("the average is 101,357 USD", "would average 107,240 USD", "1,150 USD more profit", "In a year like Bad", "Corn (48 t)")
	if table := tabulated(u.years.table.columns); !strings.Contains(table, "Good\t167000\t147000") {
		t.Error(table)
	}
	u.enter(u.years.controls.levels[domain.BadYearProfit], "59000")
	u.years.table.moveTo(0)
	u.sees("In a year like Good")
	u.Document().Edit("", func(f *domain.Farm) { f.Request.Levels = map[string]float64{domain.Profit: 100000} })
	u.Settle()
	u.sees("Without Good there is no plan", "no fairer average")
}

func TestStartingPoints(t *testing.T) {
	u := open(t, testfarm.Example(t, "farmer"))
	u.press("Safest")
	u.sees("Bad-year profit 59,950 USD")
	u.press("Balanced")
	// The two ranges are 86,600 to 108,390 and 48,820 to 59,950.
	got := u.session.solving.latest.value.Objectives
	if lost, risked := (108390-got[domain.Profit])/21790, (59950-got[domain.BadYearProfit])/11130; math.Abs(lost-risked) > 0.01 {
		t.Errorf("it gives up %v and %v", lost, risked)
	}
	u.press("Most profit")
	u.sees("Profit 108,390 USD")
}

func TestARoundedPlanWithEasedLevelsIsKeptAndExported(t *testing.T) {
	f := testfarm.Example(t, "farmer")
	f.Request.Levels = map[string]float64{domain.Profit: 104750, domain.BadYearProfit: 57320}
	u := open(t, f)
	u.turnTo(ownTitle)
	u.press("Adjusted plan")
	u.press("Round the best plan")
	u.sees("Rounding to plots of 20 acre", "eased a little", "keeps to every limit")
	u.press("Keep in the log")
	if log := u.Document().Farm().Log; len(log) != 1 || log[0].Status != domain.Feasible || !strings.Contains(u.session.own.remark.in(words.Own), "Rounding to plots") {
		t.Errorf("the log is %+v, and the export says %q", log, u.session.own.remark.in(words.Own))
	}
}

func TestTheSafestPlanOfAFarmWithoutYears(t *testing.T) {
	u := open(t, testfarm.Example(t, "cooperative"))
	u.press("Safest")
	u.sees("Adjusted plan", "This safest plan runs short", "The most profitable plan gives", "keeps to every limit")
	if chance := u.own.verdict.plan.value.AnyShortProbability; math.Abs(chance-0.01) > 1e-6 {
		t.Errorf("it runs short with chance %v", chance)
	}
}

func TestTheNearestBalancedPlan(t *testing.T) {
	f := testfarm.Example(t, "farmer")
	f.Request.Levels = map[string]float64{domain.Profit: 108000, domain.BadYearProfit: 59000}
	u := open(t, f)
	u.sees("The limits cannot all be met")
	_, offered, _ := strings.Cut(u.words(), "It has profit of ")
	u.press("Use the nearest balanced plan")
	u.sees("Profit " + strings.Fields(offered)[0])
}

func TestOwnPlansHaveActivities(t *testing.T) {
	f := testfarm.Example(t, "farmer")
	f.Activities = []domain.Activity{{Name: "Goats", Unit: "head", Profit: domain.Some(100), Max: domain.Some(5), Whole: true}}
	u := open(t, f)
	u.turnTo(ownTitle)
	u.typeOwn(u.own.today.grid, "activities", "Goats", "2")
	u.sees("Profit -97,800 USD") // all the wheat and corn is bought
	u.press("Adjusted plan")
	u.sees("Profit 108,890 USD")
	u.press("Keep in the log")
	u.typeOwn(u.own.adjusted.grid, "activities", "Goats", "3")
	u.press("Keep in the log")
	u.Document().Edit("", func(f *domain.Farm) { _ = edit.Rename(f, domain.InActivities, map[int]string{0: "Sheep"}) })
	saved, adjusted := farmfile.SplitAdjusted(u.Document().Whole())
	if len(saved.Log) != 2 || saved.Current.Activities["Sheep"] != 2 || adjusted.Activities["Sheep"] != 3 {
		t.Fatalf("%d steps, today %v, adjusted %v", len(saved.Log), saved.Current, adjusted)
	}
	u.turnTo(planTitle)
	u.plan.log.restoreStep(0)
	u.Settle()
	u.sees("Adjusted plan", "Profit 108,890 USD")
}
