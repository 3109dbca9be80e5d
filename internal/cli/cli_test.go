package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/tanim-planner/tanim"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// inFolder moves to a new folder that holds the files which the tests name.
func inFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	must(0, farmfile.Write("farm.tanim", testfarm.Example(t, "philippines")))
	must(0, farmfile.Write("coop.tanim", testfarm.Cooperative(t, 3)))
	for name, content := range map[string]string{
		"endless.tanim": `{"format": 1, "crops": [{"name": "A, b=c", "profit": 1}]}`,
		"half.tanim":    `{"format": 1, "crops": [{"name": "A"}]}`,
		"doubt.csv":     "Crop;Profit\nRice;1,234\n",
		"years.csv":     "Year,Ube\n2019,4\n",
		"cyrillic.csv":  "Crop,Profit\n\xD0\xE8\xF1,4\n",
		"old.xls":       "\xD0\xCF\x11\xE0",
	} {
		must(0, os.WriteFile(name, []byte(content), 0o644))
	}
}

// run runs a command line in which ~ stands for a space within an argument.
func run(ctx context.Context, line string) (status int, out, messages string) {
	var stdout, stderr strings.Builder
	args := strings.Fields(line)
	for i := range args {
		args[i] = strings.ReplaceAll(args[i], "~", " ")
	}
	return Run(ctx, args, &stdout, &stderr), stdout.String(), stderr.String()
}

func TestStatusesAndMessages(t *testing.T) {
	inFolder(t)
	for _, c := range []struct {
		line          string
		status        int
		out, messages string
	}{
		{"--version", 0, tanim.Version(), ""},
		{"solve --help", 0, "--gamma", ""},
		{"example", 0, "philippines", ""},
		{"example philippines", 0, `"format": 1`, ""},
		{"solve farm.tanim", 0, "33,310 PHP", ""},
		{"solve --gamma 0,25 farm.tanim --level Labor=700", 0, "-69.5", ""},
		{"solve farm.tanim --gamma .25 --table labor", 0, "Mid May", ""},
		{"frontier farm.tanim --vary labor --points 3 --gamma 0.25", 0, "98.", ""},
		{"evaluate endless.tanim --area A,~b=c=2", 0, "Profit: 2", ""},

		{"example philipines", 1, "", `Did you mean "philippines"?`},
		{"solve missing.tanim", 1, "", "missing.tanim does not exist"},
		{"solve half.tanim --json", 1, "", "profit"},
		{"solve farm.tanim --gamma 2", 1, "", "2"},
		{"solve farm.tanim --level labour=none", 1, "", `Did you mean "labor"?`},
		{"solve farm.tanim --table members", 1, "", "nothing to put"},
		{"solve farm.tanim --out nowhere/plan.csv", 1, "", "the folder does not exist"},
		{"evaluate farm.tanim --area Rize=1", 1, "", `Did you mean "Rice"?`},
		{"evaluate farm.tanim --area Rice=-1", 1, "", "-1"},
		{"import doubt.csv --out new.tanim", 1, "", "--decimal point if 1,234 is 1234"},
		{"import years.csv --out new.tanim", 1, "", `--kind "years.csv=KIND", where KIND is one of: records, history`},
		{"import cyrillic.csv --out new.tanim", 1, "", "--encoding"},
		{"import old.xls --out new.tanim", 1, "", "Save As"},

		{"", 2, "", "Usage"},
		{"plant", 2, "", "plant"},
		{"solve", 2, "", "<farm>"},
		{"solve farm.tanim --gamma high", 2, "", "not a number"},
		{"solve farm.tanim --level labor", 2, "", "needs a name"},
		{"solve farm.tanim --level labor=", 2, "", "missing"},
		{"solve farm.tanim --out plan.doc", 2, "", ".xlsx"},
		{"frontier farm.tanim", 2, "", "--vary"},
		{"frontier farm.tanim --vary labor --points 1000", 0, "36.10", ""},
		{"frontier farm.tanim --vary labor --points 1001", 2, "", "from 2 to 1,000"},
		{"frontier farm.tanim --vary labor --points 0", 2, "", "--points"},
		{"evaluate farm.tanim", 2, "", "--area"},
		{"evaluate farm.tanim --area Rice=1 --area rice=2", 2, "", "twice"},
		{"import doubt.csv", 2, "", "--out"},
		{"import doubt.csv --out doubt.csv", 2, "", ".tanim"},
		{"import doubt.csv --out new.tanim --kind cows", 2, "", "--kind"},
		{"export farm.tanim --out data.csv", 2, "", ".xlsx"},

		{"solve farm.tanim --level profit=100 --optimize labor", 3, "", "No plan"},
		{"solve farm.tanim --level labor=-1 --json", 3, `"status": "infeasible"`, "No plan"},
		{"solve endless.tanim --json", 3, `"status": "unbounded"`, "A, b=c"},
		{"evaluate farm.tanim --area Rice=1.1 --json", 3, `"name": "Wet season"`, "Wet season"},
	} {
		status, out, messages := run(t.Context(), c.line)
		if status != c.status || !strings.Contains(out, c.out) || !strings.Contains(messages, c.messages) || (out == "") != (c.out == "") || (messages == "") != (c.messages == "") {
			t.Errorf("%s: status %d\n%s\n%s", c.line, status, out, messages)
		}
	}
	if _, err := os.Stat("new.tanim"); err == nil {
		t.Error("a failed import wrote a farm")
	}
}

func TestAnUncertifiedAnswerAndCtrlCHaveTheirStatuses(t *testing.T) {
	inFolder(t)
	if status := (&console{messages: io.Discard}).exit(fmt.Errorf("point 3: %w", domain.ErrUncertified)); status != 4 {
		t.Errorf("uncertified: status %d", status)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, line := range []string{"solve coop.tanim", "frontier farm.tanim --vary labor", "export farm.tanim --out data.xlsx"} {
		if status, out, _ := run(ctx, line); status != 130 || out != "" {
			t.Errorf("%s: status %d after %q", line, status, out)
		}
	}
}

func runJSON(t *testing.T, line string) (value map[string]any) {
	t.Helper()
	status, out, messages := run(t.Context(), line+" --json")
	if err := json.Unmarshal([]byte(out), &value); status != 0 || err != nil {
		t.Fatalf("%s: status %d, %v, %s", line, status, err, messages)
	}
	return value
}

func at(value any, path string) any {
	for key := range strings.SplitSeq(path, "/") {
		value = value.(map[string]any)[key]
	}
	return value
}

func TestThePlanInJSON(t *testing.T) {
	inFolder(t)
	plan := runJSON(t, "solve farm.tanim")
	keys := strings.Join(slices.Sorted(maps.Keys(plan)), " ")
	if keys != "any_short_probability areas at_gamma_1 gamma_slope gap objectives request seconds status supplies tradeoffs" || plan["status"] != "optimal" {
		t.Errorf("keys %s, status %v", keys, plan["status"])
	}
	const water = "supplies/Dry-season water/"
	for path, want := range map[string]float64{
		"request/gamma": 1, "request/levels/labor": 600, "objectives/profit": 33.31005, "at_gamma_1/labor": 600,
		"areas/Rice": 0.36286, "areas/Tobacco": 0, "gamma_slope": -2.551, "tradeoffs/labor": 0.0108416,
		water + "use": 288.067, water + "short_probability": 0.0085018, water + "expected_overuse": 0.01416, water + "expected_underuse": 11.947,
	} {
		if got := at(plan, path).(float64); math.Abs(got-want) > 4e-4*math.Abs(want) {
			t.Errorf("%s is %v, want %v", path, got, want)
		}
	}
	if levels := at(runJSON(t, "solve farm.tanim --level labor=none"), "request/levels").(map[string]any); len(levels) > 0 {
		t.Errorf("levels %v", levels)
	}
	if request := fmt.Sprint(runJSON(t, "evaluate endless.tanim --area A,~b=c=1")["request"]); request != "map[gamma:1 levels:map[] optimize:profit]" {
		t.Errorf("the default request is %s", request)
	}
}

func TestAnInfiniteSlopeIsNull(t *testing.T) {
	inFolder(t)
	farm := testfarm.Example(t, "philippines")
	farm.Supplies[0].Above.Exponent = domain.Some(2)
	must(0, farmfile.Write("curved.tanim", farm))
	if slope, ok := runJSON(t, "solve curved.tanim")["gamma_slope"]; slope != nil || !ok {
		t.Errorf("gamma_slope is %v", slope)
	}
}

func TestMembersAndPointsInJSON(t *testing.T) {
	inFolder(t)
	plan, sum := runJSON(t, "solve coop.tanim"), 0.0
	for _, member := range plan["members"].(map[string]any) {
		sum += at(member, "areas/Garlic").(float64)
		_ = at(member, "profit").(float64)
	}
	if total := at(plan, "areas/Garlic").(float64); math.Abs(sum-total) > 1e-12 {
		t.Errorf("the members plant %v of %v", sum, total)
	}
	most := at(runJSON(t, "solve farm.tanim --level labor=none"), "objectives/labor").(float64)
	var labor []string
	for _, point := range runJSON(t, "frontier farm.tanim --vary labor --points 3")["points"].([]any) {
		labor = append(labor, fmt.Sprintf("%.2f", at(point, "objectives/labor").(float64)/most))
	}
	if got := strings.Join(labor, " "); got != "0.00 0.50 1.00" {
		t.Errorf("the points are at %s of the greatest labor", got)
	}
}

func TestOut(t *testing.T) {
	inFolder(t)
	for line, start := range map[string]string{
		"solve farm.tanim --out a.csv":                             "\uFEFFCrop,Area (ha),",
		"solve coop.tanim --semicolons --out b.CSV":                "\uFEFFMember;Crop;",
		"solve farm.tanim --table curve --out c.csv":               "\uFEFFLabor (h),Profit (1000 PHP),",
		"frontier farm.tanim --vary labor --out d.csv":             "\uFEFFLabor (h),Profit (1000 PHP),",
		"solve coop.tanim --json --out a.xlsx":                     "PK",
		"evaluate farm.tanim --area Rice=1 --out b.xlsx":           "PK",
		"frontier farm.tanim --vary labor --out c.xlsx":            "PK",
		"solve coop.tanim --slips --out a.pdf":                     "%PDF",
		"solve farm.tanim --farmer-page --out c.pdf":               "%PDF",
		"frontier farm.tanim --vary labor --out b.pdf":             "%PDF",
		"solve farm.tanim --out a.png":                             "\x89PNG",
		"solve farm.tanim --chart water --out a.svg":               "<?xml",
		"frontier farm.tanim --vary labor --chart mix --out b.svg": "<?xml",
	} {
		status, _, messages := run(t.Context(), line)
		data, _ := os.ReadFile(line[strings.LastIndex(line, " ")+1:])
		if status != 0 || !strings.HasPrefix(string(data), start) {
			t.Errorf("%s: status %d, %s, file %.40q", line, status, messages, data)
		}
	}
}

func TestImportAndExport(t *testing.T) {
	inFolder(t)
	for _, line := range []string{
		"export coop.tanim --out data.xlsx",
		"import data.xlsx --out copy.tanim",
		"import doubt.csv years.csv --decimal comma --kind years.csv=history --into farm.tanim --out farm.tanim",
		"import cyrillic.csv --encoding windows-1251 --into farm.tanim --out farm.tanim",
	} {
		if status, _, messages := run(t.Context(), line); status != 0 {
			t.Fatalf("%s: %s", line, messages)
		}
	}
	if copied := string(must(os.ReadFile("copy.tanim"))); copied != string(must(os.ReadFile("coop.tanim"))) {
		t.Errorf("the farm came back as\n%s", copied)
	}
	crops := must(farmfile.Read("farm.tanim")).Crops
	if len(crops) != 9 || crops[0].Profit.Value != 1.234 || crops[7].History["2019"] != 4 || crops[8].Name != "Рис" {
		t.Errorf("the crops are %+v", crops)
	}
}

func TestTheMeterShowsOnlyLongWorkAndWipesItsLine(t *testing.T) {
	for wait, want := range map[time.Duration]string{
		meterTick / 2:     "",
		meterTick * 3 / 2: "\rSolving, 0 s (Ctrl-C cancels)\r" + strings.Repeat(" ", 29) + "\r",
	} {
		synctest.Test(t, func(t *testing.T) {
			var out strings.Builder
			m := startMeter(&out, "Solving")
			time.Sleep(wait)
			if m.stop(); out.String() != want {
				t.Errorf("after %v: %q", wait, out.String())
			}
		})
	}
}

func BenchmarkJSON5000Members(b *testing.B) {
	farm := testfarm.Cooperative(b, 5000)
	results := report.Results{Farm: farm, Plan: testfarm.Solve(b, farm)}
	for b.Loop() {
		must(0, writeJSON(io.Discard, results))
	}
}
