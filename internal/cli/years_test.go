package cli

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
)

// withFarmer adds the farmer's problem to the folder, and the same with goats.
func withFarmer(t *testing.T) {
	inFolder(t)
	f := testfarm.Example(t, "farmer")
	must(0, farmfile.Write("farmer.tanim", f))
	f.Activities = []domain.Activity{{Name: "Goats", Profit: domain.Some(100), Max: domain.Some(5), Whole: true}}
	must(0, farmfile.Write("goats.tanim", f))
}

func TestYearsPlotsAndActivities(t *testing.T) {
	withFarmer(t)
	const areas = " --area Wheat=120 --area Corn=80 --area Sugar~beets=300"
	for _, c := range []struct {
		line   string
		status int
		said   string
	}{
		{"backtest farmer.tanim", exitDone, "1,150 USD more profit"},
		{"backtest farmer.tanim", exitDone, "Corn (48 t)"},
		{"backtest farm.tanim", exitBadInput, "too few past years"},
		{"backtest farmer.tanim --level profit=100000", exitNoPlan, "Without Good there is no plan"},
		{"backtest farmer.tanim --level profit=100000 --json", exitNoPlan, `"mean": null`},
		{"solve farmer.tanim --table years", exitDone, "147,000"},
		{"solve farm.tanim --plot 0.1", exitDone, "Rounding to plots of 0.1 ha gives"},
		{"solve farm.tanim --plot 0.1 --json --out plan.pdf", exitDone, `"Tomato": 0.6,`},
		{"solve farm.tanim --plot 0", exitBadUsage, "above 0"},
		{"evaluate goats.tanim --activity goats=3" + areas, exitDone, "107,540 USD"},
		{"evaluate goats.tanim --activity Goats=6" + areas, exitNoPlan, "Goats"},
		{"evaluate goats.tanim --activity Gots=1", exitBadInput, `Did you mean "Goats"?`},
		{"evaluate goats.tanim --area Goats=1", exitBadInput, "with --activity"},
	} {
		if status, out, messages := run(t.Context(), c.line); status != c.status || !strings.Contains(strings.Join(strings.Fields(out+messages), " "), c.said) {
			t.Errorf("%s: status %d:\n%s%s", c.line, status, out, messages)
		}
	}
}

func TestABacktestInJSON(t *testing.T) {
	withFarmer(t)
	var got struct {
		Years map[string]float64
		Mean  float64
	}
	_, out, _ := run(t.Context(), "backtest farmer.tanim --json")
	must(0, json.Unmarshal([]byte(out), &got))
	if len(got.Years) != 3 || math.Abs(got.Years["Good"]-147000) > 0.01 || math.Abs(got.Mean-(147000+108250+48820)/3.) > 0.01 {
		t.Error(out)
	}
}

func TestTheNearestBalancedPlanComesTrue(t *testing.T) {
	withFarmer(t)
	for _, line := range []string{
		"solve farmer.tanim --level profit=108000 --level bad_year_profit=59000",
		"solve goats.tanim --optimize labor --level profit=200000",
		"solve farm.tanim --level profit=33 --level labor=300 --gamma 0.5",
	} {
		status, _, messages := run(t.Context(), line)
		_, flags, _ := strings.Cut(messages, "To get it, add:")
		again, out, _ := run(t.Context(), line+flags)
		_, profit, _ := strings.Cut(messages, "It has profit of ")
		if status != exitNoPlan || again != exitDone || !strings.Contains(out, "Profit: "+strings.Fields(profit)[0]) {
			t.Errorf("%s: %d, %s then %d, %s", line, status, messages, again, out)
		}
	}
}

func TestABacktestIsInTheProgramsLanguage(t *testing.T) {
	t.Chdir(t.TempDir())
	defer words.Use(words.Pseudo)()
	must(0, farmfile.Write("ферма", testfarm.Disguised(testfarm.Example(t, "vegetables"))))
	for _, line := range []string{"backtest ферма", "solve ферма --plot 5"} {
		_, out, messages := run(t.Context(), line)
		testfarm.WantNoLatin(t, line, out+messages)
	}
}
