package cli

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
)

// syntax matches what is typed on a command line, and so is the same in every language.
var syntax = regexp.MustCompile(`(tanim-cli|-h\b|--[a-z]+(=\S+)?|<\w+>|\[flags\]|\b(` + strings.Join(slices.Concat(report.IDs(), chartNames, []string{
	"example", "solve", "frontier", "evaluate", "explain", "backtest", "import", "export", "philippines", `farm\.tanim`, "profit", "bad_year_profit",
}), "|") + `)\b(-\w+)?)`)

// offeredLevels matches the flags that a refusal ends with.
var offeredLevels = regexp.MustCompile(`--level [^=]+=\S+`)

func TestResultsAreInTheProgramsLanguage(t *testing.T) {
	t.Chdir(t.TempDir())
	defer words.Use(words.Pseudo)()
	for name, f := range testfarm.Varied(t) {
		f.Current = testfarm.Solve(t, f).Planting(f)
		must(0, farmfile.Write("ферма", f))
		area := " --area " + strings.ReplaceAll(f.Crops[0].Name, " ", "~")
		for line, want := range map[string]int{
			"solve ферма":                            exitDone,
			"solve ферма --table limits":             exitDone,
			"explain ферма":                          exitDone,
			"frontier ферма --vary labor --points 3": exitDone,
			"evaluate ферма":                         exitDone,
			"evaluate ферма" + area + "=500":         exitNoPlan,
			"evaluate ферма" + area + "=-1":          exitBadInput,
			"solve ферма --level labor=-1":           exitNoPlan,
			"explain ферма --gamma 2":                exitBadInput,
		} {
			status, out, messages := run(t.Context(), line)
			if status != want {
				t.Errorf("%s, %s: status %d: %s", name, line, status, messages)
			}
			testfarm.WantNoLatin(t, name+", "+line, out+offeredLevels.ReplaceAllString(messages, ""))
		}
	}
}

func TestHelpAndMisuseAreInTheProgramsLanguage(t *testing.T) {
	t.Chdir(t.TempDir())
	defer words.Use(words.Pseudo)()
	f := testfarm.Disguised(testfarm.Example(t, "philippines"))
	must(0, farmfile.Write("ферма", f))
	area := " --area " + f.Crops[0].Name + "=1"
	for _, line := range []string{
		"", "solve --help", "solve нет", "solve ферма --gamma много", "explain --help", "frontier --help", "evaluate --help", "export --help", "example --help",
		"сеять", "solve", "solve ферма ещё", "solve ферма --ххх", "solve ферма --gama 1", "solve ферма --gamma", "solve ферма --out",
		"solve ферма --out --json", "solve ферма --json=да", "solve ферма --level труд", "solve ферма --level труд=",
		"solve ферма --level труд=1", "solve ферма --out план", "solve ферма --table нет", "solve ферма --chart нет", "solve ферма --chart mix",
		"solve ферма --semicolons", "solve ферма --slips", "solve ферма --table members", "frontier ферма", "frontier ферма --vary labor --points 1",
		"frontier ферма --vary labor --points два", "evaluate ферма", "evaluate ферма --area нет=1", "evaluate ферма" + area + area,
	} {
		_, out, messages := run(t.Context(), line)
		testfarm.WantNoLatin(t, line, syntax.ReplaceAllString(out+messages, ""))
	}
}
